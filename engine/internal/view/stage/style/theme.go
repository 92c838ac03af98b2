package style

import (
	"image/color"
	"math"

	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
)

// A Theme is the colours that do not mean a factor, and the first few that do.
type Theme struct {
	Paper    color.NRGBA
	Ink      color.NRGBA
	Muted    color.NRGBA // for text that matters less
	Backdrop color.NRGBA // behind a group of vertices, and where a tile is missing
	Track    color.NRGBA // the empty part of a bar or a ring
	Alarm    color.NRGBA

	// factors follow the hues of Okabe and Ito's colour-blind-safe set, with at least 3:1 contrast against the paper.
	factors []uint32
	// Computed colours lie between these lightnesses of OKLCH.
	darkest, lightest float64
}

// The themes.
var (
	Light = &Theme{
		Paper:    frame.RGB(0xffffff),
		Ink:      frame.RGB(0x161b26),
		Muted:    frame.RGB(0x566074),
		Backdrop: frame.RGB(0xf1f3f7),
		Track:    frame.RGB(0xccd2dd),
		Alarm:    frame.RGB(0xd0021b),
		factors:  []uint32{0x0067b8, 0xdc5f00, 0x008a5e, 0xb8449a, 0x9c7a00, 0x1f9bd8, 0x5636b0, 0x74452a},
		darkest:  0.42,
		lightest: 0.62,
	}
	Dark = &Theme{
		Paper:    frame.RGB(0x10141c),
		Ink:      frame.RGB(0xf0f3f8),
		Muted:    frame.RGB(0xa3adbf),
		Backdrop: frame.RGB(0x1a202c),
		Track:    frame.RGB(0x3d475a),
		Alarm:    frame.RGB(0xff5468),
		factors:  []uint32{0x4aa8ff, 0xff9544, 0x2fd3a0, 0xf48fd0, 0xf0e04a, 0x9fe3ff, 0xa08cff, 0xd0a888},
		darkest:  0.66,
		lightest: 0.86,
	}
)

// Where a theme's own colours do not suffice, the factors are spread over a range of hues, in degrees.
const (
	blueHue  = 250
	fullTurn = 360
	chroma   = 0.15
)

type hues struct{ first, last float64 }

var tintHues = [...]hues{board.Warm: {25, 75}, board.Cool: {170, 305}}

// Neighbours in hue take these lightnesses in turn, from 0 for the theme's darkest to 1 for its lightest.
var lightnesses = [...]float64{0.35, 1, 0}

// factorColour returns the colour of factor f of d.
func (t *Theme) factorColour(f, d int, tints []board.Tint) color.NRGBA {
	switch {
	case len(tints) > 0:
		return t.spread(tintHues[tints[f]], countOf(tints[:f], tints[f]), countOf(tints, tints[f]))
	case d > len(t.factors):
		return t.spread(hues{blueHue, blueHue + fullTurn - fullTurn/float64(d)}, f, d)
	}
	return frame.RGB(t.factors[f])
}

func countOf(tints []board.Tint, tint board.Tint) (count int) {
	for _, other := range tints {
		if other == tint {
			count++
		}
	}
	return count
}

// spread returns the k-th of count colours over a range of hues.
func (t *Theme) spread(over hues, k, count int) color.NRGBA {
	hue := over.first + (over.last-over.first)*float64(k)/float64(max(1, count-1))
	return oklch(t.darkest+(t.lightest-t.darkest)*lightnesses[k%len(lightnesses)], hue)
}

// oklch converts by Björn Ottosson's Oklab matrices, clipping to sRGB.
func oklch(lightness, hue float64) color.NRGBA {
	sin, cos := math.Sincos(hue * math.Pi / 180)
	a, b := chroma*cos, chroma*sin
	cube := func(x float64) float64 { return x * x * x }
	l := cube(lightness + 0.3963377774*a + 0.2158037573*b)
	m := cube(lightness - 0.1055613458*a - 0.0638541728*b)
	s := cube(lightness - 0.0894841775*a - 1.2914855480*b)
	gamma := func(x float64) uint8 { return uint8(255 * max(0, 1.055*math.Pow(frame.Clamp(x, 0, 1), 1/2.4)-0.055)) }
	return color.NRGBA{
		R: gamma(4.0767416621*l - 3.3077115913*m + 0.2309699292*s),
		G: gamma(-1.2684380046*l + 2.6097574011*m - 0.3413193965*s),
		B: gamma(-0.0041960863*l - 0.7034186147*m + 1.7076147010*s),
		A: frame.Opaque,
	}
}
