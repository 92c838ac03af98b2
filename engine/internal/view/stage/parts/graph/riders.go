package graph

import "spanfact/engine/internal/view/frame"

// A riderPainter draws the bold packets.
type riderPainter struct{ *canvas }

// place gives each rider its place in this frame. They hold those places until the space is released.
func (p riderPainter) place() {
	through := p.Clock.Through
	if p.lightsCell() { // the cell may be of any step
		through = 0.5
	}
	for _, r := range p.spotlight.byLength {
		r.place(&p.spotlight.space, through)
		if r.placed {
			p.spotlight.space.take(r.box(), forPacket)
		}
	}
}

// paint draws the riders, and gives their places back.
func (p riderPainter) paint() {
	for i := range p.spotlight.riders {
		r := &p.spotlight.riders[i]
		if !r.placed {
			continue
		}
		p.spotlight.space.release(r.box(), forPacket)
		if p.Box.Has(r.at) {
			since := p.pen.Counts()
			p.paintRider(r)
			p.pen.Moved(r.arc, r.at, since)
		}
	}
}

func (p riderPainter) paintRider(r *rider) {
	factor := p.Style.Factors[r.Factor]
	switch {
	case r.squeezed:
		packetPainter(p).asMark(r.at, int(r.Factor), squeezedRider/2/frame.Reach(factor.Shape), 1, 1)
	case r.isPill() && r.tile > 0:
		p.card(r)
	case r.isPill():
		p.pen.Pill(r.at, r.half, factor.Colour, p.Style.Paper)
		phrase{r.text, r.address}.write(p.pen, r.at, p.Style.PointedFont(riderFont), p.Style.Paper)
	case r.tile > 0:
		side := 2 * r.half.X * tileShareOfRider
		p.tile(r.Send, r.at, side, factor.Colour)
		if !r.tagged { // then its shape must tell its factor
			corner := r.at.Add(frame.Pt(side, side).Scale(cornerMarkPlace))
			packetPainter(p).asMark(corner, int(r.Factor), side/sidePerCornerMark, 1, 1)
		}
	case r.sharing > 1:
		packetPainter(p).asMark(r.at, int(r.Factor), r.half.X/alarmRing, 1, r.sharing)
	case r.tagged: // it needs no shape then, and a triangle could be taken for an arrowhead
		p.pen.Pill(r.at, r.half, factor.Colour, p.Style.Paper)
	default:
		packetPainter(p).asMark(r.at, int(r.Factor), r.half.X/frame.Reach(factor.Shape), 1, 1)
	}
}

// card draws a tile with its words on a strip at its right.
func (p riderPainter) card(r *rider) {
	box, colour := r.box(), p.factorColour(r.arc)
	tileAt := frame.Pt(box.Low.X+r.tile/2, r.at.Y)
	font := p.Style.PointedFont(riderFont)
	words := frame.Centred(r.at, frame.Pt(r.half.X, frame.PillHalf("", font).Y))
	words.Low.X = tileAt.X
	p.pen.Rect(words.Grown(tileHalo), p.Style.Paper)
	p.tile(r.Send, tileAt, r.tile*tileShareOfRider, colour)
	words.Low.X += r.tile * tileShareOfRider / 2
	p.pen.Rect(words, colour)
	phrase{r.text, r.address}.write(p.pen, words.Centre(), font, p.Style.Paper)
}
