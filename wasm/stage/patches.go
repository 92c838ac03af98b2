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

// polygon adds a fan of triangles, and a thin band along each slanted side to smooth it.
// Horizontal and vertical sides stay sharp, so that neighbouring tiles meet without a seam.
func (p *painter) polygon(patch *picture.Patch, ratio float32) {
	const (
		bandHalfWidth   = 0.25 // in device pixels
		bandReach       = bandHalfWidth + smoothing
		minSquaredSlant = 1e-3 // a side is slanted if the squares of its width and its height both exceed this
	)
	if len(p.vertices) > math.MaxUint16-maxPolygonVertices {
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
	v.Custom0 = bandHalfWidth
	leftSrc, rightSrc := point{X: -bandReach}, point{X: bandReach}
	for k, from := range corners {
		to := corners[(k+1)%len(corners)]
		along := to.Sub(from)
		if min(along.X*along.X, along.Y*along.Y) > minSquaredSlant {
			side := along.Right().Scale(bandReach / along.Len())
			p.addPair(&v, from.Scale(ratio).Sub(side), from.Scale(ratio).Add(side), leftSrc, rightSrc, true)
			p.addPair(&v, to.Scale(ratio).Sub(side), to.Scale(ratio).Add(side), leftSrc, rightSrc, false)
		}
	}
}

// cells draws a grid by way of a texture with a pixel for each cell.
func (p *painter) cells(to target, patch *picture.Patch, ratio float32) {
	const side = 512 // no grid has this many rows or columns
	c := patch.Cells
	if p.cellTexture == nil {
		bounds := image.Rect(0, 0, side, side)
		p.cellTexture = ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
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
