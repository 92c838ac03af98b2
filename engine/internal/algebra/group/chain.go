package group

import (
	"errors"
	"math/big"
	"slices"

	"spanfact/engine/internal/work"
)

// A Group is a stabiliser chain, built by the Schreier–Sims method. It answers
// questions of order and membership without listing its elements.
type Group struct {
	points   int
	levels   []*level
	budget   work.Budget
	maxOrder *big.Int // building stops once the order is known to be larger than this; nil means no cap
}

// A level is the subgroup that fixes the base points of all earlier levels.
type level struct {
	base     int32
	gens     []Perm
	orbit    []int32
	to, back []Perm // to[x] carries base to x, and back[x] is its inverse
}

// chainBudget is the number of operations that building one chain may take.
const chainBudget = 600_000_000

var (
	errBudgetSpent   = errors.New("the group is too large to analyse; use permutations of fewer points")
	errOrderTooLarge = errors.New("order above the cap")
)

// Generate returns the group that gens generate on the given number of points.
func Generate(points int, gens []Perm) (*Group, error) { return generate(points, gens, nil) }

func generate(points int, gens []Perm, maxOrder *big.Int) (*Group, error) {
	g := &Group{points: points, budget: chainBudget, maxOrder: maxOrder}
	for _, p := range gens {
		if err := g.add(0, p); err != nil {
			return nil, err
		}
	}
	return g, nil
}

// add enlarges level k, and those below it, until it holds p.
func (g *Group) add(k int, p Perm) error {
	p = g.sift(k, p)
	if p.FirstMoved() < 0 { // the level holds p already
		return nil
	}
	if k == len(g.levels) {
		l := &level{base: int32(p.FirstMoved()), to: make([]Perm, g.points), back: make([]Perm, g.points)}
		l.addToOrbit(Identity(g.points))
		g.levels = append(g.levels, l)
	}
	l := g.levels[k]
	l.gens = append(l.gens, p)
	known := len(l.orbit)
	for i := 0; i < len(l.orbit); i++ {
		for _, s := range l.gens {
			x := l.orbit[i]
			if l.to[s[x]] == nil {
				l.addToOrbit(s.Mul(l.to[x]))
			}
		}
	}
	if g.maxOrder != nil && g.Order().Cmp(g.maxOrder) > 0 {
		return errOrderTooLarge
	}
	// The Schreier generators of this level generate the next one. Those of an old point and an old generator were
	// added before, so an old point is paired with the new generator only.
	for i, x := range l.orbit {
		gens := l.gens
		if i < known {
			gens = gens[len(gens)-1:]
		}
		for _, s := range gens {
			g.budget.Spend(g.points * (len(g.levels) - k + 4)) // a pass over the points for each level, and four more
			if g.budget.Spent() {
				return errBudgetSpent
			}
			if err := g.add(k+1, l.back[s[x]].Mul(s.Mul(l.to[x]))); err != nil {
				return err
			}
		}
	}
	return nil
}

// addToOrbit records the point to which p carries the base.
func (l *level) addToOrbit(p Perm) {
	x := p[l.base]
	l.orbit = append(l.orbit, x)
	l.to[x], l.back[x] = p, p.Inverse()
}

// sift divides p by elements of levels k and below for as long as it can. What is left is the identity exactly if
// level k holds p.
func (g *Group) sift(k int, p Perm) Perm {
	p = slices.Clone(p)
	for _, l := range g.levels[k:] {
		back := l.back[p[l.base]]
		if back == nil {
			break
		}
		for i, x := range p {
			p[i] = back[x]
		}
	}
	return p
}

// Contains reports whether p is in the group.
func (g *Group) Contains(p Perm) bool { return g.sift(0, p).FirstMoved() < 0 }

// Order returns the number of elements.
func (g *Group) Order() *big.Int {
	order := big.NewInt(1)
	for _, l := range g.levels {
		order.Mul(order, big.NewInt(int64(len(l.orbit))))
	}
	return order
}

// Elements lists every element, with the identity first. It is meant for small groups.
func (g *Group) Elements() []Perm {
	all := []Perm{Identity(g.points)}
	for _, l := range slices.Backward(g.levels) {
		below := all
		for _, x := range l.orbit[1:] {
			for _, p := range below {
				all = append(all, l.to[x].Mul(p))
			}
		}
	}
	return all
}

// Least returns a standard element of the left coset pG. Every p in one coset gives the same element.
func (g *Group) Least(p Perm) Perm {
	for _, l := range g.levels {
		best := slices.MinFunc(l.orbit, func(x, y int32) int { return int(p[x] - p[y]) })
		if best != l.base {
			p = p.Mul(l.to[best])
		}
	}
	return p
}

// key identifies an element of the group by the images of the base points.
func (g *Group) key(p Perm) string {
	b := make([]byte, 0, 2*len(g.levels))
	for _, l := range g.levels {
		b = append(b, byte(p[l.base]), byte(p[l.base]>>8))
	}
	return string(b)
}
