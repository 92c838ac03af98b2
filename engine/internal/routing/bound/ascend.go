package bound

import (
	"math/bits"
	"slices"
)

// A fraction has a non-negative numerator and a positive denominator.
type fraction struct{ numerator, denominator int64 }

func (a fraction) less(b fraction) bool {
	leftHigh, leftLow := bits.Mul64(uint64(a.numerator), uint64(b.denominator))
	rightHigh, rightLow := bits.Mul64(uint64(b.numerator), uint64(a.denominator))
	return leftHigh < rightHigh || leftHigh == rightHigh && leftLow < rightLow
}

// ascend is for many orbits. It makes arcs heavier when more than their share of the
// packets cross them, and lighter otherwise, in steps that shrink when they stop paying.
func (p *prover) ascend() {
	const one, patience = 1 << 12, 6
	kinds := len(p.arcs.Reps)
	weight, drift := slices.Repeat([]int64{1 << 30}, kinds), make([]int64, kinds)
	for rate, stalled := int64(one/2), 0; rate > one/256 && !p.done(); {
		before := p.best.ratio()
		c, crossings := p.try(scaled(weight, maxWeight))
		stalled++
		if before.less(p.best.ratio()) {
			stalled = 0
		} else if stalled == patience {
			rate, stalled = rate*3/4, 0
		}
		fair := max(1, c.Paid*16/c.Earned)
		for kind, count := range crossings {
			excess := min(one, count*16*one/(fair*int64(p.arcs.Size[kind]))-one)
			drift[kind] = (2*drift[kind] + excess) / 3
			weight[kind] = max(1<<12, weight[kind]+weight[kind]*drift[kind]/one*rate/one)
		}
		weight = scaled(weight, 1<<30)
	}
}
