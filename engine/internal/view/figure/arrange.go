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

// mostArcsToSplit is the most arcs that layout=factors draws.
const mostArcsToSplit = 300_000

// layoutName returns the scene's layout, with auto settled.
func (s subject) layoutName() string {
	if name := s.scene.Arrangement(); name != "auto" {
		return name
	}
	return plan.Remember(s.Base, "auto", func() string { return autoLayout(s.Base) })
}

// laidOut returns the graph in the scene's layout.
func (s subject) laidOut() layout.Layout {
	switch name := s.layoutName(); {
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

// A searchedLayout layout is one that took a search. It is good if it has a rotation, or is a fair solid.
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
			if f.Pos[number] = pos[v]; len(depth) > 0 {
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

// autoLayout is layout=auto. A small graph gets rings, and a larger sparse one a solid if that is a fair likeness. But a family's
// own drawing stays where it is as clear, or where the graph is so dense that its parts say more than its crossings.
func autoLayout(b *plan.Base) string {
	const mostFlat, mostSolid = 66, 2500
	g := b.Graph
	product, _ := b.Structure.(family.Product)
	_, generated := b.Structure.(family.Generated)
	switch {
	case len(product.Sides) == 1 || g.N > mostSolid || g.N > mostFlat && g.D > 4:
		return "family"
	case g.N > mostFlat && solidOf(b).good:
		return "solid"
	case g.N > mostFlat && (b.Structure != nil || g.N > 2*mostFlat || !ringsOf(b).good):
		return "family"
	case b.Structure == nil || generated:
		return "rings"
	}
	edges := layout.Edges(g)
	if len(edges) > 150 {
		return "family"
	}
	_, spokes := b.Structure.(family.Spokes) // as symmetric as any rings, and better known
	if fewest := layout.Crossings(edges, ringsOf(b).Pos); spokes && fewest > 0 && layout.Crossings(edges, layout.Structured(g, b.Structure).Pos) <= fewest+2 {
		return "family"
	}
	return "rings"
}
