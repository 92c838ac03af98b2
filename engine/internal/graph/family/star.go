package family

var starKind = Kind{
	Name:    "star",
	Title:   "Star graph",
	Example: "star:4",
	Syntax:  "star:k",
	Doc:     "S_k, by swaps of the first letter with another",
	Method:  byTheorem2,
	params:  []parameter{{name: "k", means: "letters"}},
	check:   checkSymmetric,
	build:   star,
}

// star returns the Cayley graph of S_k in which the first letter swaps with any other.
func star(p []int) (*Network, error) {
	return symmetric(p[0], "Star graph", "swap places 1 and %d", func(f int, x []int) { x[0], x[f+1] = x[f+1], x[0] })
}
