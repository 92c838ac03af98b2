package picture

import (
	"image/color"
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/schedule"
)

// copiesOf returns how many vertices' copies of the drawing a broadcast shows, and how many stand in a row.
func (p *Picture) copiesOf() (count, inRow int) {
	most := 36
	if p.view.MostTiles > 0 {
		most = 16
	}
	if count = p.g.N; count > most {
		count = 16
	}
	return count, int(math.Ceil(math.Sqrt(float64(count))))
}

// copyAt returns the place of one of those copies, and the column of the table that it shows.
func (p *Picture) copyAt(pane *pane, k int) (b box, column int) {
	count, inRow := p.copiesOf()
	rows := digraph.CeilDiv(count, inRow)
	cell := pane.received.cell(k%inRow, k/inRow, inRow, rows)
	side := 0.9 * cell.size().X
	if p.copyFont(pane) > 0 {
		side = min(side, cell.size().Y-1.45*p.copyFont(pane))
	}
	corner := Point{cell.centre().X - side/2, cell.low.Y + 2}
	return box{corner, corner.Add(Point{side, side})}, k * pane.packets(p.g).side / count
}

// copyFont returns the size of the name under each copy, or 0 if there is no room for one.
func (p *Picture) copyFont(pane *pane) float32 {
	_, inRow := p.copiesOf()
	cell := pane.received.size().X / float32(inRow)
	if size := min(14*p.view.Type, cell/3, 0.9*cell/p.longest[0]); size >= leastFont && p.band > 0 {
		return size
	}
	return 0
}

// broadcastSheets draws the drawing in one piece for each vertex, and the copy that each vertex is putting together.
func (p *Picture) broadcastSheets(pane *pane) {
	l, th, t := &p.frame.Sheet, p.theme, pane.packets(p.g)
	words, done := &wording[schedule.Broadcast], int32(pane.completed())
	columns, rows := t.pieces()
	veil := func(b box, colour color.NRGBA, hidden func(origin int) bool) {
		c := p.masks.next(columns, rows)
		for k := range c.On {
			c.On[k] = hidden(k * t.side / len(c.On))
		}
		l.cells(b, c, colour)
	}
	unfocused := func(origin int) bool { return p.from >= 0 && origin != t.line(p.from, p.g.N) }
	if sheet := pane.toSend; !sheet.empty() {
		l.tile(unitBox, sheet)
		veil(sheet, fade(th.disc, 0.72), func(origin int) bool {
			return unfocused(origin) || !slices.ContainsFunc(t.cells[origin*t.side:][:t.side], func(k packet) bool { return k.arrives > done })
		})
		for k := range columns * rows {
			cell, origin := sheet.cell(k%columns, k/columns, columns, rows), k*t.side/(columns*rows)
			l.outline(cell.grown(-0.5), min(1.5, cell.size().X/16), th.paper)
			if size := min(13*p.view.Type, 0.8*cell.size().X/(p.longest[0]+0.6)); size >= leastFont && t.side == p.g.N && p.band > 0 {
				l.badge(sheet, Text{cell.centre(), p.board.Labels[origin], size, th.paper}, th.ink)
			}
		}
		p.title(sheet, words.toSend, words.owned)
	}
	count, _ := p.copiesOf()
	for k := range count {
		b, column := p.copyAt(pane, k)
		l.tile(unitBox, b)
		veil(b, th.disc, func(origin int) bool { return t.cells[origin*t.side+column].arrives > done })
		if p.from >= 0 {
			veil(b, fade(th.paper, 0.72), unfocused)
		}
		l.outline(b, 1, th.track)
		if size := p.copyFont(pane); size > 0 {
			l.Texts = append(l.Texts, Text{b.at(Point{0.5, 1}).Add(Point{Y: 0.7 * size}), p.board.Labels[t.vertex(column, p.g.N)], size, th.muted})
		}
	}
	if count < p.g.N {
		p.title(pane.received, words.received, "the copies at 16 of the vertices", "at 16 of the vertices")
	} else {
		p.title(pane.received, words.received, words.gathered)
	}
	p.arrow(pane)
}
