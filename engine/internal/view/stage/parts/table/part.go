// Package table is the part of a stage that shows a whole timetable, however long: a row for each factor, and a column
// for each step. The two tables of a race stand one above the other, on one scale.
//
// All that does not move is in the ground, so a frame costs the same for any length of table.
// The numbers that were chosen by eye are all in tuning.go.
package table

import (
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// A Setting is all that a view decides about the tables.
type Setting struct {
	Box   frame.Box
	Style *style.Style
	Focus traffic.Focus
	// Censuses has one for each table. The words of a Hover are those of the last.
	Censuses []*Census
	Bound    int // the steps that any schedule needs, or 0 to draw no such line
}

// A Part is the tables, laid out.
type Part struct {
	Setting
	tables  []table
	factors []int // the factor of each row; hidden ones have none
	rowOf   []int // the row of each factor, or −1
	steps   int   // the length of the axis

	font        float32
	left, right float32 // the ends of the axis
	bottom      float32 // of the last table
	rowHeight   float32
	stepWidth   float32
	loadsWidth  float32 // of the column of loads, or 0 without it
	keyed       bool    // there is room for a line that says how to read the table
}

// A table is one schedule in its place.
type table struct {
	*Census
	top       float32 // of its first row
	lettering lettering
	clashes   []clash
	followed  int // the word of the packet in focus, or −1
}

// New lays the tables out.
func New(s Setting) *Part {
	p := &Part{Setting: s, steps: 1}
	for f, hidden := range s.Style.Hidden {
		p.rowOf = append(p.rowOf, -1)
		if !hidden {
			p.rowOf[f] = len(p.factors)
			p.factors = append(p.factors, f)
		}
	}
	for _, c := range s.Censuses {
		t := table{Census: c, followed: -1}
		if s.Focus.OnePacket() {
			t.followed = c.run.WordTo(s.Focus.Ends(c.run.Task))
		}
		p.tables = append(p.tables, t)
		p.steps = max(p.steps, c.run.Time)
	}
	if p.Bound > p.steps { // only packets that collide finish so soon, and their few steps need the room
		p.Bound = 0
	}
	size := s.Box.Size()
	p.font = max(frame.MinFont, min(s.Style.PointedFont(labelFont), size.X/minEmsAcross, size.Y/minEmsDown))
	p.shareHeight()
	p.shareWidth()
	for i := range p.tables {
		t := &p.tables[i]
		t.lettering = p.letteringFor(t.run)
		for row := 0; t.collides && row < len(p.factors); row++ {
			t.clashes = append(t.clashes, p.clashesIn(t, row)...)
		}
	}
	return p
}

// shareHeight gives the rows whatever the lines of text leave, and centres it all.
func (p *Part) shareHeight() {
	height := p.Box.Size().Y
	p.keyed = height >= minEmsForKey*p.font
	lines := 1 // the axis
	if p.Bound > 0 {
		lines++
	}
	if p.keyed {
		lines++
	}
	for _, t := range p.tables {
		lines += t.linesAbove()
	}
	rows := float32(max(1, len(p.factors)*len(p.tables)))
	text := float32(lines) * p.line()
	p.rowHeight = frame.Clamp((height-text-2*margin*p.font)/rows, 0, maxRowShare*height)
	p.bottom = p.Box.Low.Y + (height-text-rows*p.rowHeight)/2
	for i := range p.tables {
		t := &p.tables[i]
		t.top = p.bottom + float32(t.linesAbove())*p.line()
		p.bottom = t.top + p.tableHeight()
	}
}

// linesAbove returns how many lines of text stand over a table: its name in a race, and its layers or its headings.
func (t *table) linesAbove() int {
	if t.name != "" && len(t.layerEnds) > 0 {
		return 2
	}
	return 1
}

// shareWidth gives the steps whatever the names of the factors and their loads leave.
func (p *Part) shareWidth() {
	if p.rowHeight >= minRowPitch*frame.MinFont && p.Box.Width() >= minEmsForLoads*p.font {
		for _, t := range p.tables {
			widest := max(frame.LabelWidth(t.loadsHeading()), frame.WidestLabel(t.loads))
			p.loadsWidth = max(p.loadsWidth, (widest+loadsGap)*p.font)
		}
	}
	p.left = p.Box.Low.X + (margin+markRoom+frame.WidestLabel(p.Style.Letters)+nameGap)*p.font
	p.right = p.Box.High.X - margin*p.font - p.loadsWidth
	p.stepWidth = max(1, p.right-p.left) / float32(p.steps)
}

func (p *Part) line() float32 { return lineHeight * p.font }

func (p *Part) tableHeight() float32 { return float32(len(p.factors)) * p.rowHeight }

// x returns the place on the axis of a time. Step k lies between the times k−1 and k.
func (p *Part) x(time int) float32 { return p.left + float32(time)*p.stepWidth }

// span returns the box of a row between two times.
func (p *Part) span(t *table, row, from, to int) frame.Box {
	top := t.top + float32(row)*p.rowHeight
	return frame.Box{Low: frame.Pt(p.x(from), top), High: frame.Pt(p.x(to), top+p.rowHeight)}
}

// filled returns the part of a span that is painted. The rest parts it from its neighbours.
func (p *Part) filled(span frame.Box) frame.Box {
	var gap frame.Point
	if p.rowHeight >= minCellSide {
		gap.Y = max(1, min(rowGapShare*p.rowHeight, maxRowGap*p.Style.TextScale))
	}
	if p.cellsApart() {
		gap.X = max(1, min(cellGapShare*p.stepWidth, maxCellGap*p.Style.TextScale))
	}
	return frame.Box{Low: span.Low.Add(gap.Scale(0.5)), High: span.High.Sub(gap.Scale(0.5))}
}

// cellsApart reports whether there is room to draw each cell on its own.
func (p *Part) cellsApart() bool {
	return p.stepWidth >= minCellSide && p.steps*len(p.factors) <= maxCellsApart
}

// stepsToABar returns how many steps share a bar, so that no bar is thinner than a pixel. It is a whole number of the
// census's columns.
func (p *Part) stepsToABar(c *Census) int {
	bars := max(1, min(int(p.right-p.left), maxBars/max(1, len(p.factors))))
	return digraph.CeilDiv(digraph.CeilDiv(p.steps, bars), c.stride) * c.stride
}

// widened returns a box, made wide enough to be seen.
func (p *Part) widened(b frame.Box) frame.Box {
	by := frame.Pt(max(0, minMarkWidth*p.Style.TextScale-b.Width())/2, 0)
	return frame.Box{Low: b.Low.Sub(by), High: b.High.Add(by)}
}
