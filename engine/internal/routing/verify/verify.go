// Package verify checks a schedule against the rules of the network. It reads the
// schedule's fields and shares no logic with the code that made it.
package verify

import (
	"fmt"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/work"
)

const activity = "Verifying"

// maxReplayHops is the most arc crossings for which a table is replayed from every origin.
const maxReplayHops = 30_000_000

// A Packet is named by the ends of its route and the word that it follows.
type Packet struct {
	Origin, Destination int32
	Word                int
}

// A Kind is a way to break the rules.
type Kind uint8

// The kinds of Fault.
const (
	Malformed Kind = iota // the factors or the lists have the wrong shape
	Collision             // A and B cross the arc (Tail, Head) in the same Step
	TooEarly              // A leaves Tail in Step, before it is there
	Repeat                // A and B have the same ends, so another pair has no route
	Miscount              // the number of A.Origin is added Count times into the sum for A.Destination
)

// A Fault is a counterexample to a schedule's correctness.
type Fault struct {
	Kind       Kind
	A, B       Packet
	Step       int
	Tail, Head int32
	Factor     uint16
	Count      int
}

// Describe puts the fault in words, calling the vertices by name.
func (f *Fault) Describe(name func(v int32) string) string {
	route := func(p Packet) string { return name(p.Origin) + " → " + name(p.Destination) }
	switch f.Kind {
	case Collision:
		return fmt.Sprintf("In step %d the packets %s and %s both need the arc from %s to %s.",
			f.Step, route(f.A), route(f.B), name(f.Tail), name(f.Head))
	case TooEarly:
		return fmt.Sprintf("In step %d the packet %s would leave %s before it has arrived there.",
			f.Step, route(f.A), name(f.Tail))
	case Repeat:
		return fmt.Sprintf("Two words lead from %s to %s, so some other vertex gets nothing from %[1]s.",
			name(f.A.Origin), name(f.A.Destination))
	case Miscount:
		return fmt.Sprintf("The number from %s is counted %d times in the sum for %s.",
			name(f.A.Origin), f.Count, name(f.A.Destination))
	case Malformed:
	}
	return "The schedule does not fit the graph."
}

// A Verdict is the outcome of a check.
type Verdict struct {
	Fault    *Fault // nil if the schedule is correct
	Spanning bool   // every vertex has exactly one route to every vertex
	// Replayed is true if every packet was followed. A table too large for that is
	// replayed from one origin and checked against the hypotheses of Theorem 1.
	Replayed bool
}

// Check verifies a schedule. A broken schedule gives a Fault, not an error: the only error is that the work was
// cancelled.
func Check(g *digraph.Graph, s *schedule.Schedule, meter *work.Meter) (Verdict, error) {
	if !wellFormed(g, s) {
		return Verdict{Fault: &Fault{Kind: Malformed}}, nil
	}
	c := checker{g: g, s: s, meter: meter}
	verdict := Verdict{Replayed: s.Class != nil || g.N*len(s.Steps) <= maxReplayHops}
	repeat, err := c.findRepeat()
	if err != nil {
		return verdict, err
	}
	verdict.Fault, verdict.Spanning = repeat, repeat == nil
	if repeat != nil {
		return verdict, nil
	}
	origins := g.N
	if !verdict.Replayed {
		origins = 1
		verdict.Fault = c.tableFault()
		if verdict.Fault != nil {
			return verdict, nil
		}
	}
	verdict.Fault, err = c.replay(origins)
	if verdict.Fault == nil && err == nil && s.Task == schedule.Sum {
		verdict.Fault, err = c.addUp(origins)
	}
	return verdict, err
}

type checker struct {
	g     *digraph.Graph
	s     *schedule.Schedule
	meter *work.Meter
}

// wellFormed reports whether every slot of g is a factor, and the schedule's lists, letters and steps are in range.
func wellFormed(g *digraph.Graph, s *schedule.Schedule) bool {
	entered := make([]bool, len(g.Head))
	for a, w := range g.Head {
		if w < 0 || int(w) >= g.N || entered[a-a%g.N+int(w)] {
			return false
		}
		entered[a-a%g.N+int(w)] = true
	}
	lists := int32(1)
	for _, class := range s.Class {
		lists = max(lists, class+1)
	}
	if len(s.Words.Start) != int(lists)*g.N+1 || len(s.Steps) != len(s.Words.Letters) {
		return false
	}
	for i, f := range s.Words.Letters {
		if int(f) >= g.D || s.Steps[i] < 1 || int(s.Steps[i]) > s.Time {
			return false
		}
	}
	return true
}

// firstWord returns the first word of the origin's list.
func (c checker) firstWord(origin int32) int {
	if c.s.Class == nil {
		return 0
	}
	return int(c.s.Class[origin]) * c.g.N
}

// occupiesArc reports whether a letter of word i takes up an arc. In a broadcast only the last letter does, because
// another word brings the packet that far. In a sum only the first does, because the number is then added to another.
func (c checker) occupiesArc(i int, letter int32) bool {
	start := c.s.Words.Start
	return c.s.Task == schedule.Transpose ||
		c.s.Task == schedule.Broadcast && letter == start[i+1]-1 ||
		c.s.Task == schedule.Sum && letter == start[i]
}

func (c checker) packet(origin int32, i int) Packet {
	return Packet{origin, c.g.Walk(origin, c.s.Words.Word(i)), i}
}
