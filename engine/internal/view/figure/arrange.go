package figure

import (
	"slices"

	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/view/layout/rings"
	"spanfact/engine/internal/view/layout/solid"
	"spanfact/engine/internal/view/layout/textbook"
)

// maxArcsToSplit is the most arcs that layout=factors draws.
const maxArcsToSplit = 300_000

// layoutName returns the scene's layout, with auto settled.
func (s subject) layoutName() string {
	name := s.scene.Arrangement()
	if name != "auto" {
		return name
	}
	return plan.Remember(s.Base, "auto", func() string { return autoLayout(s.Base) })
}

// laidOut returns the graph in the scene's layout.
func (s subject) laidOut() layout.Layout {
	name := s.layoutName()
	if name == "textbook" {
		if l, ok := textbook.Draw(s.Network, s.Graph); ok {
			return l
		}
	}
	switch {
	case name == "rings":
		return ringsOf(s.Base).Layout
	case name == "solid":
		return solidOf(s.Base).Layout
	case s.scene.FactorsApart():
		return layout.Factors(s.Graph)
	case name == "layers":
		return layout.Layers(s.Graph, resolve.Origin(s.scene))
	case name == "stress" || s.Structure == nil:
		return layout.Stress(s.Graph)
	}
	return layout.Structured(s.Base.Graph, s.Structure)
}

// flatLayout returns one place in the plane for each vertex, which is what a figure builds on.
func (s subject) flatLayout() layout.Layout {
	l, turn := s.laidOut(), layout.NewTurn(s.scene.Turn.Yaw, s.scene.Turn.Pitch)
	if len(l.Depth) > 0 {
		l.Pos = slices.Clone(l.Pos)
		for v, p := range l.Pos {
			l.Pos[v] = layout.Perspective(turn.Apply(p, l.Depth[v]))
		}
	}
	l.Depth = nil
	return l
}

// A searchedLayout is one that took a search. Rings are good if they have a rotation,
// and a solid is good if it is a fair likeness of the graph.
type searchedLayout struct {
	layout.Layout
	good bool
}

// searchLayout draws a graph in its standard numbering, so that the order of a file's lines changes nothing.
func searchLayout(b *plan.Base, name string, draw func(*plan.Base) searchedLayout) searchedLayout {
	return plan.Remember(b, name, func() searchedLayout {
		standard, own := b.Standard()
		f := draw(standard)
		pos, depth := slices.Clone(f.Pos), slices.Clone(f.Depth)
		for v, number := range own {
			f.Pos[number] = pos[v]
			if len(depth) > 0 {
				f.Depth[number] = depth[v]
			}
		}
		return f
	})
}

func ringsOf(b *plan.Base) searchedLayout {
	return searchLayout(b, "rings", func(b *plan.Base) searchedLayout {
		l, order := rings.Draw(b.Graph, b.Automorphisms())
		return searchedLayout{l, order > 1}
	})
}

func solidOf(b *plan.Base) searchedLayout {
	return searchLayout(b, "solid", func(b *plan.Base) searchedLayout {
		l, fair := solid.Draw(b.Graph, b.Structure)
		return searchedLayout{l, fair}
	})
}

// The sizes at which layout=auto changes its mind.
const (
	maxForRings      = 66   // vertices, or twice as many if the graph has no drawing of its own
	maxForSolid      = 2500 // vertices
	maxSolidDegree   = 4
	maxEdgesForRings = 150 // in a graph that has a drawing of its own
)

// autoLayout settles layout=auto. A graph that has a textbook drawing gets that. Of the others, a small one gets rings,
// and a larger sparse one gets a solid if that is a fair likeness. A dense one keeps its family's drawing, because it
// then helps more to see the graph's parts than to avoid crossings.
func autoLayout(b *plan.Base) string {
	g := b.Graph
	_, familiar := textbook.Draw(b.Network, g)
	_, generated := b.Structure.(family.Generated)
	large := g.N > maxForRings
	switch {
	case familiar:
		return "textbook"
	case g.N > maxForSolid || large && g.D > maxSolidDegree:
		return "family"
	case large && solidOf(b).good:
		return "solid"
	case large && (b.Structure != nil || g.N > 2*maxForRings || !ringsOf(b).good):
		return "family"
	case b.Structure != nil && !generated && len(layout.Edges(g)) > maxEdgesForRings:
		return "family"
	}
	return "rings"
}
