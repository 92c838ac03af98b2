package rings

import (
	"cmp"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
)

// rimCycles returns up to count short cycles that could be the rim of a drawing, because the rotation carries each to
// itself. A cycle is given by its path through one sector. In a planar graph, the faces round the axis of the rotation
// are among these cycles.
func (g *ringGraph) rimCycles(count int) (cycles [][]int32) {
	used := make([]bool, g.rings+1)
	for ring := 0; ring < g.rings && g.order > 1; ring++ {
		if used[ring] {
			continue
		}
		next := int32(ring*g.order + 1)
		_, toward := g.adjacency.Search(next)
		var path []int32
		usable := true // so far the path avoids the centre, and meets no ring twice
		for v := next - 1; v != next; v = toward[v] {
			isCentre := int(v) >= g.rings*g.order
			sameRing := func(u int32) bool { return int(u)/g.order == int(v)/g.order }
			usable = usable && !isCentre && !slices.ContainsFunc(path, sameRing)
			path = append(path, v)
		}
		if usable && len(path)*g.order > 2 {
			cycles = append(cycles, path)
			for _, v := range path {
				used[int(v)/g.order] = true
			}
		}
	}
	slices.SortStableFunc(cycles, func(a, b []int32) int { return len(a) - len(b) })
	return cycles[:min(count, len(cycles))]
}

// tutteStart pins a cycle to the rim, and puts every other vertex at the mean of its neighbours. If the cycle is a face
// of a 3-connected planar graph, then nothing crosses (Tutte, 1963). This crowds the middle, so it is then magnified.
func (g *ringGraph) tutteStart(rim []int32) *drawing {
	const baseRounds, roundsPerRing = 30, 8
	d, pinned := g.newDrawing(), make([]bool, g.rings)
	for i, v := range rim {
		ring, turns := int(v)/g.order, int(v)%g.order
		place := cmplx.Rect(1, 2*math.Pi*float64(i)/float64(len(rim)*g.order))
		d.put(ring, place/g.turn[turns])
		pinned[ring] = true
	}
	for range baseRounds + roundsPerRing*g.rings {
		for ring, fixed := range pinned {
			if !fixed {
				d.put(ring, d.neighbourMean(ring))
			}
		}
	}
	var best *drawing
	for _, power := range []float64{1, 0.8, 0.6, 0.4} { // each radius is raised to this power
		magnified := d.clone()
		for ring := range g.rings {
			r, angle := cmplx.Polar(d.first(ring))
			magnified.put(ring, cmplx.Rect(math.Pow(r, power), angle))
		}
		magnified.rescore()
		if best == nil || magnified.isBetterStart(best) {
			best = magnified
		}
	}
	return best
}

// isBetterStart prefers a drawing without crossings to any that has some, and otherwise goes by rank.
func (d *drawing) isBetterStart(other *drawing) bool {
	isPlanar, otherIsPlanar := d.score.crossings == 0, other.score.crossings == 0
	if isPlanar != otherIsPlanar {
		return isPlanar
	}
	return d.rank() < other.rank()
}

// smoothedStart begins with random places, and in each round moves every ring toward its neighbours. That tends to the
// lowest mode of the Laplacian that turns with the rotation. It then changes the radii so that each ring has an equal
// share of the disc.
func (g *ringGraph) smoothedStart(rounds int, random *rand.Rand) *drawing {
	d := g.newDrawing()
	for ring := range g.rings {
		d.put(ring, complex(random.Float64()-0.5, random.Float64()-0.5))
	}
	for range rounds {
		largest, mean := tinySquaredLength, complex128(0)
		for ring := range g.rings {
			d.put(ring, scale(d.first(ring)+d.neighbourMean(ring), 0.5))
			if g.order == 1 { // without a rotation, nothing else keeps the middle in place
				mean += scale(d.first(ring), 1/float64(g.rings))
			}
		}
		for ring := range g.rings {
			largest = max(largest, absSquared(d.first(ring)-mean))
		}
		for ring := range g.rings {
			d.put(ring, scale(d.first(ring)-mean, 1/math.Sqrt(largest)))
		}
	}
	byRadius := make([]int, g.rings)
	for ring := range byRadius {
		byRadius[ring] = ring
	}
	slices.SortStableFunc(byRadius, func(a, b int) int {
		return cmp.Compare(absSquared(d.first(a)), absSquared(d.first(b)))
	})
	for place, ring := range byRadius {
		d.put(ring, cmplx.Rect(math.Sqrt(float64(place+1)/float64(g.rings)), cmplx.Phase(d.first(ring))))
	}
	return d
}

// textbookStarts returns the drawings that a textbook would show, for a graph with one or two rings. The first has all
// vertices on a circle. With two rings there is a second, which has one ring inside the other.
func (g *ringGraph) textbookStarts() []*drawing {
	if g.rings == 1 {
		d := g.newDrawing()
		d.put(0, 1)
		d.rescore()
		return []*drawing{d}
	}
	innerRadii := []float64{0.78, 0.55}
	return []*drawing{g.bestTwoRings([]float64{1}), g.bestTwoRings(innerRadii)}
}

// bestTwoRings puts one of two rings on the rim, and tries the other at each of the radii, turned by each multiple of
// half a sector. It tries both rings on the rim, and returns the best of all these drawings.
func (g *ringGraph) bestTwoRings(radii []float64) *drawing {
	d := g.newDrawing()
	d.put(0, 1)
	best, least := d.clone(), math.Inf(1)
	halfSectors := 2 * g.order // in a full turn
	for i := range halfSectors * len(radii) {
		place := cmplx.Rect(radii[i/halfSectors], math.Pi*float64(i)/float64(g.order))
		for outer := range 2 {
			d.put(outer, 1)
			d.put(1-outer, place)
			a, b := d.ringScore(0), d.ringScore(1)
			cost := a.crossings + b.crossings + a.strain + b.strain
			if cost < least {
				best, least = d.clone(), cost
			}
		}
	}
	best.rescore()
	return best
}
