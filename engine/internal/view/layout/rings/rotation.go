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

// asRotation returns p as a rotation, or else one of order 0.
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

// sampleRotations shows visit the rotations among the powers of some random products of gens.
func sampleRotations(n int, gens [][]int32, visit func(rotation)) {
	if len(gens) == 0 {
		return
	}
	random, budget := work.Random(), work.Budget(1_500_000+40*n)
	walker := group.Identity(n)
	for tries := 0; tries < 400 && !budget.Spent(); tries++ {
		for range 1 + random.IntN(2*min(len(gens), 8)) {
			walker = walker.Mul(gens[random.IntN(len(gens))])
			budget.Spend(n / 4)
		}
		order := 1
		for _, c := range walker.Cycles() {
			if order < 1<<40 {
				order *= len(c) / gcd(order, len(c))
			}
		}
		for k := n; k >= 2 && !budget.Spent(); k-- {
			if order%k == 0 && n%k <= 1 {
				budget.Spend(4 * n)
				r := asRotation(walker.Pow(order / k))
				if r.order == k {
					visit(r)
				}
			}
		}
	}
}

// rotations returns one rotation of each kind that it finds, those of highest order first. Half turns
// are kept only if there is nothing better, and the identity only if there is nothing else.
func rotations(web layout.Web, gens [][]int32) []rotation {
	dist := make([][]int32, len(web))
	for v := range dist {
		dist[v], _ = web.Search(int32(v))
	}
	var found []rotation
	seen := map[uint64]bool{}
	addIfNew := func(r rotation) bool {
		kind := r.kind(web, dist)
		if seen[kind] {
			return false
		}
		seen[kind], found = true, append(found, r)
		return true
	}
	sampleRotations(len(web), gens, func(r rotation) {
		if !addIfNew(r) {
			return
		}
		for step := 2; 2*step < r.order; step++ { // the same rings, gone round in other steps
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
		return []rotation{{group.Identity(len(web)), 1}}
	}
	return found
}

// kind is the same for conjugate rotations, which give the same drawings. It hashes how far the powers move each vertex.
func (r rotation) kind(web layout.Web, dist [][]int32) (kind uint64) {
	mix := func(x uint64) uint64 { return (x ^ x>>29 + 1) * 0x9e3779b97f4a7c15 }
	own := make([]uint64, len(web))
	for v := range own {
		for j, u := 0, r.perm[v]; j < r.order; j, u = j+1, r.perm[u] {
			own[v] = mix(own[v] + uint64(dist[v][u]))
		}
	}
	for v, neighbours := range web {
		around := own[v]
		for _, u := range neighbours {
			around += mix(own[u] + uint64(dist[u][r.perm[v]]+dist[v][r.perm[u]]))
		}
		kind += mix(mix(around))
	}
	return kind
}
