// Package frame holds the plain shapes that every picture is made of, and the means to add them to a layer.
// It knows nothing of graphs or browsers: Ebitengine, a 2D canvas, SVG and TikZ all draw the same Frame.
//
// Lengths are in CSS pixels from the top left corner.
package frame

import (
	"image"
	"image/color"
)

// A Frame is drawn in this order: Paper, or Pixels if there are any; Ground; Sheet; Overlay.
type Frame struct {
	Width, Height float32
	Paper         color.NRGBA
	// Pixels holds the arcs and packets of a graph too dense for shapes, and covers the frame.
	Pixels *image.RGBA
	// Ground is the same for as long as Version is, so it need be drawn only once.
	Ground  Layer
	Version int
	// Sheet holds the sheets of tiles and the count, and is the same for as long as SheetVersion is. It
	// paints its own paper, so a new one can be drawn over the old.
	Sheet        Layer
	SheetVersion int
	Overlay      Layer
	// Delivered of the Packets of a transpose are at their destination. Both are 0 in any other picture.
	Delivered, Packets int
	// Unfinished asks for another frame, because Pixels is filled in a little at a time.
	Unfinished bool
}

// A Layer is drawn in the order of its fields.
type Layer struct {
	Discs   []Mark
	Strokes []Stroke
	Patches []Patch
	Marks   []Mark
	Texts   []Text

	corners []Point // the patches' corners are slices of this, so that a frame need not allocate
	movers  movers
}
