package tiles

import (
	"cmp"
	"slices"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/art"
	"spanfact/engine/internal/view/stage/memo"
	"spanfact/engine/internal/view/stage/traffic"
)

// hops are the tiles that move in a step, or an even sample of them. The gap between the sheets stands for the
// network, and a tile crosses a part of it with each letter of its word.
type hops struct {
	listed memo.Value[hopsKey]
	list   []hop
}

type hopsKey struct {
	setting *Setting
	step    int
}

type hop struct {
	row, column   int
	done, letters int
	factor        uint16
}

func (h *hops) paint(c *canvas) {
	s := c.traffic
	if c.BesideGraph || s.Ended || s.Task == schedule.Broadcast || c.Collision.Found {
		return
	}
	h.listed.Derive(hopsKey{c.Setting, s.Step}, func() { h.find(c) })
	for _, tile := range h.list {
		tile.paint(c)
	}
}

func (h *hops) find(c *canvas) {
	s, sample, n := c.traffic, c.traffic.Sample(), c.Vertices
	wanted := cmp.Or(hopsPerTileInRow*c.MaxTiles, maxLandings)
	if !c.ToSend.Empty() { // as many as cross the gap without piling up
		wanted = 1 + int(c.Received.Width()/(sheetPerHop*c.Style.TextScale))
	}
	step, every, seen := int32(s.Step), 1+s.Busy*len(sample.Cells)/(n*n)/wanted, 0
	h.list = h.list[:0]
	for k, packet := range sample.Cells {
		if !underWay(packet, step) || packet.Arrives > step && c.ToSend.Empty() { // without a gap, only landings show
			continue
		}
		done, moving := slices.BinarySearch(s.StepsOf(int(packet.Word)), step)
		if !moving {
			continue
		}
		seen++
		row, column, word := k/sample.Side, k%sample.Side, s.Words.Word(int(packet.Word))
		if seen%every != 0 || len(h.list) >= 2*wanted || c.Style.Hidden[word[done]] {
			continue
		}
		if c.Focus.Shows(s.Task, sample.Vertex(row), sample.Vertex(column)) {
			h.list = append(h.list, hop{row, column, done, len(word), word[done]})
		}
	}
}

func underWay(p traffic.Packet, step int32) bool { return p.Leaves <= step && step <= p.Arrives }

// progress returns how far the tile has got with its letter. The tiles set out one after another, in an order that
// looks random.
func (h hop) progress(elapsed float32) float32 {
	const prime = 101
	place := (h.row*h.row*37 + h.column*h.column*61 + h.row*h.column) % prime
	return (elapsed - latestHopStart*float32(place)/prime) / (1 - latestHopStart)
}

func (h hop) paint(c *canvas) {
	side := c.traffic.Sample().Side
	piece := frame.UnitBox.Cell(h.column, h.row, side, side)
	place, x := c.Received.Part(piece), h.progress(c.Clock.Elapsed)
	tile, gap := place.Width(), c.Received.Low.X-c.ToSend.High.X
	switch {
	case x > 1-landingTime && h.done+1 == h.letters: // it grows into its place
		art.Tile(c.pen, piece, frame.Around(place.Centre(), tile*min(1, (x-(1-landingTime))/landingTime)))
	case x > 0 && x < 1 && !c.ToSend.Empty() && gap > minGapInTiles*tile:
		size := min(max(tile, minHopSide*c.Style.TextScale), gap/gapPerHopSide)
		way := (float32(h.done) + x) / (float32(h.letters) - landingTime)
		across := frame.Lerp(c.ToSend.High.X+size, c.Received.Low.X-size, way)
		box, since := frame.Around(frame.Pt(across, place.Centre().Y), size), c.pen.Counts()
		c.pen.Rect(box.Grown(max(hairline, size/sidePerHopBorder)), c.Style.Factors[h.factor].Colour)
		art.Tile(c.pen, piece, box)
		c.pen.Moved(h.row*side+h.column, box.Centre(), since)
	}
}
