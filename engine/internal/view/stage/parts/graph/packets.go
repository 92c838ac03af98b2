package graph

import (
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

// A packetPainter draws the packets that are on arcs.
type packetPainter struct{ *canvas }

var numerals = frame.NewNumbered("", numbersWrittenAhead)

func (p packetPainter) paint() {
	s := p.traffic
	switch {
	case p.Focus.OneVertex():
		p.markFocus()
		p.ofOneVertex()
	case s.Ended && p.board.Job() && !p.Collision.Found, s.Step > s.Time: // all are at a vertex
	case p.raster.on:
		p.raster.packets(p.canvas)
	case p.tileSide() > 0 && !p.Collision.Found:
		p.allAsTiles()
	default:
		p.allAsMarks()
	}
}

func (p packetPainter) allAsTiles() {
	for _, send := range p.traffic.Sends {
		arc := p.traffic.ArcOf(send)
		at := p.along(arc, p.Clock.Through)
		if !p.Style.Hidden[send.Factor] && p.Box.Has(at) {
			since := p.pen.Counts()
			p.asTile(send, at)
			p.pen.Moved(arc, at, since)
		}
	}
}

// allAsMarks puts a mark on every busy arc. It needs no list of the packets.
func (p packetPainter) allAsMarks() {
	for v := 0; v < p.graph.N; v += p.Stride {
		for f := range p.graph.D {
			arc, riders := f*p.graph.N+v, p.traffic.Riders(f, int32(v))
			if riders > 0 && p.shown(arc) && !p.Collision.On(arc) {
				p.markArc(arc, int(riders))
			}
		}
	}
}

func (p packetPainter) markArc(arc, riders int) {
	tail, head := p.ends(arc)
	through := p.Clock.Through
	strength := frame.Lerp(p.strength(tail), p.strength(head), through)
	radius := p.arc.packet * frame.Lerp(p.perspective(tail), p.perspective(head), through)
	if p.Collision.Found { // the other packets step back, and those that collide stop halfway
		strength, radius = bystanderStrength*strength, bystanderSize*radius
		if riders > 1 {
			through = min(through, 0.5)
		}
	}
	at := p.along(arc, through)
	if p.Box.Has(at) && !collisionPainter(p).covers(at) {
		since := p.pen.Counts()
		p.asMark(at, arc/p.graph.N, radius, strength, riders)
		p.pen.Moved(arc, at, since)
	}
}

// markFocus circles the vertices in focus. On a large graph it also fills those that have been reached,
// because there the ground does not follow the steps.
func (p packetPainter) markFocus() {
	p.circle(p.Focus.Vertex, p.Style.Ink)
	if !traffic.Small(p.graph) {
		for spot := range p.local {
			if p.traffic.Reached[spot%p.graph.N] && p.present(spot) {
				p.fillVertex(spot)
			}
		}
	}
	if p.Focus.OnePacket() {
		p.circle(p.Focus.Far, p.Style.Muted)
	}
}

func (p packetPainter) fillVertex(spot int) {
	size := p.vertex
	if p.raster.on && size.isDot() {
		p.raster.dot(p.raster.live, p.centre(spot), p.Style.Ink, reachedDotSide)
		return
	}
	if !p.inSight(p.local[spot], p.local[spot], size.radius) {
		return
	}
	fill := p.Style.Ink
	if size.hasLabel() { // the label lies underneath
		fill = frame.Fade(fill, reachedLabelOpacity)
	}
	p.pen.Mark(frame.Mark{At: p.centre(spot), Radius: size.radius, Stretch: size.stretch, Fill: fill})
}

// ofOneVertex draws the packets in focus that move.
func (p packetPainter) ofOneVertex() {
	s := p.traffic
	if s.Ended && p.board.Job() {
		return
	}
	sum, previous := s.Task == schedule.Sum, -1
	for _, send := range s.Sends {
		arc := s.ArcOf(send)
		if p.Style.Hidden[send.Factor] || sum && arc == previous || p.Collision.On(arc) {
			continue
		}
		previous = arc
		if !traffic.Small(p.graph) {
			p.stroke(arc, p.factorColour(arc), overCrowdWidth).draw(p.pen)
		}
		at, riders, since := p.along(arc, p.Clock.Through), int(s.Carrying(arc)), p.pen.Counts()
		if sum { // a partial sum shows how many numbers it holds
			p.badge(at, numerals.Of(riders), p.Style.Font(partialSumFont), p.factorColour(arc))
			p.pen.Moved(arc, at, since)
		} else if p.Box.Has(at) {
			p.inFocus(send, at, riders)
			p.pen.Moved(send.Word, at, since)
		}
	}
}

// inFocus draws a packet boldly, and names its destination if only a few are moving.
func (p packetPainter) inFocus(send schedule.Send, at frame.Point, riders int) {
	radius := max(p.arc.packet*focusedPacketGrowth, focusedPacketRadius*p.Style.TextScale)
	if p.tileSide() > 0 && riders == 1 {
		p.asTile(send, at)
		radius = tileReach * p.tileSide()
	} else {
		p.asMark(at, int(send.Factor), radius, 1, riders)
	}
	s := p.traffic
	hasOwnDestination := riders == 1 && !p.Focus.OnePacket() && s.Task != schedule.Broadcast
	if hasOwnDestination && len(s.Sends) <= maxNamedPackets && p.vertex.hasLabel() && !s.Ended {
		size, colour := p.Style.Font(destinationFont), p.Style.Factors[send.Factor].Colour
		p.badge(at.Sub(frame.Pt(0, radius+size)), p.Style.Labels.Of(send.Destination), size, colour)
	}
}

// asTile draws a packet as its tile, with its factor's shape in a corner.
func (p packetPainter) asTile(send schedule.Send, at frame.Point) {
	f, spot := int(send.Factor), p.spot(int(send.Factor), send.Tail)
	side := p.tileSide() * p.perspective(spot)
	if p.strength(spot) < nearStrength && p.Focus.All() { // on the far side of a solid
		p.asMark(at, f, side/sidePerFarMark, p.strength(spot), 1)
		return
	}
	factor := p.Style.Factors[f]
	p.tile(send, at, side, factor.Colour)
	p.pen.Mark(frame.Mark{
		At:        at.Add(frame.Pt(side/2, side/2)),
		Radius:    side / sidePerCornerMark,
		Shape:     factor.Shape,
		Fill:      factor.Colour,
		Edge:      p.Style.Paper,
		EdgeWidth: tileHalo,
	})
}

// asMark draws the packets on one arc in their factor's shape. More than one get a ring, and their number if it fits.
func (p packetPainter) asMark(at frame.Point, f int, radius, strength float32, riders int) {
	if riders > 1 {
		alarm := frame.Fade(p.Style.Alarm, min(1, alarmBoost*strength))
		edge := max(1, radius/radiusPerAlarmEdge)
		p.pen.Mark(frame.Mark{At: at, Radius: alarmRing * radius, Fill: p.Style.Paper, Edge: alarm, EdgeWidth: edge})
		count := frame.Fit(at, ridersFont*radius, ridersWidth*radius, alarm, numerals.Of(riders))
		if radius >= minRadiusForRiders && count.Text != "" {
			p.pen.Write(count)
			return
		}
	}
	factor := p.Style.Factors[f]
	mark := frame.Mark{At: at, Radius: radius, Shape: factor.Shape, Fill: frame.Fade(factor.Colour, strength)}
	if radius >= minRadiusForHalo {
		mark.Edge, mark.EdgeWidth = frame.Fade(p.Style.Paper, strength), radius/radiusPerHalo
	}
	p.pen.Mark(mark)
}
