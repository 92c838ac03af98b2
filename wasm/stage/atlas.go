//go:build js && wasm

package main

import (
	"image"
	"math"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"spanfact/wasm/bridge"
)

const (
	atlasSide = 2048
	// The browser sets a text in pieces of at most this size, so a text may be larger than the atlas.
	pieceWidth, pieceHeight = 1024, 256
	// baseline is how far below the middle of a text its baseline lies, in ems.
	baseline = 0.36
)

// An atlas keeps pictures of text in one texture, in white. The browser sets the
// text, so a name in any script looks right and no font engine is downloaded.
type atlas struct {
	image   *ebiten.Image
	pen     js.Value // a 2D context of the page, which has the fonts
	extents map[lettering]image.Rectangle
	places  map[piece]image.Rectangle
	cursor  image.Point
	bottom  int // of the present row
}

// A lettering is a text at a size in device pixels.
type lettering struct {
	text string
	size int
}

// A piece is the part of a lettering that lies in a box. The text's middle is at 0,0.
type piece struct {
	lettering
	box image.Rectangle
}

func (a *atlas) texture() *ebiten.Image {
	if a.image == nil {
		bounds := image.Rect(0, 0, atlasSide, atlasSide)
		a.image = ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
		a.extents = map[lettering]image.Rectangle{}
		a.places = map[piece]image.Rectangle{}
		a.pen = js.Global().Call("makePen", pieceWidth, pieceHeight)
	}
	return a.image
}

// takeUp gives the pen the font of a lettering, and returns how far down its baseline is.
func (a *atlas) takeUp(l lettering) int {
	a.pen.Set("font", js.Global().Call("stageFont", l.size))
	return int(math.Round(baseline * float64(l.size)))
}

// extent returns a box that holds all the ink of a lettering.
func (a *atlas) extent(l lettering) image.Rectangle {
	if box, ok := a.extents[l]; ok {
		return box
	}
	const margin = 2 // for the smoothed edges
	down := a.takeUp(l)
	metrics := a.pen.Call("measureText", l.text)
	overhang := l.size / 4 // of a letter past the width that it takes up
	half := metrics.Get("width").Int()/2 + overhang
	top := down - metrics.Get("actualBoundingBoxAscent").Int()
	bottom := down + metrics.Get("actualBoundingBoxDescent").Int()
	a.extents[l] = image.Rect(-half, top, half, bottom).Inset(-margin)
	return a.extents[l]
}

// find returns where a piece is in the texture. Before it reuses a full texture it calls flush.
func (a *atlas) find(p piece, flush func()) image.Rectangle {
	if place, ok := a.places[p]; ok {
		return place
	}
	place := a.reserve(p.box.Size(), flush)
	a.pen.Call("clearRect", 0, 0, place.Dx(), place.Dy())
	down := a.takeUp(p.lettering)
	a.pen.Call("fillText", p.text, -p.box.Min.X, down-p.box.Min.Y)
	pixels := bridge.Bytes(a.pen.Call("getImageData", 0, 0, place.Dx(), place.Dy()).Get("data"))
	for i := range pixels {
		pixels[i] = pixels[i|3] // white, premultiplied by its alpha
	}
	a.image.SubImage(place).(*ebiten.Image).WritePixels(pixels)
	a.places[p] = place
	return place
}

// reserve returns the next free place of a size.
func (a *atlas) reserve(size image.Point, flush func()) image.Rectangle {
	if a.cursor.X+size.X > atlasSide {
		a.cursor = image.Pt(0, a.bottom)
	}
	if a.cursor.Y+size.Y > atlasSide {
		flush()
		clear(a.extents)
		clear(a.places)
		a.cursor, a.bottom = image.Point{}, 0
	}
	place := image.Rectangle{Max: size}.Add(a.cursor)
	a.cursor.X = place.Max.X
	a.bottom = max(a.bottom, place.Max.Y)
	return place
}
