package pointing

import (
	"slices"

	"spanfact/engine/internal/view/stage/traffic"
)

// A Highlight is all that a Hover and the packet in focus light up. It is never changed once it is made.
type Highlight struct {
	Hover    Hover // completed
	Vertices []int32
	Arcs     []int32
	// Copies are the ends of every packet that follows the word, if a cell of the timetable is pointed at.
	Copies [][2]int32

	cell   Cell
	cellIn *traffic.Run // nil unless a cell is pointed at
	hasArc map[int32]bool
	routes map[*traffic.Run]Route
}

// A Route is a word, read from an origin.
type Route struct {
	Origin int32
	Word   int
}

// A Cell of the timetable is one letter of a word. The letter counts from 0.
type Cell struct{ Word, Letter int }

// A Request is what is to be lit.
type Request struct {
	Hover          Hover
	Step           int                // of the cell that is pointed at, since a word may repeat a factor; may be 0
	Vertices, Arcs []int32            // further ones, which a lesson points at
	Drawn          func(arc int) bool // an arc that the picture leaves out is not lit
}

// Light returns the highlight for a request. The same packet is lit in each of the runs, by its own route there.
func (s Subject) Light(r Request, runs []*traffic.Run) *Highlight {
	g, h := s.Graph, s.Complete(r.Hover)
	lit := &Highlight{Hover: h, hasArc: map[int32]bool{}, routes: map[*traffic.Run]Route{}}
	for _, v := range append(r.Vertices, int32(h.Vertex), int32(h.Origin), int32(h.Destination)) {
		if v >= 0 && int(v) < g.N {
			lit.Vertices = append(lit.Vertices, v)
		}
	}
	if lit.Vertex() >= 0 {
		for f := range g.D {
			r.Arcs = append(r.Arcs, int32(f*g.N+h.Vertex))
		}
	}
	for _, arc := range r.Arcs {
		if arc >= 0 && int(arc) < len(g.Head) && g.Head[arc] >= 0 && r.Drawn(int(arc)) {
			lit.Arcs = append(lit.Arcs, arc)
			lit.hasArc[arc] = true
		}
	}
	for _, run := range runs {
		lit.routes[run] = s.routeIn(run, h)
	}
	wholeCell := r.Hover.Origin < 0 && h.Word >= 0
	if wholeCell && s.Focus.All() && !s.Run.Direct() && len(s.Run.StepsOf(h.Word)) > 0 {
		lit.cell, lit.cellIn = Cell{h.Word, letterOf(s.Run, h, r.Step)}, s.Run
	}
	if wholeCell && s.Focus.All() && g.N <= traffic.MaxListed {
		for _, origin := range s.Run.Origins(h.Word) {
			lit.Copies = append(lit.Copies, [2]int32{origin, s.Run.Destination(origin, h.Word)})
		}
	}
	return lit
}

// letterOf returns the letter of a word that is sent in a step, or else one with the factor, or else the last.
func letterOf(run *traffic.Run, h Hover, step int) int {
	for _, k := range [...]int{
		slices.Index(run.StepsOf(h.Word), int32(step)),
		slices.Index(run.Words.Word(h.Word), uint16(h.Factor)),
	} {
		if k >= 0 {
			return k
		}
	}
	return len(run.StepsOf(h.Word)) - 1
}

// Cell returns the cell of a run's timetable that is pointed at while all origins are shown, if there is one.
func (h *Highlight) Cell(run *traffic.Run) (cell Cell, ok bool) {
	return h.cell, run != nil && run == h.cellIn
}

// routeIn returns the route of the packet that is pointed at, or else of the one in focus. Its Word may be −1.
func (s Subject) routeIn(run *traffic.Run, h Hover) Route {
	origin, destination := s.Focus.Ends(run.Task)
	if h.Word >= 0 {
		origin, destination = int32(h.Origin), int32(h.Destination)
	}
	switch {
	case h.Word >= 0 && run == s.Run:
		return Route{origin, h.Word}
	case origin >= 0 && destination >= 0:
		return Route{origin, run.WordTo(origin, destination)}
	}
	return Route{-1, -1}
}

// Route returns the route that is lit in a run, if there is one.
func (h *Highlight) Route(run *traffic.Run) (route Route, ok bool) {
	route, ok = h.routes[run]
	return route, ok && route.Word >= 0
}

// HasArc reports whether an arc is one of Arcs.
func (h *Highlight) HasArc(arc int) bool { return h.hasArc[int32(arc)] }

// Vertex returns the vertex that is pointed at for its own sake, and not as the end of a route, or −1.
func (h *Highlight) Vertex() int {
	if h.Hover.Word >= 0 {
		return -1
	}
	return h.Hover.Vertex
}

// Factor returns the factor that is pointed at for its own sake, and not as a letter of a word, or −1.
func (h *Highlight) Factor() int {
	if h.Hover.Word >= 0 {
		return -1
	}
	return h.Hover.Factor
}
