package tiles

import (
	"cmp"
	"image/color"
	"math"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/art"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// A matrixPainter draws a transpose or a sum. The tile from u to v is in row u and column v of both sheets.
// A sheet is the whole painting, with the tiles that it lacks painted over.
type matrixPainter struct{ *canvas }

// unturned and turned are the two ends of art.Turned.
const unturned, turned = 1, -1

func (p matrixPainter) paint() {
	if !p.ToSend.Empty() {
		p.toSend()
	}
	p.received()
	if p.Focus.OneVertex() {
		p.dimOthers(p.ToSend)
		p.dimOthers(p.Received)
	} else if p.Focus.HasLead() {
		p.outlineSpotlit(p.ToSend)
		p.outlineSpotlit(p.Received)
	}
}

// toSend shows a packet under way as faint. A number under way is already in a partial sum, so it is gone.
func (p matrixPainter) toSend() {
	step, done := int32(p.traffic.Step), int32(p.traffic.Completed())
	sum := p.traffic.Task == schedule.Sum
	art.Tile(p.pen, frame.UnitBox, p.ToSend)
	if !sum {
		p.fadeUnderWay(p.ToSend, "faint tiles: on their way")
	}
	p.cover(p.ToSend, p.Style.Backdrop, func(k traffic.Packet) bool {
		return step > 0 && (k.Arrives <= done || sum && k.Leaves <= step)
	})
	p.grid(p.ToSend, byRows, unturned)
	p.name(p.ToSend, byRows, p.wording.toSend)
}

// received shows a number in a partial sum as faint.
func (p matrixPainter) received() {
	done, sum := int32(p.traffic.Completed()), p.traffic.Task == schedule.Sum
	art.Tile(p.pen, frame.UnitBox, p.Received)
	if sum {
		note := "faint: in a partial sum"
		if p.nameFont(p.Received.Width()) > 0 { // the columns' names stand there
			note = ""
		}
		p.fadeUnderWay(p.Received, note)
	}
	p.cover(p.Received, p.Style.Backdrop, func(k traffic.Packet) bool {
		return k.Arrives > done && (!sum || k.Leaves > done)
	})
	p.grid(p.Received, byColumns, unturned)
	p.name(p.Received, byColumns, p.wording.received)
}

func (p matrixPainter) name(sheet frame.Box, way direction, t title) {
	titlePainter(p).title(sheet, t)
	titlePainter(p).vertexNames(sheet, way)
}

func (p matrixPainter) fadeUnderWay(sheet frame.Box, note string) {
	step, done := int32(p.traffic.Step), int32(p.traffic.Completed())
	p.cover(sheet, frame.Fade(p.Style.Backdrop, underWayVeil), func(k traffic.Packet) bool {
		return k.Leaves <= step && k.Arrives > done
	})
	if step > 0 && int(done) < p.traffic.Time {
		titlePainter(p).footnote(sheet, note)
	}
}

// cover paints over the tiles of some packets. It shows no more rows than the sheet has pixels.
func (p matrixPainter) cover(sheet frame.Box, colour color.NRGBA, covered func(traffic.Packet) bool) {
	sample := p.traffic.Sample()
	side := max(1, min(sample.Side, cmp.Or(p.MaxTiles, sample.Side), int(sheet.Width()*max(1, p.PixelRatio))))
	cells := p.masks.next(side, side)
	for row := range side {
		packets := sample.Row(row * sample.Side / side)
		for column := range side {
			cells.On[row*side+column] = covered(packets[column*sample.Side/side])
		}
	}
	p.pen.Cells(sheet, cells, colour)
}

// dimOthers fades a sheet on both sides of the tiles in focus.
func (p matrixPainter) dimOthers(sheet frame.Box) {
	if !sheet.Empty() {
		p.pen.RectAround(sheet, p.spotlitStrip(sheet), frame.Fade(p.Style.Paper, outOfFocusVeil))
		p.outlineSpotlit(sheet)
	}
}

// outlineSpotlit marks the tiles of the vertex in the spotlight, unless the line would hide them.
func (p matrixPainter) outlineSpotlit(sheet frame.Box) {
	if sheet.Width() >= minTileForHairlines*float32(p.Vertices) || !sheet.Empty() && p.Focus.OneVertex() {
		p.pen.Outline(p.spotlitStrip(sheet), thinMark, p.Style.Ink)
	}
}

func (p matrixPainter) spotlitStrip(sheet frame.Box) frame.Box {
	if p.traffic.Task == schedule.Sum {
		return p.strip(sheet, p.Focus.Spotlit(), byColumns)
	}
	return p.strip(sheet, p.Focus.Spotlit(), byRows)
}

// grid cuts a sheet into tiles, with wider gaps between the rows or the columns that the vertices hold.
func (p matrixPainter) grid(sheet frame.Box, way direction, turn float32) {
	n := p.Vertices
	tile := sheet.Width() / float32(n)
	line := func(at float32, between direction, width, opacity float32) {
		from, to := frame.Pt(at, 0), frame.Pt(at, 1)
		if between == byRows {
			from, to = frame.Pt(0, at), frame.Pt(1, at)
		}
		colour := frame.Fade(p.Style.Paper, opacity)
		p.pen.Line(sheet.At(art.Turned(from, turn)), sheet.At(art.Turned(to, turn)), width, colour)
	}
	gap := frame.Clamp(wholePixels(tile/tilePerGap), hairline, maxGap)
	for k := 1; k < n && tile >= minTileForGaps; k++ {
		at := float32(k) / float32(n)
		if tile >= minTileForHairlines {
			line(at, !way, hairline, hairlineOpacity)
		}
		line(at, way, gap, min(1, tile/minTileForFullGaps))
	}
	if turn == unturned || turn == turned {
		p.pen.Outline(sheet, hairline, p.Style.Track)
	}
}

// finale shows the painting as the vertices held it before, beside what they hold now. The columns that they have
// received are laid out as rows, which turns the painting over its diagonal.
func (p matrixPainter) finale() {
	x := 1 - p.FinaleLeft
	art.Tile(p.pen, frame.UnitBox, p.ToSend)
	returned := frame.Ease(returnRate*x - returnDelay)
	if returned < 1 {
		p.pen.Rect(p.ToSend, frame.Fade(p.Style.Backdrop, 1-returned))
	}
	p.grid(p.ToSend, byRows, unturned)
	p.name(p.ToSend, byRows, before)

	turn := float32(math.Cos(math.Pi * float64(frame.Ease(turnRate*x-(turnRate-1)))))
	art.Turning(p.pen, p.Received, turn)
	p.grid(p.Received, byColumns, turn)
	if turn > 0 {
		p.name(p.Received, byColumns, p.wording.received)
	} else {
		p.name(p.Received, byRows, after)
	}
	if x > diagonalFrom {
		p.diagonal(p.ToSend)
		p.diagonal(p.Received)
	}
}

// diagonal draws the dashed line that the painting turns about. It lies on the painting, so no theme changes it.
func (p matrixPainter) diagonal(sheet frame.Box) {
	scale := p.Style.TextScale
	for k := float32(0); k < dashesAndGaps; k += 2 {
		from := sheet.At(frame.Pt(k, k).Scale(1.0 / dashesAndGaps))
		to := sheet.At(frame.Pt(k+1, k+1).Scale(1.0 / dashesAndGaps))
		p.pen.Line(from, to, dashWidth*scale, style.Light.Ink)
		p.pen.Line(from.Toward(to, dashInset), to.Toward(from, dashInset), dashCoreWidth*scale, style.Light.Paper)
	}
}
