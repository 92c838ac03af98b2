// Package board is what the engine hands to a picture: a graph, where its vertices
// stand, and what moves on it.
package board

import (
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/layout"
)

// A Board is played by one clock. With panes, the clock counts the steps of their
// schedules. Without, it moves from each pose to the next.
type Board struct {
	Graph   digraph.Graph // a figure may leave an arc out by giving it the head −1
	Labels  []string
	Short   []string // may be empty
	Factors []string // what each factor does; may be empty
	Tints   []Tint   // of each factor; empty where the factors are all of one kind
	Poses   []Pose   // at least one
	Panes   []Pane
	Layout  string // the name of the layout, with auto settled
	Placed  bool   // the scene came with a camera or moves, which were made for the graph alone
	Copies  bool   // the clock copies one origin's routes to the others, and sends nothing
	Repeats bool   // two routes have the same ends, so some pair has none
	Unnamed bool   // the colours are no factors, so there is no legend
	Partial bool   // the panes show some words, or their beginnings, and no whole task
}

// A Tint is a range of hues. Factors of one kind share a tint, so that the kinds can be told apart at a glance.
type Tint uint8

// The tints.
const (
	Warm Tint = iota
	Cool
)

// MaxPanes is the number of runners in a race.
const MaxPanes = 2

// A Pane is one copy of the graph, with a schedule running on it.
type Pane struct {
	Name      string // of a runner in a race; otherwise empty
	ShortName string
	Schedule  schedule.Schedule
}

// A Pose is a still drawing. Every slice but Pos may be empty.
type Pose struct {
	layout.Layout
	Apart   bool      // each factor has a drawing of its own: see layout.Factors
	Bends   []float32 // see layout.Bends
	Vertex  []Tone
	Arc     []Tone
	Weight  []float32 // from 0 to 1; heavier arcs are drawn wider
	Colour  []uint8   // of each arc, in place of its own: a factor from 1, or 0 to keep that
	Tags    []string  // written on the arcs
	Labels  []string  // in place of the board's
	Notes   []string  // written beside the vertices
	Caption string
}

// A Tone is how much attention a vertex or an arc asks for.
type Tone uint8

// The tones.
const (
	Plain Tone = iota
	Faint
	Lit
	Bad
	Gone
	Grey // an arc that belongs to no factor
)

// NewPose returns the plain drawing of g in a layout.
func NewPose(g *digraph.Graph, l layout.Layout) Pose {
	switch {
	case len(l.Depth) > 0:
		return Pose{Layout: l, Bends: layout.ParallelBends(g, 0.13)}
	case len(l.Pos) > g.N:
		return Pose{Layout: l, Apart: true, Bends: layout.CycleBends(g)}
	}
	return Pose{Layout: l, Bends: layout.Bends(g, l.Pos)}
}

// VertexTone returns the tone of a vertex.
func (p *Pose) VertexTone(v int) Tone { return toneOf(p.Vertex, v) }

// ArcTone returns the tone of an arc.
func (p *Pose) ArcTone(arc int) Tone { return toneOf(p.Arc, arc) }

func toneOf(tones []Tone, i int) Tone {
	if len(tones) == 0 {
		return Plain
	}
	return tones[i]
}

// Job reports whether the board shows a whole task being done.
func (b *Board) Job() bool { return len(b.Panes) > 0 && !b.Partial }

// Sends reports whether the clock counts the steps of a schedule. Otherwise it moves from pose to pose.
func (b *Board) Sends() bool { return len(b.Panes) > 0 && !b.Copies }

// Solid reports whether the vertices have depth, so that the picture can be turned.
func (b *Board) Solid() bool { return len(b.Poses[0].Depth) > 0 }

// Movable reports whether a vertex can be dragged. In a solid, or where the factors are drawn apart, it cannot.
func (b *Board) Movable() bool { return !b.Poses[0].Apart && !b.Solid() }

// Time returns the clock's last value.
func (b *Board) Time() int {
	time := len(b.Poses) - 1
	for _, p := range b.Panes {
		if !b.Copies {
			time = max(time, p.Schedule.Time)
		}
	}
	return time
}
