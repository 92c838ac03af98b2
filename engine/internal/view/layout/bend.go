package layout

import "spanfact/engine/internal/graph/digraph"

// maxBentArcs is the number of arcs above which every arc gets the same slight bend.
const maxBentArcs = 8000

// Bends returns how far each arc bows to its right at its middle, as a fraction of
// its length. Opposite and parallel arcs bow apart, and in a small graph arcs
// swerve round the vertices in their way. Arcs with a negative head are skipped.
// The result is nil for a graph too large to be worth it.
func Bends(g *digraph.Graph, pos []Point) []float32 {
	if len(g.Head) > maxBentArcs {
		return nil
	}
	between := bundles(g)
	bends, spacing := make([]float32, len(g.Head)), Spacing(pos)
	// Where long arcs run in every direction, swerving only makes a tangle.
	total := 0.0
	for a, v := range g.Head {
		if v >= 0 {
			total += float64(pos[a%g.N].Sub(pos[v]).Len())
		}
	}
	crowded := total > 1000*float64(spacing)
	for pair, arcs := range between {
		length := max(pos[pair[0]].Sub(pos[pair[1]]).Len(), 1e-6)
		gap := min(0.24, 0.02+min(0.22*spacing, 0.07)/length)
		width := gap * float32(len(arcs)-1) / 2
		middle := float32(0)
		if len(between)*g.N <= 400_000 && !crowded {
			middle = swerve(pos, pair, min(0.4*spacing, 0.11)/length, width)
		}
		bendApart(g, bends, arcs, middle, gap)
	}
	return bends
}

// bundles returns the arcs between each pair of vertices.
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

// bendApart gives the arcs of a bundle lanes about its middle. Seen from the lower end, those that leave it keep to the right.
func bendApart(g *digraph.Graph, bends []float32, arcs []int, middle, gap float32) {
	width := gap * float32(len(arcs)-1) / 2
	left, right := middle-width, middle+width
	for _, a := range arcs {
		if int32(a%g.N) <= g.Head[a] {
			bends[a], right = right, right-gap
		} else {
			bends[a], left = -left, left+gap
		}
	}
}

// Lanes returns bends that only keep opposite and parallel arcs apart, and so suit any view of a solid.
func Lanes(g *digraph.Graph, gap float32) []float32 {
	if len(g.Head) > maxBentArcs {
		return nil
	}
	bends := make([]float32, len(g.Head))
	for _, arcs := range bundles(g) {
		bendApart(g, bends, arcs, 0, gap)
	}
	return bends
}

// CycleBends returns the bends for Factors: only the two arcs of a swap need any.
func CycleBends(g *digraph.Graph) []float32 {
	bends := make([]float32, len(g.Head))
	for a, v := range g.Head {
		if int(g.Head[a-a%g.N+int(v)]) == a%g.N {
			bends[a] = 0.2
		}
	}
	return bends
}

// swerve returns the slightest bend with which a bundle of arcs keeps clear of
// other vertices. Distances are fractions of the arc's length.
func swerve(pos []Point, pair Edge, clearance, width float32) float32 {
	from := pos[pair[0]]
	along := pos[pair[1]].Sub(from)
	along = along.Scale(1 / max(along.X*along.X+along.Y*along.Y, 1e-12))
	across := along.Right()
	outward := float32(1)
	if from.X*across.X+from.Y*across.Y < 0 {
		outward = -1
	}
	best, least := float32(0), float32(-1)
	for _, size := range []float32{0, 0.03, -0.03, 0.06, -0.06, 0.1, -0.1, 0.14, -0.14, 0.19, -0.19, 0.25} {
		bend := size * outward
		cost := 8 * bend * bend
		for v, p := range pos {
			p = p.Sub(from)
			t := p.X*along.X + p.Y*along.Y
			if int32(v) == pair[0] || int32(v) == pair[1] || t <= 0 || t >= 1 {
				continue
			}
			bow := 4 * t * (1 - t)
			off := p.X*across.X + p.Y*across.Y - bend*bow
			cost += min(1, max(0, 1-(max(off, -off)-width*bow)/clearance))
		}
		if least < 0 || cost < least-1e-4 {
			best, least = bend, cost
		}
	}
	return best
}
