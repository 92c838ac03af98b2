package picture

import "image/color"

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

// fitted returns a text, made smaller if it is wider than some width.
func fitted(at Point, text string, size, width float32, colour color.NRGBA) Text {
	return Text{at, text, min(size, width/(0.92*ems(text))), colour}
}

func (l *Layer) badge(at Point, text string, size float32, fill, ink color.NRGBA) {
	radius := 0.72 * size
	l.Marks = append(l.Marks, Mark{At: at, Radius: radius, Stretch: max(0, (ems(text)/2+0.3)*size-radius), Fill: fill, Edge: ink, EdgeWidth: 1.5})
	l.Texts = append(l.Texts, Text{at, text, size, ink})
}

func (p *Picture) badge(at Point, text string, size float32, fill color.NRGBA) {
	p.frame.Overlay.badge(at, text, size, fill, p.theme.paper)
}
