package graph

import (
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
)

// RoomOn returns how many pixels an arc has for showing a collision, or −1 if it is not drawn.
func (p *Part) RoomOn(arc int) float32 {
	g := p.canvas.geometry
	if !g.shown(arc) {
		return -1
	}
	tail, head := g.ends(arc)
	length := g.centreLine(arc).length()
	if !g.holds(g.local[head].Toward(g.local[tail], 0.5), frame.Pt(0, collisionNamesReach*g.Style.TextScale)) {
		return length / namelessPenalty
	}
	return length
}

// A collisionPainter draws one arc in alarm, with two packets jammed on it.
type collisionPainter struct{ *canvas }

// jamSide returns the size of each of the two packets.
func (c *canvas) jamSide() float32 { return c.Style.Pointed(jammedPacketSide * c.smallness()) }

// jamBox returns the box that the two packets fill, with their rays.
func (c *canvas) jamBox(at frame.Point) frame.Box { return frame.Around(at, 2*rayEnd*c.jamSide()) }

// findJam returns a place on the arc of the collision where its packets cover no label, if there is one.
func (c *canvas) findJam(s *space) frame.Point {
	line := c.curve(c.Collision.Arc, 0)
	for _, reach := range [...]float32{rayEnd, 2 * jamAcross} {
		for _, place := range tagPlaces {
			if s.free(frame.Around(line.At(place), 2*reach*c.jamSide()), forLabel) {
				return line.At(place)
			}
		}
	}
	return line.At(0.5)
}

func (p collisionPainter) paint() {
	alarm, scale := p.Style.Alarm, p.Style.TextScale
	arc := p.stroke(p.Collision.Arc, alarm, max(minCollisionWidth*scale, alarmWidth*p.arc.width))
	glow := arc
	glow.Width, glow.Arrow, glow.Colour = glowWidth*arc.Width, 0, frame.Fade(alarm, glowOpacity)
	glow.draw(p.pen)
	arc.draw(p.pen)

	at, side := p.spotlight.jam, p.jamSide()
	if !p.Box.Has(at) {
		return
	}
	for ray := range rays {
		way := frame.Polar(side, (float64(ray)+0.5)/rays)
		p.pen.Line(at.Add(way.Scale(rayStart)), at.Add(way.Scale(rayEnd)), jamLineWidth*scale, alarm)
	}
	p.pen.MarkBelow(frame.Mark{At: at, Radius: jamBacking * side, Fill: frame.Fade(p.Style.Paper, jamBackingOpacity)})
	p.packet(p.Collision.Hops[0].Send, at, side, -1)
	p.packet(p.Collision.Hops[1].Send, at, side, 1)
}

// packet draws one of the two, up and to the left of the jam for way −1.
func (p collisionPainter) packet(send schedule.Send, jam frame.Point, side, way float32) {
	alarm, scale := p.Style.Alarm, p.Style.TextScale
	at := jam.Add(frame.Pt(jamAcross*way*side, jamDown*way*side))
	if p.Tiles && p.traffic.Task != schedule.Sum {
		p.tile(send, at, side, alarm)
	} else {
		f, edge := p.Style.Factors[send.Factor], jamLineWidth*scale
		p.pen.Mark(frame.Mark{At: at, Radius: side / 2, Shape: f.Shape, Fill: f.Colour, Edge: alarm, EdgeWidth: edge})
	}
}
