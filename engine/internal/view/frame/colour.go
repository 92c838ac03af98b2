package frame

import (
	"fmt"
	"image"
	"image/color"
)

// Opaque is the alpha of a colour that hides what is under it.
const Opaque = 255

// RGB returns the opaque colour 0xrrggbb.
func RGB(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: Opaque}
}

// Hex writes a colour as #rrggbb.
func Hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// Fade multiplies a colour's opacity.
func Fade(c color.NRGBA, opacity float32) color.NRGBA {
	c.A = uint8(float32(c.A) * opacity)
	return c
}

// Blend returns the colour a fraction t of the way from a to b.
func Blend(a, b color.NRGBA, t float32) color.NRGBA {
	mix := func(x, y uint8) uint8 { return uint8(float32(x) + (float32(y)-float32(x))*t + 0.5) }
	return color.NRGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: mix(a.A, b.A)}
}

// SetPixel gives the i-th pixel of an image's data an opaque colour.
func SetPixel(pixels []uint8, i int, c color.NRGBA) {
	*(*[4]uint8)(pixels[4*i:]) = [4]uint8{c.R, c.G, c.B, Opaque}
}

// FillPixels paints an opaque rectangle, as far as it lies in the image.
func FillPixels(im *image.RGBA, left, top, right, bottom int, c color.NRGBA) {
	width := im.Rect.Max.X
	left, right = max(left, 0), min(right, width)
	for y := max(top, 0); y < min(bottom, im.Rect.Max.Y); y++ {
		for x := left; x < right; x++ {
			SetPixel(im.Pix, y*width+x, c)
		}
	}
}
