package graph

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
)

// A highlightPainter draws what is pointed at, and the way of the one packet in focus.
type highlightPainter struct{ *canvas }

var stepNames = frame.NewNumbered("step ", numbersWrittenAhead)

func (p highlightPainter) paint() {
	for _, v := range p.Highlight.Vertices {
		p.circle(v, p.Style.Ink)
	}
	if p.raster.on { // otherwise the ground lights them
		for _, arc := range p.Highlight.Arcs {
			p.stroke(int(arc), p.factorColour(int(arc)), overCrowdWidth).draw(p.pen)
		}
	}
	if p.traffic == nil {
		return
	}
	if route, ok := p.Highlight.Route(p.traffic.Run); ok {
		p.route(route)
	}
	p.nameStops()
}

// route draws a route boldly, with the step of each crossing.
func (p highlightPainter) route(route pointing.Route) {
	at, word, steps := route.Origin, p.traffic.Words.Word(route.Word), p.traffic.StepsOf(route.Word)
	scale := p.Style.TextScale
	for k, f := range word {
		arc := p.graph.Arc(f, at)
		s := p.stroke(arc, p.factorColour(arc), max(minRouteWidth*scale, routeWidth*p.arc.width))
		s.draw(p.pen)
		if len(word) <= maxNamedStops {
			aside := s.To.Sub(s.From).Right()
			length := max(aside.Len(), 1)
			// The badge is wider than it is high, so it stands farther from an upright arc.
			distance := (stepBadgeGap + stepBadgeSideGap*frame.Abs(aside.X)/length) * scale
			where := s.At(0.5).Add(aside.Scale(distance / length))
			p.badge(where, stepNames.Of(int(steps[k])), p.Style.Font(routeFont), s.Colour)
		}
		at = p.graph.Head[arc]
	}
}

// nameStops names the vertices on the way of the packet in focus, where they are too small for their full labels.
func (p highlightPainter) nameStops() {
	if p.vertex.hasLabel() && !p.vertex.short || len(p.Stops) > maxNamedStops || p.apart() {
		return
	}
	size := p.Style.Font(routeFont)
	for _, v := range p.Stops {
		at := p.centre(int(v))
		if !p.Box.Has(at) {
			continue
		}
		shift := frame.Pt(0, p.vertex.radius+stopNameDrop*size)
		if !p.Box.Has(at.Add(shift).Add(frame.Pt(0, size/2))) {
			shift.Y = -shift.Y
		}
		p.badge(at.Add(shift), p.Style.Labels.Of(v), size, p.Style.Ink)
	}
}
