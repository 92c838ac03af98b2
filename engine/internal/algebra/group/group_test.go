package group_test

import (
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/testgraph"
)

// elements is the naive twin of a stabiliser chain.
func elements(points int, gens []group.Perm) map[string]group.Perm {
	all := []group.Perm{group.Identity(points)}
	seen := map[string]group.Perm{"()": all[0]}
	for i := 0; i < len(all); i++ {
		for _, s := range gens {
			p := all[i].Mul(s)
			if seen[p.String()] == nil {
				seen[p.String()] = p
				all = append(all, p)
			}
		}
	}
	return seen
}

func somePerms(t *rapid.T, points, least int) []group.Perm {
	perms := make([]group.Perm, rapid.IntRange(least, 2).Draw(t, "count"))
	for i := range perms {
		perms[i] = testgraph.Perm(t, points)
	}
	return perms
}

func TestRandomGroupsAndTheirCosetGraphs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		points := rapid.IntRange(2, 6).Draw(t, "points")
		delta, h := somePerms(t, points, 1), somePerms(t, points, 0)
		gamma, sub := elements(points, slices.Concat(delta, h)), elements(points, h)
		c, err := group.CosetGraph(delta, h, nil)
		if broken, ok := errors.AsType[*group.ConditionError](err); ok {
			witness := broken.Witness.String()
			if gamma[witness] == nil || (broken.Condition == "i") != (sub[witness] != nil) {
				t.Fatalf("%v: wrong witness", err)
			}
			delta = broken.Repair
			if len(gamma) == len(sub) {
				return
			}
			c, err = group.CosetGraph(delta, h, nil)
		}
		if err != nil {
			t.Fatal(err)
		}
		if c.Gamma.Order().Int64() != int64(len(gamma)) || c.Graph.N*len(sub) != len(gamma) {
			t.Fatalf("|Γ| = %v with %d cosets; want %d and |H| = %d", c.Gamma.Order(), c.Graph.N, len(gamma), len(sub))
		}
		for name, g := range gamma { // the arcs do not depend on which element stands for a coset
			var heads []int32
			for _, d := range delta {
				heads = append(heads, c.Vertex(g.Mul(d)))
			}
			slices.Sort(heads)
			sameArcs := slices.Equal(heads, c.Graph.Neighbours(nil, c.Vertex(g)))
			if !sameArcs || c.H.Contains(g) != (sub[name] != nil) {
				t.Fatalf("%v leads to %v", g, heads)
			}
		}
		if !c.Graph.Preserves(c.Translation(delta[0])) {
			t.Fatal("left multiplication is not an automorphism")
		}
	})
}

func TestALargeSubgroupIsNeverListed(t *testing.T) {
	const n = 40
	swap := func(a, b int) group.Perm {
		p := group.Identity(n)
		p[a], p[b] = p[b], p[a]
		return p
	}
	var delta, h []group.Perm
	for k := 1; k < n; k++ {
		delta = append(delta, swap(0, k))
		h = append(h, swap(1, k))
	}
	c, err := group.CosetGraph(delta, h, nil)
	if err != nil || c.Graph.N != n || c.H.Order().Cmp(new(big.Int).MulRange(1, n-1)) != 0 {
		t.Fatalf("%v, %v", c, err)
	}
}

func TestParse(t *testing.T) {
	for _, text := range []string{
		"(1,2),(1,2,3)(4,5)",
		" (1 2) , (1 2 3) (4 5) ",
		"1.2,1.2.3-4.5",
		"Group([ (1,2), (1,2,3)(4,5) ])",
		"Group((1,2),(1,2,3)(4,5));",
		"Group([ (1,2),\r\n  ( 1, 2,\n 3)( 4,\\\n 5) ])",
		"Permutation Group with generators [(1,2), (1,2,3)(4,5)]",
		"['(1,2)', '(1,2,3)(4,5)']",
	} {
		if perms, err := group.Parse(text); err != nil || group.Format(perms) != "(1,2),(1,2,3)(4,5)" {
			t.Errorf("%q: %v, %v", text, perms, err)
		}
	}
	for text, want := range map[string]string{
		"(1,2":                     "not a cycle",
		"(1,a)":                    `"a"`,
		"(0,1)":                    "point 0",
		"(1,99999999999999999999)": "out of range",
		"(1,2)(2,3)":               "point 2 comes twice",
	} {
		if _, err := group.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"(1,2),()", "e,1.2-3.4", "Group([ (1,2,3) ])", "group(", "((", "İgroup("} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if perms, err := group.Parse(text); err == nil {
			if again, err := group.Parse(group.Link(perms)); err != nil || group.Format(again) != group.Format(perms) {
				t.Errorf("%v came back as %v, %v", perms, again, err)
			}
		}
	})
}
