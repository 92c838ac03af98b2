package frame

import "image/color"

// A Patch is a convex polygon of one colour.
type Patch struct {
	Corners []Point
	Colour  color.NRGBA
	// Cells, if there are any, divide a rectangle into a grid, of which only some are painted. Its top left corner is
	// the first, and its bottom right the third.
	Cells *Cells
}

// Cells says which cells of a grid are painted, row by row.
type Cells struct {
	Columns, Rows int
	On            []bool
}

// Runs shows visit each horizontal run of painted cells.
func (c *Cells) Runs(visit func(row, first, count int)) {
	for row := range c.Rows {
		line := c.On[row*c.Columns:][:c.Columns]
		for first := 0; first < len(line); first++ {
			count := 0
			for first+count < len(line) && line[first+count] {
				count++
			}
			if count > 0 {
				visit(row, first, count)
			}
			first += count
		}
	}
}

// A Stroke is a quadratic Bézier curve.
type Stroke struct {
	From, Control, To Point
	Width             float32
	Arrow             float32 // the length of the arrowhead that goes on from To; 0 for none
	Colour            color.NRGBA
}

// Bow returns a curve whose middle lies to the right of the straight line, by bend times its length.
func Bow(from, to Point, bend float32) Stroke {
	aside := to.Sub(from).Right().Scale(2 * bend)
	return Stroke{From: from, Control: from.Toward(to, 0.5).Add(aside), To: to}
}

// At returns the point at parameter t, from 0 to 1.
func (s Stroke) At(t float32) Point {
	return s.From.Toward(s.Control, t).Toward(s.Control.Toward(s.To, t), t)
}

// Trim returns the part of a curve between two parameters.
func Trim(s Stroke, start, end float32) Stroke {
	control := s.From.Toward(s.Control, start).Toward(s.Control.Toward(s.To, start), end)
	s.From, s.Control, s.To = s.At(start), control, s.At(end)
	return s
}

// Arrowhead returns the corners of the arrowhead, its tip first.
func (s Stroke) Arrowhead() [3]Point {
	const halfWidth = 0.42 // in lengths of the arrowhead
	along := s.To.Sub(s.Control)
	along = along.Scale(s.Arrow / max(along.Len(), tiny))
	side := along.Right().Scale(halfWidth)
	return [3]Point{s.To.Add(along), s.To.Add(side), s.To.Sub(side)}
}

// A Shape is the outline of a Mark. It tells factors apart without colour.
type Shape uint8

// The shapes.
const (
	Round Shape = iota
	Square
	Diamond
	Up
	Down
	Hexagon
)

// Shapes is the number of shapes.
const Shapes = len(corners)

// SquareReach is half the side of a Square of radius 1.
const SquareReach = 0.88

// The polygons are sized to look as large as a circle of radius 1.
var corners = [...][]Point{
	Round: nil,
	Square: {
		{-SquareReach, -SquareReach}, {SquareReach, -SquareReach},
		{SquareReach, SquareReach}, {-SquareReach, SquareReach},
	},
	Diamond: {{0, -1.25}, {1.25, 0}, {0, 1.25}, {-1.25, 0}},
	Up:      {{0, -1.5}, {1.3, .75}, {-1.3, .75}},
	Down:    {{0, 1.5}, {-1.3, -.75}, {1.3, -.75}},
	Hexagon: {{0, -1.1}, {.953, -.55}, {.953, .55}, {0, 1.1}, {-.953, .55}, {-.953, -.55}},
}

// Corners returns the corners of a regular polygon for a mark of radius 1, or nil for Round.
func (s Shape) Corners() []Point { return corners[s] }

// Reach returns how far a mark of radius 1 extends from its centre, across or down.
func Reach(s Shape) float32 { return reaches[s] }

var reaches = [Shapes]float32{Round: 1, Square: 1, Diamond: 1.25, Up: 1.5, Down: 1.5, Hexagon: 1.1}

// A Mark is a vertex, a packet or a highlight.
type Mark struct {
	At         Point
	Radius     float32
	Stretch    float32 // draws a Round mark out to a pill, by this much on each side
	Shape      Shape
	Fill, Edge color.NRGBA
	EdgeWidth  float32 // centred on the outline
}

// A Text is one line, centred on a point.
type Text struct {
	At     Point
	Text   string
	Size   float32
	Colour color.NRGBA
}
