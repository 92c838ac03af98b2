// Package solid places vertices in three dimensions, within the unit ball, and turns a good side of them to the eye.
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

// plus returns a + k·b.
func (a vector) plus(b vector, k float64) vector {
	return vector{a[0] + k*b[0], a[1] + k*b[1], a[2] + k*b[2]}
}
func (a vector) dot(b vector) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
func (a vector) length() float64      { return math.Sqrt(a.dot(a)) }

// Draw returns a solid, and reports whether it is a fair likeness, which means that its distances are much like the
// graph's.
func Draw(g *digraph.Graph, structure family.Structure) (l layout.Layout, fair bool) {
	const (
		maxFairDimension = 4 // a larger cube is drawn as copies side by side
		maxFairStress    = 0.035
		torusPitch       = 52 // in degrees, enough to look into the hole
	)
	adjacency := skeleton(g)
	if cube, ok := structure.(family.Cube); ok {
		points := lattice(slices.Repeat([]int{2}, cube.Dimension))
		return bestView(points, adjacency, uprightSide), cube.Dimension <= maxFairDimension
	}
	if product, ok := structure.(family.Product); ok && len(product.Sides) > 2 {
		return bestView(lattice(product.Sides), adjacency, uprightSide), false
	}
	onTorus := torus(adjacency)
	if onTorus != nil {
		return toLayout(onTorus, 0, torusPitch), true
	}
	points, stress := relaxed(g, adjacency)
	return bestView(points, adjacency, anySide), stress < maxFairStress
}

// skeleton returns the adjacency of g. For a huge graph it keeps only the first few factors, and a tree of shortest
// paths so that the graph stays connected.
func skeleton(g *digraph.Graph) layout.Adjacency {
	const maxArcs, keptFactors = 400_000, 6
	if len(g.Head) <= maxArcs || g.D <= keptFactors {
		return layout.NewAdjacency(g.N, layout.Edges(g))
	}
	parents := make([]int32, g.N)
	dist, _ := g.Distances(0)
	for a, v := range g.Head {
		if dist[a%g.N] == dist[v]-1 {
			parents[v] = int32(a % g.N)
		}
	}
	thinned := &digraph.Graph{N: g.N, D: keptFactors + 1, Head: append(parents, g.Head[:keptFactors*g.N]...)}
	return layout.NewAdjacency(g.N, layout.Edges(thinned))
}

// toLayout centres the points, fits them in the unit ball, and turns them by yaw and pitch, in degrees.
func toLayout(points []vector, yaw, pitch float64) layout.Layout {
	var centre vector
	for _, p := range points {
		centre = centre.plus(p, 1/float64(len(points)))
	}
	radius := tinyLength
	for _, p := range points {
		radius = max(radius, p.plus(centre, -1).length())
	}
	l := layout.Layout{Pos: make([]layout.Point, len(points)), Depth: make([]float32, len(points))}
	turn := layout.NewTurn(yaw, pitch)
	for v, p := range points {
		p = vector{}.plus(p.plus(centre, -1), 1/radius)
		l.Pos[v], l.Depth[v] = turn.Apply(layout.Point{X: float32(p[0]), Y: float32(p[1])}, float32(p[2]))
	}
	return l
}

// A sideChooser turns a point of the unit square into a side to look from, in degrees.
type sideChooser func(x, y float64) (yaw, pitch float64)

// anySide spreads the sides evenly over the sphere.
func anySide(x, y float64) (yaw, pitch float64) { return 360 * x, math.Asin(2*y-1) * 180 / math.Pi }

// uprightSide keeps to sides from which a box stands upright and shows three faces.
func uprightSide(x, y float64) (yaw, pitch float64) {
	const firstYaw, yawRange, firstPitch, pitchRange = -14, 24, 10, 18
	return firstYaw - yawRange*x, firstPitch + pitchRange*y
}

// bestView turns the points to the side from which they are least hidden by each other and by the edges of the graph.
func bestView(points []vector, adjacency layout.Adjacency, side sideChooser) layout.Layout {
	const (
		maxVertices          = 130 // a larger solid is seen from a fixed side
		fixedYaw, fixedPitch = -24, 18
		maxEdges             = 300 // further edges are not looked at
		maxViews             = 400
		effort               = 1_500_000      // counted in pairs of a vertex and an edge
		stepX, stepY         = 0.7549, 0.5698 // the multiples of this step fill the unit square evenly
		belowAnyClarity      = -9
	)
	if len(points) > maxVertices {
		return toLayout(points, fixedYaw, fixedPitch)
	}
	var edges []layout.Edge
	for u, neighbours := range adjacency {
		for _, v := range neighbours {
			if int32(u) < v && len(edges) < maxEdges {
				edges = append(edges, layout.Edge{int32(u), v})
			}
		}
	}
	var best layout.Layout
	bestClarity := float32(belowAnyClarity)
	for i := range min(maxViews, effort/(len(points)*len(edges))) {
		yaw, pitch := side(math.Mod(stepX*float64(i), 1), math.Mod(stepY*float64(i), 1))
		l := toLayout(points, yaw, pitch)
		c := clarity(l, edges)
		if c > bestClarity {
			best, bestClarity = l, c
		}
	}
	return best
}

// clarity says how easy a view is to read. It is higher when the vertices keep away from each other and from the
// edges. It is lower when the front has a hole in the middle, because a solid that is seen straight through a face
// looks like a ring.
func clarity(l layout.Layout, edges []layout.Edge) float32 {
	const (
		frontDepth = -0.15 // the front is the vertices that are nearer than this
		// These weights are relative to that of the spacing at the front.
		spacingWeight, clearanceWeight = 3, 2
		holeDivisor                    = 3
	)
	seen := make([]layout.Point, len(l.Pos))
	var front []layout.Point
	holeRadius := float32(1)
	for v := range seen {
		seen[v] = layout.Perspective(l.Pos[v], l.Depth[v])
		if l.Depth[v] > frontDepth {
			front = append(front, seen[v])
			holeRadius = min(holeRadius, seen[v].Len())
		}
	}
	spacing := spacingWeight*layout.Spacing(seen) + layout.Spacing(front)
	return spacing + clearanceWeight*layout.Clearance(edges, seen) - holeRadius/holeDivisor
}
