package group_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/algebra/group"
)

func TestNamedGroupsAreClosedAndHaveTheirInvolutions(t *testing.T) {
	for spec, want := range map[string][2]int{ // the order, and the number of involutions
		"cyclic:6":                      {6, 1},
		"dihedral:4":                    {8, 5},
		"dihedral:5":                    {10, 5},
		"quaternion":                    {8, 1},
		"alternating:5":                 {60, 15},
		"symmetric:2":                   {2, 1},
		"symmetric:4":                   {24, 9},
		"quaternion,cyclic:2":           {16, 3},
		"cyclic:2,cyclic:2,symmetric:3": {24, 15},
	} {
		table, err := group.Named(spec)
		if err != nil {
			t.Fatal(err)
		}
		involutions := -1 // the identity is counted below, but is not an involution
		for i, p := range table.Elements {
			if table.Index(p.Mul(p)) == 0 {
				involutions++
			}
			leadsOut := func(q group.Perm) bool { return table.Index(p.Mul(q)) < 0 }
			if slices.Index(table.Names, table.Names[i]) != i || slices.ContainsFunc(table.Elements, leadsOut) {
				t.Fatalf("%s: %s is named twice, or leads out of the group", spec, table.Names[i])
			}
		}
		got := [2]int{len(table.Elements), involutions}
		if got != want {
			t.Errorf("%s: %v, want %v", spec, got, want)
		}
	}
}

func TestNamesMultiplyAsTheyRead(t *testing.T) {
	for _, c := range [][4]string{ // a group, two elements, and their product
		{"quaternion", "i", "j", "k"},
		{"quaternion", "j", "i", "−k"},
		{"quaternion", "k", "k", "−1"},
		{"dihedral:5", "r²", "s", "r²s"},
		{"dihedral:5", "s", "r", "r⁴s"},
		{"symmetric:3", "(12)", "(23)", "(123)"},
		{"cyclic:3,cyclic:2", "a·b", "a·b", "a²·e"},
	} {
		table, _ := group.Named(c[0])
		element := func(name string) group.Perm { return table.Elements[slices.Index(table.Names, name)] }
		got := table.Names[table.Index(element(c[1]).Mul(element(c[2])))]
		if got != c[3] {
			t.Errorf("%v: got %s", c, got)
		}
	}
}

func TestWrongGroupsAreRefused(t *testing.T) {
	for spec, want := range map[string]string{
		"":                     "name up to",
		"monster":              "name up to",
		"dihedral:2":           "from 3 to 60",
		"cyclic":               "from 2 to",
		"symmetric:6,cyclic:2": "1440 elements",
	} {
		if _, err := group.Named(spec); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", spec, err)
		}
	}
}

func TestEveryChoiceIsACosetGraph(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, spec := range []string{"symmetric:4", "alternating:5", "dihedral:6,cyclic:3", "quaternion"} {
		table, _ := group.Named(spec)
		for range 40 {
			c := table.Choose(random.Perm(len(table.Elements))[:3], random.Perm(len(table.Elements))[:random.IntN(2)])
			if len(c.Delta) == 0 {
				continue
			}
			cosets, err := group.CosetGraph(table.Perms(c.Delta), table.Perms(c.H), nil)
			if err != nil || cosets.Graph.N != c.Vertices {
				t.Fatalf("%s, %+v: %v", spec, c, err)
			}
		}
	}
}
