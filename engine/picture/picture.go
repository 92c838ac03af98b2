package picture

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/scene"
)

// A View is how one looks at a scene.
type View struct {
	Scene         scene.Scene // with From and To as numbers
	Width, Height float32     // 0 means 800 and 560
	Dark          bool
	Type          float32 // scales text and lines for a projector; 0 means 1
	// Pixels allows Frame.Pixels, at this many device pixels to a CSS pixel. At 0 everything is a shape.
	Pixels float32
	// MostArcs thins a larger graph to the arcs out of every k-th vertex. 0 means a million.
	MostArcs int
	// MostTiles samples a sheet with more rows of tiles than this. 0 leaves that to its pixels.
	MostTiles int
}

// livelyArcs is the most arcs for which the ground is redrawn in each step to show which are busy.
const livelyArcs = 2500

// A Picture turns a scene's drawing into frames. It is not safe for concurrent use.
type Picture struct {
	board     *board.Board
	g         *digraph.Graph
	panes     []*pane
	spacing   []float32  // of each pose
	abreast   float32    // the room beside a vertex, in units of the spacing
	longest   [2]float32 // in ems: the widest label, and the widest short one
	low, high layout.Point
	arcless   bool

	view     View
	theme    *theme
	factors  []Factor
	hidden   []bool
	from, to int32 // −1 for all
	stride   int
	hover    Hover
	lit      highlight
	hops     []int32 // the steps in which the packet in focus moves

	composition
	owned      string    // the note on the sheet to send
	counted    string    // the words after the numbers of a count
	heading    [3]string // from the fullest wording to the briefest
	worded     wordedFor
	masks      masks
	letters    []string // the factors' names
	routeNames map[[2]int32]string

	filming bool // movers are noted
	motion  Motion
	glide   glide
	trees   []tree // that are being copied
	uses    []float32

	screen
	staleSheet  bool
	sheetMoment int // twice the step, less one while it is under way
	dense       density
	frame       Frame
	stale       bool    // the ground must be drawn again
	moment      float64 // what the ground shows: a step, or a time between poses
}

// Decode returns the picture of a drawing that the engine made.
func Decode(drawing []byte) (*Picture, error) {
	b, err := board.Decode(drawing)
	if err != nil {
		return nil, err
	}
	return newPicture(b), nil
}

// Copy returns another picture of the same drawing, for a view of its own.
func (p *Picture) Copy() *Picture { return newPicture(p.board) }

func newPicture(b *board.Board) *Picture {
	p := &Picture{board: b, g: &b.Graph, hidden: make([]bool, b.Graph.D), hover: NoHover(), routeNames: map[[2]int32]string{}}
	for i := range b.Panes {
		p.panes = append(p.panes, newPane(b, &b.Panes[i]))
	}
	for f := range p.g.D {
		p.letters = append(p.letters, words.Letter(f))
	}
	if len(p.panes) == 0 {
		p.panes = []*pane{{clash: clash{arc: -1}}}
	}
	p.measure()
	p.SetView(View{})
	return p
}

// measure finds what is the same in every view: the extent of the drawing and of its labels.
func (p *Picture) measure() {
	var extent []layout.Point
	widest := func(labels []string) (width float32) {
		for _, label := range labels {
			width = max(width, ems(label))
		}
		return width
	}
	p.longest, p.abreast = [2]float32{widest(p.board.Labels), widest(p.board.Short)}, math.MaxFloat32
	if p.Job() { // its vertices have rings, which need room on every side
		p.abreast = 1
	}
	for _, pose := range p.board.Poses {
		if len(pose.Depth) > 0 || pose.Apart { // a solid keeps its size as it turns, and panels are set out for each view
			extent = append(extent, layout.Point{X: -1.02, Y: -1.02}, layout.Point{X: 1.02, Y: 1.02})
			p.spacing, p.abreast = append(p.spacing, spacingOf(p.g, &pose)), 1
			continue
		}
		var shown []layout.Point
		for v, at := range pose.Pos {
			if toneOf(pose.Vertex, v) != board.Gone {
				shown = append(shown, at)
			}
		}
		extent, p.spacing = append(extent, shown...), append(p.spacing, layout.Spacing(shown))
		p.longest[0] = max(p.longest[0], widest(pose.Labels))
		if p.abreast > 1 {
			p.abreast = min(p.abreast, abreast(shown, p.spacing[len(p.spacing)-1]))
		}
		for a, bend := range pose.Bends {
			if head := p.g.Head[a]; head >= 0 && toneOf(pose.Arc, a) != board.Gone {
				extent = append(extent, layout.Point(bow(Point(pose.Pos[a%p.g.N]), Point(pose.Pos[head]), bend).At(0.5)))
			}
		}
		for _, d := range pose.Discs {
			extent = append(extent, d.Centre.Add(layout.Point{X: d.Radius, Y: d.Radius}), d.Centre.Sub(layout.Point{X: d.Radius, Y: d.Radius}))
		}
	}
	p.low, p.high = layout.Bounds(extent)
	p.arcless = !slices.ContainsFunc(p.g.Head, func(head int32) bool { return head >= 0 })
}

func toneOf(tones []board.Tone, i int) board.Tone {
	if len(tones) == 0 {
		return board.Plain
	}
	return tones[i]
}

// Time returns the last value of the clock.
func (p *Picture) Time() int { return p.board.Time() }

// Labels returns the name of each vertex.
func (p *Picture) Labels() []string { return p.board.Labels }

// SetView changes the view. Vertices and factors that the graph lacks are ignored.
func (p *Picture) SetView(v View) {
	v.Width, v.Height = cmp.Or(v.Width, 800), cmp.Or(v.Height, 560)
	v.Type, v.MostArcs, v.Scene.Camera.Zoom = cmp.Or(v.Type, 1), cmp.Or(max(v.MostArcs, 0), 1_000_000), cmp.Or(v.Scene.Camera.Zoom, 1)
	vertex := func(text string) int32 {
		if k, err := strconv.Atoi(text); err == nil && k >= 0 && k < p.g.N && len(p.board.Panes) > 0 {
			return int32(k)
		}
		return -1
	}
	p.view, p.from, p.to = v, vertex(v.Scene.From), -1
	if p.from >= 0 {
		p.to = vertex(v.Scene.To)
	}
	clear(p.hidden)
	for _, f := range v.Scene.Hide {
		if f >= 1 && f <= p.g.D {
			p.hidden[f-1] = true
		}
	}
	p.stride = digraph.CeilDiv(len(p.g.Head), v.MostArcs)
	p.paint()
	p.frame.Width, p.frame.Height, p.frame.Paper = v.Width, v.Height, p.theme.paper
	for _, pane := range p.panes {
		pane.step = -1
	}
	p.compose()
	p.prepareStatus()
	if p.board.Copies {
		p.CopyFrom(max(0, int(p.from)))
		p.from, p.to = -1, -1
	}
	p.project(0)
	p.dense.prepare(p)
	p.SetHover(p.hover, nil, nil)
	p.stale, p.staleSheet = true, true
}

// clock splits a time into the step under way and how far through it the packets are.
// A whole number is the end of its step.
func (p *Picture) clock(t float64) (step int, through float32) {
	t = min(max(t, 0), float64(p.Time()))
	step = int(math.Ceil(t))
	if through = ease(float32(t - float64(step-1))); t < float64(step) {
		through = min(through, 0.99999)
	}
	return step, through
}

// Frame returns the picture at time t. It is valid until the next call.
func (p *Picture) Frame(t float64) *Frame {
	step, through := p.clock(t)
	half := 2*step - 1 + int(through)
	for _, pane := range p.panes {
		if pane.index != nil && !p.board.Copies {
			pane.seek(p, step, through == 1)
		}
	}
	moment := 0.0
	if len(p.board.Poses) > 1 {
		moment = float64(step-1) + float64(through)
	} else if p.lively() && p.graph {
		moment = float64(half)
	}
	if p.stale || moment != p.moment {
		if p.stale, p.moment = false, moment; len(p.board.Poses) > 1 {
			p.project(moment)
			p.dense.prepare(p)
		}
		p.frame.Version++
		p.frame.Ground.reset()
		for _, pane := range p.panes {
			p.ground(pane)
		}
	}
	if p.Job() && (p.staleSheet || half != p.sheetMoment) {
		p.staleSheet, p.sheetMoment = false, half
		p.frame.SheetVersion++
		p.sheet()
		if last := p.panes[len(p.panes)-1]; last.index.Task == schedule.Transpose {
			p.frame.Delivered, p.frame.Packets = last.tally.delivered(last.completed()), p.packets()
		}
	}
	p.frame.Overlay.reset()
	p.frame.Pixels, p.frame.Unfinished = p.dense.frame(p)
	for _, pane := range p.panes {
		if p.graph && !p.copying() {
			p.overlay(pane, through)
		}
		if p.tiles {
			p.tilesOverlay(pane, float32(t-float64(step-1)))
		}
	}
	return &p.frame
}

func (p *Picture) lively() bool { return len(p.g.Head) <= livelyArcs }

// schedule returns the schedule that the timetable shows: the last pane's.
func (p *Picture) schedule() *schedule.Index { return p.panes[len(p.panes)-1].index }
