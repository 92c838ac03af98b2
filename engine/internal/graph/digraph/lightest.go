package digraph

import (
	"math"
	"slices"

	"spanfact/engine/internal/pq"
)

// Lightest is a tree of lightest paths from one vertex, grown by Dijkstra's
// method. It can be grown again without allocating.
type Lightest struct {
	Cost  []int64 // the weight of the path to each vertex
	Via   []int32 // the last arc of the path to each vertex
	Order []int32 // the vertices, each after its parent
	// Least is a lower bound on the weight of an arc. Setting it lets the search of a dense graph end early.
	Least int64

	g     *Graph
	out   []outArc // sorted by tail, so that a vertex's arcs lie together in memory
	queue pq.Queue // each entry is the cost of a path, with the vertex at its end in the low bits
}

// An outArc is an arc's kind and its head, in six bytes.
type outArc struct{ kindHigh, kindLow, head uint16 }

// An entry of the queue keeps its vertex in this many bits.
const (
	vertexBits = 16
	vertexMask = 1<<vertexBits - 1
)

// NewLightest returns an empty tree for g, which has at most 2¹⁶ vertices. Arcs of one kind have one weight. Arc a is
// of kind[a], and if kind is nil then every arc is of kind 0.
func NewLightest(g *Graph, kind []int32) *Lightest {
	t := &Lightest{
		Cost: make([]int64, g.N),
		Via:  make([]int32, g.N),
		g:    g,
		out:  make([]outArc, len(g.Head)),
	}
	const block = 64 // vertices are taken this many at a time, so that their part of out stays in the cache
	for first := 0; first < g.N; first += block {
		for f := range g.D {
			for u := first; u < min(first+block, g.N); u++ {
				k := int32(0)
				if kind != nil {
					k = kind[f*g.N+u]
				}
				t.out[u*g.D+f] = outArc{uint16(k >> 16), uint16(k), uint16(g.Head[f*g.N+u])}
			}
		}
	}
	return t
}

// Grow finds the lightest paths from root, given the weight of each kind of arc.
// No path may weigh 2⁴⁷ or more.
func (t *Lightest) Grow(root int32, weight []int64) {
	g, costs := t.g, t.Cost
	for v := range costs {
		costs[v] = math.MaxInt64
	}
	costs[root] = 0
	t.Order = t.Order[:0]
	t.queue.Push(uint64(root))
	unseen := g.N - 1
	heaviest := int64(0) // no vertex that has been seen costs more than this
	for len(t.queue) > 0 {
		entry := t.queue.Pop()
		u, cost := int(entry&vertexMask), int64(entry>>vertexBits)
		if cost > costs[u] { // a lighter path was found after this entry was made
			continue
		}
		t.Order = append(t.Order, int32(u))
		if unseen == 0 && cost+t.Least >= heaviest { // no arc out of u can improve a path
			continue
		}
		for f, arc := range t.out[u*g.D:][:g.D] {
			through := cost + weight[int(arc.kindHigh)<<16|int(arc.kindLow)]
			if through >= costs[arc.head] {
				continue
			}
			if costs[arc.head] == math.MaxInt64 {
				unseen--
				heaviest = max(heaviest, through)
			}
			costs[arc.head] = through
			t.Via[arc.head] = int32(f*g.N + u)
			t.queue.Push(uint64(through)<<vertexBits | uint64(arc.head))
		}
	}
}

// Word overwrites buf with the factors along the path to v.
func (t *Lightest) Word(buf []uint16, v int32) []uint16 {
	buf = buf[:0]
	for n := int32(t.g.N); v != t.Order[0]; v = t.Via[v] % n {
		buf = append(buf, uint16(t.Via[v]/n))
	}
	slices.Reverse(buf)
	return buf
}
