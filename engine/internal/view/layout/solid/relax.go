package solid

import (
	"math"
	"math/rand/v2"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/work"
)

// relaxed starts from the three lowest modes of the Laplacian, and moves the points until their distances resemble the
// graph's. It returns the mean squared relative error that is left. A graph too large for that keeps its modes.
//
// Where more than three modes are equally low, any three would be lopsided. Weighting the factors
// unequally parts them into sets that the symmetries of the factors keep, so that is tried too.
func relaxed(g *digraph.Graph, web layout.Web) (best []vector, least float64) {
	const mostRelaxed = 800
	random, weights := work.Random(), make([]float64, g.D)
	if g.N > mostRelaxed {
		return lowestModes(web, g, weights, random), math.Inf(1)
	}
	dist := make([][]int32, g.N)
	for v := range dist {
		dist[v], _ = web.Search(int32(v))
	}
	for try := range min(5, 1+40_000/(g.N*g.N+len(g.Head))) {
		points := lowestModes(web, g, weights, random)
		stress := majorize(points, dist, random)
		// A start that is symmetric stays so, and its points then lie on a sphere. That is worth some stress.
		stress *= 1 + min(0.5, 10*roughness(points))
		if try == 0 || stress < 0.98*least {
			best, least = points, stress
		}
		for f := range weights {
			weights[f] = 2 * random.Float64()
		}
	}
	return best, least
}

// roughness is how far points about the origin are from lying on one sphere, as a fraction of its radius.
func roughness(points []vector) float64 {
	low, high := math.Inf(1), 1e-9
	for _, p := range points {
		low, high = min(low, p.length()), max(high, p.length())
	}
	return 1 - low/high
}

// lowestModes finds the three lowest modes by subspace iteration. Each factor's arcs weigh so much more than the web's.
func lowestModes(web layout.Web, g *digraph.Graph, extra []float64, random *rand.Rand) []vector {
	points, next := make([]vector, len(web)), make([]vector, len(web))
	var far int32
	size, degree := 0, 0.0
	for axis := range 3 { // distances from far-apart vertices are smooth already, which a long graph needs
		dist, _ := web.Search(far)
		for v, k := range dist {
			points[v][axis] = float64(k) + random.Float64()
			if points[v].length() > points[far].length() {
				far = int32(v)
			}
		}
	}
	for _, neighbours := range web {
		size, degree = size+len(neighbours), max(degree, float64(len(neighbours)))
	}
	for _, weight := range extra {
		degree += 2 * weight
	}
	for range min(400, 10+20_000_000/(size+20*len(web))/4) {
		for u, neighbours := range web {
			next[u] = vector{}.plus(points[u], 2*degree-float64(len(neighbours)))
			for _, v := range neighbours {
				next[u] = next[u].plus(points[v], 1)
			}
		}
		for f, weight := range extra {
			for u := 0; weight > 0 && u < g.N; u++ {
				v := g.Factor(f)[u]
				pull := points[v].plus(points[u], -1)
				next[u], next[v] = next[u].plus(pull, weight), next[v].plus(pull, -weight)
			}
		}
		points, next = next, points
		orthonormalize(points)
	}
	return points
}

// orthonormalize makes the three coordinates, as functions of the vertex, orthogonal to each other and to the constants.
func orthonormalize(points []vector) {
	for axis := range 3 {
		var mean, norm float64
		var overlap vector
		for _, p := range points {
			mean, overlap = mean+p[axis]/float64(len(points)), overlap.plus(p, p[axis])
		}
		for v := range points {
			p := &points[v]
			p[axis] -= mean
			for earlier := range axis {
				p[axis] -= overlap[earlier] * p[earlier]
			}
			norm += p[axis] * p[axis]
		}
		for v := range points {
			points[v][axis] /= math.Sqrt(norm) + 1e-9
			if norm < 1e-12 { // fewer than four vertices leave no room for a mode
				points[v][axis] = 0
			}
		}
	}
}

// majorize lowers the stress by moving all points at once, which keeps any symmetry that they start with.
func majorize(points []vector, dist [][]int32, random *rand.Rand) (stress float64) {
	n := len(points)
	next := make([]vector, n)
	for v := range points { // twins have the same modes
		noise := vector{random.Float64(), random.Float64(), random.Float64()}
		points[v] = vector{}.plus(points[v].plus(noise, 1e-6), float64(slices.Max(dist[0]))*math.Sqrt(float64(n))/3)
	}
	for range min(80, 8+6_000_000/(n*n)) {
		stress = 0
		var centre vector
		for u, p := range points {
			var sum vector
			total := 0.0
			for v, q := range points {
				wanted := float64(dist[u][v])
				if u != v {
					d, weight := p.plus(q, -1), 1/(wanted*wanted)
					now := d.length() + 1e-9
					sum, total = sum.plus(q.plus(d, wanted/now), weight), total+weight
					stress += weight * (now - wanted) * (now - wanted)
				}
			}
			next[u] = vector{}.plus(sum, 0.7/total).plus(p, 0.3)
			centre = centre.plus(next[u], 1/float64(n))
		}
		for v := range points {
			points[v] = next[v].plus(centre, -1)
		}
	}
	return stress / float64(n*(n-1))
}
