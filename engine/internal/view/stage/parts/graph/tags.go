package graph

import "spanfact/engine/internal/view/frame"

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
