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

	low, high := g.low, g.high
	g.panels = g.panels[:0]
	if g.poses[0].Apart {
		high = setOutPanels(g)
		low = high.Scale(-1)
	}
	g.middle, g.diagonal = low.Toward(high, 0.5), high.Sub(low).Len()

	zoom := float32(g.Camera.Zoom)
	g.scale = scaleToFit(g, high.Sub(low)) * zoom
	g.vertex = sizeVertices(g, frame.Lerp(g.spacing[first], g.spacing[second], g.mix)*g.scale)
	lookedAt := g.middle.Add(layout.Point{X: float32(g.Camera.X), Y: float32(g.Camera.Y)})
	g.zero = g.size.Scale(0.5).Sub(frame.Point(lookedAt).Scale(g.scale))

	placeSpots(g)
	if g.gliding() {
		placement.Glide.pullBack(g, frame.Ease(placement.GlideLeft))
	}
	sortByDepth(g)
	g.arc = sizeArcs(g, zoom)
	g.piles.find(g)
}

// scaleToFit returns the scale at which an extent fills the box, with its vertices and their labels.
func scaleToFit(g *geometry, extent layout.Point) (scale float32) {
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
	mayHaveNotes := g.board.PosesOnly()

	margin := frame.Pt(vertex.radius+vertex.stretch+plainMargin, vertex.radius+plainMargin)
	if pose.Apart {
		margin = frame.Pt(panelMargin, panelMargin)
	} else if g.hasMargins() && (hasDiscs || labelsBeside || mayHaveNotes) {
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
			p = p.Add(g.panels[spot/g.graph.N])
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
