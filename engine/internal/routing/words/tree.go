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
		t.addLeaf(v)
	}
	t.budget = treeEffort
	mean, random := digraph.CeilDiv(letters, g.D), work.Random()
	for pass := range passes {
		for i, v := range slices.Backward(order[1:]) {
			if err := tick(pass+1, g.N-2-i); err != nil {
				return nil, err
			}
			if !t.budget.Spent() && slices.Max(t.load) > mean {
				t.tryOtherParents(v, random.IntN([]int{4, 2, 2, 1}[pass%4]))
			}
		}
	}
	list, index := Of(nil), make([]int, g.N)
	list.Letters = make([]uint16, 0, letters)
	for i, v := range order[1:] {
		index[v] = i + 1
		list.Add(list.Word(index[t.chosen[v].parent]), t.chosen[v].factor)
	}
	return list.Sorted(), nil
}

// An parentArc is an arc into a vertex from one that is nearer to the root. The limit on vertices lets it be small.
type parentArc struct{ parent, factor uint16 }

type tree struct {
	choices [][]parentArc // of each vertex, by factor
	chosen  []parentArc   // the one in use
	size    []int         // of each vertex's subtree
	load    []int
	change  []int // scratch for graft, zero between calls
	touched []uint16
	budget  work.Budget

	// plant remembers the weight of each word that it has added up for the leaf in hand.
	weight     []int
	weighedFor []int32
	path       []uint16
}

func newTree(g *digraph.Graph, dist []int32) *tree {
	t := &tree{choices: make([][]parentArc, g.N), chosen: make([]parentArc, g.N), size: make([]int, g.N), load: make([]int, g.D),
		change: make([]int, g.D), weight: make([]int, g.N), weighedFor: make([]int32, g.N), budget: treeEffort}
	each := func(do func(e parentArc, head int32)) {
		for f := range g.D {
			for u, v := range g.Factor(f) {
				if dist[u] == dist[v]-1 {
					do(parentArc{uint16(u), uint16(f)}, v)
				}
			}
		}
	}
	each(func(_ parentArc, v int32) { t.size[v]++ })
	for v, count := range t.size {
		t.choices[v] = make([]parentArc, 0, count)
	}
	clear(t.size)
	each(func(e parentArc, v int32) { t.choices[v] = append(t.choices[v], e) })
	return t
}

// addLeaf hangs the new leaf v on the parent whose word is lightest so far.
func (t *tree) addLeaf(v int32) {
	least := -1
	for _, e := range t.choices[v] {
		cost := t.load[e.factor]
		if !t.budget.Spent() {
			cost += t.wordWeight(e.parent, v)
		}
		if least < 0 || cost < least {
			t.chosen[v], least = e, cost
		}
	}
	t.addWords(v, 1)
}

// wordWeight returns the total load of the letters of the word that leads to u.
func (t *tree) wordWeight(u uint16, leaf int32) int {
	t.path = t.path[:0]
	for ; u != 0 && t.weighedFor[u] != leaf; u = t.chosen[u].parent {
		t.path = append(t.path, u)
	}
	t.budget.Spend(len(t.path))
	weight := t.weight[u]
	for _, w := range slices.Backward(t.path) {
		weight += t.load[t.chosen[w].factor]
		t.weight[w], t.weighedFor[w] = weight, leaf
	}
	return weight
}

// addWords adds k words that pass through v.
func (t *tree) addWords(v int32, k int) {
	for ; v != 0; v = int32(t.chosen[v].parent) {
		t.size[v] += k
		t.load[t.chosen[v].factor] += k
	}
}

// tryOtherParents moves the subtree of v to another parent if the sum of the squared loads grows
// by less than tolerance. Moves that gain nothing open the way for others.
func (t *tree) tryOtherParents(v int32, tolerance int) {
	k := t.size[v]
	for _, e := range t.choices[v] {
		if e == t.chosen[v] {
			continue
		}
		t.touched = t.touched[:0]
		for a, b := t.chosen[v], e; ; a, b = t.chosen[a.parent], t.chosen[b.parent] {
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
			t.reparent(v, e)
		}
	}
}

// reparent hangs the subtree of v on another entry. Above the vertex where the two ways meet, nothing changes.
func (t *tree) reparent(v int32, e parentArc) {
	k := t.size[v]
	for a, b := t.chosen[v], e; ; a, b = t.chosen[a.parent], t.chosen[b.parent] {
		t.load[a.factor] -= k
		t.load[b.factor] += k
		t.size[a.parent] -= k
		t.size[b.parent] += k
		t.budget--
		if a.parent == b.parent {
			break
		}
	}
	t.chosen[v] = e
}
