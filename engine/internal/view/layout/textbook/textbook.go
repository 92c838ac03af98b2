// Package textbook draws the graphs of the families as their readers know them.
package textbook

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/view/layout"
)

// How far a drawing may be stretched to fill its box. See layout.Layout.
const (
	roundStretch   = 1.3 // a circle is still seen as one
	latticeStretch = 1.4
	freeStretch    = 1.8 // for a drawing with no shape to keep
)

// dodecahedron is the one generalized Petersen graph that is better known by its faces than by its spokes.
var dodecahedron = []int{10, 2}

// Draw returns the familiar drawing of a network, if it has one. The graph g is the network's, in any factors.
func Draw(n *family.Network, g *digraph.Graph) (l layout.Layout, ok bool) {
	switch n.Family {
	case "torus":
		l = torus(g, n.Params)
	case "hypercube":
		l = cube(n.Params[0])
	case "ccc":
		l = cubeOfCycles(n.Params[0])
	case "circulant", "complete", "paley":
		l = circle(g.N)
	case "petersen", "desargues":
		l = spokes(g.N / 2)
	case "gp":
		if !slices.Equal(n.Params, dodecahedron) {
			l = spokes(g.N / 2)
		}
	case "kneser":
		l = kneser(g)
	case "heawood":
		l = chorded(g, 5, -5)
	case "pappus":
		l = chorded(g, 5, 7, -7, 7, -7, -5)
	case "tutte-coxeter":
		l = chorded(g, -13, -9, 7, -7, 9, 13)
	case "coxeter":
		l = coxeter(g)
	case "star": // these hexagons were searched for, to keep the arcs between them clear of the vertices
		l = hexagons(n.Graph, 0.5, [...]hexagon{{0, 1}, {4, 1}, {15, 1}, {16, 1}})
	case "pancake":
		l = hexagons(n.Graph, 0, [...]hexagon{{6, 1}, {4, 1}, {21, 0}, {16, 0}})
	case "cp":
		l = cyclePrefix(n.Params[0], n.Params[1])
	}
	return l, len(l.Pos) > 0
}
