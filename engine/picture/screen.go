package picture

import (
	"math"
	"slices"

	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/scene"
)

// screen is where things stand within a pane, and how large they are drawn.
type screen struct {
	poses             [2]*board.Pose // the drawing is between these two
	mix               float32
	size              Point // of a pane's graph
	scale             float32
	zero              Point          // where the layout's origin falls
	at                []Point        // of each slot
	depth             []float32      // of each slot of a solid, from −1 for the farthest to 1
	order             []int32        // the slots from far to near
	panels            []layout.Point // the middle of each factor's, when they are apart
	clearWay, samples []Point        // see findClearWays
	taken             boxes          // by labels

	radius, stretch float32 // of a vertex
	gauge           float32 // the width of the ring that counts its packets, which the radius includes
	font            float32 // of a label inside a vertex; 0 if none fits
	cramped         bool    // the labelled vertices leave little room between them
	short           bool    // only the short labels fit
	each            float32 // the side of one arc's share of the pane
	shortArc        float32
	line, packet    float32
	crowd           float32 // from 0 for a few arcs to 1 for thousands
}

const defaultBend = 0.05

// project places the vertices at a moment between poses.
func (p *Picture) project(moment float64) {
	first := int(moment)
	second := min(first+1, len(p.board.Poses)-1)
	p.poses, p.mix = [2]*board.Pose{&p.board.Poses[first], &p.board.Poses[second]}, float32(moment-float64(first))
	spacing := p.spacing[first] + (p.spacing[second]-p.spacing[first])*p.mix
	camera := p.view.Scene.Camera
	if p.poses[0].Apart {
		p.setPanels()
	}
	extent := p.high.Sub(p.low)
	margin := Point{X: 30, Y: 30}
	if p.band > 0 {
		margin.Y = 8
	}
	for range 2 { // the margin depends on the vertices' size, which depends on the margin
		p.scale = max(1, min((p.size.X-2*margin.X)/max(extent.X, 0.1), (p.size.Y-2*margin.Y)/max(extent.Y, 0.1)))
		if p.arcless { // letters in a row belong close together
			p.scale = min(p.scale, 110*p.view.Type/slices.Max(p.spacing))
		}
		p.fitVertices(slices.Max(p.spacing) * p.scale)
		margin = Point{X: p.radius + p.stretch + 12, Y: p.radius + 12}
		if pose := p.poses[0]; pose.Apart {
			margin = Point{X: 4, Y: 4}
		} else if p.margins() && (len(pose.Discs) > 0 || p.font == 0 && p.g.N <= 150 && !p.Solid() || len(p.board.Panes) == 0) {
			margin = margin.Add(Point{X: 18, Y: 18}.Scale(p.view.Type))
		}
		if p.band > 0 && p.font > 0 && len(p.poses[0].Discs) > 0 { // the discs need no names, and the bands bring air enough
			margin.Y = p.radius
		}
	}
	if len(p.panes) > 1 {
		camera = scene.Camera{Zoom: 1}
	}
	p.scale *= float32(camera.Zoom)
	p.fitVertices(spacing * p.scale)
	focus := p.low.Toward(p.high, 0.5).Add(layout.Point{X: float32(camera.X), Y: float32(camera.Y)})
	p.zero = Point{X: p.size.X / 2, Y: p.size.Y / 2}.Sub(Point(focus).Scale(p.scale))
	p.locate()
	p.fitArcs(float32(camera.Zoom))
	p.findClearWays()
}

// margins reports whether a graph is wide enough to have text round it.
func (p *Picture) margins() bool { return p.view.Width > 300 && p.size.X > 220 }

func (p *Picture) place(world layout.Point) Point { return p.zero.Add(Point(world).Scale(p.scale)) }

func (p *Picture) fitArcs(zoom float32) {
	shown := p.g.D
	for _, hidden := range p.hidden {
		if hidden {
			shown--
		}
	}
	arcs := max(1, float32(p.g.N*shown)/zoom)
	if len(p.board.Panes) == 0 {
		arcs = max(1, arcs/2) // figures leave many arcs out
	}
	each := float32(math.Sqrt(float64(p.size.X * p.size.Y / arcs)))
	p.each = each
	p.crowd = min(1, max(0, float32(math.Log(float64(110*p.view.Type/each)))/2.6))
	if p.poses[0].Apart || p.Solid() { // nothing crosses, or depth already fades it
		p.crowd /= 3
	}
	p.line = min(3*p.view.Type, max(0.8, each/30))
	p.packet = min(8*p.view.Type, max(1.6, each/7.5), max(2.6, 0.62*p.radius))
}

func bow(from, to Point, bend float32) Stroke {
	return Stroke{From: from, Control: from.Toward(to, 0.5).Add(to.Sub(from).Right().Scale(2 * bend)), To: to}
}

func bendOf(pose *board.Pose, a int) float32 {
	if len(pose.Bends) == 0 {
		return defaultBend
	}
	return pose.Bends[a]
}

func (p *Picture) bend(a int) float32 {
	bend := lerp(bendOf(p.poses[0], a), bendOf(p.poses[1], a), p.mix)
	if p.motion.Glide > 0 {
		return lerp(bend, p.glide.bends[a], ease(p.motion.Glide))
	}
	return bend
}

// arc returns the curve of an arc from rim to rim, leaving room for an arrowhead of the given length.
func (p *Picture) arc(pane *pane, a int, arrow float32) Stroke {
	tail, head := p.arcEnds(a)
	from, to := p.at[tail].Add(pane.offset), p.at[head].Add(pane.offset)
	s := bow(from, to, p.bend(a))
	rim := func(slot int, tangent Point) (pixels, perPixel float32) {
		length := max(tangent.Len(), 1e-3)
		return p.radius*p.sizeOf(slot) + p.stretch*max(tangent.X, -tangent.X)/length, 1 / (2 * length)
	}
	out, outRate := rim(tail, s.Control.Sub(from))
	in, inRate := rim(head, to.Sub(s.Control))
	start, end := min(0.45, out*outRate), max(0.55, 1-(in+1)*inRate)
	s.Arrow = min(arrow, 0.6*(end-start)/inRate)
	return s.part(start, end-s.Arrow*inRate)
}

// onScreen reports whether any of the box with corners a and b, grown by margin, is in the pane.
func (p *Picture) onScreen(a, b Point, margin float32) bool {
	return max(a.X, b.X) > -margin && min(a.X, b.X) < p.size.X+margin && max(a.Y, b.Y) > -margin && min(a.Y, b.Y) < p.size.Y+margin
}

// graphBox returns the part of the view that a pane's graph has.
func (p *Picture) graphBox(pane *pane) box { return box{pane.offset, pane.offset.Add(p.size)} }

func (p *Picture) inGraph(pane *pane, at Point) bool { return p.graphBox(pane).has(at) }

// shown reports whether arc a is to be drawn.
func (p *Picture) shown(a int) bool {
	if p.g.Head[a] < 0 || p.hidden[a/p.g.N] || a%p.g.N%p.stride != 0 {
		return false
	}
	tail, head := p.arcEnds(a)
	d := p.at[head].Sub(p.at[tail])
	return p.onScreen(p.at[tail], p.at[head], 0.3*max(d.X, -d.X, d.Y, -d.Y))
}

// Pan returns the camera after dragging the picture by some pixels and then
// zooming it by a factor about a point.
func (p *Picture) Pan(by Point, factor float64, about Point) scene.Camera {
	c := p.view.Scene.Camera
	zoom := min(max(c.Zoom*factor, scene.MinZoom), scene.MaxZoom)
	if about = p.inPane(about); !(box{high: p.size}).has(about) {
		about = p.size.Scale(0.5)
	}
	shift := about.Sub(p.size.Scale(0.5)).Scale(float32(1 - c.Zoom/zoom)).Sub(by).Scale(1 / p.scale)
	reach := float64(p.high.Sub(p.low).Len())
	within := func(x float64) float64 { return min(max(x, -reach), reach) }
	return scene.Camera{X: within(c.X + float64(shift.X)), Y: within(c.Y + float64(shift.Y)), Zoom: zoom}
}

// Drag returns the move that puts a vertex under a point.
func (p *Picture) Drag(vertex int, to Point) scene.Move {
	world := p.inPane(to).Sub(p.zero).Scale(1 / p.scale)
	return scene.Move{Vertex: vertex, X: float64(world.X), Y: float64(world.Y)}
}

// Where returns the place of a vertex in the first pane, and there in the first panel.
func (p *Picture) Where(vertex int) Point {
	return p.at[p.slot(max(0, slices.Index(p.hidden, false)), int32(vertex))].Add(p.panes[0].offset)
}

// inPane returns a point of the view as seen from the corner of the graph that it is nearest to.
func (p *Picture) inPane(at Point) Point {
	if last := p.panes[len(p.panes)-1]; last.area.has(at) {
		return at.Sub(last.offset)
	}
	return at.Sub(p.panes[0].offset)
}
