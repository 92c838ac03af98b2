package bound

import (
	"math/bits"
	"slices"
)

// A fraction has a non-negative numerator and a positive denominator.
type fraction struct{ numerator, denominator int64 }

// less compares exactly, with products of 128 bits.
func (a fraction) less(b fraction) bool {
	leftHigh, leftLow := bits.Mul64(uint64(a.numerator), uint64(b.denominator))
	rightHigh, rightLow := bits.Mul64(uint64(b.numerator), uint64(a.denominator))
	return leftHigh < rightHigh || leftHigh == rightHigh && leftLow < rightLow
}

// ascend improves the weights step by step, for graphs with too many orbits of arcs to solve exactly. It makes arcs
// heavier when more than their share of the packets cross them, and lighter otherwise. Whenever the bound has stopped
// improving, it takes smaller steps.
func (p *prover) ascend() {
	const (
		one        = 1 << 12 // rates, excesses and drifts are fixed-point numbers, in which this stands for 1
		firstRate  = one / 2
		lastRate   = one / 256
		patience   = 6       // the number of rounds without a gain after which the rate is lowered
		fullWeight = 1 << 30 // the weights are kept more finely than they are tried
		minWeight  = 1 << 12
		shareScale = 16 // the fair share of an arc is counted in sixteenths of a packet
	)
	kinds := len(p.arcs.Reps)
	weight := slices.Repeat([]int64{fullWeight}, kinds)
	drift := make([]int64, kinds) // a running mean of each orbit's excess over its share
	rate, stalled := int64(firstRate), 0
	for rate > lastRate && !p.done() {
		before := p.best.ratio()
		c, crossings := p.try(scaled(weight, maxWeight))
		stalled++
		if before.less(p.best.ratio()) {
			stalled = 0
		} else if stalled == patience {
			rate = rate * 3 / 4
			stalled = 0
		}
		fairShare := max(1, c.Paid*shareScale/c.Earned)
		for kind, count := range crossings {
			excess := min(one, count*shareScale*one/(fairShare*int64(p.arcs.Size[kind]))-one)
			drift[kind] = (2*drift[kind] + excess) / 3
			weight[kind] = max(minWeight, weight[kind]+weight[kind]*drift[kind]/one*rate/one)
		}
		weight = scaled(weight, fullWeight)
	}
}
