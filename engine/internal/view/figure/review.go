package figure

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/scene"
)

// A review holds a scene against its plan, and says which of its values have no effect.
type review struct {
	*plan.Plan
	scene   *scene.Scene
	notices []string
}

func (r *review) say(format string, args ...any) {
	r.notices = append(r.notices, fmt.Sprintf(format, args...))
}

// run returns the board of the scene's figure, or nil if the schedule is to be shown.
// A time past the end gives way to the end, since a link's schedule may be shorter than when it was made.
func (r *review) run() (*board.Board, error) {
	sc := r.scene
	r.layout()
	b, err := r.figure()
	if err != nil {
		return nil, fmt.Errorf("figure=%.40s: %w", sc.Figure, err)
	}
	n, last := r.Graph.N, r.Schedule.Time
	if b != nil {
		n, last = b.Graph.N, b.Time()
	} else if sc.Race && r.Paper != nil {
		if last = r.Paper.Time; sc.Sets("cam") {
			r.say("Ignored cam, since a race shows the whole graph twice.")
		}
	}
	if b == nil && sc.View == "tiles" {
		for _, key := range sc.Missed(scene.KeysWith(scene.NotInTiles)) {
			r.say("The view tiles does not show %s; choose view=both.", key)
		}
	}
	if at := slices.IndexFunc(sc.Moved, func(m scene.Move) bool { return m.Vertex >= n }); at >= 0 {
		r.say("Ignored the move of vertex %d, since the last vertex is %d.", sc.Moved[at].Vertex, n-1)
		sc.Moved = sc.Moved[:at] // they are in order
	}
	if sc.T > float64(last) {
		r.say("t=%g is past the end, so this shows t=%d.", sc.T, last)
		sc.T = float64(last)
	}
	return b, nil
}

// usesLayout reports whether the picture follows the key layout.
func (r *review) usesLayout() bool {
	name, _, _ := strings.Cut(r.scene.Figure, ":")
	return name == "" || strings.Contains(figures[name].reads, "layout")
}

// layout names the layout of a placed scene, and drops what does not suit the layout.
func (r *review) layout() {
	sc := r.scene
	if !r.usesLayout() {
		return
	}
	sc.Layout = sc.Arrangement()
	name, _, _ := strings.Cut(sc.Figure, ":")
	switch {
	case sc.Layout != "factors":
	case name != "" && !strings.Contains(figures[name].reads, "factors"):
		r.say("The figure %s does not use layout=factors.", name)
		sc.Layout, sc.Camera, sc.Moved = "auto", scene.Default().Camera, nil
	case len(r.Graph.Head) > mostApart:
		r.say("Ignored layout=factors, which draws at most %s arcs.", limit.Commas(mostApart))
		sc.Layout, sc.Camera, sc.Moved = "auto", scene.Default().Camera, nil
	}
	if len(sc.Moved) > 0 && (sc.Layout == "factors" || sc.Layout == "solid") {
		r.say("Ignored moved, since vertices keep their places with layout=%s.", sc.Layout)
		sc.Moved = nil
	}
	if sc.Sets("turn") && (subject{Plan: r.Plan, scene: *sc}).layoutName() != "solid" {
		r.say("Ignored turn, which needs layout=solid.")
		sc.Turn = scene.Turn{}
	}
	if sc.Layout == "rings" && !ringsOf(r.Base).good {
		r.say("No automorphism was found that turns this graph, so the drawing has no rotation.")
	}
}

// figure draws the scene's figure. One that does not suit the graph gives way to the schedule.
func (r *review) figure() (*board.Board, error) {
	if r.scene.Figure == "" {
		return nil, nil
	}
	b, err := r.draw()
	if need, ok := err.(unsuited); ok { //nolint:errorlint // never wrapped
		r.say("This figure needs %s, so the schedule is shown instead.", need)
		r.scene.Figure, r.scene.T = "", 0
		return nil, nil
	}
	return b, err
}

func (r *review) draw() (*board.Board, error) {
	name, arg, _ := strings.Cut(r.scene.Figure, ":")
	f, ok := figures[name]
	switch {
	case !ok:
		return nil, fmt.Errorf("choose one of %s", strings.Join(Names(), ", "))
	case f.family != "" && f.family != r.Family:
		return nil, unsuited("a graph of the family " + f.family)
	case r.Graph.N > f.most || len(r.Graph.Head) > 50*f.most:
		return nil, unsuited(fmt.Sprintf("a sparse graph of at most %d vertices", f.most))
	}
	if f.takes != nil && arg != "" {
		plain, wanted := f.takes(r.Plan, arg)
		if plain == "" {
			r.say("Ignored %.40q: the figure %s takes %s.", arg, name, wanted)
		}
		arg, r.scene.Figure = plain, strings.TrimSuffix(name+":"+plain, ":")
	}
	b, err := f.draw(subject{r.Plan, *r.scene, arg})
	if err == nil {
		r.unread(name, strings.Fields(f.reads))
	}
	return b, err
}

// unread names the keys that the scene sets and a figure does not read.
func (r *review) unread(name string, reads []string) {
	if r.scene.Layout == "layers" && slices.Contains(reads, "layout") {
		reads = append(reads, "from") // the root of the layers
	}
	if slices.Contains(reads, "layout") {
		reads = append(reads, "turn")
	}
	if name == "walk" && r.scene.Lesson != "" {
		reads = append(reads, "words") // the lesson lists them beside the figure
	}
	for _, key := range r.scene.Missed(scene.KeysWith(scene.NotInFigures)) {
		if !slices.Contains(reads, key) {
			r.say("The figure %s does not use %s.", name, key)
		}
	}
}

// An argument checks what follows a figure's name. It returns that in its plain
// form, or else the empty string and a description of what the figure takes.
type argument func(p *plan.Plan, arg string) (plain, wanted string)

func oneOf(options ...string) argument {
	return func(_ *plan.Plan, arg string) (string, string) {
		if slices.Contains(options, arg) {
			return arg, ""
		}
		return "", strings.Join(append(slices.Clone(options), "nothing after its name"), " or ")
	}
}

func aVertex(p *plan.Plan, arg string) (plain, wanted string) {
	if v := p.Vertex(arg); v >= 0 {
		return strconv.Itoa(v), ""
	}
	return "", fmt.Sprintf("a vertex, by a number from 0 to %d or by its label", p.Graph.N-1)
}
