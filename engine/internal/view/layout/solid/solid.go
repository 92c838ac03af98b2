// Package solid places vertices in three dimensions, within the unit ball, facing the eye with a good side.
package solid

import (
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/view/layout"
)

// A vector's axes are right, down, and toward the eye.
type vector [3]float64

func (a vector) plus(b vector, k float64) vector {
	return vector{a[0] + k*b[0], a[1] + k*b[1], a[2] + k*b[2]}
}
func (a vector) dot(b vector) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
func (a vector) length() float64      { return math.Sqrt(a.dot(a)) }

// Draw returns a solid, and whether it is a fair likeness: one whose distances are much like the graph's.
func Draw(g *digraph.Graph, structure family.Structure) (l layout.Layout, fair bool) {
	web := skeleton(g)
	if cube, ok := structure.(family.Cube); ok {
		return bestView(lattice(slices.Repeat([]int{2}, cube.Dimension)), web, uprightSide), cube.Dimension <= 4
	}
	if product, ok := structure.(family.Product); ok && len(product.Sides) > 2 {
		return bestView(lattice(product.Sides), web, uprightSide), false
	}
	if points := torus(web); points != nil {
		return toLayout(points, 0, 52), true
	}
	points, stress := relaxed(g, web)
	return bestView(points, web, anySide), stress < 0.035
}

// skeleton returns the web of g. For a huge graph it is that of a tree of shortest paths and the first few factors.
func skeleton(g *digraph.Graph) layout.Web {
	const mostArcs, kept = 400_000, 6
	if len(g.Head) <= mostArcs || g.D <= kept {
		return layout.NewWeb(g.N, layout.Edges(g))
	}
	parents := make([]int32, g.N)
	dist, _ := g.Distances(0)
	for a, v := range g.Head {
		if dist[a%g.N] == dist[v]-1 {
			parents[v] = int32(a % g.N)
		}
	}
	return layout.NewWeb(g.N, layout.Edges(&digraph.Graph{N: g.N, D: kept + 1, Head: append(parents, g.Head[:kept*g.N]...)}))
}

// toLayout centres the points, fits them in the unit ball, and turns them by some degrees.
func toLayout(points []vector, yaw, pitch float64) layout.Layout {
	var centre vector
	for _, p := range points {
		centre = centre.plus(p, 1/float64(len(points)))
	}
	radius := 1e-9
	for _, p := range points {
		radius = max(radius, p.plus(centre, -1).length())
	}
	l, turn := layout.Layout{Pos: make([]layout.Point, len(points)), Depth: make([]float32, len(points))}, layout.NewTurn(yaw, pitch)
	for v, p := range points {
		p = vector{}.plus(p.plus(centre, -1), 1/radius)
		l.Pos[v], l.Depth[v] = turn.Apply(layout.Point{X: float32(p[0]), Y: float32(p[1])}, float32(p[2]))
	}
	return l
}

// These take a point of the unit square to a side to look from: any, or one from which a box stands upright.
func anySide(x, y float64) (yaw, pitch float64)     { return 360 * x, math.Asin(2*y-1) * 180 / math.Pi }
func uprightSide(x, y float64) (yaw, pitch float64) { return -14 - 24*x, 10 + 18*y }

// bestView flattens the points from the side on which they hide each other, and the edges of a web, least.
func bestView(points []vector, web layout.Web, side func(x, y float64) (yaw, pitch float64)) layout.Layout {
	const mostVertices = 130
	if len(points) > mostVertices {
		return toLayout(points, -24, 18)
	}
	var edges []layout.Edge
	for u, neighbours := range web {
		for _, v := range neighbours {
			if int32(u) < v && len(edges) < 300 {
				edges = append(edges, layout.Edge{int32(u), v})
			}
		}
	}
	var best layout.Layout
	bestClarity := float32(-9)
	for i := range min(400, 1_500_000/(len(points)*len(edges))) {
		yaw, pitch := side(math.Mod(0.7549*float64(i), 1), math.Mod(0.5698*float64(i), 1)) // which fills the square evenly
		l := toLayout(points, yaw, pitch)
		seen := make([]layout.Point, len(points))
		var front []layout.Point
		holeRadius := float32(1) // a solid seen straight through a face looks like a ring
		for v := range seen {
			seen[v] = layout.Perspective(l.Pos[v], l.Depth[v])
			if l.Depth[v] > -0.15 {
				front, holeRadius = append(front, seen[v]), min(holeRadius, seen[v].Len())
			}
		}
		clarity := 3*layout.Spacing(seen) + layout.Spacing(front) + 2*layout.Clearance(edges, seen) - holeRadius/3
		if clarity > bestClarity {
			best, bestClarity = l, clarity
		}
	}
	return best
}
