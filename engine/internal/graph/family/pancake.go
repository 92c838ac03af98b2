package family

import "slices"

var pancakeKind = Kind{
	Name:    "pancake",
	Title:   "Pancake graph",
	Example: "pancake:4",
	Syntax:  "pancake:k",
	Doc:     "S_k, by reversals of a prefix",
	Method:  byTheorem2,
	params:  []parameter{{name: "k", means: "letters"}},
	check:   checkSymmetric,
	build:   pancake,
}

// pancake returns the Cayley graph of S_k in which any prefix is reversed.
func pancake(p []int) (*Network, error) {
	return symmetric(p[0], "Pancake graph", "flip the first %d", func(f int, x []int) { slices.Reverse(x[:f+2]) })
}
