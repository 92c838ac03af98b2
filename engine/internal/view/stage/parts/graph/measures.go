package graph

import (
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
)

// Measures are what is the same in every view of a board.
type Measures struct {
	board *board.Board
	graph *digraph.Graph

	natural    proportions // of the poses as they are, before any stretching
	maxStretch float32     // see layout.Layout
	arcless    bool        // the figure has vertices alone
	hasNotes   bool        // some pose has a place for notes

	widestPoseLabel float32 // in ems
}

// proportions are the extent of a board's poses and the room in them, once they have been widened.
type proportions struct {
	widening  float32      // multiplies every distance across the page; less than 1 makes the poses narrower
	low, high layout.Point // the corners of the extent of all poses
	spacing   []float32    // the distance between neighbouring vertices, in each pose
	roomAside float32      // the room to the left and right of a vertex, in units of the spacing
}

// Measure measures a board.
func Measure(b *board.Board) *Measures {
	m := &Measures{
		board:      b,
		graph:      &b.Graph,
		maxStretch: 1,
	}
	hasArcs := slices.ContainsFunc(b.Graph.Head, func(head int32) bool { return head >= 0 })
	m.arcless = !hasArcs && len(b.Poses[0].Bends) == 0 // with bends, an exercise may yet draw some
	for i := range b.Poses {
		m.maxStretch = max(m.maxStretch, b.Poses[i].Stretch)
		m.hasNotes = m.hasNotes || len(b.Poses[i].Notes) > 0
		m.widestPoseLabel = max(m.widestPoseLabel, frame.WidestLabel(b.Poses[i].Labels))
	}
	m.natural = m.widened(1)
	return m
}

// widened returns the proportions of the poses when they are made some times wider.
func (m *Measures) widened(widening float32) proportions {
	p := proportions{widening: widening, roomAside: math.MaxFloat32}
	var extent []layout.Point
	for i := range m.board.Poses {
		pose := &m.board.Poses[i]
		switch {
		case pose.Apart:
			extent = append(extent, p.addRound(spacingApart(m.graph, pose))...)
		case len(pose.Depth) > 0:
			extent = append(extent, p.addRound(spacingInSolid(m.graph, pose))...)
		default:
			extent = append(extent, p.addFlat(m.graph, pose)...)
		}
	}
	p.low, p.high = layout.Bounds(extent)
	return p
}

func (p *proportions) widen(at layout.Point) layout.Point {
	return layout.Point{X: at.X * p.widening, Y: at.Y}
}

// addRound measures a pose whose own points say nothing of its extent, because a solid must keep its size as it
// turns, and panels are set out anew for each view.
func (p *proportions) addRound(spacing float32) (extent []layout.Point) {
	p.spacing = append(p.spacing, spacing)
	p.roomAside = 1
	return []layout.Point{{X: -solidReach, Y: -solidReach}, {X: solidReach, Y: solidReach}}
}

// addFlat measures an ordinary pose, and returns the points that must be in sight.
func (p *proportions) addFlat(g *digraph.Graph, pose *board.Pose) (extent []layout.Point) {
	for v, at := range pose.Pos {
		if pose.VertexTone(v) != board.Gone {
			extent = append(extent, p.widen(at))
		}
	}
	spacing := layout.Spacing(extent)
	p.spacing = append(p.spacing, spacing)
	if p.roomAside > 1 {
		p.roomAside = min(p.roomAside, roomAside(extent, spacing))
	}
	for arc, head := range g.Head {
		wrap := p.widen(pose.Wrap(arc))
		mayStickOut := len(pose.Bends) > 0 || wrap != layout.Point{}
		if mayStickOut && head >= 0 && pose.ArcTone(arc) != board.Gone {
			from, to := p.widen(pose.Pos[arc%g.N]), p.widen(pose.Pos[head]).Add(wrap)
			middle := layout.Point(frame.Bow(frame.Point(from), frame.Point(to), bendIn(pose, arc)).At(0.5))
			extent = append(extent, middle, middle.Sub(wrap))
		}
	}
	for _, disc := range pose.Discs {
		centre, corner := p.widen(disc.Centre), layout.Point{X: disc.Radius, Y: disc.Radius}
		extent = append(extent, centre.Add(corner), centre.Sub(corner))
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
