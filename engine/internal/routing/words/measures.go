package words

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
)

// A Chain is the paper's four numbers θ ≤ mean ≤ max ≤ τ for a scheduled spanning list.
type Chain struct {
	Theta int // the bound from distances
	Mean  int // the mean load, rounded up
	Max   int // the largest load
	Time  int // τ, the schedule's last step
}

// NewChain measures a list with the given loads.
func NewChain(theta int, loads []int, time int) Chain {
	total := 0
	for _, load := range loads {
		total += load
	}
	return Chain{theta, digraph.CeilDiv(total, len(loads)), slices.Max(loads), time}
}

// Short reports whether the words are, up to rounding, as short as the distances allow.
func (c Chain) Short() bool { return c.Mean == c.Theta }

// Balanced reports whether no factor is used more than the mean, rounded up.
func (c Chain) Balanced() bool { return c.Max == c.Mean }

// Optimal reports whether the largest load is θ.
func (c Chain) Optimal() bool { return c.Max == c.Theta }

// Minimum reports whether the busiest factor never rests.
func (c Chain) Minimum() bool { return c.Time == c.Max }

// Exception returns a factor that forces one step beyond the largest load on a
// list of words of at most two letters (Fact 2): a busiest factor that is not a
// word itself, and either never comes first or never comes second.
func (l *List) Exception(d int) (factor int, ok bool) {
	if l.Longest() != 2 {
		return 0, false
	}
	loads := l.Loads(d)
	place := make([][2]int, d) // how often each factor comes first and second in a word of two letters
	for i := range l.Len() {
		w := l.Word(i)
		if len(w) == 2 {
			place[w[0]][0]++
			place[w[1]][1]++
		}
	}
	most := slices.Max(loads)
	factor = slices.IndexFunc(place, func(p [2]int) bool { return p[0] == most || p[1] == most })
	return factor, factor >= 0
}
