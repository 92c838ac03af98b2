package words

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/work"
)

const (
	// treeEffort is how many arcs of the tree may be walked to choose the parents. As many again may be walked to
	// change them.
	treeEffort work.Budget = 600_000_000

	// The parents are reconsidered in several passes. A small graph gets more of them, as many as passEffort pays for.
	minPasses  = 8
	maxPasses  = 64
	passEffort = 1_000_000

	tickEvery = 256 // vertices between two reports of progress
)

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
	passes := min(maxPasses, max(minPasses, passEffort/(letters+len(g.Head))))
	tick := func(pass, i int) error {
		if i%tickEvery != 0 {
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
	toleranceLimits := []int{4, 2, 2, 1} // the passes take these in turn; 1 allows only moves that gain
	for pass := range passes {
		for i, v := range slices.Backward(order[1:]) {
			if err := tick(pass+1, g.N-2-i); err != nil {
				return nil, err
			}
			if !t.budget.Spent() && slices.Max(t.load) > mean {
				t.tryOtherParents(v, random.IntN(toleranceLimits[pass%len(toleranceLimits)]))
			}
		}
	}
	list := Of(nil)
	index := make([]int, g.N) // the number of each vertex's word
	list.Letters = make([]uint16, 0, letters)
	for i, v := range order[1:] {
		index[v] = i + 1
		list.Add(list.Word(index[t.chosen[v].parent]), t.chosen[v].factor)
	}
	return list.Sorted(), nil
}

// A parentArc is an arc into a vertex from one that is a step nearer to the root. The limit on vertices is what lets
// the parent fit in 16 bits.
type parentArc struct{ parent, factor uint16 }

// A tree is a tree of shortest paths from vertex 0, whose vertices can change their parents.
type tree struct {
	choices [][]parentArc // the arcs that each vertex could hang from, in the order of their factors
	chosen  []parentArc   // the arc that each vertex does hang from
	size    []int         // the number of vertices in each vertex's subtree
	load    []int         // how often each factor occurs in all the words
	budget  work.Budget

	// Scratch space for tryOtherParents.
	change  []int    // how a move would change each load; all zero between calls
	touched []uint16 // the factors whose change may not be zero

	// While one leaf is being added, wordWeight remembers the weights that it has added up.
	weight     []int
	weighedFor []int32 // the leaf for which each weight is valid
	path       []uint16
}

func newTree(g *digraph.Graph, dist []int32) *tree {
	t := &tree{
		choices:    make([][]parentArc, g.N),
		chosen:     make([]parentArc, g.N),
		size:       make([]int, g.N),
		load:       make([]int, g.D),
		budget:     treeEffort,
		change:     make([]int, g.D),
		weight:     make([]int, g.N),
		weighedFor: make([]int32, g.N),
	}
	each := func(do func(e parentArc, head int32)) {
		for f := range g.D {
			for u, v := range g.Factor(f) {
				if dist[u] == dist[v]-1 {
					do(parentArc{uint16(u), uint16(f)}, v)
				}
			}
		}
	}
	// Count the choices first, borrowing size for that, so that each list is allocated only once.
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

// addWords records k more words that pass through v.
func (t *tree) addWords(v int32, k int) {
	for ; v != 0; v = int32(t.chosen[v].parent) {
		t.size[v] += k
		t.load[t.chosen[v].factor] += k
	}
}

// tryOtherParents moves the subtree of v to another parent, if that makes the sum of the squared loads grow by less
// than tolerance. A move that gains nothing is worth allowing, because it may open the way for one that does.
func (t *tree) tryOtherParents(v int32, tolerance int) {
	k := t.size[v]
	for _, e := range t.choices[v] {
		if e == t.chosen[v] {
			continue
		}
		// Walk up the old path and the new one together, until they meet.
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

// reparent hangs the subtree of v from the arc e. Nothing changes above the vertex where the old and new paths meet.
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
