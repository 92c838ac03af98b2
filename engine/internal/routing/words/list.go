// Package words holds lists of words in the factors, and the paper's measures of them.
//
// A word is read left to right. A letter is a factor, counted from 0 here and
// from 1 in text.
package words

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A List holds words end to end: word i is Letters[Start[i]:Start[i+1]].
type List struct {
	Start   []int32
	Letters []uint16
}

// Of returns the list of the given words.
func Of(words ...[]uint16) *List {
	l := &List{Start: []int32{0}}
	for _, w := range words {
		l.Add(w)
	}
	return l
}

// Parse turns factors that a reader counts from 1 into a word in d factors.
func Parse(factors []int, d int) ([]uint16, error) {
	word := make([]uint16, len(factors))
	for k, f := range factors {
		if f < 1 || f > d {
			return nil, fmt.Errorf("there is no factor %d; this graph has factors 1 to %d", f, d)
		}
		word[k] = uint16(f - 1)
	}
	return word, nil
}

// Len returns the number of words.
func (l *List) Len() int { return len(l.Start) - 1 }

// Word returns word i.
func (l *List) Word(i int) []uint16 { return l.Letters[l.Start[i]:l.Start[i+1]] }

// Add appends the word made of prefix and then more.
func (l *List) Add(prefix []uint16, more ...uint16) {
	l.Letters = append(append(l.Letters, prefix...), more...)
	l.Start = append(l.Start, int32(len(l.Letters)))
}

// Holding returns the number of the word that holds the letter at the given index of Letters.
func (l *List) Holding(letter int32) int {
	i, _ := slices.BinarySearch(l.Start, letter+1)
	return i - 1
}

// Loads returns how often each of d factors occurs.
func (l *List) Loads(d int) []int {
	loads := make([]int, d)
	for _, f := range l.Letters {
		loads[f]++
	}
	return loads
}

// Longest returns the length of the longest word.
func (l *List) Longest() int {
	longest := 0
	for i := range l.Len() {
		longest = max(longest, len(l.Word(i)))
	}
	return longest
}

// Reversed returns the list with each word written backwards.
func (l *List) Reversed() *List {
	r := &List{l.Start, slices.Clone(l.Letters)}
	for i := range r.Len() {
		slices.Reverse(r.Word(i))
	}
	return r
}

// Sorted returns the list with short words first, and those of one length in dictionary order.
func (l *List) Sorted() *List {
	all := make([][]uint16, l.Len())
	for i := range all {
		all[i] = l.Word(i)
	}
	slices.SortFunc(all, compare)
	return Of(all...)
}

func compare(a, b []uint16) int {
	if len(a) != len(b) {
		return len(a) - len(b)
	}
	return slices.Compare(a, b)
}

// Parents returns, for each word, the number of the word that is the same without its last letter. The empty word
// gets −1. If some such word is missing, the list is not hierarchical and ok is false.
func (l *List) Parents() (parent []int32, ok bool) {
	order := make([]int32, l.Len())
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortFunc(order, func(a, b int32) int { return compare(l.Word(int(a)), l.Word(int(b))) })
	parent = make([]int32, l.Len())
	for i := range parent {
		parent[i] = -1
		w := l.Word(i)
		if len(w) > 0 {
			at, found := slices.BinarySearchFunc(order, w[:len(w)-1], func(a int32, prefix []uint16) int {
				return compare(l.Word(int(a)), prefix)
			})
			if !found {
				return nil, false
			}
			parent[i] = order[at]
		}
	}
	return parent, true
}

var subscripts = strings.NewReplacer(
	"0", "₀", "1", "₁", "2", "₂", "3", "₃", "4", "₄", "5", "₅", "6", "₆", "7", "₇", "8", "₈", "9", "₉",
)

// Subscript writes n in subscript digits.
func Subscript(n int) string { return subscripts.Replace(strconv.Itoa(n)) }

// Letter writes factor f as the paper does: F₁ for 0.
func Letter(f int) string { return "F" + Subscript(f+1) }

// Format writes a word for a reader: F₁F₃, or ∅. A long word is cut short.
func Format(word []uint16) string {
	const maxLetters = 24
	if len(word) == 0 {
		return "∅"
	}
	var b strings.Builder
	for _, f := range word[:min(maxLetters, len(word))] {
		b.WriteString(Letter(int(f)))
	}
	if len(word) > maxLetters {
		b.WriteString("…")
	}
	return b.String()
}
