package tiles

import (
	"strconv"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
)

// A title is a sheet's name and a note on what it holds. Each is given from the fullest wording to the briefest.
type title struct{ name, note []string }

// A wording is the titles of the two sheets.
type wording struct{ toSend, received title }

const columnAtEachVertex = "a column at each vertex"

var (
	before = title{[]string{"Before"}, []string{"a row at each vertex"}}
	after  = title{
		[]string{"After: the transpose", "After"},
		[]string{"each column, laid as a row", "columns laid as rows"},
	}
	someCopies = title{[]string{"Received"}, []string{
		"the copies at " + strconv.Itoa(fewCopies) + " of the vertices",
		"at " + strconv.Itoa(fewCopies) + " of the vertices",
	}}
)

func wordingFor(task schedule.Task, s *Setting) wording {
	rows := []string{"a row at each vertex"}
	if !s.BesideGraph { // nothing else says how large the network is
		rows = append([]string{"a row at each of " + limit.Commas(s.Vertices) + " vertices"}, rows...)
	}
	return [...]wording{
		schedule.Transpose: {
			title{[]string{"To send"}, rows},
			title{[]string{"Received"}, []string{columnAtEachVertex}},
		},
		schedule.Broadcast: {
			title{[]string{"To send"}, []string{"a piece at each vertex"}},
			title{[]string{"Received"}, []string{"a copy at each vertex"}},
		},
		schedule.Sum: {
			title{[]string{"To add"}, rows},
			title{[]string{"Added in"}, []string{"a column to each total"}},
		},
	}[task]
}

// A titlePainter writes round the sheets.
type titlePainter struct{ *canvas }

// title writes above a sheet.
func (p titlePainter) title(sheet frame.Box, t title) {
	if !p.titled(sheet.Width()) {
		return
	}
	scale := p.Style.TextScale
	at := sheet.At(frame.Pt(0.5, 0)).Sub(frame.Pt(0, titleRise*scale))
	// One note decides whether any is written, so that the names of both sheets stand level.
	if p.note(sheet, at, columnAtEachVertex).Text != "" {
		p.pen.Write(p.note(sheet, at, t.note...))
		at.Y -= titleLeading * scale
	}
	p.pen.Write(frame.Fit(at, titleFont*scale, sheet.Width()+titleOverhang*scale, p.Style.Ink, t.name...))
}

// footnote writes below a sheet.
func (p titlePainter) footnote(sheet frame.Box, text string) {
	if p.titled(sheet.Width()) {
		at := sheet.At(frame.Pt(0.5, 1)).Add(frame.Pt(0, noteHeight/2*p.Style.TextScale))
		p.pen.Write(p.note(sheet, at, text))
	}
}

// note returns a remark that is little wider than a sheet, and stays on the stage.
func (p titlePainter) note(sheet frame.Box, at frame.Point, wordings ...string) frame.Text {
	scale := p.Style.TextScale
	width := min(sheet.Width()+noteOverhang*scale, 2*min(at.X, p.StageWidth-at.X)-stageMargins)
	return frame.Fit(at, noteFont*scale, width, p.Style.Muted, wordings...)
}

// vertexNames names the rows or the columns of a sheet, if there is room.
func (p titlePainter) vertexNames(sheet frame.Box, way direction) {
	size, n := p.nameFont(sheet.Width()), p.Vertices
	if size == 0 {
		return
	}
	for v := range n {
		at := frame.Pt(sheet.Cell(v, 0, n, 1).Centre().X, sheet.High.Y+columnNameDrop*size)
		if way == byRows {
			at = frame.Pt(sheet.Low.X-rowNameGap-size*p.Style.Labels.Widest/2, sheet.Cell(0, v, 1, n).Centre().Y)
		}
		p.pen.Text(at, p.Style.Labels.Of(int32(v)), size, p.Style.Muted)
	}
}

// arrow points from one sheet to the other, above the tiles that cross, when there is no graph between them.
func (p titlePainter) arrow() {
	from, to, scale := p.ToSend.At(frame.Pt(1, 0)), p.Received.Low, p.Style.TextScale
	gap := to.X - from.X
	half := min(gap-arrowMargins*scale, maxArrowLength*scale) / 2
	if p.BesideGraph || p.ToSend.Empty() || half < minArrowLength/2 {
		return
	}
	middle := from.Toward(to, 0.5).Sub(frame.Pt(0, titleRise*scale))
	if !p.Lettered {
		middle.Y = p.Received.Centre().Y
	} else if gap > minGapForName*scale {
		p.pen.Text(middle.Sub(frame.Pt(0, titleLeading*scale)), "network", p.Style.Font(noteFont), p.Style.Muted)
	}
	tail, tip := middle.Sub(frame.Pt(half, 0)), middle.Add(frame.Pt(half, 0))
	p.pen.Line(tail, tip.Sub(frame.Pt(arrowShaftEnd*scale, 0)), arrowWidth*scale, p.Style.Muted)
	back, aside := -arrowheadLength*scale, arrowheadHalfWidth*scale
	p.pen.Polygon(p.Style.Muted, tip.Add(frame.Pt(back, -aside)), tip, tip.Add(frame.Pt(back, aside)))
}
