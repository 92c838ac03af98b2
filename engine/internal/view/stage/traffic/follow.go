package traffic

import (
	"slices"

	"spanfact/engine/internal/routing/schedule"
)

// listRoutes lists what does not change with time about the routes of the vertex in focus.
func (s *State) listRoutes() {
	g, vertex := s.Graph, s.Focus.Vertex
	s.Routes = s.Routes[:0]
	if s.Task == schedule.Sum {
		back, reversed := g.Reverse(), s.Words.Reversed()
		for i := range reversed.Len() {
			origin := back.Walk(vertex, reversed.Word(i))
			if s.First(origin) == i-i%g.N { // word i is in that origin's own list
				s.Routes = append(s.Routes, Route{origin, origin, i})
			}
		}
	} else {
		for i, end := s.WordsOf(vertex); i < end; i++ {
			s.Routes = append(s.Routes, Route{vertex, s.Destination(vertex, i), i})
		}
	}
	if !Small(g) {
		return
	}
	s.OnRoute = make([]bool, len(g.Head))
	for _, r := range s.Routes {
		at := r.Origin
		for _, f := range s.Words.Word(r.Word) {
			arc := g.Arc(f, at)
			s.OnRoute[arc] = true
			at = g.Head[arc]
		}
	}
}

// followRoutes finds each packet in focus: moving, waiting or delivered.
func (s *State) followRoutes() {
	clear(s.Reached)
	// In a broadcast one packet stands for all the routes through it, so only a route's last arc has its own.
	shared := s.Task == schedule.Broadcast && !s.Focus.OnePacket()
	for _, r := range s.Routes {
		if s.Focus.OnePacket() && r.Far != s.Focus.Far {
			continue
		}
		steps := s.StepsOf(r.Word)
		done, moving := slices.BinarySearch(steps, int32(s.Step))
		if moving {
			if !shared || done == len(steps)-1 {
				s.Sends = append(s.Sends, s.Send(r.Word, s.Words.Start[r.Word]+int32(done), r.Origin))
			}
			if !s.Ended {
				continue
			}
			done++
		}
		s.Reached[r.Far] = done == len(steps)
		if done < len(steps) && !shared || s.Task == schedule.Sum {
			s.enqueue(r.Origin, r.Word, done)
		}
	}
	if s.Task == schedule.Sum { // the numbers on one arc are one partial sum, so they are listed together
		slices.SortFunc(s.Sends, func(a, b schedule.Send) int { return s.ArcOf(a) - s.ArcOf(b) })
	}
}

// followAll finds every packet that is under way: on an arc, or waiting between two.
func (s *State) followAll() {
	for send := range s.Index.Sends(s.Step) {
		s.Sends = append(s.Sends, send)
	}
	if s.Task != schedule.Transpose {
		return
	}
	for i := range s.Words.Len() {
		steps := s.StepsOf(i)
		done, moving := slices.BinarySearch(steps, int32(s.Step))
		if moving && s.Ended {
			done, moving = done+1, false
		}
		if moving || done == 0 || done == len(steps) {
			continue
		}
		for _, origin := range s.Origins(i) {
			s.enqueue(origin, i, done)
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
