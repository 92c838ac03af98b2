package graph

import (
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
	inCrowd       bool        // there are too many riders for each to search far for a free place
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
		return "one number"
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
