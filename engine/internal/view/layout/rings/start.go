package rings

import (
	"cmp"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
)

// hoops returns some short cycles that the rotation carries round themselves, each as its path through one sector.
// In a planar graph, the faces about the axis are among them.
func (f *frame) hoops(most int) (hoops [][]int32) {
	used := make([]bool, f.rings+1)
	for ring := 0; ring < f.rings && f.k > 1; ring++ {
		if used[ring] {
			continue
		}
		next := int32(ring*f.k + 1)
		_, toward := f.web.Search(next)
		var path []int32
		simple := true
		for v := next - 1; v != next; v = toward[v] {
			simple = simple && int(v) < f.rings*f.k && !slices.ContainsFunc(path, func(u int32) bool { return int(u)/f.k == int(v)/f.k })
			path = append(path, v)
		}
		if simple && len(path)*f.k > 2 {
			hoops = append(hoops, path)
			for _, v := range path {
				used[int(v)/f.k] = true
			}
		}
	}
	slices.SortStableFunc(hoops, func(a, b []int32) int { return len(a) - len(b) })
	return hoops[:min(most, len(hoops))]
}

// stretched pins a hoop to the rim and puts every other vertex at the mean of its neighbours. If the hoop is a face
// of a 3-connected planar graph, nothing crosses (Tutte, 1963). The middle is crowded, so it is then magnified.
func (f *frame) stretched(hoop []int32) *wheel {
	w, pinned := f.newWheel(), make([]bool, f.rings)
	for i, v := range hoop {
		pinned[int(v)/f.k] = true
		w.put(int(v)/f.k, cmplx.Rect(1, 2*math.Pi*float64(i)/float64(len(hoop)*f.k))/f.turn[int(v)%f.k])
	}
	for range 30 + 8*f.rings {
		for ring, fixed := range pinned {
			if !fixed {
				w.put(ring, w.amid(ring))
			}
		}
	}
	var best *wheel
	for _, power := range []float64{1, 0.8, 0.6, 0.4} {
		lens := w.clone()
		for ring := range f.rings {
			r, angle := cmplx.Polar(w.first(ring))
			lens.put(ring, cmplx.Rect(math.Pow(r, power), angle))
		}
		lens.judge()
		if best == nil || lens.score.crossings == 0 && best.score.crossings > 0 ||
			lens.rank() < best.rank() && (best.score.crossings > 0 || lens.score.crossings == 0) {
			best = lens
		}
	}
	return best
}

// scattered smooths random places for some rounds, which tends to the lowest mode
// that turns with the rotation, and then gives each ring an equal share of the disc.
func (f *frame) scattered(rounds int, random *rand.Rand) *wheel {
	w := f.newWheel()
	for ring := range f.rings {
		w.put(ring, complex(random.Float64()-0.5, random.Float64()-0.5))
	}
	order := make([]int, f.rings)
	for range rounds {
		largest, mean := 1e-12, complex128(0)
		for ring := range f.rings {
			w.put(ring, scale(w.first(ring)+w.amid(ring), 0.5))
			if f.k == 1 { // without a rotation, nothing else keeps the middle in place
				mean += scale(w.first(ring), 1/float64(f.rings))
			}
		}
		for ring := range f.rings {
			largest = max(largest, norm(w.first(ring)-mean))
		}
		for ring := range f.rings {
			w.put(ring, scale(w.first(ring)-mean, 1/math.Sqrt(largest)))
		}
	}
	for ring := range order {
		order[ring] = ring
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(norm(w.first(a)), norm(w.first(b))) })
	for place, ring := range order {
		w.put(ring, cmplx.Rect(math.Sqrt(float64(place+1)/float64(f.rings)), cmplx.Phase(w.first(ring))))
	}
	return w
}

// simple returns the best drawings of one or two rings on a grid of radii and phases, which holds
// those of the textbooks: one with all vertices on a circle, and one with a ring inside the other.
func (f *frame) simple() (wheels []*wheel) {
	for _, radii := range [][]float64{{1}, {0.78, 0.55}}[:f.rings] {
		w := f.newWheel()
		w.put(0, 1)
		best, least := w.clone(), math.Inf(1)
		for i := range 4 * f.k * len(radii) * (f.rings - 1) {
			w.put(i%2, 1)
			w.put(1-i%2, cmplx.Rect(radii[i/(4*f.k)], math.Pi*float64(i/2)/float64(f.k)))
			a, b := w.around(0), w.around(1)
			if a.crossings+b.crossings+a.strain+b.strain < least {
				best, least = w.clone(), a.crossings+b.crossings+a.strain+b.strain
			}
		}
		best.judge()
		wheels = append(wheels, best)
	}
	return wheels
}
