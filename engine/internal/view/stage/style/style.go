// Package style holds what all parts of a stage must agree on to look alike: the colours, the shape and the name of
// each factor, the labels of the vertices, and the size of text.
package style

import (
	"image/color"

	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
)

// A Style is made for a view, and never changed.
type Style struct {
	*Theme
	Labels  Labels
	Factors []Factor
	Letters []string // the name of each factor
	Hidden  []bool   // whether the reader has hidden each factor
	// TextScale multiplies the sizes of text and lines. It is 1 on a laptop, and more on a projector.
	TextScale float32
	// BackRow is set on a slide, which must be read from the back of a room.
	BackRow bool
}

// A Factor is one entry of the legend.
type Factor struct {
	Colour color.NRGBA
	Shape  frame.Shape
	Does   string // such as "R₂" or "flip bit 3"; may be empty
}

// New returns the style of a board. The factors to hide count from 1, and those that the board lacks are ignored.
func New(b *board.Board, theme *Theme, labels Labels, textScale float32, hide []int) *Style {
	d := b.Graph.D
	s := &Style{Theme: theme, Labels: labels, TextScale: textScale, Hidden: make([]bool, d)}
	for f := range d {
		factor := Factor{Colour: theme.factorColour(f, d, b.Tints), Shape: frame.Shape(f % frame.Shapes)}
		if f < len(b.Factors) {
			factor.Does = b.Factors[f]
		}
		s.Factors = append(s.Factors, factor)
		s.Letters = append(s.Letters, words.Letter(f))
	}
	for _, f := range hide {
		if f >= 1 && f <= d {
			s.Hidden[f-1] = true
		}
	}
	return s
}

// Font returns the size of a text that is some pixels high on a laptop.
func (s *Style) Font(pixels float32) float32 { return max(frame.MinFont, pixels*s.TextScale) }

// minForBackRow is the least height, in pixels, of anything that a speaker may point at.
const minForBackRow = 20

// Pointed returns the size of something that a speaker may point at, and that is some pixels high on a laptop.
func (s *Style) Pointed(pixels float32) float32 {
	if s.BackRow {
		return max(pixels*s.TextScale, minForBackRow)
	}
	return pixels * s.TextScale
}

// PointedFont is Pointed for a text.
func (s *Style) PointedFont(pixels float32) float32 { return max(frame.MinFont, s.Pointed(pixels)) }

// LeastFont returns the smallest size at which a text that a speaker may point at is still worth writing.
func (s *Style) LeastFont() float32 { return s.PointedFont(0) }

// ShownFactors returns how many factors are not hidden.
func (s *Style) ShownFactors() (count int) {
	for _, hidden := range s.Hidden {
		if !hidden {
			count++
		}
	}
	return count
}
