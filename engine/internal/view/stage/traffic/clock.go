package traffic

import (
	"math"

	"spanfact/engine/internal/view/frame"
)

// A Clock is a time, split into the step under way and how far that has got. A whole number is the end of its step.
type Clock struct {
	Step    int
	Elapsed float32 // the fraction of the step's time that has passed
	Through float32 // the fraction of their arcs that the packets have crossed, which starts and ends gently
}

// ClockAt splits a time. One outside the range from 0 to last is moved to the nearer end.
func ClockAt(t float64, last int) Clock {
	const almostOne = 0.99999
	t = frame.Clamp(t, 0, float64(last))
	c := Clock{Step: int(math.Ceil(t))}
	c.Elapsed = float32(t - float64(c.Step-1))
	c.Through = frame.Ease(c.Elapsed)
	if t < float64(c.Step) { // rounding must not end a step early
		c.Through = min(c.Through, almostOne)
	}
	return c
}

// A Phase is a step that is either under way or has ended. Within a phase, packets only slide along their arcs.
type Phase struct {
	Step  int
	Ended bool
}

// Phase returns the phase that the clock is in.
func (c Clock) Phase() Phase { return Phase{c.Step, c.Through == 1} }
