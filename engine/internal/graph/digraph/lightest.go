package digraph

import (
	"math"
	"slices"

	"spanfact/engine/internal/pq"
)

// Lightest is a tree of lightest paths from one vertex, grown by Dijkstra's
// method. It can be grown again without allocating.
type Lightest struct {
	Cost  []int64 // of the path to each vertex
	Via   []int32 // the arc by which it arrives
	Order []int32 // the vertices, each after its parent
	// Least is a weight that no arc is below. It lets a dense graph's search end early.
	Least int64

	g     *Graph
	out   []outArc // by tail, so that a vertex's arcs lie together in memory
	queue pq.Queue
}

// A outArc is an arc's kind and its head, in six bytes.
type outArc struct{ kindHigh, kindLow, head uint16 }

// NewLightest returns an empty tree for g, which has at most 2¹⁶ vertices. Arc a is of the
// given kind[a], or of kind 0 if there are none.
func NewLightest(g *Graph, kind []int32) *Lightest {
	t := &Lightest{Cost: make([]int64, g.N), Via: make([]int32, g.N), g: g, out: make([]outArc, len(g.Head))}
	const block = 64 // vertices, whose part of out stays in the cache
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
	costs[root], t.Order = 0, t.Order[:0]
	t.queue.Push(uint64(root))
	for unseen, heaviest := g.N-1, int64(0); len(t.queue) > 0; {
		entry := t.queue.Pop()
		u, cost := int(entry&0xffff), int64(entry>>16)
		if cost > costs[u] {
			continue
		}
		t.Order = append(t.Order, int32(u))
		if unseen == 0 && cost+t.Least >= heaviest {
			continue
		}
		for f, s := range t.out[u*g.D:][:g.D] {
			through := cost + weight[int(s.kindHigh)<<16|int(s.kindLow)]
			if through < costs[s.head] {
				if costs[s.head] == math.MaxInt64 {
					unseen, heaviest = unseen-1, max(heaviest, through)
				}
				costs[s.head], t.Via[s.head] = through, int32(f*g.N+u)
				t.queue.Push(uint64(through)<<16 | uint64(s.head))
			}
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
