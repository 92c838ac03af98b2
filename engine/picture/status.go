package picture

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/layout"
)

// lines holds a text for each step. They are written a block at a time, so that frames need not allocate.
type lines struct {
	write func(step int) string
	first int
	block []string
}

func (l *lines) at(step, last int) string {
	const size = 256
	if step < l.first || step >= l.first+len(l.block) {
		l.first, l.block = step/size*size, l.block[:0]
		for s := l.first; s < l.first+size && s <= last; s++ {
			l.block = append(l.block, l.write(s))
		}
	}
	return l.block[step-l.first]
}

// The words for each task. A pair is a heading in full, and for a narrow stage.
var wording = [...]struct {
	job, one, done                           [2]string
	count, toSend, owned, received, gathered string
}{
	schedule.Transpose: {
		job:   [2]string{"Every vertex sends a different packet to every other vertex", "Everyone sends to everyone"},
		one:   [2]string{"%s sends a different packet to every other vertex", "%s sends to everyone"},
		done:  [2]string{"Each vertex began with a row and ends with a column: a transpose", "Rows became columns: a transpose"},
		count: "delivered", toSend: "To send", owned: "a row at each vertex", received: "Received", gathered: "a column at each vertex",
	},
	schedule.Broadcast: {
		job:   [2]string{"Every vertex sends a copy of its one packet to every other vertex", "Everyone broadcasts a packet"},
		one:   [2]string{"%s sends a copy of its packet to every other vertex", "%s broadcasts its packet"},
		done:  [2]string{"Each vertex began with one piece and ends with them all", "Each vertex now has every piece"},
		count: "copies delivered", toSend: "To send", owned: "a piece at each vertex", received: "Received", gathered: "a copy at each vertex",
	},
	schedule.Sum: {
		job:   [2]string{"Every vertex gets the total of one number from each vertex", "Everyone gets a total"},
		one:   [2]string{"%s gets the total of one number from each vertex", "%s gets a total"},
		done:  [2]string{"Each vertex began with a row and ends with the total of a column", "Each vertex now has its total"},
		count: "additions made", toSend: "To add", owned: "a row at each vertex", received: "Added in", gathered: "a column to each total",
	},
}

// packets returns the number that the task moves.
func (p *Picture) packets() int { return p.g.N * (p.g.N - 1) }

// prepareStatus sets up the texts that depend on the view.
func (p *Picture) prepareStatus() {
	if !p.Job() || p.worded == (wordedFor{p.from, p.to, p.graph, p.tiles}) {
		return
	}
	task := p.schedule().Task
	words := &wording[task]
	p.worded, p.heading, p.owned = wordedFor{p.from, p.to, p.graph, p.tiles}, [3]string{words.job[0], words.job[1]}, words.owned
	if p.counted = " " + words.count; p.from >= 0 {
		p.counted += " in all"
	}
	switch origin, destination := p.ends(p.to); {
	case p.to >= 0:
		from, to := p.board.Labels[origin], p.board.Labels[destination]
		p.heading = [3]string{"One packet, from " + from + " to " + to, from + " → " + to, "One packet"}
	case p.from >= 0:
		name := "Vertex " + p.board.Labels[p.from]
		p.heading = [3]string{fmt.Sprintf(words.one[0], name), fmt.Sprintf(words.one[1], name), fmt.Sprintf(words.one[1], "One vertex")}
	case len(p.panes) > 1:
		p.heading = [3]string{"A race: e" + words.job[0][1:], "A race: e" + words.job[1][1:], "A race"}
	}
	if p.tiles && task == schedule.Transpose {
		p.heading[0] = strings.Replace(p.heading[0], "packet", "tile", 1)
	}
	if !p.graph {
		p.owned = strings.Replace(p.owned, "each vertex", "each of "+limit.Commas(p.g.N)+" vertices", 1)
	}
	for _, pane := range p.panes {
		pane.counts = lines{write: func(steps int) string {
			return limit.Commas(pane.tally.delivered(steps)) + " of " + limit.Commas(p.packets()) + p.counted
		}}
		pane.steps = lines{write: func(step int) string {
			return fmt.Sprintf("step %s of %s", limit.Commas(step), limit.Commas(pane.index.Time))
		}}
		pane.underWay = lines{write: func(half int) string {
			away := pane.tally.departed((half+1)/2) - pane.tally.delivered(half/2)
			if away <= 0 || task != schedule.Transpose {
				return ""
			}
			return "+ " + limit.Commas(away) + " on their way"
		}}
	}
}

// wordedFor is what the texts of the status depend on.
type wordedFor struct {
	from, to     int32
	graph, tiles bool
}

// completed returns the number of whole steps behind a pane.
func (n *pane) completed() int {
	if n.ended || n.step > n.index.Time {
		return min(n.step, n.index.Time)
	}
	return max(0, n.step-1)
}

// finished reports whether a pane has delivered everything.
func (p *Picture) finished(pane *pane) bool {
	return pane.completed() == pane.index.Time && pane.tally.delivered(pane.index.Time) == p.packets()
}

// status writes what the job is above the picture, and how far it has got below each pane.
func (p *Picture) status() {
	if p.band == 0 {
		return
	}
	l, th, width := &p.frame.Sheet, p.theme, p.view.Width
	last := p.panes[len(p.panes)-1]
	words := &wording[last.index.Task]
	heading, colour := p.heading, th.ink
	switch {
	case last.clash.arc >= 0:
		heading, colour = [3]string{"Collision: packets need the same arc in the same step", "Collision: packets need the same arc", "Collision"}, th.alarm
	case p.tiles && len(p.panes) == 1 && p.finished(last):
		heading = [3]string{words.done[0], words.done[1]}
	case p.from < 0 && len(p.panes) == 1 && p.view.Scene.Mode == "present": // a slide has its own words
		heading = [3]string{}
	}
	l.rect(box{high: Point{width, p.band}}, th.paper)
	text := fitted(Point{width / 2, 0.55 * p.band}, 0.41*p.band, width-12, colour, heading[:]...)
	l.write(text)
	p.legend((width + prose(text.Text)*text.Size) / 2)
	for _, pane := range p.panes {
		p.count(pane)
	}
}

// count draws a pane's deliveries as a number and a bar.
func (p *Picture) count(pane *pane) {
	l, th, area, size := &p.frame.Sheet, p.theme, pane.area, 0.43*p.band
	strip := box{Point{area.low.X, area.high.Y - p.band}, area.high}
	l.rect(strip, th.paper)
	length := min(strip.size().X-28*float32(len(p.panes)*len(p.panes))*min(1, strip.size().X/600), 30*size)
	p.figures(pane, strip.at(Point{0.5, 0.34}).Sub(Point{X: length / 2}), length, size)
	left, share := strip.at(Point{0.5, 0.74}).Sub(Point{X: length / 2}), float32(pane.tally.delivered(pane.completed()))/float32(p.packets())
	l.rule(left, left.Add(Point{X: length}), 0.19*p.band, th.track)
	if away := float32(pane.tally.departed(pane.step)) / float32(p.packets()); away > share && pane.index.Task == schedule.Transpose {
		from, to := left.Add(Point{X: length * share}), left.Add(Point{X: length * away})
		l.rule(from, to, 0.19*p.band, blend(th.track, th.muted, 0.3))
		for x, half := from.X+4, 0.06*p.band; x+half < to.X; x += 9 { // chevrons, for the packets on their way
			l.patch(th.paper, Point{x, from.Y - half}, Point{x + half, from.Y}, Point{x, from.Y + half})
		}
	}
	if share > 0 {
		l.rule(left, left.Add(Point{X: length * share}), 0.19*p.band, th.ink)
	}
	if pane.title == "" {
		p.key(pane, strip, length)
		return
	}
	title := box{area.low, Point{area.high.X, area.low.Y + 0.7*p.band}}
	l.rect(title, th.paper)
	steps := pane.length
	if !p.finished(pane) {
		l.write(fitted(title.centre(), 0.41*p.band, title.size().X-6, th.ink, pane.title, pane.briefTitle, steps))
	} else if text := fitted(title.centre(), 0.41*p.band, title.size().X-0.64*p.band-10, th.paper, pane.verdict, pane.title, pane.briefTitle, steps); text.Text != "" {
		l.Marks = append(l.Marks, Mark{At: text.At, Radius: 0.32 * p.band, Stretch: prose(text.Text) * text.Size / 2, Fill: th.ink})
		l.write(text)
	}
}

// figures writes along a bar of some length the deliveries, and then as far as there is room the step and the packets under way.
func (p *Picture) figures(pane *pane, left Point, length, size float32) {
	l, last, done := &p.frame.Sheet, pane.index.Time, pane.completed()
	now := min(pane.step, last)
	text, step, away := pane.counts.at(done, last), pane.steps.at(now, last), pane.underWay.at(now+done, 2*last)
	count := fitted(left, min(size, length/(prose(text)+0.8*prose(step)+1)), length, p.theme.ink, text, strings.TrimSuffix(text, p.counted))
	used, small := prose(count.Text)*count.Size, max(leastFont, 0.8*count.Size)
	count.At.X += used / 2
	l.write(count)
	aside := func(from float32, words string) {
		l.write(Text{left.Add(Point{from + prose(words)*small/2, 0.3 * (count.Size - small)}), words, small, p.theme.muted})
	}
	right := length - prose(step)*small
	if right >= used+0.5*small {
		aside(right, step)
	}
	if used += 0.6 * count.Size; used+(prose(away)+0.5)*small < right {
		aside(used, away)
	}
}

// key says on each side of the bar, if there is room, what the ring of a vertex means, and what a pile does.
func (p *Picture) key(pane *pane, strip box, bar float32) {
	ring, pile := "received here", "waiting here"
	if pane.index.Task == schedule.Sum {
		ring, pile = "in its total", "added up here"
	}
	l, th, size := &p.frame.Sheet, p.theme, max(leastFont, 0.31*p.band)
	if !p.graph || (strip.size().X-bar)/2 < 10.5*size {
		return
	}
	write := func(at Point, text string) {
		l.Texts = append(l.Texts, Text{at.Add(Point{X: (1.3 + 0.43*ems(text)) * size}), text, size, th.muted})
	}
	if at := strip.centre().Sub(Point{X: bar/2 + 9.8*size}); p.gauge > 0 && p.from < 0 {
		const ticks = 8
		for k := range ticks {
			way := Point(layout.Polar(size, (float64(k)+0.5)/ticks))
			l.rule(at.Add(way.Scale(0.48)), at.Add(way.Scale(0.78)), 0.38*size, [...]color.NRGBA{th.ink, th.track}[min(1, k/3)])
		}
		write(at, ring)
	}
	if at := strip.centre().Add(Point{X: bar/2 + 2.2*size}); p.radius >= 4 && slices.ContainsFunc(pane.queues, func(q queue) bool { return q.count > 0 }) {
		l.pile(at, 0.85*size, 3, th)
		write(at.Add(Point{X: 0.2 * size}), pile)
	}
}

// legend names the colours and their shapes at the right end of the heading, if there is room beyond some point.
func (p *Picture) legend(from float32) {
	const lead = "kinds of arc:"
	l, size := &p.frame.Sheet, max(leastFont, 0.31*p.band)
	each := 3.2 * size
	at := Point{p.view.Width - float32(p.g.D)*each, 0.55 * p.band}
	if !p.graph || p.poses[0].Apart || p.g.D > 9 || at.X-7.5*size < from {
		return
	}
	l.Texts = append(l.Texts, Text{at.Sub(Point{X: 3.9 * size}), lead, size, p.theme.muted})
	for f, factor := range p.factors {
		if p.hidden[f] {
			continue
		}
		l.Marks = append(l.Marks, Mark{At: at, Radius: 0.36 * size, Shape: factor.Shape, Fill: factor.Colour})
		l.Texts = append(l.Texts, Text{at.Add(Point{X: 1.3 * size}), p.letters[f], 1.1 * size, factor.Colour})
		at.X += each
	}
}
