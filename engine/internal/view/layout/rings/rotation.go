package rings

import (
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/work"
)

// A rotation is an automorphism whose cycles have one length, its order. It may also fix one vertex.
type rotation struct {
	perm  group.Perm
	order int
}

// asRotation returns p as a rotation. If p is not one, the result has order 0.
func asRotation(p group.Perm) rotation {
	cycles, moved := p.Cycles(), 0
	for _, c := range cycles {
		moved += len(c)
		if len(c) != len(cycles[0]) {
			return rotation{}
		}
	}
	if moved < len(p)-1 {
		return rotation{}
	}
	return rotation{p, len(cycles[0])}
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// sampleRotations makes random products of gens, and calls visit with each of their powers that is a rotation.
func sampleRotations(n int, gens [][]int32, visit func(rotation)) {
	const (
		baseEffort, effortPerVertex = 1_500_000, 40
		maxTries                    = 400
		maxSteps                    = 16      // the most generators by which one product differs from the last
		hugeOrder                   = 1 << 40 // an order stops growing here, so that it cannot overflow
	)
	if len(gens) == 0 {
		return
	}
	random := work.Random()
	budget := work.Budget(baseEffort + effortPerVertex*n)
	element := group.Identity(n)
	for tries := 0; tries < maxTries && !budget.Spent(); tries++ {
		for range 1 + random.IntN(min(2*len(gens), maxSteps)) {
			element = element.Mul(gens[random.IntN(len(gens))])
			budget.Spend(n / 4)
		}
		order := 1
		for _, c := range element.Cycles() {
			if order < hugeOrder {
				order *= len(c) / gcd(order, len(c))
			}
		}
		for k := n; k >= 2 && !budget.Spent(); k-- {
			if order%k == 0 && n%k <= 1 { // rings of k vertices may leave one vertex over, for the centre
				budget.Spend(4 * n)
				r := asRotation(element.Pow(order / k))
				if r.order == k {
					visit(r)
				}
			}
		}
	}
}

// rotations returns one rotation of each kind that it finds, those of highest order first. Half turns
// are kept only if there is nothing better, and the identity only if there is nothing else.
func rotations(adjacency layout.Adjacency, gens [][]int32) []rotation {
	dist := make([][]int32, len(adjacency))
	for v := range dist {
		dist[v], _ = adjacency.Search(int32(v))
	}
	var found []rotation
	seen := map[uint64]bool{}
	addIfNew := func(r rotation) bool {
		kind := r.kind(adjacency, dist)
		if seen[kind] {
			return false
		}
		seen[kind] = true
		found = append(found, r)
		return true
	}
	sampleRotations(len(adjacency), gens, func(r rotation) {
		isNew := addIfNew(r)
		if !isNew {
			return
		}
		for step := 2; 2*step < r.order; step++ { // these powers have the same rings, in another order
			if gcd(step, r.order) == 1 {
				addIfNew(rotation{r.perm.Pow(step), r.order})
			}
		}
	})
	slices.SortStableFunc(found, func(a, b rotation) int { return b.order - a.order })
	if len(found) > 0 && found[0].order > 2 {
		return slices.DeleteFunc(found, func(r rotation) bool { return r.order == 2 })
	}
	if len(found) == 0 {
		return []rotation{{group.Identity(len(adjacency)), 1}}
	}
	return found
}

// kind returns a hash of how far the powers of r move each vertex. Conjugate rotations give the same drawings, and
// they have the same kind, so only one of them needs to be tried.
func (r rotation) kind(adjacency layout.Adjacency, dist [][]int32) (kind uint64) {
	mix := func(x uint64) uint64 { return (x ^ x>>29 + 1) * 0x9e3779b97f4a7c15 }
	own := make([]uint64, len(adjacency))
	for v := range own {
		for j, u := 0, r.perm[v]; j < r.order; j, u = j+1, r.perm[u] {
			own[v] = mix(own[v] + uint64(dist[v][u]))
		}
	}
	for v, neighbours := range adjacency {
		around := own[v]
		for _, u := range neighbours {
			around += mix(own[u] + uint64(dist[u][r.perm[v]]+dist[v][r.perm[u]]))
		}
		kind += mix(mix(around))
	}
	return kind
}
