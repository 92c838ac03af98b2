package solid

import (
	"math"
	"math/rand/v2"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/work"
)

// tinyLength keeps a division by a length safe.
const tinyLength = 1e-9

// relaxed starts from the three lowest modes of the Laplacian, and moves the points until their distances resemble the
// graph's. It also returns the stress that is left, which is the mean squared relative error of the distances. A graph
// that is too large for this keeps its modes, and gets an infinite stress.
//
// If more than three modes are equally low, an arbitrary three of them would look lopsided. Giving the factors unequal
// weights splits those modes into sets that the symmetries of the factors keep, so that is tried too.
func relaxed(g *digraph.Graph, adjacency layout.Adjacency) (best []vector, least float64) {
	const (
		maxVertices    = 800
		maxTries       = 5
		effort         = 40_000 // pairs of vertices and arcs, for all the extra tries together
		maxExtraWeight = 2

		// A symmetric start stays symmetric, and its points then lie on a sphere. That is worth some stress, so the
		// stress of a drawing that is not round is raised by a fraction.
		roughnessCost, maxRoughnessCost = 10, 0.5
		clearGain                       = 0.98 // a later try must bring the stress below this fraction of the best
	)
	random := work.Random()
	extraWeights := make([]float64, g.D)
	if g.N > maxVertices {
		return lowestModes(adjacency, g, extraWeights, random), math.Inf(1)
	}
	dist := make([][]int32, g.N)
	for v := range dist {
		dist[v], _ = adjacency.Search(int32(v))
	}
	for try := range min(maxTries, 1+effort/(g.N*g.N+len(g.Head))) {
		points := lowestModes(adjacency, g, extraWeights, random)
		stress := majorize(points, dist, random)
		stress *= 1 + min(maxRoughnessCost, roughnessCost*roughness(points))
		if try == 0 || stress < clearGain*least {
			best, least = points, stress
		}
		for f := range extraWeights {
			extraWeights[f] = maxExtraWeight * random.Float64()
		}
	}
	return best, least
}

// roughness is how far points about the origin are from lying on one sphere, as a fraction of its radius.
func roughness(points []vector) float64 {
	low, high := math.Inf(1), tinyLength
	for _, p := range points {
		low, high = min(low, p.length()), max(high, p.length())
	}
	return 1 - low/high
}

// lowestModes finds the three lowest modes of the Laplacian by subspace iteration, and returns them as the coordinates
// of the vertices. Each edge of the graph weighs 1, and each arc of factor f adds extra[f] to that.
func lowestModes(adjacency layout.Adjacency, g *digraph.Graph, extra []float64, random *rand.Rand) []vector {
	const (
		minRounds, maxRounds = 10, 400
		effort               = 5_000_000 // counted in neighbours looked at
		vertexCost           = 20        // what a round costs for each vertex, in the same unit
	)
	points, next := make([]vector, len(adjacency)), make([]vector, len(adjacency))
	// The iteration starts from the distances to three vertices that are far apart. Those are smooth already, whereas
	// on a long graph random numbers would need too many rounds.
	var far int32
	for axis := range 3 {
		dist, _ := adjacency.Search(far)
		for v, k := range dist {
			points[v][axis] = float64(k) + random.Float64()
			if points[v].length() > points[far].length() {
				far = int32(v)
			}
		}
	}
	size, degree := 0, 0.0
	for _, neighbours := range adjacency {
		size += len(neighbours)
		degree = max(degree, float64(len(neighbours)))
	}
	for _, weight := range extra {
		degree += 2 * weight
	}
	// Each round multiplies by 2·degree − L, whose highest modes are the lowest modes of the Laplacian L.
	for range min(maxRounds, minRounds+effort/(size+vertexCost*len(adjacency))) {
		for u, neighbours := range adjacency {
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

// orthonormalize treats each of the three coordinates as a function on the vertices. It gives them length 1, and makes
// them orthogonal to each other and to the constants.
func orthonormalize(points []vector) {
	const vanished = 1e-12 // a coordinate with a smaller squared length is only rounding errors
	for axis := range 3 {
		var mean, norm float64
		var overlap vector
		for _, p := range points {
			mean += p[axis] / float64(len(points))
			overlap = overlap.plus(p, p[axis])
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
			points[v][axis] /= math.Sqrt(norm) + tinyLength
			if norm < vanished { // a graph with fewer than four vertices does not have three modes
				points[v][axis] = 0
			}
		}
	}
}

// majorize lowers the stress, and returns what is left of it. It moves all points at once, because that keeps any
// symmetry that they start with.
func majorize(points []vector, dist [][]int32, random *rand.Rand) (stress float64) {
	const (
		minRounds, maxRounds = 8, 80
		effort               = 6_000_000 // counted in pairs of vertices
		jitter               = 1e-6      // parts twins, which have the same modes and so start in one place
		// In each round a point moves only part of the way to where the others want it, so that it does not overshoot.
		moved, kept = 0.7, 0.3
	)
	n := len(points)
	next := make([]vector, n)
	size := float64(slices.Max(dist[0])) * math.Sqrt(float64(n)) / 3 // brings the modes to the scale of the distances
	for v := range points {
		noise := vector{random.Float64(), random.Float64(), random.Float64()}
		points[v] = vector{}.plus(points[v].plus(noise, jitter), size)
	}
	for range min(maxRounds, minRounds+effort/(n*n)) {
		stress = 0
		var centre vector
		for u, p := range points {
			var sum vector
			total := 0.0
			for v, q := range points {
				wanted := float64(dist[u][v])
				if u != v {
					d, weight := p.plus(q, -1), 1/(wanted*wanted)
					now := d.length() + tinyLength
					sum = sum.plus(q.plus(d, wanted/now), weight)
					total += weight
					stress += weight * (now - wanted) * (now - wanted)
				}
			}
			next[u] = vector{}.plus(sum, moved/total).plus(p, kept)
			centre = centre.plus(next[u], 1/float64(n))
		}
		for v := range points {
			points[v] = next[v].plus(centre, -1)
		}
	}
	return stress / float64(n*(n-1))
}
