package traffic

import (
	"math"
	"slices"

	"spanfact/engine/internal/routing/schedule"
)

// A Focus narrows a picture to the routes that belong to one vertex, or to just one of them. Those routes leave the
// vertex, except in a sum, where the routes that belong together are those that arrive there.
type Focus struct {
	Vertex int32 // −1 to show all
	Far    int32 // the other end of the one route to show, or −1
	Lead   int32 // while all are shown, the vertex whose routes stand out, or −1
}

// Everything is the focus that leaves nothing out, and shows all traffic alike.
var Everything = Focus{-1, -1, -1}

// Spotlit returns the vertex whose packets are bold: the one in focus, or else the lead. It may be −1.
func (f Focus) Spotlit() int32 {
	if f.OneVertex() {
		return f.Vertex
	}
	return f.Lead
}

// HasSpotlight reports whether the packets of one vertex are bold.
func (f Focus) HasSpotlight() bool { return f.Spotlit() >= 0 }

// HasLead reports whether one vertex's packets are bold among those of all the others.
func (f Focus) HasLead() bool { return f.All() && f.Lead >= 0 }

// All reports whether the routes of all vertices are shown.
func (f Focus) All() bool { return f.Vertex < 0 }

// OneVertex reports whether only routes of one vertex are shown: all of them, or just one.
func (f Focus) OneVertex() bool { return f.Vertex >= 0 }

// OnePacket reports whether just one route is shown.
func (f Focus) OnePacket() bool { return f.Far >= 0 }

// Ends returns the origin and the destination of the route between the vertex in focus and its far end.
func (f Focus) Ends(task schedule.Task) (origin, destination int32) {
	if task == schedule.Sum {
		return f.Far, f.Vertex
	}
	return f.Vertex, f.Far
}

// Shows reports whether the route between two vertices belongs to the vertex in focus, if there is one.
func (f Focus) Shows(task schedule.Task, origin, destination int32) bool {
	if task == schedule.Sum {
		return f.All() || f.Vertex == destination
	}
	return f.All() || f.Vertex == origin
}

// A Journey is the way of the one packet in focus. In a race it covers the ways in both schedules.
type Journey struct {
	Stops []int32 // the vertices that it passes through
	steps []int32 // in which it moves
}

// Add extends the journey by the packet's route in one schedule.
func (j *Journey) Add(r *Run, focus Focus) {
	if !focus.OnePacket() {
		return
	}
	at, destination := focus.Ends(r.Task)
	i := r.WordTo(at, destination)
	if i < 0 {
		return
	}
	j.steps = append(j.steps, r.StepsOf(i)...)
	j.Stops = append(j.Stops, at)
	for _, f := range r.Words.Word(i) {
		at = r.Graph.Head[r.Graph.Arc(f, at)]
		j.Stops = append(j.Stops, at)
	}
}

// Waiting reports whether the packet stands still from a step before time t to a step after it.
func (j *Journey) Waiting(t float64) bool {
	movesNearby := func(step int32) bool {
		middle := float64(step) - 0.5
		return math.Abs(middle-t) < 1.5 // half of its own step, and one more
	}
	return len(j.steps) > 0 && !slices.ContainsFunc(j.steps, movesNearby)
}
