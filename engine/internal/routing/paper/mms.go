package paper

import (
	"math/big"
	"slices"

	"spanfact/engine/internal/algebra/field"
	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
)

// ThetaH is the corrected θ of H_q: ⌈8q/3 − 1/9 − 28/(9(3q−1))⌉.
func ThetaH(q int) int {
	return Ceil(new(big.Rat).Sub(ratio(24*q-1, 9), ratio(28, 9*(3*q-1))))
}

// PrintedThetaH is the θ that Theorem 18a prints: ⌈8q/3⌉.
func PrintedThetaH(q int) int { return digraph.CeilDiv(8*q, 3) }

// Kind sorts the words of Theorem 17: 0 for fewer than two letters, 1 for two fix-r
// letters, 2 for two cross-overs, and 3 for one of each.
func Kind(word []uint16, fixR int) int {
	if len(word) < 2 {
		return 0
	}
	first, second := int(word[0]) < fixR, int(word[1]) < fixR
	switch {
	case first != second:
		return 3
	case first:
		return 1
	}
	return 2
}

// A Presentation holds the automorphisms of H_q that Theorem 18b names. As in the theorem,
// x is g_1, y is γ⁻¹, c is f_(−a) with a = 1 + z, and η is h.
type Presentation struct {
	family.Plane
	X, Y, C, Eta, Gamma, Alpha group.Perm
}

// NewPresentation returns the automorphisms for a valid q.
func NewPresentation(q int) *Presentation {
	gf, _ := field.New(q)
	p := &Presentation{Plane: family.Plane{Field: gf}}
	p.X = p.G(1)
	p.Eta = p.H()
	p.C = p.F(p.Neg(p.a()))
	p.Gamma = bracket(p.X, p.Eta)
	p.Y = p.Gamma.Inverse()
	p.Alpha = product(p.F(p.Add(1, p.Neg(p.Mul(p.a(), p.a())))), p.G(p.a()), p.Gamma)
	return p
}

func (p *Presentation) z() int { return p.Power(1) }
func (p *Presentation) a() int { return p.Add(1, p.z()) }

func product(perms ...group.Perm) group.Perm {
	result := perms[0]
	for _, p := range perms[1:] {
		result = result.Mul(p)
	}
	return result
}

func commutator(a, b group.Perm) group.Perm { return product(a.Inverse(), b.Inverse(), a, b) }

// bracket is a⁻¹bab⁻¹, which is what the paper means by γ = [g_1,h].
func bracket(a, b group.Perm) group.Perm { return product(a.Inverse(), b, a, b.Inverse()) }

// conjugate returns η g η⁻¹.
func (p *Presentation) conjugate(g group.Perm) group.Perm { return product(p.Eta, g, p.Eta.Inverse()) }

// A Relation is an equation between automorphisms, tested on every vertex.
type Relation struct {
	Text  string
	Holds bool
}

func equation(text string, a, b group.Perm) Relation { return Relation{text, a.Equal(b)} }

// Relations returns the relations of Theorem 18b in their correct form. Those with a
// field element for an exponent make sense for prime q only, and are left out otherwise.
func (p *Presentation) Relations() []Relation {
	fSum, gProduct, gConjugate, gPower := true, true, true, true
	half := p.Inv(2)
	for s := range p.Q {
		for t := range p.Q {
			fSum = fSum && product(p.F(s), p.F(t)).Equal(p.F(p.Add(s, t)))
			gProduct = gProduct && product(p.G(s), p.G(t)).Equal(product(p.F(p.Neg(p.Mul(s, t))), p.G(p.Add(s, t))))
		}
		gConjugate = gConjugate && p.conjugate(p.conjugate(p.G(s))).Equal(p.G(p.Neg(p.Mul(p.z(), s))))
		gPower = gPower && p.X.Pow(s).Equal(product(p.F(p.Neg(s*(s-1)/2%p.P)), p.G(s%p.P)))
	}
	relations := []Relation{
		{"fₛ fₜ = fₛ₊ₜ", fSum},
		{"gₛ gₜ = f₋ₛₜ gₛ₊ₜ", gProduct},
		{"h² gₜ h⁻² = g(−zt)", gConjugate},
		{"g₁ᵏ = f(−k(k−1)/2) gₖ", gPower},
		equation("h f₁ h⁻¹ = f(z)", p.conjugate(p.F(1)), p.F(p.z())),
		equation("x⁻¹ y⁻¹ x y = c", commutator(p.X, p.Y), p.C),
		equation("η x η⁻¹ = x y⁻¹", p.conjugate(p.X), product(p.X, p.Gamma)),
		{"h² and α fix (0,0,0)", p.Eta.Pow(2)[0] == 0 && p.Alpha[0] == 0},
		{"h^(q−1) negates i", p.negates(p.Eta.Pow(p.Q - 1))},
	}
	if p.P != p.Q {
		return relations
	}
	a, z := p.a(), p.z()
	conjugateOfY := product(p.X.Pow(a), p.Gamma, p.C.Pow(p.Mul(z, half)))
	alpha := product(p.F(p.Add(1, p.Neg(a*(a+1)/2%p.Q))), p.X.Pow(a), p.Gamma)
	return append(relations,
		equation("η c η⁻¹ = c^z", p.conjugate(p.C), p.C.Pow(z)),
		equation("η y η⁻¹ = xᵃ y⁻¹ c^(z/2)", p.conjugate(p.Y), conjugateOfY),
		equation("α = f(1−a(a+1)/2) xᵃ γ", p.Alpha, alpha),
	)
}

// PrintedAlpha is α as the statement of Theorem 18b gives it, for prime q: xᵃ y⁻¹ c c^(−az/2).
func (p *Presentation) PrintedAlpha() group.Perm {
	return product(p.X.Pow(p.a()), p.Gamma, p.C, p.C.Pow(-p.Mul(p.Mul(p.a(), p.z()), p.Inv(2))))
}

// Conjugates returns where (0,0,0) goes under h f_1 h⁻¹, f_1 and f_z.
func (p *Presentation) Conjugates() [3]int32 {
	return [3]int32{p.conjugate(p.F(1))[0], p.F(1)[0], p.F(p.z())[0]}
}

// negates reports whether an automorphism is (i,m,r) → (−i,m,r).
func (p *Presentation) negates(g group.Perm) bool {
	for v, image := range g {
		i := v / p.Q % p.Q
		if int(image) != v+(p.Neg(i)-i)*p.Q {
			return false
		}
	}
	return true
}

// A Reading is one meaning of the brackets [u,v], with whether two of the paper's equations hold under it.
type Reading struct {
	Text string
	// Statement is [x,y] = c, and Proof is h g_1 h⁻¹ = g_1 [g_1,h].
	Statement, Proof bool
}

// Readings tries the two usual commutators, and then the one that the paper's proof needs.
func (p *Presentation) Readings() []Reading {
	other := func(a, b group.Perm) group.Perm { return commutator(a.Inverse(), b.Inverse()) }
	read := func(text string, of func(a, b group.Perm) group.Perm) Reading {
		return Reading{
			Text:      text,
			Statement: of(p.X, p.Y).Equal(p.C),
			Proof:     p.conjugate(p.X).Equal(product(p.X, of(p.X, p.Eta))),
		}
	}
	return []Reading{read("u⁻¹v⁻¹uv", commutator), read("uvu⁻¹v⁻¹", other), read("u⁻¹vuv⁻¹", bracket)}
}

// Delta returns one automorphism for each neighbour of (0,0,0), for any q: the f_s with s a nonzero
// square, then h⁻¹, then the η^2k α η^−2k h⁻¹ for k from 0 to q−2.
func (p *Presentation) Delta() (delta []group.Perm) {
	for k := range (p.Q - 1) / 2 {
		delta = append(delta, p.F(p.Power(2*k)))
	}
	delta = append(delta, p.Eta.Inverse())
	for k := range p.Q - 1 {
		delta = append(delta, product(p.Eta.Pow(2*k), p.Alpha, p.Eta.Pow(-2*k-1)))
	}
	return delta
}

// CrossOvers returns the cross-over neighbours of (0,0,0) that the g^j h⁻¹ reach.
func (p *Presentation) CrossOvers(g group.Perm) (reached []int32) {
	for j := range p.Q {
		v := g.Pow(j)[p.Eta.Inverse()[0]]
		isCrossOver := int(v) >= p.Q*p.Q && int(v)%p.Q == 0
		if isCrossOver && !slices.Contains(reached, v) {
			reached = append(reached, v)
		}
	}
	return reached
}

// Order returns the order of the group that the automorphisms generate, or 0 if it is too large to analyse.
func (p *Presentation) Order(gens ...group.Perm) int {
	g, err := group.Generate(len(p.X), gens)
	if err != nil {
		return 0
	}
	return int(g.Order().Int64())
}

// Rebuild makes the coset graph of Γ = ⟨g_1, h⟩ and H = ⟨h², α⟩, and counts its arcs
// that gH → g(0,0,0) takes to arcs of the real graph.
func (p *Presentation) Rebuild(actual *digraph.Graph) (cosets *group.Cosets, matched int, err error) {
	cosets, err = group.CosetGraph(p.Delta(), []group.Perm{p.Eta.Pow(2), p.Alpha}, nil)
	if err != nil {
		return nil, 0, err
	}
	for a, head := range cosets.Graph.Head {
		from, to := cosets.Reps[a%cosets.Graph.N][0], cosets.Reps[head][0]
		if slices.Contains(actual.Neighbours(nil, from), to) {
			matched++
		}
	}
	return cosets, matched, nil
}
