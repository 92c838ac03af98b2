package graph

import (
	"slices"

	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

// Copies are the routes of one origin, and their copies at all the others: the idea of the paper.
// From moment 0 to 1 the first copy flies to its origin, from 1 to 2 the second, and from 2 to 3 all the rest.
type Copies struct {
	trees []tree // nearest origin first
}

// A tree is the arcs on the routes from one origin. Origins with the same words list them in the same order.
type tree struct {
	root int32
	arcs []int32
}

// soloTrees counts the first tree and the two copies that fly alone.
const soloTrees = 3

// NewCopies lists the routes of every origin, beginning with one.
func NewCopies(run *traffic.Run, first int32) *Copies {
	copies := &Copies{}
	_, origins := run.Graph.Distances(first)
	for _, origin := range origins {
		copies.trees = append(copies.trees, treeOf(run, origin))
	}
	return copies
}

func treeOf(run *traffic.Run, root int32) tree {
	g, t, seen := run.Graph, tree{root: root}, map[int]bool{}
	for i, end := run.WordsOf(root); i < end; i++ {
		// A letter is left out where the first origin of the list would draw its arc twice, so that copies match.
		model, at := run.Origins(i)[0], root
		for _, f := range run.Words.Word(i) {
			modelArc, arc := g.Arc(f, model), g.Arc(f, at)
			if !seen[modelArc] {
				seen[modelArc] = true
				t.arcs = append(t.arcs, int32(arc))
			}
			model, at = g.Head[modelArc], g.Head[arc]
		}
	}
	return t
}

// CopiesMoment paces the copying as a fraction of its time passes. It rests on the first tree, and on the first two
// copies.
func CopiesMoment(x float32) float32 {
	return frame.Ease((x-firstCopyStart)/firstCopyTime) +
		frame.Ease((x-secondCopyStart)/secondCopyTime) +
		frame.Clamp((x-streamStart)/streamTime, 0, 1)
}

// flight returns how far tree k is on its way at a moment.
func (c *Copies) flight(k int, moment float32) float32 {
	if k < soloTrees {
		return frame.Clamp(moment-float32(k-1), 0, 1)
	}
	delay := (1 - streamFlightTime) * float32(k-soloTrees) / float32(max(1, len(c.trees)-soloTrees-1))
	return frame.Ease((moment - (soloTrees - 1) - delay) / streamFlightTime)
}

// landed counts the trees that have arrived at a moment.
type landed struct {
	newest   int
	atVertex []bool
	onArc    []float32
}

func (l *landed) count(c *canvas) {
	l.atVertex, l.onArc = zeroed(l.atVertex, c.graph.N), zeroed(l.onArc, len(c.graph.Head))
	for k, t := range c.Copies.trees {
		if c.Copies.flight(k, c.CopiesMoment) < 1 {
			break
		}
		l.newest, l.atVertex[t.root] = k, true
		for _, arc := range t.arcs {
			l.onArc[arc]++
		}
	}
}

// zeroed returns n zeros, in the memory of a slice if that is large enough.
func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

type copyPainter struct{ *canvas }

// paint shows the trees that have landed by the strength of the arcs, and draws those on their way in full.
func (p copyPainter) paint() {
	trees := p.Copies.trees
	p.landed.count(p.canvas)
	usesAtTheEnd := float32(len(trees)*len(trees[0].arcs)) / float32(len(p.graph.Head))
	for arc, uses := range p.landed.onArc {
		if p.shown(arc) {
			share := min(1, uses/usesAtTheEnd)
			colour := frame.Fade(p.factorColour(arc), uncopiedOpacity+copiedOpacityGain*share*share)
			p.stroke(arc, colour, p.arc.width*(uncopiedWidth+copiedWidthGain*share)).draw(p.pen)
		}
	}
	enough := len(p.pen.Strokes) + maxFlyingStrokes
	for k := range trees {
		way := p.Copies.flight(k, p.CopiesMoment)
		lingers := k == p.landed.newest && k < soloTrees && p.CopiesMoment <= float32(k)+lingerTime
		if way > 0 && (way < 1 || lingers) && len(p.pen.Strokes) <= enough {
			p.flyingTree(k, way)
		}
	}
}

// flyingTree draws tree k some of the way from the tree that it is copied from.
func (p copyPainter) flyingTree(k int, way float32) {
	t, source := p.Copies.trees[k], p.Copies.trees[frame.Clamp(k-1, 0, soloTrees-1)]
	sameWords := p.traffic.First(t.root) == p.traffic.First(source.root)
	for i, arc := range t.arcs {
		if p.Style.Hidden[int(arc)/p.graph.N] {
			continue
		}
		s := p.stroke(int(arc), p.factorColour(int(arc)), max(minFlyingWidth, routeWidth*p.arc.width))
		if sameWords {
			from := p.stroke(int(source.arcs[i]), s.Colour, s.Width)
			s.From = from.From.Toward(s.From, way)
			s.Control = from.Control.Toward(s.Control, way)
			s.To = from.To.Toward(s.To, way)
			s.wrap = from.wrap.Toward(s.wrap, way)
		} else { // it is no copy, so it fades in where it belongs
			s.Colour = frame.Fade(s.Colour, way)
		}
		if sameWords && k < soloTrees && way < 1 {
			p.joints(int(source.arcs[i]), int(arc), way, i == 0)
		}
		if k >= soloTrees {
			s.Colour = frame.Fade(s.Colour, min(1, streamFadeRate-streamFadeRate*way))
			s.Width *= streamWidth
		}
		s.draw(p.pen)
	}
}

// joints draws the head of an arc that is on its way to another, and its tail if that is the root.
// They keep a flying tree in one piece.
func (p copyPainter) joints(from, to int, way float32, root bool) {
	oldTail, oldHead := p.ends(from)
	tail, head := p.ends(to)
	joint := frame.Mark{
		At:        p.local[oldHead].Toward(p.local[head], way).Add(p.Box.Low),
		Radius:    jointSize * p.vertex.radius,
		Fill:      p.Style.Backdrop,
		Edge:      p.Style.Muted,
		EdgeWidth: jointEdgeWidth,
	}
	p.pen.Mark(joint)
	if root {
		joint.At, joint.Fill = p.local[oldTail].Toward(p.local[tail], way).Add(p.Box.Low), p.Style.Ink
		p.pen.Mark(joint)
	}
}
