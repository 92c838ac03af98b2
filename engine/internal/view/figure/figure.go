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
	arg   string
}

// unsuited is the error of a figure that cannot be drawn on the scene's graph. It says what the figure needs.
type unsuited string

func (u unsuited) Error() string { return string(u) }

// Draw returns the board for a resolved scene, and brings the scene into line with it.
// The notices say what in the scene had no effect.
func Draw(p *plan.Plan, sc *scene.Scene) (b *board.Board, notices []string, err error) {
	r := review{Plan: p, scene: sc}
	if b, err = r.run(); err == nil && b == nil {
		b = subject{Plan: p, scene: *sc}.running()
	}
	if b != nil && r.usesLayout() {
		b.Layout = subject{Plan: p, scene: *sc}.layoutName()
	}
	return b, r.notices, err
}

// Notices returns what Draw would say, for an output that has no picture and so survives a wrong figure.
func Notices(p *plan.Plan, sc scene.Scene) []string {
	r := review{Plan: p, scene: &sc}
	if _, err := r.run(); err != nil {
		r.say("Ignored %v.", err)
	}
	return r.notices
}

// still returns the graph with nothing running on it, and its plain pose to build others from.
func (s subject) still() (*board.Board, board.Pose) {
	b := s.runningIn(s.arrange())
	pose := b.Poses[0]
	b.Poses, b.Panes = nil, nil
	return b, pose
}

// tones returns count tones: those listed are set, and the rest are rest.
func tones(count int, rest, set board.Tone, listed ...int32) []board.Tone {
	all := slices.Repeat([]board.Tone{rest}, count)
	for _, i := range listed {
		all[i] = set
	}
	return all
}

// moved returns the pose in which each vertex v stands where p[v] stood.
func moved(g *digraph.Graph, pose board.Pose, p []int32) board.Pose {
	pos := make([]layout.Point, len(p))
	for v, image := range p {
		pos[v] = pose.Pos[image]
	}
	pose.Pos, pose.Bends = pos, layout.Bends(g, pos)
	return pose
}

// absent returns a graph with no arcs yet.
func absent(n, d int) *digraph.Graph {
	return &digraph.Graph{N: n, D: d, Head: slices.Repeat([]int32{-1}, n*d)}
}
