package symmetry_test

import (
	"testing"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/work"
)

func TestOrdersOfKnownGroups(t *testing.T) {
	for graph, want := range map[string]int64{
		"petersen":      120,
		"desargues":     240,
		"hypercube:4":   384,
		"mms:5":         252_000,
		"cp:4,3":        120,
		"kautz:3,3":     24,
		"circulant:7:1": 7,
	} {
		network, err := family.Build(graph, nil)
		if err != nil {
			t.Fatal(err)
		}
		g, budget := network.Graph, work.Budget(1e9)
		found, _ := symmetry.Automorphisms(g, &budget)
		var gens []group.Perm
		for _, p := range found {
			gens = append(gens, p)
		}
		aut, _ := group.Generate(g.N, gens)
		if aut.Order().Int64() != want {
			t.Errorf("%s has %v automorphisms, want %d", graph, aut.Order(), want)
		}
		for _, p := range network.Symmetries {
			if !g.Preserves(p) {
				t.Errorf("%s: a listed symmetry is not an automorphism", graph)
			}
		}
		free := symmetry.RandomFree(g.N, found, work.Random(), &budget)
		factored := free.Factorize(g, work.Random())
		classes := symmetry.VertexOrbits(g.N, symmetry.Commuting(factored))
		if _, _, _, clash := factored.Clash(); clash || len(free) < 2 || classes.Size[0]%len(free) != 0 {
			t.Errorf("%s: a free group of order %d leaves classes of %d", graph, len(free), classes.Size[0])
		}
	}
}

func TestASpentBudgetStillFindsTwins(t *testing.T) {
	for graph, orbits := range map[string]int{"kautz:40,1": 1, "circulant:12:1,5,7,11": 6, "petersen": 10} {
		network, err := family.Build(graph, nil)
		if err != nil {
			t.Fatal(err)
		}
		budget := work.Budget(1)
		gens, deep := symmetry.Automorphisms(network.Graph, &budget)
		got := len(symmetry.VertexOrbits(network.Graph.N, gens).Reps)
		if deep || got != orbits {
			t.Errorf("%s: %d orbits, want %d", graph, got, orbits)
		}
	}
}
