package symmetry

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/work"
)

// Automorphisms returns generators of the automorphism group of g, or of a subgroup if the budget runs out. If it runs
// out before the first candidate can be tried, deep is false and the generators are those of Twins.
//
// The method is McKay's individualisation and refinement. It singles out vertices one by one and refines a colouring
// until all colours differ, and then looks for other choices of vertices that lead to the same colours. Colours are
// hashes, which may collide, so each permutation that it finds is checked against the graph.
func Automorphisms(g *digraph.Graph, budget *work.Budget) (gens [][]int32, deep bool) {
	f := finder{g: g, budget: budget, next: make([]uint64, g.N)}
	if !f.firstDescent() {
		return Twins(g), false
	}
	orbits := newUnionFind(g.N)
	for depth, l := range slices.Backward(f.levels) {
		failed := make([]bool, g.N) // for each orbit, whether a vertex of it was tried in vain
		for v := range int32(g.N) {
			root := orbits.find(v)
			if l.before[v] != l.before[l.vertex] || root == orbits.find(l.vertex) || failed[root] {
				continue
			}
			p := f.match(depth, l.before, v)
			if p == nil {
				failed[root] = true
				continue
			}
			gens = append(gens, p)
			orbits.joinCycles(p)
		}
	}
	return gens, true
}

// countingCost is what the budget is charged, for each vertex, when the colours are counted.
const countingCost = 8

// A finder refines colourings of a graph's vertices, and searches for automorphisms with them.
type finder struct {
	g        *digraph.Graph
	budget   *work.Budget
	levels   []choice
	vertexOf map[uint64]int32 // the vertex of each final colour
	next     []uint64         // scratch space for refine
}

// A choice records how the first descent singled out one vertex.
type choice struct {
	before []uint64 // the colouring before the choice
	vertex int32
	trace  []uint64 // a checksum after each round of refinement
}

// mix scrambles the bits of x.
func mix(x uint64) uint64 {
	x = (x ^ x>>31) * 0x9e3779b97f4a7c15
	return (x ^ x>>29) * 0xbf58476d1ce4e5b9
}

// firstDescent singles out vertices until every vertex has a colour of its own, and records each choice. It returns
// false if the budget runs out first.
func (f *finder) firstDescent() bool {
	colour := make([]uint64, f.g.N)
	for !f.budget.Spent() {
		count := countColours(colour)
		if len(count) == f.g.N {
			f.vertexOf = make(map[uint64]int32, f.g.N)
			for v, c := range colour {
				f.vertexOf[c] = int32(v)
			}
			return true
		}
		v := slices.IndexFunc(colour, func(c uint64) bool { return count[c] > 1 })
		l := choice{before: colour, vertex: int32(v)}
		colour = f.singleOut(colour, l.vertex)
		// Refine for as long as that makes the number of colours grow.
		before, now := -1, 0
		for now > before {
			f.budget.Spend(countingCost * f.g.N)
			if f.budget.Spent() {
				break
			}
			l.trace = append(l.trace, f.refine(colour))
			before, now = now, len(countColours(colour))
		}
		f.levels = append(f.levels, l)
	}
	return false
}

// countColours returns the number of vertices that have each colour.
func countColours(colour []uint64) map[uint64]int {
	count := map[uint64]int{}
	for _, c := range colour {
		count[c]++
	}
	return count
}

// singleOut returns a finer colouring, which also tells vertices apart by their distance from v.
func (f *finder) singleOut(colour []uint64, v int32) []uint64 {
	f.budget.Spend(len(f.g.Head))
	dist, _ := f.g.Distances(v)
	split := make([]uint64, len(colour))
	for u, c := range colour {
		split[u] = mix(c + uint64(dist[u]) + 1)
	}
	return split
}

// refine mixes into each vertex's colour the colours of its neighbours, and returns a checksum of the result.
func (f *finder) refine(colour []uint64) (checksum uint64) {
	f.budget.Spend(len(f.g.Head))
	clear(f.next)
	for slot := range f.g.D {
		for u, v := range f.g.Factor(slot) {
			// The two ends are treated differently, so that the direction of an arc counts.
			f.next[u] += colour[v] * 3
			f.next[v] += colour[u] >> 7
		}
	}
	for v, c := range colour {
		colour[v] = mix(mix(c) + f.next[v])
		checksum += colour[v]
	}
	return checksum
}

// match tries v in place of the vertex that the first descent chose at the given depth. It returns an automorphism
// that carries the first descent to the new one, or nil if it finds none.
func (f *finder) match(depth int, before []uint64, v int32) []int32 {
	if f.budget.Spent() {
		return nil
	}
	colour := f.singleOut(before, v)
	for _, checksum := range f.levels[depth].trace {
		if f.refine(colour) != checksum {
			return nil
		}
	}
	if depth+1 == len(f.levels) {
		p := slices.Repeat([]int32{-1}, f.g.N)
		for u, c := range colour {
			p[f.vertexOf[c]] = int32(u)
		}
		if slices.Contains(p, -1) || !f.g.Preserves(p) {
			return nil
		}
		return p
	}
	below := f.levels[depth+1]
	for u, c := range colour {
		if c == below.before[below.vertex] {
			p := f.match(depth+1, colour, int32(u))
			if p != nil {
				return p
			}
		}
	}
	return nil
}
