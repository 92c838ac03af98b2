//go:build js && wasm

package main

import (
	"embed"
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"spanfact/engine/picture"
)

//go:embed shaders
var shaders embed.FS

type point = picture.Point

const (
	// Indices have 16 bits, so a batch is drawn early if it may not have room for the vertices of the next shape.
	maxStripVertices   = 128
	maxPolygonVertices = 512

	// maxCurvePieces limits the number of straight pieces that stand in for a curve.
	maxCurvePieces = 40
	// curveFineness sets how closely those pieces follow the curve. A larger value gives more of them.
	curveFineness = 1.5
	// minDirectionLength keeps a stroke of no length from causing a division by zero.
	minDirectionLength = 1e-6
	// smoothing is how many device pixels a shape's triangles reach beyond it, for the shader to fade its edge.
	smoothing = 0.5
	// cornerReach is how far the corners of a mark that is not round may be from its centre, in radii.
	cornerReach = 1.5
)

// A target is an image or the final screen.
type target interface {
	Bounds() image.Rectangle
	DrawTrianglesShader([]ebiten.Vertex, []uint16, *ebiten.Shader, *ebiten.DrawTrianglesShaderOptions)
}

// A painter turns shapes into batches of triangles. It keeps its buffers from frame to frame.
type painter struct {
	strokeShader, markShader, imageShader *ebiten.Shader
	atlas                                 atlas
	cellTexture                           *ebiten.Image // has one pixel for each cell of a grid
	cellPixels                            []byte

	// These describe the batch that is being collected.
	to       target
	shader   *ebiten.Shader
	options  ebiten.DrawTrianglesShaderOptions
	vertices []ebiten.Vertex
	indices  []uint16
}

func newPainter() (*painter, error) {
	p := &painter{}
	for name, shader := range map[string]**ebiten.Shader{
		"stroke": &p.strokeShader,
		"mark":   &p.markShader,
		"image":  &p.imageShader,
	} {
		source, err := shaders.ReadFile("shaders/" + name + ".kage")
		if err != nil {
			return nil, err
		}
		*shader, err = ebiten.NewShader(source)
		if err != nil {
			return nil, err
		}
	}
	return p, nil
}

// begin draws what is pending, and starts a batch.
func (p *painter) begin(to target, shader *ebiten.Shader, source *ebiten.Image, blend ebiten.Blend) {
	p.flush()
	p.to, p.shader, p.options.Images[0], p.options.Blend = to, shader, source, blend
}

func (p *painter) flush() {
	if len(p.indices) > 0 {
		p.to.DrawTrianglesShader(p.vertices, p.indices, p.shader, &p.options)
	}
	p.vertices, p.indices = p.vertices[:0], p.indices[:0]
}

// colouredVertex returns a vertex of the given colour, premultiplied by its alpha.
func colouredVertex(c color.NRGBA, opacity float32) ebiten.Vertex {
	a := float32(c.A) / 255 * opacity
	return ebiten.Vertex{
		ColorR: float32(c.R) / 255 * a,
		ColorG: float32(c.G) / 255 * a,
		ColorB: float32(c.B) / 255 * a,
		ColorA: a,
	}
}

// addPair adds two vertices to a strip of triangles. Unless they start the strip, it joins them to the pair before.
func (p *painter) addPair(v *ebiten.Vertex, left, right, leftSrc, rightSrc point, start bool) {
	if start && len(p.vertices) > math.MaxUint16-maxStripVertices {
		p.flush()
	}
	n := uint16(len(p.vertices))
	v.DstX, v.DstY, v.SrcX, v.SrcY = left.X, left.Y, leftSrc.X, leftSrc.Y
	p.vertices = append(p.vertices, *v)
	v.DstX, v.DstY, v.SrcX, v.SrcY = right.X, right.Y, rightSrc.X, rightSrc.Y
	p.vertices = append(p.vertices, *v)
	if !start {
		p.indices = append(p.indices, n-2, n-1, n, n-1, n, n+1)
	}
}

// box adds the rectangle from low to high, which shows the source from srcLow to srcHigh.
func (p *painter) box(v *ebiten.Vertex, low, high, srcLow, srcHigh point) {
	p.addPair(v, low, point{X: high.X, Y: low.Y}, srcLow, point{X: srcHigh.X, Y: srcLow.Y}, true)
	p.addPair(v, point{X: low.X, Y: high.Y}, high, point{X: srcLow.X, Y: srcHigh.Y}, srcHigh, false)
}

func toPoint(at image.Point) point { return point{X: float32(at.X), Y: float32(at.Y)} }

var white = color.NRGBA{255, 255, 255, 255}

// copy covers the target with an image.
func (p *painter) copy(to target, source *ebiten.Image) {
	p.begin(to, p.imageShader, source, ebiten.BlendCopy)
	v := colouredVertex(white, 1)
	p.box(&v, point{}, toPoint(to.Bounds().Max), point{}, toPoint(source.Bounds().Max))
	p.flush()
}

// layer draws a layer. The ratio is the number of device pixels to a CSS pixel.
func (p *painter) layer(to target, l *picture.Layer, ratio float32) {
	p.marks(to, l.Discs, ratio)
	p.begin(to, p.strokeShader, nil, ebiten.BlendSourceOver)
	for _, s := range l.Strokes {
		s.From, s.Control, s.To = s.From.Scale(ratio), s.Control.Scale(ratio), s.To.Scale(ratio)
		s.Width, s.Arrow = s.Width*ratio, s.Arrow*ratio
		p.stroke(s)
	}
	p.patches(to, l.Patches, ratio)
	p.marks(to, l.Marks, ratio)
	if len(l.Texts) > 0 {
		p.begin(to, p.imageShader, p.atlas.texture(), ebiten.BlendSourceOver)
	}
	for _, t := range l.Texts {
		p.text(t, ratio)
	}
	p.flush()
}

// text draws a text piece by piece.
func (p *painter) text(t picture.Text, ratio float32) {
	size := float32(int(t.Size + 0.5)) // rounded to whole CSS pixels, as it is in SVG
	l := sizedText{t.Text, int(size*ratio + 0.5)}
	middle := image.Pt(int(t.At.X*ratio+0.5), int(t.At.Y*ratio+0.5))
	extent, v := p.atlas.extent(l), colouredVertex(t.Colour, 1)
	for y := extent.Min.Y; y < extent.Max.Y; y += pieceHeight {
		for x := extent.Min.X; x < extent.Max.X; x += pieceWidth {
			box := image.Rect(x, y, x+pieceWidth, y+pieceHeight).Intersect(extent)
			shown := box.Add(middle)
			if shown.Overlaps(p.to.Bounds()) {
				place := p.atlas.find(piece{l, box}, p.flush)
				p.box(&v, toPoint(shown.Min), toPoint(shown.Max), toPoint(place.Min), toPoint(place.Max))
			}
		}
	}
}

// stroke adds a curve, and its arrowhead if it has one. A curve thinner than a pixel is drawn fainter instead.
func (p *painter) stroke(s picture.Stroke) {
	v := colouredVertex(s.Colour, min(1, s.Width))
	band := func(at, along point, half float32, start bool) {
		reach := half + smoothing
		side := along.Right().Scale(reach / max(along.Len(), minDirectionLength))
		v.Custom0 = half
		p.addPair(&v, at.Sub(side), at.Add(side), point{X: -reach}, point{X: reach}, start)
	}
	// With k pieces, a curve that bows by h pixels is off by h/k².
	bow := s.From.Toward(s.To, 0.5).Sub(s.Control).Len()
	pieces := min(maxCurvePieces, 1+int(math.Sqrt(float64(curveFineness*bow))))
	for k := range pieces + 1 {
		t := float32(k) / float32(pieces)
		band(s.At(t), s.Control.Sub(s.From).Toward(s.To.Sub(s.Control), t), max(s.Width, 1)/2, k == 0)
	}
	if s.Arrow > 0 {
		head := s.Arrowhead()
		v = colouredVertex(s.Colour, 1)
		band(s.To, head[0].Sub(s.To), head[1].Sub(s.To).Len(), true)
		band(head[0], head[0].Sub(s.To), 0, false)
	}
}

func (p *painter) marks(to target, marks []picture.Mark, ratio float32) {
	p.begin(to, p.markShader, nil, ebiten.BlendSourceOver)
	for i := range marks {
		m := &marks[i]
		if m.Fill.A > 0 {
			p.mark(m, m.Fill, 0, ratio)
		}
		if m.EdgeWidth > 0 {
			p.mark(m, m.Edge, m.EdgeWidth/2, ratio)
		}
	}
}

// mark adds the inside of a mark if outline is 0. Otherwise it adds the mark's edge, and outline is half its width.
func (p *painter) mark(m *picture.Mark, c color.NRGBA, outline, ratio float32) {
	v, reach := colouredVertex(c, 1), m.Radius+outline
	v.Custom0, v.Custom1, v.Custom2, v.Custom3 = m.Radius*ratio, m.Stretch*ratio, float32(m.Shape), outline*ratio
	if m.Shape != picture.Round {
		reach = cornerReach*m.Radius + 2*outline
	}
	at := m.At.Scale(ratio)
	half := point{X: (reach+m.Stretch)*ratio + smoothing, Y: reach*ratio + smoothing}
	p.box(&v, at.Sub(half), at.Add(half), half.Scale(-1), half)
}
