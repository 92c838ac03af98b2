package graph

import (
	"image/color"
	"math"

	"spanfact/engine/internal/view/frame"
)

// A ringPainter shows how many packets each vertex has received.
type ringPainter struct{ *canvas }

func (p ringPainter) paintAll() {
	if !p.countsArrivals() || p.vertex.isDot() {
		return
	}
	for spot, at := range p.local {
		if p.present(spot) && p.inSight(at, at, 0) {
			p.paint(spot)
		}
	}
}

// paint draws a ring, in ticks while they fit. A vertex too small for a ring gets a growing dot.
func (p ringPainter) paint(spot int) {
	size, shrink, strength := p.vertex, p.perspective(spot), p.strength(spot)
	have, all := p.traffic.Tally.Received(spot%p.graph.N, p.traffic.Completed()), p.graph.N-1
	share := float32(have) / float32(all)
	ink := frame.Blend(p.Style.Paper, p.Style.Ink, strength)
	track := frame.Blend(p.Style.Paper, p.Style.Track, farTrackStrength+(1-farTrackStrength)*strength)
	if size.ring == 0 {
		if have > 0 && !size.hasLabel() {
			radius := shrink * size.radius * float32(math.Sqrt(float64(share))) // so that its area counts
			p.pen.Mark(frame.Mark{At: p.centre(spot), Radius: radius, Fill: ink})
		}
		return
	}
	r := ring{p.centre(spot), shrink * (size.radius - size.ring/2), size.stretch, shrink * size.ring}
	if r.length() >= minTickLength*float32(all) && all*len(p.local) <= maxTicks && all > 1 {
		gap := tickGap / r.length()
		for tick := range all {
			colour := track
			if tick < have {
				colour = ink
			}
			r.stroke(p.pen, float32(tick)/float32(all)+gap, float32(tick+1)/float32(all)-gap, colour)
		}
		return
	}
	if have < all {
		r.stroke(p.pen, share, 1, track)
	}
	if have > 0 {
		r.stroke(p.pen, 0, share, ink)
	}
}

// A ring is the outline of a pill. Places on it are fractions of the way round, clockwise from the top.
type ring struct {
	centre                 frame.Point
	radius, stretch, width float32
}

func (r ring) length() float32 { return 4*r.stretch + 2*math.Pi*r.radius }

// at returns a place as seen from the centre. The left half is the right half turned round.
func (r ring) at(turn float32) frame.Point {
	straight := r.stretch / r.length() // each of the four flat pieces
	curved := 0.5 - 2*r.stretch/r.length()
	side := float32(1)
	if turn > 0.5 {
		side, turn = -1, turn-0.5
	}
	switch {
	case turn < straight:
		return frame.Pt(r.stretch*turn/straight, -r.radius).Scale(side)
	case turn > straight+curved:
		return frame.Pt(r.stretch*(0.5-turn)/straight, r.radius).Scale(side)
	}
	return frame.Polar(r.radius, float64((turn-straight)/curved/2)).Add(frame.Pt(r.stretch, 0)).Scale(side)
}

// stroke draws the ring between two places, as a few parabolas.
func (r ring) stroke(pen *frame.Pen, from, to float32, colour color.NRGBA) {
	pieces := 1 + int((to-from)*(piecesPerRing+piecesPerRing*min(1, r.stretch))) // a pill needs twice as many
	for k := range pieces {
		a := frame.Lerp(from, to, float32(k)/float32(pieces))
		b := frame.Lerp(from, to, float32(k+1)/float32(pieces))
		if k+1 < pieces {
			b += pieceOverlap
		}
		start, middle, end := r.at(a), r.at((a+b)/2), r.at(b)
		control := middle.Scale(2).Sub(start.Toward(end, 0.5))
		pen.Stroke(frame.Stroke{
			From:    r.centre.Add(start),
			Control: r.centre.Add(control),
			To:      r.centre.Add(end),
			Width:   r.width,
			Colour:  colour,
		})
	}
}
