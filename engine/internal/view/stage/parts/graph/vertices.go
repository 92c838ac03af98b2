package graph

import (
	"image/color"
	"slices"

	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

type vertexPainter struct{ *canvas }

// vertexColours are those of a vertex's inside, its outline and its label.
type vertexColours struct{ fill, edge, text color.NRGBA }

func (a vertexColours) toward(b vertexColours, t float32) vertexColours {
	return vertexColours{frame.Blend(a.fill, b.fill, t), frame.Blend(a.edge, b.edge, t), frame.Blend(a.text, b.text, t)}
}

// paint draws the vertices from far to near, with the labels that fit inside them.
func (p vertexPainter) paint() {
	followsSteps := p.spotlit() && traffic.Small(p.graph) && !p.lightsCell()
	for _, spot := range p.farToNear {
		at := p.local[spot]
		if p.present(int(spot)) && p.inSight(at, at, p.vertex.radius+p.vertex.stretch) {
			p.paintSpot(int(spot), followsSteps && p.traffic.Reached(spot%int32(p.graph.N)))
		}
	}
}

func (p vertexPainter) paintSpot(spot int, reached bool) {
	v, strength, shrink := spot%p.graph.N, p.strength(spot), p.perspective(spot)
	colours := p.coloursIn(p.poses[0], v, reached).toward(p.coloursIn(p.poses[1], v, reached), p.mix)
	if colours.edge.A == 0 {
		return
	}
	if strength < 1 {
		paper := p.Style.Paper
		colours = vertexColours{paper, paper, paper}.toward(colours, strength)
	}
	size := p.vertex
	mark := frame.Mark{
		At:        p.centre(spot),
		Radius:    shrink * size.radius,
		Stretch:   size.stretch,
		Fill:      colours.fill,
		Edge:      colours.edge,
		EdgeWidth: p.edgeWidth(),
	}
	if reached {
		mark.Radius = max(mark.Radius, minReachedRadius)
	}
	if strength < nearStrength { // it lies behind the arcs
		p.pen.MarkBelow(mark)
	} else {
		p.pen.Mark(mark)
	}
	if size.hasLabel() && strength > legibleStrength {
		label := p.label(v)
		if size.short {
			label = p.Style.Labels.ShortOf(int32(v))
		}
		p.pen.Text(mark.At, label, max(size.font*shrink, frame.MinFont), colours.text)
	}
}

func (c *canvas) edgeWidth() float32 {
	return min(maxEdgeWidth*c.Style.TextScale, edgeBaseWidth+c.vertex.radius/radiusPerEdgeWidth)
}

// reached fills the vertices that the spotlight has reached, over a ground that does not show that.
func (p vertexPainter) reached() {
	asPixels, fill := p.raster.on && p.vertex.isDot(), p.reachedColours().fill
	for spot, at := range p.local {
		switch {
		case !p.traffic.Reached(int32(spot%p.graph.N)) || !p.present(spot) || !p.inSight(at, at, 0):
		case asPixels:
			p.raster.dot(p.raster.live, p.centre(spot), fill, reachedDotSide)
		default:
			p.paintSpot(spot, true)
		}
	}
}

// emphasize enlarges a vertex, and gives it a strong outline.
func (p vertexPainter) emphasize(spot int) {
	p.enlarge(spot, max(p.edgeWidth(), emphasizedEdgeWidth*p.Style.TextScale*p.smallness()))
}

// enlarge draws a vertex again, large enough to be seen.
func (p vertexPainter) enlarge(spot int, edgeWidth float32) {
	if !p.present(spot) || !p.Box.Has(p.centre(spot)) {
		return
	}
	v := spot % p.graph.N
	mark := frame.Mark{
		At:        p.centre(spot),
		Radius:    p.emphasizedRadius(spot),
		Stretch:   p.vertex.stretch,
		Edge:      p.Style.Ink,
		EdgeWidth: edgeWidth,
	}
	if !p.vertex.hasLabel() { // otherwise the ground's vertex shows through, with its label
		mark.Fill = p.coloursIn(p.pose(), v, p.traffic.Reached(int32(v))).fill
	}
	p.pen.Mark(mark)
}

// coloursIn returns the colours that a pose gives a vertex, unless the traffic has more to say.
func (p vertexPainter) coloursIn(pose *board.Pose, v int, reached bool) vertexColours {
	paper, ink, tone := p.Style.Paper, p.Style.Ink, pose.VertexTone(v)
	if len(p.Stops) > 0 && !slices.Contains(p.Stops, int32(v)) {
		tone = board.Faint
	}
	switch {
	case tone == board.Faint:
		return vertexColours{paper, frame.Blend(paper, ink, faintEdgeInk), frame.Blend(paper, ink, faintLabelInk)}
	case tone == board.Bad:
		return vertexColours{p.Style.Alarm, p.Style.Alarm, paper}
	case tone == board.Gone:
		return vertexColours{frame.Fade(paper, 0), frame.Fade(ink, 0), frame.Fade(ink, 0)}
	case tone == board.Lit, p.Copies != nil && p.landed.atVertex[v]:
		return vertexColours{ink, ink, paper}
	case p.spotlit() && int32(v) == p.Focus.Spotlit() && !p.lightsCell():
		return vertexColours{ink, ink, paper}
	case reached:
		return p.reachedColours()
	case p.spotlit():
		return vertexColours{paper, frame.Blend(paper, ink, quietEdgeInk), ink}
	case p.vertex.isDot(): // no filled vertex means anything here
		return vertexColours{ink, ink, paper}
	}
	return vertexColours{paper, ink, ink}
}

// reachedColours are light enough for a label, and darker where a vertex is too small to have one.
func (p vertexPainter) reachedColours() vertexColours {
	paper, ink := p.Style.Paper, p.Style.Ink
	if p.vertex.hasLabel() {
		return vertexColours{
			frame.Blend(paper, p.Style.Muted, reachedShade),
			frame.Blend(paper, ink, quietEdgeInk),
			ink,
		}
	}
	shade := frame.Lerp(1, reachedShade, min(1, p.vertex.radius/radiusForLightShade))
	fill := frame.Blend(paper, p.Style.Muted, shade)
	return vertexColours{fill, p.Style.Muted, ink}
}
