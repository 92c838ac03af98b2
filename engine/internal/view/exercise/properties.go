package exercise

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/routing/paper"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/figure"
)

// A property is one that the vertices of a figure may have.
type property struct {
	what  string
	one   bool // any one such vertex is enough
	holds func(v int32) bool
	// explain lights whatever decides whether a vertex has the property, and says it in one sentence.
	explain func(v int32) string
	// legend says how to read what explain has lit for a vertex that lacks the property. It may be nil, or give "".
	legend  func(v int32) string
	working string   // how to count them; may be empty
	names   []string // of the vertices, for the controls
}

func (p property) members(a *attempt) (members []int32) {
	for v := range int32(a.board.Graph.N) {
		if p.holds(v) {
			members = append(members, v)
		}
	}
	return members
}

// aWord stands for any count of numbers, which are the letters of a word.
const aWord = -1

// properties gives the family and the figure that each property needs, and how many numbers follow its name.
var properties = map[string]struct {
	family, figure string
	numbers        int
	make           func(a *attempt, x []int) (property, error)
}{
	"distance":  {"", "", 1, distance},
	"end":       {"", "", aWord, endOfWord},
	"origin":    {"", "", aWord, originOfWord},
	"coset":     {"coset", "fold", 1, coset},
	"label":     {"cp", "tree:all", 2, label},
	"leaves":    {"cp", "tree:all", 2, leaves},
	"edges":     {"cp", "tree:all", 3, edges},
	"through":   {"cp", "tree:all", 3, through},
	"squares":   {"paley", "plus:0", 0, squares},
	"root":      {"paley", "plus:0", 0, root},
	"inverse":   {"paley", "plus:0", 1, inverse},
	"crossings": {"mms", "", 1, crossings},
	"f":         {"mms", "", 0, image},
	"g":         {"mms", "", 0, image},
	"h":         {"mms", "", 0, image},
}

func (a *attempt) property() (property, error) {
	p, ok := properties[a.name]
	switch {
	case !ok:
		return property{}, fmt.Errorf("choose one of the properties %s",
			strings.Join(slices.Sorted(maps.Keys(properties)), ", "))
	case p.family != "" && p.family != a.Family:
		return property{}, fmt.Errorf("it needs a graph of the family %s", p.family)
	case p.numbers != aWord && len(a.numbers) != p.numbers:
		return property{}, fmt.Errorf("%s takes %s", a.name, plural(p.numbers, "number", "numbers"))
	}
	if err := a.backdrop(p.figure, false); err != nil {
		return property{}, err
	}
	made, err := p.make(a, a.numbers)
	if made.names == nil {
		made.names = a.board.Labels
	}
	return made, err
}

// start marks the vertex at which the exercise starts, and returns its label.
func (a *attempt) start() string {
	a.pose.Notes[a.from] = "start"
	return a.Labels[a.from]
}

func distance(a *attempt, x []int) (property, error) {
	dist, _ := a.Graph.Distances(a.from)
	return property{
		what:  fmt.Sprintf("vertices at distance %d from %s", x[0], a.start()),
		holds: func(v int32) bool { return int(dist[v]) == x[0] },
		explain: func(v int32) string {
			route, _ := a.trace(a.from, a.shortest(a.from, v))
			return fmt.Sprintf("%s is at distance %d: %s.", a.Labels[v], dist[v], route)
		},
	}, nil
}

func endOfWord(a *attempt, x []int) (property, error) {
	word, err := plan.ParseWord(x, a.Graph.D)
	return property{
		what:  fmt.Sprintf("the end of %s from %s", words.Format(word), a.start()),
		one:   true,
		holds: func(v int32) bool { return a.Graph.Walk(a.from, word) == v },
		explain: func(v int32) string {
			way := word
			if a.Graph.Walk(a.from, word) != v {
				way = a.shortest(a.from, v)
			}
			route, _ := a.trace(a.from, way)
			return fmt.Sprintf("%s leads there: %s.", words.Format(way), route)
		},
	}, err
}

func originOfWord(a *attempt, x []int) (property, error) {
	word, err := plan.ParseWord(x, a.Graph.D)
	a.pose.Notes[a.from] = "arrives here"
	return property{
		what:  fmt.Sprintf("the vertex from which %s leads to %s", words.Format(word), a.Labels[a.from]),
		one:   true,
		holds: func(v int32) bool { return a.Graph.Walk(v, word) == a.from },
		explain: func(v int32) string {
			route, _ := a.trace(v, word)
			return fmt.Sprintf("From there %s goes %s.", words.Format(word), route)
		},
	}, err
}

// coset is a property of the elements of Γ. In the figure fold, element k·n + v is in coset v.
func coset(a *attempt, x []int) (property, error) {
	n, labels := int32(a.Graph.N), a.board.Labels
	if x[0] >= len(labels) {
		return property{}, fmt.Errorf("the group has %d elements", len(labels))
	}
	a.pose.Arc = slices.Repeat([]board.Tone{board.Gone}, len(a.pose.Arc))
	elements, err := figure.Elements(a.scene)
	g := int32(x[0])
	return property{
		what:  fmt.Sprintf("elements of the coset gH, for g = %s", labels[g]),
		holds: func(e int32) bool { return e%n == g%n },
		explain: func(e int32) string {
			h := family.CosetName(elements[g].Inverse().Mul(elements[e]), false)
			a.pose.Notes[e] = "g·" + h
			if e%n == g%n {
				return fmt.Sprintf("%s = g·%s, and %[2]s is in H.", labels[e], h)
			}
			return fmt.Sprintf("%s = g·%s, and %[2]s is not in H.", labels[e], h)
		},
	}, err
}

// crossings holds for the vertices of H_q to which the best route has a given number of cross-overs.
func crossings(a *attempt, x []int) (property, error) {
	crosses := make([]int32, len(a.Graph.Head))
	for arc := a.FixR * a.Graph.N; arc < len(crosses); arc++ {
		crosses[arc] = 1
	}
	tree := digraph.NewLightest(a.Graph, crosses)
	tree.Grow(a.from, []int64{0, 1})
	return property{
		what: fmt.Sprintf("vertices for which a packet from %s needs %s",
			a.start(), plural(x[0], "cross-over", "cross-overs")),
		holds:   func(v int32) bool { return tree.Cost[v] == int64(x[0]) },
		working: fmt.Sprintf("Each side has %d rings of %[1]d vertices.", a.Params[0]),
		explain: func(v int32) string {
			route, _ := a.trace(a.from, tree.Word(nil, v))
			return fmt.Sprintf("%s takes %s, and no route takes fewer.",
				route, plural(int(tree.Cost[v]), "cross-over", "cross-overs"))
		},
	}, nil
}

// image holds for the vertex of H_q to which one of the automorphisms f_1, g_1 and h takes the start.
func image(a *attempt, _ []int) (property, error) {
	p := paper.NewPresentation(a.Params[0])
	move := map[string]group.Perm{"f": p.F(1), "g": p.X, "h": p.Eta}[a.name]
	name := map[string]string{"f": "f₁", "g": "g₁", "h": "h"}[a.name]
	a.dim()
	return property{
		what:  fmt.Sprintf("the image of %s under %s", a.start(), name),
		one:   true,
		holds: func(v int32) bool { return move[a.from] == v },
		explain: func(v int32) string {
			u := move.Inverse()[v]
			a.pose.Vertex[u], a.pose.Notes[u] = board.Lit, "goes there"
			return fmt.Sprintf("%s takes %s to %s.", name, a.Labels[u], a.Labels[v])
		},
	}, nil
}
