package layout

import "spanfact/engine/internal/graph/digraph"

const (
	// maxBentArcs is the most arcs that get bends of their own. In a larger graph every arc gets the same slight bend.
	maxBentArcs = 8000

	// The gap between two arcs with the same ends follows the spacing of the vertices. Like a bend, it ends up as a
	// fraction of the arcs' length.
	gapPerSpacing    = 0.22
	maxGapWidth      = 0.07 // in the units of the layout
	minGap           = 0.02
	maxGap           = 0.24
	straightGapShare = 0.7 // of the usual gap, in a drawing that has no room to spare for curves

	// The distance that an arc would like to keep from a vertex follows the spacing too.
	clearancePerSpacing = 0.4
	maxClearance        = 0.11 // in the units of the layout

	// Arcs swerve only if that is quick to work out, and if they are not too long together. Where long arcs run in
	// every direction, swerving only makes a tangle.
	maxSwerveWork   = 400_000 // bundles × vertices
	maxSwerveLength = 1000    // the total length of the arcs, measured in spacings

	// swapBend is the bend of each of the two arcs in a cycle of length 2.
	swapBend = 0.26
	// roundBend, divided by the length of a cycle, is about the bend with which its arcs follow a circle.
	roundBend = 0.8
)

// Bends returns how far each arc bows to its right at its middle, as a fraction of
// its length. Opposite and parallel arcs bow apart, and in a small graph arcs
// swerve round the vertices in their way. Arcs with a negative head are skipped.
// The result is nil for a graph too large to be worth it.
func Bends(g *digraph.Graph, l Layout) []float32 {
	if len(g.Head) > maxBentArcs {
		return nil
	}
	between := bundles(g)
	bends, spacing := make([]float32, len(g.Head)), Spacing(l.Pos)
	total := 0.0
	for a, v := range g.Head {
		if v >= 0 {
			total += float64(l.Run(g, a).Len())
		}
	}
	isTangle := total > maxSwerveLength*float64(spacing)
	shouldSwerve := len(between)*g.N <= maxSwerveWork && !isTangle && !l.Straight
	for pair, arcs := range between {
		length := max(l.Run(g, arcs[0]).Len(), tinyLength)
		gap := min(maxGap, minGap+min(gapPerSpacing*spacing, maxGapWidth)/length)
		if l.Straight {
			gap *= straightGapShare
		}
		width := gap * float32(len(arcs)-1) / 2
		middle := float32(0)
		if shouldSwerve {
			middle = swerve(l.Pos, pair, min(clearancePerSpacing*spacing, maxClearance)/length, width)
		}
		bendApart(g, bends, arcs, middle, gap)
	}
	return bends
}

// bundles returns the bundle of each pair of neighbours, which is the arcs between them in either direction.
func bundles(g *digraph.Graph) map[Edge][]int {
	between := map[Edge][]int{}
	for a, v := range g.Head {
		u := int32(a % g.N)
		if v >= 0 {
			pair := Edge{min(u, v), max(u, v)}
			between[pair] = append(between[pair], a)
		}
	}
	return between
}

// bendApart gives the arcs of a bundle bends that are gap apart, on both sides of middle. Seen from the end with the
// lower number, the arcs that leave it keep to the right.
func bendApart(g *digraph.Graph, bends []float32, arcs []int, middle, gap float32) {
	width := gap * float32(len(arcs)-1) / 2
	left, right := middle-width, middle+width
	for _, a := range arcs {
		if int32(a%g.N) <= g.Head[a] {
			bends[a] = right
			right -= gap
		} else {
			bends[a] = -left
			left += gap
		}
	}
}

// ParallelBends returns bends that only keep opposite and parallel arcs apart, and so suit any view of a solid.
func ParallelBends(g *digraph.Graph, gap float32) []float32 {
	if len(g.Head) > maxBentArcs {
		return nil
	}
	bends := make([]float32, len(g.Head))
	for _, arcs := range bundles(g) {
		bendApart(g, bends, arcs, 0, gap)
	}
	return bends
}

// CycleBends returns the bends for the factors drawn apart. The arcs of a short cycle bow outwards to make a ring.
func CycleBends(g *digraph.Graph) []float32 {
	bends := make([]float32, len(g.Head))
	for f := range g.D {
		for _, cycle := range FactorCycles(g, f) {
			for _, v := range cycle {
				if len(cycle) <= longestRound {
					bends[f*g.N+int(v)] = -min(swapBend, roundBend/float32(len(cycle)))
				}
			}
		}
	}
	return bends
}

// swerveSizes are the bends that swerve tries, slightest first. A positive one bows away from the middle of the layout.
var swerveSizes = []float32{0, 0.03, -0.03, 0.06, -0.06, 0.1, -0.1, 0.14, -0.14, 0.19, -0.19, 0.25}

// swerve returns the slightest bend with which a bundle of arcs keeps clear of other vertices. The bundle reaches width
// to each side of its middle. Distances are fractions of the arc's length.
func swerve(pos []Point, pair Edge, clearance, width float32) float32 {
	const (
		bendCost = 8    // for the square of the bend, against 1 for running through a vertex
		minGain  = 1e-4 // a later bend must be better by this much, so that rounding does not decide
	)
	from := pos[pair[0]]
	along := pos[pair[1]].Sub(from)
	along = along.Scale(1 / max(along.X*along.X+along.Y*along.Y, tinySquaredLength))
	across := along.Right()
	outward := float32(1)
	if from.X*across.X+from.Y*across.Y < 0 {
		outward = -1
	}
	best, least := float32(0), float32(-1)
	for _, size := range swerveSizes {
		bend := size * outward
		cost := bendCost * bend * bend
		for v, p := range pos {
			p = p.Sub(from)
			t := p.X*along.X + p.Y*along.Y
			if int32(v) == pair[0] || int32(v) == pair[1] || t <= 0 || t >= 1 {
				continue
			}
			bow := 4 * t * (1 - t) // the arc is a parabola, and this is the part of its full bend that it has at t
			off := p.X*across.X + p.Y*across.Y - bend*bow
			cost += min(1, max(0, 1-(max(off, -off)-width*bow)/clearance))
		}
		if least < 0 || cost < least-minGain {
			best, least = bend, cost
		}
	}
	return best
}
