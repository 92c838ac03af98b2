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

// The names of the views. All but the chart are values of the key view.
const (
	graphView = "graph"
	bothView  = "both" // the graph, with one sheet as the gauge of the job
	jobView   = "job"  // the graph between the two sheets
	tilesView = "tiles"
	tableView = "table"
	chartView = "chart"
)

const (
	// maxArcsWithoutLead is the most arcs on which all traffic can be followed at once.
	maxArcsWithoutLead = 12
	// minHeightForGauge is the lowest stage that shows a sheet beside the graph, unless the scene asks for one.
	minHeightForGauge = 260
	// narrowStage is the greatest width at which no text is written round the graph.
	narrowStage = 300
	// narrowBehindLead is the same when the lead's tags need the room.
	narrowBehindLead = 520
	// minHeightForBackRow is the lowest slide that is taken to be on a projector.
	minHeightForBackRow = 380
)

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
	band         float32 // the height of a line of words; 0 if the stage has none
	headed       bool
	counted      bool // each pane has a count
}

// compose shares a view among the panes, and gives each of their parts its setting.
func compose(s *Stage, v View) *composition {
	b := s.board
	c := &composition{
		View:   v,
		stride: digraph.CeilDiv(len(b.Graph.Head), v.MaxArcs),
		shows:  chooseParts(&v, b),
		race:   len(s.panes) > 1,
	}
	c.graph = c.shows == graphView || c.shows == bothView || c.shows == jobView
	c.tiles = c.shows == tilesView || c.shows == bothView || c.shows == jobView
	c.focus = focusOf(&v.Scene, b, c.graph)
	c.style = c.newStyle(s)
	if b.Sends() {
		for _, p := range s.panes {
			c.journey.Add(p.traffic.Run, c.focus)
		}
	}
	if b.Job() {
		c.band = status.BandHeight(v.Height, v.TextScale)
	}
	// The front has a sentence of its own above the stage.
	c.headed = c.band > 0 && (c.shows != jobView || !isFront(&v.Scene))
	// The tables of a race are about the steps, and stand where no count could be told to belong to either.
	c.counted = c.band > 0 && (c.shows != tableView || !c.race)

	body := frame.Box{High: frame.Pt(v.Width, v.Height)}
	if c.headed {
		body.Low.Y = c.band
	}
	plotBox := body
	if c.counted {
		plotBox, _ = cutBottom(body, c.band)
	}
	c.plot = c.newPlot(s, plotBox)
	for i, p := range s.panes {
		p.area = body.Cell(i, 0, len(s.panes), 1)
		if v.Width < v.Height && c.plot == nil {
			p.area = body.Cell(0, i, 1, len(s.panes))
		}
		c.composePane(s, p)
	}
	if c.headed {
		c.placeHeading(s)
	}
	return c
}

func (c *composition) newStyle(s *Stage) *style.Style {
	theme, labels := style.Light, s.labels
	if c.Dark {
		theme = style.Dark
	}
	if c.focus.HasLead() { // its tags give the full names of the few vertices that matter
		labels = labels.WithoutShort()
	}
	made := style.New(s.board, theme, labels, c.TextScale, c.Scene.Hide)
	made.BackRow = c.Scene.Mode == "present" && c.Height >= minHeightForBackRow
	return made
}

func (c *composition) subject() status.Subject {
	return status.Subject{Focus: c.focus, Tiles: c.shows == tilesView || c.shows == jobView}
}

func (c *composition) placeHeading(s *Stage) {
	setting := status.HeadingSetting{
		Subject:    c.subject(),
		Box:        frame.Box{High: frame.Pt(c.Width, c.band)},
		Centre:     c.Width / 2,
		Style:      c.style,
		Labels:     s.board.Labels,
		Race:       c.race,
		JobIsKnown: c.Scene.Mode == "present" || c.shows == tableView,
	}
	if !c.race {
		setting.Centre = s.mainPane().graphSetting.Box.Centre().X
	}
	s.heading.Place(setting)
}

// composePane shares a pane's area among its graph, its sheets and its count.
func (c *composition) composePane(s *Stage, p *pane) {
	body, title := p.area, frame.Box{}
	if c.race && c.plot == nil {
		title, body = cutBottom(body, body.Size().Y-c.band)
	}
	sheets := &tiles.Setting{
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
	shared := c.share(s, body, sheets.SheetIn)
	if c.tiles {
		sheets.ToSend, sheets.Received = shared.toSend, shared.received
		p.tiles.Place(sheets)
	}
	if c.counted {
		p.count.Place(status.CountSetting{
			Subject:  c.subject(),
			Box:      shared.count,
			TwoLines: shared.countInTwoLines,
			TitleBox: title,
			Style:    c.style,
		})
	}
	p.graphSetting = &graph.Setting{
		Box:    shared.graph,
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
		Narrow: c.Width <= narrowStage || c.focus.HasLead() && shared.graph.Width() <= narrowBehindLead,
	}
	if c.race { // a zoomed graph would spill into its neighbour
		p.graphSetting.Camera = scene.Camera{Zoom: 1}
	}
}

// share divides a pane's body as the view asks.
func (c *composition) share(s *Stage, body frame.Box, sheetIn func(frame.Box) frame.Box) sharing {
	pane := sharer{box: body, graphShape: s.measures.Shape(), band: c.band, textScale: c.TextScale, sheetIn: sheetIn}
	if c.band > 0 {
		pane.twoLines = status.TwoLinesHeight(c.style)
	}
	switch {
	case c.shows == tilesView:
		return pane.sheets(c.race)
	case c.shows == jobView && !c.race:
		return pane.job()
	case c.tiles:
		return pane.graphAndGauge()
	}
	return pane.alone()
}

// graphPixelRatio is the view's, or 0 if there is no graph that could become pixels.
func (c *composition) graphPixelRatio() float32 {
	if !c.graph {
		return 0
	}
	return c.PixelRatio
}

// chooseParts returns the name of the view to use. If the scene names none, the graph is shown with its gauge,
// unless it needs the whole stage.
func chooseParts(v *View, b *board.Board) string {
	sc := &v.Scene
	switch {
	case b.Chart != nil:
		return chartView
	case b.Sends() && sc.View == tableView:
		return tableView
	case !b.Job():
		return graphView
	case sc.View != "":
		return sc.View
	case isFront(sc):
		return jobView
	case b.Placed, sc.Layout == "layers", sc.FactorsApart(), v.Height < minHeightForGauge:
		return graphView
	}
	return bothView
}

// isFront reports whether a scene is the opening of the first lesson, whose subject is the job itself.
func isFront(sc *scene.Scene) bool {
	return sc.Lesson == "start" && sc.Slide == 0 && sc.Mode != "explore" && !sc.Placed()
}

// focusOf returns whose packets are shown, and whose are bold. Only a whole task on a graph has a lead.
func focusOf(sc *scene.Scene, b *board.Board, onGraph bool) traffic.Focus {
	focus := traffic.Everything
	vertex := vertexNamed(sc.From, b)
	switch {
	case !b.Sends():
	case vertex >= 0:
		focus.Vertex, focus.Far = int32(vertex), int32(vertexNamed(sc.To, b))
	case !b.Job() || !onGraph:
	case sc.Lead != "":
		focus.Lead = int32(vertexNamed(sc.Lead, b))
	case len(b.Graph.Head) > maxArcsWithoutLead:
		focus.Lead = 0
	}
	return focus
}

// vertexNamed returns the vertex that a number names, or −1.
func vertexNamed(number string, b *board.Board) int {
	v, err := strconv.Atoi(number)
	if err != nil || v < 0 || v >= b.Graph.N {
		return -1
	}
	return v
}
