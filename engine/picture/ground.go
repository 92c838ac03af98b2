package picture

import (
	"image/color"
	"slices"

	"spanfact/engine/internal/view/board"
)

// ground draws what stands still in a pane: discs, arcs, vertices and their labels.
func (p *Picture) ground(pane *pane) {
	if !p.graph {
		return
	}
	p.discs(pane)
	p.drawPanels(pane)
	switch {
	case p.copying() && p.board.Copies:
		p.drawCopies(pane, float32(p.moment))
	case p.copying():
		p.drawCopies(pane, copiesMoment(1-p.motion.Copies))
	case !p.dense.on:
		p.arcs(pane)
	}
	if !p.dense.on || p.radius >= leastMark {
		p.vertices(pane)
	}
	p.tags(pane)
}

// arcs draws quiet arcs underneath loud ones, and those of a solid from far to near.
func (p *Picture) arcs(pane *pane) {
	ground, step := &p.frame.Ground, len(p.at)
	for _, loud := range [...]bool{false, true} {
		for _, slot := range p.order {
			for a := int(slot); a < len(p.g.Head); a += step {
				if !p.shown(a) {
					continue
				}
				tail, head := p.arcEnds(a)
				colour, width := p.arcStyle(pane, a)
				near := (p.strength(tail) + p.strength(head)) / 2
				if colour = fade(colour, near); colour.A > 0 && colour.A > 150 == loud {
					ground.Strokes = append(ground.Strokes, p.stroke(pane, a, colour, width*(0.55+0.45*near)))
				}
			}
		}
	}
}

func (p *Picture) stroke(pane *pane, a int, colour color.NRGBA, width float32) Stroke {
	arrow := float32(0)
	if p.radius >= 2.5 || width >= 3 {
		arrow = 3.5 + 2.6*width
	}
	s := p.arc(pane, a, arrow)
	s.Colour, s.Width = colour, width
	return s
}

func (p *Picture) arcStyle(pane *pane, a int) (color.NRGBA, float32) {
	colour, width := p.posedArc(p.poses[0], a)
	if p.mix > 0 {
		to, toWidth := p.posedArc(p.poses[1], a)
		colour, width = blend(colour, to, p.mix), width+(toWidth-width)*p.mix
	}
	if toneOf(p.poses[0].Arc, a) == board.Lit || len(p.poses[0].Weight) > 0 {
		return colour, width
	}
	strong, idle := 0.07+0.93*(1-p.crowd)*(1-0.55*p.crowd), 0.2-0.16*p.crowd
	if p.Job() && len(p.g.Head) <= 100 { // so few arcs are no crowd, even in a small box
		strong = 1
	}
	if p.Solid() { // idle arcs must still hold its shape
		idle = 0.42
	}
	opacity := strong
	switch {
	case p.lit.arcs != nil && p.lit.arcs[a], p.hover.Factor == a/p.g.N && p.hover.Word < 0:
		return fade(p.factors[a/p.g.N].Colour, max(strong, 1-0.5*p.crowd)), width * 1.25
	case p.lit.arcs != nil && p.lively(), p.hover.Factor >= 0 && p.hover.Word < 0:
		opacity = idle * 0.7
	case pane.clash.arc >= 0:
		if opacity = idle; pane.riders[pane.lane(p.g, a/p.g.N, int32(a%p.g.N))] > 1 && p.from < 0 {
			return fade(p.theme.alarm, 1.6*idle), width
		}
	case pane.index == nil || p.from < 0 && (!p.lively() || pane.step == 0 || pane.completed() == pane.index.Time):
	case !p.lively() || p.to >= 0:
		opacity = idle
	case pane.carrying(p, a) > 0:
		if p.from >= 0 {
			return colour, max(width*1.4, 2.5)
		}
	case p.from >= 0 && pane.used[a]:
		opacity = 0.55
	case p.from >= 0:
		opacity = idle * 0.5
	default:
		opacity = 1.7 * idle
	}
	return fade(colour, opacity), width
}

func (p *Picture) posedArc(pose *board.Pose, a int) (color.NRGBA, float32) {
	colour, width := p.ownColour(pose, a), p.line
	if len(pose.Weight) > 0 {
		return fade(colour, (0.1+0.9*pose.Weight[a])*(1-0.7*p.crowd)), width * (0.5 + 1.5*pose.Weight[a])
	}
	switch toneOf(pose.Arc, a) {
	case board.Faint:
		colour = fade(colour, 0.17)
	case board.Lit:
		width = max(1.35*width, 2.2-p.crowd)
	case board.Bad:
		colour, width = p.theme.alarm, 1.8*width
	case board.Gone:
		colour.A = 0
	case board.Grey:
		colour, width = fade(p.theme.muted, 0.7), 0.7*width
	case board.Plain:
	}
	return colour, width
}

func (p *Picture) ownColour(pose *board.Pose, a int) color.NRGBA {
	if len(pose.Colour) > 0 && pose.Colour[a] > 0 {
		return p.factors[pose.Colour[a]-1].Colour
	}
	return p.factors[a/p.g.N].Colour
}

// tags writes on the arcs that have something to say.
func (p *Picture) tags(pane *pane) {
	for a, text := range p.pose().Tags {
		if text != "" && p.shown(a) {
			if at := p.arc(pane, a, 0).At(0.42); p.inGraph(pane, at) {
				p.frame.Ground.badge(p.graphBox(pane), Text{at, text, p.typeSize(14), p.theme.paper}, p.ownColour(p.pose(), a))
			}
		}
	}
}

// pose returns the nearer of the two poses, for what cannot be blended.
func (p *Picture) pose() *board.Pose { return p.poses[int(p.mix+0.5)] }

func (p *Picture) vertexStyle(pane *pane, pose *board.Pose, v int) (fill, edge, text color.NRGBA) {
	th := p.theme
	tone := toneOf(pose.Vertex, v)
	if pane.index != nil && (p.from >= 0 && p.lively() || p.copying()) && pane.reached[v] && tone == board.Plain {
		tone = board.Lit
	}
	if p.to >= 0 && len(p.lit.stops) > 0 && !slices.Contains(p.lit.stops, int32(v)) {
		tone = board.Faint
	}
	switch tone {
	case board.Faint:
		return th.paper, blend(th.paper, th.ink, 0.25), blend(th.paper, th.ink, 0.4)
	case board.Lit:
		return th.ink, th.ink, th.paper
	case board.Bad:
		return th.alarm, th.alarm, th.paper
	case board.Gone:
		return fade(th.paper, 0), fade(th.ink, 0), fade(th.ink, 0)
	case board.Plain, board.Grey:
	}
	if p.radius < leastMark && p.from < 0 && !p.gauges() {
		return th.ink, th.ink, th.paper
	}
	return th.paper, th.ink, th.ink
}

func (p *Picture) vertices(pane *pane) {
	ground, labels := &p.frame.Ground, p.board.Labels
	if len(p.pose().Labels) > 0 {
		labels = p.pose().Labels
	}
	inside := labels
	if p.short {
		inside = p.board.Short
	}
	for _, slot := range p.order {
		at, v, near := p.at[slot], int(slot)%p.g.N, p.strength(int(slot))
		fill, edge, text := p.vertexStyle(pane, p.poses[0], v)
		toFill, toEdge, toText := p.vertexStyle(pane, p.poses[1], v)
		fill, edge, text = blend(fill, toFill, p.mix), blend(edge, toEdge, p.mix), blend(text, toText, p.mix)
		if edge.A == 0 || !p.present(int(slot)) || !p.onScreen(at, at, p.radius+p.stretch) {
			continue
		}
		if near < 1 {
			fill, edge, text = blend(p.theme.paper, fill, near), blend(p.theme.paper, edge, near), blend(p.theme.paper, text, near)
		}
		size := p.sizeOf(int(slot))
		m := Mark{At: at.Add(pane.offset), Radius: size * (p.radius - p.gauge/3), Stretch: p.stretch, Fill: fill, Edge: edge, EdgeWidth: min(2*p.view.Type, 0.4+p.radius/9)}
		if p.gauges() && p.gauge > 0 {
			m.Radius, m.Edge, m.EdgeWidth = size*(p.radius-p.gauge), fade(edge, 0.75), min(1.2*p.view.Type, p.gauge/3)
		}
		if near < 0.6 { // behind the arcs
			ground.Discs = append(ground.Discs, m)
		} else {
			ground.Marks = append(ground.Marks, m)
		}
		if p.gauges() && p.lively() {
			p.fillUp(ground, pane, int(slot))
		}
		if p.font > 0 && near > 0.45 {
			ground.Texts = append(ground.Texts, Text{m.At, inside[v], max(p.font*size, leastFont), text})
		}
	}
	if len(p.at) == p.g.N && len(p.depth) == 0 && p.margins() && p.motion.Glide == 0 {
		if p.font > 0 {
			labels = nil
		}
		p.beside(pane, labels)
	}
}
