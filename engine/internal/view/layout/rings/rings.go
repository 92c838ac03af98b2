// Package rings draws a graph so that turning the page is one of its automorphisms.
//
// Each cycle of such a rotation lies on a circle, so a drawing is one point for each cycle. The
// search tries every kind of rotation that it finds, from several starts, and anneals the points
// against crossings and crowding. It counts its work, so it gives the same drawing each time.
package rings

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/work"
)

// effort is the budget of each of the search's four rounds.
const effort work.Budget = 14_000_000

// Draw returns a drawing of g, and the order of its rotation. That is 1 if the automorphisms gens generate none.
func Draw(g *digraph.Graph, gens [][]int32) (l layout.Layout, order int) {
	const mostVertices, mostEdges = 200, 1000 // for which crossings are counted
	const mostArcs = 400_000                  // that have a say in a larger drawing
	d := min(g.D, max(2, mostArcs/g.N))
	edges := layout.Edges(&digraph.Graph{N: g.N, D: d, Head: g.Head[:g.N*d]})
	var w *wheel
	if g.N > mostVertices || len(edges) > mostEdges {
		w = plain(g.N, edges, gens)
	} else {
		w = search(g.N, edges, gens)
	}
	return layout.Layout{Pos: w.upright()}, w.k
}

// plain takes the rotation of highest order, and puts its rings one inside another.
func plain(n int, edges []layout.Edge, gens [][]int32) *wheel {
	best := rotation{group.Identity(n), 1}
	sample(n, gens, func(r rotation) {
		if r.order > best.order {
			best = r
		}
	})
	return newFrame(best, edges).scattered(min(200, 1+5_000_000/(n+len(edges))), work.Random())
}

// rank is lower for a better drawing.
func (w *wheel) rank() float64 {
	rank := w.score.crossings + w.score.strain
	if w.score.crossings == 0 {
		rank = (rank + float64(len(w.at))) / 40
	}
	if w.image != nil {
		rank *= 0.66
	}
	return rank * (1 + 2.5/float64(w.k))
}

func byRank(a, b *wheel) int { return cmp.Compare(a.rank(), b.rank()) }

// search has four rounds: all starts are annealed briefly, the best of them again, those settle, and then look for a mirror.
func search(n int, edges []layout.Edge, gens [][]int32) *wheel {
	const seconds, finalists = 8, 4
	random := work.Random()
	simple, planar, wheels := starts(n, edges, gens, random)
	for _, w := range wheels {
		w.anneal(0.8, effort/work.Budget(len(wheels)), random)
	}
	wheels = best(wheels, seconds)
	for i, w := range wheels {
		again := w.clone()
		again.anneal(0.5, effort/work.Budget(len(wheels)), random)
		wheels[i] = slices.MinFunc([]*wheel{w, again}, byRank)
	}
	wheels = slices.Concat(best(wheels, finalists), simple, planar)
	for _, w := range slices.Concat(simple, planar) { // these have their mirror before they settle, if at all
		m := w.withMirror()
		if m != nil {
			wheels = append(wheels, m)
		}
	}
	for _, w := range wheels {
		w.settle(effort/work.Budget(len(wheels)), false)
	}
	for _, w := range best(wheels, finalists) {
		if w.image == nil {
			m := w.mirrored(effort / finalists)
			if m != nil {
				wheels = append(wheels, m)
			}
		}
	}
	// Good looks may cost some crossings, but not many. And one or two circles are what a book would draw, so they set a limit.
	most := math.Inf(1)
	for _, w := range wheels {
		if w.score.strain < 3*float64(n)*w.dense {
			most = min(most, 1.5*w.score.crossings+2)
		}
	}
	if len(simple) > 0 {
		most = min(most, slices.MinFunc(simple, byRank).score.crossings)
	}
	return slices.MinFunc(slices.DeleteFunc(wheels, func(w *wheel) bool { return w.score.crossings > most }), byRank)
}

func best(wheels []*wheel, most int) []*wheel {
	return slices.SortedStableFunc(slices.Values(wheels), byRank)[:min(most, len(wheels))]
}

// starts returns the best drawings of one or two rings, those that have no crossing already, and others to anneal.
func starts(n int, edges []layout.Edge, gens [][]int32, random *rand.Rand) (simple, planar, others []*wheel) {
	const mostKinds, mostStarts = 14, 36
	kinds := rotations(layout.NewWeb(n, edges), gens)
	if kinds[0].order == n && 2*len(edges) >= 5*n { // a dense circulant is clearest as a circle
		kinds = slices.DeleteFunc(kinds, func(r rotation) bool { return r.order < n })
	}
	many := slices.IndexFunc(append(kinds, rotation{}), func(r rotation) bool { return 3*r.order <= n })
	for _, r := range thinned(kinds[:many], 8_000_000/(len(edges)*len(edges))) {
		simple = append(simple, newFrame(r, edges).simple()...)
	}
	kinds = thinned(kinds[many:], min(mostKinds, 2000/len(edges)))
	for _, r := range kinds {
		f, each := newFrame(r, edges), max(2, min(mostStarts, 2500/len(edges))/len(kinds))
		for _, hoop := range f.hoops(max(2, min(4, each-1))) {
			w := f.stretched(hoop)
			if w.score.crossings == 0 {
				planar = append(planar, w)
			} else {
				others, each = append(others, w), each-1
			}
		}
		for i := range max(1, each) {
			others = append(others, f.scattered([]int{30, 4}[i%2], random))
		}
	}
	const pierced = 1000 // the strain of an edge that runs through a vertex
	simple = slices.DeleteFunc(simple, func(w *wheel) bool { return w.score.strain > pierced && len(others)+len(planar) > 0 })
	return best(simple, 3), best(planar, 5), others
}

// thinned returns at most so many rotations, evenly spread through the list.
func thinned(all []rotation, most int) []rotation {
	kept := make([]rotation, min(most, len(all)))
	for i := range kept {
		kept[i] = all[i*len(all)/len(kept)]
	}
	return kept
}
