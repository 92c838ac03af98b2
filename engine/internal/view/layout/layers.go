package layout

import (
	"math"

	"spanfact/engine/internal/graph/digraph"
)

// columnStretch is how far a drawing in columns may be stretched. It has no shape to keep.
const columnStretch = 2.5

// Layers puts the vertices in columns by their distance from root. Within a column they keep the order of their
// parents. A layer with too many vertices for one column is spread over several.
func Layers(g *digraph.Graph, root int32) Layout {
	const (
		minRows     = 12
		rowsPerRoot = 1.25 // a column holds this many times √n vertices
		rowsPerGap  = 4    // the gap between two layers grows by one column for this many rows
	)
	dist, order := g.Distances(root)
	layers := make([][]int32, dist[order[len(order)-1]]+1)
	for _, v := range order {
		layers[dist[v]] = append(layers[dist[v]], v)
	}
	rows := max(minRows, int(rowsPerRoot*math.Sqrt(float64(g.N))))
	pos, x := make([]Point, g.N), float32(0)
	for _, layer := range layers {
		columns := digraph.CeilDiv(len(layer), rows)
		for i, v := range layer {
			pos[v] = Point{x + float32(i%columns), (float32(i)+0.5)/float32(len(layer)) - 0.5}
		}
		x += float32(columns + 1 + rows/rowsPerGap)
	}
	_, high := Bounds(pos)
	for v := range pos {
		pos[v].Y *= high.X / aspectRatio
	}
	return Layout{Pos: pos, Stretch: columnStretch}.Normalized()
}

// Tree draws a rooted tree from left to right, with the leaves evenly spaced.
// Vertex 0 is the root, and every parent comes before its children.
func Tree(parent []int32) Layout {
	const treeAspectRatio = 1.2
	leaves := make([]float32, len(parent)) // the number of leaves below each vertex
	for v := len(parent) - 1; v > 0; v-- {
		leaves[v] = max(leaves[v], 1)
		leaves[parent[v]] += leaves[v]
	}
	pos := make([]Point, len(parent))
	depth := make([]float32, len(parent))
	nextRow := make([]float32, len(parent)) // the first row that is still free for each vertex's children
	deepest := float32(1)
	pos[0].Y = 0.5
	for v := 1; v < len(parent); v++ {
		p := parent[v]
		depth[v] = depth[p] + 1
		deepest = max(deepest, depth[v])
		nextRow[v] = nextRow[p]
		nextRow[p] += leaves[v]
		pos[v] = Point{depth[v], (nextRow[v] + leaves[v]/2) / leaves[0]}
	}
	for v := range pos {
		pos[v].Y *= deepest / treeAspectRatio
	}
	return Layout{Pos: pos, Stretch: columnStretch}.Normalized()
}
