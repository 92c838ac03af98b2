package symmetry

import (
	"cmp"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/work"
)

// Standard renumbers the vertices by the graph's structure, and returns the result with
// the old number of each vertex. Two numberings of one graph give the same result,
// unless refinement cannot tell unlike vertices apart or the budget runs out.
func Standard(g *digraph.Graph, budget *work.Budget) (standard *digraph.Graph, old group.Perm) {
	const rounds = 4
	f := finder{g: g, budget: budget, next: make([]uint64, g.N)}
	colour := make([]uint64, g.N)
	for count := countColours(colour); len(count) < g.N && budget.Spend(8*g.N); count = countColours(colour) {
		cell := ^uint64(0)
		for c, k := range count {
			if k > 1 {
				cell = min(cell, c)
			}
		}
		var best []uint64
		var least uint64
		for v, c := range colour {
			if c != cell || best != nil && budget.Spent() {
				continue
			}
			split, checksum := f.singleOut(colour, int32(v)), uint64(0)
			for range rounds {
				checksum = f.refine(split)
			}
			if best == nil || checksum < least {
				best, least = split, checksum
			}
		}
		colour = best
	}
	old = group.Identity(g.N)
	slices.SortStableFunc(old, func(u, v int32) int { return cmp.Compare(colour[u], colour[v]) })
	renumbered := g.Renumbered(old.Inverse())
	standard = digraph.New(g.N, g.D)
	for v := range int32(g.N) {
		for slot, head := range renumbered.Neighbours(nil, v) {
			standard.Factor(slot)[v] = head
		}
	}
	return standard, old
}
