package search

import (
	"encoding/binary"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// An allowance says how long the words of a list may be.
type allowance struct {
	letters int // the most letters in the whole list
	detour  int // the most by which one word may be longer than the distance that it covers
}

// unlimited is more letters than any list needs.
const unlimited = 1 << 30

// What the parts of a cover take from the budget.
const (
	setupArcCost = 8  // for each arc of the factorization
	originCost   = 64 // for each origin, in a thorough search of a graph with more than manyVertices
	manyVertices = 256
	lookupCost   = 24 // for asking whether a permutation has been seen before
)

// A cover looks for a spanning list in one factorization. That is an exact cover problem, because each word is a
// permutation, and each pair (origin, end) must be covered exactly once. Origins that a symmetry of the factors makes
// alike count as one.
type cover struct {
	g       *digraph.Graph
	origins []int32
	dist    [][]int32 // the distances from each origin
	slack   []int     // for each origin, how many letters the list may still spend on detours
	budget  *work.Budget

	candidates []candidate
	ends       []int32 // where each candidate leads from each origin
	// count has, for each pair, the number of live candidates that cover it, or −1 once it is covered. A candidate is
	// live while it can still join the chosen ones.
	count  []int32
	chosen []int32
}

// A candidate is the shortest word for its permutation. It is an earlier candidate, its parent, with one more letter.
type candidate struct {
	parent, length int32
	last           uint16
}

// spanningList returns a spanning list within the allowance. If it returns nil,
// exhausted tells whether that proves there is none.
func (s *searcher) spanningList(
	g *digraph.Graph, allow allowance, budget *work.Budget,
) (list *words.List, exhausted bool) {
	budget.Spend(setupArcCost * len(g.Head))
	c := cover{g: g, origins: symmetry.VertexOrbits(g.N, symmetry.Commuting(g)).Reps, budget: budget}
	if s.total > Quick && g.N > manyVertices { // finding the origins is then the slowest part
		budget.Spend(originCost * len(c.origins))
	}
	if len(c.origins) == 1 { // this is a Cayley graph, and its tree is far below the limit on letters
		list, s.err = words.BalancedTree(g, s.meter)
		return list, false
	}
	for _, u := range c.origins {
		dist, total := s.distances(u, budget)
		if total > allow.letters {
			return nil, true
		}
		c.dist = append(c.dist, dist)
		c.slack = append(c.slack, allow.letters-total)
	}
	complete := c.listCandidates(allow.detour)
	c.count = make([]int32, len(c.origins)*g.N)
	live := make([]int32, len(c.candidates))
	for i := range live {
		live[i] = int32(i)
	}
	found := c.choose(0, live) // candidate 0 is the empty word, which every list has
	if !found {
		return nil, complete && !budget.Spent()
	}
	list = words.Of()
	for _, i := range c.chosen {
		word := make([]uint16, c.candidates[i].length)
		for ; i != 0; i = c.candidates[i].parent {
			word[c.candidates[i].length-1] = c.candidates[i].last
		}
		list.Add(word)
	}
	return list.Sorted(), false
}

func (c *cover) endsOf(i int32) []int32 { return c.ends[int(i)*len(c.origins):][:len(c.origins)] }

// listCandidates lists the candidates, shortest first, and reports whether it reached them all. A word's detour never
// shrinks as the word grows, so a word whose detour is too long is not extended.
func (c *cover) listCandidates(detour int) bool {
	const maxEnds, budgetPerEnd = 4_000_000, 64 // these bound the memory, and leave enough budget to choose with
	maxCandidates := min(int(*c.budget)/budgetPerEnd, maxEnds) / len(c.origins)
	seen := map[string]bool{}
	var key []byte
	addIfNew := func(word candidate, ends []int32) {
		key = key[:0]
		for _, v := range ends {
			key = binary.LittleEndian.AppendUint16(key, uint16(v))
		}
		c.budget.Spend(lookupCost)
		if !seen[string(key)] {
			seen[string(key)] = true
			c.candidates = append(c.candidates, word)
			c.ends = append(c.ends, ends...)
		}
	}
	addIfNew(candidate{}, c.origins)
	next := make([]int32, len(c.origins))
	for i := int32(0); int(i) < len(c.candidates); i++ {
		if len(c.candidates) > maxCandidates {
			return false
		}
		c.budget.Spend(2 * c.g.D * len(next))
		if c.budget.Spent() {
			return false
		}
		length := c.candidates[i].length + 1
	letters:
		for f := range uint16(c.g.D) {
			for o, v := range c.endsOf(i) {
				next[o] = c.g.Head[c.g.Arc(f, v)]
				if int(length-c.dist[o][next[o]]) > min(detour, c.slack[o]) {
					continue letters
				}
			}
			addIfNew(candidate{parent: i, length: length, last: f}, next)
		}
	}
	return true
}

// choose puts candidate i in the list, and tries to complete the list from the live candidates. If that fails, it takes
// i out again and returns false.
func (c *cover) choose(i int32, live []int32) bool {
	c.take(i, 1)
	if len(c.chosen) == c.g.N {
		return true
	}
	live = c.compatible(i, live)
	c.budget.Spend(len(c.count) + len(live)*len(c.origins))
	if !c.budget.Spent() {
		for _, option := range c.scarcest(live) {
			found := c.choose(option, live)
			if found {
				return true
			}
			if c.budget.Spent() {
				break
			}
		}
	}
	c.take(i, -1)
	return false
}

// take adds candidate i to the list if sign is 1, and removes it again if sign is −1.
func (c *cover) take(i, sign int32) {
	for o, v := range c.endsOf(i) {
		c.slack[o] -= int(sign * (c.candidates[i].length - c.dist[o][v]))
		c.count[o*c.g.N+int(v)] = min(0, -sign)
	}
	if sign > 0 {
		c.chosen = append(c.chosen, i)
	} else {
		c.chosen = c.chosen[:len(c.chosen)-1]
	}
}

// compatible moves to the front, and returns, the live candidates that can join candidate i.
func (c *cover) compatible(i int32, live []int32) []int32 {
	c.budget.Spend(len(live) * (1 + len(c.origins)/2))
	taken, kept := c.endsOf(i), 0
candidates:
	for at, j := range live {
		for o, v := range c.endsOf(j) {
			if v == taken[o] || int(c.candidates[j].length-c.dist[o][v]) > c.slack[o] {
				continue candidates
			}
		}
		live[at], live[kept] = live[kept], j
		kept++
	}
	return live[:kept]
}

// scarcest finds the uncovered pair that the fewest live candidates cover, and returns those, shortest first.
func (c *cover) scarcest(live []int32) []int32 {
	for pair, k := range c.count {
		c.count[pair] = min(k, 0)
	}
	for _, j := range live {
		for o, v := range c.endsOf(j) {
			c.count[o*c.g.N+int(v)]++
		}
	}
	best := -1
	for pair, k := range c.count {
		if k >= 0 && (best < 0 || k < c.count[best]) {
			best = pair
		}
	}
	var options []int32
	for _, j := range live {
		if int(c.endsOf(j)[best/c.g.N]) == best%c.g.N {
			options = append(options, j)
		}
	}
	slices.Sort(options)
	return options
}
