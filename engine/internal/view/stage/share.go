package stage

import (
	"spanfact/engine/internal/view/frame"
)

// The sheet that stands beside the graph is a gauge, so it stays much smaller than the graph.
const (
	minColumnShare  = 0.21 // of the pane's width
	maxColumnShare  = 0.3
	columnPerHeight = 0.62 // the column is at most this many times as wide as the pane is high
	minColumn       = 130  // in pixels, on a laptop
	stripShare      = 0.2  // of the pane's height, where the sheet stands below the graph
	maxStrip        = 130  // in pixels, on a laptop
	stripCount      = 170  // the width of the count beside it, likewise
	graphMargins    = 1.12 // a graph wants a box this many times wider than its drawing
)

// Where the job is the subject, its two sheets are almost as large as the graph.
const (
	jobSheetShare  = 0.27 // of the width, for each of two sheets with the graph between them
	jobStripShare  = 0.33 // of the height, where they stand below the graph
	minJobShape    = 1.55 // a box that is wider than this, for a height of 1, has room for all three in a row
	loneSheetShare = 0.45 // of the width, for each of two sheets with no graph between them
)

// A sharing gives a box to each thing in a pane. A box is empty if the thing is not shown.
type sharing struct {
	graph, toSend, received, count frame.Box
	countInTwoLines                bool
}

// A sharer shares out a pane.
type sharer struct {
	box        frame.Box
	graphShape float32 // the width of the graph's drawing over its height
	band       float32 // the height of a count in one line; 0 if the stage has no text
	twoLines   float32 // and in two
	textScale  float32
	// sheetIn returns the square that a sheet fills of a box, which must hold its title too.
	sheetIn func(frame.Box) frame.Box
}

func across(from, to float32) frame.Box {
	return frame.Box{Low: frame.Pt(from, 0), High: frame.Pt(to, 1)}
}

func down(from, to float32) frame.Box {
	return frame.Box{Low: frame.Pt(0, from), High: frame.Pt(1, to)}
}

// cutBottom divides a box into a strip of some height at its bottom, and the rest.
func cutBottom(box frame.Box, height float32) (rest, strip frame.Box) {
	rest, strip = box, box
	rest.High.Y -= height
	strip.Low.Y = rest.High.Y
	return rest, strip
}

// alone leaves all but the count to one picture.
func (s sharer) alone() (out sharing) {
	out.graph, out.count = cutBottom(s.box, s.band)
	return out
}

// sheets shows the sheets with no graph. A race leaves out what there is to send.
func (s sharer) sheets(race bool) sharing {
	out := s.alone()
	body := out.graph
	if race {
		out.received = s.sheetIn(body)
		return out
	}
	out.toSend = s.sheetIn(body.Part(across(0, loneSheetShare)))
	out.received = s.sheetIn(body.Part(across(1-loneSheetShare, 1)))
	above, below := s.sheetIn(body.Part(down(0, 0.5))), s.sheetIn(body.Part(down(0.5, 1)))
	if below.Width() > out.received.Width() {
		out.toSend, out.received = above, below
	}
	return out
}

// job puts the graph between the two sheets, or above them.
func (s sharer) job() sharing {
	out := s.alone()
	body := out.graph
	if body.Width() > minJobShape*body.Size().Y {
		out.graph = body.Part(across(jobSheetShare, 1-jobSheetShare))
		out.toSend = s.sheetIn(body.Part(across(0, jobSheetShare)))
		out.received = s.sheetIn(body.Part(across(1-jobSheetShare, 1)))
		return out
	}
	strip := body.Part(down(1-jobStripShare, 1))
	out.graph = body.Part(down(0, 1-jobStripShare))
	out.toSend, out.received = s.sheetIn(strip.Part(across(0, 0.5))), s.sheetIn(strip.Part(across(0.5, 1)))
	return out
}

// graphAndGauge puts one sheet and the count beside the graph or below it, whichever leaves the graph larger.
func (s sharer) graphAndGauge() sharing {
	beside, below := s.gaugeBeside(), s.gaugeBelow()
	if s.graphHeight(below.graph) > s.graphHeight(beside.graph) {
		return below
	}
	return beside
}

// graphHeight returns how high the graph's drawing is in a box.
func (s sharer) graphHeight(box frame.Box) float32 {
	return min(box.Size().Y, box.Width()/s.graphShape)
}

func (s sharer) gaugeBeside() sharing {
	size := s.box.Size()
	spare := size.X - graphMargins*s.graphShape*size.Y
	width := frame.Clamp(spare, minColumnShare*size.X, maxColumnShare*size.X)
	width = max(min(width, columnPerHeight*size.Y), minColumn*s.textScale)

	out := sharing{graph: s.box, countInTwoLines: true}
	column := s.box
	column.Low.X = s.box.High.X - width
	out.graph.High.X = column.Low.X
	room, _ := cutBottom(column, s.twoLines)
	out.received = s.sheetIn(room)
	top := min(room.High.Y, out.received.High.Y+s.band*countDrop)
	out.count = frame.BoxAt(frame.Pt(column.Low.X, top), frame.Pt(width, s.twoLines))
	return out
}

// countDrop is the gap between a sheet and the count under it, in bands. The sheet's columns are named there.
const countDrop = 0.8

func (s sharer) gaugeBelow() sharing {
	height := frame.Clamp(stripShare*s.box.Size().Y, s.twoLines, maxStrip*s.textScale)
	graph, strip := cutBottom(s.box, height)
	countWidth := min(stripCount*s.textScale, strip.Width()-height)
	corner := frame.Pt(strip.Centre().X-(height+countWidth)/2, strip.Low.Y)
	return sharing{
		graph:           graph,
		received:        s.sheetIn(frame.BoxAt(corner, frame.Pt(height, height))),
		count:           frame.BoxAt(corner.Add(frame.Pt(height, 0)), frame.Pt(countWidth, height)),
		countInTwoLines: true,
	}
}
