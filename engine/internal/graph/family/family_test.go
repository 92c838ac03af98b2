package family_test

import (
	"strings"
	"testing"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/work"
	"spanfact/engine/scene"
)

func TestTheClassicGraphsHaveTheirKnownInvariants(t *testing.T) {
	for spec, want := range map[string][4]int64{ // vertices, degree, diameter, automorphisms
		"heawood":       {14, 3, 3, 336},
		"pappus":        {18, 3, 4, 216},
		"dodecahedron":  {20, 3, 5, 120},
		"coxeter":       {28, 3, 4, 336},
		"tutte-coxeter": {30, 3, 4, 1440},
		"gp:8,3":        {16, 3, 4, 96},
		"gp:12,5":       {24, 3, 4, 144},
		"gp:7,2":        {14, 3, 3, 14},
		"kneser:5,2":    {10, 3, 2, 120},
		"kneser:7,3":    {35, 4, 3, 5040},
		"paley:13":      {13, 6, 2, 78},
		"paley:9":       {9, 4, 2, 72},
		"paley:7":       {7, 3, 2, 21},
		"complete:6":    {6, 5, 1, 720},
		"ccc:3":         {24, 3, 6, 48},
		"ccc:4":         {64, 3, 8, 128},
		"bubble:4":      {24, 3, 6, 48},
	} {
		network, err := family.Build(spec, nil)
		if err != nil {
			t.Fatal(err)
		}
		g, budget := network.Graph, work.Budget(1e8)
		gens, _ := symmetry.Automorphisms(g, &budget)
		var perms []group.Perm
		for _, p := range gens {
			perms = append(perms, p)
		}
		all, err := group.Generate(g.N, perms)
		if err != nil {
			t.Fatal(err)
		}
		got := [4]int64{int64(g.N), int64(g.D), int64(g.Measure(false).Diameter), all.Order().Int64()}
		if got != want {
			t.Errorf("%s: %v, want %v", spec, got, want)
		}
		transitive := len(symmetry.VertexOrbits(g.N, gens).Reps) == 1
		if transitive != network.Transitive {
			t.Errorf("%s: claims vertex-transitive %v", spec, network.Transitive)
		}
	}
}

func TestWrongParametersAreRefusedByName(t *testing.T) {
	for spec, want := range map[string]string{
		"gp:6,3":                "k < n/2",
		"gp:5000,2":             "limit is 2,000",
		"kneser:6,3":            "n > 2k",
		"kneser:2000000000,900": "over a trillion",
		"kneser:64,2":           "limit is 2,000",
		"paley:15":              "the next is 17",
		"paley:8":               "odd prime",
		"paley:-3":              "the next is 3",
		"complete:1":            "at least 2",
		"complete:1002":         "limit is 1,000",
		"ccc:2":                 "at least 3",
		"ccc:99":                "over a trillion",
		"bubble:9":              "limit is 65,536",
		"heawood:3":             "wrong number",
	} {
		if err := family.Check(spec); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", spec, err, want)
		}
	}
}

func TestEachExampleIsASceneByItself(t *testing.T) {
	for _, kind := range family.Kinds {
		sc, notices, err := scene.Parse(kind.Example)
		if err != nil || len(notices) > 0 || sc.Graph != kind.Example {
			t.Errorf("%s: read as %s, with %v, %v", kind.Example, sc.Graph, notices, err)
		}
	}
}

func TestEachFamilyIsDeclaredInFull(t *testing.T) {
	for _, kind := range family.Kinds {
		network, err := family.Build(kind.Example, nil)
		if err != nil {
			t.Fatal(err)
		}
		if network.Family != kind.Name || !strings.HasPrefix(kind.Syntax, kind.Name) || kind.Title == "" ||
			kind.Method == "" {
			t.Errorf("%s needs a title and a method, and an example and a syntax that begin with its name", kind.Name)
		}
		if len(network.Labels) != network.Graph.N || network.Title == "" {
			t.Errorf("%s needs a title, and a label for each vertex", kind.Example)
		}
		if kind.Method == "Theorem 2" && !network.Cayley || strings.Contains(kind.Method, "search") && network.Cayley {
			t.Errorf("%s: the Method is byTheorem2 just if the graph is passed through cayley", kind.Name)
		}
	}
}
