package paper

import (
	"fmt"
	"math"
	"math/big"
	"reflect"
	"slices"
	"testing"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/routing/schedule"
)

func build(t *testing.T, format string, args ...any) *family.Network {
	t.Helper()
	network, err := family.Build(fmt.Sprintf(format, args...), nil)
	if err != nil {
		t.Fatal(err)
	}
	return network
}

func same(t *testing.T, what string, formula, count int, at ...int) {
	t.Helper()
	if formula != count {
		t.Errorf("%s at %v: the formula gives %d, the graph %d", what, at, formula, count)
	}
}

func TestCPFormulasAgainstTheGraph(t *testing.T) {
	for d := 1; d <= 6; d++ {
		for diameter := 1; diameter <= d; diameter++ {
			t.Run(fmt.Sprintf("G(%d,%d)", d, diameter), func(t *testing.T) {
				network := build(t, "cp:%d,%d", d, diameter)
				g := network.Graph
				for _, root := range []int32{0, int32(g.N / 3), int32(g.N - 1)} {
					tree := NewTree(g, root)
					if !tree.Unique || !reflect.DeepEqual(tree.Words(), network.Words.Sorted()) {
						t.Fatalf("Theorem 5: the words are not the shortest paths from %d", root)
					}
				}
				checkLemmas(t, NewTree(g, 0), d, diameter)
				loads := network.Words.Loads(d)
				same(t, "μ", Ceil(Mu(d, diameter)), loads[d-1])
				same(t, "θ", Ceil(Theta(d, diameter)), g.Measure(true).Theta)
				same(t, "Theorem 16", schedule.Layered(network.Words, d).Time, slices.Max(loads))
				if diameter == 2 {
					same(t, "Theorem 4, F₁", 2*d-1, loads[0])
					same(t, "Theorem 4, time", 2*d+1, loads[d-1])
					same(t, "Theorem 4, θ", min(2*d+1, 3*d-2), g.Measure(true).Theta)
				}
			})
		}
	}
}

func checkLemmas(t *testing.T, tree *Tree, d, diameter int) {
	for level := 1; level <= diameter; level++ {
		same(t, "n_k", N(d, level), len(tree.Level(level)), level)
		for c := 1; c <= d; c++ {
			labelled := tree.Labelled(c, level)
			same(t, "Lemmas 6 and 11", V(d, c, level), len(labelled), c, level)
			for j := 1; j <= d && level < diameter; j++ {
				same(t, "Lemma 12", U(d, j, c, level), len(tree.Children(j, c, level)), j, c, level)
			}
			for k := level; k <= diameter && len(labelled) > 0; k++ {
				count := len(tree.Leaves(labelled[len(labelled)/2], k))
				same(t, "Lemma 10", T(d, k, c, level), count, k, c, level)
				if c == 1 {
					same(t, "Lemma 7", Falling(d-level, k-level), count, k, level)
				}
				if k == level {
					same(t, "Lemma 8", 1, count, k, c)
				} else {
					formula := c*T(d, k, c-1, level+1) + (d+1-level-c)*T(d, k, c, level+1)
					same(t, "Lemma 9", formula, count, k, c, level)
				}
			}
		}
		for k := level; k <= diameter; k++ {
			for j, before := 1, 0; j <= d; j++ {
				count := len(tree.Through(k, j, level))
				same(t, "Lemma 13", SFromT(d, k, j, level), count, k, j, level)
				same(t, "Theorem 14", S(d, k, j, level), count, k, j, level)
				same(t, "Lemma 15", max(before, count), count, k, j, level)
				before = count
			}
		}
	}
}

func TestImbalance(t *testing.T) {
	for d, want := range map[int]string{10: "2.18", 20: "2.74", 40: "3.36", 80: "4.01", 160: "4.68"} {
		got := new(big.Rat).Quo(Mu(d, d), Theta(d, d)).FloatString(2)
		if got != want {
			t.Errorf("μ/θ at d = %d is %s, want %s", d, got, want)
		}
	}
}

func TestMMSFormulasAgainstTheGraph(t *testing.T) {
	for q, order := range map[int]int{5: 1000, 9: 11664, 13: 52728} {
		network, p := build(t, "mms:%d", q), NewPresentation(q)
		g, loads := network.Graph, network.Words.Loads((3*q-1)/2)
		var kinds [4]int
		for i := range g.N {
			kinds[Kind(network.Words.Word(i), network.FixR)]++
		}
		want := [4]int{1 + g.D, (q - 1) / 2, q*q - q, q*q - q}
		if kinds != want {
			t.Errorf("q = %d: kinds of word %v, want %v", q, kinds, want)
		}
		same(t, "θ", ThetaH(q), g.Measure(false).Theta, q)
		same(t, "θ of diameter two", digraph.CeilDiv(2*(g.N-1), g.D)-1, g.Measure(true).Theta, q)
		same(t, "fix-r load", 2*q+3, loads[0], q)
		same(t, "cross-over load", 3*q-2, loads[g.D-1], q)
		for _, r := range p.Relations() {
			if !r.Holds {
				t.Errorf("q = %d: %s fails", q, r.Text)
			}
		}
		cosets, matched, err := p.Rebuild(g)
		if err != nil || !g.Preserves(p.X) || !g.Preserves(p.Eta) || !g.Preserves(p.F(1)) {
			t.Fatalf("q = %d: %v", q, err)
		}
		same(t, "|Γ|", 2*(q-1)*q*q*q, order, q)
		same(t, "|⟨g₁,h⟩|", order, p.Order(p.X, p.Eta), q)
		same(t, "|⟨Δ,H⟩|", order, int(cosets.Gamma.Order().Int64()), q)
		same(t, "|H|", q*(q-1), int(cosets.H.Order().Int64()), q)
		same(t, "|η|", 2*(q-1), p.Order(p.Eta), q)
		same(t, "arcs", len(g.Head), matched, q)
	}
}

func TestErrata(t *testing.T) {
	cp := build(t, "cp:3,3")
	first, second := PrintedMu(3, 3)
	if first == 26 || second.Cmp(ratio(26, 1)) == 0 || Ceil(Mu(3, 3)) != 26 {
		t.Errorf("the printed μ are %v and %v", first, second)
	}
	printed := new(big.Rat).Quo(Theta(3, 3), ratio(cp.Graph.N, 1))
	if Ceil(printed) == cp.Graph.Measure(true).Theta {
		t.Error("dividing by n is harmless")
	}
	if PrintedThetaH(5) != 14 || build(t, "mms:5").Graph.Measure(true).Theta != 13 {
		t.Error("⌈8q/3⌉ is right at q = 5")
	}
	for q := 9; q < 2000; q += 4 {
		exact, printed := ratio(4*(2*q*q-1)-(3*q-1), 3*q-1), ratio(24*q-1, 9)
		printed.Sub(printed, exact)
		if printed.Cmp(ratio(28, 9*(3*q-1))) != 0 {
			t.Errorf("q = %d: the last term of θ is −%v", q, printed)
		}
		same(t, "the two forms of θ", PrintedThetaH(q), ThetaH(q), q)
	}
	for _, q := range []int{5, 13} {
		p := NewPresentation(q)
		c := p.Conjugates()
		if c[0] == c[1] || c[0] != c[2] {
			t.Errorf("q = %d: h f₁ h⁻¹, f₁, f_z give %v", q, c)
		}
		for i, r := range p.Readings() {
			usual := i < 2
			if r.Statement != usual || r.Proof == usual {
				t.Errorf("q = %d: %+v", q, r)
			}
		}
		printed, right := p.CrossOvers(p.Y), p.CrossOvers(p.Alpha)
		if len(printed) == q || len(right) != q {
			t.Errorf("q = %d: y reaches %v, and α reaches %v", q, printed, right)
		}
		if p.PrintedAlpha()[0] == 0 {
			t.Errorf("q = %d: the α of the statement fixes (0,0,0) after all", q)
		}
	}
	p := NewPresentation(9)
	if p.Order(p.X) != 3 || p.Order(p.X, p.Y) != 27 {
		t.Errorf("at q = 9, x and y generate %d elements", p.Order(p.X, p.Y))
	}
	r := FailedRenaming(build(t, "cp:3,2"))
	if r == nil || r.Actual == r.Claimed || FailedRenaming(cp) != nil {
		t.Errorf("the renaming in the proof of Theorem 3: %+v", r)
	}
}

func TestTheClosedFormOfMu(t *testing.T) {
	for d := 1; d < 40; d++ {
		for diameter := 1; diameter <= d; diameter++ {
			if ClosedMu(d, diameter).Cmp(Mu(d, diameter)) != 0 {
				t.Errorf("G(%d,%d): the closed form and the double sum differ", d, diameter)
			}
			if d <= 6 {
				network := build(t, "cp:%d,%d", d, diameter)
				same(t, "μ", Ceil(ClosedMu(d, diameter)), network.Words.Loads(d)[d-1], d, diameter)
				fromOneVertex := network.Graph.Measure(true).Total / network.Graph.N
				same(t, "distances", DistanceSum(d, diameter), fromOneVertex, d, diameter)
			}
		}
	}
	for d, want := range map[int]float64{40: -0.326, 160: -0.392, 640: -0.414} {
		quotient, _ := new(big.Rat).Quo(ClosedMu(d, d), Theta(d, d)).Float64()
		got := quotient - math.Log(float64(d))
		if math.Abs(got-want) > 0.001 || math.Abs(quotient-Drift(d)) > 8/float64(d) {
			t.Errorf("d = %d: μ/θ − ln d is %.3f", d, got)
		}
	}
}
