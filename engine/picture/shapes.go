// Package picture says what to draw at any time of a scene, as plain shapes. It
// knows no browser: Ebitengine, SVG and TikZ all draw the same Frame.
//
// Lengths are in CSS pixels from the top left corner.
package picture

import (
	"image"
	"image/color"
)

// A Frame is drawn in this order: Paper, or Pixels if there are any; Ground; Sheet; Overlay.
type Frame struct {
	Width, Height float32
	Paper         color.NRGBA
	// Pixels holds the arcs and packets of a graph too dense for shapes, and covers the frame.
	Pixels *image.RGBA
	// Ground is the same for as long as Version is, so it need be drawn only once.
	Ground  Layer
	Version int
	// Sheet holds the tiles and the count, and is the same for as long as SheetVersion is. It
	// paints its own paper, so a new one can be drawn over the old.
	Sheet        Layer
	SheetVersion int
	Overlay      Layer
	// Delivered of the Packets of a transpose are at their destination. Both are 0 in any other picture.
	Delivered, Packets int
	// Unfinished asks for another frame: Pixels is filled in a little at a time.
	Unfinished bool
}

// A Layer is drawn in the order of its fields.
type Layer struct {
	Discs   []Mark
	Strokes []Stroke
	Patches []Patch
	Marks   []Mark
	Texts   []Text

	corners []Point // of the patches
	movers  []mover
}

func (l *Layer) reset() {
	l.Discs, l.Strokes, l.Marks, l.Texts = l.Discs[:0], l.Strokes[:0], l.Marks[:0], l.Texts[:0]
	l.Patches, l.corners = l.Patches[:0], l.corners[:0]
	l.movers = l.movers[:0]
}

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

func (l *Layer) patch(colour color.NRGBA, corners ...Point) {
	first := len(l.corners)
	l.corners = append(l.corners, corners...)
	l.Patches = append(l.Patches, Patch{Corners: l.corners[first:len(l.corners):len(l.corners)], Colour: colour})
}

// rect paints a box.
func (l *Layer) rect(b box, colour color.NRGBA) {
	l.patch(colour, b.low, Point{b.high.X, b.low.Y}, b.high, Point{b.low.X, b.high.Y})
}

// cells paints some cells of a box.
func (l *Layer) cells(b box, c *Cells, colour color.NRGBA) {
	l.rect(b, colour)
	l.Patches[len(l.Patches)-1].Cells = c
}

// rule paints a straight line as a patch.
func (l *Layer) rule(from, to Point, width float32, colour color.NRGBA) {
	side := to.Sub(from).Right()
	side = side.Scale(width / 2 / max(side.Len(), 1e-6))
	l.patch(colour, from.Sub(side), to.Sub(side), to.Add(side), from.Add(side))
}

// outline paints a frame round the outside of a box.
func (l *Layer) outline(b box, width float32, colour color.NRGBA) {
	for _, side := range b.grown(width).besides(b) {
		l.rect(side, colour)
	}
}

// A Stroke is a quadratic Bézier curve.
type Stroke struct {
	From, Control, To Point
	Width             float32
	Arrow             float32 // the length of the arrowhead that goes on from To; 0 for none
	Colour            color.NRGBA
}

// At returns the point at parameter t, from 0 to 1.
func (s Stroke) At(t float32) Point {
	return s.From.Toward(s.Control, t).Toward(s.Control.Toward(s.To, t), t)
}

// part returns the curve between two parameters.
func (s Stroke) part(a, b float32) Stroke {
	control := s.From.Toward(s.Control, a).Toward(s.Control.Toward(s.To, a), b)
	s.From, s.Control, s.To = s.At(a), control, s.At(b)
	return s
}

// Arrowhead returns the corners of the arrowhead, its tip first.
func (s Stroke) Arrowhead() [3]Point {
	along := s.To.Sub(s.Control)
	along = along.Scale(s.Arrow / max(along.Len(), 1e-6))
	side := along.Right().Scale(0.42)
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

var corners = [...][]Point{
	Round:   nil,
	Square:  {{X: -.88, Y: -.88}, {X: .88, Y: -.88}, {X: .88, Y: .88}, {X: -.88, Y: .88}},
	Diamond: {{Y: -1.25}, {X: 1.25}, {Y: 1.25}, {X: -1.25}},
	Up:      {{Y: -1.5}, {X: 1.3, Y: .75}, {X: -1.3, Y: .75}},
	Down:    {{Y: 1.5}, {X: -1.3, Y: -.75}, {X: 1.3, Y: -.75}},
	Hexagon: {{Y: -1.1}, {X: .953, Y: -.55}, {X: .953, Y: .55}, {Y: 1.1}, {X: -.953, Y: .55}, {X: -.953, Y: -.55}},
}

// Corners returns the corners of a regular polygon for a mark of radius 1, or nil for Round.
func (s Shape) Corners() []Point { return corners[s] }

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
