package frame

import "image/color"

// A Pen adds shapes to a layer. It is a type of its own because Layer is public, and these methods are not.
type Pen Layer

// Redraw empties a layer, keeping its memory, and returns a pen for it.
func Redraw(l *Layer) *Pen {
	l.Discs = l.Discs[:0]
	l.Strokes = l.Strokes[:0]
	l.Patches = l.Patches[:0]
	l.Marks = l.Marks[:0]
	l.Texts = l.Texts[:0]
	l.corners = l.corners[:0]
	l.movers = movers{wanted: l.movers.wanted, noted: l.movers.noted[:0]}
	return (*Pen)(l)
}

// MarkBelow adds a mark that lies under all other shapes.
func (p *Pen) MarkBelow(m Mark) { p.Discs = append(p.Discs, m) }

// Stroke adds a curve.
func (p *Pen) Stroke(s Stroke) { p.Strokes = append(p.Strokes, s) }

// Mark adds a mark that lies under the texts alone.
func (p *Pen) Mark(m Mark) { p.Marks = append(p.Marks, m) }

// Text adds a line of text, centred on a point.
func (p *Pen) Text(at Point, text string, size float32, colour color.NRGBA) {
	p.Texts = append(p.Texts, Text{at, text, size, colour})
}

// Write adds a text that Fit returned, unless nothing fitted.
func (p *Pen) Write(t Text) {
	if t.Text != "" {
		p.Texts = append(p.Texts, t)
	}
}

// Polygon paints a convex polygon.
func (p *Pen) Polygon(colour color.NRGBA, corners ...Point) {
	first := len(p.corners)
	p.corners = append(p.corners, corners...)
	end := len(p.corners)
	p.Patches = append(p.Patches, Patch{Corners: p.corners[first:end:end], Colour: colour})
}

// Rect paints a box.
func (p *Pen) Rect(b Box, colour color.NRGBA) {
	p.Polygon(colour, b.Low, Point{b.High.X, b.Low.Y}, b.High, Point{b.Low.X, b.High.Y})
}

// RectAround paints all of a box that lies outside an inner one.
func (p *Pen) RectAround(outer, inner Box, colour color.NRGBA) {
	for _, side := range outer.Besides(inner) {
		if !side.Empty() {
			p.Rect(side, colour)
		}
	}
}

// Cells paints some cells of a box.
func (p *Pen) Cells(b Box, cells *Cells, colour color.NRGBA) {
	p.Rect(b, colour)
	p.Patches[len(p.Patches)-1].Cells = cells
}

// Line paints a straight line as a patch, so that it lies over the patches before it.
func (p *Pen) Line(from, to Point, width float32, colour color.NRGBA) {
	side := to.Sub(from).Right()
	side = side.Scale(width / 2 / max(side.Len(), tiny))
	p.Polygon(colour, from.Sub(side), to.Sub(side), to.Add(side), from.Add(side))
}

// Outline paints a border round the outside of a box.
func (p *Pen) Outline(b Box, width float32, colour color.NRGBA) {
	for _, side := range b.Grown(width).Besides(b) {
		p.Rect(side, colour)
	}
}

// PillHalf returns half the size of the pill that Badge draws for a text.
func PillHalf(text string, size float32) Point {
	const halfHeight, padding = 0.72, 0.3 // in ems
	return Point{max(halfHeight, LabelWidth(text)/2+padding) * size, halfHeight * size}
}

// Pill draws a pill with a rim, given half its size.
func (p *Pen) Pill(at, half Point, fill, rim color.NRGBA) {
	const rimWidth = 1.5
	p.Mark(Mark{At: at, Radius: half.Y, Stretch: max(0, half.X-half.Y), Fill: fill, Edge: rim, EdgeWidth: rimWidth})
}

// Badge writes a text on a pill, moved as far as it takes to lie within a box.
// One that is empty, or too wide for the box, is left out.
func (p *Pen) Badge(within Box, t Text, fill color.NRGBA) {
	half := PillHalf(t.Text, t.Size)
	low, high := within.Low.Add(half), within.High.Sub(half)
	if t.Text == "" || low.X > high.X || low.Y > high.Y {
		return
	}
	t.At = Point{Clamp(t.At.X, low.X, high.X), Clamp(t.At.Y, low.Y, high.Y)}
	p.Pill(t.At, half, fill, t.Colour)
	p.Write(t)
}
