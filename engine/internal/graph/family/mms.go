package family

import (
	"fmt"

	"spanfact/engine/internal/algebra/field"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/words"
)

var mmsKind = Kind{
	Name:    "mms",
	Title:   "MMS graph H(q)",
	Example: "mms:5",
	Syntax:  "mms:q",
	Doc:     "McKay–Miller–Širáň graph, q a prime power that is 1 mod 4",
	Method:  "Theorem 17",
	params:  []parameter{{name: "q", means: "field size"}},
	check:   checkMMS,
	build:   mms,
}

func checkMMS(p []int) error {
	q := max(p[0], 0)
	err := limit.Size(limit.Times(2*q, q), (3*q-1)/2, limit.Vertices)
	if err != nil || ValidQ(q) {
		return err
	}
	return fmt.Errorf("q must be a prime power that is 1 mod 4; %s", nearestQ(q))
}

// mms returns the McKay–Miller–Širáň graph H_q with the factors and words of
// Theorem 17. It has 2q² vertices, degree (3q−1)/2 and diameter 2. H_5 is the
// Hoffman–Singleton graph.
func mms(p []int) (*Network, error) {
	q := p[0]
	gf, err := field.New(q)
	if err != nil {
		return nil, err
	}
	h, fixR := Plane{gf}, (q-1)/2
	n := &Network{Title: "H" + words.Subscript(q), Transitive: true, FixR: fixR, Graph: digraph.New(2*q*q, fixR+q)}
	for f := range n.Graph.D {
		factor, name := h.crossOver(f-fixR), "cross-over, j = "
		value := f - fixR
		if f < fixR {
			factor, name, value = h.fixR(gf.Power(2*f)), "fix-r, x = ", gf.Power(2*f)
		}
		copy(n.Graph.Factor(f), h.tabulate(factor))
		n.Factors = append(n.Factors, name+gf.Name(value))
	}
	n.Words = h.words()
	n.Symmetries = [][]int32{h.G(1), h.H(), h.F(1)}
	n.Labels = labels(2*q*q, func(v int) string {
		return fmt.Sprintf("(%s,%s,%d)", gf.Name(v/q%q), gf.Name(v%q), v/(q*q))
	})
	n.Short = labels(2*q*q, func(v int) string { return gf.Name(v % q) })
	n.Structure = Sides{labels(2*q, func(ring int) string { return fmt.Sprintf("(%s,m,%d)", gf.Name(ring%q), ring/q) })}
	return n, nil
}

// ValidQ reports whether H_q exists.
func ValidQ(q int) bool { return q%4 == 1 && field.Prime(q) != 0 }

func nearestQ(q int) string {
	if q < 5 {
		return "the smallest is 5"
	}
	below, above := q, q
	for !ValidQ(below) {
		below--
	}
	for !ValidQ(above) {
		above++
	}
	return fmt.Sprintf("the nearest are %d and %d", below, above)
}

// A Plane is the vertex set of H_q. Vertex (i,m,r) has the number r·q² + i·q + m.
type Plane struct{ *field.Field }

type rule func(i, m, r int) (int, int, int)

func (h Plane) tabulate(to rule) []int32 {
	q := h.Q
	p := make([]int32, 2*q*q)
	for v := range p {
		i, m, r := to(v/q%q, v%q, v/(q*q))
		p[v] = int32((r*q+i)*q + m)
	}
	return p
}

// signed returns (−1)^r·a.
func (h Plane) signed(r, a int) int {
	if r == 1 {
		return h.Neg(a)
	}
	return a
}

func (h Plane) fixR(x int) rule {
	return func(i, m, r int) (int, int, int) { return i, h.Add(m, h.Mul(h.Power(r), x)), r }
}

func (h Plane) crossOver(j int) rule {
	return func(i, m, r int) (int, int, int) {
		next := h.Add(i, j)
		return next, h.Add(m, h.signed(r, h.Mul(i, next))), 1 - r
	}
}

// F returns the automorphism f_s of Theorem 18b.
func (h Plane) F(s int) []int32 {
	return h.tabulate(func(i, m, r int) (int, int, int) { return i, h.Add(m, s), r })
}

// G returns the automorphism g_t of Theorem 18b.
func (h Plane) G(t int) []int32 {
	return h.tabulate(func(i, m, r int) (int, int, int) {
		return h.Add(i, t), h.Add(h.Add(m, h.signed(1-r, h.Mul(i, t))), h.Mul(r, h.Mul(t, t))), r
	})
}

// H returns the automorphism h of Theorem 18b.
func (h Plane) H() []int32 {
	return h.tabulate(func(i, m, r int) (int, int, int) {
		return h.signed(r, h.Mul(h.Power(r), i)), h.Mul(h.Power(1), m), 1 - r
	})
}

func (h Plane) words() *words.List {
	q, fixR := h.Q, (h.Q-1)/2
	shift := 0 // w = z^(2·shift) is a square, and 1 + w is not
	for h.Square(h.Add(1, h.Power(2*shift))) {
		shift++
	}
	list := words.Of(nil)
	for a := range fixR + q {
		list.Add(nil, uint16(a))
		for b := range fixR + q {
			twoFixR, twoCross := a < fixR && b < fixR, a >= fixR && b >= fixR
			if twoFixR && b != (a+shift)%fixR || twoCross && b-fixR == h.Neg(a-fixR) {
				continue
			}
			list.Add(nil, uint16(a), uint16(b))
		}
	}
	return list.Sorted()
}
