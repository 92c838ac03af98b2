package status

import (
	"slices"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/memo"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// A CountSetting is all that a view decides about a pane's count.
type CountSetting struct {
	Subject
	Box      frame.Box
	TwoLines bool      // the numbers stand above the words, as suits a narrow box
	TitleBox frame.Box // above a runner in a race; otherwise empty
	Style    *style.Style
}

// A Count says how far one schedule has got with what is shown: one packet, one vertex's, or all.
type Count struct {
	CountSetting
	traffic *traffic.State
	// In a race, the runner's title while it runs, and once it has finished.
	running, finished wordings

	written       memo.Value[Subject]
	counted       wordings // follows the numbers
	numbers, line stepTexts
}

// NewCount returns the count of a pane that shows a whole task. It needs a setting before it is drawn.
func NewCount(pane *board.Pane, state *traffic.State) *Count {
	c := &Count{traffic: state}
	length := limit.Commas(state.Time) + " steps"
	c.running = wordings{pane.Name + ": " + length, pane.ShortName + ": " + length, length}
	c.finished = append(wordings{"Finished. " + c.running[0]}, c.running...)
	return c
}

// Place gives the count a setting.
func (c *Count) Place(setting CountSetting) {
	c.CountSetting = setting
	c.written.Derive(setting.Subject, func() {
		c.counted = countedWordings(c.traffic.Task, c.Subject)
		numbers := func(steps int) string {
			done, all := c.progress(steps)
			return limit.Commas(done) + " of " + limit.Commas(all)
		}
		line := func(steps int) string { return numbers(steps) + " " + c.counted[0] }
		c.numbers = stepTexts{last: c.traffic.Time, write: numbers}
		c.line = stepTexts{last: c.traffic.Time, write: line}
	})
}

// progress returns how much of what is shown is done after so many steps, and how much there is.
func (c *Count) progress(steps int) (done, all int) {
	s := c.traffic
	switch {
	case c.Focus.OnePacket():
		return arcsCrossed(s, steps)
	case c.Focus.OneVertex():
		return s.Routes.Settled(steps), s.Graph.N - 1
	}
	return s.Tally.Delivered(steps), s.Packets()
}

// arcsCrossed returns how many arcs the one packet in focus has crossed after so many steps, and how many it must.
func arcsCrossed(s *traffic.State, steps int) (done, all int) {
	k := slices.IndexFunc(s.Routes.All, func(r traffic.Route) bool { return r.Far == s.Focus.Far })
	if k < 0 {
		return 0, 0
	}
	for _, step := range s.StepsOf(s.Routes.All[k].Word) {
		all++
		if int(step) <= steps {
			done++
		}
	}
	return done, all
}

func countedWordings(task schedule.Task, s Subject) wordings {
	switch {
	case s.Focus.OnePacket():
		return wordings{"arcs crossed"}
	case task == schedule.Transpose:
		return wordings{s.noun() + "s delivered", "delivered"}
	}
	return tasks[task].counted
}

// Draw draws the count in the state's present phase.
func (c *Count) Draw(pen *frame.Pen) {
	pen.Rect(c.Box, c.Style.Paper)
	if !c.TitleBox.Empty() {
		c.title(pen)
	}
	done, centre := c.traffic.Completed(), c.Box.Centre()
	width, size := c.Box.Width()-2*countMargin, c.Style.PointedFont(countFont)
	if !c.TwoLines {
		pen.Write(frame.Fit(centre, size, width, c.Style.Ink, c.line.at(done), c.numbers.at(done)))
		return
	}
	shift := frame.Pt(0, countLeading*size/2)
	pen.Write(frame.Fit(centre.Sub(shift), size, width, c.Style.Ink, c.numbers.at(done)))
	pen.Write(frame.Fit(centre.Add(shift), c.Style.PointedFont(countedFont), width, c.Style.Muted, c.counted...))
}

// TwoLinesHeight returns the height that a count needs for two lines.
func TwoLinesHeight(s *style.Style) float32 {
	return (1 + countLeading + countPadding) * s.PointedFont(countFont)
}

// title names a runner, on a dark pill once it has finished.
func (c *Count) title(pen *frame.Pen) {
	centre, width, size := c.TitleBox.Centre(), c.TitleBox.Width(), c.Style.PointedFont(titleFont)
	pen.Rect(c.TitleBox, c.Style.Paper)
	if !c.traffic.Finished() {
		pen.Write(frame.Fit(centre, size, width-titleMargins, c.Style.Ink, c.running...))
		return
	}
	radius := min(pillRadius*size, c.TitleBox.Size().Y/2)
	text := frame.Fit(centre, size, width-2*radius-pillMargins, c.Style.Paper, c.finished...)
	if text.Text != "" {
		stretch := frame.ProseWidth(text.Text) * text.Size / 2
		pen.Mark(frame.Mark{At: centre, Radius: radius, Stretch: stretch, Fill: c.Style.Ink})
		pen.Write(text)
	}
}
