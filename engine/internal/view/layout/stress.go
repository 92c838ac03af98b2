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

// Stress draws any factored graph so that distances on the page resemble those in
// the graph, by the stochastic descent of Zheng, Pawar and Goodman (2018). A
// large graph gets springs along its arcs and to a sample of its vertices only.
func Stress(g *digraph.Graph) Layout {
	both := &digraph.Graph{N: g.N, D: min(g.D, 8) * 2}
	both.Head = slices.Concat(g.Head[:g.N*both.D/2], g.Reverse().Head[:g.N*both.D/2])
	_, reached := both.Distances(0)
	if len(reached) < g.N || len(g.Head) <= 100_000 {
		both = &digraph.Graph{N: g.N, D: 2 * g.D, Head: slices.Concat(g.Head, g.Reverse().Head)}
	}
	random := work.Random()
	var springs []spring
	pivots := random.Perm(g.N)[:min(g.N, max(8, 250_000/g.N))]
	for _, u := range pivots {
		dist, _ := both.Distances(int32(u))
		for v, k := range dist {
			if v != u {
				springs = append(springs, spring{int32(u), int32(v), float32(k)})
			}
		}
	}
	if len(pivots) < g.N {
		for a, v := range g.Head[:g.N*min(g.D, 8)] {
			springs = append(springs, spring{int32(a % g.N), v, 1})
		}
	}
	random.Shuffle(len(springs), func(i, j int) { springs[i], springs[j] = springs[j], springs[i] })
	var best []Point
	least := float32(math.MaxFloat32)
	for range min(12, 1+50_000/len(springs)) {
		pos, stress := descend(g.N, springs, random)
		if stress < least {
			best, least = pos, stress
		}
	}
	l := normalize(best)
	if g.N <= 1000 {
		separate(l.Pos, 1.25/float32(math.Sqrt(float64(g.N))))
	}
	return l
}

func descend(n int, springs []spring, random *rand.Rand) (pos []Point, stress float32) {
	pos = make([]Point, n)
	for v := range pos {
		pos[v] = Point{random.Float32(), random.Float32()}
	}
	longest := float32(1)
	for _, s := range springs {
		longest = max(longest, s.length)
	}
	const rounds = 30
	rate := longest * longest
	cooling := float32(math.Pow(0.02/float64(rate), 1.0/rounds))
	for range rounds + 1 {
		stress = 0
		for _, s := range springs {
			d := pos[s.u].Sub(pos[s.v])
			now, weight := max(d.Len(), 1e-4), 1/(s.length*s.length)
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
	for range 20 {
		for u := range pos {
			for v := range u {
				d := pos[u].Sub(pos[v])
				if d.X*d.X+d.Y*d.Y < gap*gap {
					d.X += 1e-4
					move := d.Scale((gap - d.Len()) / (2 * d.Len()))
					pos[u], pos[v] = pos[u].Add(move), pos[v].Sub(move)
				}
			}
		}
	}
}
