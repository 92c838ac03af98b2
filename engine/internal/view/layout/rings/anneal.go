package rings

import (
	"math"
	"math/rand/v2"

	"spanfact/engine/internal/work"
)

// sweepsWithin returns how often a budget lets each ring be scored so many times.
func (g *ringGraph) sweepsWithin(budget work.Budget, scores, most int) int {
	effort := 0
	for ring := range g.rings {
		effort += scores * g.scoringCost(ring)
	}
	return min(most, max(1, int(budget)/effort))
}

// anneal moves rings at random, and accepts a loss more rarely as the heat falls.
func (d *drawing) anneal(heat float64, budget work.Budget, random *rand.Rand) {
	const tries, cold = 6, 0.03
	cost := func(ring int) float64 {
		s := d.ringScore(ring)
		return s.crossings + min(s.strain, 8+math.Log1p(s.strain)+float64(len(d.edges))/float64(d.order))
	}
	sweeps := d.sweepsWithin(budget, tries+1, 10+6*d.rings)
	for sweep := range sweeps {
		now := heat * math.Pow(cold/heat, float64(sweep+1)/float64(sweeps))
		for ring := range d.rings {
			here, present := d.first(ring), cost(ring)
			for range tries {
				d.put(ring, d.proposal(ring, here, random))
				there := cost(ring)
				if there < present+now*random.ExpFloat64() {
					here, present = d.first(ring), there
				}
			}
			d.put(ring, here)
		}
	}
	d.rescore()
}

func (d *drawing) proposal(ring int, here complex128, random *rand.Rand) complex128 {
	noise := complex(random.NormFloat64(), random.NormFloat64())
	switch random.IntN(8) {
	case 0:
		return scale(noise, 0.6)
	case 1:
		return d.neighbourMean(ring) + scale(noise, 0.4*d.spacing)
	case 2:
		neighbours := d.web[ring*d.order]
		return d.at[neighbours[random.IntN(len(neighbours))]] + scale(noise, 0.8*d.spacing)
	case 3, 4:
		return here + scale(noise, 0.6*d.spacing)
	}
	return here + scale(noise, 0.15*d.spacing)
}

// settle eases the strain by ever smaller steps, and adds no crossing. It can hold the outermost rings to their radius.
func (d *drawing) settle(budget work.Budget, holdRim bool) {
	rim := 0.85 * absSquared(d.outermost())
	steps := make([]complex128, d.rings) // along the radius, and across it
	for ring := range steps {
		steps[ring] = complex(0.2*d.spacing, 0.2*d.spacing)
	}
	for range d.sweepsWithin(budget, 4, 60) {
		for ring := range d.rings {
			present := d.ringScore(ring)
			try := func(way complex128, step float64) float64 {
				here := d.first(ring)
				way *= scale(here+1e-9, 1/math.Sqrt(absSquared(here+1e-9)))
				for _, sign := range [...]float64{1, -1} {
					d.move(ring, here+scale(way, sign*step))
					s := d.ringScore(ring)
					if s.crossings < present.crossings && s.strain < present.strain+1 || s.crossings == present.crossings && s.strain < present.strain {
						present = s
						return sign * step * 1.4
					}
				}
				d.move(ring, here)
				return math.Copysign(max(math.Abs(step)*0.4, 2e-4), step)
			}
			out := real(steps[ring])
			if !holdRim || absSquared(d.first(ring)) < rim {
				out = try(1, out)
			}
			steps[ring] = complex(out, try(1i, imag(steps[ring])))
		}
	}
	d.rescore()
}
