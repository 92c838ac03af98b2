package graph

import (
	"image/color"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
)

func (w tagWriter) tagArcs() {
	if w.writes() && w.countsClashes() {
		w.tagClashes()
	}
	for i := 0; w.writesOfRiders() && i < len(w.riders); i++ {
		w.tagRider(&w.riders[i])
	}
	for i := 0; w.writesOfRiders() && i < len(w.riders); i++ {
		w.tagWrap(&w.riders[i])
	}
	if w.writes() && w.litRoute() <= maxNamedStops {
		w.eachLitRouteArc(w.tagStep)
	}
}

// tagPlaces are the places along its arc that a tag tries.
var tagPlaces = [...]float32{0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.9, 0.1}

// tagRider says beside a bold arc what its packet is too small to say.
func (w tagWriter) tagRider(r *rider) {
	words := phrase{w.factorName(r.arc), w.addressOf(r)}
	if r.text != "" {
		words.first = ""
	}
	// An address by itself is not worth a tag if the arrow says it, or if a wide card would keep it far from the arc.
	needless := r.Head == r.Destination && w.traffic.Task == schedule.Transpose || r.tile > 0
	if r.address != "" || r.text != "" && needless {
		words.second = ""
	}
	reach := r.berth() / 2
	half := frame.Pt(max(r.half.X, reach), max(r.half.Y, reach))
	r.tagged = w.tagArc(r.arc, half, words, phrase{words.first, ""})
}

var (
	stepNames = frame.NewNumbered("step ", numbersWrittenAhead)
	inSteps   = frame.NewNumbered("in step ", numbersWrittenAhead)
)

// tagWrap says, at both edges of the drawing, where an arc that wraps goes on.
func (w tagWriter) tagWrap(r *rider) {
	if r.path.wrap == (frame.Point{}) || !w.Style.Labels.Any() {
		return
	}
	edge := r.path.Stroke.At(r.path.cut)
	t := tag{size: w.Style.PointedFont(wrapFont), colour: w.tagColour(r.arc), vertex: -1}
	t.phrase = phrase{"on to", w.Style.Labels.Of(r.Head)}
	w.putRound(t, frame.Around(edge, r.half.Y*2), allUses)
	t.phrase = phrase{"via", w.Style.Labels.Of(r.Tail)}
	w.putRound(t, frame.Around(edge.Sub(r.path.wrap), r.half.Y*2), allUses)
}

func (w tagWriter) tagColour(arc int) color.NRGBA {
	return frame.Blend(w.factorColour(arc), w.Style.Ink, tagInk)
}

// tagStep says when the lit route takes an arc.
func (w tagWriter) tagStep(arc, step int) {
	brief := phrase{stepNames.Of(step), ""}
	full := phrase{w.factorName(arc), inSteps.Of(step)}
	half := w.tileSide() / 2
	w.tagArc(arc, frame.Pt(half, half), full, brief)
}

// tagArc writes beside an arc, far enough from it to let a packet of some size pass, and reports whether there
// was room. It never writes across another bold arc, which the words would then seem to be about.
func (w tagWriter) tagArc(arc int, packetHalf frame.Point, full, brief phrase) bool {
	line := w.curve(arc, 0)
	fits := func(words phrase) bool {
		t := tag{phrase: words, size: w.Style.PointedFont(arcTagFont), colour: w.tagColour(arc), vertex: -1}
		return words == phrase{} || w.putBeside(t, line, packetHalf)
	}
	return fits(full) || fits(brief)
}

// putBeside tries both sides of a line.
func (w tagWriter) putBeside(t tag, line path, packetHalf frame.Point) bool {
	aside := line.direction().Right()
	distance := reachAlong(t.half().Add(packetHalf), aside) + tagGap
	for _, air := range [...]float32{min(packetHalf.Y, tagAir), 0} { // it should not seem to belong to another arc
		for _, place := range tagPlaces {
			for _, side := range [...]float32{1, -1} {
				t.at = line.At(place).Add(aside.Scale(side * distance))
				if w.space.free(frame.Centred(t.at, t.half()).Grown(air), allUses) && w.put(t, allUses) {
					return true
				}
			}
		}
	}
	return false
}

// countsClashes reports whether there is a collision on a graph so small that each clash can have a tag.
func (c *canvas) countsClashes() bool {
	return c.Collision.Found && c.Focus.All() && len(c.graph.Head) <= maxArcsForClashTags && c.Style.TextScale >= 1
}

// tagClashes writes on each arc that several packets want how many they are.
func (w tagWriter) tagClashes() {
	t := tag{size: w.Style.PointedFont(clashFont), colour: w.Style.Alarm, look: ringed, vertex: -1}
	for arc := range w.graph.Head {
		riders := int(w.traffic.RidersOn(arc))
		if riders < 2 || !w.shown(arc) || w.Collision.On(arc) {
			continue
		}
		t.first = numerals.Of(riders)
		line := w.curve(arc, 0)
		for _, place := range tagPlaces {
			t.at = line.At(place)
			if w.put(t, allUses) {
				break
			}
		}
	}
}
