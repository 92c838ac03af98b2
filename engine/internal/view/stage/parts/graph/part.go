// Package graph is the part of a stage that shows the vertices, the arcs and the packets on them, in any layout.
//
// Its geometry says where things stand and how large they are. Painters, one to a file, read that and draw. The
// numbers that were chosen by eye are all in tuning.go.
package graph

import (
	"slices"

	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/memo"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
	"spanfact/engine/scene"
)

// A Setting is all that a view decides about the part. It is never changed once it is made.
type Setting struct {
	Box    frame.Box
	Style  *style.Style
	Focus  traffic.Focus
	Stops  []int32 // the vertices on the way of the one packet in focus
	Camera scene.Camera
	Turn   scene.Turn
	Moved  []scene.Move
	Stride int  // only the arcs out of every Stride-th vertex are drawn
	Tiles  bool // a sheet stands beside the graph, so on a small graph the bold packets are drawn as their tiles
	Bands  bool // a heading stands above the box, and a count below it
	Race   bool // another copy of the graph stands beside this one
	Narrow bool // the whole stage is too narrow for text round the graph
}

// A Placement is all that the part's geometry depends on.
type Placement struct {
	Setting *Setting
	Pose    float64 // counts the board's poses, and may lie between two
	// GlideLeft is how much is left of a glide, from 1 at its start.
	GlideLeft float32
	Glide     *Glide
}

// Content is what a frame shows on the graph, apart from the traffic.
type Content struct {
	Clock     traffic.Clock
	Highlight *pointing.Highlight
	Collision traffic.Collision
	// Copies, unless nil, are shown in place of the traffic, at a moment from 0 to 3.
	Copies       *Copies
	CopiesMoment float32
}

// A Part draws one copy of the graph.
type Part struct {
	canvas canvas
	placed memo.Value[Placement]
}

// New returns a part that shows the traffic of a state, which is nil if nothing is sent.
// The parts of one stage share their measures and their raster.
func New(m *Measures, state *traffic.State, raster *Raster) *Part {
	return &Part{canvas: canvas{
		geometry:    &geometry{Measures: m},
		traffic:     state,
		raster:      raster,
		packetNames: map[[2]int32]string{},
	}}
}

// Place brings the part's geometry to a placement. It comes before any other method.
func (p *Part) Place(placement Placement) {
	p.placed.Derive(placement, func() { p.canvas.arrange(placement) })
}

// A GroundKey is all that the part's ground depends on.
type GroundKey struct {
	placement    Placement
	phase        traffic.Phase
	colliding    bool
	litArcs      *pointing.Highlight
	litFactor    int
	copies       *Copies
	copiesMoment float32
}

// GroundKey returns a key that changes when the ground must be drawn again. It leaves out what the ground of this
// graph does not show, so that a large one is seldom drawn.
func (p *Part) GroundKey(content Content) GroundKey {
	key := GroundKey{
		placement:    p.canvas.placement,
		litFactor:    content.Highlight.Factor(),
		copies:       content.Copies,
		copiesMoment: content.CopiesMoment,
	}
	small := traffic.Small(p.canvas.graph)
	if p.canvas.raster.on && !small {
		return key
	}
	if small || content.Collision.Found {
		key.phase, key.colliding = content.Clock.Phase(), content.Collision.Found
	}
	if len(content.Highlight.Arcs) > 0 || small && content.Highlight.Hover.Word >= 0 {
		key.litArcs = content.Highlight
	}
	return key
}

// DrawGround draws what stands still: discs, arcs, vertices and their labels.
func (p *Part) DrawGround(pen *frame.Pen, content Content) {
	c := p.canvas.begin(pen, content)
	firstLabel := len(pen.Texts)
	labelPainter{c}.discs()
	labelPainter{c}.factorPanels()
	if c.Copies != nil {
		copyPainter{c}.paint()
	} else if !c.raster.on {
		arcPainter{c}.paint()
	}
	if c.Copies == nil && c.traffic != nil && c.routesInGround() {
		c.spotlight.find(c)
		spotlightPainter{c}.routes()
		highlightPainter{c}.route()
	}
	if !c.raster.on || !c.vertex.isDot() {
		vertexPainter{c}.paint()
		labelPainter{c}.besideVertices()
	}
	labelPainter{c}.onArcs()
	c.groundLabels = append(c.groundLabels[:0], pen.Texts[firstLabel:]...)
}

// DrawOverlay draws what moves, and what is pointed at.
func (p *Part) DrawOverlay(pen *frame.Pen, content Content) {
	if content.Copies != nil {
		return
	}
	c := p.canvas.begin(pen, content)
	if c.traffic == nil {
		highlightPainter{c}.paint()
		return
	}
	c.spotlight.settle(c)
	if !c.routesInGround() {
		spotlightPainter{c}.routes()
		highlightPainter{c}.route()
	}
	riderPainter{c}.place()
	packetPainter{c}.paint()
	spotlightPainter{c}.vertices()
	highlightPainter{c}.paint()
	pilePainter{c}.paint()
	for i := range c.spotlight.tags {
		c.spotlight.tags[i].draw(c)
	}
	riderPainter{c}.paint()
	if c.Collision.Found && !c.lightsCell() {
		collisionPainter{c}.paint()
	}
}

// Where returns the place of a vertex. Where the factors are drawn apart, it is the place in the first one shown.
func (p *Part) Where(vertex int) frame.Point {
	g := p.canvas.geometry
	return g.centre(g.spot(max(0, slices.Index(g.Style.Hidden, false)), int32(vertex)))
}

// Shape returns the width of the drawing over its height.
func (m *Measures) Shape() float32 {
	size := m.natural.high.Sub(m.natural.low)
	return max(size.X, minExtent) / max(size.Y, minExtent)
}
