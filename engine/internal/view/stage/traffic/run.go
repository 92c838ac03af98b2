// Package traffic works out where the packets of a schedule are at any time. It draws nothing, and every part of a
// stage reads it.
package traffic

import (
	"math"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
)

const (
	// Never is the step of what does not happen.
	Never = math.MaxInt32
	// MaxListed is the most vertices for which the packets of all origins are listed one by one.
	MaxListed = 130
	// Shuffler is a prime above any number of vertices n. So k·Shuffler mod n visits them all, in no visible order.
	Shuffler = 100_003

	maxSmallArcs = 2500
)

// Small reports whether a graph has so few arcs that a picture can show, in every step, what each of them is doing.
func Small(g *digraph.Graph) bool { return len(g.Head) <= maxSmallArcs }

// A Run is a schedule on its graph, with what holds for all of its steps.
type Run struct {
	*schedule.Index
	Graph  *digraph.Graph
	Tally  *Tally // nil if the schedule is not a whole task
	sample *Sample
}

// NewRun reads one of a board's schedules.
func NewRun(b *board.Board, s *schedule.Schedule) *Run {
	r := &Run{Index: schedule.NewIndex(&b.Graph, s), Graph: &b.Graph}
	if !b.Partial {
		r.Tally = newTally(r, b.Repeats)
	}
	return r
}

// Packets returns how many packets the task moves.
func (r *Run) Packets() int { return r.Graph.N * (r.Graph.N - 1) }

// WordsOf returns the range of an origin's words. A figure's list may have fewer than there are vertices.
func (r *Run) WordsOf(origin int32) (first, end int) {
	first = r.First(origin)
	return first, min(first+r.Graph.N, r.Words.Len())
}

// Destination returns where word i leads from an origin.
func (r *Run) Destination(origin int32, i int) int32 { return r.Graph.Walk(origin, r.Words.Word(i)) }

// WordTo returns the word by which an origin reaches a destination, or −1.
func (r *Run) WordTo(origin, destination int32) int {
	for i, end := r.WordsOf(origin); i < end; i++ {
		if r.Destination(origin, i) == destination {
			return i
		}
	}
	return -1
}

// Sample returns when the packets leave and arrive. It takes a while, so it is made when it is first needed.
func (r *Run) Sample() *Sample {
	if r.sample == nil {
		r.sample = newSample(r)
	}
	return r.sample
}
