package picture

import (
	"fmt"
	"image/color"
	"strconv"
	"strings"
)

// SVG returns the frame's shapes as an SVG document. It leaves out Pixels, so the view should not allow them.
func (f *Frame) SVG() string {
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s">`+"\n"+
		`<rect width="100%%" height="100%%"%s/>`+"\n%s%s</svg>\n",
		short(f.Width), short(f.Height), svgPaint("fill", f.Paper), f.Ground.SVG(), f.Overlay.SVG())
}

// SVG returns the layer as an SVG group.
func (l *Layer) SVG() string {
	var b strings.Builder
	b.WriteString(`<g font-family="Inter,'Segoe UI',Helvetica,Arial,sans-serif" font-weight="600" text-anchor="middle">` + "\n")
	for _, m := range l.Discs {
		svgMark(&b, m)
	}
	for _, s := range l.Strokes {
		fmt.Fprintf(&b, `<path d="M%sQ%s %s" fill="none" stroke-width="%s"%s/>`+"\n", pair(s.From), pair(s.Control), pair(s.To), short(s.Width), svgPaint("stroke", s.Colour))
		if s.Arrow > 0 {
			head := s.Arrowhead()
			fmt.Fprintf(&b, `<path d="M%s %s %sz"%s/>`+"\n", pair(head[0]), pair(head[1]), pair(head[2]), svgPaint("fill", s.Colour))
		}
	}
	for _, m := range l.Marks {
		svgMark(&b, m)
	}
	for _, t := range l.Texts {
		fmt.Fprintf(&b, `<text x="%s" y="%s" font-size="%s"%s>%s</text>`+"\n", short(t.At.X), short(t.At.Y+0.36*t.Size), short(t.Size), svgPaint("fill", t.Colour), markup.Replace(t.Text))
	}
	b.WriteString("</g>\n")
	return b.String()
}

var markup = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

func svgMark(b *strings.Builder, m Mark) {
	if m.Shape == Round {
		fmt.Fprintf(b, `<rect x="%s" y="%s" width="%s" height="%s" rx="%s"`, short(m.At.X-m.Radius-m.Stretch), short(m.At.Y-m.Radius),
			short(2*(m.Radius+m.Stretch)), short(2*m.Radius), short(m.Radius))
	} else {
		b.WriteString(`<polygon points="`)
		for _, corner := range m.Shape.Corners() {
			b.WriteString(pair(m.At.Add(corner.Scale(m.Radius))) + " ")
		}
		b.WriteString(`"`)
	}
	b.WriteString(svgPaint("fill", m.Fill))
	if m.EdgeWidth > 0 {
		fmt.Fprintf(b, `%s stroke-width="%s"`, svgPaint("stroke", m.Edge), short(m.EdgeWidth))
	}
	b.WriteString("/>\n")
}

func svgPaint(attribute string, c color.NRGBA) string {
	paint := fmt.Sprintf(` %s="%s"`, attribute, Hex(c))
	if c.A < 255 {
		paint += fmt.Sprintf(` %s-opacity="%s"`, attribute, short(float32(c.A)/255))
	}
	return paint
}

// Hex writes a colour as #rrggbb.
func Hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// short writes a length to two decimals at most.
func short(x float32) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(float64(x), 'f', 2, 32), "0"), ".")
}

func pair(p Point) string { return short(p.X) + "," + short(p.Y) }
