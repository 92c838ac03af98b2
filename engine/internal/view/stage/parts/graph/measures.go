package graph

import (
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
)

// Measures are what is the same in every view of a board: the extent of its poses, and the room in them.
type Measures struct {
	board *board.Board
	graph *digraph.Graph

	low, high layout.Point // the corners of the extent of all poses
	spacing   []float32    // the distance between neighbouring vertices, in each pose
	roomAside float32      // the room to the left and right of a vertex, in units of the spacing
	arcless   bool         // the figure has vertices alone

	widestPoseLabel float32 // in ems
}

// Measure measures a board.
func Measure(b *board.Board) *Measures {
	m := &Measures{
		board:     b,
		graph:     &b.Graph,
		roomAside: math.MaxFloat32,
		arcless:   !slices.ContainsFunc(b.Graph.Head, func(head int32) bool { return head >= 0 }),
	}
	if b.Job() { // its vertices have rings, which need room on every side
		m.roomAside = 1
	}
	var extent []layout.Point
	for i := range b.Poses {
		pose := &b.Poses[i]
		switch {
		case pose.Apart:
			extent = append(extent, m.addRound(spacingApart(m.graph, pose))...)
		case len(pose.Depth) > 0:
			extent = append(extent, m.addRound(spacingInSolid(m.graph, pose))...)
		default:
			extent = append(extent, m.addFlat(pose)...)
		}
	}
	m.low, m.high = layout.Bounds(extent)
	return m
}

// addRound measures a pose whose own points say nothing of its extent, because a solid must keep its size as it
// turns, and panels are set out anew for each view.
func (m *Measures) addRound(spacing float32) (extent []layout.Point) {
	m.spacing = append(m.spacing, spacing)
	m.roomAside = 1
	return []layout.Point{{X: -solidReach, Y: -solidReach}, {X: solidReach, Y: solidReach}}
}

// addFlat measures an ordinary pose, and returns the points that must be in sight.
func (m *Measures) addFlat(pose *board.Pose) (extent []layout.Point) {
	for v, at := range pose.Pos {
		if pose.VertexTone(v) != board.Gone {
			extent = append(extent, at)
		}
	}
	spacing := layout.Spacing(extent)
	m.spacing = append(m.spacing, spacing)
	m.widestPoseLabel = max(m.widestPoseLabel, frame.WidestLabel(pose.Labels))
	if m.roomAside > 1 {
		m.roomAside = min(m.roomAside, roomAside(extent, spacing))
	}
	for arc, head := range m.graph.Head {
		wrap := pose.Wrap(arc)
		mayStickOut := len(pose.Bends) > 0 || wrap != layout.Point{}
		if mayStickOut && head >= 0 && pose.ArcTone(arc) != board.Gone {
			from, to := frame.Point(pose.Pos[arc%m.graph.N]), frame.Point(pose.Pos[head].Add(wrap))
			middle := layout.Point(frame.Bow(from, to, bendIn(pose, arc)).At(0.5))
			extent = append(extent, middle, middle.Sub(wrap))
		}
	}
	for _, disc := range pose.Discs {
		corner := layout.Point{X: disc.Radius, Y: disc.Radius}
		extent = append(extent, disc.Centre.Add(corner), disc.Centre.Sub(corner))
	}
	return extent
}

// roomAside returns the least distance across between points that are not clear above one another, in units of
// their spacing. In a tree it is large, so labels may be wider there than the rows are high.
func roomAside(points []layout.Point, spacing float32) float32 {
	if len(points) > maxLabelled {
		return 1
	}
	least := maxRoomAside * spacing
	for i, a := range points {
		for _, b := range points[:i] {
			if frame.Abs(a.Y-b.Y) < 2*widestVertex*spacing {
				least = min(least, frame.Abs(a.X-b.X))
			}
		}
	}
	return max(1, least/spacing)
}

// spacingApart returns the room that a vertex has in the fullest of the factors' panels.
func spacingApart(g *digraph.Graph, pose *board.Pose) float32 {
	least := float32(maxPanelSpacing)
	for first := 0; first < len(pose.Pos); first += g.N {
		least = min(least, layout.Spacing(pose.Pos[first:][:g.N]))
	}
	return panelSpacingShare * least
}

// spacingInSolid returns the room that a vertex has in a solid seen from any side, judged by its shorter arcs.
func spacingInSolid(g *digraph.Graph, pose *board.Pose) float32 {
	var lengths []float32
	for arc := 0; arc < len(g.Head); arc += 1 + len(g.Head)/solidArcsSampled {
		u, v := arc%g.N, g.Head[arc]
		lengths = append(lengths, frame.Pt(pose.Pos[u].Sub(pose.Pos[v]).Len(), pose.Depth[u]-pose.Depth[v]).Len())
	}
	slices.Sort(lengths)
	byArcs := lengths[len(lengths)/solidShortArcRank] / 2
	byArea := solidSpacingByArea / float32(math.Sqrt(float64(g.N)))
	return max(minSpacing, min(byArcs, byArea))
}
