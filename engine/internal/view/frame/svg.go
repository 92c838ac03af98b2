package frame

import (
	"fmt"
	"image/color"
	"math"
	"strconv"
	"strings"
)

// SVG returns the frame's shapes as an SVG document. It leaves out Pixels, so the view should not allow them.
func (f *Frame) SVG() string {
	title := ""
	if f.Packets > 0 {
		title = fmt.Sprintf("<title>%d of %d delivered</title>\n", f.Delivered, f.Packets)
	}
	return SVGDocument(f, title, f.Ground.SVG()+f.Sheet.SVG()+f.Overlay.SVG())
}

// SVG returns the layer as an SVG group.
func (l *Layer) SVG() string { return SVGGroup(SVGElements(l)) }

// SVGDocument returns a document with the size and the paper of a frame, and with other markup in it.
func SVGDocument(f *Frame, title, body string) string {
	const document = `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s">
%s<rect width="100%%" height="100%%"%s/>
%s</svg>
`
	return fmt.Sprintf(document, length(f.Width), length(f.Height), title, paint("fill", f.Paper), body)
}

// SVGGroup wraps elements in a group that sets their font.
func SVGGroup(elements string) string {
	const start = `<g font-family="Inter,'Segoe UI',Helvetica,Arial,sans-serif" font-weight="600" text-anchor="middle">`
	return start + "\n" + elements + "</g>\n"
}

// SVGElements returns a line for each shape of a layer.
func SVGElements(l *Layer) string {
	var b strings.Builder
	for _, m := range l.Discs {
		writeMark(&b, m)
	}
	for _, s := range l.Strokes {
		writeStroke(&b, s)
	}
	for _, p := range l.Patches {
		if p.Cells == nil {
			writePolygon(&b, p)
		} else {
			writeCells(&b, p)
		}
	}
	for _, m := range l.Marks {
		writeMark(&b, m)
	}
	for _, t := range l.Texts {
		writeText(&b, t)
	}
	return b.String()
}

// SVGPoint writes a point as x,y.
func SVGPoint(p Point) string { return length(p.X) + "," + length(p.Y) }

func writeStroke(b *strings.Builder, s Stroke) {
	fmt.Fprintf(b, `<path d="M%sQ%s %s" fill="none" stroke-width="%s"%s/>`+"\n",
		SVGPoint(s.From), SVGPoint(s.Control), SVGPoint(s.To), length(s.Width), paint("stroke", s.Colour))
	if s.Arrow > 0 {
		head := s.Arrowhead()
		fmt.Fprintf(b, `<path d="M%s %s %sz"%s/>`+"\n",
			SVGPoint(head[0]), SVGPoint(head[1]), SVGPoint(head[2]), paint("fill", s.Colour))
	}
}

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// writeText rounds to whole pixels, as the stage does, because the text is sharper for it.
func writeText(b *strings.Builder, t Text) {
	const baselineBelowCentre = 0.36 // in ems
	whole := func(x float32) int { return int(math.Round(float64(x))) }
	size := whole(t.Size)
	baseline := whole(t.At.Y) + whole(baselineBelowCentre*float32(size))
	fmt.Fprintf(b, `<text x="%d" y="%d" font-size="%d"%s>%s</text>`+"\n",
		whole(t.At.X), baseline, size, paint("fill", t.Colour), escaper.Replace(t.Text))
}

func writePolygon(b *strings.Builder, p Patch) {
	b.WriteString(`<path d="M`)
	square := true
	for i, corner := range p.Corners {
		square = square && alongAnAxis(corner, p.Corners[(i+1)%len(p.Corners)])
		b.WriteString(SVGPoint(corner) + " ")
	}
	b.WriteString(`z"` + paint("fill", p.Colour))
	if square { // so that no seam shows between two that abut
		b.WriteString(` shape-rendering="crispEdges"`)
	}
	b.WriteString("/>\n")
}

// alongAnAxis reports whether the line between two points runs straight across or straight down.
func alongAnAxis(a, b Point) bool {
	const squaredTolerance = 1e-4
	d := a.Sub(b)
	return min(d.X*d.X, d.Y*d.Y) < squaredTolerance
}

// writeCells draws each run of cells as a line, in a space where a cell is 1 by 1.
func writeCells(b *strings.Builder, p Patch) {
	size := p.Corners[2].Sub(p.Corners[0])
	fmt.Fprintf(b, `<path transform="translate(%s) scale(%.4f,%.4f)"`,
		SVGPoint(p.Corners[0]), size.X/float32(p.Cells.Columns), size.Y/float32(p.Cells.Rows))
	fmt.Fprintf(b, ` shape-rendering="crispEdges" fill="none"%s d="M0,.5`, paint("stroke", p.Colour))
	x, y := 0, 0
	p.Cells.Runs(func(row, first, count int) {
		b.WriteString("m" + strconv.Itoa(first-x) + "," + strconv.Itoa(row-y) + "h" + strconv.Itoa(count))
		x, y = first+count, row
	})
	b.WriteString("\"/>\n")
}

func writeMark(b *strings.Builder, m Mark) {
	if m.Shape == Round {
		fmt.Fprintf(b, `<rect x="%s" y="%s" width="%s" height="%s" rx="%s"`,
			length(m.At.X-m.Radius-m.Stretch), length(m.At.Y-m.Radius),
			length(2*(m.Radius+m.Stretch)), length(2*m.Radius), length(m.Radius))
	} else {
		b.WriteString(`<polygon points="`)
		for _, corner := range m.Shape.Corners() {
			b.WriteString(SVGPoint(m.At.Add(corner.Scale(m.Radius))) + " ")
		}
		b.WriteString(`"`)
	}
	b.WriteString(paint("fill", m.Fill))
	if m.EdgeWidth > 0 {
		fmt.Fprintf(b, `%s stroke-width="%s"`, paint("stroke", m.Edge), length(m.EdgeWidth))
	}
	b.WriteString("/>\n")
}

// paint returns the attributes that give a fill or a stroke its colour.
func paint(attribute string, c color.NRGBA) string {
	attributes := fmt.Sprintf(` %s="%s"`, attribute, Hex(c))
	if c.A < Opaque {
		attributes += fmt.Sprintf(` %s-opacity="%s"`, attribute, length(float32(c.A)/Opaque))
	}
	return attributes
}

// length writes a number to two decimals at most.
func length(x float32) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(float64(x), 'f', 2, 32), "0"), ".")
}
