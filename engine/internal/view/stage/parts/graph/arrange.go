package graph

import (
	"cmp"
	"slices"

	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
)

// arrange derives the whole geometry from a placement. It reuses its memory, because a figure that moves from pose
// to pose is arranged in every frame.
func (g *geometry) arrange(placement Placement) {
	g.placement, g.Setting, g.size = placement, placement.Setting, placement.Setting.Box.Size()
	first := int(placement.Pose)
	second := min(first+1, len(g.board.Poses)-1)
	g.poses = [2]*board.Pose{&g.board.Poses[first], &g.board.Poses[second]}
	g.mix = float32(placement.Pose - float64(first))

	g.shaped.Derive(shape{g.size, g.Style.TextScale, g.Style.ShownFactors()}, func() { takeShape(g) })
	g.middle, g.diagonal = g.natural.low.Toward(g.natural.high, 0.5), g.high.Sub(g.low).Len()
	if g.poses[0].Apart {
		g.panels.place(g.Style.Hidden)
	}

	zoom := float32(g.Camera.Zoom)
	g.scale = scaleToFit(g) * zoom
	g.vertex = sizeVertices(g, frame.Lerp(g.spacing[first], g.spacing[second], g.mix)*g.scale)
	lookedAt := g.middle.Add(layout.Point{X: float32(g.Camera.X), Y: float32(g.Camera.Y)})
	g.zero = g.size.Scale(0.5).Sub(g.inPixels(lookedAt))

	placeSpots(g)
	if g.gliding() {
		placement.Glide.pullBack(g, frame.Ease(placement.GlideLeft))
	}
	sortByDepth(g)
	g.arc = sizeArcs(g, zoom)
	g.piles.find(g)
}

// A shape is what decides the proportions of a drawing.
type shape struct {
	size         frame.Point
	textScale    float32
	shownFactors int
}

// takeShape fits the drawing's proportions to those of the box, as far as its layout allows.
func takeShape(g *geometry) {
	g.proportions = g.natural
	if g.poses[0].Apart {
		setOutPanels(g)
		return
	}
	room, extent := g.size.Sub(frame.Pt(firstMargin, firstMargin).Scale(2)), g.high.Sub(g.low)
	if g.maxStretch > 1 && min(room.X, room.Y) > 0 && min(extent.X, extent.Y) > minExtent {
		g.proportions = g.widened(frame.Clamp(room.X/room.Y*extent.Y/extent.X, 1/g.maxStretch, g.maxStretch))
	}
}

// inPixels returns what a displacement in the layout comes to on the page.
func (g *geometry) inPixels(p layout.Point) frame.Point {
	return frame.Point(g.widen(p)).Scale(g.scale)
}

// inUnits is the inverse of inPixels.
func (g *geometry) inUnits(p frame.Point) layout.Point {
	return layout.Point{X: p.X / g.widening, Y: p.Y}.Scale(1 / g.scale)
}

// scaleToFit returns the scale at which the poses fill the box, with their vertices and labels.
func scaleToFit(g *geometry) (scale float32) {
	// The middle does not move as the poses are widened, because a camera counts from there. But their arcs may then
	// bow out further on one side.
	before, after := g.widen(g.middle).Sub(g.low), g.high.Sub(g.widen(g.middle))
	extent := frame.Pt(max(before.X, after.X), max(before.Y, after.Y)).Scale(2)
	margin := frame.Pt(firstMargin, firstMargin)
	if g.Bands {
		margin.Y = firstMarginByBands
	}
	spacing := slices.Max(g.spacing)
	for range 2 { // the margin depends on the vertices' size, which depends on the margin
		room := g.size.Sub(margin.Scale(2))
		scale = max(1, min(room.X/max(extent.X, minExtent), room.Y/max(extent.Y, minExtent)))
		if g.arcless { // letters in a row belong close together
			scale = min(scale, maxLetterSpacing*g.Style.TextScale/spacing)
		}
		margin = marginFor(g, sizeVertices(g, spacing*scale))
	}
	return scale
}

// marginFor returns the room to leave between the outermost centres and the edge of the box.
func marginFor(g *geometry, vertex vertexSize) frame.Point {
	pose := g.poses[0]
	hasDiscs := len(pose.Discs) > 0
	labelsBeside := g.Style.Labels.Any() && !vertex.hasLabel() && g.graph.N <= maxLabelledInMargin && !g.board.Solid()

	margin := frame.Pt(vertex.radius+vertex.stretch+plainMargin, vertex.radius+plainMargin)
	if pose.Apart {
		margin = frame.Pt(panelMargin, panelMargin)
	} else if g.hasMargins() && (hasDiscs || labelsBeside || g.hasNotes) {
		margin = margin.Add(frame.Pt(textMargin, textMargin).Scale(g.Style.TextScale))
	}
	// Labelled vertices make the discs' names needless, and the heading and the count have white space of their own.
	if g.Bands && vertex.hasLabel() && hasDiscs {
		margin.Y = vertex.radius
	}
	return margin
}

// placeSpots finds the local point of every spot, and its depth in a solid.
func placeSpots(g *geometry) {
	pose, turn := g.poses[0], layout.NewTurn(g.Turn.Yaw, g.Turn.Pitch)
	g.local, g.depth = g.local[:0], g.depth[:0]
	for spot, p := range pose.Pos {
		switch {
		case pose.Apart:
			p = g.panels.spots[spot].Add(g.panels.middles[spot/g.graph.N])
		case len(pose.Depth) > 0:
			flat, depth := turn.Apply(p, pose.Depth[spot])
			p = layout.Perspective(flat, depth)
			g.depth = append(g.depth, depth)
		default:
			p = p.Toward(g.poses[1].Pos[spot], g.mix)
		}
		g.local = append(g.local, g.project(p))
	}
	if len(g.depth) > 0 {
		nearest := slices.Max(g.depth)
		// The span has a least value, so that a flat solid seen from its face is all equally near.
		halfSpan := max(nearest-slices.Min(g.depth), minDepthSpan) / 2
		for spot, depth := range g.depth {
			g.depth[spot] = 1 - (nearest-depth)/halfSpan
		}
	}
	for _, m := range g.Moved {
		if m.Vertex >= 0 && m.Vertex < g.graph.N && g.board.Movable() {
			g.local[m.Vertex] = g.project(layout.Point{X: float32(m.X), Y: float32(m.Y)})
		}
	}
}

func sortByDepth(g *geometry) {
	g.farToNear = g.farToNear[:0]
	for spot := range int32(len(g.local)) {
		g.farToNear = append(g.farToNear, spot)
	}
	if len(g.depth) > 0 {
		slices.SortFunc(g.farToNear, func(a, b int32) int {
			return cmp.Or(cmp.Compare(g.depth[a], g.depth[b]), cmp.Compare(a, b))
		})
	}
}
