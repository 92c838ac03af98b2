package stage

import (
	"strconv"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/parts/graph"
	"spanfact/engine/internal/view/stage/parts/status"
	"spanfact/engine/internal/view/stage/parts/tiles"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
	"spanfact/engine/scene"
)

// These decide which parts are shown when the scene does not say.
const (
	maxArcsBesideTiles = 200
	minWidthForBoth    = 560
	minHeightForBoth   = 400
)

// narrowStage is the greatest width at which no text is written round the graph.
const narrowStage = 300

// A composition is what a view decides for the whole stage. It is never changed once it is made.
type composition struct {
	View
	style   *style.Style
	focus   traffic.Focus
	journey traffic.Journey
	stride  int // only the arcs out of every stride-th vertex are drawn

	shows        string
	graph, tiles bool
	plot         plot // nil unless a table or a chart takes their place
	race         bool
	band         float32 // the height of the heading, and of each count; 0 without them
	heading      *status.Heading
}

// compose shares a view among the panes, and gives each of their parts its setting.
func compose(s *Stage, v View) *composition {
	b, theme := s.board, style.Light
	if v.Dark {
		theme = style.Dark
	}
	c := &composition{
		View:   v,
		style:  style.New(b, theme, s.labels, v.TextScale, v.Scene.Hide),
		focus:  focusOf(&v.Scene, b),
		stride: digraph.CeilDiv(len(b.Graph.Head), v.MaxArcs),
		shows:  chooseParts(&v, b),
		race:   len(s.panes) > 1,
	}
	c.graph, c.tiles = c.shows == "graph" || c.shows == "both", c.shows == "tiles" || c.shows == "both"
	if b.Sends() {
		for _, p := range s.panes {
			c.journey.Add(p.traffic.Run, c.focus)
		}
	}
	if b.Job() {
		c.band = status.BandHeight(v.Height, v.TextScale)
		c.heading = status.NewHeading(status.HeadingSetting{
			Box:    frame.Box{High: frame.Pt(v.Width, c.band)},
			Style:  c.style,
			Focus:  c.focus,
			Labels: b.Labels,
			Tiles:  c.tiles,
			Race:   c.race,
			Slide:  v.Scene.Mode == "present",
			Legend: c.graph && !b.Poses[0].Apart,
		}, s.mainPane().traffic)
	}
	below := frame.Box{Low: frame.Pt(0, c.band), High: frame.Pt(v.Width, v.Height)}
	c.plot = c.newPlot(s, frame.Box{High: frame.Pt(v.Width, v.Height-c.band)})
	for i, p := range s.panes {
		p.area = below.Cell(i, 0, len(s.panes), 1)
		if v.Width < v.Height && c.plot == nil {
			p.area = below.Cell(0, i, 1, len(s.panes))
		}
		c.composePane(s, p)
	}
	return c
}

// composePane shares a pane's area among its count, its sheets and its graph.
func (c *composition) composePane(s *Stage, p *pane) {
	body := p.area
	if p.progress != nil {
		setting := status.ProgressSetting{Box: p.area, Style: c.style, Panes: len(s.panes)}
		body.High.Y -= c.band
		setting.Box.Low.Y = body.High.Y
		if c.race && c.plot == nil {
			body.Low.Y += status.TitleHeight * c.band
			setting.TitleBox = frame.Box{Low: p.area.Low, High: frame.Pt(p.area.High.X, body.Low.Y)}
		}
		p.progress.ProgressSetting = setting
	}
	if c.tiles {
		setting := &tiles.Setting{
			Style:       c.style,
			Focus:       c.focus,
			Vertices:    s.board.Graph.N,
			StageWidth:  c.Width,
			Lettered:    c.band > 0,
			Race:        c.race,
			BesideGraph: c.graph,
			MaxTiles:    c.MaxTiles,
			PixelRatio:  c.PixelRatio,
		}
		best := share(body, sharings(c.graph, c.race), graphShape(s.board), setting.SheetIn)
		body, setting.ToSend, setting.Received = best.graph, best.toSend, best.received
		p.tiles.Place(setting)
	}
	p.graphSetting = &graph.Setting{
		Box:    body,
		Style:  c.style,
		Focus:  c.focus,
		Stops:  c.journey.Stops,
		Camera: c.Scene.Camera,
		Turn:   c.Scene.Turn,
		Moved:  c.Scene.Moved,
		Stride: c.stride,
		Tiles:  c.tiles,
		Bands:  c.band > 0,
		Race:   c.race,
		Narrow: c.Width <= narrowStage,
	}
	if c.race { // a zoomed graph would spill into its neighbour
		p.graphSetting.Camera = scene.Camera{Zoom: 1}
	}
}

// graphPixelRatio is the view's, or 0 if there is no graph that could become pixels.
func (c *composition) graphPixelRatio() float32 {
	if !c.graph {
		return 0
	}
	return c.PixelRatio
}

// chooseParts returns the name of the view to use. If the scene names none, a graph that can be read is shown beside
// its tiles, and a denser one only when the scene is about its arcs.
func chooseParts(v *View, b *board.Board) string {
	sc, race := &v.Scene, len(b.Panes) > 1
	layoutNamed := sc.Layout != "auto" && sc.Layout != ""
	aboutArcs := layoutNamed || sc.From != "" || len(sc.Hide)+len(sc.Table) > 0 || sc.Plan == "naive"
	readable := len(b.Graph.Head) <= maxArcsBesideTiles || !layoutNamed && b.Layout == "solid"
	roomForBoth := v.Width >= minWidthForBoth || v.Height >= minHeightForBoth
	switch {
	case b.Chart != nil:
		return "chart"
	case b.Sends() && sc.View == "table":
		return "table"
	case !b.Job():
		return "graph"
	case sc.View != "":
		return sc.View
	case b.Placed || sc.Layout == "layers" || sc.FactorsApart():
		return "graph"
	case readable && !race && roomForBoth:
		return "both"
	case readable && !race, aboutArcs:
		return "graph"
	}
	return "tiles"
}

func focusOf(sc *scene.Scene, b *board.Board) traffic.Focus {
	vertex := vertexNamed(sc.From, b)
	if vertex < 0 || !b.Sends() {
		return traffic.Everything
	}
	return traffic.Focus{Vertex: int32(vertex), Far: int32(vertexNamed(sc.To, b))}
}

// vertexNamed returns the vertex that a number names, or −1.
func vertexNamed(number string, b *board.Board) int {
	v, err := strconv.Atoi(number)
	if err != nil || v < 0 || v >= b.Graph.N {
		return -1
	}
	return v
}
