package search

import (
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/work"
)

// EachFactorization calls visit with every factorization of g, up to the order of the factors. It stops when visit
// returns false or the budget runs out, and reports whether it got through them all. The graph that visit is given
// is overwritten afterwards.
func EachFactorization(g *digraph.Graph, budget *work.Budget, visit func(*digraph.Graph) bool) bool {
	const (
		maxArcs  = 20_000 // this bounds the recursion, and a larger graph has too many factorizations anyway
		stepCost = 4
	)
	if len(g.Head) > maxArcs {
		return false
	}
	_, order := g.Distances(0)
	h := g.Clone()
	entered := make([]bool, len(h.Head)) // whether factor f enters v yet, at f·N + v
	// fill tries each remaining arc of the kth vertex in factor f, and goes on from there. It returns false to stop.
	var fill func(k, f int) bool
	fill = func(k, f int) bool {
		if f == h.D {
			k, f = k+1, 0
		}
		if k == h.N {
			return visit(h)
		}
		slot := f*h.N + int(order[k])
		// The first vertex keeps its arcs where they are, because moving them would only reorder the factors.
		for a := slot; a < len(h.Head) && (k > 0 || a == slot); a += h.N {
			mark := f*h.N + int(h.Head[a])
			if entered[mark] {
				continue
			}
			h.Head[a], h.Head[slot] = h.Head[slot], h.Head[a]
			entered[mark] = true
			budget.Spend(stepCost)
			if budget.Spent() {
				return false
			}
			goOn := fill(k, f+1)
			if !goOn {
				return false
			}
			h.Head[a], h.Head[slot] = h.Head[slot], h.Head[a]
			entered[mark] = false
		}
		return true
	}
	return fill(0, 0)
}
