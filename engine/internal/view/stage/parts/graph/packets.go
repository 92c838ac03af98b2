package graph

import "spanfact/engine/internal/view/frame"

// A packetPainter draws the traffic that is not bold, as a mark on every busy arc. It needs no list of the packets.
type packetPainter struct{ *canvas }

var numerals = frame.NewNumbered("", numbersWrittenAhead)

func (p packetPainter) paint() {
	s := p.traffic
	cell, lightsCell := p.Highlight.Cell(s.Run)
	atVertices := s.Ended && p.board.Job() && !p.Collision.Found || s.Step > s.Time
	switch {
	case lightsCell && len(p.spotlight.riders) == 0: // there are too many origins for each to be bold
		p.onFactor(int(s.Words.Word(cell.Word)[cell.Letter]))
	case lightsCell, p.Focus.OneVertex(), atVertices:
	case p.raster.on:
		p.raster.packets(p.canvas, everyFactor, p.Clock.Through)
	default:
		p.onBusyArcs()
	}
}

// onFactor puts a mark in the middle of every arc of a factor.
func (p packetPainter) onFactor(f int) {
	if p.raster.on {
		p.raster.packets(p.canvas, f, 0.5)
		return
	}
	for v := 0; v < p.graph.N; v += p.Stride {
		arc := f*p.graph.N + v
		if p.shown(arc) {
			p.markArc(arc, 0.5, p.arc.packet, 1, 1)
		}
	}
}

func (p packetPainter) onBusyArcs() {
	radius, strength := p.arc.packet, float32(1)
	if p.Focus.HasLead() {
		radius, strength = p.quietPacketRadius(), quietPacketOpacity+p.arc.quiet
	} else if p.Collision.Found {
		radius, strength = bystanderSize*radius, bystanderStrength
	}
	for v := 0; v < p.graph.N; v += p.Stride {
		for f := range p.graph.D {
			arc, riders := f*p.graph.N+v, int(p.traffic.Riders(f, int32(v)))
			if riders == 0 || !p.shown(arc) || p.Collision.On(arc) || p.spotlight.rides(arc) {
				continue
			}
			if riders == 1 {
				p.markArc(arc, p.Clock.Through, radius, strength, 1)
			} else if !p.countsClashes() { // those that collide stop halfway
				p.markArc(arc, min(p.Clock.Through, 0.5), bystanderSize*p.arc.packet, bystanderStrength, riders)
			}
		}
	}
}

func (p packetPainter) quietPacketRadius() float32 {
	if p.apart() { // nothing crosses, and the packets that go round the cycles are the point
		return max(minQuietPacket, bystanderSize*p.arc.packet)
	}
	return frame.Clamp(quietPacketShare*p.arc.packet, minQuietPacket, maxQuietPacket*p.Style.TextScale)
}

// markArc draws a mark some of the way along an arc. While a label or a bold packet is there, it passes unseen.
func (p packetPainter) markArc(arc int, through, radius, strength float32, riders int) {
	tail, head := p.ends(arc)
	strength *= frame.Lerp(p.strength(tail), p.strength(head), through)
	radius *= frame.Lerp(p.perspective(tail), p.perspective(head), through)
	reach := radius * frame.Reach(p.Style.Factors[arc/p.graph.N].Shape)
	if riders > 1 {
		reach = radius * alarmRing
	}
	at := p.along(arc, through, reach)
	if p.Box.Has(at) && p.spotlight.space.free(frame.Around(at, 2*reach), forLabel|forArrowhead|forPacket) {
		since := p.pen.Counts()
		p.asMark(at, arc/p.graph.N, radius, strength, riders)
		p.pen.Moved(arc, at, since)
	}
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
