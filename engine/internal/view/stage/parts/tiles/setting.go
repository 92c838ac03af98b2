package tiles

import (
	"math"

	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// A Setting is all that a view decides about the part. It is never changed once it is placed.
type Setting struct {
	// ToSend and Received are the sheets, as SheetIn returns them. The sheet to send may be missing.
	ToSend, Received frame.Box

	Style      *style.Style
	Focus      traffic.Focus
	Vertices   int
	StageWidth float32

	Lettered    bool // the stage is large enough for text
	Race        bool // another schedule's sheet stands beside this one
	BesideGraph bool // the packets travel on the graph, and not across the gap between the sheets

	MaxTiles   int // in a row of a sheet; 0 leaves that to its pixels
	PixelRatio float32
}

// titled reports whether a sheet of some side has a title above it and a note below.
func (s *Setting) titled(side float32) bool {
	return s.Lettered && !s.Race && side >= minTitledSide*s.Style.TextScale
}

// SheetIn returns the square of tiles in a box that must also hold its title and the names of the vertices.
func (s *Setting) SheetIn(box frame.Box) frame.Box {
	scale, room := s.Style.TextScale, box.Size()
	above, aside, below := bareMarginAbove*scale, bareMargin*scale, bareMargin*scale
	fit := func() float32 { return max(minSheetSide, min(room.X-2*aside, room.Y-above-below)) }
	if s.titled(min(room.X-2*aside, room.Y-(titleHeight+noteHeight)*scale)) {
		above, below = titleHeight*scale, noteHeight*scale
	} else if s.BesideGraph {
		above, aside, below = gaugeMargin, gaugeMargin, gaugeMargin
	}
	font := s.nameFont(fit())
	if font > 0 {
		aside, below = font*s.Style.Labels.Widest+rowNameMargin*scale, noteHeight*scale
	}
	side, n := wholePixels(fit()), float32(s.Vertices)
	tile := wholePixels(side / n)
	if tile >= minEvenTile && tile*n > minEvenShare*side { // tiles of whole pixels keep the grid even
		side = tile * n
	}
	size := frame.Pt(side, side)
	corner := box.Centre().Add(frame.Pt(0, (above-below)/2)).Sub(size.Scale(0.5))
	return frame.BoxAt(frame.Pt(wholePixels(corner.X), wholePixels(corner.Y)), size)
}

func wholePixels(x float32) float32 { return float32(math.Trunc(float64(x))) }

// nameFont returns the size at which the rows and columns of a sheet can be named, or 0.
func (s *Setting) nameFont(side float32) float32 {
	size := min(maxNameFont*s.Style.TextScale, side/float32(s.Vertices)/max(nameHeight, s.Style.Labels.Widest+nameGap))
	if size < frame.MinFont || !s.Lettered || !s.Style.Labels.Any() {
		return 0
	}
	return size
}

// A direction says whether a vertex has a row of a sheet, or a column.
type direction bool

const (
	byRows    direction = true
	byColumns direction = false
)

// strip returns the row or the column of a vertex, wide enough to be seen.
func (s *Setting) strip(sheet frame.Box, v int32, way direction) frame.Box {
	n := s.Vertices
	box := sheet.Cell(int(v), 0, n, 1)
	if way == byRows {
		box = sheet.Cell(0, int(v), 1, n)
	}
	return box.Grown(max(0, minStripWidth/2-sheet.Width()/float32(2*n)))
}
