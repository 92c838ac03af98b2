// Package chart is the part of a stage that draws bars and curves. Everything is labelled in place, so there is no
// legend. The axes and the bars are in the ground, and what the poses add is in the overlay.
//
// The numbers that were chosen by eye are all in tuning.go.
package chart

import (
	"math"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// A Setting is all that a view decides about a chart.
type Setting struct {
	Box   frame.Box
	Style *style.Style
	Chart *board.Chart
}

// A Part is a chart that has been laid out.
type Part struct {
	Setting
	font  float32
	inner frame.Box // between the ends of the axes

	// The labels that found room, for each curve and each dot. One that found none is empty.
	names, labels []frame.Text
}

// New lays a chart out.
func New(s Setting) *Part {
	size := s.Box.Size()
	p := &Part{Setting: s}
	p.font = max(frame.MinFont, min(s.Style.PointedFont(labelFont), size.X/minEmsAcross, size.Y/minEmsDown))
	var left, right float32
	for _, tick := range s.Chart.Y.Ticks {
		left = max(left, frame.ProseWidth(limit.Commas(int(tick)))+labelGap)
	}
	for _, curve := range s.Chart.Curves {
		right = max(right, frame.ProseWidth(curve.Name)+labelGap)
	}
	p.inner = s.Box.Grown(-margin * p.font)
	p.inner.Low = p.inner.Low.Add(frame.Pt(left, headroom).Scale(p.font))
	p.inner.High = p.inner.High.Sub(frame.Pt(right, lineHeight).Scale(p.font))
	bars := len(s.Chart.Bars)
	if bars > 0 {
		spare := max(0, p.inner.Width()-float32(bars)*maxBarPitch*p.inner.Size().Y) / 2
		p.inner.Low.X, p.inner.High.X = p.inner.Low.X+spare, p.inner.High.X-spare
	}
	p.placeLabels()
	return p
}

// along returns how far along an axis a value lies, from 0 to 1.
func along(a *board.Axis, value float32) float32 {
	if a.Log {
		return float32(math.Log(float64(value/a.Low)) / math.Log(float64(a.High/a.Low)))
	}
	return (value - a.Low) / (a.High - a.Low)
}

// place returns where a point of the chart is drawn.
func (p *Part) place(point layout.Point) frame.Point {
	return p.inner.At(frame.Pt(along(&p.Chart.X, point.X), 1-along(&p.Chart.Y, point.Y)))
}

// placeLabels names each curve at its end, below any name that is in the way, and labels each dot that has room.
func (p *Part) placeLabels() {
	var taken frame.Claims
	for _, curve := range p.Chart.Curves {
		half := p.halfOf(curve.Name)
		at := p.place(curve.Points[len(curve.Points)-1]).Add(frame.Pt(labelGap*p.font+half.X, 0))
		for !taken.Free(at, half) {
			at.Y++
		}
		taken.Add(at, half)
		p.names = append(p.names, frame.Text{At: at, Text: curve.Name, Size: p.font, Colour: p.colourOf(&curve)})
	}
	for _, dot := range p.Chart.Dots {
		half := p.halfOf(dot.Label)
		at := p.place(dot.At).Sub(frame.Pt(dotLabelShift*half.X, dotLabelRise*p.font))
		p.labels = append(p.labels, p.claim(&taken, at, dot.Label, p.Style.Ink))
	}
}

// halfOf returns half the size of a label.
func (p *Part) halfOf(label string) frame.Point {
	return frame.Pt(frame.ProseWidth(label), labelHeight).Scale(p.font / 2)
}

// DrawOverlay draws what the poses add, and outlines the bar of the factor that is pointed at. A curve is drawn out
// from the left on the way to its pose, and uncovers the dots of that pose as it passes them.
func (p *Part) DrawOverlay(pen *frame.Pen, clock traffic.Clock, lit *pointing.Highlight) {
	now := float32(clock.Step-1) + clock.Through
	reach := func(pose int) float32 {
		return frame.Lerp(p.inner.Low.X, p.inner.High.X, frame.Clamp(now+1-float32(pose), 0, 1))
	}
	for i := range p.Chart.Curves {
		curve := &p.Chart.Curves[i]
		p.drawCurve(pen, curve, reach(curve.Pose))
		if now >= float32(curve.Pose) {
			pen.Write(p.names[i])
		}
	}
	for i, dot := range p.Chart.Dots {
		at := p.place(dot.At)
		if now >= float32(dot.Pose) || at.X < reach(dot.Pose) {
			pen.Mark(frame.Mark{At: at, Radius: dotRadius * p.font, Fill: p.Style.Ink})
			pen.Write(p.labels[i])
		}
	}
	f := lit.Factor()
	if f >= 0 && f < len(p.Chart.Bars) {
		pen.Outline(p.bar(f), curveWidth*p.Style.TextScale, p.Style.Ink)
	}
}

// Pick returns the factor whose bar stands above or below a point.
func (p *Part) Pick(at frame.Point) pointing.Hover {
	h := pointing.Nothing()
	at.Y = p.inner.Centre().Y
	if len(p.Chart.Bars) > 0 && p.inner.Has(at) {
		h.Factor, _ = p.inner.CellAt(at, len(p.Chart.Bars), 1)
	}
	return h
}
