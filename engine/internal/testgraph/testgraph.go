// Package testgraph draws random graphs for property tests. The tests are seeded:
// a run is the same each time unless -rapid.seed says otherwise.
package testgraph

import (
	"flag"

	"pgregory.net/rapid"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
)

func init() {
	_ = flag.Set("rapid.seed", "1") // rapid defines both flags
	_ = flag.Set("rapid.nofailfile", "true")
}

// Perm draws a permutation of n points.
func Perm(t *rapid.T, n int) group.Perm { return rapid.Permutation(group.Identity(n)).Draw(t, "perm") }

// Regular draws a strongly connected regular digraph without loops. It may have
// parallel arcs, and its slots are shuffled so that they need not be factors.
func Regular(t *rapid.T, maxVertices int) *digraph.Graph {
	n, d := rapid.IntRange(2, maxVertices).Draw(t, "n"), rapid.IntRange(1, 4).Draw(t, "d")
	g := digraph.New(n, d)
	for f := range d {
		order, shift := Perm(t, n), 1
		if f > 0 {
			shift = rapid.IntRange(1, n-1).Draw(t, "shift")
		}
		for i, v := range order {
			g.Factor(f)[v] = order[(i+shift)%n]
		}
	}
	for v := range n {
		out := g.Neighbours(nil, int32(v))
		for f := range d {
			g.Factor(f)[v] = out[f]
		}
	}
	return g
}
