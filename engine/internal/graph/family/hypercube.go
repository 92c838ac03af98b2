package family

import (
	"errors"
	"fmt"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/words"
)

var hypercubeKind = Kind{
	Name:    "hypercube",
	Title:   "Hypercube",
	Example: "hypercube:4",
	Syntax:  "hypercube:k",
	Doc:     "The k-dimensional cube",
	Method:  byTheorem2,
	params:  []parameter{{name: "k", means: "dimension"}},
	check:   checkHypercube,
	build:   hypercube,
}

func checkHypercube(p []int) error {
	if p[0] < 1 {
		return errors.New("the dimension must be at least 1, as in hypercube:4")
	}
	return limit.Size(1<<min(p[0], 40), p[0], limit.Vertices)
}

// hypercube returns Q_k, whose factors each flip one of k bits.
func hypercube(p []int) (*Network, error) {
	k, n := p[0], 1<<p[0]
	return cayley(&Network{
		Title:     "Hypercube Q" + words.Subscript(k),
		Graph:     digraph.FromRule(n, k, func(f, v int) int { return v ^ 1<<f }),
		Labels:    labels(n, func(v int) string { return fmt.Sprintf("%0*b", k, v) }),
		Factors:   labels(k, func(f int) string { return fmt.Sprint("flip bit ", f+1) }),
		Structure: Cube{k},
	}), nil
}
