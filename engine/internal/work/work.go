// Package work lets long computations report progress, stop when cancelled,
// and count their effort so that a result never depends on the clock.
package work

import (
	"context"
	"math/rand/v2"
)

// Progress is told what is being computed and what fraction of it is done.
type Progress func(activity string, done float64)

// A Meter connects a computation to its caller. A nil Meter never stops.
type Meter struct {
	ctx    context.Context
	report Progress
}

// NewMeter returns a Meter that stops with ctx. report may be nil.
func NewMeter(ctx context.Context, report Progress) *Meter {
	return &Meter{ctx, report}
}

// Tick reports progress and returns an error once the work is cancelled.
func (m *Meter) Tick(activity string, done, total int) error {
	if m == nil {
		return nil
	}
	if m.report != nil {
		m.report(activity, min(1, float64(done)/float64(max(total, 1))))
	}
	return m.ctx.Err()
}

// Named returns a Meter that reports every activity under one name.
func (m *Meter) Named(activity string) *Meter {
	if m == nil || m.report == nil {
		return m
	}
	return &Meter{m.ctx, func(_ string, done float64) { m.report(activity, done) }}
}

// A Budget is the number of elementary operations that a search has left.
type Budget int64

// Spend takes n operations and reports whether any remain.
func (b *Budget) Spend(n int) bool {
	*b -= Budget(n)
	return *b > 0
}

// Spent reports whether nothing is left.
func (b *Budget) Spent() bool { return *b <= 0 }

// Lend runs f with a budget of its own, of at most n of the remaining operations, and then charges b what f used.
func (b *Budget) Lend(n Budget, f func(*Budget)) {
	n = min(n, *b)
	left := n
	f(&left)
	*b -= n - left
}

// Random returns the same stream of numbers on every machine.
func Random() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }
