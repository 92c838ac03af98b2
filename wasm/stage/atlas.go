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
	// atlasSide is the width and the height of the texture, in pixels.
	atlasSide = 2048
	// The browser draws a text in pieces of at most this size, so a text may be larger than the atlas.
	pieceWidth, pieceHeight = 1024, 256
	// baseline is how far below the middle of a text its baseline lies, in ems.
	baseline = 0.36
)

// An atlas keeps pictures of text in one texture, in white. The browser draws the
// text, so a name in any script looks right and no font engine is downloaded.
type atlas struct {
	image     *ebiten.Image
	canvas    js.Value // a 2D context of the page, which has the fonts
	extents   map[sizedText]image.Rectangle
	places    map[piece]image.Rectangle
	cursor    image.Point
	rowBottom int // the lower edge of the row that is being filled
}

// A sizedText is a text at a size in device pixels.
type sizedText struct {
	text string
	size int
}

// A piece is the part of a sizedText that lies in a box. The text's middle is at 0,0.
type piece struct {
	sizedText
	box image.Rectangle
}

func (a *atlas) texture() *ebiten.Image {
	if a.image == nil {
		bounds := image.Rect(0, 0, atlasSide, atlasSide)
		a.image = ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
		a.extents = map[sizedText]image.Rectangle{}
		a.places = map[piece]image.Rectangle{}
		a.canvas = js.Global().Call("makePen", pieceWidth, pieceHeight)
	}
	return a.image
}

// setFont gives the canvas the font of a text, and returns how far below the text's middle its baseline is.
func (a *atlas) setFont(l sizedText) int {
	a.canvas.Set("font", js.Global().Call("stageFont", l.size))
	return int(math.Round(baseline * float64(l.size)))
}

// extent returns a box that holds every pixel that a text covers.
func (a *atlas) extent(l sizedText) image.Rectangle {
	if box, ok := a.extents[l]; ok {
		return box
	}
	const margin = 2 // leaves room for the smoothed edges
	baselineY := a.setFont(l)
	metrics := a.canvas.Call("measureText", l.text)
	overhang := l.size / 4 // how far a letter may reach beyond its measured width
	half := metrics.Get("width").Int()/2 + overhang
	top := baselineY - metrics.Get("actualBoundingBoxAscent").Int()
	bottom := baselineY + metrics.Get("actualBoundingBoxDescent").Int()
	a.extents[l] = image.Rect(-half, top, half, bottom).Inset(-margin)
	return a.extents[l]
}

// find returns where a piece is in the texture, and draws it there if it is new.
// If the texture is full, it calls flush, so that pending text is drawn before the texture is reused.
func (a *atlas) find(p piece, flush func()) image.Rectangle {
	if place, ok := a.places[p]; ok {
		return place
	}
	place := a.reserve(p.box.Size(), flush)
	a.canvas.Call("clearRect", 0, 0, place.Dx(), place.Dy())
	baselineY := a.setFont(p.sizedText)
	a.canvas.Call("fillText", p.text, -p.box.Min.X, baselineY-p.box.Min.Y)
	pixels := bridge.Bytes(a.canvas.Call("getImageData", 0, 0, place.Dx(), place.Dy()).Get("data"))
	for i := range pixels {
		pixels[i] = pixels[i|3] // white, premultiplied by its alpha
	}
	a.image.SubImage(place).(*ebiten.Image).WritePixels(pixels)
	a.places[p] = place
	return place
}

// reserve returns the next free place of the given size. Places are handed out row by row.
func (a *atlas) reserve(size image.Point, flush func()) image.Rectangle {
	if a.cursor.X+size.X > atlasSide {
		a.cursor = image.Pt(0, a.rowBottom)
	}
	if a.cursor.Y+size.Y > atlasSide {
		flush()
		clear(a.extents)
		clear(a.places)
		a.cursor, a.rowBottom = image.Point{}, 0
	}
	place := image.Rectangle{Max: size}.Add(a.cursor)
	a.cursor.X = place.Max.X
	a.rowBottom = max(a.rowBottom, place.Max.Y)
	return place
}
