// Package status is the part of a stage that says what the job is, in a band above the picture, and how far it has
// got, in a band below each pane.
//
// The numbers that were chosen by eye are all in tuning.go.
package status

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// BandHeight returns the height of the heading, and of each count, on a stage of some height.
// It is 0 if the stage is too low for them.
func BandHeight(stageHeight, textScale float32) float32 {
	if stageHeight < minStageHeight {
		return 0
	}
	return min(maxBand*textScale, max(minBand, stageHeight/stagePerBand))
}

// A HeadingSetting is all that a view decides about the heading.
type HeadingSetting struct {
	Box    frame.Box
	Style  *style.Style
	Focus  traffic.Focus
	Labels []string
	Tiles  bool // sheets of tiles are shown
	Race   bool
	Slide  bool // the stage is on a slide, which has words of its own
	Legend bool // the graph is shown, and nothing else names its colours
}

// A Heading says what the job is, and names the colours.
type Heading struct {
	HeadingSetting
	traffic *traffic.State
	job     wordings
}

// NewHeading returns the heading of a view. In a race, the state is the last runner's.
func NewHeading(setting HeadingSetting, state *traffic.State) *Heading {
	return &Heading{setting, state, jobWordings(state.Task, &setting)}
}

// Draw draws the heading in the state's present phase.
func (h *Heading) Draw(pen *frame.Pen, colliding bool) {
	words, colour := h.job, h.Style.Ink
	switch {
	case colliding:
		words, colour = collision, h.Style.Alarm
	case h.Tiles && !h.Race && h.traffic.Finished():
		words = tasks[h.traffic.Task].done
	case h.Slide && !h.Race && h.Focus.All():
		words = nil
	}
	width, band := h.Box.Width(), h.Box.Size().Y
	pen.Rect(h.Box, h.Style.Paper)
	text := frame.Fit(h.Box.At(frame.Pt(0.5, headingLine)), titleFont*band, width-headingMargins, colour, words...)
	pen.Write(text)
	if h.Legend && len(h.Style.Factors) <= maxLegendEntries {
		h.legend(pen, h.Box.Low.X+(width+frame.ProseWidth(text.Text)*text.Size)/2)
	}
}

// legend names the colours and their shapes at the right end of the band, if there is room beyond the heading's end.
func (h *Heading) legend(pen *frame.Pen, headingEnd float32) {
	size := max(frame.MinFont, keyFont*h.Box.Size().Y)
	each := legendEntryWidth * size
	at := h.Box.At(frame.Pt(1, headingLine)).Sub(frame.Pt(float32(len(h.Style.Factors))*each, 0))
	if at.X-legendLeadRoom*size < headingEnd {
		return
	}
	pen.Text(at.Sub(frame.Pt(legendLeadCentre*size, 0)), "kinds of arc:", size, h.Style.Muted)
	for f, factor := range h.Style.Factors {
		if h.Style.Hidden[f] {
			continue
		}
		pen.Mark(frame.Mark{At: at, Radius: legendMarkRadius * size, Shape: factor.Shape, Fill: factor.Colour})
		pen.Text(at.Add(frame.Pt(legendNameCentre*size, 0)), h.Style.Letters[f], legendNameFont*size, factor.Colour)
		at.X += each
	}
}
