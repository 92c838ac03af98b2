package symmetry

import (
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
)

// Twins returns automorphisms that exchange twins, which are vertices with the same neighbours. It is the fallback of
// Automorphisms, because graphs with many twins, such as complete graphs, are the ones that exhaust its budget.
func Twins(g *digraph.Graph) [][]int32 {
	const outWeight, inWeight = 1, 3 // they differ, so that the direction of an arc counts
	hash := func(v int) uint64 { return mix(uint64(v) + 1) }
	neighbourHash := make([]uint64, g.N)
	for a, v := range g.Head {
		neighbourHash[a%g.N] += outWeight * hash(int(v))
		neighbourHash[v] += inWeight * hash(a%g.N)
	}
	var gens [][]int32
	// The first round finds twins with no arc between them. Twins that are joined both ways have the same neighbours
	// only if each counts as its own neighbour, so the second round adds that.
	for _, ownWeight := range []uint64{0, outWeight + inWeight} {
		// In each set of twins, shift goes round them all and swap exchanges the first two.
		shift, swap := group.Identity(g.N), group.Identity(g.N)
		last := map[uint64]int32{}
		for v := range int32(g.N) {
			key := neighbourHash[v] + ownWeight*hash(int(v))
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
