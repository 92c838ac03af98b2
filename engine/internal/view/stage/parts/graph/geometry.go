package graph

import (
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/view/stage/memo"
)

// geometry says where things stand and how large they are. arrange derives all of it from a Placement.
//
// A spot is one drawing of a vertex. There is one for each vertex, unless the factors are drawn apart:
// then vertex v has the spot f·n + v in the panel of factor f.
type geometry struct {
	*Measures
	*Setting
	placement Placement

	// These follow from the shape of the box, so they outlast a change of pose or of camera.
	proportions
	panels panels // when the factors are apart
	shaped memo.Value[shape]

	poses [2]*board.Pose // the picture is between these two
	mix   float32        // from 0 at the first to 1 at the second

	// These points are local, which means measured from the top left corner of the box.
	size      frame.Point
	scale     float32     // pixels to one unit of the layout, down the page
	zero      frame.Point // where the layout's origin falls
	middle    layout.Point
	diagonal  float32       // of the extent, in units of the layout
	local     []frame.Point // of each spot
	depth     []float32     // of each spot of a solid, from −1 for the farthest to 1
	farToNear []int32       // the spots

	vertex vertexSize
	arc    arcSize
	piles  pilePlaces
}

// pose returns the nearer of the two poses, for what cannot be blended.
func (g *geometry) pose() *board.Pose { return g.poses[int(g.mix+0.5)] }

// label returns what a vertex is called in the present pose.
func (g *geometry) label(v int) string {
	if len(g.pose().Labels) > 0 {
		return g.pose().Labels[v]
	}
	return g.Style.Labels.Of(int32(v))
}

// widestLabel returns the greatest width of a label in any pose, in ems.
func (g *geometry) widestLabel() float32 { return max(g.Style.Labels.Widest, g.widestPoseLabel) }

// gliding reports whether the vertices are on their way from other places.
func (g *geometry) gliding() bool { return g.placement.GlideLeft > 0 }

// apart reports whether each factor has spots of its own.
func (g *geometry) apart() bool { return len(g.local) > g.graph.N }

func (g *geometry) spot(f int, v int32) int {
	if g.apart() {
		return f*g.graph.N + int(v)
	}
	return int(v)
}

// ends returns the spots of an arc's tail and head.
func (g *geometry) ends(arc int) (tail, head int) {
	n := g.graph.N
	if g.apart() {
		return arc, arc - arc%n + int(g.graph.Head[arc])
	}
	return arc % n, int(g.graph.Head[arc])
}

// present reports whether a spot is drawn. A hidden factor has no panel.
func (g *geometry) present(spot int) bool { return !g.apart() || !g.Style.Hidden[spot/g.graph.N] }

// project returns the local point at which a point of the layout falls.
func (g *geometry) project(p layout.Point) frame.Point { return g.zero.Add(g.inPixels(p)) }

// centre returns where a spot is in the frame.
func (g *geometry) centre(spot int) frame.Point { return g.local[spot].Add(g.Box.Low) }

// strength is 1 for a spot, or less on the far side of a solid.
func (g *geometry) strength(spot int) float32 {
	if len(g.depth) == 0 {
		return 1
	}
	return farStrength + (1-farStrength)*frame.Ease((g.depth[spot]-fadedDepth)/(fullDepth-fadedDepth))
}

// perspective shrinks the far side of a solid, but leaves a vertex room for its label.
func (g *geometry) perspective(spot int) float32 {
	if len(g.depth) == 0 {
		return 1
	}
	least := float32(farSize)
	if g.vertex.hasLabel() {
		least = max(least, farLabelRoom*frame.MinFont/g.vertex.font)
	}
	return frame.Lerp(least, 1, (1+g.depth[spot])/2)
}

// inSight reports whether the box between two local points, grown by a margin, meets the part's box.
func (g *geometry) inSight(a, b frame.Point, margin float32) bool {
	return max(a.X, b.X) > -margin && min(a.X, b.X) < g.size.X+margin &&
		max(a.Y, b.Y) > -margin && min(a.Y, b.Y) < g.size.Y+margin
}

// holds reports whether a box, given by its local centre and half its size, lies wholly in the part's box.
func (g *geometry) holds(centre, half frame.Point) bool {
	return centre.X >= half.X && centre.Y >= half.Y && centre.X+half.X <= g.size.X && centre.Y+half.Y <= g.size.Y
}

// hasMargins reports whether the graph is wide enough to have text round it.
func (g *geometry) hasMargins() bool { return !g.Narrow && g.size.X > minWidthForMargins }

// shown reports whether an arc is to be drawn.
func (g *geometry) shown(arc int) bool {
	n := g.graph.N
	if g.graph.Head[arc] < 0 || g.Style.Hidden[arc/n] || arc%n%g.Stride != 0 {
		return false
	}
	tail, head := g.ends(arc)
	run := g.local[head].Sub(g.local[tail])
	return g.inSight(g.local[tail], g.local[head], widestBow*max(frame.Abs(run.X), frame.Abs(run.Y)))
}
