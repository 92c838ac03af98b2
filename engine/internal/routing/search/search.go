// Package search looks for spanning factorizations of any regular digraph, which
// is the paper's Question. It counts work, so it finds the same on every machine.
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
	Quick    work.Budget = 40_000_000    // whenever a graph comes without words
	Thorough work.Budget = 1_500_000_000 // when asked to search
)

// A Result is what a search learned.
type Result struct {
	Spanning, Short Outcome
	// Graph is the factorization of the find, or else the most symmetric one seen.
	Graph *digraph.Graph
	Words *words.List // nil without a find
	// RuledOut is the number of factorizations behind Short == None.
	RuledOut int
}

type searcher struct {
	Result
	g            *digraph.Graph
	theta        int
	groups       []symmetry.Free // largest first
	random       *rand.Rand
	dist         [][]int32
	distanceSums []int

	meter         *work.Meter
	err           error
	budget, total work.Budget
}

// Run searches g, whose bound is theta and whose known automorphisms are gens.
//
// Symmetric factorizations come first, because their exact covers are small. Then
// come all factorizations in turn, which alone can prove that there is none. Last come the powers of one word.
func Run(g *digraph.Graph, theta int, gens [][]int32, budget work.Budget, meter *work.Meter) (Result, error) {
	s := &searcher{Result: Result{Spanning: Unknown, Short: Unknown}, g: g, theta: theta, random: work.Random(),
		dist: make([][]int32, g.N), distanceSums: make([]int, g.N), meter: meter, budget: budget, total: budget}
	s.findGroups(gens)
	// "Short" compares two ceilings, so it allows every list of up to θ·d letters.
	short := allowance{theta * g.D, unlimited}
	s.sample(short, budget/8)
	if count, ok := s.exhaust(short, budget/2); ok {
		s.Short, s.RuledOut = None, count
	}
	for _, allow := range []allowance{
		{short.letters + g.D, unlimited}, {short.letters + g.N, 2}, {unlimited, 2}, {unlimited, 4}, {unlimited, 8}, {unlimited, unlimited},
	} {
		s.sample(allow, budget/16)
	}
	if _, ok := s.exhaust(allowance{unlimited, unlimited}, budget/16); ok {
		s.Spanning, s.Short = None, None
	}
	if budget > Quick { // a list this long makes a slow schedule, so only one who asks for a list gets it
		s.tryPowers()
	}
	return s.Result, s.err
}

func (s *searcher) findGroups(gens [][]int32) {
	const tries = 24
	budget := max(s.total/8, 100_000_000)
	for len(s.groups) < tries && (len(s.groups) == 0 || len(gens) > 0 && len(s.groups[0]) < s.g.N && !budget.Spent()) {
		s.groups = append(s.groups, symmetry.RandomFree(s.g.N, gens, s.random, &budget))
		slices.SortStableFunc(s.groups, func(a, b symmetry.Free) int { return len(b) - len(a) })
	}
	s.Graph = s.groups[0].Factorize(s.g, s.random)
}

func (s *searcher) done() bool { return s.Words != nil || s.err != nil }

// try looks for a list in one factorization, and reports whether it proved that there is none.
func (s *searcher) try(g *digraph.Graph, allow allowance, budget *work.Budget) bool {
	list, exhausted := s.spanningList(g, allow, budget)
	if list != nil {
		s.Graph, s.Words, s.Spanning = g.Clone(), list, Found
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
			s.err = cmp.Or(s.err, s.meter.Tick("Searching for a spanning list", int(s.total-s.budget+share-*budget), int(s.total)))
		})
	})
}

// sample tries random factorizations that large free groups keep.
func (s *searcher) sample(allow allowance, share work.Budget) {
	const tries = 400
	s.runPhase(share, func(budget *work.Budget, tick func()) {
		for i := 0; i < tries && !s.done() && !budget.Spent(); i++ {
			free := s.groups[i%(1+i/2%len(s.groups))]
			budget.Spend(16 * len(s.g.Head))
			budget.Lend(share/6, func(part *work.Budget) { s.try(free.Factorize(s.g, s.random), allow, part) })
			tick()
		}
	})
}

// exhaust tries every factorization, and reports how many there are if none has a list.
func (s *searcher) exhaust(allow allowance, share work.Budget) (count int, ok bool) {
	if s.done() {
		return 0, false
	}
	s.runPhase(share, func(budget *work.Budget, tick func()) {
		ok = EachFactorization(s.g, budget, func(g *digraph.Graph) bool {
			count++
			if count%64 == 0 {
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
