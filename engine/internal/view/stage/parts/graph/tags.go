package graph

import (
	"image/color"
	"slices"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

// A tagWriter finds room for the tags of a spotlight, the most needed first.
type tagWriter struct {
	*canvas
	*spotlight
}

// writes reports whether anything is written at all. A thumbnail is too small for it.
func (w tagWriter) writes() bool { return w.Style.TextScale >= 1 && !w.lightsCell() }

// litRoute returns the number of arcs on the route that is pointed at or followed, which is 0 if there is none.
func (w tagWriter) litRoute() (arcs int) {
	w.eachLitRouteArc(func(_, _ int) { arcs++ })
	return arcs
}

// writesOfRiders is false while a route is lit, because that has tags of its own.
func (w tagWriter) writesOfRiders() bool {
	return w.writes() && w.Focus.HasSpotlight() && w.litRoute() == 0 && len(w.riders) <= maxTagged
}

// nameVertices names the vertex in the spotlight, the packets of a collision, and the ends of the bold arcs.
func (w tagWriter) nameVertices() {
	if !w.writes() {
		return
	}
	w.takeLines()
	if w.Focus.HasSpotlight() {
		w.nameSpotlit()
	}
	if w.Collision.Found {
		w.nameCollision()
	}
	if w.litRoute() <= maxNamedStops {
		w.eachLitRouteArc(func(arc, _ int) {
			tail, head := w.ends(arc)
			w.nameVertex(tail, essentialUses)
			w.nameVertex(head, essentialUses)
		})
	}
	if !w.writesOfRiders() {
		return
	}
	for _, r := range w.riders {
		tail, _ := w.ends(r.arc)
		if r.path.length() >= minNamedArc {
			w.nameVertex(tail, essentialUses)
		}
	}
	clearOf := essentialUses
	if len(w.riders) > fewRiders { // among so many arcs, a name across some would do more harm than none
		clearOf = allUses
	}
	for _, r := range w.riders {
		_, head := w.ends(r.arc)
		if r.path.length() >= minNamedArc {
			w.nameVertex(head, clearOf)
		}
	}
}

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

// takeLines records what a tag would rather not hide.
func (w tagWriter) takeLines() {
	for _, r := range w.riders[:min(len(w.riders), maxTagged)] {
		w.space.takeLine(r.path)
		if r.berth() > 0 {
			w.space.take(frame.Around(r.path.At(0.5), r.berth()), forBerth)
		}
		if r.Done <= maxNamedStops {
			eachTrailArc(w.canvas, r.Hop, func(arc int) { w.space.takeLine(w.curve(arc, 0)) })
		}
		tail, head := w.ends(r.arc)
		w.space.take(w.vertexBox(tail), forEnd)
		w.space.take(w.vertexBox(head), forEnd)
	}
	if w.litRoute() <= maxNamedStops {
		w.eachLitRouteArc(func(arc, _ int) { w.space.takeLine(w.curve(arc, 0)) })
	}
	for spot := 0; w.vertex.hasLabel() && spot < len(w.local); spot++ {
		w.space.take(w.vertexBox(spot), forLine)
	}
	if w.Focus.HasSpotlight() {
		w.space.take(w.vertexBox(w.spot(0, w.Focus.Spotlit())), forEnd)
	}
}

func (w tagWriter) vertexBox(spot int) frame.Box {
	radius := w.emphasizedRadius(spot)
	return frame.Centred(w.centre(spot), frame.Pt(radius+w.vertex.stretch, radius))
}

// put adds a tag if it fits, clear of some uses of the space.
func (w tagWriter) put(t tag, clearOf use) bool {
	box := frame.Centred(t.at, t.half())
	if !w.space.holds(box) || !w.space.free(box, clearOf) || w.misleads(&t) {
		return false
	}
	w.space.take(box, forLabel)
	w.tags = append(w.tags, t)
	return true
}

// misleads reports whether a name stands so close to the end of another bold arc that it could be that one's.
func (w tagWriter) misleads(t *tag) bool {
	if t.vertex < 0 || t.look == filled {
		return false
	}
	near := frame.Centred(t.at, t.half()).Grown(nameClearance)
	for _, r := range w.riders {
		tail, head := w.ends(r.arc)
		if r.Tail != t.vertex && near.Meets(w.vertexBox(tail)) || r.Head != t.vertex && near.Meets(w.vertexBox(head)) {
			return true
		}
	}
	return false
}

// What a tag keeps clear of if it can, and what it must keep clear of.
const (
	allUses       = essentialUses | forLine
	essentialUses = forLabel | forArrowhead | forEnd | forBerth
)

// nameFor returns the tag that names a vertex, unless it needs none or has one already.
func (w tagWriter) nameFor(spot int) (t tag, needed bool) {
	v := int32(spot % w.graph.N)
	labelled := w.vertex.hasLabel() && !w.vertex.short && w.strength(spot) > legibleStrength
	if labelled || !w.Style.Labels.Any() || !w.Box.Has(w.centre(spot)) {
		return t, false
	}
	t = tag{size: w.Style.PointedFont(vertexNameFont), colour: w.Style.Ink, vertex: v}
	t.first = w.Style.Labels.Of(v)
	return t, !slices.ContainsFunc(w.tags, func(other tag) bool { return other.vertex == v })
}

// nameVertex writes beside a vertex that is too small for its full label.
func (w tagWriter) nameVertex(spot int, clearOf use) {
	if t, ok := w.nameFor(spot); ok {
		w.putRound(t, w.vertexBox(spot), clearOf)
	}
}

// nameSpotlit tries harder, because the vertex in the spotlight must have its name even in a crowd.
func (w tagWriter) nameSpotlit() {
	spot := w.spot(0, w.Focus.Spotlit())
	t, needed := w.nameFor(spot)
	t.look = filled
	near := w.vertexBox(spot)
	if needed && !w.putRound(t, near, essentialUses) && !w.putRound(t, near.Grown(leadNameDistance), essentialUses) {
		w.putRound(t, near, forLabel)
	}
}

// putRound tries the sides of a box, beginning with the one that faces away from the middle of the graph.
// It keeps clear of all uses if it can, and at least of some.
func (w tagWriter) putRound(t tag, box frame.Box, atLeast use) bool {
	out := box.Centre().Sub(w.project(w.middle).Add(w.Box.Low))
	x, y := sign(out.X), sign(out.Y)
	ways := [...]frame.Point{
		{Y: y}, {X: x}, {X: x * diagonalWay, Y: y}, {X: -x * diagonalWay, Y: y},
		{X: -x}, {Y: -y}, {X: x * diagonalWay, Y: -y}, {X: -x * diagonalWay, Y: -y},
	}
	if frame.Abs(out.X) > frame.Abs(out.Y) {
		ways[0], ways[1] = ways[1], ways[0]
	}
	reach := box.Size().Scale(0.5).Add(t.half()).Add(frame.Pt(tagGap, tagGap))
	for _, clearOf := range [...]use{allUses, atLeast} {
		for _, way := range ways {
			t.at = box.Centre().Add(frame.Pt(way.X*reach.X, way.Y*reach.Y))
			if w.put(t, clearOf) {
				return true
			}
		}
	}
	return false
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

// nameCollision names the two packets of a collision by their ends.
func (w tagWriter) nameCollision() {
	for _, hop := range w.Collision.Hops {
		if w.Style.Labels.Any() {
			t := tag{size: w.Style.PointedFont(jamFont), colour: w.Style.Alarm, look: filled, vertex: -1}
			t.first = w.nameOf(hop)
			if !w.putRound(t, w.jamBox(w.jam), essentialUses) {
				w.putRound(t, w.jamBox(w.jam).Grown(2*t.half().Y), forLabel)
			}
		}
	}
}

// nameOf names a packet by its ends. Names are kept, so that only the first frame of a collision allocates.
func (w tagWriter) nameOf(hop traffic.Hop) string {
	ends := [2]int32{hop.Origin, hop.Destination}
	if w.packetNames[ends] == "" {
		w.packetNames[ends] = w.Style.Labels.Of(hop.Origin) + " → " + w.Style.Labels.Of(hop.Destination)
	}
	return w.packetNames[ends]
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
