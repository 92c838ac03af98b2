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
	for _, spot := range p.farToNear {
		at := p.local[spot]
		if p.present(int(spot)) && p.inSight(at, at, p.vertex.radius+p.vertex.stretch) {
			p.paintSpot(int(spot))
		}
	}
}

func (p vertexPainter) paintSpot(spot int) {
	v, strength, shrink := spot%p.graph.N, p.strength(spot), p.perspective(spot)
	colours := p.coloursIn(p.poses[0], v).toward(p.coloursIn(p.poses[1], v), p.mix)
	if colours.edge.A == 0 {
		return
	}
	if strength < 1 {
		paper := p.Style.Paper
		colours = vertexColours{paper, paper, paper}.toward(colours, strength)
	}
	size, scale := p.vertex, p.Style.TextScale
	mark := frame.Mark{
		At:        p.centre(spot),
		Radius:    shrink * (size.radius - size.ring/unusedRingShare),
		Stretch:   size.stretch,
		Fill:      colours.fill,
		Edge:      colours.edge,
		EdgeWidth: min(maxEdgeWidth*scale, edgeBaseWidth+size.radius/radiusPerEdgeWidth),
	}
	if p.countsArrivals() && size.ring > 0 {
		mark.Radius = shrink * (size.radius - size.ring)
		mark.Edge = frame.Fade(colours.edge, ringedEdgeOpacity)
		mark.EdgeWidth = min(maxRingedEdgeWidth*scale, size.ring/ringPerEdgeWidth)
	}
	if strength < nearStrength { // it lies behind the arcs
		p.pen.MarkBelow(mark)
	} else {
		p.pen.Mark(mark)
	}
	if p.countsArrivals() && traffic.Small(p.graph) {
		ringPainter(p).paint(spot)
	}
	if size.hasLabel() && strength > legibleStrength {
		label := p.label(v)
		if size.short {
			label = p.Style.Labels.ShortOf(int32(v))
		}
		p.pen.Text(mark.At, label, max(size.font*shrink, frame.MinFont), colours.text)
	}
}

func (p vertexPainter) coloursIn(pose *board.Pose, v int) vertexColours {
	paper, ink := p.Style.Paper, p.Style.Ink
	switch p.toneIn(pose, v) {
	case board.Faint:
		return vertexColours{paper, frame.Blend(paper, ink, faintEdgeInk), frame.Blend(paper, ink, faintLabelInk)}
	case board.Lit:
		return vertexColours{ink, ink, paper}
	case board.Bad:
		return vertexColours{p.Style.Alarm, p.Style.Alarm, paper}
	case board.Gone:
		return vertexColours{frame.Fade(paper, 0), frame.Fade(ink, 0), frame.Fade(ink, 0)}
	case board.Plain, board.Grey:
	}
	if p.vertex.isDot() && p.Focus.All() && !p.countsArrivals() { // no filled vertex means anything here
		return vertexColours{ink, ink, paper}
	}
	return vertexColours{paper, ink, ink}
}

// toneIn returns the tone that a pose gives a vertex, unless the traffic has more to say.
func (p vertexPainter) toneIn(pose *board.Pose, v int) board.Tone {
	tone := pose.VertexTone(v)
	switch {
	case len(p.Stops) > 0 && !slices.Contains(p.Stops, int32(v)):
		return board.Faint
	case tone == board.Plain && p.reached(v):
		return board.Lit
	}
	return tone
}

// reached reports whether a vertex has its packet from the one in focus, or its copy of the routes.
func (p vertexPainter) reached(v int) bool {
	if p.Copies != nil {
		return p.landed.atVertex[v]
	}
	return p.Focus.OneVertex() && traffic.Small(p.graph) && p.traffic.Reached[v]
}
