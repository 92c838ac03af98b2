package picture

import (
	"image/color"
	"strconv"

	"spanfact/engine/internal/routing/schedule"
)

// numerals spares a frame the allocations of writing small numbers.
var numerals = func() (all [1000]string) {
	for i := range all {
		all[i] = strconv.Itoa(i)
	}
	return all
}()

func numeral(k int) string {
	if k < len(numerals) {
		return numerals[k]
	}
	return strconv.Itoa(k)
}

// overlay draws what moves in a pane, and what is pointed at.
func (p *Picture) overlay(pane *pane, through float32) {
	p.highlight(pane)
	p.nameStops(pane)
	if pane.index == nil {
		return
	}
	if p.gauges() && !p.lively() && p.radius >= leastMark {
		for slot, at := range p.at {
			if p.present(slot) && p.onScreen(at, at, 0) {
				p.fillUp(&p.frame.Overlay, pane, slot)
			}
		}
	}
	clashing := pane.clash.arc >= 0
	if !clashing {
		p.drawQueues(pane)
	}
	switch {
	case p.from >= 0:
		p.oneOrigin(pane, through)
	case pane.ended && p.Job() && !clashing, pane.step > pane.index.Time: // all are at a vertex
	case p.dense.on:
		p.dense.packets(p, pane, through)
	case p.tileSide(pane) > 0 && !clashing:
		for _, s := range pane.sends {
			if !p.hidden[s.Factor] {
				since := p.frame.Overlay.counts()
				p.drawSend(pane, s, through)
				p.moved(pane, p.g.Arc(s.Factor, s.Tail), p.along(pane, p.g.Arc(s.Factor, s.Tail), through), since)
			}
		}
	default:
		p.allOrigins(pane, through)
	}
	if clashing {
		p.drawClash(pane, through)
	}
}

// allOrigins puts a mark on every busy arc. Beside a collision, the marks step back.
func (p *Picture) allOrigins(pane *pane, through float32) {
	for v := 0; v < p.g.N; v += p.stride {
		for f := range p.g.D {
			a, riders := f*p.g.N+v, pane.riders[pane.lane(p.g, f, int32(v))]
			if riders == 0 || !p.shown(a) || a == pane.clash.arc {
				continue
			}
			tail, head := p.arcEnds(a)
			near, radius, way := lerp(p.strength(tail), p.strength(head), through), p.packet*lerp(p.sizeOf(tail), p.sizeOf(head), through), through
			if pane.clash.arc >= 0 {
				if near, radius = 0.4*near, 0.7*radius; riders > 1 {
					way = min(way, 0.5)
				}
				if at, side := p.jam(pane, through); at.Sub(p.along(pane, a, way)).Len() < 2.4*side {
					continue
				}
			}
			if at := p.along(pane, a, way); p.inGraph(pane, at) {
				since := p.frame.Overlay.counts()
				p.drawPacket(at, f, radius, near, int(riders))
				p.moved(pane, a, at, since)
			}
		}
	}
}

// along returns where a packet is on an arc. It stops short of the arrowhead, and a tile starts clear of the vertex's label.
func (p *Picture) along(pane *pane, a int, through float32) Point {
	if p.radius < leastMark {
		tail, head := p.arcEnds(a)
		return bow(p.at[tail], p.at[head], p.bend(a)).At(through).Add(pane.offset)
	}
	s := p.arc(pane, a, 3.5+2.6*p.line+0.5*p.packet)
	return s.At(lerp(min(0.35, 0.45*p.tileSide(pane)/max(1, s.To.Sub(s.From).Len())), 1, through))
}

// drawPacket draws the packets on one arc. More than one is a collision.
func (p *Picture) drawPacket(at Point, f int, radius, strength float32, riders int) {
	over := &p.frame.Overlay
	m := Mark{At: at, Radius: radius, Shape: p.factors[f].Shape, Fill: fade(p.factors[f].Colour, strength)}
	if radius >= 3 {
		m.Edge, m.EdgeWidth = fade(p.theme.paper, strength), radius/5
	}
	if riders > 1 {
		alarm := fade(p.theme.alarm, min(1, 1.4*strength))
		over.Marks = append(over.Marks, Mark{At: at, Radius: 1.6 * radius, Fill: p.theme.paper, Edge: alarm, EdgeWidth: max(1, radius/3)})
		if radius >= 5.4 {
			if count := fitted(at, 2.1*radius, 2.9*radius, alarm, numeral(riders)); count.Text != "" {
				over.write(count)
				return
			}
		}
	}
	over.Marks = append(over.Marks, m)
}

// ring circles a vertex, wherever it is drawn.
func (p *Picture) ring(pane *pane, v int32, colour color.NRGBA) {
	width := min(3*p.view.Type, 1.5+p.radius/8)
	for slot := int(v); slot < len(p.at); slot += p.g.N {
		if at := p.at[slot].Add(pane.offset); p.present(slot) && p.inGraph(pane, at) {
			p.frame.Overlay.Marks = append(p.frame.Overlay.Marks,
				Mark{At: at, Radius: p.radius*p.sizeOf(slot) + 1.4*width, Stretch: p.stretch, Edge: colour, EdgeWidth: width})
		}
	}
}

// oneOrigin draws the packets of the origin in focus: those that move, with the name of their destination.
func (p *Picture) oneOrigin(pane *pane, through float32) {
	over, size := &p.frame.Overlay, p.typeSize(12)
	p.ring(pane, p.from, p.theme.ink)
	for slot, at := range p.at {
		if pane.reached[slot%p.g.N] && !p.lively() && p.present(slot) {
			if p.dense.on && p.radius < leastMark {
				p.dense.dot(at.Add(pane.offset), p.theme.ink, 2)
			} else if p.onScreen(at, at, p.radius) {
				over.Marks = append(over.Marks, Mark{At: at.Add(pane.offset), Radius: p.radius, Stretch: p.stretch, Fill: fade(p.theme.ink, 1-min(0.7, p.font))})
			}
		}
	}
	if p.to >= 0 {
		p.ring(pane, p.to, p.theme.muted)
	}
	sum, last := pane.index.Task == schedule.Sum, -1
	for _, s := range pane.sends {
		a := p.g.Arc(s.Factor, s.Tail)
		if p.hidden[s.Factor] || sum && a == last || a == pane.clash.arc || pane.ended && p.Job() {
			continue
		}
		if !p.lively() {
			over.Strokes = append(over.Strokes, p.stroke(pane, a, p.factors[s.Factor].Colour, 2))
		}
		at, riders, radius := p.along(pane, a, through), int(pane.carrying(p, a)), max(p.packet*1.15, 5.5*p.view.Type)
		since := over.counts()
		if last = a; sum { // a partial sum shows how many numbers it holds
			p.badge(pane, at, numeral(riders), p.typeSize(15), p.factors[s.Factor].Colour)
			p.moved(pane, a, at, since)
			continue
		}
		if !p.inGraph(pane, at) {
			continue
		}
		if side := p.tileSide(pane); side > 0 && riders == 1 {
			p.drawSend(pane, s, through)
			radius = 0.6 * side
		} else {
			p.drawPacket(at, int(s.Factor), radius, 1, riders)
		}
		if riders == 1 && len(pane.sends) <= 8 && p.to < 0 && p.font > 0 && !pane.ended && pane.index.Task != schedule.Broadcast {
			p.badge(pane, at.Sub(Point{Y: radius + size}), p.board.Labels[s.Destination], size, p.factors[s.Factor].Colour)
		}
		p.moved(pane, s.Word, at, since)
	}
}

// highlight draws the route in focus or pointed at, with the step of each crossing.
func (p *Picture) highlight(pane *pane) {
	over := &p.frame.Overlay
	for _, v := range p.lit.vertices {
		p.ring(pane, v, p.theme.ink)
	}
	if p.dense.on {
		for _, a := range p.lit.list {
			over.Strokes = append(over.Strokes, p.stroke(pane, int(a), p.factors[int(a)/p.g.N].Colour, 2))
		}
	}
	for _, r := range p.lit.routes {
		if r.pane != pane {
			continue
		}
		v, word, steps := r.origin, pane.index.Words.Word(r.word), pane.index.StepsOf(r.word)
		for k, f := range word {
			s := p.stroke(pane, p.g.Arc(f, v), p.factors[f].Colour, max(3*p.view.Type, 1.6*p.line))
			if over.Strokes = append(over.Strokes, s); len(word) <= 16 {
				side := s.To.Sub(s.From).Right()
				p.badge(pane, s.At(0.5).Add(side.Scale((15+20*max(side.X, -side.X)/max(side.Len(), 1))*p.view.Type/max(side.Len(), 1))), stepName(int(steps[k])), p.typeSize(13), s.Colour)
			}
			v = p.g.Head[p.g.Arc(f, v)]
		}
	}
}
