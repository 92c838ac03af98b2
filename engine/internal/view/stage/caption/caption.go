// Package caption says in a line of text what a stage shows.
package caption

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/stage/traffic"
)

var beforeTheStart = [...]string{
	schedule.Transpose: "each vertex holds a packet for every other",
	schedule.Broadcast: "each vertex holds one packet that all the others need",
	schedule.Sum:       "each vertex holds a number for every vertex's sum",
}

// Step says what happens in the step of a state. In a race, rival is the other schedule's state, and otherwise nil.
func Step(b *board.Board, s, rival *traffic.State) string {
	if s.Step == 0 {
		return "Before step 1: " + Traffic(b, s, rival)
	}
	return stepOf(b, s) + ": " + Traffic(b, s, rival)
}

// Traffic is Step without the step's number.
func Traffic(b *board.Board, s, rival *traffic.State) string {
	busy := fmt.Sprintf("%s of %s arcs busy", limit.Commas(s.Busy), limit.Commas(len(b.Graph.Head)))
	switch {
	case rival != nil:
		return limit.Commas(rival.Busy) + " and " + busy
	case s.Focus.OnePacket():
		return onePacket(b.Labels, s)
	case s.Focus.OneVertex():
		return oneVertex(b, s)
	case s.Step == 0:
		return beforeTheStart[s.Task]
	case s.Clashes > 0:
		return busy + ", and packets collide on " + limit.Commas(s.Clashes)
	}
	return busy
}

var counted = [...]string{
	schedule.Transpose: "delivered",
	schedule.Broadcast: "copies delivered",
	schedule.Sum:       "additions made",
}

// Progress says how far a whole task has got.
func Progress(b *board.Board, s, rival *traffic.State) string {
	text := fmt.Sprintf("%s · %s of %s %s",
		stepOf(b, s), limit.Commas(s.Delivered()), limit.Commas(s.Packets()), counted[s.Task])
	if rival != nil {
		text += ", against " + limit.Commas(rival.Delivered())
	}
	return text
}

// Thinned is added to a caption if only the arcs out of every k-th vertex are drawn.
func Thinned(k int) string { return fmt.Sprintf(" (drawn: the arcs out of one vertex in %d)", k) }

func stepOf(b *board.Board, s *traffic.State) string {
	return fmt.Sprintf("Step %s of %s", limit.Commas(s.Step), limit.Commas(b.Time()))
}

func oneVertex(b *board.Board, s *traffic.State) string {
	delivered, total := 0, 0
	for _, r := range s.Routes.All {
		steps := s.StepsOf(r.Word)
		if len(steps) == 0 {
			continue
		}
		total++
		if int(slices.Max(steps)) <= s.Completed() {
			delivered++
		}
	}
	name := b.Labels[s.Focus.Vertex]
	switch {
	case b.Partial:
		return fmt.Sprintf("%d of %d from %s at the end of the word", delivered, total, name)
	case s.Task == schedule.Sum: // the vertex's own number counts too
		return fmt.Sprintf("%s holds the sum of %s of %s numbers",
			name, limit.Commas(delivered+1), limit.Commas(total+1))
	case s.Task == schedule.Broadcast:
		return fmt.Sprintf("%s of %s copies from %s delivered", limit.Commas(delivered), limit.Commas(total), name)
	}
	return fmt.Sprintf("%s of %s packets from %s delivered", limit.Commas(delivered), limit.Commas(total), name)
}

func onePacket(labels []string, s *traffic.State) string {
	origin, destination := s.Focus.Ends(s.Task)
	packet := fmt.Sprintf("the packet %s → %s", labels[origin], labels[destination])
	if len(s.Moving) > 0 {
		send, verb := s.Moving[0], "crosses"
		if s.Ended {
			verb = "has crossed"
		}
		return fmt.Sprintf("%s %s from %s to %s by %s",
			packet, verb, labels[send.Tail], labels[send.Head], words.Letter(int(send.Factor)))
	}
	k := slices.IndexFunc(s.Routes.All, func(r traffic.Route) bool { return r.Far == s.Focus.Far })
	if k < 0 {
		return packet + " has no route"
	}
	steps, word := s.StepsOf(s.Routes.All[k].Word), s.Words.Word(s.Routes.All[k].Word)
	done, _ := slices.BinarySearch(steps, int32(s.Step))
	if done == len(steps) {
		return packet + " has arrived"
	}
	at := s.Graph.Walk(origin, word[:done])
	return fmt.Sprintf("%s waits at %s for %s in step %d",
		packet, labels[at], words.Letter(int(word[done])), steps[done])
}
