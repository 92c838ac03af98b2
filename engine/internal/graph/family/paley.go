package family

import (
	"fmt"

	"spanfact/engine/internal/algebra/field"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
)

var paleyKind = Kind{
	Name:    "paley",
	Title:   "Paley graph",
	Example: "paley:13",
	Syntax:  "paley:q",
	Doc:     "Arcs v → v+s for each nonzero square of GF(q), q odd. A tournament where q is 3 mod 4.",
	Method:  byTheorem2,
	params:  []parameter{{name: "q", means: "vertices"}},
	check:   checkPaley,
	build:   paley,
}

func oddPrimePower(q int) bool { return q > 2 && q%2 == 1 && field.Prime(q) != 0 }

func checkPaley(p []int) error {
	q := max(p[0], 0)
	err := limit.Size(q, (q-1)/2, limit.Vertices)
	if err != nil || oddPrimePower(q) {
		return err
	}
	above := q + 1
	for !oddPrimePower(above) {
		above++
	}
	return fmt.Errorf("q must be a power of an odd prime; the next is %d", above)
}

// paley returns the graph on GF(q) with an arc v → v+s for each nonzero square s. Where q is 1 mod 4,
// −1 is a square and every arc has its opposite. Where q is 3 mod 4, it is a tournament.
func paley(p []int) (*Network, error) {
	q := p[0]
	gf, err := field.New(q)
	if err != nil {
		return nil, err
	}
	var squares []int
	for s := 1; s < q; s++ {
		if gf.Square(s) {
			squares = append(squares, s)
		}
	}
	n := &Network{
		Title:     fmt.Sprintf("Paley %s of order %d", map[int]string{1: "graph", 3: "tournament"}[q%4], q),
		Graph:     digraph.FromRule(q, len(squares), func(f, v int) int { return gf.Add(v, squares[f]) }),
		Labels:    labels(q, gf.Name),
		Factors:   labels(len(squares), func(f int) string { return "add " + gf.Name(squares[f]) }),
		Structure: Product{[]int{q}},
	}
	if gf.P < q {
		n.Structure, n.Short = Generated{}, digraph.Numbers(q)
	}
	return cayley(n), nil
}
