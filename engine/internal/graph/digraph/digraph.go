// Package digraph holds regular directed graphs, and finds their distances and their factors.
package digraph

import "slices"

// A Graph has vertices 0 … N−1, each with D arcs out. The arcs out of a vertex stand in the slots 0 … D−1, and arc
// number f·N + v is the one that leaves v in slot f. When every slot is a permutation of the vertices, the slots are
// the paper's factors.
type Graph struct {
	N, D int
	Head []int32 // the vertex that each arc leads to
}

// New returns a graph whose heads are still to be set.
func New(n, d int) *Graph { return &Graph{n, d, make([]int32, n*d)} }

// FromRule returns the graph in which slot f leads from v to head(f, v).
func FromRule(n, d int, head func(f, v int) int) *Graph {
	g := New(n, d)
	for f := range d {
		for v := range n {
			g.Head[f*n+v] = int32(head(f, v))
		}
	}
	return g
}

// Clone returns a copy.
func (g *Graph) Clone() *Graph { return &Graph{g.N, g.D, slices.Clone(g.Head)} }

// Factor returns the head of each vertex in slot f.
func (g *Graph) Factor(f int) []int32 { return g.Head[f*g.N : (f+1)*g.N] }

// Arc returns the number of the arc that leaves v in slot f.
func (g *Graph) Arc(f uint16, v int32) int { return int(f)*g.N + int(v) }

// Walk returns the end of the path that starts at v and follows word.
func (g *Graph) Walk(v int32, word []uint16) int32 {
	for _, f := range word {
		v = g.Head[g.Arc(f, v)]
	}
	return v
}

// Reverse returns a factored graph with every arc turned round.
func (g *Graph) Reverse() *Graph {
	r := New(g.N, g.D)
	for f := range g.D {
		back := r.Factor(f)
		for v, w := range g.Factor(f) {
			back[w] = int32(v)
		}
	}
	return r
}

// Neighbours appends the heads of the arcs out of v to buf, in increasing order.
func (g *Graph) Neighbours(buf []int32, v int32) []int32 {
	for a := int(v); a < len(g.Head); a += g.N {
		buf = append(buf, g.Head[a])
	}
	slices.Sort(buf)
	return buf
}

// Preserves reports whether the permutation p of the vertices is an automorphism.
func (g *Graph) Preserves(p []int32) bool {
	// For each v, the images of its heads are counted up and the heads of its image are counted down. If no count
	// drops below zero, they are all back at zero.
	count := make([]int32, g.N)
	for v := range g.N {
		for f := range g.D {
			count[p[g.Head[f*g.N+v]]]++
		}
		for f := range g.D {
			w := g.Head[f*g.N+int(p[v])]
			count[w]--
			if count[w] < 0 {
				return false
			}
		}
	}
	return true
}
