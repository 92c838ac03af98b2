package digraph_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/testgraph"
)

func TestFact1(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Regular(t, 40)
		h, origin := digraph.Factorize(g)
		if f, u, v, clash := h.Clash(); clash {
			t.Fatalf("factor %d takes %d and %d to one vertex", f, u, v)
		}
		for a, from := range origin {
			v := int32(a % g.N)
			sameArc := h.Head[a] == g.Head[from] && from%int32(g.N) == v
			if !sameArc || !slices.Equal(h.Neighbours(nil, v), g.Neighbours(nil, v)) {
				t.Fatalf("the arcs out of %d changed", v)
			}
		}
	})
}

func TestClashNamesTwoTails(t *testing.T) {
	g := &digraph.Graph{N: 3, D: 2, Head: []int32{1, 2, 0, 2, 0, 0}}
	if f, u, v, clash := g.Clash(); !clash || f != 1 || u != 1 || v != 2 {
		t.Errorf("got %d, %d, %d, %v", f, u, v, clash)
	}
}

func TestLightestPathsWithUnitWeightsAreShortest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Regular(t, 40)
		dist, _ := g.Distances(0)
		tree := digraph.NewLightest(g, nil)
		tree.Grow(0, []int64{1})
		for v := range int32(g.N) {
			word := tree.Word(nil, v)
			if g.Walk(0, word) != v || len(word) != int(dist[v]) || tree.Cost[v] != int64(dist[v]) {
				t.Fatalf("vertex %d: word %v, distance %d", v, word, dist[v])
			}
		}
	})
}
