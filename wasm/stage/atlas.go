//go:build js && wasm

package main

import (
	"image"
	"strconv"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"spanfact/wasm/bridge"
)

const atlasSide = 2048

// An atlas keeps pictures of text in one texture, in white. The browser sets the
// text, so a name in any script looks right and no font engine is downloaded.
type atlas struct {
	image  *ebiten.Image
	pen    js.Value // a 2D context of the page, which has the fonts
	places map[lettering]image.Rectangle
	cursor image.Point
	bottom int // of the present row
}

type lettering struct {
	text string
	size int
}

func (a *atlas) texture() *ebiten.Image {
	if a.image == nil {
		a.image = ebiten.NewImageWithOptions(image.Rect(0, 0, atlasSide, atlasSide), &ebiten.NewImageOptions{Unmanaged: true})
		a.pen, a.places = js.Global().Get("pen"), map[lettering]image.Rectangle{}
	}
	return a.image
}

// find returns where a text is in the texture. Before it reuses a full texture it calls flush.
func (a *atlas) find(text string, size int, flush func()) image.Rectangle {
	if place, ok := a.places[lettering{text, size}]; ok {
		return place
	}
	a.pen.Set("font", "600 "+strconv.Itoa(size)+"px Inter, system-ui, sans-serif")
	canvas := a.pen.Get("canvas")
	width := min(a.pen.Call("measureText", text).Get("width").Int()/2*2+4, canvas.Get("width").Int())
	height := min(size*3/4*2+2, canvas.Get("height").Int())
	if a.cursor.X+width > atlasSide {
		a.cursor = image.Pt(0, a.bottom)
	}
	if a.cursor.Y+height > atlasSide {
		flush()
		clear(a.places)
		a.cursor, a.bottom = image.Point{}, 0
	}
	a.pen.Call("clearRect", 0, 0, width, height)
	a.pen.Call("fillText", text, width/2, height/2+(36*size+50)/100)
	pixels := bridge.Bytes(a.pen.Call("getImageData", 0, 0, width, height).Get("data"))
	for i := range pixels {
		pixels[i] = pixels[i|3] // white, premultiplied by its alpha
	}
	place := image.Rect(0, 0, width, height).Add(a.cursor)
	a.image.SubImage(place).(*ebiten.Image).WritePixels(pixels)
	a.places[lettering{text, size}], a.cursor.X, a.bottom = place, place.Max.X, max(a.bottom, place.Max.Y)
	return place
}
