// Package table is the part of a stage that shows a whole timetable, with a row for each factor.
package table

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// A Setting is all that a view decides about the tables.
type Setting struct {
	Box   frame.Box
	Style *style.Style
	Runs  []*traffic.Run
}

// A Part is one table, or the two of a race.
type Part struct{ Setting }

// New lays the tables out.
func New(s Setting) *Part { return &Part{s} }

// DrawGround draws all that stays the same while the schedule plays.
func (p *Part) DrawGround(pen *frame.Pen) { pen.Rect(p.Box, p.Style.Backdrop) }

// DrawOverlay marks the present step, and what is pointed at.
func (p *Part) DrawOverlay(*frame.Pen, traffic.Clock, *pointing.Highlight) {}

// Pick returns what is under a point.
func (p *Part) Pick(frame.Point) pointing.Hover { return pointing.Nothing() }

// StepAt returns the time in the middle of the step under a point.
func (p *Part) StepAt(frame.Point) (t float64, ok bool) { return 0, false }
