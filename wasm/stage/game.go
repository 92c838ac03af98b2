//go:build js && wasm

package main

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"spanfact/engine/picture"
	"spanfact/engine/viewer"
)

// A game draws the stage's frame whenever the page lets Ebitengine run.
//
// It draws straight onto the final screen. Going through Ebitengine's offscreen
// image would copy every pixel once more, which dominates without a graphics card.
type game struct {
	viewer                *viewer.Viewer
	painter               *painter
	background            *ebiten.Image // the frame's Ground and Sheet, or its Pixels
	drawnPicture          *picture.Picture
	version, sheetVersion int
}

func (g *game) Layout(int, int) (width, height int) { return 1, 1 }

func (g *game) Update() (err error) {
	if g.painter == nil {
		g.painter, err = newPainter()
	}
	return err
}

// Draw only clears the offscreen image, because Ebitengine skips the final screen if that image is left untouched.
func (g *game) Draw(offscreen *ebiten.Image) { offscreen.Clear() }

func (g *game) DrawFinalScreen(screen ebiten.FinalScreen, _ *ebiten.Image, _ ebiten.GeoM) {
	showing, frame := g.viewer.Showing()
	if frame == nil {
		return
	}
	ratio := float32(ebiten.Monitor().DeviceScaleFactor())
	if frame.Pixels != nil {
		g.resize(frame.Pixels.Rect)
		g.background.WritePixels(frame.Pixels.Pix)
		g.drawnPicture = nil
		g.painter.copy(screen, g.background)
		g.painter.layer(screen, &frame.Ground, ratio)
		g.painter.layer(screen, &frame.Sheet, ratio)
	} else {
		g.resize(screen.Bounds())
		stale := g.drawnPicture != showing || g.version != frame.Version
		if stale {
			g.background.Fill(frame.Paper)
			g.painter.layer(g.background, &frame.Ground, ratio)
		}
		if stale || g.sheetVersion != frame.SheetVersion {
			g.painter.layer(g.background, &frame.Sheet, ratio)
		}
		g.drawnPicture, g.version, g.sheetVersion = showing, frame.Version, frame.SheetVersion
		g.painter.copy(screen, g.background)
	}
	g.painter.layer(screen, &frame.Overlay, ratio)
}

// resize replaces the background with a blank one, unless it already has these bounds.
func (g *game) resize(bounds image.Rectangle) {
	if g.background != nil && g.background.Bounds() == bounds {
		return
	}
	if g.background != nil {
		g.background.Deallocate()
	}
	g.background = ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
	g.drawnPicture = nil
}
