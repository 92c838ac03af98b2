package digraph

// Distances returns the distance from v to each vertex, −1 where there is no
// path, and the vertices reached, nearest first.
func (g *Graph) Distances(v int32) (dist, order []int32) {
	dist = make([]int32, g.N)
	for i := range dist {
		dist[i] = -1
	}
	dist[v] = 0
	order = append(make([]int32, 0, g.N), v)
	for i := 0; i < len(order) && len(order) < g.N; i++ {
		u := order[i]
		for a := int(u); a < len(g.Head); a += g.N {
			w := g.Head[a]
			if dist[w] < 0 {
				dist[w] = dist[u] + 1
				order = append(order, w)
			}
		}
	}
	return dist, order
}

// A Metric sums up the distances of a strongly connected graph.
type Metric struct {
	Diameter int
	Total    int // the sum of the distances over all ordered pairs, which is the paper's Σ k·N_k
	Theta    int // θ = ⌈Total / arcs⌉, which no transpose can beat
}

// Measure returns the graph's Metric. One search is enough if it is vertex-transitive.
func (g *Graph) Measure(transitive bool) Metric {
	origins, copies := g.N, 1
	if transitive {
		origins, copies = 1, g.N
	}
	var m Metric
	for v := range origins {
		dist, _ := g.Distances(int32(v))
		for _, k := range dist {
			m.Total += copies * int(k)
			m.Diameter = max(m.Diameter, int(k))
		}
	}
	m.Theta = CeilDiv(m.Total, len(g.Head))
	return m
}

// CeilDiv returns ⌈a/b⌉ for a ≥ 0 and b > 0.
func CeilDiv(a, b int) int { return (a + b - 1) / b }
