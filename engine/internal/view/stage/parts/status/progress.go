package status

import (
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/art"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// A ProgressSetting is all that a view decides about a pane's count.
type ProgressSetting struct {
	Box      frame.Box
	TitleBox frame.Box // above a runner in a race; otherwise empty
	Style    *style.Style
	Panes    int
}

// A Key says which of the things that stand at a vertex are to be explained beside the bar.
type Key struct{ Ring, Pile bool }

// Progress shows the deliveries of one schedule as a number and a bar.
type Progress struct {
	ProgressSetting
	traffic *traffic.State
	// In a race, the runner's title while it runs, and once it has finished.
	running, finished wordings

	numbers, count, countInAll, step stepTexts
	underWay                         stepTexts // for each half of a step
}

// NewProgress returns the count of a pane that shows a whole task. It needs a setting before it is drawn.
func NewProgress(pane *board.Pane, state *traffic.State) *Progress {
	p := &Progress{traffic: state}
	length := limit.Commas(state.Time) + " steps"
	p.running = wordings{pane.Name + ": " + length, pane.ShortName + ": " + length, length}
	p.finished = append(wordings{"Finished. " + p.running[0]}, p.running...)

	numbers := func(steps int) string {
		return limit.Commas(state.Tally.Delivered(steps)) + " of " + limit.Commas(state.Packets())
	}
	count := func(steps int) string { return numbers(steps) + " " + tasks[state.Task].counted }
	p.numbers = stepTexts{last: state.Time, write: numbers}
	p.count = stepTexts{last: state.Time, write: count}
	p.countInAll = stepTexts{last: state.Time, write: func(steps int) string { return count(steps) + " in all" }}
	p.step = stepTexts{last: state.Time, write: func(step int) string {
		return "step " + limit.Commas(step) + " of " + limit.Commas(state.Time)
	}}
	p.underWay = stepTexts{last: 2 * state.Time, write: func(half int) string {
		away := state.Tally.Departed((half+1)/2) - state.Tally.Delivered(half/2)
		if away <= 0 || state.Task != schedule.Transpose {
			return ""
		}
		return "+ " + limit.Commas(away) + " on their way"
	}}
	return p
}

// Count returns the deliveries so far, in words.
func (p *Progress) Count() string {
	if p.traffic.Focus.OneVertex() { // the picture shows only some of them
		return p.countInAll.at(p.traffic.Completed())
	}
	return p.count.at(p.traffic.Completed())
}

// Draw draws the count in the state's present phase.
func (p *Progress) Draw(pen *frame.Pen, key Key) {
	pen.Rect(p.Box, p.Style.Paper)
	width := p.Box.Width()
	margins := barMargins * float32(p.Panes*p.Panes) * min(1, width/fullMarginsWidth)
	length := min(width-margins, maxBarLength*(countFont*p.band()))
	leftEnd := func(line float32) frame.Point { return p.Box.At(frame.Pt(0.5, line)).Sub(frame.Pt(length/2, 0)) }
	p.figures(pen, leftEnd(countLine), length)
	p.bar(pen, leftEnd(barLine), length)
	if p.TitleBox.Empty() {
		p.key(pen, key, length)
	} else {
		p.title(pen)
	}
}

func (p *Progress) band() float32 { return p.Box.Size().Y }

// figures writes along the bar the deliveries, and then, as far as there is room, the step and the packets under way.
func (p *Progress) figures(pen *frame.Pen, left frame.Point, length float32) {
	done, now := p.traffic.Completed(), min(p.traffic.Step, p.traffic.Time)
	step, underWay := p.step.at(now), p.underWay.at(now+done)
	leavingRoomForStep := length / (frame.ProseWidth(p.Count()) + asideFont*frame.ProseWidth(step) + 1)
	size := min(countFont*p.band(), leavingRoomForStep)
	count := frame.Fit(left, size, length, p.Style.Ink, p.Count(), p.numbers.at(done))
	countEnd := frame.ProseWidth(count.Text) * count.Size
	count.At.X += countEnd / 2
	pen.Write(count)

	small := max(frame.MinFont, asideFont*count.Size)
	aside := func(start float32, words string) {
		centre := frame.Pt(start+frame.ProseWidth(words)*small/2, baselineShift*(count.Size-small))
		pen.Write(frame.Text{At: left.Add(centre), Text: words, Size: small, Colour: p.Style.Muted})
	}
	stepStart := length - frame.ProseWidth(step)*small
	if stepStart >= countEnd+asideGap*small {
		aside(stepStart, step)
	}
	underWayStart := countEnd + countGap*count.Size
	if underWayStart+(frame.ProseWidth(underWay)+asideGap)*small < stepStart {
		aside(underWayStart, underWay)
	}
}

// bar is solid for the packets that have arrived, and has chevrons for those on their way.
func (p *Progress) bar(pen *frame.Pen, left frame.Point, length float32) {
	s, theme, thickness := p.traffic, p.Style.Theme, barThickness*p.band()
	pointFor := func(packets int) frame.Point {
		return left.Add(frame.Pt(length*(float32(packets)/float32(s.Packets())), 0))
	}
	delivered, departed := s.Delivered(), s.Tally.Departed(s.Step)
	pen.Line(left, pointFor(s.Packets()), thickness, theme.Track)
	if departed > delivered && s.Task == schedule.Transpose {
		from, to, half := pointFor(delivered), pointFor(departed), chevronSize*p.band()
		pen.Line(from, to, thickness, frame.Blend(theme.Track, theme.Muted, underWayShade))
		for x := from.X + firstChevron; x+half < to.X; x += chevronSpacing {
			pen.Polygon(theme.Paper, frame.Pt(x, from.Y-half), frame.Pt(x+half, from.Y), frame.Pt(x, from.Y+half))
		}
	}
	if delivered > 0 {
		pen.Line(left, pointFor(delivered), thickness, theme.Ink)
	}
}

// title names a runner, on a dark pill once it has finished.
func (p *Progress) title(pen *frame.Pen) {
	centre, width, size := p.TitleBox.Centre(), p.TitleBox.Width(), titleFont*p.band()
	pen.Rect(p.TitleBox, p.Style.Paper)
	if !p.traffic.Finished() {
		pen.Write(frame.Fit(centre, size, width-titleMargins, p.Style.Ink, p.running...))
		return
	}
	radius := pillRadius * p.band()
	text := frame.Fit(centre, size, width-2*radius-pillMargins, p.Style.Paper, p.finished...)
	if text.Text != "" {
		stretch := frame.ProseWidth(text.Text) * text.Size / 2
		pen.Mark(frame.Mark{At: centre, Radius: radius, Stretch: stretch, Fill: p.Style.Ink})
		pen.Write(text)
	}
}

// key says on each side of the bar, if there is room, what the ring of a vertex means, and what a pile does.
func (p *Progress) key(pen *frame.Pen, key Key, barLength float32) {
	words, size := &tasks[p.traffic.Task], max(frame.MinFont, keyFont*p.band())
	if (p.Box.Width()-barLength)/2 < keyRoom*size {
		return
	}
	explain := func(icon frame.Point, text string) {
		pen.Text(icon.Add(frame.Pt((keyTextGap+keyTextHalf*frame.LabelWidth(text))*size, 0)), text, size, p.Style.Muted)
	}
	if key.Ring {
		at := p.Box.Centre().Sub(frame.Pt(barLength/2+keyRingOffset*size, 0))
		for tick := range keyTicks {
			colour := p.Style.Track
			if tick < keyFilledTicks {
				colour = p.Style.Ink
			}
			way := frame.Polar(size, (float64(tick)+0.5)/keyTicks)
			pen.Line(at.Add(way.Scale(keyRingInside)), at.Add(way.Scale(keyRingOutside)), keyTickWidth*size, colour)
		}
		explain(at, words.ring)
	}
	if key.Pile {
		at := p.Box.Centre().Add(frame.Pt(barLength/2+keyPileOffset*size, 0))
		art.Pile(pen, at, keyPileSide*size, art.FullPile, p.Style.Theme)
		explain(at.Add(frame.Pt(keyPileShift*size, 0)), words.pile)
	}
}
