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

// roundBudget is the budget of each of the search's four rounds.
const roundBudget work.Budget = 14_000_000

// Draw returns a drawing of g, and the order of its rotation. That is 1 if the automorphisms gens generate none.
func Draw(g *digraph.Graph, gens [][]int32) (l layout.Layout, order int) {
	const mostVertices, mostEdges = 200, 1000 // for which crossings are counted
	const mostArcs = 400_000                  // that have a say in a larger drawing
	degree := min(g.D, max(2, mostArcs/g.N))
	edges := layout.Edges(&digraph.Graph{N: g.N, D: degree, Head: g.Head[:g.N*degree]})
	var d *drawing
	if g.N > mostVertices || len(edges) > mostEdges {
		d = drawLarge(g.N, edges, gens)
	} else {
		d = search(g.N, edges, gens)
	}
	return layout.Layout{Pos: d.upright()}, d.order
}

// drawLarge takes the rotation of highest order, and puts its rings one inside another.
func drawLarge(n int, edges []layout.Edge, gens [][]int32) *drawing {
	best := rotation{group.Identity(n), 1}
	sampleRotations(n, gens, func(r rotation) {
		if r.order > best.order {
			best = r
		}
	})
	return newRingGraph(best, edges).smoothedStart(min(200, 1+5_000_000/(n+len(edges))), work.Random())
}

// rank is lower for a better drawing.
func (d *drawing) rank() float64 {
	rank := d.score.crossings + d.score.strain
	if d.score.crossings == 0 {
		rank = (rank + float64(len(d.at))) / 40
	}
	if d.mirror != nil {
		rank *= 0.66
	}
	return rank * (1 + 2.5/float64(d.order))
}

func byRank(a, b *drawing) int { return cmp.Compare(a.rank(), b.rank()) }

// search has four rounds: all starts are annealed briefly, the best of them again, those settle, and then look for a mirror.
func search(n int, edges []layout.Edge, gens [][]int32) *drawing {
	const seconds, finalists = 8, 4
	random := work.Random()
	textbook, planar, drawings := starts(n, edges, gens, random)
	for _, d := range drawings {
		d.anneal(0.8, roundBudget/work.Budget(len(drawings)), random)
	}
	drawings = bestFew(drawings, seconds)
	for i, d := range drawings {
		again := d.clone()
		again.anneal(0.5, roundBudget/work.Budget(len(drawings)), random)
		drawings[i] = slices.MinFunc([]*drawing{d, again}, byRank)
	}
	drawings = slices.Concat(bestFew(drawings, finalists), textbook, planar)
	for _, d := range slices.Concat(textbook, planar) { // these have their mirror before they settle, if at all
		m := d.snapToMirror()
		if m != nil {
			drawings = append(drawings, m)
		}
	}
	for _, d := range drawings {
		d.settle(roundBudget/work.Budget(len(drawings)), false)
	}
	for _, d := range bestFew(drawings, finalists) {
		if d.mirror == nil {
			m := d.settleWithMirror(roundBudget / finalists)
			if m != nil {
				drawings = append(drawings, m)
			}
		}
	}
	// Good looks may cost some crossings, but not many. And one or two circles are what a book would draw, so they set a limit.
	most := math.Inf(1)
	for _, d := range drawings {
		if d.score.strain < 3*float64(n)*d.strainScale {
			most = min(most, 1.5*d.score.crossings+2)
		}
	}
	if len(textbook) > 0 {
		most = min(most, slices.MinFunc(textbook, byRank).score.crossings)
	}
	return slices.MinFunc(slices.DeleteFunc(drawings, func(d *drawing) bool { return d.score.crossings > most }), byRank)
}

func bestFew(drawings []*drawing, most int) []*drawing {
	return slices.SortedStableFunc(slices.Values(drawings), byRank)[:min(most, len(drawings))]
}

// starts returns the best drawings of one or two rings, those that have no crossing already, and others to anneal.
func starts(n int, edges []layout.Edge, gens [][]int32, random *rand.Rand) (textbook, planar, others []*drawing) {
	const mostKinds, mostStarts = 14, 36
	kinds := rotations(layout.NewWeb(n, edges), gens)
	if kinds[0].order == n && 2*len(edges) >= 5*n { // a dense circulant is clearest as a circle
		kinds = slices.DeleteFunc(kinds, func(r rotation) bool { return r.order < n })
	}
	many := slices.IndexFunc(append(kinds, rotation{}), func(r rotation) bool { return 3*r.order <= n })
	for _, r := range spreadOut(kinds[:many], 8_000_000/(len(edges)*len(edges))) {
		textbook = append(textbook, newRingGraph(r, edges).textbookStarts()...)
	}
	kinds = spreadOut(kinds[many:], min(mostKinds, 2000/len(edges)))
	for _, r := range kinds {
		g, each := newRingGraph(r, edges), max(2, min(mostStarts, 2500/len(edges))/len(kinds))
		for _, rim := range g.rimCycles(max(2, min(4, each-1))) {
			d := g.tutteStart(rim)
			if d.score.crossings == 0 {
				planar = append(planar, d)
			} else {
				others, each = append(others, d), each-1
			}
		}
		for i := range max(1, each) {
			others = append(others, g.smoothedStart([]int{30, 4}[i%2], random))
		}
	}
	const pierced = 1000 // the strain of an edge that runs through a vertex
	textbook = slices.DeleteFunc(textbook, func(d *drawing) bool { return d.score.strain > pierced && len(others)+len(planar) > 0 })
	return bestFew(textbook, 3), bestFew(planar, 5), others
}

// spreadOut returns at most so many rotations, evenly spread through the list.
func spreadOut(all []rotation, most int) []rotation {
	kept := make([]rotation, min(most, len(all)))
	for i := range kept {
		kept[i] = all[i*len(all)/len(kept)]
	}
	return kept
}
