package symmetry

import (
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
)

// Twins returns automorphisms that exchange vertices with the same neighbours. A graph with
// many of those, such as a complete one, is the kind that exhausts the budget of Automorphisms.
func Twins(g *digraph.Graph) [][]int32 {
	neighbourHash := make([]uint64, g.N)
	for a, v := range g.Head {
		neighbourHash[a%g.N] += mix(uint64(v) + 1)
		neighbourHash[v] += 3 * mix(uint64(a%g.N)+1)
	}
	var gens [][]int32
	for _, ownWeight := range []uint64{0, 4} { // twins that are neighbours count as their own
		last, shift, swap := map[uint64]int32{}, group.Identity(g.N), group.Identity(g.N)
		for v := range int32(g.N) {
			key := neighbourHash[v] + ownWeight*mix(uint64(v)+1)
			if u, ok := last[key]; ok {
				if shift[u] == u {
					swap[u], swap[v] = v, u
				}
				shift[u], shift[v] = v, shift[u]
			}
			last[key] = v
		}
		gens = append(gens, shift, swap)
	}
	return slices.DeleteFunc(gens, func(p []int32) bool { return group.Perm(p).FirstMoved() < 0 || !g.Preserves(p) })
}
