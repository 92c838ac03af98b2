package figure

import (
	"fmt"
	"slices"
	"strings"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/scene"
)

// A review draws a scene's figure, and compares the scene with the result. It removes the values that can have no
// effect, and gives a notice for each. The two go together because a figure may find that it does not suit the graph
// only as it is drawn, and the range of t is not known before. The checks are in this file.
type review struct {
	*plan.Plan
	scene   *scene.Scene
	notices []string

	exerciseReads []string // the keys that the scene's exercise reads, if it has one
}

func (r *review) notice(format string, args ...any) {
	r.notices = append(r.notices, fmt.Sprintf(format, args...))
}

// drawAndCheck returns the board of the scene's figure, or nil if the schedule is to be shown.
func (r *review) drawAndCheck() (*board.Board, error) {
	sc := r.scene
	r.checkLayout()
	b, err := r.drawIfSuited()
	if err != nil {
		return nil, fmt.Errorf("figure=%.40s: %w", sc.Figure, err)
	}
	n, last := r.Graph.N, r.Schedule.Time
	if b != nil {
		n, last = b.Graph.N, b.Time()
	} else if sc.Race && r.Paper != nil {
		last = r.Paper.Time
		if sc.Sets("cam") {
			r.notice("Ignored cam, since a race shows the whole graph twice.")
		}
	}
	if b == nil && (sc.View == "tiles" || sc.View == "table") {
		for _, key := range sc.Missed(scene.KeysWith(scene.NotInTiles)) {
			r.notice("The view %s does not show %s; choose view=both.", sc.View, key)
		}
	}
	if b == nil && sc.Lead != "" && sc.From != "" {
		r.notice("Ignored lead, since from leaves only one origin.")
		sc.Lead = ""
	}
	at := slices.IndexFunc(sc.Moved, func(m scene.Move) bool { return m.Vertex >= n })
	if at >= 0 {
		r.notice("Ignored the move of vertex %d, since the last vertex is %d.", sc.Moved[at].Vertex, n-1)
		sc.Moved = sc.Moved[:at] // the moves are sorted by vertex, so the rest are too large as well
	}
	r.notices = append(r.notices, LimitTime(sc, last)...)
	return b, nil
}

// LimitTime brings a time that is past the last step back to it, with a notice. That is no error,
// because a link's schedule may have become shorter since the link was made.
func LimitTime(sc *scene.Scene, last int) (notices []string) {
	if sc.T <= float64(last) {
		return nil
	}
	notice := fmt.Sprintf("t=%g is past the end, so this shows t=%d.", sc.T, last)
	sc.T = float64(last)
	return []string{notice}
}

// usesLayout reports whether the picture follows the key layout.
func (r *review) usesLayout() bool {
	name, _, _ := strings.Cut(r.scene.Figure, ":")
	return name == "" || slices.Contains(figures[name].reads, "layout")
}

// checkLayout removes what does not suit the layout. If the scene has a camera or moved vertices,
// it also writes the layout into the scene, because those are places in that one layout.
func (r *review) checkLayout() {
	sc := r.scene
	if !r.usesLayout() {
		return
	}
	if !sc.FactorsApart() {
		sc.Layout = sc.Arrangement()
	}
	name, _, _ := strings.Cut(sc.Figure, ":")
	switch {
	case !sc.FactorsApart():
	case name != "" && !figures[name].splitsFactors:
		r.notice("The figure %s does not use layout=%s.", name, sc.Layout)
		sc.Layout, sc.Camera, sc.Moved = "auto", scene.Default().Camera, nil
	case len(r.Graph.Head) > maxArcsToSplit:
		r.notice("Ignored layout=%s, which draws at most %s arcs.", sc.Layout, limit.Commas(maxArcsToSplit))
		sc.Layout, sc.Camera, sc.Moved = "auto", scene.Default().Camera, nil
	}
	if len(sc.Moved) > 0 && (sc.FactorsApart() || sc.Layout == "solid") {
		r.notice("Ignored moved, since vertices keep their places with layout=%s.", sc.Layout)
		sc.Moved = nil
	}
	if sc.Sets("turn") && (subject{Plan: r.Plan, scene: *sc}).layoutName() != "solid" {
		r.notice("Ignored turn, which needs layout=solid.")
		sc.Turn = scene.Turn{}
	}
	if sc.Layout == "rings" && !ringsOf(r.Base).good {
		r.notice("No automorphism was found that turns this graph, so the drawing has no rotation.")
	}
}

// noticeUnread names the keys that the scene sets and a figure does not read.
func (r *review) noticeUnread(name string, reads []string) {
	if r.scene.Layout == "layers" && slices.Contains(reads, "layout") {
		reads = append(reads, "from") // the root of the layers
	}
	if slices.Contains(reads, "layout") {
		reads = append(reads, "turn")
	}
	if r.scene.Lesson != "" {
		reads = append(reads, figures[name].lessonReads...)
	}
	reader := "The figure " + name
	if r.scene.Exercise != "" {
		reader = "This exercise"
	}
	for _, key := range r.scene.Missed(scene.KeysWith(scene.NotInFigures)) {
		if !slices.Contains(reads, key) {
			r.notice("%s does not use %s.", reader, key)
		}
	}
}
