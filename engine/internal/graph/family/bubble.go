package family

var bubbleKind = Kind{
	Name:    "bubble",
	Title:   "Bubble-sort graph",
	Example: "bubble:4",
	Syntax:  "bubble:k",
	Doc:     "S_k, by swaps of adjacent letters",
	Method:  byTheorem2,
	params:  []parameter{{name: "k", means: "letters"}},
	check:   checkSymmetric,
	build:   bubble,
}

// bubble returns the Cayley graph of S_k in which neighbouring letters swap. Its distances count
// inversions, and it is the skeleton of the permutohedron: for k = 4, the truncated octahedron.
func bubble(p []int) (*Network, error) {
	swap := func(f int, x []int) { x[f], x[f+1] = x[f+1], x[f] }
	return symmetric(p[0], "Bubble-sort graph", "swap place %d with the one before", swap)
}
