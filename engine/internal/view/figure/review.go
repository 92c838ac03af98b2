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

// A review compares a scene with its plan. It removes the values that can have no effect, and gives a notice for each.
type review struct {
	*plan.Plan
	scene   *scene.Scene
	notices []string

	exerciseReads []string // the keys that the scene's exercise reads, if it has one
}

func (r *review) notice(format string, args ...any) {
	r.notices = append(r.notices, fmt.Sprintf(format, args...))
}

// run returns the board of the scene's figure, or nil if the schedule is to be shown.
func (r *review) run() (*board.Board, error) {
	sc := r.scene
	r.checkLayout()
	b, err := r.figure()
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
	if b == nil && sc.View == "tiles" {
		for _, key := range sc.Missed(scene.KeysWith(scene.NotInTiles)) {
			r.notice("The view tiles does not show %s; choose view=both.", key)
		}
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
	sc.Layout = sc.Arrangement()
	name, _, _ := strings.Cut(sc.Figure, ":")
	switch {
	case sc.Layout != "factors":
	case name != "" && !figures[name].splitsFactors:
		r.notice("The figure %s does not use layout=factors.", name)
		sc.Layout, sc.Camera, sc.Moved = "auto", scene.Default().Camera, nil
	case len(r.Graph.Head) > maxArcsToSplit:
		r.notice("Ignored layout=factors, which draws at most %s arcs.", limit.Commas(maxArcsToSplit))
		sc.Layout, sc.Camera, sc.Moved = "auto", scene.Default().Camera, nil
	}
	if len(sc.Moved) > 0 && (sc.Layout == "factors" || sc.Layout == "solid") {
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

// figure draws the scene's figure.
// It returns nil, so that the schedule is shown, if the figure does not suit the graph.
func (r *review) figure() (*board.Board, error) {
	if r.scene.Figure == "" {
		return nil, nil
	}
	b, err := r.draw()
	if need, ok := err.(unsuited); ok { //nolint:errorlint // never wrapped
		r.notice("This figure needs %s, so the schedule is shown instead.", need)
		r.scene.Figure, r.scene.T = "", 0
		return nil, nil
	}
	return b, err
}

func (r *review) draw() (*board.Board, error) {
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
	if err == nil {
		r.noticeUnread(name, slices.Concat(f.reads, r.exerciseReads))
	}
	return b, err
}

// noticeUnread names the keys that the scene sets and a figure does not read.
func (r *review) noticeUnread(name string, reads []string) {
	if r.scene.Layout == "layers" && slices.Contains(reads, "layout") {
		reads = append(reads, "from") // the root of the layers
	}
	if slices.Contains(reads, "layout") {
		reads = append(reads, "turn")
	}
	if name == "walk" && r.scene.Lesson != "" {
		reads = append(reads, "words") // the lesson lists them beside the figure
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
