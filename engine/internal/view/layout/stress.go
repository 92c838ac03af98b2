package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/work"
)

// A spring wants two vertices to be as far apart as they are in the graph.
type spring struct {
	u, v   int32
	length float32
}

// Stress draws any factored graph so that distances on the page resemble those in the graph, by the stochastic descent
// of Zheng, Pawar and Goodman (2018).
func Stress(g *digraph.Graph) Layout {
	const (
		// A small graph is drawn from several random starts, and the best drawing is kept.
		maxStarts       = 12
		springsInStarts = 50_000 // for all the extra starts together

		maxSeparated = 1000 // the most vertices for which close ones are pushed apart afterwards
		separation   = 1.25 // vertices are pushed apart to this distance, divided by √n
	)
	random := work.Random()
	springs := chooseSprings(g, random)
	var best []Point
	least := float32(math.MaxFloat32)
	for range min(maxStarts, 1+springsInStarts/len(springs)) {
		pos, stress := descend(g.N, springs, random)
		if stress < least {
			best, least = pos, stress
		}
	}
	l := normalize(best)
	if g.N <= maxSeparated {
		separate(l.Pos, separation/float32(math.Sqrt(float64(g.N))))
	}
	return l
}

// chooseSprings returns the springs in a random order. A small graph gets them between all pairs of vertices. A large
// one gets them along its arcs, and from a sample of its vertices, the pivots, to all others.
func chooseSprings(g *digraph.Graph, random *rand.Rand) []spring {
	const (
		// A graph with more arcs than this is measured by its first few factors only, if they connect it.
		manyArcs   = 100_000
		maxFactors = 8

		minPivots    = 8
		pivotSprings = 250_000 // for all pivots together
	)
	factors := min(g.D, maxFactors)
	undirected := withReverseArcs(g, factors)
	_, reached := undirected.Distances(0)
	if len(reached) < g.N || len(g.Head) <= manyArcs {
		undirected = withReverseArcs(g, g.D)
	}
	var springs []spring
	pivots := random.Perm(g.N)[:min(g.N, max(minPivots, pivotSprings/g.N))]
	for _, u := range pivots {
		dist, _ := undirected.Distances(int32(u))
		for v, k := range dist {
			if v != u {
				springs = append(springs, spring{int32(u), int32(v), float32(k)})
			}
		}
	}
	if len(pivots) < g.N {
		for a, v := range g.Head[:g.N*factors] {
			springs = append(springs, spring{int32(a % g.N), v, 1})
		}
	}
	random.Shuffle(len(springs), func(i, j int) { springs[i], springs[j] = springs[j], springs[i] })
	return springs
}

// withReverseArcs returns the graph of the first factors of g, with each arc in both directions.
func withReverseArcs(g *digraph.Graph, factors int) *digraph.Graph {
	arcs := g.N * factors
	return &digraph.Graph{N: g.N, D: 2 * factors, Head: slices.Concat(g.Head[:arcs], g.Reverse().Head[:arcs])}
}

// descend starts from random places and relaxes one spring at a time, by less in each round. It returns the places,
// and the stress that it met in the last round.
func descend(n int, springs []spring, random *rand.Rand) (pos []Point, stress float32) {
	const (
		rounds    = 30
		lastRate  = 0.02
		minLength = 1e-4
	)
	pos = make([]Point, n)
	for v := range pos {
		pos[v] = Point{random.Float32(), random.Float32()}
	}
	longest := float32(1)
	for _, s := range springs {
		longest = max(longest, s.length)
	}
	rate := longest * longest // so high that the first round relaxes every spring fully
	cooling := float32(math.Pow(lastRate/float64(rate), 1.0/rounds))
	for range rounds + 1 {
		stress = 0
		for _, s := range springs {
			d := pos[s.u].Sub(pos[s.v])
			now, weight := max(d.Len(), minLength), 1/(s.length*s.length)
			move := d.Scale(min(1, rate*weight) * (now - s.length) / (2 * now))
			pos[s.u], pos[s.v] = pos[s.u].Sub(move), pos[s.v].Add(move)
			stress += weight * (now - s.length) * (now - s.length)
		}
		rate *= cooling
	}
	return pos, stress
}

// separate pushes apart vertices that are closer than gap.
func separate(pos []Point, gap float32) {
	const (
		rounds = 20
		nudge  = 1e-4 // gives a direction to two vertices that are in the same place
	)
	for range rounds {
		for u := range pos {
			for v := range u {
				d := pos[u].Sub(pos[v])
				if d.X*d.X+d.Y*d.Y < gap*gap {
					d.X += nudge
					move := d.Scale((gap - d.Len()) / (2 * d.Len()))
					pos[u], pos[v] = pos[u].Add(move), pos[v].Sub(move)
				}
			}
		}
	}
}
