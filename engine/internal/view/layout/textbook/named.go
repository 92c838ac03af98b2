package textbook

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/layout"
)

// circle puts n vertices round a circle, from the top. A polygon that would be taller than it is wide, as a hexagon
// is, lies on its side instead.
func circle(n int) layout.Layout {
	l := layout.Circle(n)
	if n%4 == 2 {
		for v := range l.Pos {
			l.Pos[v] = layout.Polar(1, (float64(v)-0.5)/float64(n))
		}
	}
	return l
}

// spokes draws a generalized Petersen graph as two circles of k vertices.
func spokes(k int) layout.Layout {
	const innerRadius, radiusPerSpoke, maxInnerRadius = 0.44, 0.014, 0.75
	return layout.Concentric(k, min(maxInnerRadius, innerRadius+radiusPerSpoke*float32(k)))
}

// kneser draws the two Kneser graphs that have a drawing under another name: the complete graphs, and Petersen's.
func kneser(g *digraph.Graph) layout.Layout {
	const k = 5
	if g.D == g.N-1 {
		return circle(g.N)
	}
	if g.N != 2*k {
		return layout.Layout{}
	}
	var edges []layout.Edge
	for i := range int32(k) {
		edges = append(edges, layout.Edge{i, (i + 1) % k}, layout.Edge{i, k + i}, layout.Edge{k + i, k + (i+2)%k})
	}
	return trace(g, edges, spokes(k))
}

// chorded draws a cubic graph as a circle with chords. In LCF notation, the jumps say in turn how many places ahead
// each vertex's chord ends.
func chorded(g *digraph.Graph, jumps ...int32) layout.Layout {
	n, model := int32(g.N), layout.Circle(g.N)
	model.Stretch = roundStretch
	var edges []layout.Edge
	for v := range n {
		edges = append(edges, layout.Edge{v, (v + 1) % n}, layout.Edge{v, (v + n + jumps[int(v)%len(jumps)]) % n})
	}
	return trace(g, edges, model)
}

// coxeter draws Coxeter's graph as three heptagons, with the steps 1, 2 and 3, and seven hubs that join them.
func coxeter(g *digraph.Graph) layout.Layout {
	const outerTurn = 0.5 // the turns are from the hub, in sevenths of a circle
	const k, hubRadius, starRadius, starTurn = 7, 0.78, 0.48, 0.25
	model := layout.Layout{Stretch: roundStretch}
	var edges []layout.Edge
	for i := range int32(k) {
		hub := 4 * i
		at := func(radius float32, aside float64) layout.Point { return layout.Polar(radius, (float64(i)+aside)/k) }
		model.Pos = append(model.Pos, at(hubRadius, 0), at(1, outerTurn))
		model.Pos = append(model.Pos, at(starRadius, -starTurn), at(starRadius, starTurn))
		for step := int32(1); step <= 3; step++ {
			edges = append(edges, layout.Edge{hub, hub + step}, layout.Edge{hub + step, (i+step)%k*4 + step})
		}
	}
	return trace(g, edges, model)
}

// A hexagon is a cycle in which the first two factors alternate. It is given by the vertex and the factor with which
// it starts, clockwise from the top.
type hexagon struct{ vertex, factor int }

// hexagons draws the star graph or the pancake graph on four letters, as four copies of that on three. They stand
// clockwise from the top left, and each is turned by some sixths of a circle.
func hexagons(g *digraph.Graph, turn float64, all [4]hexagon) layout.Layout {
	const sides, right, below = 6, 1.75, 1.3
	if g.N != sides*len(all) {
		return layout.Layout{}
	}
	first, second := layout.Point{X: -right, Y: -below}, layout.Point{X: right, Y: -below}
	centres := [...]layout.Point{first, second, first.Scale(-1), second.Scale(-1)}
	l := layout.Layout{Pos: make([]layout.Point, g.N), Stretch: roundStretch, Straight: true}
	for k, h := range all {
		v := int32(h.vertex)
		for i := range sides {
			l.Pos[v] = centres[k].Add(layout.Polar(1, (float64(i)+turn)/sides))
			v = g.Factor((h.factor + i) % 2)[v]
		}
	}
	return l.Normalized()
}

// trace carries a drawing of a small graph with the given edges over to g, which is the same but for its numbering.
// It returns no drawing if the two are not the same.
func trace(g *digraph.Graph, edges []layout.Edge, model layout.Layout) layout.Layout {
	inModel, inGraph := layout.NewAdjacency(g.N, edges), layout.NewAdjacency(g.N, layout.Edges(g))
	_, order := g.Distances(0) // so that each vertex but the first has a neighbour before it
	image := slices.Repeat([]int32{-1}, g.N)
	var extend func(done int) bool
	extend = func(done int) bool {
		if done == g.N {
			return true
		}
		v := order[done]
		for w := range int32(g.N) {
			losesEdge := func(u int32) bool { return image[u] >= 0 && !slices.Contains(inModel[w], image[u]) }
			if slices.Contains(image, w) || slices.ContainsFunc(inGraph[v], losesEdge) {
				continue
			}
			image[v] = w
			if extend(done + 1) {
				return true
			}
			image[v] = -1
		}
		return false
	}
	if !extend(0) {
		return layout.Layout{}
	}
	places := slices.Clone(model.Pos)
	for v, w := range image {
		model.Pos[v] = places[w]
	}
	return model
}
