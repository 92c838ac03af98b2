package traffic

import (
	"slices"

	"spanfact/engine/internal/routing/schedule"
)

// A Hop is one packet on one arc of its route.
type Hop struct {
	schedule.Send
	Done int // how many letters of its word lie behind it
}

// HopOf returns the crossing that a letter of word i makes for one origin. The letter counts from the list's first.
func (r *Run) HopOf(i int, letter, origin int32) Hop {
	return Hop{r.Send(i, letter, origin), int(letter - r.Words.Start[i])}
}

// followSpotlight finds the moving packets of the vertex in the spotlight. They are the step's cells of the timetable.
func (s *State) followSpotlight() {
	for _, letter := range s.Cells(s.Step) {
		i := s.Words.Holding(letter)
		if route, ok := s.Routes.withWord(i); ok {
			s.Moving = append(s.Moving, s.HopOf(i, letter, route.Origin))
		}
	}
}

// followOnePacket goes by the packet's word and not by the cells, because in a broadcast or a sum it also moves
// when it shares a cell with another word.
func (s *State) followOnePacket() {
	for _, route := range s.Routes.All {
		if route.Far != s.Focus.Far {
			continue
		}
		k := slices.Index(s.StepsOf(route.Word), int32(s.Step))
		if k >= 0 {
			s.Moving = append(s.Moving, s.HopOf(route.Word, s.Words.Start[route.Word]+int32(k), route.Origin))
		}
	}
}

// followAll finds the moving packets of all origins.
func (s *State) followAll() {
	for _, letter := range s.Cells(s.Step) {
		i := s.Words.Holding(letter)
		for _, origin := range s.Origins(i) {
			s.Moving = append(s.Moving, s.HopOf(i, letter, origin))
		}
	}
}

// findQueues finds the packets in focus that wait. A packet that has moved in this step still counts as on its arc.
func (s *State) findQueues() {
	// In a broadcast one packet stands for all the routes through it, so no route has its own that could wait.
	if s.Task == schedule.Broadcast && !s.Focus.OnePacket() {
		return
	}
	for _, route := range s.Routes.All {
		if s.Focus.OnePacket() && route.Far != s.Focus.Far {
			continue
		}
		steps := s.StepsOf(route.Word)
		done, moving := slices.BinarySearch(steps, int32(s.Step))
		if moving && s.AtRest() {
			done, moving = done+1, false
		}
		if !moving && (done < len(steps) || s.Task == schedule.Sum) {
			s.enqueue(route.Origin, route.Word, done)
		}
	}
}

// enqueue adds a packet that has done some letters of word i to the queue where it stands.
func (s *State) enqueue(origin int32, i, done int) {
	g, word := s.Graph, s.Words.Word(i)
	due, next := int32(Never), 0
	if done < len(word) {
		due, next = s.StepsOf(i)[done], int(word[done])
	}
	place := int(g.Walk(origin, word[:done]))
	if s.queuesApart { // it waits in the drawing of the factor that it needs
		place += next * g.N
	}
	q := &s.Queues[place]
	q.Count++
	if q.Count == 1 || due < q.due {
		q.due, q.Origin, q.Destination = due, origin, g.Walk(origin, word)
	}
}
