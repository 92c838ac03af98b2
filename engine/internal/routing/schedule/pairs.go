package schedule

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/words"
)

// twoLetterTable schedules words of at most two letters in the given time. That time is the largest load, or one more
// in the exception of Fact 2.
//
// Think of each two-letter word as an arc from its first factor to its second. If at most Δ arcs leave or enter any
// factor, then Fact 1 sorts the arcs into Δ rounds, in each of which a factor is left and entered at most once. First
// letters fill each row of the table from the left, in the order of the rounds. Second letters fill the right end of
// each row, in the same order. Since Δ < time, the first letter of every word comes before its second.
func twoLetterTable(list *words.List, d, time int) *Schedule {
	leaving := make([][]int, d) // the words that start with each factor
	entering := make([]int, d)  // the number of words that end with each factor
	for i := range list.Len() {
		w := list.Word(i)
		if len(w) == 2 {
			leaving[w[0]] = append(leaving[w[0]], i)
			entering[w[1]]++
		}
	}
	rounds := slices.Max(entering)
	for _, out := range leaving {
		rounds = max(rounds, len(out))
	}
	left, right := make([]int32, d), make([]int32, d) // the last cell filled in the left and right parts of each row
	for f, count := range entering {
		right[f] = int32(time - count)
	}
	spare := 0
	regular := digraph.FromRule(d, rounds, func(round, f int) int {
		if round < len(leaving[f]) {
			return int(list.Word(leaving[f][round])[1])
		}
		for entering[spare] == rounds { // add a dummy arc, so that all degrees are equal
			spare++
		}
		entering[spare]++
		return spare
	})
	steps := make([]int32, len(list.Letters))
	_, origin := digraph.Factorize(regular)
	for _, a := range origin {
		f, k := int(a)%d, int(a)/d
		if k < len(leaving[f]) {
			letter := list.Start[leaving[f][k]]
			second := list.Letters[letter+1]
			left[f]++
			right[second]++
			steps[letter], steps[letter+1] = left[f], right[second]
		}
	}
	for letter, f := range list.Letters {
		if steps[letter] == 0 { // a word of one letter
			left[f]++
			steps[letter] = left[f]
		}
	}
	return New(Transpose, list, steps, nil)
}
