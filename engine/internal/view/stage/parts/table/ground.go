package table

import (
	"image/color"
	"slices"
	"strconv"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
)

// DrawGround draws all that stays the same while the schedule plays.
func (p *Part) DrawGround(pen *frame.Pen) {
	for i := range p.tables {
		t := &p.tables[i]
		for row := range p.factors {
			p.drawRow(pen, t, row)
		}
		if t.lettering.size > 0 {
			p.drawWords(pen, t)
		} else if t.followed >= 0 {
			p.eachCellOf(t, t.followed, func(f int, cell frame.Box) { pen.Rect(cell, p.Style.Factors[f].Colour) })
		}
		for _, c := range t.clashes {
			pen.Rect(c.cell, p.Style.Alarm)
			if !c.badge {
				pen.Write(c.count)
			}
		}
		p.drawNames(pen, t)
		p.drawHeadings(pen, t)
		p.drawLayers(pen, t)
	}
	numbers := p.drawAxis(pen)
	if p.Bound > 0 {
		p.drawBound(pen, numbers)
	}
	if p.keyed {
		at := frame.Pt(p.Box.Centre().X, p.lineBelow(1+min(1, p.Bound)))
		pen.Write(frame.Fit(at, keyFont*p.font, p.Box.Width()-2*margin*p.font, p.Style.Muted, p.key()...))
	}
}

// lineBelow returns the middle of the k-th line of text under the tables. Line 0 is the axis.
func (p *Part) lineBelow(k int) float32 { return p.bottom + (float32(k)+0.5)*p.line() }

// drawNames gives each row its factor's shape and name, and its load. Where the rows are too low, only some have them.
func (p *Part) drawNames(pen *frame.Pen, t *table) {
	size := frame.Clamp(p.rowHeight/minRowPitch, frame.MinFont, p.font)
	every := roundUp(minRowPitch * frame.MinFont / max(p.rowHeight, minRowHeight))
	inset, free := min(size, p.tableHeight())/2, t.top
	for row, f := range p.factors {
		y := frame.Clamp(p.span(t, row, 0, 0).Centre().Y, t.top+inset, t.top+p.tableHeight()-inset)
		round := (row+1)%every == 0 || row == 0 && every > 2
		if !round || y < free {
			continue
		}
		free = y + size
		factor, name := p.Style.Factors[f], p.Style.Letters[f]
		at := frame.Pt(p.Box.Low.X+(margin+markRadius)*p.font, y)
		pen.Mark(frame.Mark{At: at, Radius: markRadius * size, Shape: factor.Shape, Fill: factor.Colour})
		at.X = p.Box.Low.X + (margin+markRoom)*p.font + frame.LabelWidth(name)/2*size
		pen.Text(at, name, size, p.Style.Ink)
		p.writeAmongLoads(pen, y, t.loads[f], size, p.Style.Ink)
	}
}

// writeAmongLoads writes in the column of loads, if there is one.
func (p *Part) writeAmongLoads(pen *frame.Pen, y float32, text string, size float32, colour color.NRGBA) {
	if p.loadsWidth > 0 {
		pen.Text(frame.Pt(p.right+p.loadsWidth-frame.ProseWidth(text)*size/2, y), text, size, colour)
	}
}

// inMargin returns where a word stands, left of the axis, that says what a line of numbers counts.
func (p *Part) inMargin(word string) float32 {
	return p.Box.Low.X + (margin+frame.ProseWidth(word))/2*p.font
}

// drawHeadings names the column of loads, and a runner.
func (p *Part) drawHeadings(pen *frame.Pen, t *table) {
	p.writeAmongLoads(pen, t.top-p.line()/2, t.loadsHeading(), p.font, p.Style.Muted)
	if t.name == "" {
		return
	}
	at := frame.Pt((p.left+p.right)/2, t.top-(float32(t.linesAbove())-titleLine)*p.line())
	length := ": " + steps(t.run.Time)
	pen.Write(frame.Fit(at, titleFont*p.font, p.right-p.left, p.Style.Ink, t.name+length, t.shortName+length))
}

// drawLayers puts a bracket over each layer, with its name in a gap.
func (p *Part) drawLayers(pen *frame.Pen, t *table) {
	if t.layerEnds == nil {
		return
	}
	y, width := t.top-p.line()/2, bracketWidth*p.Style.TextScale
	names, numbersOnly := p.layerNames(t, y)
	if numbersOnly {
		pen.Text(frame.Pt(p.inMargin("layer"), y), "layer", p.font, p.Style.Muted)
	}
	for k, name := range names {
		pen.Write(name)
		left, right := p.x(t.layerEnds[k]), p.x(t.layerEnds[k+1])
		middle, gap := (left+right)/2, (frame.ProseWidth(name.Text)/2+bracketGap)*name.Size
		for _, side := range [...]float32{-1, 1} {
			end := frame.Pt(middle+side*max(0, (right-left)/2-bracketInset*p.font), y)
			pen.Line(frame.Pt(middle+side*gap, y), end.Add(frame.Pt(side*width/2, 0)), width, p.Style.Muted)
			pen.Line(end, end.Add(frame.Pt(0, bracketDrop*p.font)), width, p.Style.Muted)
		}
	}
}

// layerNames words all the layers alike, as fully as all have room for.
func (p *Part) layerNames(t *table, y float32) (names []frame.Text, numbersOnly bool) {
	for brevity := 0; ; brevity++ {
		roomy := true
		for k, from := range t.layerEnds[:len(t.layerEnds)-1] {
			to, number := t.layerEnds[k+1], strconv.Itoa(k+1)
			wordings := [...]string{"layer " + number + ": " + steps(to-from), "layer " + number, number}
			at, room := frame.Pt((p.x(from)+p.x(to))/2, y), p.x(to)-p.x(from)-layerPadding*p.font
			names = append(names[:k], frame.Fit(at, p.font, room, p.Style.Ink, wordings[brevity]))
			roomy = roomy && names[k].Size == p.font
			numbersOnly = wordings[brevity] == number
		}
		if roomy || numbersOnly {
			return names, numbersOnly
		}
	}
}

// drawAxis numbers the last step of each table, the first step, and round ones between, as far as there is room.
// It returns the places of the numbers.
func (p *Part) drawAxis(pen *frame.Pen) (taken frame.Claims) {
	y := p.lineBelow(0)
	write := func(x float32, text string) bool {
		half := frame.Pt(frame.ProseWidth(text)*p.font/2, 1)
		at := frame.Pt(frame.Clamp(x, p.Box.Low.X+half.X+1, p.Box.High.X-half.X-1), y)
		half.X += tickPadding * p.font
		free := taken.Free(at, half)
		if free {
			taken.Add(at, half)
			pen.Text(at, text, p.font, p.Style.Muted)
		}
		return free
	}
	number := func(step int) {
		x := p.x(step) - p.stepWidth/2
		if write(x, limit.Commas(step)) && !p.cellsApart() {
			pen.Line(frame.Pt(x, p.bottom), frame.Pt(x, p.bottom+tickLength*p.font), 1, p.Style.Muted)
		}
	}
	write(p.inMargin("step"), "step")
	number(p.steps)
	every := roundUp((frame.ProseWidth(limit.Commas(p.steps)) + 2*tickPadding) * p.font / p.stepWidth)
	if every > 1 {
		every = roundUp(tickSpacing * p.font / p.stepWidth)
	}
	number(1)
	for step := every; step < p.steps; step += every {
		number(step)
	}
	return taken
}

// roundUp returns the least of 1, 2, 5, 10, 20, 50 and so on that is at least x.
func roundUp(x float32) int {
	for power := 1; ; power *= 10 {
		for _, round := range [...]int{power, 2 * power, 5 * power} {
			if float32(round) >= x {
				return round
			}
		}
	}
}

// drawBound draws a dashed line through each table, where the fastest schedule that there could be would end. Its label
// hangs under the axis, from a pointer, which the line reaches unless a number is in the way.
func (p *Part) drawBound(pen *frame.Pen, numbers frame.Claims) {
	x, width, dash := p.x(p.Bound), boundWidth*p.Style.TextScale, boundDash*p.Style.TextScale
	y, half := p.lineBelow(1), pointerSize*p.font
	for i, t := range p.tables {
		end := t.top + p.tableHeight()
		if i == len(p.tables)-1 && numbers.Free(frame.Pt(x, p.lineBelow(0)), frame.Point{}) {
			end = y
		}
		pen.Line(frame.Pt(x, t.top), frame.Pt(x, end), haloWidth*width, p.Style.Paper)
		for top := t.top; top < end; top += dash / boundDashShare {
			pen.Line(frame.Pt(x, top), frame.Pt(x, min(top+dash, end)), width, p.Style.Ink)
		}
	}
	pen.Polygon(p.Style.Ink, frame.Pt(x, y-half), frame.Pt(x+half, y+half), frame.Pt(x-half, y+half))

	// The label goes on the side that has more room.
	side, room := float32(-1), x-p.Box.Low.X
	if x < p.Box.Centre().X {
		side, room = 1, p.Box.High.X-x
	}
	label := frame.Fit(frame.Pt(x, y), p.font, room-(boundLabelGap+margin)*p.font, p.Style.Ink,
		"lower bound: "+steps(p.Bound), "bound: "+limit.Commas(p.Bound))
	label.At.X += side * (boundLabelGap*p.font + frame.ProseWidth(label.Text)*label.Size/2)
	pen.Write(label)
}

var wordKeys = [...][]string{
	schedule.Transpose: {
		"Each cell holds a word. Every origin sends the filled letter in that step.",
		"The filled letter is the one that is sent.",
	},
	schedule.Broadcast: {
		"A word sends only its last letter, because a copy has already come the rest of the way.",
		"A word sends only its last letter.",
	},
	schedule.Sum: {
		"A word sends only its first letter, because its number then joins a partial sum.",
		"A word sends only its first letter.",
	},
}

// key says how to read the tables, from the fullest way to the briefest.
func (p *Part) key() []string {
	t := &p.tables[len(p.tables)-1]
	switch {
	case t.collides:
		return []string{"× counts the packets that need the same arc in the same step.", "× counts packets on one arc."}
	case t.followed >= 0:
		origin, destination := p.Focus.Ends(t.run.Task)
		ends := p.Style.Labels.Of(origin) + " → " + p.Style.Labels.Of(destination)
		return []string{"The packet " + ends + " moves in the bold cells.", "Bold cells move the packet."}
	case t.run.Direct():
		return []string{
			"Origins have routes of their own, so a bar shows the share of a factor's arcs that are busy.",
			"A bar is the share of arcs that are busy.",
		}
	case t.lettering.advance.Y > 0:
		brief := wordKeys[t.run.Task][1]
		return []string{"Read each word downwards. " + brief, brief}
	case t.lettering.size > 0:
		return wordKeys[t.run.Task]
	case !slices.ContainsFunc(p.Censuses, func(c *Census) bool { return c.idles }):
		return []string{"Every row is full, so no factor is ever idle.", "No factor is ever idle."}
	}
	return []string{"A row is filled where its factor works, and grey where it is idle.", "Grey cells are idle."}
}

func steps(count int) string {
	if count == 1 {
		return "1 step"
	}
	return limit.Commas(count) + " steps"
}
