package chart

import (
	"image/color"
	"slices"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
)

// DrawGround draws what all poses have in common: the axes and the bars.
func (p *Part) DrawGround(pen *frame.Pen) {
	x, y, thin := &p.Chart.X, &p.Chart.Y, axisWidth*p.Style.TextScale
	var taken frame.Claims
	write := func(at frame.Point, text string) { pen.Write(p.claim(&taken, at, text, p.Style.Muted)) }
	below := p.inner.High.Y + lineHeight/2*p.font

	title := frame.Pt(p.Box.Centre().X, p.Box.Low.Y+(margin+labelHeight/2)*p.font)
	pen.Write(frame.Fit(title, p.font, p.Box.Width()-2*margin*p.font, p.Style.Ink, y.Name))
	for _, tick := range y.Ticks {
		text := limit.Commas(int(tick))
		at := frame.Pt(p.inner.Low.X, p.place(layout.Point{X: x.Low, Y: float32(tick)}).Y)
		pen.Line(at, at.Sub(frame.Pt(tickLength*p.font, 0)), thin, p.Style.Muted)
		write(at.Sub(frame.Pt(labelGap*p.font+p.halfOf(text).X, 0)), text)
	}
	for _, tick := range x.Ticks {
		at := p.place(layout.Point{X: float32(tick), Y: y.Low})
		pen.Line(at, at.Add(frame.Pt(0, tickLength*p.font)), thin, p.Style.Muted)
		write(frame.Pt(at.X, below), limit.Commas(int(tick)))
	}
	write(frame.Pt(p.inner.High.X+axisNameGap*p.font+p.halfOf(x.Name).X, below), x.Name)
	if len(p.Chart.Bars) > 0 {
		p.drawBars(pen, below)
	}
	corner := frame.Pt(p.inner.Low.X, p.inner.High.Y)
	pen.Line(corner, p.inner.High, thin, p.Style.Muted)
	if len(y.Ticks) > 0 {
		pen.Line(corner, p.inner.Low, thin, p.Style.Muted)
	}
}

// claim returns a label if its place is free and in the box, and takes that place. Otherwise its Text is empty.
func (p *Part) claim(taken *frame.Claims, at frame.Point, text string, colour color.NRGBA) frame.Text {
	half := p.halfOf(text)
	inside := p.Box.Has(at.Sub(half)) && p.Box.Has(at.Add(half))
	half.X += labelGap / 2 * p.font
	if !inside || !taken.Free(at, half) {
		return frame.Text{}
	}
	taken.Add(at, half)
	return frame.Text{At: at, Text: text, Size: p.font, Colour: colour}
}

// bar returns the box of a factor's bar.
func (p *Part) bar(f int) frame.Box {
	bar := p.inner.Cell(f, 0, len(p.Chart.Bars), 1)
	bar.Low.Y = frame.Lerp(bar.High.Y, bar.Low.Y, along(&p.Chart.Y, float32(p.Chart.Bars[f])))
	if bar.Width() >= minBarsApart {
		bar = bar.Part(frame.Box{Low: frame.Pt(barGap, 0), High: frame.Pt(1-barGap, 1)})
	}
	return bar
}

// drawBars draws each bar with its factor under it and its value over it. Where the bars are too thin for that, some
// are named, and each run of equal bars has one value.
func (p *Part) drawBars(pen *frame.Pen, below float32) {
	bars := p.Chart.Bars
	pitch := p.inner.Width() / float32(len(bars))
	shaped := pitch >= (frame.WidestLabel(p.Style.Letters)+markRoom+labelGap)*p.font
	var taken frame.Claims
	for f, factor := range p.Style.Factors {
		pen.Rect(p.bar(f), factor.Colour)
		at, name := frame.Pt(p.bar(f).Centre().X, below), p.Style.Letters[f]
		if shaped {
			at.X += markRoom / 2 * p.font
			mark := at.Sub(frame.Pt(p.halfOf(name).X+(markRoom-markRadius)*p.font, 0))
			pen.Mark(frame.Mark{At: mark, Radius: markRadius * p.font, Shape: factor.Shape, Fill: factor.Colour})
		}
		pen.Write(p.claim(&taken, at, name, p.Style.Ink))
	}
	for _, name := range p.names {
		taken.Add(name.At, p.halfOf(name.Text))
	}
	eachAlone := pitch >= (frame.ProseWidth(limit.Commas(int(slices.Max(bars))))+labelGap)*p.font
	for first, last := 0, 0; first < len(bars); first = last + 1 {
		last = first
		for !eachAlone && last+1 < len(bars) && bars[last+1] == bars[first] {
			last++
		}
		top := frame.Pt((p.bar(first).Low.X+p.bar(last).High.X)/2, p.bar(first).Low.Y)
		pen.Write(p.claim(&taken, p.above(top), limit.Commas(int(bars[first])), p.Style.Ink))
	}
}

// above returns the place for the value of a bar, which is over any level line that would strike through it.
func (p *Part) above(top frame.Point) frame.Point {
	for _, curve := range p.Chart.Curves {
		y := p.place(curve.Points[0]).Y
		if y < top.Y && y > top.Y-lineHeight*p.font {
			top.Y = y
		}
	}
	return top.Sub(frame.Pt(0, lineHeight/2*p.font))
}

func (p *Part) colourOf(curve *board.Curve) color.NRGBA {
	if curve.Dashed && len(p.Chart.Bars) == 0 { // among bars, a muted line would be lost
		return p.Style.Muted
	}
	return p.Style.Ink
}

// drawCurve draws a curve as far to the right as reach.
func (p *Part) drawCurve(pen *frame.Pen, curve *board.Curve, reach float32) {
	width, colour := curveWidth*p.Style.TextScale, p.colourOf(curve)
	dash, from := dashLength*p.Style.TextScale, p.place(curve.Points[0])
	var start float32 // of the next dash, measured from the point from
	for _, point := range curve.Points[1:] {
		to := p.place(point)
		if from.X >= reach {
			return
		}
		if to.X > reach {
			to = from.Toward(to, (reach-from.X)/(to.X-from.X))
		}
		length := to.Sub(from).Len()
		if len(p.Chart.Bars) > 0 {
			pen.Line(from, to, haloWidth*width, p.Style.Paper)
		}
		if !curve.Dashed {
			pen.Stroke(frame.Stroke{From: from, Control: from.Toward(to, 0.5), To: to, Width: width, Colour: colour})
		}
		for curve.Dashed && start < length {
			end := min(length, start+dash)
			pen.Line(from.Toward(to, max(0, start)/length), from.Toward(to, end/length), width, colour)
			if start+dash > length { // it goes on in the next piece
				break
			}
			start += dash / dashShare
		}
		start, from = start-length, to
	}
}
