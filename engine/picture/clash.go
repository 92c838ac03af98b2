package picture

import (
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/layout"
)

// A clash is the collision that the picture points out: an arc, and two packets on it.
type clash struct {
	arc   int // −1 for none
	sends [2]schedule.Send
}

// findClash picks one collision of the step: the one on the longest arc, where every packet is followed.
func (n *pane) findClash(p *Picture) {
	if n.clash.arc = -1; n.clashes == 0 || n.index.Task == schedule.Sum && p.from >= 0 {
		return
	}
	longest := float32(-1)
	for i, s := range n.sends {
		a := p.g.Arc(s.Factor, s.Tail)
		if n.riders[n.lane(p.g, int(s.Factor), s.Tail)] < 2 || !p.shown(a) {
			continue
		}
		tail, head := p.arcEnds(a)
		length := p.at[head].Sub(p.at[tail]).Len()
		if !p.holds(p.at[head].Toward(p.at[tail], 0.5), Point{Y: 75 * p.view.Type}) { // no room for the names
			length /= 4
		}
		if length > longest+1 {
			if other, ok := n.rival(p, s); ok {
				n.clash, longest = clash{a, [2]schedule.Send{n.sends[i], other}}, length
			}
		}
	}
	x := n.index
	for _, letter := range x.Cells(n.step) {
		if n.clash.arc >= 0 || p.from >= 0 {
			return
		}
		i := x.Words.Holding(letter)
		if s := x.Send(i, letter, x.Origins(i)[0]); n.riders[n.lane(p.g, int(s.Factor), s.Tail)] > 1 && !p.hidden[s.Factor] {
			if other, ok := n.rival(p, s); ok {
				n.clash = clash{p.g.Arc(s.Factor, s.Tail), [2]schedule.Send{s, other}}
			}
		}
	}
}

// rival returns another packet that takes the arc of a send in the pane's step.
func (n *pane) rival(p *Picture, s schedule.Send) (schedule.Send, bool) {
	x := n.index
	for _, letter := range x.Cells(n.step) {
		if i := x.Words.Holding(letter); x.Words.Letters[letter] == s.Factor && i != s.Word {
			before := x.Words.Letters[x.Words.Start[i]:letter]
			for _, origin := range x.Origins(i) {
				if p.g.Walk(origin, before) == s.Tail {
					return x.Send(i, letter, origin), true
				}
			}
		}
	}
	return s, false
}

// jam returns where the two packets of the collision are, and their size. They stop at the middle of the arc.
func (p *Picture) jam(pane *pane, through float32) (at Point, side float32) {
	return p.arc(pane, pane.clash.arc, 0).At(0.1 + 0.4*min(1, 2*through)), max(26*p.view.Type, 1.5*p.tileSide(pane))
}

// drawClash draws the arc in alarm, and the two packets jammed at its middle with their ends by name.
func (p *Picture) drawClash(pane *pane, through float32) {
	l, th, k := &p.frame.Overlay, p.theme, p.view.Type
	s := p.stroke(pane, pane.clash.arc, th.alarm, max(4*k, 1.8*p.line))
	halo := s
	halo.Width, halo.Arrow, halo.Colour = 4*s.Width, 0, fade(th.alarm, 0.18)
	l.Strokes = append(l.Strokes, halo, s)
	at, side := p.jam(pane, through)
	if !p.inGraph(pane, at) {
		return
	}
	const rays = 12
	for ray := range rays {
		way := Point(layout.Polar(side, (float64(ray)+0.5)/rays))
		l.rule(at.Add(way.Scale(1.45)), at.Add(way.Scale(1.85)), 3*k, th.alarm)
	}
	l.Discs = append(l.Discs, Mark{At: at, Radius: 1.35 * side, Fill: fade(th.paper, 0.85)})
	for i, send := range pane.clash.sends {
		sign := float32(2*i - 1)
		place := at.Add(Point{0.52 * sign * side, 0.16 * sign * side})
		if p.tiles && pane.index.Task != schedule.Sum {
			p.drawTile(pane, place, side, send.Origin, send.Destination, th.alarm)
		} else {
			f := p.factors[send.Factor]
			l.Marks = append(l.Marks, Mark{At: place, Radius: side / 2, Shape: f.Shape, Fill: f.Colour, Edge: th.alarm, EdgeWidth: 3 * k})
		}
		if k >= 1 { // a thumbnail is shown too small for names
			tag := Text{at.Add(Point{Y: 2.3 * sign * side}), p.routeName(send.Origin, send.Destination), p.typeSize(15), th.paper}
			l.badge(p.graphBox(pane), tag, th.alarm)
		}
	}
}

// routeName names a packet by its ends. Names are kept, so that only the first frame of a collision writes them.
func (p *Picture) routeName(origin, destination int32) string {
	name, ok := p.routeNames[[2]int32{origin, destination}]
	if !ok {
		name = p.board.Labels[origin] + " → " + p.board.Labels[destination]
		p.routeNames[[2]int32{origin, destination}] = name
	}
	return name
}
