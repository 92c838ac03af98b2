package layout

import (
	"math"

	"spanfact/engine/internal/graph/digraph"
)

// Layers puts the vertices in columns by their distance from root. Within a
// column they keep the order of their parents, and a crowded column is folded.
func Layers(g *digraph.Graph, root int32) Layout {
	dist, order := g.Distances(root)
	layers := make([][]int32, dist[order[len(order)-1]]+1)
	for _, v := range order {
		layers[dist[v]] = append(layers[dist[v]], v)
	}
	rows := max(12, int(1.25*math.Sqrt(float64(g.N))))
	pos, x := make([]Point, g.N), float32(0)
	for _, layer := range layers {
		columns := digraph.CeilDiv(len(layer), rows)
		for i, v := range layer {
			pos[v] = Point{x + float32(i%columns), (float32(i)+0.5)/float32(len(layer)) - 0.5}
		}
		x += float32(columns + 1 + rows/4)
	}
	_, high := Bounds(pos)
	for v := range pos {
		pos[v].Y *= high.X / aspectRatio
	}
	return normalize(pos)
}

// Tree draws a rooted tree from left to right, with the leaves evenly spaced.
// Vertex 0 is the root, and every parent comes before its children.
func Tree(parent []int32) Layout {
	leaves, depth := make([]float32, len(parent)), make([]float32, len(parent))
	for v := len(parent) - 1; v > 0; v-- {
		leaves[v] = max(leaves[v], 1)
		leaves[parent[v]] += leaves[v]
	}
	pos, free, deepest := make([]Point, len(parent)), make([]float32, len(parent)), float32(1)
	pos[0].Y = 0.5
	for v := 1; v < len(parent); v++ {
		p := parent[v]
		depth[v], free[v] = depth[p]+1, free[p]
		free[p] += leaves[v]
		pos[v], deepest = Point{depth[v], (free[v] + leaves[v]/2) / leaves[0]}, max(deepest, depth[v])
	}
	for v := range pos {
		pos[v].Y *= deepest / 1.2
	}
	return normalize(pos)
}
