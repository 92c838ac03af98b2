// Package status is the part of a stage that says in words what is shown, and how far it has got. Each fact has one
// place: the heading says how to read the picture and gives the step, and each pane has a count.
//
// The numbers that were chosen by eye are all in tuning.go.
package status

import (
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// BandHeight returns the height of a line of this part, on a stage of some height.
// It is 0 if the stage is too low for any.
func BandHeight(stageHeight, textScale float32) float32 {
	if stageHeight < minStageHeight {
		return 0
	}
	return min(maxBand*textScale, max(minBand, stageHeight/stagePerBand))
}

// A Subject is what the words are about. It is the same for the heading and the counts.
type Subject struct {
	Focus traffic.Focus
	Tiles bool // the picture is about the tiles, so packets are called that
}

func (s Subject) noun() string {
	if s.Tiles {
		return "tile"
	}
	return "packet"
}

// A HeadingSetting is all that a view decides about the heading.
type HeadingSetting struct {
	Subject
	Box        frame.Box
	Centre     float32 // how far across the heading would like to stand, which is above the graph
	Style      *style.Style
	Labels     []string
	Race       bool
	JobIsKnown bool // a slide says what the job is, or the picture is not about that
}

// An Event is something that the heading speaks of while it lasts.
type Event uint8

// The events.
const (
	NoEvent   Event = iota
	Collision       // is pointed out
	OneWord         // is shown from every origin
)

// A Heading says how to read the picture, and which step it shows.
type Heading struct {
	HeadingSetting
	traffic          *traffic.State
	usual, collision wordings
	steps            stepTexts
}

// NewHeading returns the heading of a stage whose clock ends at some step. In a race, the state is the last runner's.
// It needs a setting before it is drawn.
func NewHeading(state *traffic.State, lastStep int) *Heading {
	write := func(step int) string { return "step " + limit.Commas(step) + " of " + limit.Commas(lastStep) }
	return &Heading{traffic: state, steps: stepTexts{last: lastStep, write: write}}
}

// Place gives the heading a setting.
func (h *Heading) Place(setting HeadingSetting) {
	h.HeadingSetting = setting
	h.usual, h.collision = usualHeading(h.traffic.Run, &setting), collisionWordings(setting.noun())
}

// Draw draws the heading in the state's present phase.
func (h *Heading) Draw(pen *frame.Pen, event Event) {
	pen.Rect(h.Box, h.Style.Paper)
	size := h.Style.PointedFont(min(headingFont, h.Box.Width()/widthPerFont))
	left, right := h.Box.Low.X+sideMargin, h.Box.High.X-sideMargin
	at := h.Box.At(frame.Pt(0, headingLine))

	step := h.steps.at(h.traffic.Step)
	pen.Text(frame.Pt(right-frame.ProseWidth(step)*size/2, at.Y), step, size, h.Style.Muted)
	right -= (frame.ProseWidth(step) + stepGap) * size

	words, colour := h.usual, h.Style.Ink
	switch {
	case event == OneWord:
		words = oneWord
	case event == Collision:
		words, colour = h.collision, h.Style.Alarm
	case h.Tiles && !h.Race && h.traffic.Finished():
		words = tasks[h.traffic.Task].done
	}
	text := words.fit(size, min(size, h.Style.PointedFont(leastHeadingFont)), right-left, colour)
	half := frame.ProseWidth(text.Text) * text.Size / 2
	text.At = frame.Pt(frame.Clamp(h.Centre, left+half, right-half), at.Y)
	pen.Write(text)
}
