// Package figure draws what the lessons show in place of a schedule. A scene names
// one as figure=name or figure=name:argument.
package figure

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/scene"
)

// A subject is what a figure is drawn from.
type subject struct {
	*plan.Plan
	scene scene.Scene
	arg   string // what follows the colon after the figure's name
}

// unsuited is the error of a figure that cannot be drawn on the scene's graph. It says what the figure needs.
type unsuited string

func (u unsuited) Error() string { return string(u) }

// Draw returns the board of a resolved scene's figure, or of its schedule if it names no figure.
// It removes from the scene whatever can have no effect on that board, and says so in the notices.
func Draw(p *plan.Plan, sc *scene.Scene) (b *board.Board, notices []string, err error) {
	return (&review{Plan: p, scene: sc}).board()
}

// Backdrop is Draw for the figure on which an exercise is done. The exercise reads some keys itself,
// so there is no notice if the figure ignores those.
func Backdrop(p *plan.Plan, sc *scene.Scene, exerciseReads []string) (b *board.Board, notices []string, err error) {
	return (&review{Plan: p, scene: sc, exerciseReads: exerciseReads}).board()
}

func (r *review) board() (*board.Board, []string, error) {
	b, err := r.run()
	if err != nil {
		return nil, r.notices, err
	}
	s := subject{Plan: r.Plan, scene: *r.scene}
	if b == nil {
		b = s.scheduleBoard()
	}
	if r.usesLayout() {
		b.Layout = s.layoutName()
	}
	return b, r.notices, nil
}

// Notices returns what Draw would say. It is for an output that has no picture, so a wrong figure is only a notice too.
func Notices(p *plan.Plan, sc scene.Scene) []string {
	r := review{Plan: p, scene: &sc}
	if _, err := r.run(); err != nil {
		r.notice("Ignored %v.", err)
	}
	return r.notices
}

// graphAlone returns a board of the graph that has no poses yet, and the plain pose from which a figure makes its own.
func (s subject) graphAlone() (*board.Board, board.Pose) {
	b := s.scheduleBoardIn(s.flatLayout())
	pose := b.Poses[0]
	b.Poses, b.Panes = nil, nil
	return b, pose
}

// tones returns a tone for each of count vertices or arcs. The listed ones get marked, and all others get usual.
func tones(count int, usual, marked board.Tone, listed ...int32) []board.Tone {
	all := slices.Repeat([]board.Tone{usual}, count)
	for _, i := range listed {
		all[i] = marked
	}
	return all
}

// permuted returns the pose in which each vertex v stands where p[v] stood.
func permuted(g *digraph.Graph, pose board.Pose, p []int32) board.Pose {
	pos := make([]layout.Point, len(p))
	for v, image := range p {
		pos[v] = pose.Pos[image]
	}
	pose.Pos, pose.Bends = pos, layout.Bends(g, pos)
	return pose
}

// withoutArcs returns a graph with no arcs yet.
func withoutArcs(n, d int) *digraph.Graph {
	return &digraph.Graph{N: n, D: d, Head: slices.Repeat([]int32{-1}, n*d)}
}
