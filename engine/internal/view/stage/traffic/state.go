package traffic

import (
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

	// Moving are the packets in the spotlight that are on an arc. Without a spotlight they are those of all origins,
	// if the query asks for that.
	Moving []Hop
	// Queues are the packets of the one vertex in focus that wait at each vertex. Where the factors are drawn apart,
	// those that wait for factor f are at f·n + v.
	Queues []Queue
	Routes Routes // of the vertex in the spotlight

	// riders counts the packets on each lane. A lane is the arcs of one factor out of one class of vertices,
	// which all carry the same number.
	riders      []int32
	queuesApart bool
	job         bool
	answer      memo.Value[Query]
	routes      memo.Value[int32]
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
		riders:      make([]int32, classes*g.D),
		queuesApart: b.Poses[0].Apart,
		job:         b.Job(),
	}
}

// Seek brings the state to a query.
func (s *State) Seek(q Query) {
	s.answer.Derive(q, func() {
		s.Query = q
		s.countRiders()
		s.Moving = s.Moving[:0]
		if q.Focus.HasSpotlight() {
			s.routes.Derive(q.Focus.Spotlit(), func() { s.Routes = newRoutes(s.Run, q.Focus.Spotlit()) })
		}
		switch {
		case q.Focus.OnePacket():
			s.followOnePacket()
		case q.Focus.HasSpotlight():
			s.followSpotlight()
		case q.ListAll && s.Graph.N <= MaxListed && Small(s.Graph):
			s.followAll()
		}
		if q.Focus.OneVertex() {
			clear(s.Queues)
			s.findQueues()
		}
	})
}

// AtRest reports whether a whole task has run to its end, so that its last packets have left their arcs.
func (s *State) AtRest() bool { return s.job && s.Completed() == s.Time }

// Reached reports whether a vertex has its packet from the one in the spotlight. In a sum, it reports whether the
// vertex has passed its number on.
func (s *State) Reached(v int32) bool {
	if !s.Focus.HasSpotlight() || s.Focus.OnePacket() && v != s.Focus.Far {
		return false
	}
	return int(s.Routes.settles[v]) <= s.Completed()
}

// Holds returns how many numbers have been added into a partial sum in the spotlight.
func (s *State) Holds(hop Hop) int { return int(s.Routes.holds[hop.Tail]) }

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

// RidersOn is Riders for an arc.
func (s *State) RidersOn(arc int) int32 { return s.Riders(arc/s.Graph.N, int32(arc%s.Graph.N)) }

// ArcOf returns the arc that a packet is sent along.
func (s *State) ArcOf(send schedule.Send) int { return s.Graph.Arc(send.Factor, send.Tail) }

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
