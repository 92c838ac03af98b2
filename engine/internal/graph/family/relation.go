package family

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
)

// fromRelation returns a vertex-transitive graph of degree d, with an arc from u to v wherever joined says so.
func fromRelation(title string, names []string, d int, joined func(u, v int) bool) *Network {
	g := digraph.New(len(names), d)
	for u := range g.N {
		slot := 0
		for v := range g.N {
			if u != v && joined(u, v) {
				g.Factor(slot)[u] = int32(v)
				slot++
			}
		}
	}
	return &Network{Title: title, Graph: g, Transitive: true, Labels: names}
}

// incidence returns the bipartite graph that joins each point to the three lines through it. The points come first.
func incidence(title string, points, lines []string, on func(point, line int) bool) *Network {
	return fromRelation(title, slices.Concat(points, lines), 3, func(u, v int) bool {
		point, line := min(u, v), max(u, v)-len(points)
		return point < len(points) && line >= 0 && on(point, line)
	})
}

// subsets lists the sets of k numbers from 0 … n−1, in dictionary order.
func subsets(n, k int) [][]int {
	var all [][]int
	var extend func(prefix []int, from int)
	extend = func(prefix []int, from int) {
		if len(prefix) == k {
			all = append(all, slices.Clone(prefix))
			return
		}
		for x := from; x+k-len(prefix) <= n; x++ {
			extend(append(prefix, x), x+1)
		}
	}
	extend(nil, 0)
	return all
}

func disjoint(a, b []int) bool {
	return !slices.ContainsFunc(a, func(x int) bool { return slices.Contains(b, x) })
}

// joinDisjoint returns the graph of degree d that joins disjoint sets of numbers below n.
func joinDisjoint(title string, sets [][]int, n, d int) *Network {
	names := labels(len(sets), func(v int) string { return spell(sets[v], n, 1) })
	return fromRelation(title, names, d, func(u, v int) bool { return disjoint(sets[u], sets[v]) })
}
