package symmetry

import (
	"cmp"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/work"
)

// Standard renumbers the vertices by the graph's structure, and returns the result with the old number of each vertex.
// Two numberings of one graph give the same result, unless the budget runs out, or refinement cannot tell apart two
// vertices that are not alike.
func Standard(g *digraph.Graph, budget *work.Budget) (standard *digraph.Graph, old group.Perm) {
	f := finder{g: g, budget: budget, next: make([]uint64, g.N)}
	colour := make([]uint64, g.N)
	for count := countColours(colour); len(count) < g.N; count = countColours(colour) {
		budget.Spend(countingCost * g.N)
		if budget.Spent() {
			break
		}
		colour = f.splitColour(colour, minSharedColour(count))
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

// minSharedColour returns the least colour that more than one vertex has.
func minSharedColour(count map[uint64]int) uint64 {
	least := ^uint64(0)
	for c, k := range count {
		if k > 1 {
			least = min(least, c)
		}
	}
	return least
}

// splitColour singles out each vertex of the shared colour in turn, and returns the refined colouring with the least
// checksum. A checksum does not depend on the numbering, so neither does the choice.
func (f *finder) splitColour(colour []uint64, shared uint64) []uint64 {
	const rounds = 4
	var best []uint64
	var least uint64
	for v, c := range colour {
		if c != shared || best != nil && f.budget.Spent() {
			continue
		}
		split := f.singleOut(colour, int32(v))
		var checksum uint64
		for range rounds {
			checksum = f.refine(split)
		}
		if best == nil || checksum < least {
			best, least = split, checksum
		}
	}
	return best
}
