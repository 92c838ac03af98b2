package table

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/traffic"
)

// DrawOverlay outlines the present step, and what is pointed at or followed. The outlines run between the cells, so
// they cross no word.
func (p *Part) DrawOverlay(pen *frame.Pen, clock traffic.Clock, lit *pointing.Highlight) {
	for i := range p.tables {
		t := &p.tables[i]
		if route, ok := lit.Route(t.run); ok {
			p.eachCellOf(t, route.Word, func(_ int, cell frame.Box) { p.outline(pen, t, cell) })
		}
		f := lit.Factor()
		if f >= 0 && p.rowOf[f] >= 0 {
			p.outline(pen, t, p.filled(p.span(t, p.rowOf[f], 0, t.run.Time)))
		}
		if clock.Step >= 1 && clock.Step <= t.run.Time && len(p.factors) > 0 {
			p.drawPresent(pen, t, clock.Step)
		}
		for _, c := range t.clashes {
			if c.badge {
				pen.Badge(p.Box, c.count, p.Style.Paper)
			}
		}
	}
}

// outline draws round some cells. Those that have no words are dark, so a line of paper parts it from them.
func (p *Part) outline(pen *frame.Pen, t *table, cells frame.Box) {
	width := outlineWidth * p.Style.TextScale
	if t.lettering.size == 0 {
		pen.Outline(cells, haloWidth*width, p.Style.Paper)
	}
	pen.Outline(cells, width, p.Style.Ink)
}

// drawPresent frames the column of a step. One that is too thin for that becomes a line.
func (p *Part) drawPresent(pen *frame.Pen, t *table, step int) {
	width, column := outlineWidth*p.Style.TextScale, p.span(t, 0, step-1, step)
	column.High.Y = t.top + p.tableHeight()
	if p.cellsApart() {
		p.outline(pen, t, p.filled(column))
		return
	}
	top, half := column.At(frame.Pt(0.5, 0)), pointerSize*p.font
	foot := frame.Pt(top.X, column.High.Y)
	pen.Line(top, foot, haloWidth*width, p.Style.Paper)
	pen.Line(top, foot, width, p.Style.Ink)
	pen.Polygon(p.Style.Ink, top.Sub(frame.Pt(half, 0)), top.Add(frame.Pt(half, 0)), top.Add(frame.Pt(0, 2*half)))
}

// Pick returns what is under a point: the factor of a row, and the word of a cell if it has one.
func (p *Part) Pick(at frame.Point) pointing.Hover {
	h := pointing.Nothing()
	for i := range p.tables {
		t := &p.tables[i]
		if !p.Box.Has(at) || at.Y < t.top || at.Y >= t.top+p.tableHeight() {
			continue
		}
		h.Factor = p.factors[min(len(p.factors)-1, int((at.Y-t.top)/p.rowHeight))]
		word := t.wordIn(h.Factor, p.stepUnder(at))
		switch {
		case word < 0:
		case i == len(p.tables)-1:
			h.Word = word
		default: // a Hover cannot name a rival's word, so it names one of its packets
			origin := max(0, p.Focus.Vertex)
			h.Origin, h.Destination = int(origin), int(t.run.Destination(origin, word))
		}
	}
	return h
}

// wordIn returns the first word in a cell, or −1. The cells of a direct schedule have none.
func (t *table) wordIn(f, step int) int {
	if t.run.Direct() {
		return -1
	}
	for _, letter := range t.run.Cells(step) {
		if int(t.run.Words.Letters[letter]) == f {
			return t.run.Words.Holding(letter)
		}
	}
	return -1
}

// StepAt returns the time in the middle of the step under a point, if that is on the tables or their axis.
func (p *Part) StepAt(at frame.Point) (t float64, ok bool) {
	step := p.stepUnder(at)
	if step == 0 || at.Y < p.tables[0].top-p.line() || at.Y >= p.bottom+p.line() {
		return 0, false
	}
	return float64(step) - 0.5, true
}

// stepUnder returns the step of the column that has a point, or 0.
func (p *Part) stepUnder(at frame.Point) int {
	if at.X < p.left || at.X >= p.right {
		return 0
	}
	return min(p.steps, 1+int((at.X-p.left)/p.stepWidth))
}
