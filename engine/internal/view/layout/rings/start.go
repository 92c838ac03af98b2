package rings

import (
	"cmp"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
)

// rimCycles returns some short cycles that the rotation carries round themselves, each as its path through one sector.
// In a planar graph, the faces about the axis are among them.
func (g *ringGraph) rimCycles(most int) (cycles [][]int32) {
	used := make([]bool, g.rings+1)
	for ring := 0; ring < g.rings && g.order > 1; ring++ {
		if used[ring] {
			continue
		}
		next := int32(ring*g.order + 1)
		_, toward := g.web.Search(next)
		var path []int32
		usable := true
		for v := next - 1; v != next; v = toward[v] {
			usable = usable && int(v) < g.rings*g.order && !slices.ContainsFunc(path, func(u int32) bool { return int(u)/g.order == int(v)/g.order })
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
	return cycles[:min(most, len(cycles))]
}

// tutteStart pins a hoop to the rim and puts every other vertex at the mean of its neighbours. If the hoop is a face
// of a 3-connected planar graph, nothing crosses (Tutte, 1963). The middle is crowded, so it is then magnified.
func (g *ringGraph) tutteStart(rim []int32) *drawing {
	d, pinned := g.newDrawing(), make([]bool, g.rings)
	for i, v := range rim {
		pinned[int(v)/g.order] = true
		d.put(int(v)/g.order, cmplx.Rect(1, 2*math.Pi*float64(i)/float64(len(rim)*g.order))/g.turn[int(v)%g.order])
	}
	for range 30 + 8*g.rings {
		for ring, fixed := range pinned {
			if !fixed {
				d.put(ring, d.neighbourMean(ring))
			}
		}
	}
	var best *drawing
	for _, power := range []float64{1, 0.8, 0.6, 0.4} {
		magnified := d.clone()
		for ring := range g.rings {
			r, angle := cmplx.Polar(d.first(ring))
			magnified.put(ring, cmplx.Rect(math.Pow(r, power), angle))
		}
		magnified.rescore()
		if best == nil || magnified.score.crossings == 0 && best.score.crossings > 0 ||
			magnified.rank() < best.rank() && (best.score.crossings > 0 || magnified.score.crossings == 0) {
			best = magnified
		}
	}
	return best
}

// smoothedStart smooths random places for some rounds, which tends to the lowest mode
// that turns with the rotation, and then gives each ring an equal share of the disc.
func (g *ringGraph) smoothedStart(rounds int, random *rand.Rand) *drawing {
	d := g.newDrawing()
	for ring := range g.rings {
		d.put(ring, complex(random.Float64()-0.5, random.Float64()-0.5))
	}
	byRadius := make([]int, g.rings)
	for range rounds {
		largest, mean := 1e-12, complex128(0)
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
	for ring := range byRadius {
		byRadius[ring] = ring
	}
	slices.SortStableFunc(byRadius, func(a, b int) int { return cmp.Compare(absSquared(d.first(a)), absSquared(d.first(b))) })
	for place, ring := range byRadius {
		d.put(ring, cmplx.Rect(math.Sqrt(float64(place+1)/float64(g.rings)), cmplx.Phase(d.first(ring))))
	}
	return d
}

// textbookStarts returns the best drawings of one or two rings on a grid of radii and phases, which holds
// those of the textbooks: one with all vertices on a circle, and one with a ring inside the other.
func (g *ringGraph) textbookStarts() (drawings []*drawing) {
	for _, radii := range [][]float64{{1}, {0.78, 0.55}}[:g.rings] {
		d := g.newDrawing()
		d.put(0, 1)
		best, least := d.clone(), math.Inf(1)
		for i := range 4 * g.order * len(radii) * (g.rings - 1) {
			d.put(i%2, 1)
			d.put(1-i%2, cmplx.Rect(radii[i/(4*g.order)], math.Pi*float64(i/2)/float64(g.order)))
			a, b := d.ringScore(0), d.ringScore(1)
			if a.crossings+b.crossings+a.strain+b.strain < least {
				best, least = d.clone(), a.crossings+b.crossings+a.strain+b.strain
			}
		}
		best.rescore()
		drawings = append(drawings, best)
	}
	return drawings
}
