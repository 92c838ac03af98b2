// Package art draws packets as things: as tiles of one painting, and as piles of cards.
// The graph and the sheets both show tiles, and this is how they agree on which tile is which.
package art

import (
	"image/color"
	"math"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

const (
	ovalCorners = 28
	maxCorners  = 40 // of a shape, also once it has been cut to a tile
	minDetail   = 5  // pixels, below which a tile is all one colour

	// fullPile is the most cards that a pile shows.
	fullPile     = 3
	cardsPerSide = 6 // each card stands out from the next by its side over this
	cardEdge     = 1
	cardHalo     = 2
)

// PieceOf returns the part of the painting that a packet carries.
func PieceOf(r *traffic.Run, origin, destination int32) frame.Box {
	if r.Task != schedule.Broadcast {
		return frame.UnitBox.Cell(int(destination), int(origin), r.Graph.N, r.Graph.N)
	}
	sample := r.Sample()
	columns, rows := BroadcastGrid(sample)
	k := digraph.CeilDiv(sample.Line(origin)*columns*rows, sample.Side)
	return frame.UnitBox.Cell(k%columns, k/columns, columns, rows)
}

// BroadcastGrid returns the grid in which a broadcast cuts the painting, with a cell or two for each origin.
func BroadcastGrid(sample *traffic.Sample) (columns, rows int) {
	rows = int(math.Sqrt(float64(sample.Side)))
	return digraph.CeilDiv(sample.Side, rows), rows
}

// Tile paints a piece of the painting into a box.
func Tile(pen *frame.Pen, piece, into frame.Box) {
	if into.Width() < minDetail {
		pen.Rect(into, colourAt(piece.Centre()))
		return
	}
	size := piece.Size()
	for i := range boat {
		s := &boat[i]
		if !s.bounds.Meets(piece) {
			continue
		}
		var one, other [maxCorners]frame.Point
		corners := one[:0]
		for _, p := range s.corners {
			corners = append(corners, frame.Pt((p.X-piece.Low.X)/size.X, (p.Y-piece.Low.Y)/size.Y))
		}
		for range 2 { // each cut also turns the polygon a quarter, so four of them bring it back
			corners = cutAndTurn(one[:0], cutAndTurn(other[:0], corners))
		}
		for k, p := range corners {
			corners[k] = into.At(p)
		}
		if len(corners) > 2 {
			pen.Polygon(s.colour, corners...)
		}
	}
}

// cutAndTurn appends the part of a convex polygon that has X ≥ 0, turned a quarter about the unit square's middle.
func cutAndTurn(kept, corners []frame.Point) []frame.Point {
	for i, p := range corners {
		q := corners[(i+1)%len(corners)]
		if p.X >= 0 {
			kept = append(kept, frame.Pt(1-p.Y, p.X))
		}
		if p.X*q.X < 0 {
			kept = append(kept, frame.Pt(1-frame.Lerp(p.Y, q.Y, p.X/(p.X-q.X)), 0))
		}
	}
	return kept
}

// Turning paints the whole painting part of the way through turning over its diagonal.
func Turning(pen *frame.Pen, into frame.Box, turn float32) {
	for _, s := range boat {
		var room [maxCorners]frame.Point
		corners := room[:0]
		for _, p := range s.corners {
			inside := frame.Pt(frame.Clamp(p.X, 0, 1), frame.Clamp(p.Y, 0, 1))
			corners = append(corners, into.At(Turned(inside, turn)))
		}
		pen.Polygon(s.colour, corners...)
	}
}

// Turned returns a point of the unit square as it turns over the diagonal. turn is 1 at first, and −1 at last.
func Turned(p frame.Point, turn float32) frame.Point {
	along, off := (p.X+p.Y)/2, (p.X-p.Y)/2*turn
	return frame.Pt(along+off, along-off)
}

// Pile draws a few cards, one behind another.
func Pile(pen *frame.Pen, at frame.Point, side float32, count int, theme *style.Theme) {
	for k := min(count, fullPile) - 1; k >= 0; k-- {
		card := frame.Around(at.Add(frame.Pt(1, -1).Scale(float32(k)*side/cardsPerSide)), side)
		pen.Rect(card.Grown(cardHalo), theme.Paper)
		pen.Rect(card.Grown(cardEdge), theme.Muted)
		pen.Rect(card, theme.Track)
	}
}

type shape struct {
	corners []frame.Point // clockwise
	bounds  frame.Box
	colour  color.NRGBA
}

func colourAt(p frame.Point) color.NRGBA {
	for i := len(boat) - 1; i > 0; i-- {
		if boat[i].bounds.Has(p) && boat[i].covers(p) {
			return boat[i].colour
		}
	}
	return boat[0].colour
}

func (s *shape) covers(p frame.Point) bool {
	for i, from := range s.corners {
		inwards, to := s.corners[(i+1)%len(s.corners)].Sub(from).Right(), p.Sub(from)
		if inwards.X*to.X+inwards.Y*to.Y < 0 {
			return false
		}
	}
	return true
}
