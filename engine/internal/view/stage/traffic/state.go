package traffic

import (
	"slices"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/stage/memo"
)

// A Query says which moment of a run is wanted, and how much of it.
type Query struct {
	Phase
	Focus Focus
	// ListAll asks for the packets of all origins one by one. It is granted for a small graph only.
	ListAll bool
}

// A State is the network as the last Query found it. It is worked out from the schedule alone, so every step costs
// the same, and it reuses its memory.
type State struct {
	*Run
	Query
	Busy    int // how many arcs carry a packet
	Clashes int // how many carry more than one

	// The packets in focus. Those of all origins are listed only if the query asks for it.
	Sends  []schedule.Send // on an arc
	Queues []Queue         // waiting at each vertex; where the factors are drawn apart, at f·n + v for factor f

	// With one vertex in focus:
	Routes  []Route
	OnRoute []bool // whether each arc is on one of the Routes; kept for a small graph only
	Reached []bool // whether the packet of each far end has been delivered

	// riders counts the packets on each lane. A lane is the arcs of one factor out of one class of vertices,
	// which all carry the same number.
	riders      []int32
	queuesApart bool
	answer      memo.Value[Query]
	routes      memo.Value[int32]
}

// A Route joins the vertex in focus to a far end.
type Route struct {
	Origin, Far int32
	Word        int
}

// A Queue is the packets that wait at a vertex, with the ends of the one that leaves next.
type Queue struct {
	Count               int32
	Origin, Destination int32
	due                 int32
}

// NewState returns the state of one of a board's schedules, before any query.
func NewState(b *board.Board, s *schedule.Schedule) *State {
	g := &b.Graph
	classes := max(1, s.Words.Len()/g.N)
	return &State{
		Run:         NewRun(b, s),
		Query:       Query{Focus: Everything},
		Queues:      make([]Queue, len(b.Poses[0].Pos)),
		Reached:     make([]bool, g.N),
		riders:      make([]int32, classes*g.D),
		queuesApart: b.Poses[0].Apart,
	}
}

// Seek brings the state to a query.
func (s *State) Seek(q Query) {
	s.answer.Derive(q, func() {
		s.Query = q
		s.countRiders()
		s.Sends = s.Sends[:0]
		clear(s.Queues)
		if q.Focus.OneVertex() {
			s.routes.Derive(q.Focus.Vertex, s.listRoutes)
			s.followRoutes()
		} else if q.ListAll && s.Graph.N <= MaxListed && Small(s.Graph) {
			s.followAll()
		}
	})
}

// Completed returns the number of whole steps that lie behind.
func (s *State) Completed() int {
	if s.Ended || s.Step > s.Time {
		return min(s.Step, s.Time)
	}
	return max(0, s.Step-1)
}

// Delivered returns how many packets of a whole task have arrived, or how many additions a sum has made.
func (s *State) Delivered() int { return s.Tally.Delivered(s.Completed()) }

// Finished reports whether a whole task has delivered everything.
func (s *State) Finished() bool { return s.Completed() == s.Time && s.Delivered() == s.Packets() }

// Riders returns how many packets, of any origin, take the arc of factor f out of a vertex.
func (s *State) Riders(f int, tail int32) int32 { return s.riders[s.lane(f, tail)] }

// Carrying returns how many of the packets in focus take an arc.
func (s *State) Carrying(arc int) (count int32) {
	g := s.Graph
	if s.Focus.All() {
		return s.Riders(arc/g.N, int32(arc%g.N))
	}
	for _, send := range s.Sends {
		if s.ArcOf(send) == arc {
			count++
		}
	}
	return count
}

// ArcOf returns the arc that a packet is sent along.
func (s *State) ArcOf(send schedule.Send) int { return s.Graph.Arc(send.Factor, send.Tail) }

// AnyWaiting reports whether a queue has a packet.
func (s *State) AnyWaiting() bool {
	return slices.ContainsFunc(s.Queues, func(q Queue) bool { return q.Count > 0 })
}

func (s *State) lane(f int, tail int32) int {
	if !s.Direct() {
		return f
	}
	return int(s.Class[tail])*s.Graph.D + f
}

func (s *State) countRiders() {
	s.Busy, s.Clashes = 0, 0
	clear(s.riders)
	for _, letter := range s.Cells(s.Step) {
		lane, arcs := int(s.Words.Letters[letter]), s.Graph.N
		if s.Direct() {
			i := s.Words.Holding(letter)
			origins := s.Origins(i)
			lane, arcs = s.lane(lane, s.Send(i, letter, origins[0]).Tail), len(origins)
		}
		s.riders[lane]++
		switch s.riders[lane] {
		case 1:
			s.Busy += arcs
		case 2:
			s.Clashes += arcs
		}
	}
}
