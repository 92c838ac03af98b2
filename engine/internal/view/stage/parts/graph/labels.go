package graph

import (
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
)

// A labelPainter draws the discs and panels that group vertices, and all text that is not inside a vertex.
type labelPainter struct{ *canvas }

// discs draws the discs behind related vertices, and names them unless the vertices' own labels do.
func (p labelPainter) discs() {
	rim := min(discRim, p.vertex.radius)
	if p.Bands && p.vertex.hasLabel() { // the discs reach to the heading and the count
		rim = 0
	}
	labelsSuffice := p.vertex.hasLabel() && !p.vertex.short && !p.board.PosesOnly()
	squeezed := p.Race && p.size.X <= minRaceWidthForNames
	named := p.hasMargins() && !labelsSuffice && !squeezed && !p.Focus.HasLead()
	for _, disc := range p.pose().Discs {
		radius := disc.Radius*p.scale + p.vertex.radius + rim
		if !p.raster.on {
			at := p.project(disc.Centre).Add(p.Box.Low)
			p.pen.MarkBelow(frame.Mark{At: at, Radius: radius, Fill: p.Style.Backdrop})
		}
		if named && disc.Label != "" {
			p.nameDisc(disc, radius)
		}
	}
}

// nameDisc writes on the side of a disc that faces away from the middle, or near there.
func (p labelPainter) nameDisc(disc layout.Disc, radius float32) {
	at, size := p.project(disc.Centre), p.Style.PointedFont(discFont)
	out := at.Sub(p.project(p.middle))
	out = out.Scale(1 / max(out.Len(), minLength))
	steep := frame.Pt(steepAcross*out.X, sign(out.Y)*steepDown)
	slanting := frame.Pt(slantAcross*sign(out.X), slantDown*sign(out.Y))
	half := frame.Pt(frame.LabelWidth(disc.Label)*size/2, size/2)
	if where, ok := p.claimBeside(at, frame.Pt(radius, radius), half, out, steep, slanting); ok {
		p.pen.Text(where, disc.Label, size, p.Style.Muted)
	}
}

// claimBeside takes the first free place for a text beside a body at a local point, trying some directions in turn.
// Both are given by half their size. The place that it returns is in the frame.
func (p labelPainter) claimBeside(at, body, text frame.Point, ways ...frame.Point) (where frame.Point, ok bool) {
	for _, way := range ways {
		where = at.Add(frame.Pt(way.X*(body.X+text.X+textGap), way.Y*(body.Y+text.Y+textGap)))
		if p.holds(where, text) && p.claims.Free(where, text) {
			p.claims.Add(where, text)
			return where.Add(p.Box.Low), true
		}
	}
	return where, false
}

func sign(x float32) float32 {
	if x > 0 {
		return 1
	}
	return -1
}

// besideVertices writes notes, and labels that fit inside no vertex, wherever there is room.
func (p labelPainter) besideVertices() {
	hasNotes := len(p.pose().Notes) > 0
	if p.Focus.HasLead() { // the spotlight names the few that matter
		return
	}
	if p.apart() || len(p.depth) > 0 || !p.hasMargins() || p.gliding() || p.vertex.hasLabel() && !hasNotes {
		return
	}
	body, count := frame.Pt(p.vertex.radius+p.vertex.stretch, p.vertex.radius), 0
	for v, at := range p.local {
		if p.inSight(at, at, body.X) && p.pose().VertexTone(v) != board.Gone {
			count++
			if count > maxLabelled {
				return
			}
			p.claims.Add(at, body)
		}
	}
	marks, texts := len(p.pen.Marks), len(p.pen.Texts)
	for v := range p.local {
		p.besideVertex(v, body)
	}
	crowded := count > manyLabels || count > manyLabelsInJob && p.board.Job() && p.Focus.All()
	scattered := len(p.pen.Texts)-texts < count*minLabelledPercent/100
	if !hasNotes && crowded && scattered { // a few labels among many vertices are only clutter
		p.pen.Marks, p.pen.Texts = p.pen.Marks[:marks], p.pen.Texts[:texts]
	}
}

func (p labelPainter) besideVertex(v int, body frame.Point) {
	pose, text := p.pose(), ""
	if len(pose.Notes) > 0 {
		text = pose.Notes[v]
	}
	if text == "" && !p.vertex.hasLabel() {
		text = p.label(v)
	}
	if text == "" || pose.VertexTone(v) == board.Gone {
		return
	}
	out := p.local[v].Sub(p.project(p.middle))
	ways := [...]frame.Point{{X: sign(out.X)}, {Y: sign(out.Y)}, {Y: -sign(out.Y)}, {X: -sign(out.X)}}
	if pose.NotesOnRight {
		ways[0], ways[3] = frame.Pt(1, 0), frame.Pt(-1, 0)
	} else if frame.Abs(out.X) < frame.Abs(out.Y) || p.arcless {
		ways[0], ways[1] = ways[1], ways[0]
	}
	size := max(p.Style.PointedFont(noteFont), noteShareOfLabel*p.vertex.font)
	half := frame.Pt(frame.LabelWidth(text)*size/2+notePadding, size*noteHalfHeight)
	if where, ok := p.claimBeside(p.local[v], body, half, ways[:]...); ok {
		backing := frame.Fade(p.Style.Paper, noteBackingOpacity)
		p.pen.Mark(frame.Mark{At: where, Radius: half.Y, Stretch: max(0, half.X+notePadding-half.Y), Fill: backing})
		p.pen.Text(where, text, size, p.Style.Ink)
	}
}

// onArcs writes the tags that a pose gives its arcs.
func (p labelPainter) onArcs() {
	for arc, tag := range p.pose().Tags {
		if tag == "" || !p.shown(arc) {
			continue
		}
		at := p.curve(arc, 0).At(tagPlace)
		if p.Box.Has(at) {
			p.badge(at, tag, p.Style.PointedFont(tagFont), p.colourIn(p.pose(), arc))
		}
	}
}
