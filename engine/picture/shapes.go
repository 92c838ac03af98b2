package picture

import (
	"image/color"

	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

type (
	// A Frame is drawn in this order: its Paper, or its Pixels if there are any; Ground; Sheet; Overlay.
	Frame = frame.Frame
	// A Layer has Discs, Strokes, Patches, Marks and Texts, which are drawn in that order.
	Layer = frame.Layer
	// A Point is a position or a displacement, with X to the right and Y down.
	Point = frame.Point
	// A Stroke is a quadratic Bézier curve, which may end in an arrowhead.
	Stroke = frame.Stroke
	// A Patch is a convex polygon of one colour.
	Patch = frame.Patch
	// Cells says which cells of a grid on a Patch are painted.
	Cells = frame.Cells
	// A Mark is a vertex, a packet or a highlight.
	Mark = frame.Mark
	// A Shape is the outline of a Mark. It tells factors apart without colour.
	Shape = frame.Shape
	// A Text is one line, centred on a point.
	Text = frame.Text

	// A Factor is one entry of the legend: a Colour, a Shape, and what the factor Does.
	Factor = style.Factor
	// A Cell of the timetable is one factor in one step.
	Cell = traffic.Cell
	// An Entry is one letter of a word in a Cell.
	Entry = traffic.Entry
)

// The shapes.
const (
	Round   = frame.Round
	Square  = frame.Square
	Diamond = frame.Diamond
	Up      = frame.Up
	Down    = frame.Down
	Hexagon = frame.Hexagon
)

// Hex writes a colour as #rrggbb.
func Hex(c color.NRGBA) string { return frame.Hex(c) }
