// Package rings draws a graph so that turning the page is one of its automorphisms.
//
// Such an automorphism is called a rotation here. Each of its cycles lies on a circle and is called a ring, so a
// drawing is decided by one point for each ring. The search tries every kind of rotation that it finds, from several
// starts, and anneals the points against crossings and crowding. It counts its work, so it gives the same drawing each
// time.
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

// Draw returns a drawing of g, and the order of its rotation. The order is 1 if it finds no rotation among the
// automorphisms that gens generate.
func Draw(g *digraph.Graph, gens [][]int32) (l layout.Layout, order int) {
	const (
		maxVertices, maxEdges = 200, 1000 // in a larger graph, crossings take too long to count
		maxArcs               = 400_000   // a graph with more arcs is drawn by its first few factors
	)
	degree := min(g.D, max(2, maxArcs/g.N))
	edges := layout.Edges(&digraph.Graph{N: g.N, D: degree, Head: g.Head[:g.N*degree]})
	var d *drawing
	if g.N > maxVertices || len(edges) > maxEdges {
		d = drawLarge(g.N, edges, gens)
	} else {
		d = search(g.N, edges, gens)
	}
	return layout.Layout{Pos: d.upright()}, d.order
}

// drawLarge takes the rotation of highest order, and puts its rings one inside another.
func drawLarge(n int, edges []layout.Edge, gens [][]int32) *drawing {
	const maxRounds, effort = 200, 5_000_000
	best := rotation{group.Identity(n), 1}
	sampleRotations(n, gens, func(r rotation) {
		if r.order > best.order {
			best = r
		}
	})
	rounds := min(maxRounds, 1+effort/(n+len(edges)))
	return newRingGraph(best, edges).smoothedStart(rounds, work.Random())
}

// rank says how bad a drawing is, so a lower rank is better.
func (d *drawing) rank() float64 {
	const (
		planarBonus    = 40   // divides the rank of a drawing without crossings
		mirrorDiscount = 0.66 // multiplies the rank of a drawing with a mirror line
		lowOrderCost   = 2.5  // a rotation of order k multiplies the rank by 1 + lowOrderCost/k
	)
	rank := d.score.crossings + d.score.strain
	if d.score.crossings == 0 {
		rank = (rank + float64(len(d.at))) / planarBonus
	}
	if d.mirror != nil {
		rank *= mirrorDiscount
	}
	return rank * (1 + lowOrderCost/float64(d.order))
}

func byRank(a, b *drawing) int { return cmp.Compare(a.rank(), b.rank()) }

// search finds a good drawing in four rounds. First it anneals every start briefly, and then it anneals the best of
// them again. The third round settles the best of those, and the fourth tries to give them a mirror line.
func search(n int, edges []layout.Edge, gens [][]int32) *drawing {
	const (
		firstHeat, secondHeat    = 0.8, 0.5
		semifinalists, finalists = 8, 4
	)
	random := work.Random()
	textbook, planar, drawings := starts(n, edges, gens, random)
	for _, d := range drawings {
		d.anneal(firstHeat, roundBudget/work.Budget(len(drawings)), random)
	}

	drawings = bestFew(drawings, semifinalists)
	for i, d := range drawings {
		again := d.clone()
		again.anneal(secondHeat, roundBudget/work.Budget(len(drawings)), random)
		drawings[i] = slices.MinFunc([]*drawing{d, again}, byRank)
	}

	drawings = slices.Concat(bestFew(drawings, finalists), textbook, planar)
	// If one of these starts has a mirror line, it has it now, and settling might twist it away.
	for _, d := range slices.Concat(textbook, planar) {
		mirrored := d.snapToMirror()
		if mirrored != nil {
			drawings = append(drawings, mirrored)
		}
	}
	for _, d := range drawings {
		d.settle(roundBudget/work.Budget(len(drawings)), false)
	}

	for _, d := range bestFew(drawings, finalists) {
		if d.mirror != nil {
			continue
		}
		mirrored := d.settleWithMirror(roundBudget / finalists)
		if mirrored != nil {
			drawings = append(drawings, mirrored)
		}
	}

	allowed := allowedCrossings(n, drawings, textbook)
	drawings = slices.DeleteFunc(drawings, func(d *drawing) bool { return d.score.crossings > allowed })
	return slices.MinFunc(drawings, byRank)
}

// allowedCrossings returns the most crossings that the winner may have. More symmetry is worth some crossings, but not
// many more than an uncrowded drawing has. Nor may the winner have more than the best drawing on one or two circles,
// because that is what a textbook would show.
func allowedCrossings(n int, drawings, textbook []*drawing) float64 {
	const (
		crowdedStrain               = 3 // for each vertex
		extraFactor, extraCrossings = 1.5, 2
	)
	allowed := math.Inf(1)
	for _, d := range drawings {
		if d.score.strain < crowdedStrain*float64(n)*d.strainScale {
			allowed = min(allowed, extraFactor*d.score.crossings+extraCrossings)
		}
	}
	if len(textbook) > 0 {
		allowed = min(allowed, slices.MinFunc(textbook, byRank).score.crossings)
	}
	return allowed
}

// bestFew returns up to count drawings, the best first.
func bestFew(drawings []*drawing, count int) []*drawing {
	return slices.SortedStableFunc(slices.Values(drawings), byRank)[:min(count, len(drawings))]
}

// starts returns the drawings from which the search begins: the best ones with one or two rings, those that have no
// crossing already, and others that need annealing.
func starts(n int, edges []layout.Edge, gens [][]int32, random *rand.Rand) (textbook, planar, others []*drawing) {
	const (
		// Scoring takes longer with more edges. So these are divided by the number of edges, or for textbookEffort by
		// its square, to give the number of rotations or starts that are tried.
		textbookEffort = 8_000_000
		kindsEffort    = 2000
		startsEffort   = 2500

		maxKinds, maxStarts      = 14, 36
		minStartsPerKind         = 2
		minRims, maxRims         = 2, 4
		keptTextbook, keptPlanar = 3, 5

		denseDegree   = 5
		piercedStrain = 1000 // a drawing with more strain has an edge that runs through a vertex
	)
	smoothingRounds := [...]int{30, 4} // smoothed starts take these in turn

	kinds := rotations(layout.NewAdjacency(n, edges), gens)
	if kinds[0].order == n && 2*len(edges) >= denseDegree*n { // a dense circulant is clearest as a circle
		kinds = slices.DeleteFunc(kinds, func(r rotation) bool { return r.order < n })
	}
	// The rotations with one or two rings come first, because they have the highest orders.
	split := slices.IndexFunc(kinds, func(r rotation) bool { return 3*r.order <= n })
	if split < 0 {
		split = len(kinds)
	}
	for _, r := range spreadOut(kinds[:split], textbookEffort/(len(edges)*len(edges))) {
		textbook = append(textbook, newRingGraph(r, edges).textbookStarts()...)
	}

	kinds = spreadOut(kinds[split:], min(maxKinds, kindsEffort/len(edges)))
	for _, r := range kinds {
		g := newRingGraph(r, edges)
		startsLeft := max(minStartsPerKind, min(maxStarts, startsEffort/len(edges))/len(kinds))
		for _, rim := range g.rimCycles(max(minRims, min(maxRims, startsLeft-1))) {
			d := g.tutteStart(rim)
			if d.score.crossings == 0 {
				planar = append(planar, d)
			} else {
				others = append(others, d)
				startsLeft--
			}
		}
		for i := range max(1, startsLeft) {
			others = append(others, g.smoothedStart(smoothingRounds[i%len(smoothingRounds)], random))
		}
	}
	if len(others)+len(planar) > 0 {
		textbook = slices.DeleteFunc(textbook, func(d *drawing) bool { return d.score.strain > piercedStrain })
	}
	return bestFew(textbook, keptTextbook), bestFew(planar, keptPlanar), others
}

// spreadOut returns up to count rotations, evenly spread through the list.
func spreadOut(all []rotation, count int) []rotation {
	kept := make([]rotation, min(count, len(all)))
	for i := range kept {
		kept[i] = all[i*len(all)/len(kept)]
	}
	return kept
}
