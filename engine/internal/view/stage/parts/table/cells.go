package table

import (
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

// A lettering says how the words of a table are written. The zero value writes none.
type lettering struct {
	size    float32
	longest int         // the letters of the longest word
	slot    frame.Point // the room of one letter
	advance frame.Point // from one letter to the next: across, or down where the cells are tall and narrow
}

// letteringFor returns the largest lettering in which every word of a run fits its cell.
func (p *Part) letteringFor(run *traffic.Run) lettering {
	if run.Direct() || !p.cellsApart() {
		return lettering{}
	}
	room := p.filled(p.span(&table{}, 0, 0, 1)).Size()
	slot := frame.Pt(frame.WidestLabel(p.Style.Letters)+letterPadding, letterHeight)
	longest := run.Words.Longest()
	letters, largest := float32(longest), p.Style.PointedFont(maxWordFont)
	across := min(largest, room.X/(letters*slot.X+wordPadding), room.Y/slot.Y)
	down := min(largest, room.X/slot.X, room.Y/(letters*slot.Y+wordPadding))
	legible := p.Style.LeastFont()
	switch {
	case across >= p.font || across >= legible && across >= down:
		return lettering{across, longest, slot.Scale(across), frame.Pt(slot.X*across, 0)}
	case down >= legible:
		return lettering{down, longest, slot.Scale(down), frame.Pt(0, slot.Y*down)}
	}
	return lettering{}
}

// drawRow paints where a factor works. A bar is as high as the share of its arcs and steps that are busy, and bars
// that are alike are drawn as one.
func (p *Part) drawRow(pen *frame.Pen, t *table, row int) {
	f, time, stride := p.factors[row], t.run.Time, p.stepsToABar(t.Census)
	colour := p.Style.Factors[f].Colour
	if t.lettering.size > 0 {
		colour = frame.Blend(p.Style.Paper, colour, cellTint)
	} else if t.followed >= 0 {
		colour = frame.Blend(p.Style.Paper, colour, faintTint)
	}
	idle := frame.Blend(p.Style.Backdrop, p.Style.Track, idleShade)
	levels := max(minLevels, float32(int(p.rowHeight)))
	heightFrom := func(start int) float32 {
		share, _ := t.between(f, start, min(start+stride, time))
		if share == 0 || share == 1 {
			return share
		}
		return frame.Clamp(float32(int(share*levels+0.5)), 1, levels-1) / levels // neither looks empty nor full
	}
	if !p.cellsApart() {
		pen.Rect(p.filled(p.span(t, row, 0, time)), idle)
	}
	for from, to := 0, 0; from < time; from = to {
		height := heightFrom(from)
		to = from + stride
		for to < time && !p.cellsApart() && heightFrom(to) == height {
			to += stride
		}
		bar := p.filled(p.span(t, row, from, min(to, time)))
		if p.cellsApart() && height < 1 {
			pen.Rect(bar, idle)
		}
		if height > 0 {
			bar.Low.Y = frame.Lerp(bar.High.Y, bar.Low.Y, height)
			pen.Rect(bar, colour)
		}
	}
}

// A clash is a cell in which packets collide, with the most that need one arc.
type clash struct {
	cell  frame.Box
	count frame.Text // empty if there is no room for it
	badge bool       // the cell is too thin for the count, so that is on a badge, under which the playhead passes
}

// clashesIn lists the clashes of a row.
func (p *Part) clashesIn(t *table, row int) (clashes []clash) {
	stride, free := p.stepsToABar(t.Census), p.Box.Low.X
	for from := 0; from < t.run.Time; from += stride {
		to := min(from+stride, t.run.Time)
		_, riders := t.between(p.factors[row], from, to)
		if riders < 2 {
			continue
		}
		c := clash{cell: p.widened(p.filled(p.span(t, row, from, to)))}
		count, room, at := "×"+limit.Commas(int(riders)), c.cell.Size(), c.cell.Centre()
		if room.Y >= frame.MinFont {
			size := min(p.Style.PointedFont(maxWordFont), room.Y/letterHeight)
			c.count = frame.Fit(at, size, countShare*room.X, p.Style.Paper, count)
		}
		half := (frame.LabelWidth(count)/2 + wordPadding) * p.font
		at.X = frame.Clamp(at.X, p.left+half, p.right-half)
		if c.count.Text == "" && t.lettering.size == 0 && room.Y >= p.line() && at.X-half >= free {
			c.count, c.badge = frame.Text{At: at, Text: count, Size: p.font, Colour: p.Style.Alarm}, true
			free = at.X + half
		}
		clashes = append(clashes, c)
	}
	return clashes
}

// drawWords writes each word in the cells that send its letters.
func (p *Part) drawWords(pen *frame.Pen, t *table) {
	for step := 1; step <= t.run.Time; step++ {
		for _, letter := range t.run.Cells(step) {
			f := int(t.run.Words.Letters[letter])
			_, riders := t.between(f, step-1, step)
			if riders < 2 && p.rowOf[f] >= 0 {
				p.drawWord(pen, t, letter, p.span(t, p.rowOf[f], step-1, step).Centre())
			}
		}
	}
}

// drawWord writes the word that holds a letter, with that letter on a block of its factor's colour.
func (p *Part) drawWord(pen *frame.Pen, t *table, sent int32, centre frame.Point) {
	i, l := t.run.Words.Holding(sent), t.lettering
	word := t.run.Words.Word(i)
	centred := len(word)
	if l.advance.Y > 0 { // words that go down all start at one height, so the letters of a layer stand in a line
		centred = l.longest
	}
	at := centre.Sub(l.advance.Scale(float32(centred-1) / 2))
	followed := t.followed >= 0 && p.sends(t, t.followed, sent)
	for k, f := range word {
		ink := p.Style.Muted
		if t.run.Words.Start[i]+int32(k) == sent {
			block := p.Style.Factors[f].Colour
			ink = p.Style.Paper
			if t.followed >= 0 && !followed {
				block, ink = frame.Blend(p.Style.Paper, block, faintTint), p.Style.Ink
			}
			pen.Rect(frame.Centred(at, l.slot.Scale(0.5)), block)
		}
		pen.Text(at, p.Style.Letters[f], l.size, ink)
		at = at.Add(l.advance)
	}
}

// sends reports whether the cell of a letter moves the packet of word i. In a broadcast or a sum, that may be the cell
// of another word.
func (p *Part) sends(t *table, i int, letter int32) bool {
	for k, step := range t.run.StepsOf(i) {
		if step == t.run.Steps[letter] && t.run.Words.Word(i)[k] == t.run.Words.Letters[letter] {
			return true
		}
	}
	return false
}

// eachCellOf visits the cells that move the packet of word i, made wide enough to be seen. Where those of one factor
// run into each other they are joined, so even a word of thousands of letters has few.
func (p *Part) eachCellOf(t *table, i int, visit func(f int, cell frame.Box)) {
	word, steps := t.run.Words.Word(i), t.run.StepsOf(i)
	near := int32(minMarkWidth * p.Style.TextScale / p.stepWidth)
	for first, last := 0, 0; first < len(word); first = last + 1 {
		last = first
		for last+1 < len(word) && word[last+1] == word[first] && steps[last+1]-steps[last] <= near {
			last++
		}
		f := int(word[first])
		if p.rowOf[f] >= 0 {
			visit(f, p.widened(p.filled(p.span(t, p.rowOf[f], int(steps[first])-1, int(steps[last])))))
		}
	}
}
