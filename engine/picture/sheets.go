package picture

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strings"

	"spanfact/engine/internal/routing/schedule"
)

// sheet draws what changes only from step to step outside the graph: the tiles, the heading and the count.
func (p *Picture) sheet() {
	l := &p.frame.Sheet
	l.reset()
	p.masks.used = 0
	for _, pane := range p.panes {
		if !p.tiles {
			break
		}
		p.clearAround(pane)
		if pane.index.Task == schedule.Broadcast {
			p.broadcastSheets(pane)
		} else {
			p.matrixSheets(pane)
		}
	}
	p.status()
}

// clearAround paints paper on all of a pane that is not the graph's, which may have been zoomed past its box.
func (p *Picture) clearAround(pane *pane) {
	l, area, graph := &p.frame.Sheet, pane.area, p.graphBox(pane)
	if !p.graph {
		l.rect(area, p.theme.paper)
		return
	}
	for _, b := range area.besides(graph) {
		if !b.empty() {
			l.rect(b, p.theme.paper)
		}
	}
}

// masks keeps grids of cells from one sheet to the next.
type masks struct {
	all  []*Cells
	used int
}

func (m *masks) next(columns, rows int) *Cells {
	if m.used == len(m.all) {
		m.all = append(m.all, &Cells{})
	}
	c := m.all[m.used]
	m.used++
	c.Columns, c.Rows, c.On = columns, rows, slices.Grow(c.On[:0], columns*rows)[:columns*rows]
	return c
}

// resolution returns how many rows of a table a sheet shows: no more than it has pixels.
func (p *Picture) resolution(t *packetTable, sheet box) int {
	return max(1, min(t.side, cmp.Or(p.view.MostTiles, t.side), int(sheet.size().X*max(1, p.view.Pixels))))
}

// veil paints over the tiles of a sheet whose packets are to be hidden.
func (p *Picture) veil(t *packetTable, sheet box, colour color.NRGBA, hidden func(packet) bool) {
	side := p.resolution(t, sheet)
	c := p.masks.next(side, side)
	for row := range side {
		cells := t.cells[row*t.side/side*t.side:]
		for column := range side {
			c.On[row*side+column] = hidden(cells[column*t.side/side])
		}
	}
	p.frame.Sheet.cells(sheet, c, colour)
}

// matrixSheets draws a transpose or a sum. Tile (u,v) is in row u of both sheets and in column v. When a transpose
// is done, the columns are laid out as rows, which turns the drawing over its diagonal.
func (p *Picture) matrixSheets(pane *pane) {
	l, th, t := &p.frame.Sheet, p.theme, pane.packets(p.g)
	words, done, step := &wording[pane.index.Task], int32(pane.completed()), int32(pane.step)
	if p.turnsOver(pane) {
		p.finale(pane)
		return
	}
	// A packet under way is faint where it left. A number under way is already in a partial sum, so it is faint where it is going.
	sum := pane.index.Task == schedule.Sum
	faint := func(sheet box, note string) {
		p.veil(t, sheet, fade(th.disc, 0.38), func(k packet) bool { return k.leaves <= step && k.arrives > done })
		if step > 0 && int(done) < pane.index.Time && p.band > 0 && len(p.panes) == 1 && (!sum || p.lineFont(sheet.size().X) == 0) {
			l.write(p.note(sheet, sheet.at(Point{0.5, 1}).Add(Point{Y: 11 * p.view.Type}), note))
		}
	}
	if sheet := pane.toSend; !sheet.empty() {
		l.tile(unitBox, sheet)
		if !sum {
			faint(sheet, "faint tiles: on their way")
		}
		p.veil(t, sheet, th.disc, func(k packet) bool { return step > 0 && k.arrives <= done || sum && k.leaves <= step && step > 0 })
		p.rules(sheet, true, 1)
		p.name(sheet, true, words.toSend, p.owned, words.owned)
	}
	l.tile(unitBox, pane.received)
	if sum {
		faint(pane.received, "faint: in a partial sum")
	}
	p.veil(t, pane.received, th.disc, func(k packet) bool { return k.arrives > done && (!sum || k.leaves > done) })
	p.rules(pane.received, false, 1)
	p.name(pane.received, false, words.received, words.gathered)
	if p.from >= 0 {
		for _, sheet := range [...]box{pane.toSend, pane.received} {
			p.dimOthers(sheet, p.strip(sheet, p.from, !sum))
		}
	}
	p.arrow(pane)
}

// turnsOver reports whether the pane shows the end of a transpose.
func (p *Picture) turnsOver(pane *pane) bool {
	return p.tiles && len(p.panes) == 1 && pane.index.Task == schedule.Transpose && p.finished(pane)
}

// finale shows the drawing as the vertices held it before, beside what they hold now.
func (p *Picture) finale(pane *pane) {
	l, words, x := &p.frame.Sheet, &wording[schedule.Transpose], 1-p.motion.Finale
	l.tile(unitBox, pane.toSend)
	if back := ease(4*x - 0.6); back < 1 {
		l.rect(pane.toSend, fade(p.theme.disc, 1-back))
	}
	p.rules(pane.toSend, true, 1)
	p.name(pane.toSend, true, "Before", words.owned)

	sheet, turn := pane.received, float32(math.Cos(math.Pi*float64(ease(1.7*x-0.7))))
	for i := range art {
		l.patch(art[i].colour, art[i].corners...)
		for k, corner := range art[i].corners {
			l.Patches[len(l.Patches)-1].Corners[k] = sheet.at(turned(Point{min(max(corner.X, 0), 1), min(max(corner.Y, 0), 1)}, turn))
		}
	}
	p.rules(sheet, false, turn)
	if turn > 0 {
		p.name(sheet, false, words.received, words.gathered)
	} else {
		p.name(sheet, true, "After: the transpose", "each column, laid as a row", "columns laid as rows")
	}
	for _, b := range [...]box{pane.toSend, sheet} {
		const dashes = 23
		for k := float32(0); k < dashes && x > 0.3; k += 2 {
			from, to := b.at(Point{k, k}.Scale(1.0/dashes)), b.at(Point{k + 1, k + 1}.Scale(1.0/dashes))
			l.rule(from, to, 4.5*p.view.Type, light.ink)
			l.rule(from.Toward(to, 0.08), to.Toward(from, 0.08), 2*p.view.Type, light.paper)
		}
	}
	p.arrow(pane)
}

// turned returns a point of the unit square as it turns over the diagonal: turn is 1 at first, and −1 at last.
func turned(p Point, turn float32) Point {
	along, off := (p.X+p.Y)/2, (p.X-p.Y)/2*turn
	return Point{along + off, along - off}
}

// rules cuts a sheet into tiles, with wider gaps between the rows or the columns that the vertices hold.
func (p *Picture) rules(sheet box, rows bool, turn float32) {
	l, n := &p.frame.Sheet, p.g.N
	cell := sheet.size().X / float32(n)
	line := func(at float32, flat bool, width float32, colour color.NRGBA) {
		from, to := Point{at, 0}, Point{at, 1}
		if flat {
			from, to = Point{0, at}, Point{1, at}
		}
		l.rule(sheet.at(turned(from, turn)), sheet.at(turned(to, turn)), width, colour)
	}
	for k := 1; k < n && cell >= 4; k++ {
		if cell >= 9 {
			line(float32(k)/float32(n), !rows, 1, fade(p.theme.paper, 0.45))
		}
		line(float32(k)/float32(n), rows, min(4, max(1, float32(int(cell/9)))), fade(p.theme.paper, min(1, cell/12)))
	}
	if turn*turn == 1 {
		l.outline(sheet, 1, p.theme.track)
	}
}

// name writes a sheet's title above it, and the vertices by its rows or its columns.
func (p *Picture) name(sheet box, rows bool, title string, holds ...string) {
	p.title(sheet, title, holds...)
	size, n := p.lineFont(sheet.size().X), p.g.N
	for v := 0; v < n && size > 0; v++ {
		at := Point{sheet.cell(v, 0, n, 1).centre().X, sheet.high.Y + 0.9*size}
		if rows {
			at = Point{sheet.low.X - 5 - size*p.longest[0]/2, sheet.cell(0, v, 1, n).centre().Y}
		}
		p.frame.Sheet.Texts = append(p.frame.Sheet.Texts, Text{at, p.board.Labels[v], size, p.theme.muted})
	}
}

// title writes a sheet's title, or its part before a colon, and under it the first wording of what it holds that fits.
func (p *Picture) title(sheet box, title string, holds ...string) {
	if p.band == 0 || len(p.panes) > 1 {
		return
	}
	l, k := &p.frame.Sheet, p.view.Type
	at := sheet.at(Point{X: 0.5}).Sub(Point{Y: 12 * k})
	if p.note(sheet, at, wording[schedule.Transpose].gathered).Text != "" { // one note decides for all, so that titles stand level
		l.write(p.note(sheet, at, holds...))
		at.Y -= 18 * k
	}
	brief, _, _ := strings.Cut(title, ":")
	l.write(fitted(at, 17*k, sheet.size().X+8*k, p.theme.ink, title, brief))
}

// note returns a remark that is little wider than a sheet.
func (p *Picture) note(sheet box, at Point, wordings ...string) Text {
	return fitted(at, 13*p.view.Type, min(sheet.size().X+34*p.view.Type, 2*min(at.X, p.view.Width-at.X)-8), p.theme.muted, wordings...)
}

// arrow points from one sheet to the other, above the tiles that cross, when there is no graph between.
func (p *Picture) arrow(pane *pane) {
	from, to, k := pane.toSend.at(Point{X: 1}), pane.received.low, p.view.Type
	size := min(to.X-from.X-44*k, 90*k) / 2
	if p.graph || pane.toSend.empty() || size < 6 {
		return
	}
	l, middle := &p.frame.Sheet, from.Toward(to, 0.5).Sub(Point{Y: 12 * k})
	if p.band == 0 {
		middle.Y = pane.received.centre().Y
	} else if to.X-from.X > 64*k {
		l.write(Text{middle.Sub(Point{Y: 18 * k}), "network", p.typeSize(13), p.theme.muted})
	}
	tip := middle.Add(Point{X: size})
	l.rule(middle.Sub(Point{X: size}), tip.Sub(Point{X: 8 * k}), 3*k, p.theme.muted)
	l.patch(p.theme.muted, tip.Add(Point{-11 * k, -6 * k}), tip, tip.Add(Point{-11 * k, 6 * k}))
}

// strip returns the row or the column of a vertex, wide enough to be seen.
func (p *Picture) strip(sheet box, v int32, row bool) box {
	b := sheet.cell(int(v), 0, p.g.N, 1)
	if row {
		b = sheet.cell(0, int(v), 1, p.g.N)
	}
	return b.grown(max(0, 1-sheet.size().X/float32(2*p.g.N)))
}

// dimOthers fades a sheet on both sides of a strip.
func (p *Picture) dimOthers(sheet, strip box) {
	if sheet.empty() {
		return
	}
	for _, b := range sheet.besides(strip) {
		if !b.empty() {
			p.frame.Sheet.rect(b, fade(p.theme.paper, 0.72))
		}
	}
	p.frame.Sheet.outline(strip, 1.5, p.theme.ink)
}
