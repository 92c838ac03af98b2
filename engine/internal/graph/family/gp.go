package family

import (
	"errors"
	"fmt"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
)

var gpKind = Kind{
	Name:    "gp",
	Title:   "Generalized Petersen",
	Example: "gp:8,3",
	Syntax:  "gp:n,k",
	Doc:     "Generalized Petersen graph GP(n,k)",
	Method:  bySearch,
	params:  []parameter{{name: "n", means: "ring"}, {name: "k", means: "skip"}},
	check:   checkGP,
	build:   gp,
}

func checkGP(p []int) error {
	if p[0] < 3 || p[1] < 1 || p[1] >= (p[0]+1)/2 {
		return errors.New("GP(n,k) needs n ≥ 3 and 1 ≤ k < n/2, as in gp:8,3")
	}
	return limit.Size(limit.Times(2, p[0]), 3, limit.DirectVertices)
}

// gp returns the generalized Petersen graph GP(n,k). It is vertex-transitive when k² = ±1 modulo n,
// and for GP(10,2) (Frucht, Graver and Watkins, 1971). GP(n,1) is a prism, and GP(8,3) is the Möbius–Kantor graph.
func gp(p []int) (*Network, error) {
	n, k := p[0], p[1]
	network := generalizedPetersen(fmt.Sprintf("Generalized Petersen graph GP(%d,%d)", n, k), n, k)
	network.Transitive = k*k%n == 1 || k*k%n == n-1 || n == 10 && k == 2
	return network, nil
}

// generalizedPetersen returns an outer k-cycle joined by spokes to an inner star
// polygon with the given step. Petersen's graph (5, 2) and Desargues's (10, 3) are
// vertex-transitive, and neither is a Cayley graph.
func generalizedPetersen(title string, k, step int) *Network {
	return &Network{
		Title: title,
		Graph: digraph.FromRule(2*k, 3, func(f, v int) int {
			if f == 2 {
				return (v + k) % (2 * k)
			}
			by := []int{1, step}[v/k] * (1 - 2*f)
			return v/k*k + (v+k+by)%k
		}),
		Transitive: true,
		Labels:     digraph.Numbers(2 * k),
		Structure:  Spokes{k},
	}
}
