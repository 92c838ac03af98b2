// Package draw is the way from a plan to its board. It hands a scene to package exercise if the scene sets one, and
// otherwise to package figure, which also draws the schedule itself.
package draw

import (
	"fmt"

	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/exercise"
	"spanfact/engine/internal/view/figure"
	"spanfact/engine/scene"
)

// Board returns the board of a resolved scene. It removes from the scene whatever can have no effect on that board,
// and says so in the notices.
func Board(p *plan.Plan, sc *scene.Scene) (b *board.Board, notices []string, err error) {
	if sc.Exercise == "" {
		return figure.Draw(p, sc)
	}
	judged, err := exercise.Judge(p, sc)
	return judged.Board, judged.Notices, err
}

// Notices returns what Board would say. It is for an output that has no picture, so a wrong figure or exercise
// is only a notice too.
func Notices(p *plan.Plan, sc scene.Scene) []string {
	if sc.Exercise == "" {
		return figure.Notices(p, sc)
	}
	_, notices, err := Board(p, &sc)
	if err != nil {
		notices = append(notices, fmt.Sprintf("Ignored %v.", err))
	}
	return notices
}
