package family

import (
	"errors"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/words"
)

var completeKind = Kind{
	Name:    "complete",
	Title:   "Complete graph",
	Example: "complete:6",
	Syntax:  "complete:n",
	Doc:     "Complete graph K_n",
	Method:  byTheorem2,
	params:  []parameter{{name: "n", means: "vertices"}},
	check:   checkComplete,
	build:   complete,
}

func checkComplete(p []int) error {
	if p[0] < 2 {
		return errors.New("there must be at least 2 vertices, as in complete:6")
	}
	return limit.Size(p[0], p[0]-1, limit.Vertices)
}

// complete returns K_n, the circulant with every step. Its transpose takes one step.
func complete(p []int) (*Network, error) {
	params := []int{p[0]}
	for step := 1; step < p[0]; step++ {
		params = append(params, step)
	}
	n, err := circulant(params)
	n.Title = "Complete graph K" + words.Subscript(p[0])
	return n, err
}
