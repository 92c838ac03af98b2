package symmetry

import (
	"math/rand/v2"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/work"
)

// A Free group is one in which only the identity fixes a vertex. Such a group has
// at most n elements, so it is kept as a list, the identity first.
type Free []group.Perm

// RandomFree grows a free subgroup of the group that gens generate, by trying
// powers of random elements until many in a row have failed.
func RandomFree(n int, gens [][]int32, random *rand.Rand, budget *work.Budget) Free {
	const (
		patience = 48 // the number of failures in a row that ends the search
		minSteps = 3  // the fewest generators by which one random element differs from the last
	)
	exponents := []int{1, 1, 1, 2, 2, 3, 4} // small ones are repeated, so that they are drawn more often
	free := Free{group.Identity(n)}
	var chosen []group.Perm // the generators of free
	element := group.Identity(n)
	for misses := 0; len(gens) > 0 && misses < patience && len(free) < n && !budget.Spent(); misses++ {
		for range minSteps + random.IntN(2*len(gens)) {
			element = element.Mul(gens[random.IntN(len(gens))])
			budget.Spend(n)
		}
		p := element.Pow(exponents[random.IntN(len(exponents))])
		larger := freeClosure(n, append(slices.Clip(chosen), p), budget)
		if len(larger) > len(free) {
			free = larger
			chosen = append(chosen, p)
			misses = 0
		}
	}
	return free
}

// freeClosure lists the group that gens generate, or returns nil if it is not free.
func freeClosure(n int, gens []group.Perm, budget *work.Budget) Free {
	all := Free{group.Identity(n)}
	// In a free group an element is known by where it takes vertex 0. So two elements that agree there must be equal.
	byImage := make([]group.Perm, n)
	byImage[0] = all[0]
	for i := 0; i < len(all); i++ {
		for _, s := range slices.Backward(gens) {
			budget.Spend(n)
			known := byImage[s[all[i][0]]]
			if known != nil {
				for x, y := range all[i] {
					if known[x] != s[y] {
						return nil
					}
				}
				continue
			}
			p := s.Mul(all[i])
			for x, y := range p {
				if int(y) == x {
					return nil
				}
			}
			all = append(all, p)
			byImage[p[0]] = p
		}
	}
	return all
}

// Factorize returns a random factorization of g that every element of the group
// keeps. It factors the quotient graph by matchings and lifts the result. If the
// group has n elements, that exhibits g as a Cayley graph.
func (k Free) Factorize(g *digraph.Graph, random *rand.Rand) *digraph.Graph {
	class := slices.Repeat([]int32{-1}, g.N) // each vertex's orbit, which is a vertex of the quotient
	var reps []int32                         // the first vertex of each orbit
	for v := range int32(g.N) {
		if class[v] < 0 {
			for _, p := range k {
				class[p[v]] = int32(len(reps))
			}
			reps = append(reps, v)
		}
	}
	m := len(reps)
	quotient := digraph.New(m, g.D)
	heads := make([]int32, m*g.D) // for each arc of the quotient, the head in g of the arc that it stands for
	for c, v := range reps {
		out := g.Neighbours(nil, v)
		for f, slot := range random.Perm(g.D) {
			heads[f*m+c] = out[slot]
			quotient.Head[f*m+c] = class[out[slot]]
		}
	}
	_, origin := digraph.Factorize(quotient)
	lifted := digraph.New(g.N, g.D)
	for a, from := range origin {
		for _, p := range k {
			lifted.Factor(a / m)[p[reps[a%m]]] = p[heads[from]]
		}
	}
	return lifted
}
