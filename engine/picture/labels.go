package picture

import (
	"slices"

	"spanfact/engine/internal/view/board"
)

// discs draws the discs behind related vertices, and names them unless the vertices' own labels do.
func (p *Picture) discs(pane *pane) {
	ground, size := &p.frame.Ground, p.typeSize(14)
	discs := p.pose().Discs
	middle := p.place(p.low.Toward(p.high, 0.5))
	taken, rim := p.taken[:0], min(6, p.radius)
	if p.band > 0 && p.font > 0 { // the discs reach to the bands
		rim = 0
	}
	for _, d := range discs {
		at, radius := p.place(d.Centre), d.Radius*p.scale+p.radius+rim
		if !p.dense.on {
			ground.Discs = append(ground.Discs, Mark{At: at.Add(pane.offset), Radius: radius, Fill: p.theme.disc})
		}
		if d.Label == "" || p.size.X <= 400 && len(p.panes) > 1 || !p.margins() || p.font > 0 && !p.short && len(p.board.Panes) > 0 {
			continue
		}
		out, half := at.Sub(middle), Point{X: ems(d.Label) * size / 2, Y: size / 2}
		out = out.Scale(1 / max(out.Len(), 1e-3))
		for _, way := range [...]Point{out, {X: 0.35 * out.X, Y: sign(out.Y) * 0.95}, {X: 0.8 * sign(out.X), Y: 0.6 * sign(out.Y)}} {
			where := at.Add(Point{X: way.X * (radius + half.X + 3), Y: way.Y * (radius + half.Y + 3)})
			if p.holds(where, half) && taken.claim(where, half) {
				ground.Texts = append(ground.Texts, Text{where.Add(pane.offset), d.Label, size, p.theme.muted})
				break
			}
		}
	}
	p.taken = taken
}

func sign(x float32) float32 {
	if x > 0 {
		return 1
	}
	return -1
}

// holds reports whether a box lies wholly in the pane.
func (p *Picture) holds(centre, half Point) bool {
	return centre.X >= half.X && centre.Y >= half.Y && centre.X+half.X <= p.size.X && centre.Y+half.Y <= p.size.Y
}

// beside writes notes, and labels that fit inside no vertex, wherever there is room.
func (p *Picture) beside(pane *pane, labels []string) {
	notes := p.pose().Notes
	if len(labels) == 0 && len(notes) == 0 {
		return
	}
	taken, body := p.taken, Point{X: p.radius + p.stretch, Y: p.radius}
	const mostLabelled = 300
	count := 0
	for v, at := range p.at {
		if p.onScreen(at, at, body.X) && toneOf(p.pose().Vertex, v) != board.Gone {
			if count++; count > mostLabelled {
				p.taken = taken
				return
			}
			taken = append(taken, [2]Point{at, body})
		}
	}
	middle, size := p.place(p.low.Toward(p.high, 0.5)), max(p.typeSize(12), 0.85*p.font)
	ground := &p.frame.Ground
	firstMark, firstText := len(ground.Marks), len(ground.Texts)
	for v, at := range p.at {
		text := ""
		if len(notes) > 0 {
			text = notes[v]
		}
		if text == "" && len(labels) > 0 {
			text = labels[v]
		}
		if text == "" || toneOf(p.pose().Vertex, v) == board.Gone {
			continue
		}
		half, out := Point{X: ems(text)*size/2 + 1, Y: size * 0.55}, at.Sub(middle)
		ways := [...]Point{{X: sign(out.X)}, {Y: sign(out.Y)}, {Y: -sign(out.Y)}, {X: -sign(out.X)}}
		if len(notes) > 0 && len(p.pose().Labels) > 0 && !p.arcless { // a tree, which grows to the right
			ways[0], ways[3] = Point{X: 1}, Point{X: -1}
		} else if out.X*out.X < out.Y*out.Y || p.arcless {
			ways[0], ways[1] = ways[1], ways[0]
		}
		for _, way := range ways {
			where := at.Add(Point{X: way.X * (body.X + half.X + 3), Y: way.Y * (body.Y + half.Y + 3)})
			if p.holds(where, half) && taken.claim(where, half) {
				ground.Marks = append(ground.Marks, Mark{At: where.Add(pane.offset), Radius: half.Y, Stretch: max(0, half.X+1-half.Y), Fill: fade(p.theme.paper, 0.8)})
				ground.Texts = append(ground.Texts, Text{where.Add(pane.offset), text, size, p.theme.ink})
				break
			}
		}
	}
	busy := count > 40 || count > 16 && p.Job() && p.from < 0
	if len(notes) == 0 && busy && len(ground.Texts)-firstText < count*9/10 { // a scattering of labels is only clutter
		ground.Marks, ground.Texts = ground.Marks[:firstMark], ground.Texts[:firstText]
	}
	p.taken = taken
}

// boxes are the places already taken, each a centre and a half size.
type boxes [][2]Point

// claim takes a place if it is free.
func (b *boxes) claim(centre, half Point) bool {
	if slices.ContainsFunc(*b, func(box [2]Point) bool {
		d := box[0].Sub(centre)
		return max(d.X, -d.X) < half.X+box[1].X && max(d.Y, -d.Y) < half.Y+box[1].Y
	}) {
		return false
	}
	*b = append(*b, [2]Point{centre, half})
	return true
}
