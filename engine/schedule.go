package engine

import (
	"iter"
	"slices"

	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/routing/schedule"
)

// A Schedule is what a scene asks for: a graph split into factors, and every send on it.
type Schedule struct {
	Summary Summary
	plan    *plan.Plan
}

// A Graph is a regular digraph, split into factors.
type Graph struct {
	Labels  []string // the name of each vertex; Verify takes nil for their numbers
	Factors [][]int  // factor f leads from v to Factors[f-1][v]
}

// A Word is a route that every vertex uses, and a row of the timetable.
type Word struct {
	Factors []int // its letters, from 1
	Steps   []int // the step in which each letter is sent, from 1
}

// A Send is one packet crossing one arc.
type Send struct {
	Step int
	// Origin and Destination name the packet. In a broadcast Destination is −1. In a sum, Origin is
	// the vertex whose partial sum is sent, and Destination the vertex whose total it is part of.
	Origin, Destination int
	Tail, Head, Factor  int
}

// plusOffset returns numbers as ints, each raised by an offset.
func plusOffset[T int32 | uint16](numbers []T, offset int) []int {
	all := make([]int, len(numbers))
	for i, x := range numbers {
		all[i] = int(x) + offset
	}
	return all
}

// Graph returns the graph, with the factors that the schedule uses.
func (s *Schedule) Graph() Graph {
	g := Graph{Labels: slices.Clone(s.plan.Labels)}
	for f := range s.plan.Graph.D {
		g.Factors = append(g.Factors, plusOffset(s.plan.Graph.Factor(f), 0))
	}
	return g
}

// Words returns the timetable, or nil for a direct schedule, which has none.
func (s *Schedule) Words() []Word {
	table := s.plan.Schedule
	if table.Direct() {
		return nil
	}
	list := make([]Word, table.Words.Len())
	for i := range list {
		list[i] = Word{plusOffset(table.Words.Word(i), 1), plusOffset(table.StepsOf(i), 0)}
	}
	return list
}

// Sends yields every send, in step order. It never holds them all, since there can be billions.
func (s *Schedule) Sends() iter.Seq[Send] {
	return func(yield func(Send) bool) {
		index := schedule.NewIndex(s.plan.Graph, s.plan.Schedule)
		for step := 1; step <= index.Time; step++ {
			for x := range index.Sends(step) {
				if index.Task == schedule.Broadcast {
					x.Destination = -1
				}
				if !yield(Send{step, int(x.Origin), int(x.Destination), int(x.Tail), int(x.Head), int(x.Factor) + 1}) {
					return
				}
			}
		}
	}
}
