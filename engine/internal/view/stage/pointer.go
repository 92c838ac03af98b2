package stage

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/traffic"
	"spanfact/engine/scene"
)

// Subject returns what can be pointed at in the present view.
func (s *Stage) Subject() pointing.Subject {
	subject := pointing.Subject{Graph: &s.board.Graph, Focus: s.composition.focus}
	if s.mainPane().traffic != nil {
		subject.Run = s.mainPane().traffic.Run
	}
	return subject
}

// SetHover lights what is pointed at, along with any further vertices and arcs.
// It returns the Hover with whatever follows from it filled in.
func (s *Stage) SetHover(h pointing.Hover, vertices, arcs []int32) pointing.Hover {
	return s.Light(pointing.Request{Hover: h, Vertices: vertices, Arcs: arcs})
}

// Light is SetHover for a whole request.
func (s *Stage) Light(request pointing.Request) pointing.Hover {
	var runs []*traffic.Run
	for _, p := range s.panes {
		if p.traffic != nil {
			runs = append(runs, p.traffic.Run)
		}
	}
	request.Drawn = s.graphs[0].HasArc
	s.highlight = s.Subject().Light(request, runs)
	return s.highlight.Hover
}

// Hover returns what is pointed at.
func (s *Stage) Hover() pointing.Hover { return s.highlight.Hover }

// Pick returns what is under a point at time t: a tile, a vertex, else a packet, else an arc's factor.
// reach is how many pixels the point may miss by.
func (s *Stage) Pick(at frame.Point, t float64, reach float32) pointing.Hover {
	if s.composition.plot != nil {
		return s.Subject().Complete(s.composition.plot.Pick(at))
	}
	h, under := pointing.Nothing(), s.paneAt(at)
	if s.composition.tiles {
		if tile, ok := under.tiles.Pick(at); ok {
			return s.Subject().Complete(tile)
		}
	}
	if !s.composition.graph {
		return h
	}
	h.Vertex = under.graph.VertexAt(at, reach)
	if h.Vertex >= 0 || !traffic.Small(&s.board.Graph) {
		return h
	}
	// A Hover's word is one of the main pane's, so the same place is looked up there.
	main := s.mainPane()
	at = at.Sub(under.graphSetting.Box.Low).Add(main.graphSetting.Box.Low)
	if s.board.Sends() {
		h.Word, h.Origin = main.graph.PacketAt(at, traffic.ClockAt(t, s.board.Time()), reach)
	}
	if h.Word < 0 {
		h.Factor = main.graph.FactorAt(at, reach)
	}
	return s.Subject().Complete(h)
}

// PickArc returns the number of the arc that is nearest to a point and within reach of it, or −1.
func (s *Stage) PickArc(at frame.Point, reach float32) int {
	return s.mainPane().graph.ArcAt(at, reach)
}

// Pan returns the camera after dragging the picture by some pixels, and then zooming it by a factor about a point.
func (s *Stage) Pan(by frame.Point, factor float64, about frame.Point) scene.Camera {
	return s.paneAt(about).graph.Pan(s.composition.Scene.Camera, by, factor, about)
}

// Drag returns the move that puts a vertex under a point.
func (s *Stage) Drag(vertex int, to frame.Point) scene.Move {
	return s.paneAt(to).graph.Drag(vertex, to)
}

// Where returns the place of a vertex in the first pane.
func (s *Stage) Where(vertex int) frame.Point { return s.graphs[0].Where(vertex) }

// paneAt returns the pane that has a point, or else the first.
func (s *Stage) paneAt(at frame.Point) *pane {
	if s.mainPane().area.Has(at) {
		return s.mainPane()
	}
	return s.panes[0]
}
