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

// A collisionPainter draws one arc in alarm, with two packets jammed at its middle.
type collisionPainter struct{ *canvas }

// jam returns where the two packets are, and their size. They reach the middle in half a step, and stay there.
func (p collisionPainter) jam() (at frame.Point, side float32) {
	way := jamStart + (0.5-jamStart)*min(1, 2*p.Clock.Through)
	return p.curve(p.Collision.Arc, 0).At(way), max(jamSide*p.Style.TextScale, jamTileGrowth*p.tileSide())
}

// covers reports whether there is a collision, and another packet at a point would be in its way.
func (p collisionPainter) covers(point frame.Point) bool {
	if !p.Collision.Found {
		return false
	}
	at, side := p.jam()
	return at.Sub(point).Len() < jamClearing*side
}

func (p collisionPainter) paint() {
	alarm, scale := p.Style.Alarm, p.Style.TextScale
	arc := p.stroke(p.Collision.Arc, alarm, max(minCollisionWidth*scale, alarmWidth*p.arc.width))
	glow := arc
	glow.Width, glow.Arrow, glow.Colour = glowWidth*arc.Width, 0, frame.Fade(alarm, glowOpacity)
	glow.draw(p.pen)
	arc.draw(p.pen)

	at, side := p.jam()
	if !p.Box.Has(at) {
		return
	}
	for ray := range rays {
		way := frame.Polar(side, (float64(ray)+0.5)/rays)
		p.pen.Line(at.Add(way.Scale(rayStart)), at.Add(way.Scale(rayEnd)), jamLineWidth*scale, alarm)
	}
	p.pen.MarkBelow(frame.Mark{At: at, Radius: jamBacking * side, Fill: frame.Fade(p.Style.Paper, jamBackingOpacity)})
	p.packet(p.Collision.Sends[0], at, side, -1)
	p.packet(p.Collision.Sends[1], at, side, 1)
}

// packet draws one of the two, up and to the left of the jam for way −1, and names its ends.
func (p collisionPainter) packet(send schedule.Send, jam frame.Point, side, way float32) {
	alarm, scale := p.Style.Alarm, p.Style.TextScale
	at := jam.Add(frame.Pt(jamAcross*way*side, jamDown*way*side))
	if p.Tiles && p.traffic.Task != schedule.Sum {
		p.tile(send, at, side, alarm)
	} else {
		f, edge := p.Style.Factors[send.Factor], jamLineWidth*scale
		p.pen.Mark(frame.Mark{At: at, Radius: side / 2, Shape: f.Shape, Fill: f.Colour, Edge: alarm, EdgeWidth: edge})
	}
	if scale >= 1 && p.Style.Labels.Any() { // a thumbnail is shown too small for names
		p.pen.Badge(p.Box, frame.Text{
			At:     jam.Add(frame.Pt(0, jamNameDistance*way*side)),
			Text:   p.nameOf(send),
			Size:   p.Style.Font(jamFont),
			Colour: p.Style.Paper,
		}, alarm)
	}
}

// nameOf names a packet by its ends. Names are kept, so that only the first frame of a collision allocates.
func (p collisionPainter) nameOf(send schedule.Send) string {
	ends := [2]int32{send.Origin, send.Destination}
	if p.packetNames[ends] == "" {
		p.packetNames[ends] = p.Style.Labels.Of(send.Origin) + " → " + p.Style.Labels.Of(send.Destination)
	}
	return p.packetNames[ends]
}
