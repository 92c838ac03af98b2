package family

import (
	"errors"
	"fmt"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
)

var cccKind = Kind{
	Name:    "ccc",
	Title:   "Cube-connected cycles",
	Example: "ccc:3",
	Syntax:  "ccc:k",
	Doc:     "Cube-connected cycles",
	Method:  byTheorem2,
	params:  []parameter{{name: "k", means: "dimension"}},
	check:   checkCCC,
	build:   ccc,
}

func checkCCC(p []int) error {
	if p[0] < 3 {
		return errors.New("the dimension must be at least 3, as in ccc:3")
	}
	return limit.Size(limit.Times(p[0], 1<<min(p[0], 40)), 3, limit.Vertices)
}

// ccc returns the cube-connected cycles of Preparata and Vuillemin (1981): the k-cube with a k-cycle
// for each corner, whose place i looks after bit i. It is a Cayley graph on k·2^k vertices.
func ccc(p []int) (*Network, error) {
	k := p[0]
	return cayley(&Network{
		Title: fmt.Sprintf("Cube-connected cycles of dimension %d", k),
		Graph: digraph.FromRule(k<<k, 3, func(f, v int) int {
			corner, place := v/k, v%k
			return [...]int{corner*k + (place+1)%k, corner*k + (place+k-1)%k, (corner^1<<place)*k + place}[f]
		}),
		Labels:    labels(k<<k, func(v int) string { return fmt.Sprintf("%0*b.%d", k, v/k, v%k+1) }),
		Short:     digraph.Numbers(k << k),
		Factors:   []string{"on round the cycle", "back round the cycle", "flip this place's bit"},
		Structure: Generated{},
	}), nil
}
