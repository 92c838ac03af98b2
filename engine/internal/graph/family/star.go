package family

// star returns the Cayley graph of S_k in which the first letter swaps with any other.
func star(p []int) (*Network, error) {
	return symmetric(p[0], "Star graph", "swap places 1 and %d", func(f int, x []int) { x[0], x[f+1] = x[f+1], x[0] })
}
