// Package figure draws what the lessons show in place of a schedule. A scene names
// one as figure=name or figure=name:argument.
package figure

import (
	"fmt"
	"slices"
	"strings"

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

// withFactors returns the subject with its arcs split into other factors.
func (s subject) withFactors(g *digraph.Graph) subject {
	p := *s.Plan
	p.Graph, s.Plan = g, &p
	return s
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
	b, err := r.drawAndCheck()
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

// drawIfSuited draws the scene's figure.
// It returns nil, so that the schedule is shown, if the figure does not suit the graph.
func (r *review) drawIfSuited() (*board.Board, error) {
	if r.scene.Figure == "" {
		return nil, nil
	}
	b, err := r.drawNamed()
	if need, ok := err.(unsuited); ok { //nolint:errorlint // never wrapped
		r.notice("This figure needs %s, so the schedule is shown instead.", need)
		r.scene.Figure, r.scene.T = "", 0
		return nil, nil
	}
	return b, err
}

// drawNamed looks the figure up in the catalogue, checks what it needs, and calls its function.
func (r *review) drawNamed() (*board.Board, error) {
	const sparseDegree = 50 // a figure takes as many arcs as its largest graph would have at this degree
	name, arg, _ := strings.Cut(r.scene.Figure, ":")
	f, ok := figures[name]
	switch {
	case !ok:
		return nil, fmt.Errorf("choose one of %s", strings.Join(Names(), ", "))
	case f.family != "" && f.family != r.Family:
		return nil, unsuited("a graph of the family " + f.family)
	case r.Graph.N > f.maxVertices || len(r.Graph.Head) > sparseDegree*f.maxVertices:
		return nil, unsuited(fmt.Sprintf("a sparse graph of at most %d vertices", f.maxVertices))
	}
	if f.takes != nil && arg != "" {
		plain, wanted := f.takes(r.Plan, arg)
		if plain == "" {
			r.notice("Ignored %.40q: the figure %s takes %s.", arg, name, wanted)
		}
		arg, r.scene.Figure = plain, strings.TrimSuffix(name+":"+plain, ":")
	}
	b, err := f.draw(subject{r.Plan, *r.scene, arg})
	if err != nil {
		return nil, err
	}
	reads := slices.Concat(f.reads, r.exerciseReads)
	if b.Sends() && r.scene.View == "table" { // whatever is sent has a timetable
		reads = append(reads, "view")
	}
	r.noticeUnread(name, reads)
	return b, nil
}

// Notices returns what Draw would say. It is for an output that has no picture, so a wrong figure is only a notice too.
func Notices(p *plan.Plan, sc scene.Scene) []string {
	r := review{Plan: p, scene: &sc}
	if _, err := r.drawAndCheck(); err != nil {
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

// permuted returns the pose in which each vertex v stands where p[v] stood, for an automorphism p.
func permuted(g *digraph.Graph, pose board.Pose, p []int32) board.Pose {
	pos := make([]layout.Point, len(p))
	for v, image := range p {
		pos[v] = pose.Pos[image]
	}
	wraps := slices.Clone(pose.Wraps)
	for a := range wraps {
		for image := int(p[a%g.N]); image < len(g.Head); image += g.N {
			if g.Head[image] == p[g.Head[a]] {
				wraps[a] = pose.Wraps[image]
			}
		}
	}
	pose.Pos, pose.Wraps = pos, wraps
	pose.Bends = layout.Bends(g, pose.Layout)
	return pose
}

// copyCourse makes an arc of a pose bend and wrap as the arc model does in another.
func copyCourse(to *board.Pose, arc int, from *board.Pose, model int) {
	to.Bends[arc] = from.Bends[model]
	if len(from.Wraps) == 0 {
		return
	}
	if to.Wraps == nil {
		to.Wraps = make([]layout.Point, len(to.Bends))
	}
	to.Wraps[arc] = from.Wraps[model]
}

// withoutArcs returns a graph with no arcs yet.
func withoutArcs(n, d int) *digraph.Graph {
	return &digraph.Graph{N: n, D: d, Head: slices.Repeat([]int32{-1}, n*d)}
}
