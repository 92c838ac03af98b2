// Package search looks for spanning factorizations of any regular digraph, which
// is the paper's Question. It counts its work, so it gives the same result on every machine.
package search

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// An Outcome answers whether something exists.
type Outcome string

// The outcomes.
const (
	Found   Outcome = "found"
	None    Outcome = "none"    // every possibility was ruled out
	Unknown Outcome = "unknown" // the budget ran out
)

// Budgets for the search.
const (
	Quick    work.Budget = 40_000_000    // used whenever a graph comes without words
	Thorough work.Budget = 1_500_000_000 // used when the reader asks for a search
)

// A Result is what a search learned.
type Result struct {
	Spanning, Short Outcome // whether there is a spanning list, and whether there is a short one
	// Graph is the factorization in which a list was found, or else the most symmetric one seen.
	Graph *digraph.Graph
	Words *words.List // nil if no list was found
	// RuledOut is the number of factorizations that were tried to prove that Short is None.
	RuledOut int
}

type searcher struct {
	Result
	g      *digraph.Graph
	theta  int
	groups []symmetry.Free // free groups of automorphisms, largest first
	random *rand.Rand

	// The distances from each vertex and their sum, computed when they are first needed.
	dist         [][]int32
	distanceSums []int

	meter         *work.Meter
	err           error
	budget, total work.Budget // what is left, and what there was at the start
}

// Run searches g, whose bound is theta and whose known automorphisms are gens.
//
// It tries symmetric factorizations first, because their exact covers are small. Then it tries all factorizations in
// turn, which is the only way to prove that there is no list. Last, it tries the powers of one word.
func Run(g *digraph.Graph, theta int, gens [][]int32, budget work.Budget, meter *work.Meter) (Result, error) {
	s := &searcher{
		Result:       Result{Spanning: Unknown, Short: Unknown},
		g:            g,
		theta:        theta,
		random:       work.Random(),
		dist:         make([][]int32, g.N),
		distanceSums: make([]int, g.N),
		meter:        meter,
		budget:       budget,
		total:        budget,
	}
	s.findGroups(gens)
	// A list is short if its mean load rounds up to θ, so every list of up to θ·d letters counts.
	short := allowance{letters: theta * g.D, detour: unlimited}
	s.sample(short, budget/8)
	count, noShortList := s.exhaust(short, budget/2)
	if noShortList {
		s.Short, s.RuledOut = None, count
	}
	for _, allow := range []allowance{
		{letters: short.letters + g.D, detour: unlimited},
		{letters: short.letters + g.N, detour: 2},
		{letters: unlimited, detour: 2},
		{letters: unlimited, detour: 4},
		{letters: unlimited, detour: 8},
		{letters: unlimited, detour: unlimited},
	} {
		s.sample(allow, budget/16)
	}
	_, noList := s.exhaust(allowance{letters: unlimited, detour: unlimited}, budget/16)
	if noList {
		s.Spanning, s.Short = None, None
	}
	// A list of powers is so long that its schedule is slow, so it is only for a reader who has asked for a list.
	if budget > Quick {
		s.tryPowers()
	}
	return s.Result, s.err
}

// findGroups collects random free groups, and stops early if one of them shows that the graph is a Cayley graph.
func (s *searcher) findGroups(gens [][]int32) {
	const tries, minBudget = 24, 100_000_000
	budget := max(s.total/8, minBudget)
	for range tries {
		s.groups = append(s.groups, symmetry.RandomFree(s.g.N, gens, s.random, &budget))
		slices.SortStableFunc(s.groups, func(a, b symmetry.Free) int { return len(b) - len(a) })
		if len(gens) == 0 || len(s.groups[0]) >= s.g.N || budget.Spent() {
			break
		}
	}
	s.Graph = s.groups[0].Factorize(s.g, s.random)
}

func (s *searcher) done() bool { return s.Words != nil || s.err != nil }

// try looks for a list in one factorization, and reports whether it proved that there is none.
func (s *searcher) try(g *digraph.Graph, allow allowance, budget *work.Budget) bool {
	list, exhausted := s.spanningList(g, allow, budget)
	if list != nil {
		s.Spanning = Found
		s.Graph, s.Words = g.Clone(), list
		if digraph.CeilDiv(len(list.Letters), g.D) == s.theta {
			s.Short = Found
		}
	}
	return exhausted
}

// runPhase runs one phase of the search on a share of the budget. The phase calls tick to report progress.
func (s *searcher) runPhase(share work.Budget, phase func(budget *work.Budget, tick func())) {
	s.budget.Lend(share, func(budget *work.Budget) {
		phase(budget, func() {
			used := s.total - s.budget + share - *budget
			s.err = cmp.Or(s.err, s.meter.Tick("Searching for a spanning list", int(used), int(s.total)))
		})
	})
}

// sample tries random factorizations that large free groups keep.
func (s *searcher) sample(allow allowance, share work.Budget) {
	const (
		tries            = 400
		factorizeArcCost = 16
		tryParts         = 6 // one try may use one part in this many of the share
	)
	s.runPhase(share, func(budget *work.Budget, tick func()) {
		for i := 0; i < tries && !s.done() && !budget.Spent(); i++ {
			free := s.groups[i%(1+i/2%len(s.groups))] // this picks the larger groups more often
			budget.Spend(factorizeArcCost * len(s.g.Head))
			budget.Lend(share/tryParts, func(part *work.Budget) { s.try(free.Factorize(s.g, s.random), allow, part) })
			tick()
		}
	})
}

// exhaust tries every factorization. If it proves that none has a list, ok is true and count is how many there are.
func (s *searcher) exhaust(allow allowance, share work.Budget) (count int, ok bool) {
	const tickEvery = 64
	if s.done() {
		return 0, false
	}
	s.runPhase(share, func(budget *work.Budget, tick func()) {
		ok = EachFactorization(s.g, budget, func(g *digraph.Graph) bool {
			count++
			if count%tickEvery == 0 {
				tick()
			}
			return s.err == nil && s.try(g, allow, budget)
		})
	})
	return count, ok
}

// Census counts the factorizations of a small graph, and those that have a short
// spanning list. ok is false if the budget did not suffice.
func Census(g *digraph.Graph, theta int, budget work.Budget) (all, short int, ok bool) {
	s := &searcher{g: g, dist: make([][]int32, g.N), distanceSums: make([]int, g.N)}
	ok = EachFactorization(g, &budget, func(h *digraph.Graph) bool {
		list, exhausted := s.spanningList(h, allowance{theta * g.D, unlimited}, &budget)
		all++
		if list != nil {
			short++
		}
		return list != nil || exhausted
	})
	return all, short, ok
}

// distances returns the distances from u, and their sum.
func (s *searcher) distances(u int32, budget *work.Budget) ([]int32, int) {
	if s.dist[u] == nil {
		budget.Spend(len(s.g.Head))
		s.dist[u], _ = s.g.Distances(u)
		for _, k := range s.dist[u] {
			s.distanceSums[u] += int(k)
		}
	}
	return s.dist[u], s.distanceSums[u]
}
