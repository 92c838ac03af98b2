package tiles

import (
	"image/color"
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/art"
	"spanfact/engine/internal/view/stage/traffic"
)

// A broadcastPainter draws the painting in one piece for each vertex, and the copy that each vertex puts together.
type broadcastPainter struct{ *canvas }

func (p broadcastPainter) paint() {
	if !p.ToSend.Empty() {
		p.pieces()
	}
	copies := p.copies()
	for k := range copies.count {
		p.paintCopy(copies, k)
	}
	if copies.count < p.Vertices {
		titlePainter(p).title(p.Received, someCopies)
	} else {
		titlePainter(p).title(p.Received, p.wording.received)
	}
}

// pieces draws the sheet to send. A piece fades once every vertex has it.
func (p broadcastPainter) pieces() {
	sheet, sample, done := p.ToSend, p.traffic.Sample(), int32(p.traffic.Completed())
	art.Tile(p.pen, frame.UnitBox, sheet)
	p.cover(sheet, frame.Fade(p.Style.Backdrop, outOfFocusVeil), func(origin int) bool {
		awaited := slices.ContainsFunc(sample.Row(origin), func(k traffic.Packet) bool { return k.Arrives > done })
		return p.outOfFocus(origin) || !awaited
	})
	columns, rows := art.BroadcastGrid(sample)
	for k := range columns * rows {
		cell := sheet.Cell(k%columns, k/columns, columns, rows)
		p.pen.Outline(cell.Grown(-pieceInset), min(thinMark, cell.Width()/piecePerBorder), p.Style.Paper)
		size := min(pieceFont*p.Style.TextScale, pieceNameShare*cell.Width()/(p.Style.Labels.Widest+pieceNamePadding))
		if size >= frame.MinFont && sample.Side == p.Vertices && p.Lettered {
			label := p.Style.Labels.Of(int32(originOfPiece(sample, k)))
			text := frame.Text{At: cell.Centre(), Text: label, Size: size, Colour: p.Style.Paper}
			p.pen.Badge(sheet, text, p.Style.Ink)
		}
	}
	titlePainter(p).title(sheet, p.wording.toSend)
}

func (p broadcastPainter) paintCopy(copies copies, k int) {
	sample, done := p.traffic.Sample(), int32(p.traffic.Completed())
	box, column := copies.box(k), copies.column(k)
	art.Tile(p.pen, frame.UnitBox, box)
	p.cover(box, p.Style.Backdrop, func(origin int) bool { return sample.Row(origin)[column].Arrives > done })
	if p.Focus.OneVertex() {
		p.cover(box, frame.Fade(p.Style.Paper, outOfFocusVeil), p.outOfFocus)
	}
	p.pen.Outline(box, hairline, p.Style.Track)
	if copies.font > 0 {
		at := box.At(frame.Pt(0.5, 1)).Add(frame.Pt(0, copyNameDrop*copies.font))
		p.pen.Text(at, p.Style.Labels.Of(copies.vertex(k)), copies.font, p.Style.Muted)
	}
}

// cover paints over the pieces of some origins, which are rows of the sample.
func (p broadcastPainter) cover(box frame.Box, colour color.NRGBA, covered func(origin int) bool) {
	sample := p.traffic.Sample()
	cells := p.masks.next(art.BroadcastGrid(sample))
	for k := range cells.On {
		cells.On[k] = covered(originOfPiece(sample, k))
	}
	p.pen.Cells(box, cells, colour)
}

func (p broadcastPainter) outOfFocus(origin int) bool {
	return p.Focus.OneVertex() && origin != p.traffic.Sample().Line(p.Focus.Vertex)
}

// originOfPiece returns the row of the sample that the k-th cell of the broadcast's grid belongs to.
func originOfPiece(sample *traffic.Sample, k int) int {
	columns, rows := art.BroadcastGrid(sample)
	return k * sample.Side / (columns * rows)
}

// copies is the grid of the vertices' copies of the painting. In a large graph only some vertices are shown.
type copies struct {
	sheet          frame.Box
	sample         *traffic.Sample
	count, columns int
	font           float32 // of the name under each; 0 if there is no room for one
}

func (c *canvas) copies() copies {
	most := maxCopies
	if c.MaxTiles > 0 {
		most = fewCopies
	}
	grid := copies{sheet: c.Received, sample: c.traffic.Sample(), count: c.Vertices}
	if grid.count > most {
		grid.count = fewCopies
	}
	grid.columns = int(math.Ceil(math.Sqrt(float64(grid.count))))
	cell := c.Received.Width() / float32(grid.columns)
	font := min(copyFont*c.Style.TextScale, cell/cellPerCopyFont, copyShare*cell/c.Style.Labels.Widest)
	if font >= frame.MinFont && c.Lettered && c.Style.Labels.Any() {
		grid.font = font
	}
	return grid
}

func (c copies) box(k int) frame.Box {
	cell := c.sheet.Cell(k%c.columns, k/c.columns, c.columns, digraph.CeilDiv(c.count, c.columns))
	side := copyShare * cell.Width()
	if c.font > 0 {
		side = min(side, cell.Size().Y-copyNameHeight*c.font)
	}
	return frame.BoxAt(frame.Pt(cell.Centre().X-side/2, cell.Low.Y+copyTopMargin), frame.Pt(side, side))
}

// column returns the column of the sample that copy k shows.
func (c copies) column(k int) int { return k * c.sample.Side / c.count }

func (c copies) vertex(k int) int32 { return c.sample.Vertex(c.column(k)) }
