package picture

import "image/color"

// leastFont is the size of the smallest text in any picture. What has no room at that size is put more briefly, or left out.
const leastFont = 13

// typeSize returns the size of a text that is some pixels high on a laptop.
func (p *Picture) typeSize(pixels float32) float32 { return max(leastFont, pixels*p.view.Type) }

// ems estimates the width of text at size 1.
func ems(text string) (width float32) {
	for _, r := range text {
		switch {
		case r == ',' || r == '.' || r == ' ' || r == '′' || r == '·' || r == 'i' || r == 'l':
			width += 0.3
		case r == '(' || r == ')' || r >= '₀' && r <= '₉' || r >= '⁰' && r <= '⁹' || r == '¹' || r == '²' || r == '³':
			width += 0.4
		case r >= 0x2e80 || r == 'm' || r == 'w' || r == 'M' || r == 'W':
			width += 0.95
		default:
			width += 0.63
		}
	}
	return width
}

// prose estimates the width of words at size 1. It is closer than ems, which leaves a label some air.
func prose(words string) float32 {
	width := ems(words)
	for _, r := range words {
		if r == 'f' || r == 'r' || r == 't' {
			width -= 0.22
		}
	}
	return 0.96 * width
}

// fitted returns the first wording that fits a width, at the size given or a smaller one. If none does, its Text is empty.
func fitted(at Point, size, width float32, colour color.NRGBA, wordings ...string) Text {
	for _, words := range wordings {
		if most := width / prose(words); most >= leastFont {
			return Text{at, words, min(max(size, leastFont), most), colour}
		}
	}
	return Text{}
}

// write adds a text unless it is empty.
func (l *Layer) write(t Text) {
	if t.Text != "" {
		l.Texts = append(l.Texts, t)
	}
}

// badge writes a text on a pill, moved as far as it takes to lie within a box. One too wide for the box is left out.
func (l *Layer) badge(within box, t Text, fill color.NRGBA) {
	radius := 0.72 * t.Size
	half := Point{max(radius, (ems(t.Text)/2+0.3)*t.Size), radius}
	low, high := within.low.Add(half), within.high.Sub(half)
	if low.X > high.X || low.Y > high.Y {
		return
	}
	t.At = Point{min(max(t.At.X, low.X), high.X), min(max(t.At.Y, low.Y), high.Y)}
	l.Marks = append(l.Marks, Mark{At: t.At, Radius: radius, Stretch: half.X - radius, Fill: fill, Edge: t.Colour, EdgeWidth: 1.5})
	l.write(t)
}

// badge puts one over a pane's graph, if its place is in sight.
func (p *Picture) badge(pane *pane, at Point, text string, size float32, fill color.NRGBA) {
	if within := p.graphBox(pane); within.grown(2 * size).has(at) {
		p.frame.Overlay.badge(within, Text{at, text, size, p.theme.paper}, fill)
	}
}
