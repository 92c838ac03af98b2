package graph

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

// A spotlightPainter draws the arcs and the vertices that the bold packets concern.
type spotlightPainter struct{ *canvas }

// routesInGround reports whether the bold arcs pass under the vertices, so that they strike through no label.
// That takes a ground that follows the steps.
func (c *canvas) routesInGround() bool { return traffic.Small(c.graph) && c.vertex.hasLabel() }

// routes draws the bold arcs over their trails.
func (p spotlightPainter) routes() {
	if !p.Focus.HasSpotlight() && !p.lightsCell() && !p.Collision.Found {
		return
	}
	if !p.Focus.OnePacket() { // its whole route is drawn anyway
		p.trails()
	}
	for _, r := range p.spotlight.riders {
		p.clearBeside(r.path)
		r.path.draw(p.pen)
	}
}

func (p spotlightPainter) trails() {
	width, enough := trailShare*p.spotlight.width, len(p.pen.Strokes)+maxTrailStrokes
	draw := func(arc int) {
		if len(p.pen.Strokes) < enough && p.shown(arc) {
			trail := p.boldPath(arc, width)
			if p.lightsCell() { // then whole factors are trails
				trail.Colour = frame.Fade(trail.Colour, wordTrailOpacity)
			}
			trail.draw(p.pen)
		}
	}
	for _, r := range p.spotlight.riders {
		eachTrailArc(p.canvas, r.Hop, draw)
	}
	if p.Collision.Found && !p.lightsCell() {
		eachTrailArc(p.canvas, p.Collision.Hops[0], draw)
		eachTrailArc(p.canvas, p.Collision.Hops[1], draw)
	}
}

// clearBeside lays a strip of paper under a bold arc, which lifts it off whatever it crosses.
func (p spotlightPainter) clearBeside(arc path) {
	arc.Width, arc.Arrow, arc.Colour = haloShare*arc.Width, 0, frame.Fade(p.Style.Paper, haloOpacity)
	arc.draw(p.pen)
}

// vertices marks the vertex in the spotlight and the ends of the bold arcs, large enough to be seen on any graph.
func (p spotlightPainter) vertices() {
	if !p.Focus.HasSpotlight() || p.lightsCell() {
		return
	}
	if !traffic.Small(p.graph) { // then the ground does not follow the steps
		vertexPainter(p).reached()
	}
	for _, r := range p.spotlight.riders {
		if !p.vertex.hasLabel() && r.Done <= maxNamedStops {
			eachTrailArc(p.canvas, r.Hop, p.joint)
		}
	}
	for _, r := range p.spotlight.riders {
		tail, head := p.ends(r.arc)
		vertexPainter(p).emphasize(tail)
		vertexPainter(p).emphasize(head)
	}
	for spot := int(p.Focus.Spotlit()); spot < len(p.local); spot += p.graph.N {
		vertexPainter(p).emphasize(spot)
	}
	if p.Focus.OnePacket() {
		p.circle(p.Focus.Far, p.Style.Muted)
	}
}

// joint marks the head of a trail's arc, so that the trail reads as one route.
func (p spotlightPainter) joint(arc int) {
	_, head := p.ends(arc)
	if !p.isFine(arc) {
		vertexPainter(p).enlarge(head, p.edgeWidth())
	}
}
