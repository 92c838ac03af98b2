// Package chart is the part of a stage that draws bars and curves.
package chart

import (
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// A Setting is all that a view decides about a chart.
type Setting struct {
	Box   frame.Box
	Style *style.Style
	Chart *board.Chart
}

// A Part is a chart that has been laid out.
type Part struct{ Setting }

// New lays a chart out.
func New(s Setting) *Part { return &Part{s} }

// DrawGround draws what all poses have in common.
func (p *Part) DrawGround(pen *frame.Pen) { pen.Rect(p.Box, p.Style.Backdrop) }

// DrawOverlay draws what the poses add, and marks what is pointed at.
func (p *Part) DrawOverlay(*frame.Pen, traffic.Clock, *pointing.Highlight) {}

// Pick returns what is under a point.
func (p *Part) Pick(frame.Point) pointing.Hover { return pointing.Nothing() }
