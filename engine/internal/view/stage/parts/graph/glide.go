package graph

import (
	"slices"

	"spanfact/engine/internal/view/frame"
)

// A Glide is where things stood before a change of layout or view, so that they can be seen to move.
type Glide struct {
	centres, wraps []frame.Point
	depth, bends   []float32
	radius         float32
}

// GlideFrom notes where the part has things now. It returns nil if there are too many to move in every frame.
func (p *Part) GlideFrom() *Glide {
	g := p.canvas.geometry
	if len(g.graph.Head) > maxStrokes {
		return nil
	}
	from := &Glide{depth: slices.Clone(g.depth), radius: g.vertex.radius}
	for spot := range g.local {
		from.centres = append(from.centres, g.centre(spot))
	}
	for arc := range g.graph.Head {
		from.bends, from.wraps = append(from.bends, g.bend(arc)), append(from.wraps, g.wrap(arc))
	}
	return from
}

// pullBack takes the vertices a fraction of the way back to where they stood.
func (from *Glide) pullBack(g *geometry, back float32) {
	// Panels that merge into one graph keep their own spots until they have.
	for spot := 0; len(g.local) < len(from.centres); spot++ {
		g.local = append(g.local, g.local[spot])
		if len(g.depth) > 0 {
			g.depth = append(g.depth, g.depth[spot])
		}
	}
	for len(from.depth) > 0 && len(g.depth) < len(g.local) {
		g.depth = append(g.depth, 1)
	}
	for spot, at := range g.local {
		g.local[spot] = at.Toward(from.centres[spot%len(from.centres)].Sub(g.Box.Low), back)
	}
	for spot, depth := range g.depth {
		before := float32(1)
		if len(from.depth) > 0 {
			before = from.depth[spot%len(from.depth)]
		}
		g.depth[spot] = frame.Lerp(depth, before, back)
	}
	v := &g.vertex
	radius := frame.Lerp(v.radius, from.radius, back)
	v.font = v.font * radius / v.radius
	v.stretch = v.stretch * radius / v.radius
	v.radius = radius
}
