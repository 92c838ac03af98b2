package graph

import (
	"cmp"
	"slices"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

// A rider is a bold packet. It has a tile, or words, or both, and otherwise it is a mere mark.
type rider struct {
	traffic.Hop
	arc     int
	sharing int // how many of the bold packets take this arc; more than one collide
	path    path

	tile   float32 // its side; 0 if it has none
	tagged bool    // a tag beside its arc names its factor
	// What is written on a pill: its factor's name and its address, or else whose packet it is.
	text, address string
	half          frame.Point // of its size
	start, end    float32     // the stretch of its arc that it travels

	at       frame.Point // in the last frame
	placed   bool        // whether it found room there
	squeezed bool        // it found room only as a small mark
}

// size decides what a rider looks like, given how many there are. It keeps that form for the whole step.
func (r *rider) size(c *canvas, count int) {
	font, length := c.Style.PointedFont(riderFont), r.path.length()
	r.tile, r.text, r.address = c.tileSide(), "", ""
	if r.sharing > 1 || c.lightsCell() {
		r.tile = 0
	}
	switch {
	case r.sharing > 1 || c.Style.TextScale < 1: // a thumbnail is too small for words
	case c.lightsCell():
		if count <= maxNamedOrigins {
			r.text = c.Style.Labels.Of(r.Origin)
		}
	case c.Focus.HasSpotlight() && !c.Focus.OnePacket() && count <= maxTagged:
		r.text, r.address = c.factorName(r.arc), c.addressOf(r)
		if length < arcPerAddress*2*reachAlong(r.pillHalf(font), r.path.direction()) {
			r.address = ""
		}
		if length < arcPerName*2*reachAlong(r.pillHalf(font), r.path.direction()) {
			r.text = ""
		}
	}
	if r.isPill() {
		r.half = r.pillHalf(font)
		return
	}
	side := r.tile
	if side == 0 {
		side = c.Style.Pointed(riderSide * c.smallness())
		side *= min(1, max(smallestRider, float32(fullSizedRiders)/float32(count)))
	}
	side = min(side, max(c.Style.Pointed(minRiderSide), riderShareOfArc*length))
	r.half = frame.Pt(side/2, side/2)
}

func (r *rider) isPill() bool { return r.text != "" || r.address != "" }

func (r *rider) pillHalf(font float32) frame.Point {
	half := frame.PillHalf(r.text, font)
	half.X = max(half.X, (phrase{r.text, r.address}.width()/2+pillPadding)*font)
	if r.tile > 0 {
		return frame.Pt((r.tile+(phrase{r.text, r.address}.width()+pillPadding)*font)/2, max(half.Y, r.tile/2))
	}
	return half
}

// factorName returns the name of an arc's factor, unless a panel names it already.
func (c *canvas) factorName(arc int) string {
	if c.apart() || c.board.Unnamed {
		return ""
	}
	return c.Style.Letters[arc/c.graph.N]
}

var sumsOf = frame.NewNumbered("sum of ", numbersWrittenAhead)

// addressOf says where a rider is going, or how many numbers a partial sum holds, if only a few riders are bold.
// The copies of a broadcast have no address.
func (c *canvas) addressOf(r *rider) string {
	count := len(c.spotlight.riders)
	switch {
	case r.sharing > 1 || count > fewRiders || c.traffic.Task == schedule.Broadcast:
		return ""
	case c.traffic.Task == schedule.Sum && c.traffic.Holds(r.Hop) == 1:
		return "1 number"
	case c.traffic.Task == schedule.Sum:
		return sumsOf.Of(c.traffic.Holds(r.Hop))
	}
	return c.Style.Labels.Address(r.Destination)
}

// shrink gives a rider the next smaller form, and reports whether there was one.
func (r *rider) shrink(c *canvas) bool {
	least := minRiderSide * c.smallness() / 2
	switch {
	case r.address != "" && r.text != "":
		r.address = ""
		r.half = r.pillHalf(c.Style.PointedFont(riderFont))
	case r.half.Y <= least:
		return false
	default:
		side := max(least, riderShrink*r.half.Y)
		if r.isPill() && r.tile > 0 {
			side = r.tile / 2
		}
		r.text, r.address, r.half = "", "", frame.Pt(side, side)
	}
	return true
}

// planRides gives the riders their sizes, and each a start and an end that are clear of those of the others.
// Between those they seldom meet, so they move smoothly.
func (s *spotlight) planRides(c *canvas) {
	s.byLength = s.byLength[:0]
	for i := range s.riders {
		s.byLength = append(s.byLength, &s.riders[i])
	}
	slices.SortStableFunc(s.byLength, func(a, b *rider) int { return cmp.Compare(a.path.length(), b.path.length()) })
	smallEnds := forEnd // a packet could hide one altogether
	if c.vertex.hasLabel() {
		smallEnds = 0
	}
	for _, r := range s.byLength {
		r.size(c, len(s.riders))
		for !r.plan(&s.space, smallEnds) && r.shrink(c) {
			continue
		}
		s.space.take(r.boxAt(r.start), forStart)
		s.space.take(r.boxAt(r.end), forFinish)
		for k := 0; len(s.riders) <= maxTagged && k <= berthPieces; k++ {
			s.space.take(r.boxAt(frame.Lerp(r.start, r.end, float32(k)/berthPieces)), forBerth)
		}
	}
}

// plan finds a rider's start and end, and reports whether both are free.
func (r *rider) plan(s *space, alsoClearOf use) bool {
	clearOfTail := min(latestRiderStart, riderClearance*reachAlong(r.half, r.path.direction())/max(r.path.length(), 1))
	start, startIsFree := r.nearestFree(s, clearOfTail, frame.Point{}, forStart|alsoClearOf)
	end, endIsFree := r.nearestFree(s, 1, frame.Point{}, forFinish|alsoClearOf)
	r.start, r.end = min(start, end), end
	return startIsFree && endIsFree
}

// nearestFree returns the place along its arc, nearest to one that is wanted, at which a rider covers no label, no
// arrowhead and no other rider. The arc is first shifted aside.
func (r *rider) nearestFree(s *space, wanted float32, aside frame.Point, others use) (t float32, ok bool) {
	stride := riderStride / max(r.path.length(), 1)
	for k := range maxRiderStrides {
		for _, t := range [...]float32{wanted - float32(k)*stride, wanted + float32(k)*stride} {
			if t < 0 || t > 1 {
				continue
			}
			box := frame.Centred(r.path.At(t).Add(aside), r.half)
			whole := !r.isPill() || s.holds(box) // no text may be cut off
			if whole && s.free(box, forLabel|forArrowhead|others) {
				return t, true
			}
		}
	}
	return wanted, false
}

// place finds where a rider stands when it has come some of the way. If something is there already, it takes the
// nearest free place along its arc or just beside it. Failing that, it squeezes through as a small mark.
func (r *rider) place(s *space, through float32) {
	small := *r
	small.text, small.address, small.half = "", "", frame.Pt(squeezedRider/2, squeezedRider/2)
	r.at, r.placed = r.freePlace(s, through, 1)
	r.squeezed = !r.placed
	if r.squeezed {
		r.at, r.placed = small.freePlace(s, through, maxSidesteps)
	}
}

// freePlace tries the arc itself, and then some lanes on each side of it.
func (r *rider) freePlace(s *space, through float32, lanes int) (at frame.Point, ok bool) {
	sidestep := r.path.direction().Right().Scale(r.half.Y + riderSidestep)
	for lane := range lanes + 1 {
		for _, aside := range [...]frame.Point{sidestep.Scale(float32(lane)), sidestep.Scale(-float32(lane))} {
			if t, ok := r.nearestFree(s, frame.Lerp(r.start, r.end, through), aside, forPacket); ok {
				return r.path.At(t).Add(aside), true
			}
		}
	}
	return at, false
}

// berth returns the side of the square that is kept free for a rider on a short arc, which has no other place to be.
// On a longer arc it is 0.
func (r *rider) berth() float32 {
	if r.path.length() >= shortArc {
		return 0
	}
	return minRiderSide + r.path.length()/2
}

func (r *rider) boxAt(t float32) frame.Box { return frame.Centred(r.path.At(t), r.half) }

func (r *rider) box() frame.Box {
	if r.squeezed {
		return frame.Around(r.at, squeezedRider)
	}
	return frame.Centred(r.at, r.half)
}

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
		p.pill(r.at, r.half, factor.Colour)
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
		p.pill(r.at, r.half, factor.Colour)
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
