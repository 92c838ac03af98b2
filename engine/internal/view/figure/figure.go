// Package figure draws what the lessons show in place of a schedule. A scene names
// one as figure=name or figure=name:argument.
package figure

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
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

type figure struct {
	family string // the one it needs; empty for any
	most   int    // vertices
	draw   func(subject) (*board.Board, error)
	takes  argument // nil if draw checks its own
	reads  string   // those of the optional keys that change it, and "factors" if it can take that layout
}

var figures = map[string]figure{
	"graph":      {"", limit.Vertices, plain, oneOf(), "layout factors hide"},
	"fold":       {"", 120, fold, oneOf(), "layout hide"},
	"generators": {"", 120, generators, oneOf(), "layout hide"},
	"carry":      {"", 720, carry, aVertex, "from layout hide"},
	"copies":     {"", 360, copies, oneOf(), "words from layout factors hide"},
	"double":     {"", 60, double, oneOf(), "layout hide"},
	"walk":       {"", 5040, walk, nil, "from to layout factors hide"},
	"layer":      {"", 5040, layer, nil, "from to layout factors hide"},
	"bound":      {"", limit.Vertices, bottleneck, oneOf(), "layout hide"},
	"translate":  {"", 120, translate, aVertex, "layout hide"},
	"attempt":    {"", 20, attempt, aVertex, "layout hide"},
	"letters":    {"cp", 5040, letters, nil, "from"},
	"tree":       {"cp", 840, tree, oneOf("all"), "from hide"},
	"count":      {"cp", 840, count, nil, "from hide"},
	"plus":       {"paley", 49, plus, aVertex, ""},
	"times":      {"paley", 49, times, aVertex, ""},
	"families":   {"mms", 338, families, oneOf(), "layout hide"},
	"kinds":      {"mms", 338, kinds, oneOf("0", "1", "2", "3"), "from layout hide"},
	"move":       {"mms", 338, move, nil, "layout hide"},
}

// Names lists the figures.
func Names() []string { return slices.Sorted(maps.Keys(figures)) }

// unsuited says what a figure needs that the scene's graph is not.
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

// Numbers reads a figure's argument: whole numbers with dots between them.
func Numbers(arg string) ([]int, error) {
	var numbers []int
	for word := range strings.FieldsFuncSeq(arg, func(r rune) bool { return r == '.' || r == ',' }) {
		x, err := strconv.Atoi(word)
		if err != nil || x < 0 {
			return nil, fmt.Errorf("%.20q is not a whole number; write numbers with dots between them, as in 1.2", word)
		}
		numbers = append(numbers, x)
	}
	return numbers, nil
}

// Word reads a figure's argument as a word in d factors.
func Word(arg string, d int) ([]uint16, error) {
	factors, err := Numbers(arg)
	if err != nil {
		return nil, err
	}
	word, err := plan.Word(factors, d)
	if err != nil {
		return nil, unsuited("another word: " + err.Error())
	}
	return word, nil
}

// Target reads a figure's argument as one of n vertices. Without one that exists, it is a vertex far from 0.
func Target(arg string, g *digraph.Graph) int32 {
	if v, err := strconv.Atoi(arg); err == nil && v >= 0 && v < g.N {
		return int32(v)
	}
	_, order := g.Distances(0)
	return order[len(order)-1]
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
