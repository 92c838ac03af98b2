// Package tiles is the part of a stage that shows the job. Each packet is a tile of one painting, and two sheets
// show which tiles are still to be sent and which have been received.
//
// The numbers that were chosen by eye are all in tuning.go.
package tiles

import (
	"slices"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/traffic"
)

// Content is what a frame shows on the sheets, apart from the traffic.
type Content struct {
	Clock     traffic.Clock
	Highlight *pointing.Highlight
	Collision traffic.Collision
	// FinaleLeft is how much is left of turning the finished painting over, from 1 at its start.
	FinaleLeft float32
}

// A Part draws the sheets of one schedule.
type Part struct {
	canvas canvas
	hops   hops
}

// New returns a part that shows the traffic of a whole task.
func New(state *traffic.State) *Part { return &Part{canvas: canvas{traffic: state}} }

// Place gives the part a setting. It comes before any other method.
func (p *Part) Place(setting *Setting) {
	p.canvas.Setting = setting
	p.canvas.wording = wordingFor(p.canvas.traffic.Task, setting)
}

// DrawSheets draws what changes only from phase to phase.
func (p *Part) DrawSheets(pen *frame.Pen, content Content) {
	c := p.canvas.begin(pen, content)
	c.masks.used = 0
	switch {
	case c.traffic.Task == schedule.Broadcast:
		broadcastPainter{c}.paint()
	case c.turnsOver():
		matrixPainter{c}.finale()
	default:
		matrixPainter{c}.paint()
	}
	titlePainter{c}.arrow()
}

// DrawOverlay draws the tiles that move, and those that are pointed at.
func (p *Part) DrawOverlay(pen *frame.Pen, content Content) {
	c := p.canvas.begin(pen, content)
	p.hops.paint(c)
	markPainter{c}.paint()
}

// TurnsOver reports whether the part shows the end of a transpose, with the painting turned over.
func (p *Part) TurnsOver() bool { return p.canvas.turnsOver() }

// A canvas is what every painter has at hand while a layer is drawn.
type canvas struct {
	*Setting
	Content
	traffic *traffic.State
	wording wording
	pen     *frame.Pen
	masks   masks
}

func (c *canvas) begin(pen *frame.Pen, content Content) *canvas {
	c.pen, c.Content = pen, content
	return c
}

func (c *canvas) turnsOver() bool {
	return !c.ToSend.Empty() && c.traffic.Task == schedule.Transpose && c.traffic.Finished()
}

// masks keeps grids of cells from one drawing of the sheets to the next, so that their memory is reused.
type masks struct {
	all  []*frame.Cells
	used int
}

// next returns a grid, whose cells the caller must all set.
func (m *masks) next(columns, rows int) *frame.Cells {
	if m.used == len(m.all) {
		m.all = append(m.all, &frame.Cells{})
	}
	cells := m.all[m.used]
	m.used++
	cells.Columns, cells.Rows = columns, rows
	cells.On = slices.Grow(cells.On[:0], columns*rows)[:columns*rows]
	return cells
}
