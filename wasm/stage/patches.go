//go:build js && wasm

package main

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"spanfact/engine/picture"
)

// patches draws convex polygons, and grids of cells.
func (p *painter) patches(to target, patches []picture.Patch, ratio float32) {
	p.begin(to, p.strokeShader, nil, ebiten.BlendSourceOver)
	for i := range patches {
		if patches[i].Cells == nil {
			p.polygon(&patches[i], ratio)
			continue
		}
		p.flush()
		p.cells(to, &patches[i], ratio)
		p.begin(to, p.strokeShader, nil, ebiten.BlendSourceOver)
	}
}

// polygon adds a fan, and a fringe along each slanted side to smooth it. Upright sides stay sharp, so that tiles abut.
func (p *painter) polygon(patch *picture.Patch, ratio float32) {
	if len(p.vertices) > math.MaxUint16-512 {
		p.flush()
	}
	v, first, corners := colouredVertex(patch.Colour, 1), uint16(len(p.vertices)), patch.Corners
	v.Custom0 = 1
	for k, at := range corners {
		v.DstX, v.DstY = at.X*ratio, at.Y*ratio
		p.vertices = append(p.vertices, v)
		if k >= 2 {
			p.indices = append(p.indices, first, first+uint16(k)-1, first+uint16(k))
		}
	}
	v.Custom0 = 0.25
	for k, from := range corners {
		to := corners[(k+1)%len(corners)]
		along := to.Sub(from)
		if min(along.X*along.X, along.Y*along.Y) > 1e-3 {
			side := along.Right().Scale(0.75 / along.Len())
			p.addPair(&v, from.Scale(ratio).Sub(side), from.Scale(ratio).Add(side), point{X: -0.75}, point{X: 0.75}, true)
			p.addPair(&v, to.Scale(ratio).Sub(side), to.Scale(ratio).Add(side), point{X: -0.75}, point{X: 0.75}, false)
		}
	}
}

// cells draws a grid by way of a texture with a pixel for each cell.
func (p *painter) cells(to target, patch *picture.Patch, ratio float32) {
	const side = 512 // more than any grid has
	c := patch.Cells
	if p.cellTexture == nil {
		p.cellTexture = ebiten.NewImageWithOptions(image.Rect(0, 0, side, side), &ebiten.NewImageOptions{Unmanaged: true})
	}
	p.cellPixels = p.cellPixels[:0]
	for _, on := range c.On {
		var level byte
		if on {
			level = 255
		}
		p.cellPixels = append(p.cellPixels, level, level, level, level)
	}
	p.cellTexture.SubImage(image.Rect(0, 0, c.Columns, c.Rows)).(*ebiten.Image).WritePixels(p.cellPixels)
	p.begin(to, p.imageShader, p.cellTexture, ebiten.BlendSourceOver)
	v := colouredVertex(patch.Colour, 1)
	const inset = 1e-3 // keeps every sample inside the cells that were just written
	srcLow := point{X: inset, Y: inset}
	srcHigh := point{X: float32(c.Columns) - inset, Y: float32(c.Rows) - inset}
	p.box(&v, patch.Corners[0].Scale(ratio), patch.Corners[2].Scale(ratio), srcLow, srcHigh)
}
