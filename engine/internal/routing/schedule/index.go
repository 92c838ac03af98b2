package schedule

import (
	"iter"
	"slices"

	"spanfact/engine/internal/graph/digraph"
)

// An Index finds what moves in any step without looking at the others.
type Index struct {
	*Schedule
	graph   *digraph.Graph
	first   []int32   // step t has cells[first[t]:first[t+1]]
	cells   []int32   // the letters that are sent, as indexes into Words.Letters, sorted by step
	origins [][]int32 // the vertices of each class
}

// A Send is one packet crossing one arc.
type Send struct {
	Origin, Destination int32
	Tail, Head          int32
	Factor              uint16
	Word                int
}

// NewIndex sorts the sends of s by step.
func NewIndex(g *digraph.Graph, s *Schedule) *Index {
	x := &Index{
		Schedule: s,
		graph:    g,
		first:    make([]int32, s.Time+2),
		origins:  make([][]int32, max(1, s.Words.Len()/g.N)),
	}
	eachSent := func(do func(letter int32)) {
		for i := range s.Words.Len() {
			for letter, end := s.Sent(i); letter < end; letter++ {
				do(letter)
			}
		}
	}
	eachSent(func(letter int32) { x.first[s.Steps[letter]+1]++ })
	for t := range s.Time + 1 {
		x.first[t+1] += x.first[t]
	}
	x.cells = make([]int32, x.first[s.Time+1])
	next := slices.Clone(x.first)
	eachSent(func(letter int32) {
		x.cells[next[s.Steps[letter]]] = letter
		next[s.Steps[letter]]++
	})
	for v := range int32(g.N) {
		c := s.First(v) / g.N
		x.origins[c] = append(x.origins[c], v)
	}
	return x
}

// Cells returns the letters that are sent in a step.
func (x *Index) Cells(step int) []int32 {
	if step < 1 || step > x.Time {
		return nil
	}
	return x.cells[x.first[step]:x.first[step+1]]
}

// Origins returns the vertices that use word i.
func (x *Index) Origins(i int) []int32 {
	if !x.Direct() {
		return x.origins[0]
	}
	return x.origins[i/x.graph.N]
}

// Send returns the crossing that a letter of word i makes for one origin.
func (x *Index) Send(i int, letter, origin int32) Send {
	w, k := x.Words.Word(i), letter-x.Words.Start[i]
	tail := x.graph.Walk(origin, w[:k])
	head := x.graph.Walk(tail, w[k:k+1])
	return Send{
		Origin:      origin,
		Destination: x.graph.Walk(head, w[k+1:]),
		Tail:        tail,
		Head:        head,
		Factor:      w[k],
		Word:        i,
	}
}

// Sends yields every send of a step.
func (x *Index) Sends(step int) iter.Seq[Send] {
	return func(yield func(Send) bool) {
		for _, letter := range x.Cells(step) {
			i := x.Words.Holding(letter)
			for _, origin := range x.Origins(i) {
				if !yield(x.Send(i, letter, origin)) {
					return
				}
			}
		}
	}
}
