package words

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/work"
)

// treeEffort is how many arcs of the tree may be walked to choose parents, and again to change them.
const treeEffort work.Budget = 600_000_000

// BalancedTree returns the paths of a tree of shortest paths from vertex 0. On a
// Cayley graph they are a short spanning list (Theorem 2). Where a vertex has a
// choice of parents, it takes the one that evens out the loads, while the budget lasts.
func BalancedTree(g *digraph.Graph, meter *work.Meter) (*List, error) {
	dist, order := g.Distances(0)
	letters := 0
	for _, k := range dist {
		letters += int(k)
	}
	if letters > limit.Letters {
		return nil, limit.Exceeded("letters of words", letters, limit.Letters)
	}
	t := newTree(g, dist)
	passes := min(64, max(8, 1_000_000/(letters+len(g.Head))))
	tick := func(pass, i int) error {
		if i%256 != 0 {
			return nil
		}
		return meter.Tick("Choosing the words", pass*g.N+i, (passes+1)*g.N)
	}
	for i, v := range order[1:] {
		if err := tick(0, i); err != nil {
			return nil, err
		}
		t.plant(v)
	}
	t.budget = treeEffort
	mean, random := digraph.CeilDiv(letters, g.D), work.Random()
	for pass := range passes {
		for i, v := range slices.Backward(order[1:]) {
			if err := tick(pass+1, g.N-2-i); err != nil {
				return nil, err
			}
			if !t.budget.Spent() && slices.Max(t.load) > mean {
				t.graft(v, random.IntN([]int{4, 2, 2, 1}[pass%4]))
			}
		}
	}
	list, index := Of(nil), make([]int, g.N)
	list.Letters = make([]uint16, 0, letters)
	for i, v := range order[1:] {
		index[v] = i + 1
		list.Add(list.Word(index[t.up[v].parent]), t.up[v].factor)
	}
	return list.Sorted(), nil
}

// An entry is an arc into a vertex from one that is nearer to the root. The limit on vertices lets it be small.
type entry struct{ parent, factor uint16 }

type tree struct {
	entries [][]entry // of each vertex, by factor
	up      []entry   // the one in use
	size    []int     // of each vertex's subtree
	load    []int
	change  []int // scratch for graft, zero between calls
	touched []uint16
	budget  work.Budget

	// plant remembers the weight of each word that it has added up for the leaf in hand.
	weight  []int
	weighed []int32
	path    []uint16
}

func newTree(g *digraph.Graph, dist []int32) *tree {
	t := &tree{entries: make([][]entry, g.N), up: make([]entry, g.N), size: make([]int, g.N), load: make([]int, g.D),
		change: make([]int, g.D), weight: make([]int, g.N), weighed: make([]int32, g.N), budget: treeEffort}
	each := func(do func(e entry, head int32)) {
		for f := range g.D {
			for u, v := range g.Factor(f) {
				if dist[u] == dist[v]-1 {
					do(entry{uint16(u), uint16(f)}, v)
				}
			}
		}
	}
	each(func(_ entry, v int32) { t.size[v]++ })
	for v, count := range t.size {
		t.entries[v] = make([]entry, 0, count)
	}
	clear(t.size)
	each(func(e entry, v int32) { t.entries[v] = append(t.entries[v], e) })
	return t
}

// plant hangs the new leaf v on the parent whose word is lightest so far.
func (t *tree) plant(v int32) {
	least := -1
	for _, e := range t.entries[v] {
		cost := t.load[e.factor]
		if !t.budget.Spent() {
			cost += t.weigh(e.parent, v)
		}
		if least < 0 || cost < least {
			t.up[v], least = e, cost
		}
	}
	t.carry(v, 1)
}

// weigh returns the total load of the letters of the word that leads to u.
func (t *tree) weigh(u uint16, leaf int32) int {
	t.path = t.path[:0]
	for ; u != 0 && t.weighed[u] != leaf; u = t.up[u].parent {
		t.path = append(t.path, u)
	}
	t.budget.Spend(len(t.path))
	weight := t.weight[u]
	for _, w := range slices.Backward(t.path) {
		weight += t.load[t.up[w].factor]
		t.weight[w], t.weighed[w] = weight, leaf
	}
	return weight
}

// carry adds k words that pass through v.
func (t *tree) carry(v int32, k int) {
	for ; v != 0; v = int32(t.up[v].parent) {
		t.size[v] += k
		t.load[t.up[v].factor] += k
	}
}

// graft moves the subtree of v to another parent if the sum of the squared loads grows
// by less than tolerance. Moves that gain nothing open the way for others.
func (t *tree) graft(v int32, tolerance int) {
	k := t.size[v]
	for _, e := range t.entries[v] {
		if e == t.up[v] {
			continue
		}
		t.touched = t.touched[:0]
		for a, b := t.up[v], e; ; a, b = t.up[a.parent], t.up[b.parent] {
			if a.factor != b.factor {
				t.change[a.factor] -= k
				t.change[b.factor] += k
				t.touched = append(t.touched, a.factor, b.factor)
			}
			t.budget--
			if a.parent == b.parent {
				break
			}
		}
		t.budget.Spend(len(t.touched) / 2)
		growth := 0
		for _, x := range t.touched {
			growth += t.change[x] * (2*t.load[x] + t.change[x])
			t.change[x] = 0
		}
		if growth < tolerance {
			t.shift(v, e)
		}
	}
}

// shift hangs the subtree of v on another entry. Above the vertex where the two ways meet, nothing changes.
func (t *tree) shift(v int32, e entry) {
	k := t.size[v]
	for a, b := t.up[v], e; ; a, b = t.up[a.parent], t.up[b.parent] {
		t.load[a.factor] -= k
		t.load[b.factor] += k
		t.size[a.parent] -= k
		t.size[b.parent] += k
		t.budget--
		if a.parent == b.parent {
			break
		}
	}
	t.up[v] = e
}
