package rings

import (
	"math"
	"math/rand/v2"

	"spanfact/engine/internal/work"
)

// sweeps returns how often a budget lets each ring be scored so many times.
func (f *frame) sweeps(budget work.Budget, scores, most int) int {
	effort := 0
	for ring := range f.rings {
		effort += scores * f.effort(ring)
	}
	return min(most, max(1, int(budget)/effort))
}

// anneal moves rings at random, and accepts a loss more rarely as the heat falls.
func (w *wheel) anneal(heat float64, budget work.Budget, random *rand.Rand) {
	const tries, cold = 6, 0.03
	cost := func(ring int) float64 {
		s := w.around(ring)
		return s.crossings + min(s.strain, 8+math.Log1p(s.strain)+float64(len(w.edges))/float64(w.k))
	}
	sweeps := w.sweeps(budget, tries+1, 10+6*w.rings)
	for sweep := range sweeps {
		now := heat * math.Pow(cold/heat, float64(sweep+1)/float64(sweeps))
		for ring := range w.rings {
			here, present := w.first(ring), cost(ring)
			for range tries {
				w.put(ring, w.proposal(ring, here, random))
				there := cost(ring)
				if there < present+now*random.ExpFloat64() {
					here, present = w.first(ring), there
				}
			}
			w.put(ring, here)
		}
	}
	w.judge()
}

func (w *wheel) proposal(ring int, here complex128, random *rand.Rand) complex128 {
	noise := complex(random.NormFloat64(), random.NormFloat64())
	switch random.IntN(8) {
	case 0:
		return scale(noise, 0.6)
	case 1:
		return w.amid(ring) + scale(noise, 0.4*w.room)
	case 2:
		neighbours := w.web[ring*w.k]
		return w.at[neighbours[random.IntN(len(neighbours))]] + scale(noise, 0.8*w.room)
	case 3, 4:
		return here + scale(noise, 0.6*w.room)
	}
	return here + scale(noise, 0.15*w.room)
}

// settle eases the strain by ever smaller steps, and adds no crossing. It can hold the outermost rings to their radius.
func (w *wheel) settle(budget work.Budget, holdRim bool) {
	rim := 0.85 * norm(w.outermost())
	steps := make([]complex128, w.rings) // along the radius, and across it
	for ring := range steps {
		steps[ring] = complex(0.2*w.room, 0.2*w.room)
	}
	for range w.sweeps(budget, 4, 60) {
		for ring := range w.rings {
			present := w.around(ring)
			try := func(way complex128, step float64) float64 {
				here := w.first(ring)
				way *= scale(here+1e-9, 1/math.Sqrt(norm(here+1e-9)))
				for _, sign := range [...]float64{1, -1} {
					w.move(ring, here+scale(way, sign*step))
					s := w.around(ring)
					if s.crossings < present.crossings && s.strain < present.strain+1 || s.crossings == present.crossings && s.strain < present.strain {
						present = s
						return sign * step * 1.4
					}
				}
				w.move(ring, here)
				return math.Copysign(max(math.Abs(step)*0.4, 2e-4), step)
			}
			out := real(steps[ring])
			if !holdRim || norm(w.first(ring)) < rim {
				out = try(1, out)
			}
			steps[ring] = complex(out, try(1i, imag(steps[ring])))
		}
	}
	w.judge()
}
