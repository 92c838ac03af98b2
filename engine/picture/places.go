package picture

import (
	"cmp"
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
)

// A slot is one drawing of a vertex. There is one for each vertex, unless the factors are drawn apart:
// then vertex v has the slot f·n + v in the panel of factor f.
func (p *Picture) slot(f int, v int32) int {
	if len(p.at) > p.g.N {
		return f*p.g.N + int(v)
	}
	return int(v)
}

// arcEnds returns the slots of an arc's tail and head.
func (p *Picture) arcEnds(a int) (tail, head int) {
	if len(p.at) > p.g.N {
		return a, a - a%p.g.N + int(p.g.Head[a])
	}
	return a % p.g.N, int(p.g.Head[a])
}

// present reports whether a slot is drawn. A hidden factor has no panel.
func (p *Picture) present(slot int) bool { return len(p.at) == p.g.N || !p.hidden[slot/p.g.N] }

// strength fades the far side of a solid.
func (p *Picture) strength(slot int) float32 {
	if len(p.depth) == 0 {
		return 1
	}
	return 0.3 + 0.7*ease((p.depth[slot]+0.75)/1.35)
}

// sizeOf shrinks it, but leaves a vertex room for its label.
func (p *Picture) sizeOf(slot int) float32 {
	if len(p.depth) == 0 {
		return 1
	}
	least := float32(0.6)
	if p.font > 0 {
		least = max(least, 0.85*leastFont/p.font)
	}
	return lerp(least, 1, (1+p.depth[slot])/2)
}

// Each factor's square, from −1 to 1, has a cell of this size, with room for its name above.
var panelCell = layout.Point{X: 2.24, Y: 2.5}

// setPanels chooses the grid in which the factors' panels are largest, and sets the extent of the drawing to it.
func (p *Picture) setPanels() {
	count := 0
	for _, hidden := range p.hidden {
		if !hidden {
			count++
		}
	}
	count = max(count, 1)
	columns, most := 1, float32(0)
	for c := 1; c <= count; c++ {
		if scale := min(p.size.X/float32(c)/panelCell.X, p.size.Y/float32(digraph.CeilDiv(count, c))/panelCell.Y); scale > most {
			columns, most = c, scale
		}
	}
	rows, k := digraph.CeilDiv(count, columns), 0
	p.panels = p.panels[:0]
	for _, hidden := range p.hidden {
		inRow := min(columns, count-k/columns*columns)
		p.panels = append(p.panels, layout.Point{X: (float32(k%columns) - float32(inRow-1)/2) * panelCell.X, Y: (float32(k/columns)-float32(rows-1)/2)*panelCell.Y + 0.13})
		if !hidden {
			k++
		}
	}
	p.high = layout.Point{X: float32(columns) * panelCell.X / 2, Y: float32(rows) * panelCell.Y / 2}
	p.low = p.high.Scale(-1)
}

// locate places every slot on the screen, and lists the slots from the farthest to the nearest.
func (p *Picture) locate() {
	pose, sc := p.poses[0], &p.view.Scene
	turn := layout.NewTurn(sc.Turn.Yaw, sc.Turn.Pitch)
	p.at, p.depth = p.at[:0], p.depth[:0]
	for slot, world := range pose.Pos {
		switch {
		case pose.Apart:
			world = world.Add(p.panels[slot/p.g.N])
		case len(pose.Depth) > 0:
			flat, depth := turn.Apply(world, pose.Depth[slot])
			world, p.depth = layout.Perspective(flat, depth), append(p.depth, depth)
		default:
			world = world.Toward(p.poses[1].Pos[slot], p.mix)
		}
		p.at = append(p.at, p.place(world))
	}
	if len(p.depth) > 0 { // a flat solid seen from its face is all equally near
		nearest := slices.Max(p.depth)
		span := max(nearest-slices.Min(p.depth), 1.4) / 2
		for slot, depth := range p.depth {
			p.depth[slot] = 1 - (nearest-depth)/span
		}
	}
	for _, m := range sc.Moved {
		if m.Vertex >= 0 && m.Vertex < p.g.N && p.Movable() {
			p.at[m.Vertex] = p.place(layout.Point{X: float32(m.X), Y: float32(m.Y)})
		}
	}
	p.glideBack()
	p.order = p.order[:0]
	for slot := range int32(len(p.at)) {
		p.order = append(p.order, slot)
	}
	if len(p.depth) > 0 {
		slices.SortFunc(p.order, func(a, b int32) int { return cmp.Or(cmp.Compare(p.depth[a], p.depth[b]), int(a-b)) })
	}
}

// Movable reports whether a vertex can be dragged. In a solid or among panels, it cannot.
func (p *Picture) Movable() bool { return !p.board.Poses[0].Apart && !p.Solid() }

// Solid reports whether the drawing turns with the scene's Turn.
func (p *Picture) Solid() bool { return len(p.board.Poses[0].Depth) > 0 }

// spacingOf returns the room that a vertex has among panels, or in a solid seen from any side.
func spacingOf(g *digraph.Graph, pose *board.Pose) float32 {
	if pose.Apart {
		least := float32(4)
		for first := 0; first < len(pose.Pos); first += g.N {
			least = min(least, layout.Spacing(pose.Pos[first:][:g.N]))
		}
		return 0.72 * least
	}
	var lengths []float32
	for a := 0; a < len(g.Head); a += 1 + len(g.Head)/2000 {
		u, v := a%g.N, g.Head[a]
		lengths = append(lengths, Point{pose.Pos[u].Sub(pose.Pos[v]).Len(), pose.Depth[u] - pose.Depth[v]}.Len())
	}
	slices.Sort(lengths)
	return max(1e-4, min(0.5*lengths[len(lengths)/8], 1.35/float32(math.Sqrt(float64(g.N)))))
}

// drawPanels draws the card behind each factor, with its name.
func (p *Picture) drawPanels(pane *pane) {
	l, strength := &p.frame.Ground, 1-ease(p.motion.Glide)
	for f, middle := range p.panels {
		at := p.place(middle).Add(pane.offset)
		if p.hidden[f] || !p.onScreen(p.place(middle), p.place(middle), 1.3*p.scale) {
			continue
		}
		if !p.dense.on {
			l.Discs = append(l.Discs, Mark{At: at, Radius: 1.06 * p.scale / 0.88, Shape: Square, Fill: fade(p.theme.disc, strength)})
		}
		if size := max(leastFont, min(18*p.view.Type, 0.26*p.scale)); size <= 0.34*p.scale {
			factor, title := p.factors[f], at.Sub(Point{Y: 1.06*p.scale + 0.7*size})
			l.Marks = append(l.Marks, Mark{At: title.Sub(Point{X: size * (ems(p.letters[f])/2 + 0.2)}), Radius: 0.3 * size, Shape: factor.Shape, Fill: fade(factor.Colour, strength)})
			l.Texts = append(l.Texts, Text{title.Add(Point{X: 0.4 * size}), p.letters[f], size, fade(factor.Colour, strength)})
		}
	}
}
