package tiles

import (
	"image/color"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/art"
	"spanfact/engine/internal/view/stage/pointing"
)

// A markPainter draws borders round the tiles that are pointed at, or that collide.
type markPainter struct{ *canvas }

func (p markPainter) paint() {
	for _, ends := range p.Highlight.Copies {
		p.mark(ends[0], ends[1], thinMark, p.Style.Ink)
	}
	if route, ok := p.Highlight.Route(p.traffic.Run); ok {
		p.mark(route.Origin, p.traffic.Destination(route.Origin, route.Word), boldMark, p.Style.Ink)
	}
	if p.Collision.Found {
		for _, hop := range p.Collision.Hops {
			p.mark(hop.Origin, hop.Destination, boldMark, p.Style.Alarm)
		}
	}
	v := int32(p.Highlight.Vertex())
	if v < 0 || p.traffic.Task == schedule.Broadcast {
		return
	}
	if !p.ToSend.Empty() {
		p.pen.Outline(p.strip(p.ToSend, v, byRows), stripMark, p.Style.Ink)
	}
	held := byColumns
	if p.turnsOver() {
		held = byRows
	}
	p.pen.Outline(p.strip(p.Received, v, held), stripMark, p.Style.Ink)
}

// mark draws a border round a packet's tile in both sheets.
func (p markPainter) mark(origin, destination int32, width float32, colour color.NRGBA) {
	piece := art.PieceOf(p.traffic.Run, origin, destination)
	width *= p.Style.TextScale
	for _, box := range [...]frame.Box{p.ToSend.Part(piece), p.receivedAt(piece, destination)} {
		if !box.Empty() {
			box = box.Grown(max(0, minMarkedTile/2-box.Width()/2))
			p.pen.Outline(box, width+hairline, p.Style.Paper)
			p.pen.Outline(box, width, colour)
		}
	}
}

// receivedAt returns where a destination keeps a piece of the painting. It is empty if that vertex is not shown.
func (p markPainter) receivedAt(piece frame.Box, destination int32) frame.Box {
	switch {
	case p.turnsOver():
		return p.Received.Part(frame.Box{Low: art.Turned(piece.Low, turned), High: art.Turned(piece.High, turned)})
	case p.traffic.Task != schedule.Broadcast:
		return p.Received.Part(piece)
	}
	copies := p.copies()
	for k := range copies.count {
		if copies.vertex(k) == destination {
			return copies.box(k).Part(piece)
		}
	}
	return frame.Box{}
}

// Pick returns the packet whose tile is under a point. ok is false away from the sheets.
func (p *Part) Pick(at frame.Point) (h pointing.Hover, ok bool) {
	c, h := &p.canvas, pointing.Nothing()
	toSend, n := c.ToSend.Has(at), c.Vertices
	switch {
	case !toSend && !c.Received.Has(at):
		return h, false
	case c.traffic.Task == schedule.Broadcast:
		return pickInBroadcast(c, at), true
	case toSend:
		h.Destination, h.Origin = c.ToSend.CellAt(at, n, n)
	case c.turnsOver():
		h.Origin, h.Destination = c.Received.CellAt(at, n, n)
	default:
		h.Destination, h.Origin = c.Received.CellAt(at, n, n)
	}
	return h, true
}

func pickInBroadcast(c *canvas, at frame.Point) pointing.Hover {
	h, sample := pointing.Nothing(), c.traffic.Sample()
	ownerIn := func(painting frame.Box) int {
		columns, rows := art.BroadcastGrid(sample)
		column, row := painting.CellAt(at, columns, rows)
		return int(sample.Vertex(originOfPiece(sample, row*columns+column)))
	}
	if c.ToSend.Has(at) {
		h.Vertex = ownerIn(c.ToSend)
	}
	copies := c.copies()
	for k := range copies.count {
		if copies.box(k).Has(at) {
			h.Origin, h.Destination = ownerIn(copies.box(k)), int(copies.vertex(k))
		}
	}
	return h
}
