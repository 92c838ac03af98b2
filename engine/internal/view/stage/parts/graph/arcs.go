package graph

import (
	"image/color"

	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

type arcPainter struct{ *canvas }

// paint draws quiet arcs underneath loud ones, and those of a solid from far to near.
func (p arcPainter) paint() {
	for _, loud := range [...]bool{false, true} {
		for _, spot := range p.farToNear {
			for arc := int(spot); arc < len(p.graph.Head); arc += len(p.local) {
				if p.shown(arc) {
					p.paintArc(arc, loud)
				}
			}
		}
	}
}

// paintArc draws an arc if it is as loud as this pass wants.
func (p arcPainter) paintArc(arc int, loud bool) {
	tail, head := p.ends(arc)
	strength := (p.strength(tail) + p.strength(head)) / 2
	colour, width := p.look(arc)
	colour = frame.Fade(colour, strength)
	if colour.A > 0 && (colour.A > loudAlpha) == loud {
		p.stroke(arc, colour, width*(farArcWidth+(1-farArcWidth)*strength)).draw(p.pen)
	}
}

// look returns an arc's colour and width: what its poses say, and then what the pointer and the traffic do to that.
func (p arcPainter) look(arc int) (colour color.NRGBA, width float32) {
	colour, width = p.lookIn(p.poses[0], arc)
	if p.mix > 0 {
		nextColour, nextWidth := p.lookIn(p.poses[1], arc)
		colour, width = frame.Blend(colour, nextColour, p.mix), frame.Lerp(width, nextWidth, p.mix)
	}
	if p.poses[0].ArcTone(arc) == board.Lit || len(p.poses[0].Weight) > 0 { // the figure has the last word
		return colour, width
	}
	strong, idle := p.opacities()
	f, lit := arc/p.graph.N, p.Highlight
	othersAreLit := lit.Factor() >= 0 || traffic.Small(p.graph) && (len(lit.Arcs) > 0 || lit.Hover.Word >= 0)
	switch {
	case lit.HasArc(arc) || lit.Factor() == f:
		return frame.Fade(p.factorColour(arc), max(strong, 1-litCrowdFade*p.arc.crowd)), width * pointedWidth
	case othersAreLit && !p.Focus.HasSpotlight(), lit.Factor() >= 0:
		return frame.Fade(colour, idle*unpointedOpacity), width
	case p.Collision.Found && !p.Focus.HasSpotlight() && p.traffic.RidersOn(arc) > 1:
		return frame.Fade(p.Style.Alarm, collidingOpacity*idle), width
	case p.traffic == nil:
		return frame.Fade(colour, strong), width
	case p.Focus.HasSpotlight():
		return p.quietLook(arc, colour, width)
	case p.Collision.Found:
		return frame.Fade(colour, idle), width
	}
	return frame.Fade(colour, p.opacityAmongAll(arc)), width
}

// quietLook is for an arc behind the spotlight. With one origin alone, the arcs of its routes are the stronger.
func (p arcPainter) quietLook(arc int, colour color.NRGBA, width float32) (color.NRGBA, float32) {
	opacity, routes := p.arc.quiet, p.traffic.Routes.OnRoute
	switch {
	case p.Focus.All() || p.Focus.OnePacket() || len(routes) == 0:
	case routes[arc] && p.board.Partial: // its few routes are the subject
		return colour, width
	case routes[arc]:
		return frame.Fade(colour, onRouteOpacity), max(minArcWidth, onRouteWidth*width)
	default:
		opacity *= offRouteOpacity
	}
	return frame.Fade(colour, opacity), max(minArcWidth, quietWidth*width)
}

// opacities returns how strongly an ordinary arc is drawn, and one that steps back. Both fall as the arcs crowd.
func (p arcPainter) opacities() (strong, idle float32) {
	crowd := p.arc.crowd
	strong = minStrongOpacity + (1-minStrongOpacity)*(1-crowd)*(1-strongCrowdFade*crowd)
	idle = idleOpacity - idleCrowdFade*crowd
	if p.board.Job() && len(p.graph.Head) <= fewArcs { // so few arcs are no crowd, even in a small box
		strong = 1
	}
	if p.board.Solid() { // idle arcs must still hold its shape
		idle = solidIdleOpacity
	}
	return strong, idle
}

// opacityAmongAll fades the arcs that carry nothing, while the packets of all origins run on a small graph.
func (p arcPainter) opacityAmongAll(arc int) float32 {
	strong, idle := p.opacities()
	running := p.traffic.Step > 0 && p.traffic.Completed() < p.traffic.Time
	if running && traffic.Small(p.graph) && p.traffic.RidersOn(arc) == 0 {
		return restingOpacity * idle
	}
	return strong
}

// lookIn returns the colour and the width that a pose gives an arc.
func (p arcPainter) lookIn(pose *board.Pose, arc int) (colour color.NRGBA, width float32) {
	colour, width = p.colourIn(pose, arc), p.arc.width
	if len(pose.Weight) > 0 {
		weight := pose.Weight[arc]
		opacity := (weightlessOpacity + (1-weightlessOpacity)*weight) * (1 - weightCrowdFade*p.arc.crowd)
		return frame.Fade(colour, opacity), width * frame.Lerp(weightlessWidth, heaviestWidth, weight)
	}
	switch pose.ArcTone(arc) {
	case board.Faint:
		colour = frame.Fade(colour, faintOpacity)
	case board.Lit:
		width = max(litWidth*width, minLitWidth-p.arc.crowd)
	case board.Bad:
		colour, width = p.Style.Alarm, alarmWidth*width
	case board.Gone:
		colour.A = 0
	case board.Grey:
		colour, width = frame.Fade(p.Style.Muted, greyOpacity), greyWidth*width
	case board.Plain:
	}
	return colour, width
}
