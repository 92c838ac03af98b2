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
	const patience = 48
	free := Free{group.Identity(n)}
	var chosen []group.Perm
	element := group.Identity(n)
	for misses := 0; len(gens) > 0 && misses < patience && len(free) < n && !budget.Spent(); misses++ {
		for range 3 + random.IntN(2*len(gens)) {
			element = element.Mul(gens[random.IntN(len(gens))])
			budget.Spend(n)
		}
		p := element.Pow([]int{1, 1, 1, 2, 2, 3, 4}[random.IntN(7)])
		larger := freeClosure(n, append(slices.Clip(chosen), p), budget)
		if len(larger) > len(free) {
			free, chosen, misses = larger, append(chosen, p), 0
		}
	}
	return free
}

// freeClosure lists the group that gens generate, or returns nil if it is not free.
func freeClosure(n int, gens []group.Perm, budget *work.Budget) Free {
	all, byImage := Free{group.Identity(n)}, make([]group.Perm, n)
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
			all, byImage[p[0]] = append(all, p), p
		}
	}
	return all
}

// Factorize returns a random factorization of g that every element of the group
// keeps. It factors the quotient graph by matchings and lifts the result. If the
// group has n elements, that exhibits g as a Cayley graph.
func (k Free) Factorize(g *digraph.Graph, random *rand.Rand) *digraph.Graph {
	class, reps := slices.Repeat([]int32{-1}, g.N), []int32{}
	for v := range int32(g.N) {
		if class[v] < 0 {
			for _, p := range k {
				class[p[v]] = int32(len(reps))
			}
			reps = append(reps, v)
		}
	}
	m := len(reps)
	quotient, heads := digraph.New(m, g.D), make([]int32, m*g.D)
	for c, v := range reps {
		out := g.Neighbours(nil, v)
		for f, slot := range random.Perm(g.D) {
			heads[f*m+c], quotient.Head[f*m+c] = out[slot], class[out[slot]]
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
