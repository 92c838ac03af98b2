// Package symmetry finds automorphisms of a graph, and their orbits.
package symmetry

import (
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
)

// Orbits is a partition of 0 … n−1, numbered in the order of the least members.
type Orbits struct {
	Of   []int32 // the orbit of each member
	Reps []int32 // the least member of each orbit
	Size []int   // the number of members of each orbit
}

// A unionFind keeps disjoint sets, as a parent for each member. The least member of a set is its root.
type unionFind []int32

func newUnionFind(n int) unionFind { return unionFind(group.Identity(n)) }

func (s unionFind) find(x int32) int32 {
	for s[x] != x {
		s[x] = s[s[x]]
		x = s[x]
	}
	return x
}

func (s unionFind) union(x, y int32) {
	x, y = s.find(x), s.find(y)
	s[max(x, y)] = min(x, y)
}

// joinCycles puts each member in one set with its image under p.
func (s unionFind) joinCycles(p []int32) {
	for x, y := range p {
		s.union(int32(x), y)
	}
}

// orbits numbers the sets. It reuses the memory of s, so s must not be used afterwards.
func (s unionFind) orbits() Orbits {
	o := Orbits{Of: s}
	for x, parent := range s {
		if int(parent) == x {
			s[x] = int32(len(o.Reps))
			o.Reps = append(o.Reps, int32(x))
			o.Size = append(o.Size, 0)
		} else {
			s[x] = s[parent] // a parent is smaller than its child, so it holds its orbit's number already
		}
		o.Size[s[x]]++
	}
	return o
}

// VertexOrbits returns the orbits of the group that gens generate on n vertices.
func VertexOrbits(n int, gens [][]int32) Orbits {
	s := newUnionFind(n)
	for _, p := range gens {
		s.joinCycles(p)
	}
	return s.orbits()
}

// Carrying returns a product of gens that takes u to v, or nil if there is none.
func Carrying(n int, gens [][]int32, u, v int32) group.Perm {
	// A breadth-first search from u reaches each vertex w from the vertex from[w], by the generator by[w].
	from, by := slices.Repeat([]int32{-1}, n), make([]group.Perm, n)
	from[u] = u
	for queue := []int32{u}; len(queue) > 0; queue = queue[1:] {
		for _, p := range gens {
			w := p[queue[0]]
			if from[w] < 0 {
				from[w], by[w] = queue[0], p
				queue = append(queue, w)
			}
		}
	}
	if from[v] < 0 {
		return nil
	}
	product := group.Identity(n)
	for ; v != u; v = from[v] {
		product = product.Mul(by[v])
	}
	return product
}

// ArcOrbits returns the orbits on the arcs of g. Parallel arcs share an orbit.
func ArcOrbits(g *digraph.Graph, gens [][]int32) Orbits {
	s := newUnionFind(len(g.Head))
	arcTo := make([]int32, g.N)
	// The identity is added to the generators, because matching arcs by their ends is what joins parallel arcs.
	for i, p := range append(slices.Clip(gens), group.Identity(g.N)) {
		if i < len(gens) && keepsFactors(g, p) { // then each arc's image is known without a search
			for first := int32(0); int(first) < len(g.Head); first += int32(g.N) {
				for u, image := range p {
					s.union(first+int32(u), first+image)
				}
			}
			continue
		}
		for v := range g.N {
			for a := int(p[v]); a < len(g.Head); a += g.N {
				arcTo[g.Head[a]] = int32(a)
			}
			for a := v; a < len(g.Head); a += g.N {
				s.union(int32(a), arcTo[p[g.Head[a]]])
			}
		}
	}
	return s.orbits()
}

// keepsFactors reports whether p takes every arc to an arc of the same factor.
func keepsFactors(g *digraph.Graph, p []int32) bool {
	for f := range g.D {
		heads := g.Factor(f)
		for u, v := range heads {
			if heads[p[u]] != p[v] {
				return false
			}
		}
	}
	return true
}

// Commuting returns generators of the automorphisms that keep every factor of a
// strongly connected graph. Only the identity among them fixes a vertex, so the
// same words serve all the origins in one of their orbits.
func Commuting(g *digraph.Graph) [][]int32 {
	var gens [][]int32
	s := newUnionFind(g.N)
	failed := make([]bool, g.N) // for each target, whether it was tried in vain
	image := slices.Repeat([]int32{-1}, g.N)
	queue := make([]int32, 0, g.N)
	for target := int32(1); int(target) < g.N; target++ {
		root := s.find(target)
		if root == 0 || failed[root] {
			continue
		}
		// The image of vertex 0 forces the image of every other vertex. Follow the arcs until two of them disagree.
		image[0] = target
		queue = append(queue[:0], 0)
		ok := true
		for i := 0; ok && i < len(queue); i++ {
			for base := 0; ok && base < len(g.Head); base += g.N {
				v, w := g.Head[base+int(queue[i])], g.Head[base+int(image[queue[i]])]
				if image[v] < 0 {
					image[v] = w
					queue = append(queue, v)
				}
				ok = image[v] == w
			}
		}
		failed[target] = !ok
		if ok {
			gens = append(gens, slices.Clone(image))
			s.joinCycles(image)
		}
		for _, v := range queue {
			image[v] = -1
		}
	}
	return gens
}
