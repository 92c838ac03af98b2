// Package schedule gives a step to every letter of a list of words.
//
// Steps count from 1. In one step an arc carries at most one packet and a packet
// crosses at most one arc; packets wait at vertices for free.
package schedule

import (
	"slices"

	"spanfact/engine/internal/routing/words"
)

// A Task says what the packets are, and so which routes may share a crossing.
type Task uint8

// The tasks.
const (
	// Transpose: every route carries a packet of its own.
	Transpose Task = iota
	// Broadcast: routes from one origin carry one packet, so a common prefix is sent once.
	Broadcast
	// Sum: routes to one destination merge, so a common suffix is sent once.
	Sum
)

func (t Task) String() string { return [...]string{"transpose", "broadcast", "sum"}[t] }

// A Schedule holds a timed route from every vertex to every vertex.
//
// In the paper's method all origins share one list of n words, and the schedule
// is a d×T table. A direct schedule has one list for each class of origins that
// a symmetry of the factors makes alike, stored one after another.
type Schedule struct {
	Task  Task
	Words *words.List
	Steps []int32 // the step of each letter
	Class []int32 // which list each origin uses; nil for a table
	Time  int     // the last step
}

// New returns the schedule with the given steps.
func New(task Task, list *words.List, steps, class []int32) *Schedule {
	s := &Schedule{Task: task, Words: list, Steps: steps, Class: class}
	if len(steps) > 0 {
		s.Time = int(slices.Max(steps))
	}
	return s
}

// Direct reports whether origins have lists of their own.
func (s *Schedule) Direct() bool { return s.Class != nil }

// First returns the first of the n words that the origin uses.
func (s *Schedule) First(origin int32) int {
	if s.Class == nil {
		return 0
	}
	return int(s.Class[origin]) * len(s.Class)
}

// StepsOf returns the steps of the letters of word i.
func (s *Schedule) StepsOf(i int) []int32 { return s.Steps[s.Words.Start[i]:s.Words.Start[i+1]] }

// Sent returns the range of the letters of word i that are sends of their own. The other letters are shared with
// another word, and count as sends of that word.
func (s *Schedule) Sent(i int) (from, to int32) {
	from, to = s.Words.Start[i], s.Words.Start[i+1]
	switch s.Task {
	case Broadcast:
		from = max(from, to-1)
	case Sum:
		to = min(to, from+1)
	case Transpose:
	}
	return from, to
}

// Loads returns how many cells of a table each of d factors fills.
func (s *Schedule) Loads(d int) []int {
	loads := make([]int, d)
	for i := range s.Words.Len() {
		from, to := s.Sent(i)
		for _, f := range s.Words.Letters[from:to] {
			loads[f]++
		}
	}
	return loads
}

// Crossings returns the number of sends from all n origins together.
func (s *Schedule) Crossings(n int) (sends int) {
	for i := range s.Words.Len() {
		from, to := s.Sent(i)
		sends += int(to - from)
	}
	return sends * n / (s.Words.Len() / n)
}

// Naive returns the same routes with no waiting, so that packets collide.
func (s *Schedule) Naive() *Schedule {
	steps, longest := make([]int32, len(s.Steps)), s.Words.Longest()
	for i := range s.Words.Len() {
		start, length := int(s.Words.Start[i]), len(s.Words.Word(i))
		delay := 0
		if s.Task == Sum { // merging routes must reach each common arc together
			delay = longest - length
		}
		for k := range length {
			steps[start+k] = int32(delay + k + 1)
		}
	}
	return New(s.Task, s.Words, steps, s.Class)
}
