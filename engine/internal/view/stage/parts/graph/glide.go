package graph

import (
	"slices"

	"spanfact/engine/internal/view/frame"
)

// A Glide is where things stood before a change of layout or view, so that they can be seen to move.
type Glide struct {
	centres      []frame.Point
	depth, bends []float32
	radius       float32
}

// GlideFrom notes where the part has things now. It returns nil if there are too many to move in every frame.
func (p *Part) GlideFrom() *Glide {
	g := p.canvas.geometry
	if len(g.graph.Head) > maxStrokes {
		return nil
	}
	from := &Glide{depth: slices.Clone(g.depth), radius: g.vertex.radius}
	for slot := range g.local {
		from.centres = append(from.centres, g.centre(slot))
	}
	for arc := range g.graph.Head {
		from.bends = append(from.bends, g.bend(arc))
	}
	return from
}

// pullBack takes the vertices a fraction of the way back to where they stood.
func (from *Glide) pullBack(g *geometry, back float32) {
	// Panels that merge into one graph keep their own slots until they have.
	for slot := 0; len(g.local) < len(from.centres); slot++ {
		g.local = append(g.local, g.local[slot])
		if len(g.depth) > 0 {
			g.depth = append(g.depth, g.depth[slot])
		}
	}
	for len(from.depth) > 0 && len(g.depth) < len(g.local) {
		g.depth = append(g.depth, 1)
	}
	for slot, at := range g.local {
		g.local[slot] = at.Toward(from.centres[slot%len(from.centres)].Sub(g.Box.Low), back)
	}
	for slot, depth := range g.depth {
		before := float32(1)
		if len(from.depth) > 0 {
			before = from.depth[slot%len(from.depth)]
		}
		g.depth[slot] = frame.Lerp(depth, before, back)
	}
	v := &g.vertex
	radius := frame.Lerp(v.radius, from.radius, back)
	v.font = v.font * radius / v.radius
	v.stretch = v.stretch * radius / v.radius
	v.ring = v.ring * radius / v.radius
	v.radius = radius
}
