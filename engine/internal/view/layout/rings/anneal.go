package rings

import (
	"math"
	"math/rand/v2"
	"slices"

	"spanfact/engine/internal/work"
)

// sweepsWithin returns how many sweeps a budget pays for, from 1 to maxSweeps. A sweep visits every ring, and scores
// it scoresPerRing times.
func (g *ringGraph) sweepsWithin(budget work.Budget, scoresPerRing, maxSweeps int) int {
	sweepCost := 0
	for ring := range g.rings {
		sweepCost += scoresPerRing * g.scoringCost(ring)
	}
	return min(maxSweeps, max(1, int(budget)/sweepCost))
}

// anneal moves rings at random. It sometimes accepts a move that makes the drawing worse, but more rarely as the heat
// falls.
func (d *drawing) anneal(firstHeat float64, budget work.Budget, random *rand.Rand) {
	const (
		tries                     = 6 // for each ring in each sweep
		lastHeat                  = 0.03
		baseSweeps, sweepsPerRing = 10, 6
		// Strain has no upper bound. Beyond about this much only its logarithm counts, so that a ring can get past
		// an edge or another ring.
		strainCap = 8
	)
	cost := func(ring int) float64 {
		s := d.ringScore(ring)
		return s.crossings + min(s.strain, strainCap+math.Log1p(s.strain)+float64(len(d.edges))/float64(d.order))
	}
	sweeps := d.sweepsWithin(budget, tries+1, baseSweeps+sweepsPerRing*d.rings)
	for sweep := range sweeps {
		heat := firstHeat * math.Pow(lastHeat/firstHeat, float64(sweep+1)/float64(sweeps))
		for ring := range d.rings {
			here, costHere := d.first(ring), cost(ring)
			for range tries {
				d.put(ring, d.proposal(ring, here, random))
				costThere := cost(ring)
				tolerance := heat * random.ExpFloat64()
				if costThere < costHere+tolerance {
					here, costHere = d.first(ring), costThere
				}
			}
			d.put(ring, here)
		}
	}
	d.rescore()
}

// proposal returns a random new place for the first vertex of a ring, which is now at here.
func (d *drawing) proposal(ring int, here complex128, random *rand.Rand) complex128 {
	// How far each kind of move scatters. The first is a fraction of the disc's radius, and the others of the spacing.
	const (
		anywhere        = 0.6
		amongNeighbours = 0.4
		besideNeighbour = 0.8
		longStep        = 0.6
		shortStep       = 0.15
	)
	noise := complex(random.NormFloat64(), random.NormFloat64())
	kind := random.IntN(8)
	switch kind {
	case 0:
		return scale(noise, anywhere)
	case 1:
		return d.neighbourMean(ring) + scale(noise, amongNeighbours*d.spacing)
	case 2:
		neighbours := d.adjacency[ring*d.order]
		return d.at[neighbours[random.IntN(len(neighbours))]] + scale(noise, besideNeighbour*d.spacing)
	case 3, 4:
		return here + scale(noise, longStep*d.spacing)
	}
	return here + scale(noise, shortStep*d.spacing)
}

// settle eases the strain by ever smaller steps, and never adds a crossing. If holdRim is true, the outermost rings may
// turn, but they keep their radius.
func (d *drawing) settle(budget work.Budget, holdRim bool) {
	const (
		rimShare      = 0.85 // a ring is on the rim if its squared radius is at least this much of the largest
		firstStep     = 0.2  // as a fraction of the spacing
		scoresPerRing = 4
		maxSweeps     = 60

		outward, sideways = 1, 1i // directions, relative to the radius through a ring's first vertex
	)
	rim := rimShare * absSquared(d.outermost())
	outwardSteps := slices.Repeat([]float64{firstStep * d.spacing}, d.rings)
	sidewaysSteps := slices.Clone(outwardSteps)
	for range d.sweepsWithin(budget, scoresPerRing, maxSweeps) {
		for ring := range d.rings {
			present := d.ringScore(ring)
			if !holdRim || absSquared(d.first(ring)) < rim {
				present, outwardSteps[ring] = d.tryStep(ring, present, outward, outwardSteps[ring])
			}
			_, sidewaysSteps[ring] = d.tryStep(ring, present, sideways, sidewaysSteps[ring])
		}
	}
	d.rescore()
}

// tryStep moves a ring one step in a direction or against it, if either improves on its present score. It returns the
// ring's score after that, and the step to try next time, which is longer after a success and shorter after a failure.
func (d *drawing) tryStep(ring int, present score, direction complex128, step float64) (score, float64) {
	const (
		growth, shrinkage = 1.4, 0.4
		minStep           = 2e-4
		offCentre         = 1e-9 // gives a direction to a ring that is at the very centre
	)
	here := d.first(ring)
	direction *= scale(here+offCentre, 1/math.Sqrt(absSquared(here+offCentre)))
	for _, sign := range [...]float64{1, -1} {
		d.move(ring, here+scale(direction, sign*step))
		s := d.ringScore(ring)
		if s.improvesOn(present) {
			return s, sign * step * growth
		}
	}
	d.move(ring, here)
	return present, math.Copysign(max(math.Abs(step)*shrinkage, minStep), step)
}
