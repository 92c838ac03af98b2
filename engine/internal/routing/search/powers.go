package search

import (
	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// maxPowersVertices is the most vertices for which a list of powers is tried. It is low because such a list repeats
// its word about n²/2 times.
const maxPowersVertices = 300

// tryPowers is the last resort. If a word is one cycle through all n vertices, then its powers 0 … n−1 are spanning.
func (s *searcher) tryPowers() {
	const factorizations, budgetForEach = 40, 2_000_000
	if s.done() || s.Spanning == None || s.g.N > maxPowersVertices {
		return
	}
	for range factorizations {
		g := symmetry.Free{group.Identity(s.g.N)}.Factorize(s.g, s.random)
		budget := work.Budget(budgetForEach)
		word := Cycle(g, &budget)
		if word != nil {
			s.Spanning = Found
			s.Graph, s.Words = g, words.Of(nil)
			for i := range g.N - 1 {
				s.Words.Add(s.Words.Word(i), word...)
			}
			return
		}
	}
}

// Cycle returns a shortest word that is one cycle through all the vertices, or nil if the budget ends first.
func Cycle(g *digraph.Graph, budget *work.Budget) []uint16 {
	const longest = 12
	for word := []uint16{0}; len(word) <= longest; {
		budget.Spend(len(word))
		if budget.Spent() {
			break
		}
		length := 1
		for v := g.Walk(0, word); v != 0; v = g.Walk(v, word) {
			length++
		}
		budget.Spend(length * len(word))
		if length == g.N {
			return word
		}
		// Go on to the next word, by counting as if it were a numeral in base d.
		k := len(word) - 1
		for ; k >= 0 && int(word[k]) == g.D-1; k-- {
			word[k] = 0
		}
		if k < 0 {
			word = append(word, 0)
		} else {
			word[k]++
		}
	}
	return nil
}
