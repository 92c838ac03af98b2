package picture

import (
	"image/color"
	"math"

	"spanfact/engine/internal/view/board"
)

// A theme is the colours that do not mean a factor, and the first few that do.
type theme struct {
	paper, ink, muted, disc, track, alarm color.NRGBA
	// factors follow the hues of Okabe and Ito's colour-blind-safe set, with
	// at least 3:1 contrast against the paper.
	factors   []uint32
	lightness [2]float64 // the range for computed colours, in OKLCH
}

var (
	light = theme{rgb(0xffffff), rgb(0x161b26), rgb(0x566074), rgb(0xf1f3f7), rgb(0xccd2dd), rgb(0xd0021b),
		[]uint32{0x0067b8, 0xdc5f00, 0x008a5e, 0xb8449a, 0x9c7a00, 0x1f9bd8, 0x5636b0, 0x74452a}, [2]float64{0.42, 0.62}}
	dark = theme{rgb(0x10141c), rgb(0xf0f3f8), rgb(0xa3adbf), rgb(0x1a202c), rgb(0x3d475a), rgb(0xff5468),
		[]uint32{0x4aa8ff, 0xff9544, 0x2fd3a0, 0xf48fd0, 0xf0e04a, 0x9fe3ff, 0xa08cff, 0xd0a888}, [2]float64{0.66, 0.86}}
)

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

func fade(c color.NRGBA, opacity float32) color.NRGBA {
	c.A = uint8(float32(c.A) * opacity)
	return c
}

func blend(a, b color.NRGBA, t float32) color.NRGBA {
	mix := func(x, y uint8) uint8 { return uint8(float32(x) + (float32(y)-float32(x))*t + 0.5) }
	return color.NRGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), mix(a.A, b.A)}
}

// colour returns the colour of factor f of d.
func (th *theme) colour(f, d int, tints []board.Tint) color.NRGBA {
	if len(tints) == 0 && d <= len(th.factors) {
		return rgb(th.factors[f])
	}
	from, to, k, count := 250.0, 610.0-360/float64(d), f, d
	if len(tints) > 0 {
		hues := [...][2]float64{board.Warm: {25, 75}, board.Cool: {170, 305}}[tints[f]]
		from, to, k, count = hues[0], hues[1], 0, 0
		for other, tint := range tints {
			if tint == tints[f] {
				count++
				if other < f {
					k++
				}
			}
		}
	}
	hue := from + (to-from)*float64(k)/float64(max(1, count-1))
	return oklch(th.lightness[0]+(th.lightness[1]-th.lightness[0])*[]float64{0.35, 1, 0}[k%3], 0.15, hue)
}

// oklch converts by Björn Ottosson's Oklab matrices, clipping to sRGB.
func oklch(lightness, chroma, hue float64) color.NRGBA {
	sin, cos := math.Sincos(hue * math.Pi / 180)
	a, b := chroma*cos, chroma*sin
	cube := func(x float64) float64 { return x * x * x }
	l := cube(lightness + 0.3963377774*a + 0.2158037573*b)
	m := cube(lightness - 0.1055613458*a - 0.0638541728*b)
	s := cube(lightness - 0.0894841775*a - 1.2914855480*b)
	gamma := func(x float64) uint8 { return uint8(255 * max(0, 1.055*math.Pow(min(1, max(0, x)), 1/2.4)-0.055)) }
	return color.NRGBA{gamma(4.0767416621*l - 3.3077115913*m + 0.2309699292*s),
		gamma(-1.2684380046*l + 2.6097574011*m - 0.3413193965*s),
		gamma(-0.0041960863*l - 0.7034186147*m + 1.7076147010*s), 255}
}

// A Factor is one entry of the legend.
type Factor struct {
	Colour color.NRGBA
	Shape  Shape
	Does   string // such as "R₂" or "flip bit 3"; may be empty
}

// Factors returns the legend in the present view's theme. It is empty if the colours are no factors.
func (p *Picture) Factors() []Factor {
	if p.board.Unnamed {
		return nil
	}
	return p.factors
}

func (p *Picture) paint() {
	if p.theme = &light; p.view.Dark {
		p.theme = &dark
	}
	p.factors = p.factors[:0]
	for f := range p.g.D {
		factor := Factor{Colour: p.theme.colour(f, p.g.D, p.board.Tints), Shape: Shape(f % len(corners))}
		if f < len(p.board.Factors) {
			factor.Does = p.board.Factors[f]
		}
		p.factors = append(p.factors, factor)
	}
}
