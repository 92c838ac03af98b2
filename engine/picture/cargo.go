package picture

import (
	"image/color"
	"slices"
	"strconv"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/layout"
)

// mostCargo is the most vertices for which every packet is followed.
const mostCargo = 130

// A queue is the packets that wait at a vertex, and the one that leaves it next.
type queue struct {
	count, due          int32
	origin, destination int32
}

// wait adds a packet that has done some letters of its word to the queue where it stands.
func (n *pane) wait(p *Picture, origin int32, i, done int) {
	word, due, f := n.index.Words.Word(i), int32(never), 0
	if done < len(word) {
		due, f = n.index.StepsOf(i)[done], int(word[done])
	}
	at := int(p.g.Walk(origin, word[:done]))
	if p.board.Poses[0].Apart { // it waits in the panel of the factor that it needs
		at += f * p.g.N
	}
	q := &n.queues[at]
	if q.count++; q.count == 1 || due < q.due {
		q.due, q.origin, q.destination = due, origin, p.g.Walk(origin, word)
	}
}

// followAll finds every packet of a small graph that is under way: on an arc, or waiting between two.
func (n *pane) followAll(p *Picture) {
	x := n.index
	if p.g.N > mostCargo || !p.lively() || !p.graph {
		return
	}
	for _, letter := range x.Cells(n.step) {
		i := x.Words.Holding(letter)
		for _, origin := range x.Origins(i) {
			n.sends = append(n.sends, x.Send(i, letter, origin))
		}
	}
	for i := 0; i < x.Words.Len() && x.Task == schedule.Transpose; i++ {
		done, moving := slices.BinarySearch(x.StepsOf(i), int32(n.step))
		if moving && n.ended {
			done, moving = done+1, false
		}
		if !moving && done > 0 && done < len(x.StepsOf(i)) {
			for _, origin := range x.Origins(i) {
				n.wait(p, origin, i, done)
			}
		}
	}
}

// tileSide returns how large a packet's tile is drawn on the graph, or 0 if packets are plain marks.
func (p *Picture) tileSide(pane *pane) float32 {
	side := min(0.26*p.each, 1.05*p.radius, 20*p.view.Type, max(11, 0.3*p.shortArc))
	if p.from >= 0 {
		side = max(1.25*side, 16*p.view.Type)
	}
	if p.to >= 0 && pane.index.Task == schedule.Transpose {
		return max(side, 22*p.view.Type)
	}
	if !p.tiles || side < 10 || pane.index.Task == schedule.Sum || p.from < 0 && len(pane.sends) == 0 && pane.busy > 0 {
		return 0
	}
	return side
}

// drawTile draws a packet as its tile, in a frame.
func (p *Picture) drawTile(pane *pane, at Point, side float32, origin, destination int32, frame color.NRGBA) {
	l, b, width := &p.frame.Overlay, around(at, side), max(1.5, side/9)
	l.rect(b.grown(width+1), p.theme.paper)
	l.rect(b.grown(width), frame)
	l.tile(p.pieceOf(pane, origin, destination), b)
}

// drawSend draws a packet on its arc. A tile carries its factor's shape in a corner.
func (p *Picture) drawSend(pane *pane, s schedule.Send, through float32) {
	a, f, side := p.g.Arc(s.Factor, s.Tail), p.factors[s.Factor], p.tileSide(pane)*p.sizeOf(p.slot(int(s.Factor), s.Tail))
	at := p.along(pane, a, through)
	if !p.inGraph(pane, at) {
		return
	}
	if near := p.strength(p.slot(int(s.Factor), s.Tail)); near < 0.6 && p.from < 0 { // on the far side of a solid
		p.drawPacket(at, int(s.Factor), side/3, near, 1)
		return
	}
	p.drawTile(pane, at, side, s.Origin, s.Destination, f.Colour)
	p.frame.Overlay.Marks = append(p.frame.Overlay.Marks,
		Mark{At: at.Add(Point{side, side}.Scale(0.5)), Radius: side / 5, Shape: f.Shape, Fill: f.Colour, Edge: p.theme.paper, EdgeWidth: 1})
}

// drawQueues draws the packets that wait as a pile beside their vertex.
func (p *Picture) drawQueues(pane *pane) {
	l, th := &p.frame.Overlay, p.theme
	if covers := p.cramped && len(p.clearWay) == 0 && p.from < 0; covers || p.motion.Glide > 0 || p.radius < 4 && p.to < 0 {
		return
	}
	for slot, q := range pane.queues {
		if q.count == 0 || !p.present(slot) {
			continue
		}
		side, tile := p.pileSide()*p.sizeOf(slot), p.tileSide(pane) > 0
		at := p.at[slot].Add(pane.offset).Add(p.pileAt(slot))
		if !p.graphBox(pane).grown(-side/2).has(at) || p.strength(slot) < 0.55 {
			continue
		}
		l.pile(at, side, int(q.count), th)
		if tile {
			l.tile(p.pieceOf(pane, q.origin, q.destination), around(at, side))
		} else if count := fitted(at, 0.75*side, 1.1*side, th.ink, times[min(int(q.count), len(times)-1)]); count.Text != "" {
			l.write(count)
			continue
		}
		if p.from >= 0 && q.count > 1 {
			p.badge(pane, at.Add(Point{-side, side}.Scale(0.6)), numeral(int(q.count)), max(0.62*side, p.typeSize(10)), th.muted)
		}
	}
}

// times are the counts written on a pile, which must not look like names of vertices.
var times = func() (all [100]string) {
	for i := range all {
		all[i] = "×" + strconv.Itoa(i)
	}
	all[len(all)-1] = "…"
	return all
}()

// pile draws a few cards, one behind another.
func (l *Layer) pile(at Point, side float32, count int, th *theme) {
	for k := min(count, 3) - 1; k >= 0; k-- {
		card := around(at.Add(Point{1, -1}.Scale(float32(k)*side/6)), side)
		l.rect(card.grown(2), th.paper)
		l.rect(card.grown(1), th.muted)
		l.rect(card, th.track)
	}
}

func (p *Picture) pileSide() float32 {
	if p.to >= 0 {
		return max(0.8*p.radius, 22*p.view.Type)
	}
	if p.from >= 0 {
		return max(0.8*p.radius, 13*p.view.Type, 17)
	}
	if !p.tiles && p.radius >= 16 && p.each >= 80 { // its count is written on it
		return max(0.8*p.radius, 17)
	}
	return min(0.62*p.radius, 0.18*p.each, max(7, 0.22*p.shortArc))
}

// pileAt returns where a vertex's queue stands, seen from the vertex.
func (p *Picture) pileAt(slot int) Point {
	way := Point{0.707, -0.707}
	if len(p.clearWay) > 0 {
		way = p.clearWay[slot]
	}
	return way.Scale(p.radius*p.sizeOf(slot) + 0.75*p.pileSide() + 3).Add(Point{X: sign(way.X) * p.stretch})
}

// findClearWays finds for each vertex of a small graph the direction in which a pile covers least. It also measures the shortest arc.
func (p *Picture) findClearWays() {
	const ways = 24
	p.shortArc = p.each
	if p.clearWay = p.clearWay[:0]; len(p.g.Head) > 200 || len(p.board.Panes) == 0 || p.motion.Glide > 0 {
		return
	}
	p.samples = append(p.samples[:0], p.at...)
	for a := range p.g.Head {
		if !p.shown(a) {
			continue
		}
		s := p.arc(p.panes[0], a, 0)
		if len(p.depth) == 0 {
			p.shortArc = min(p.shortArc, s.To.Sub(s.From).Len())
		}
		for k, count := 0, min(30, 2+int(s.To.Sub(s.From).Len()/14)); k <= count; k++ {
			p.samples = append(p.samples, s.At(float32(k)/float32(count)).Sub(p.panes[0].offset))
		}
	}
	reach := p.radius + 0.75*p.pileSide() + 3
	for slot, at := range p.at {
		best, most := Point{}, float32(-1)
		for k := range ways {
			way := Point(layout.Polar(1, (float64(k)+3)/ways))
			pile, clear := at.Add(way.Scale(reach)), 2*reach*2*reach
			for i, other := range p.samples {
				d := other.Sub(pile)
				if d2 := d.X*d.X + d.Y*d.Y; i >= len(p.at) && d2 < clear {
					clear = d2
				} else if i < len(p.at) && i != slot && d2/4 < clear { // a vertex is wider than an arc
					clear = d2 / 4
				}
			}
			if clear > most && p.holds(pile, Point{1, 1}.Scale(0.7*p.pileSide())) {
				best, most = way, clear
			}
		}
		p.clearWay = append(p.clearWay, best)
	}
}
