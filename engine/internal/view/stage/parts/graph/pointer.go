package graph

import (
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
	"spanfact/engine/scene"
)

// The methods here answer a pointer. A reach is how many pixels it may miss by.

// Labels returns the names of the vertices in the present pose.
func (p *Part) Labels() []string {
	if len(p.canvas.pose().Labels) > 0 {
		return p.canvas.pose().Labels
	}
	return p.canvas.board.Labels
}

// HasArc reports whether the present pose has an arc, in sight or not.
func (p *Part) HasArc(arc int) bool { return p.canvas.pose().ArcTone(arc) != board.Gone }

// VertexAt returns the vertex that is nearest to a point, or −1.
func (p *Part) VertexAt(at frame.Point, reach float32) int {
	g := p.canvas.geometry
	vertex, nearest := -1, g.vertex.radius+reach
	for spot := range g.local {
		v, away := spot%g.graph.N, g.centre(spot).Sub(at)
		away.X = max(0, frame.Abs(away.X)-g.vertex.stretch)
		if away.Len() < nearest && g.present(spot) && g.pose().VertexTone(v) != board.Gone {
			vertex, nearest = v, away.Len()
		}
	}
	return vertex
}

// PacketAt returns the word and the origin of the moving packet that is nearest to a point, or −1 for both.
// Behind a spotlight, the quiet packets cannot be picked.
func (p *Part) PacketAt(at frame.Point, clock traffic.Clock, reach float32) (word, origin int) {
	c := &p.canvas
	for _, r := range c.spotlight.riders {
		if r.placed && r.box().Grown(reach).Has(at) {
			return r.Word, int(r.Origin)
		}
	}
	word, origin = -1, -1
	if c.Focus.HasSpotlight() {
		return word, origin
	}
	nearest := packetTarget*c.arc.packet + reach
	for send := range c.traffic.Sends(clock.Step) {
		distance := c.along(c.traffic.ArcOf(send), clock.Through, c.arc.packet).Sub(at).Len()
		if !c.Style.Hidden[send.Factor] && distance < nearest {
			word, origin, nearest = send.Word, int(send.Origin), distance
		}
	}
	return word, origin
}

// FactorAt returns the factor of the arc at a point, or −1. Among crowded arcs none is picked.
func (p *Part) FactorAt(at frame.Point, reach float32) int {
	g := p.canvas.geometry
	if g.arc.crowd >= maxCrowdForPicking || g.board.Unnamed {
		return -1
	}
	arc := p.ArcAt(at, reach)
	if arc < 0 || g.pose().ArcTone(arc) == board.Grey {
		return -1
	}
	return arc / g.graph.N
}

// ArcAt returns the arc that is nearest to a point, or −1.
func (p *Part) ArcAt(at frame.Point, reach float32) int {
	g := p.canvas.geometry
	picked, nearest := -1, reach
	for arc := range g.graph.Head {
		if !g.shown(arc) || !p.HasArc(arc) {
			continue
		}
		s := g.curve(arc, 0)
		samples := min(maxPickSamples, 1+s.To.Sub(s.From).Len()/pickSampleSpacing)
		for k := range int(samples) + 1 {
			distance := s.At(float32(k) / samples).Sub(at).Len()
			if distance < nearest {
				picked, nearest = arc, distance
			}
		}
	}
	return picked
}

// Pan returns a camera after dragging the picture by some pixels, and then zooming it by a factor about a point.
func (p *Part) Pan(camera scene.Camera, by frame.Point, factor float64, about frame.Point) scene.Camera {
	g := p.canvas.geometry
	zoom := frame.Clamp(camera.Zoom*factor, scene.MinZoom, scene.MaxZoom)
	fromCentre := frame.Point{}
	if g.Box.Has(about) {
		fromCentre = about.Sub(g.Box.Centre())
	}
	shift := g.inUnits(fromCentre.Scale(float32(1 - camera.Zoom/zoom)).Sub(by))
	farthest := float64(g.diagonal) // so that the graph cannot be lost
	return scene.Camera{
		X:    frame.Clamp(camera.X+float64(shift.X), -farthest, farthest),
		Y:    frame.Clamp(camera.Y+float64(shift.Y), -farthest, farthest),
		Zoom: zoom,
	}
}

// Drag returns the move that puts a vertex under a point.
func (p *Part) Drag(vertex int, to frame.Point) scene.Move {
	g := p.canvas.geometry
	inLayout := g.inUnits(to.Sub(g.Box.Low).Sub(g.zero))
	return scene.Move{Vertex: vertex, X: float64(inLayout.X), Y: float64(inLayout.Y)}
}
