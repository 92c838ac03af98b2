package layout

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
)

// An Edge is two vertices that some arc joins, the smaller first.
type Edge [2]int32

// Edges lists each pair of neighbours once, whichever way and however often arcs join them.
func Edges(g *digraph.Graph) []Edge {
	var edges []Edge
	for a, v := range g.Head {
		u := int32(a % g.N)
		if u != v {
			edges = append(edges, Edge{min(u, v), max(u, v)})
		}
	}
	slices.SortFunc(edges, func(a, b Edge) int { return slices.Compare(a[:], b[:]) })
	return slices.Compact(edges)
}

// An Adjacency lists the neighbours of each vertex, with directions forgotten.
type Adjacency [][]int32

// NewAdjacency returns the adjacency of some edges on n vertices.
func NewAdjacency(n int, edges []Edge) Adjacency {
	w := make(Adjacency, n)
	for _, e := range edges {
		w[e[0]] = append(w[e[0]], e[1])
		w[e[1]] = append(w[e[1]], e[0])
	}
	return w
}

// Search returns each vertex's distance from root, and its next vertex on a shortest way there.
func (w Adjacency) Search(root int32) (dist, toward []int32) {
	dist, toward = slices.Repeat([]int32{-1}, len(w)), make([]int32, len(w))
	dist[root] = 0
	queue := append(make([]int32, 0, len(w)), root)
	for i := 0; i < len(queue); i++ {
		for _, v := range w[queue[i]] {
			if dist[v] < 0 {
				dist[v] = dist[queue[i]] + 1
				toward[v] = queue[i]
				queue = append(queue, v)
			}
		}
	}
	return dist, toward
}

// Crossings counts the pairs of edges that cross when they are drawn straight.
func Crossings(edges []Edge, pos []Point) (count int) {
	separates := func(e, f Edge) bool { // whether the line through e has an end of f on each side
		side := func(v int32) float32 { return pos[e[1]].Sub(pos[e[0]]).Right().Dot(pos[v].Sub(pos[e[0]])) }
		return side(f[0])*side(f[1]) < 0
	}
	for i, e := range edges {
		for _, f := range edges[:i] {
			shareAnEnd := e[0] == f[0] || e[0] == f[1] || e[1] == f[0] || e[1] == f[1]
			if !shareAnEnd && separates(e, f) && separates(f, e) {
				count++
			}
		}
	}
	return count
}

// Clearance returns the least distance from a vertex to an edge that does not end at it.
func Clearance(edges []Edge, pos []Point) float32 {
	least := float32(2) // the diameter of the unit disc
	for _, e := range edges {
		from, along := pos[e[0]], pos[e[1]].Sub(pos[e[0]])
		for v, p := range pos {
			if int32(v) != e[0] && int32(v) != e[1] {
				t := min(1, max(0, p.Sub(from).Dot(along)/max(along.Dot(along), tinySquaredLength)))
				least = min(least, p.Sub(from.Add(along.Scale(t))).Len())
			}
		}
	}
	return least
}
