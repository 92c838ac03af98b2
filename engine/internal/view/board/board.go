// Package board is what the engine hands to the stage: a graph, where its vertices
// stand, and what moves on it.
package board

import (
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/layout"
)

// A Board is played by one clock. There are four kinds:
//
//   - A job has a pane, or two in a race, whose schedule does a whole task. The clock counts its steps.
//   - A Partial board is the same, but its schedule has only some words.
//   - A Copies board has a pane too, but the clock copies its routes from one origin to the others.
//   - Any other figure has no panes. The clock moves from each pose to the next.
type Board struct {
	Graph   digraph.Graph // a figure may leave an arc out by giving it the head −1
	Labels  []string
	Short   []string // shorter forms of the labels; may be empty
	Factors []string // what each factor does; may be empty
	Tints   []Tint   // one for each factor; empty if the factors are all of one kind
	Poses   []Pose   // at least one
	Panes   []Pane
	Chart   *Chart // shown in place of the graph; may be nil
	Bound   int    // the steps that any schedule for a job needs
	Layout  string // the name of the layout, with "auto" replaced by the layout that it chose
	Placed  bool   // the scene came with a camera or moves, which were made for the graph alone
	Copies  bool   // the clock copies one origin's routes to the others, and sends nothing
	Repeats bool   // two routes have the same ends, so some pair has none
	Faulty  bool   // the verifier rejects the schedule, so packets may collide
	Unnamed bool   // the colours do not stand for factors, so there is no legend
	Partial bool   // the panes show only some words, or their beginnings, rather than a whole task
}

// A Tint is a range of hues. Factors of one kind share a tint, so that the kinds can be told apart at a glance.
type Tint uint8

// The tints.
const (
	Warm Tint = iota
	Cool
)

// MaxCopiedSends is the most sends for which one origin's routes can be shown being copied to all.
const MaxCopiedSends = 400_000

// MaxPanes is the number of runners in a race.
const MaxPanes = 2

// A Pane is one copy of the graph, with a schedule running on it.
type Pane struct {
	Name      string // the name of the runner, in a race; otherwise empty
	ShortName string
	Schedule  schedule.Schedule
}

// A Pose is one still arrangement of the graph. Every slice but Pos may be empty.
type Pose struct {
	layout.Layout
	Apart   bool      // each factor is drawn on its own copy of the vertices; see layout.Factors
	Bends   []float32 // see layout.Bends
	Vertex  []Tone
	Arc     []Tone
	Weight  []float32 // from 0 to 1; heavier arcs are drawn wider
	Colour  []uint8   // for each arc, the factor (from 1) whose colour it takes, or 0 to keep its own
	Tags    []string  // written on the arcs
	Labels  []string  // shown instead of the board's labels
	Notes   []string  // written beside the vertices
	Caption string    // stands under the stage, and is not part of the frame

	NotesOnRight bool // as suits a tree that grows that way; otherwise they face outwards
}

// A Tone is how much attention a vertex or an arc asks for.
type Tone uint8

// The tones.
const (
	Plain Tone = iota
	Faint      // steps back, but is still there
	// A Lit vertex is filled, and a Lit arc is bold. A vertex that is drawn as a mere dot is filled anyway, so on a
	// large graph make the others Faint.
	Lit
	Bad  // in the colour of alarm
	Gone // not drawn at all
	Grey // an arc that belongs to no factor
)

// parallelGap is how far apart parallel arcs are bent in a layout that has depth.
const parallelGap = 0.13

// NewPose returns a pose that shows g in a layout, with nothing highlighted.
func NewPose(g *digraph.Graph, l layout.Layout) Pose {
	switch {
	case len(l.Depth) > 0:
		return Pose{Layout: l, Bends: layout.ParallelBends(g, parallelGap)}
	case len(l.Pos) > g.N:
		return Pose{Layout: l, Apart: true, Bends: layout.CycleBends(g)}
	}
	return Pose{Layout: l, Bends: layout.Bends(g, l)}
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

// PosesOnly reports whether the board has no schedule at all.
func (b *Board) PosesOnly() bool { return len(b.Panes) == 0 }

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
