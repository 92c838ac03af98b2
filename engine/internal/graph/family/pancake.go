package family

import "slices"

// pancake returns the Cayley graph of S_k in which any prefix is reversed.
func pancake(p []int) (*Network, error) {
	return symmetric(p[0], "Pancake graph", "flip the first %d", func(f int, x []int) { slices.Reverse(x[:f+2]) })
}
