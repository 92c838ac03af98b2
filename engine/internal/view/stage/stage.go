// Package stage composes a picture from its parts. It shares the view out among them, tells each what the time and
// the pointer are, and asks each to draw. The parts are in parts/, and none knows another.
//
// A stage has four inputs: its board, a View, a Motion and what is pointed at. All else is derived from those and
// from the time, and is derived again when its memo key has changed.
package stage

import (
	"cmp"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/memo"
	"spanfact/engine/internal/view/stage/parts/graph"
	"spanfact/engine/internal/view/stage/parts/status"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
	"spanfact/engine/scene"
)

// A View is how one looks at a scene.
type View struct {
	Scene         scene.Scene // with From and To as numbers
	Width, Height float32     // 0 means 800 and 560
	Dark          bool
	TextScale     float32 // scales text and lines for a projector; 0 means 1
	// PixelRatio allows a frame to have Pixels, at this many to a CSS pixel. At 0 everything is a shape.
	PixelRatio float32
	// MaxArcs thins a larger graph to the arcs out of every k-th vertex. 0 means a million.
	MaxArcs int
	// MaxTiles samples a sheet with more rows of tiles than this. 0 leaves that to its pixels.
	MaxTiles int
}

func (v View) withDefaults() View {
	const width, height, maxArcs = 800, 560, 1_000_000
	v.Width, v.Height = cmp.Or(v.Width, width), cmp.Or(v.Height, height)
	v.TextScale = cmp.Or(v.TextScale, 1)
	v.MaxArcs = cmp.Or(max(v.MaxArcs, 0), maxArcs)
	v.Scene.Camera.Zoom = cmp.Or(v.Scene.Camera.Zoom, 1)
	return v
}

// A Stage turns a board into frames. It is not safe for concurrent use.
type Stage struct {
	board    *board.Board
	measures *graph.Measures
	labels   style.Labels
	panes    []*pane       // two in a race, and otherwise one
	graphs   []*graph.Part // of the panes
	raster   graph.Raster
	heading  *status.Heading // nil unless the board is a whole task

	// The inputs, as far as they are worked out when they are set.
	composition *composition
	highlight   *pointing.Highlight
	motion      Motion
	copies      *graph.Copies
	pose        float64 // of the last frame, so that the pointer finds things where they are seen

	frame  frame.Frame
	ground memo.Value[groundKey]
	sheet  memo.Value[sheetKey]
}

// A groundKey is all that the ground layer depends on.
type groundKey struct {
	composition *composition
	panes       [board.MaxPanes]graph.GroundKey
}

// A sheetKey is all that the sheet layer depends on.
type sheetKey struct {
	composition *composition
	phase       traffic.Phase
	finaleLeft  float32
	event       status.Event
}

// New returns a stage in the default view.
func New(b *board.Board) *Stage {
	s := &Stage{
		board:     b,
		measures:  graph.Measure(b),
		labels:    style.NewLabels(b.Labels, b.Short),
		highlight: &pointing.Highlight{Hover: pointing.Nothing()},
	}
	for i := range max(1, len(b.Panes)) {
		p := newPane(s, i)
		s.panes, s.graphs = append(s.panes, p), append(s.graphs, p.graph)
	}
	if b.Job() {
		s.heading = status.NewHeading(s.mainPane().traffic, b.Time())
	}
	s.SetView(View{})
	return s
}

// Board returns what the stage shows.
func (s *Stage) Board() *board.Board { return s.board }

// View returns the present view, with its defaults filled in.
func (s *Stage) View() View { return s.composition.View }

// Style returns the colours and the names of the present view.
func (s *Stage) Style() *style.Style { return s.composition.style }

// Shows returns the name of the view in use: a value of the key view, or "chart".
func (s *Stage) Shows() string { return s.composition.shows }

// ShowsGraph reports whether the view in use has the graph.
func (s *Stage) ShowsGraph() bool { return s.composition.graph }

// Lead returns the vertex whose packets are bold among all the others, or −1.
func (s *Stage) Lead() int { return int(s.composition.focus.Lead) }

// Counts reports whether the frames say themselves how far the job has got.
func (s *Stage) Counts() bool { return s.composition.band > 0 }

// Factors returns the legend in the present theme. It is empty if the colours are not factors.
func (s *Stage) Factors() []style.Factor {
	if s.board.Unnamed {
		return nil
	}
	return s.composition.style.Factors
}

// SetView changes the view. Vertices and factors that the graph lacks are ignored.
func (s *Stage) SetView(v View) {
	s.composition = compose(s, v.withDefaults())
	if s.board.Copies {
		s.CopyFrom(max(0, vertexNamed(v.Scene.From, s.board)))
	}
	s.frame.Width, s.frame.Height = s.composition.Width, s.composition.Height
	s.frame.Paper = s.composition.style.Paper
	s.place()
	s.SetHover(s.highlight.Hover, nil, nil)
}

// place brings the graphs' geometry up to date.
func (s *Stage) place() {
	for _, p := range s.panes {
		placement := graph.Placement{Setting: p.graphSetting, Pose: s.pose}
		if s.motion.Glide > 0 {
			placement.Glide, placement.GlideLeft = p.glide, s.motion.Glide
		}
		p.graph.Place(placement)
	}
}

// seek brings the traffic to a time.
func (s *Stage) seek(t float64) traffic.Clock {
	clock := traffic.ClockAt(t, s.board.Time())
	if s.board.Sends() {
		query := traffic.Query{Phase: clock.Phase(), Focus: s.composition.focus, ListAll: s.composition.graph}
		for _, p := range s.panes {
			p.traffic.Seek(query)
		}
	}
	return clock
}

// Frame returns the picture at time t. It is valid until the next call.
func (s *Stage) Frame(t float64) *frame.Frame {
	c, clock := s.composition, s.seek(t)
	if len(s.board.Poses) > 1 {
		s.pose = float64(clock.Step-1) + float64(clock.Through)
	}
	s.place()
	s.raster.Prepare(s.graphs[0], frame.Pt(c.Width, c.Height), c.graphPixelRatio())

	ground := groundKey{composition: c}
	for i, p := range s.panes {
		p.update(s, clock)
		if c.graph {
			ground.panes[i] = p.graph.GroundKey(p.onGraph)
		}
	}
	s.ground.Derive(ground, s.drawGround)
	if s.board.Job() {
		s.sheet.Derive(sheetKey{c, clock.Phase(), s.motion.Finale, s.event()}, s.drawSheet)
	}
	s.frame.Pixels, s.frame.Unfinished = s.raster.Advance(s.graphs)
	s.drawOverlay(clock)
	return &s.frame
}

func (s *Stage) drawGround() {
	s.frame.Version++
	pen := frame.Redraw(&s.frame.Ground)
	if s.composition.plot != nil {
		s.composition.plot.DrawGround(pen)
	}
	for _, p := range s.panes {
		if s.composition.graph {
			p.graph.DrawGround(pen, p.onGraph)
		}
	}
}

func (s *Stage) drawSheet() {
	s.frame.SheetVersion++
	c, pen, main := s.composition, frame.Redraw(&s.frame.Sheet), s.mainPane()
	if c.tiles {
		for _, p := range s.panes {
			p.clearAroundGraph(pen, c)
			p.tiles.DrawSheets(pen, p.onTiles)
		}
	}
	if c.headed {
		s.heading.Draw(pen, s.event())
	}
	for _, p := range s.panes {
		if c.counted {
			p.count.Draw(pen)
		}
	}
	if main.traffic.Task == schedule.Transpose {
		s.frame.Delivered, s.frame.Packets = main.traffic.Delivered(), main.traffic.Packets()
	}
}

// event returns what the heading must speak of in the present frame.
func (s *Stage) event() status.Event {
	main := s.mainPane()
	if _, ok := s.highlight.Cell(main.traffic.Run); ok && s.composition.graph {
		return status.OneWord
	}
	if main.collision.Found {
		return status.Collision
	}
	return status.NoEvent
}

func (s *Stage) drawOverlay(clock traffic.Clock) {
	pen := frame.Redraw(&s.frame.Overlay)
	if s.composition.plot != nil {
		s.composition.plot.DrawOverlay(pen, clock, s.highlight)
	}
	for _, p := range s.panes {
		if s.composition.graph {
			pen.NextPart()
			p.graph.DrawOverlay(pen, p.onGraph)
		}
		if s.composition.tiles {
			pen.NextPart()
			p.tiles.DrawOverlay(pen, p.onTiles)
		}
	}
}

// mainPane returns the pane that the timetable and the captions are about. In a race it is the last.
func (s *Stage) mainPane() *pane { return s.panes[len(s.panes)-1] }
