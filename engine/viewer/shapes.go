//go:build js && wasm

package viewer

import (
	"encoding/binary"
	"image/color"
	"math"
	"syscall/js"

	"spanfact/engine/picture"
	"spanfact/wasm/bridge"
)

// shapes are a frame for the page's 2D canvas. The ground and the sheet are empty if the caller has their versions.
//
//spanfact:message Shapes
type shapes struct {
	versions
	Paper   string   `json:"paper"`
	Pixels  js.Value `json:"pixels" ts:"ImageData | undefined"`
	Ground  packed   `json:"ground"`
	Sheet   packed   `json:"sheet"`
	Overlay packed   `json:"overlay"`
	Caption string   `json:"caption"` // of a film's frame
}

// A packed layer crosses to the page in one copy. It is a run of records, each made of words of four bytes:
// the kind, the colour, and the numbers that the kind lists. web/src/stage/brush.ts reads it.
//
//spanfact:message Packed
type packed struct {
	Words js.Value `json:"words" ts:"Uint8Array<ArrayBuffer> | undefined"`
	Texts []string `json:"texts"`
}

// The kinds of record. An outline of 0 means that the shape is filled.
const (
	curveRecord   = iota // width, from, control, to
	polygonRecord        // outline, the number of corners, the corners
	boxRecord            // top left, bottom right
	pillRecord           // outline, middle, radius, stretch
	specksRecord         // the number of squares, then the middle and the side of each
	cellsRecord          // top left, bottom right, columns, rows, then a byte for each cell, padded to a whole word
	textRecord           // size, middle; its text is the next of Texts
)

// A packer keeps its buffers from frame to frame.
type packer struct {
	words   []byte
	corners []picture.Point
	specks  map[color.NRGBA][]float32
	colours []color.NRGBA // of the specks, in the order in which they came
	image   js.Value
}

func (p *packer) frame(f *picture.Frame, had js.Value) shapes {
	have := bridge.Read(had, versions{-1, -1})
	s := shapes{
		versions: versions{f.Version, f.SheetVersion},
		Paper:    picture.Hex(f.Paper),
		Overlay:  p.layer(&f.Overlay),
	}
	if f.Pixels != nil {
		s.Pixels = p.pixels(f)
	}
	// The sheet is painted over the ground, so a new ground needs it again.
	// Pixels are new in every frame, and lie under both.
	newGround := f.Version != have.Version || f.Pixels != nil
	if newGround {
		s.Ground = p.layer(&f.Ground)
	}
	if newGround || f.SheetVersion != have.SheetVersion {
		s.Sheet = p.layer(&f.Sheet)
	}
	return s
}

func (p *packer) pixels(f *picture.Frame) js.Value {
	size := f.Pixels.Rect.Size()
	if p.image.IsUndefined() || p.image.Get("width").Int() != size.X || p.image.Get("height").Int() != size.Y {
		p.image = js.Global().Get("ImageData").New(size.X, size.Y)
	}
	js.CopyBytesToJS(p.image.Get("data"), f.Pixels.Pix)
	return p.image
}

func (p *packer) layer(l *picture.Layer) packed {
	p.words = p.words[:0]
	p.marks(l.Discs)
	for _, s := range l.Strokes {
		p.stroke(s)
	}
	for _, patch := range l.Patches {
		p.patch(patch)
	}
	p.marks(l.Marks)
	texts := make([]string, len(l.Texts))
	for i, t := range l.Texts {
		p.record(textRecord, t.Colour, t.Size, t.At.X, t.At.Y)
		texts[i] = t.Text
	}
	return packed{bridge.Array(p.words), texts}
}

func (p *packer) stroke(s picture.Stroke) {
	p.record(curveRecord, s.Colour, s.Width, s.From.X, s.From.Y, s.Control.X, s.Control.Y, s.To.X, s.To.Y)
	if s.Arrow > 0 {
		head := s.Arrowhead()
		p.polygon(head[:], s.Colour, 0)
	}
}

func (p *packer) patch(patch picture.Patch) {
	corners := patch.Corners
	if patch.Cells == nil && !isBox(corners) {
		p.polygon(corners, patch.Colour, 0)
		return
	}
	low, high := corners[0], corners[2]
	if patch.Cells == nil {
		p.record(boxRecord, patch.Colour, low.X, low.Y, high.X, high.Y)
		return
	}
	columns, rows := float32(patch.Cells.Columns), float32(patch.Cells.Rows)
	p.record(cellsRecord, patch.Colour, low.X, low.Y, high.X, high.Y, columns, rows)
	for _, on := range patch.Cells.On[:patch.Cells.Columns*patch.Cells.Rows] {
		if on {
			p.words = append(p.words, 1)
		} else {
			p.words = append(p.words, 0)
		}
	}
	for len(p.words)%4 != 0 {
		p.words = append(p.words, 0)
	}
}

// isBox reports whether a polygon is a rectangle with upright sides.
func isBox(corners []picture.Point) bool {
	const slack = 1e-4 // in square pixels
	for i, corner := range corners {
		side := corners[(i+1)%len(corners)].Sub(corner)
		if min(side.X*side.X, side.Y*side.Y) > slack {
			return false
		}
	}
	return len(corners) == 4
}

const (
	// A mark with a smaller radius is a speck, whose shape cannot be made out. There may be thousands,
	// and squares of one colour are painted many times faster than paths of changing colours.
	speckRadius = 2.5
	speckSide   = 1.77 // in radii, for the area of a disc
)

func (p *packer) marks(marks []picture.Mark) {
	for i := range marks {
		m := &marks[i]
		if m.Radius < speckRadius && m.EdgeWidth == 0 && m.Stretch == 0 {
			p.speck(m)
			continue
		}
		p.flushSpecks()
		if m.Fill.A > 0 {
			p.markPart(m, m.Fill, 0)
		}
		if m.EdgeWidth > 0 {
			p.markPart(m, m.Edge, m.EdgeWidth)
		}
	}
	p.flushSpecks()
}

func (p *packer) speck(m *picture.Mark) {
	if p.specks == nil {
		p.specks = map[color.NRGBA][]float32{}
	}
	alike := p.specks[m.Fill]
	if len(alike) == 0 {
		p.colours = append(p.colours, m.Fill)
	}
	p.specks[m.Fill] = append(alike, m.At.X, m.At.Y, speckSide*m.Radius)
}

func (p *packer) flushSpecks() {
	for _, colour := range p.colours {
		alike := p.specks[colour]
		p.record(specksRecord, colour, float32(len(alike)/3))
		p.numbers(alike...)
		delete(p.specks, colour)
	}
	p.colours = p.colours[:0]
}

func (p *packer) markPart(m *picture.Mark, colour color.NRGBA, outline float32) {
	if m.Shape == picture.Round {
		p.record(pillRecord, colour, outline, m.At.X, m.At.Y, m.Radius, m.Stretch)
		return
	}
	p.corners = p.corners[:0]
	for _, corner := range m.Shape.Corners() {
		p.corners = append(p.corners, m.At.Add(corner.Scale(m.Radius)))
	}
	p.polygon(p.corners, colour, outline)
}

func (p *packer) polygon(corners []picture.Point, colour color.NRGBA, outline float32) {
	p.record(polygonRecord, colour, outline, float32(len(corners)))
	for _, corner := range corners {
		p.numbers(corner.X, corner.Y)
	}
}

func (p *packer) record(kind float32, colour color.NRGBA, numbers ...float32) {
	p.numbers(kind)
	p.words = append(p.words, colour.R, colour.G, colour.B, colour.A)
	p.numbers(numbers...)
}

func (p *packer) numbers(numbers ...float32) {
	for _, x := range numbers {
		p.words = binary.LittleEndian.AppendUint32(p.words, math.Float32bits(x))
	}
}
