package graph

import (
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
)

// A path is an arc as it is drawn. If it wraps round the edge of the drawing, it is cut in the middle, and its second
// half is moved back to where its head really is.
type path struct {
	frame.Stroke
	wrap frame.Point // zero for an arc in one piece
	cut  float32     // the parameter at which it wraps
}

// At returns the point at parameter t, from 0 to 1.
func (p path) At(t float32) frame.Point {
	if t > p.cut {
		return p.Stroke.At(t).Sub(p.wrap)
	}
	return p.Stroke.At(t)
}

// length is measured in a straight line, which is close enough for the slight bends that arcs have.
func (p path) length() float32 { return p.To.Sub(p.From).Len() }

// direction returns the unit vector from the start to the end.
func (p path) direction() frame.Point { return p.To.Sub(p.From).Scale(1 / max(p.length(), minLength)) }

// reachAlong returns how far a box, given by half its size, extends from its centre in a direction.
func reachAlong(half, direction frame.Point) float32 {
	return half.X*frame.Abs(direction.X) + half.Y*frame.Abs(direction.Y)
}

func (p path) draw(pen *frame.Pen) {
	if p.wrap == (frame.Point{}) {
		pen.Stroke(p.Stroke)
		return
	}
	out, in := frame.Trim(p.Stroke, 0, p.cut), frame.Trim(p.Stroke, p.cut, 1)
	out.Arrow = 0
	in.From, in.Control, in.To = in.From.Sub(p.wrap), in.Control.Sub(p.wrap), in.To.Sub(p.wrap)
	pen.Stroke(out)
	pen.Stroke(in)
}

// wrap returns by how many pixels an arc's head seems to be displaced. See layout.Layout.
func (g *geometry) wrap(arc int) frame.Point {
	if len(g.poses[0].Wraps)+len(g.poses[1].Wraps) == 0 && !g.gliding() {
		return frame.Point{}
	}
	wrap := g.inPixels(g.poses[0].Wrap(arc).Toward(g.poses[1].Wrap(arc), g.mix))
	if g.gliding() {
		return wrap.Toward(g.placement.Glide.wraps[arc], frame.Ease(g.placement.GlideLeft))
	}
	return wrap
}

func (g *geometry) bend(arc int) float32 {
	bend := frame.Lerp(bendIn(g.poses[0], arc), bendIn(g.poses[1], arc), g.mix)
	if g.gliding() {
		return frame.Lerp(bend, g.placement.Glide.bends[arc], frame.Ease(g.placement.GlideLeft))
	}
	return bend
}

func bendIn(pose *board.Pose, arc int) float32 {
	if len(pose.Bends) == 0 {
		return defaultBend
	}
	return pose.Bends[arc]
}

// centreLine returns an arc from the centre of its tail to the centre of its head.
func (g *geometry) centreLine(arc int) path {
	tail, head := g.ends(arc)
	wrap := g.wrap(arc)
	return path{frame.Bow(g.centre(tail), g.centre(head).Add(wrap), g.bend(arc)), wrap, 0.5}
}

// curve returns an arc from rim to rim, leaving room for an arrowhead of the given length.
func (g *geometry) curve(arc int, arrow float32) path { return g.curveClearOf(arc, arrow, 0) }

// curveClearOf is curve for vertices that are drawn with at least some radius.
func (g *geometry) curveClearOf(arc int, arrow, leastRadius float32) path {
	tail, head := g.ends(arc)
	p := g.centreLine(arc)
	// rim returns how far a vertex reaches along the curve, and how much of the parameter a pixel takes there.
	rim := func(spot int, tangent frame.Point) (pixels, perPixel float32) {
		length := max(tangent.Len(), minLength)
		radius := max(g.vertex.radius*g.perspective(spot), leastRadius)
		return radius + g.vertex.stretch*frame.Abs(tangent.X)/length, 1 / (2 * length)
	}
	out, outRate := rim(tail, p.Control.Sub(p.From))
	in, inRate := rim(head, p.To.Sub(p.Control))
	start := min(latestArcStart, out*outRate)
	end := max(1-latestArcStart, 1-(in+arrowGap)*inRate)
	p.Arrow = min(arrow, maxArrowShare*(end-start)/inRate)
	end -= p.Arrow * inRate
	p.Stroke, p.cut = frame.Trim(p.Stroke, start, end), min(latestCut, (p.cut-start)/(end-start))
	return p
}
