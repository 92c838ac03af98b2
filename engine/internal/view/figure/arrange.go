package figure

import (
	"slices"

	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/view/layout/rings"
	"spanfact/engine/internal/view/layout/solid"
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
	switch {
	case name == "rings":
		return ringsOf(s.Base).Layout
	case name == "solid":
		return solidOf(s.Base).Layout
	case name == "factors":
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
	spokesAllowance  = 2   // crossings that the well-known drawing of GP(n,k) may have beyond those of the rings
)

// autoLayout settles layout=auto. A small graph gets rings, and a larger sparse one gets a solid if that is a fair
// likeness. A family keeps its own drawing if that is just as clear. It also keeps it if the graph is dense, because
// it then helps more to see the graph's parts than to avoid crossings.
func autoLayout(b *plan.Base) string {
	g := b.Graph
	product, _ := b.Structure.(family.Product)
	_, generated := b.Structure.(family.Generated)
	circular, large := len(product.Sides) == 1, g.N > maxForRings
	switch {
	case circular || g.N > maxForSolid || large && g.D > maxSolidDegree:
		return "family"
	case large && solidOf(b).good:
		return "solid"
	case large && (b.Structure != nil || g.N > 2*maxForRings || !ringsOf(b).good):
		return "family"
	case b.Structure == nil || generated:
		return "rings"
	}
	edges := layout.Edges(g)
	if len(edges) > maxEdgesForRings {
		return "family"
	}
	// Spokes are as symmetric as any rings, and better known, so only a planar or much clearer drawing replaces them.
	if _, ok := b.Structure.(family.Spokes); ok {
		inRings := layout.Crossings(edges, ringsOf(b).Pos)
		inSpokes := layout.Crossings(edges, layout.Structured(g, b.Structure).Pos)
		if inRings > 0 && inSpokes <= inRings+spokesAllowance {
			return "family"
		}
	}
	return "rings"
}
