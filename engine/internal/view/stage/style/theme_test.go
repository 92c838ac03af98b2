package style

import (
	"image/color"
	"math"
	"slices"
	"testing"

	"spanfact/engine/internal/view/board"
)

func luminance(c color.NRGBA) (sum float64) {
	for i, x := range []uint8{c.R, c.G, c.B} {
		sum += []float64{0.2126, 0.7152, 0.0722}[i] * math.Pow((float64(x)/255+0.055)/1.055, 2.4)
	}
	return sum + 0.05
}

func TestFactorsContrastWithThePaper(t *testing.T) {
	for _, th := range []*Theme{Light, Dark} {
		for _, size := range [][2]int{{8, 0}, {12, 0}, {7, 2}, {37, 12}} {
			var tints []board.Tint
			warm := size[1]
			if warm > 0 {
				tints = append(make([]board.Tint, warm), slices.Repeat([]board.Tint{board.Cool}, size[0]-warm)...)
			}
			for f := range size[0] {
				a, b := luminance(th.factorColour(f, size[0], tints)), luminance(th.Paper)
				if max(a/b, b/a) < 3 {
					t.Errorf("factor %d of %v: contrast %.2f", f, size, max(a/b, b/a))
				}
			}
		}
	}
}
