// Package pointing works out what lights up when the reader points at something. The parts of a stage all read the
// result, which is how a vertex, a tile and a cell of the timetable are linked.
package pointing

import (
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/stage/traffic"
)

// A Hover is what the reader points at, in any of the linked views. Fields that do not apply are −1.
type Hover struct {
	Vertex, Factor      int
	Word                int
	Origin, Destination int
}

// Nothing returns the Hover that points at nothing.
func Nothing() Hover { return Hover{-1, -1, -1, -1, -1} }

// A Subject is what can be pointed at.
type Subject struct {
	Graph *digraph.Graph
	Run   *traffic.Run // whose words a Hover counts; nil if nothing is sent
	Focus traffic.Focus
}

// Complete fills in whatever follows from a Hover: a word has a packet, a packet has a word, and so has a vertex
// when another is in focus.
func (s Subject) Complete(h Hover) Hover {
	if max(h.Vertex, h.Origin, h.Destination) >= s.Graph.N || h.Factor >= s.Graph.D {
		return Nothing()
	}
	if s.Run == nil || h.Word >= s.Run.Words.Len() {
		return Hover{h.Vertex, h.Factor, -1, -1, -1}
	}
	if h.Vertex >= 0 && s.Focus.OneVertex() && h.Vertex != int(s.Focus.Vertex) {
		origin, destination := traffic.Focus{Vertex: s.Focus.Vertex, Far: int32(h.Vertex)}.Ends(s.Run.Task)
		h.Origin, h.Destination = int(origin), int(destination)
	}
	switch {
	case h.Word >= 0 && h.Origin < 0:
		h.Origin = int(s.originFor(h.Word))
	case h.Word < 0 && h.Origin >= 0 && h.Destination >= 0:
		h.Word = s.Run.WordTo(int32(h.Origin), int32(h.Destination))
	}
	if h.Word >= 0 {
		h.Destination = int(s.Run.Destination(int32(h.Origin), h.Word))
	}
	return h
}

// originFor returns a vertex that uses a word: the one in the spotlight if it does, or else the first.
func (s Subject) originFor(word int) int32 {
	v := s.Focus.Spotlit()
	if v < 0 || s.Run.Direct() && s.Run.First(v) != word-word%s.Graph.N {
		return s.Run.Origins(word)[0]
	}
	return v
}

// Followed returns the word of the one packet in focus, or −1.
func (s Subject) Followed() int {
	if !s.Focus.OnePacket() {
		return -1
	}
	return s.Run.WordTo(s.Focus.Ends(s.Run.Task))
}

// Walk returns the ends of a word and the arcs along it, from the vertex in the spotlight or else from vertex 0.
// The word's factors count from 0. It stops at one that the graph lacks.
func (s Subject) Walk(word []int32) (ends, arcs []int32) {
	g, start := s.Graph, max(s.Focus.Spotlit(), 0)
	at := start
	for _, f := range word {
		if f < 0 || int(f) >= g.D || g.Factor(int(f))[at] < 0 {
			break
		}
		arcs = append(arcs, f*int32(g.N)+at)
		at = g.Factor(int(f))[at]
	}
	return []int32{start, at}, arcs
}
