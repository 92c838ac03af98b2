package graph

import (
	"math"

	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

// vertexSize is how the vertices are drawn, in pixels.
type vertexSize struct {
	radius  float32
	stretch float32 // draws the circle out to a pill, by this much on each side
	font    float32 // of the label inside; 0 if none fits
	short   bool    // only the short labels fit
}

// hasLabel reports whether the label is written inside. Otherwise it stands beside the vertex, if there is room.
func (v vertexSize) hasLabel() bool { return v.font > 0 }

// isDot reports whether a vertex is too small to have an inside.
func (v vertexSize) isDot() bool { return v.radius < minHollowRadius }

// sizeVertices returns the size of vertices that have some pixels between neighbours.
func sizeVertices(g *geometry, room float32) vertexSize {
	v := sizeForLabels(g, room)
	cramped := g.graph.N > maxCrampedLabels && room < uncrampedRoom*(v.radius+v.stretch)
	if g.Focus.HasLead() && v.hasLabel() && cramped { // the spotlight names the few that matter
		return vertexSize{radius: min(jobRadiusShare*room, largestBareRadius*g.Style.TextScale)}
	}
	return v
}

// sizeForLabels makes a vertex large enough for its label, or else for its short label, if the room allows.
func sizeForLabels(g *geometry, room float32) vertexSize {
	scale := g.Style.TextScale
	largest, share := largestRadius*scale, float32(radiusShare)
	switch {
	case g.board.Job(): // the arcs need room for packets
		share = jobRadiusShare
	case g.arcless:
		largest = largestLetterRadius * scale
	case g.graph.N <= fewVertices:
		largest *= fewVerticesGrowth
	}
	comfortable := comfortableLabelFont * scale
	if scale > 1 && g.graph.N <= maxForBackRow {
		comfortable = backRowLabelFont * scale
	}
	legible := float32(frame.MinFont)
	if g.board.PosesOnly() { // a figure's labels are what a speaker points at
		legible = g.Style.LeastFont()
		comfortable = max(comfortable, legible)
	}
	rowShare := float32(fontShareOfRow)
	if g.roomAside >= treeRoomAside { // no arc runs between two rows
		rowShare = fontShareOfTreeRow
	}
	radius := frame.Clamp(share*room, minRadius, largest)
	tallest := min(largest*maxFontPerRadius, max(fontShareOfRoom*room, min(legible, rowShare*room)))

	for i, width := range [...]float32{g.widestLabel(), g.Style.Labels.WidestShort} {
		short := i == 1
		font := min(tallest, (labelShareOfWidth*(room*g.roomAside)-labelGap)/max(width, 1))
		least := minLabelFontBase * (1 + scale)
		if !short && g.Style.Labels.WidestShort > 0 { // a large short label is better than a tiny full one
			least *= shortLabelPreference
		}
		least = max(least, frame.MinFont)
		if width == 0 || font < least {
			continue
		}
		snug := min(font, snugLabelWidth*share*room/width, snugLabelHeight*share*room)
		font = max(least, snug, min(font, comfortable))
		radius = min(largest, widestVertex*room, max(radius, radiusPerFont*font))
		stretch := max(0, font*width/2+labelPadding*font-radius)
		if radius+stretch < min(roundUnlessWider*radius, widestVertex*room) {
			radius, stretch = radius+stretch, 0
		}
		return vertexSize{radius: radius, stretch: stretch, font: font, short: short}
	}
	return vertexSize{radius: min(radius, largestBareRadius*scale)}
}

// arcSize is how the arcs and their packets are drawn, in pixels.
type arcSize struct {
	room   float32 // the side of one arc's share of the box
	width  float32
	packet float32 // the radius of a packet's mark
	quiet  float32 // the opacity of an arc behind a spotlight
	crowd  float32 // from 0 for a few arcs to 1 for thousands
}

func sizeArcs(g *geometry, zoom float32) (a arcSize) {
	scale := g.Style.TextScale
	count := max(1, float32(g.graph.N*g.Style.ShownFactors())/zoom)
	if g.board.PosesOnly() {
		count = max(1, count*figureArcShare)
	}
	a.room = float32(math.Sqrt(float64(g.size.X * g.size.Y / count)))
	a.crowd = frame.Clamp(float32(math.Log(float64(uncrowdedRoom*scale/a.room)))/crowdLogRange, 0, 1)
	if g.poses[0].Apart || g.board.Solid() { // nothing crosses, or depth already fades it
		a.crowd /= crowdRelief
	}
	a.width = frame.Clamp(a.room/roomPerArcWidth, minArcWidth, maxArcWidth*scale)
	a.packet = min(
		maxPacketRadius*scale,
		max(minPacketRadius, a.room/roomPerPacketRadius),
		max(packetRadiusByDots, packetShareOfVertex*g.vertex.radius),
	)
	layers := float64(max(minLength, layersOfInk(g, max(minArcWidth, quietWidth*a.width))))
	a.quiet = frame.Clamp(quietAtOneLayer/float32(math.Pow(layers, quietFalloff)), faintestQuiet, strongestQuiet)
	return a
}

// layersOfInk estimates how many times over the arcs would cover the drawing, at some width. Many short arcs may
// still be few layers, as in a grid.
func layersOfInk(g *geometry, width float32) float32 {
	arcs := len(g.graph.Head)
	samples, total := min(arcs, arcsSampled), float32(0)
	for k := range samples {
		arc := k * traffic.Shuffler % arcs
		if g.graph.Head[arc] >= 0 && !g.Style.Hidden[arc/g.graph.N] {
			total += g.centreLine(arc).length()
		}
	}
	side := g.diagonal * g.scale
	return total / float32(max(1, samples)) * float32(arcs/g.Stride) * width / (side * side * areaPerDiagonal)
}
