package graph

import (
	"slices"
	"testing"

	"spanfact/engine/internal/testboard"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// open places the part as a laptop's stage would, between a heading and a count.
func open(t *testing.T, text string) *Part {
	t.Helper()
	b, sc := testboard.Of(t, text)
	p := New(Measure(b), traffic.NewState(b, &b.Panes[0].Schedule), &Raster{})
	p.Place(Placement{Setting: &Setting{
		Box:    frame.BoxAt(frame.Pt(0, 44), frame.Pt(740, 402)),
		Style:  style.New(b, style.Light, style.NewLabels(b.Labels, b.Short), 1, nil),
		Focus:  traffic.Everything,
		Camera: sc.Camera,
		Turn:   sc.Turn,
		Stride: 1,
		Bands:  true,
	}})
	return p
}

func ground(p *Part, content Content) *frame.Layer {
	content.Highlight = &pointing.Highlight{Hover: pointing.Nothing()}
	layer := &frame.Layer{}
	p.DrawGround(frame.Redraw(layer), content)
	return layer
}

func TestVerticesAndLabelsDoNotOverlap(t *testing.T) {
	for _, graph := range []string{
		"cp:3,2", "cp:3,3", "cp:4,3", "mms:5", "hypercube:4", "petersen", "desargues", "star:4", "pancake:4",
		"torus:3,4,2", "kautz:2,3", "cp:3,2&layout=layers", "cp:3,3&layout=stress",
	} {
		p := open(t, "view=graph&graph="+graph)
		g := p.canvas.geometry
		var taken frame.Claims
		for _, text := range ground(p, Content{}).Texts {
			at, half := text.At.Sub(g.Box.Low), frame.Pt(frame.LabelWidth(text.Text)*text.Size/2, 0.4*text.Size)
			if !g.holds(at, half) || !taken.Free(at, half) {
				t.Errorf("%s: %q overlaps a label or the edge", graph, text.Text)
			}
			taken.Add(at, half)
		}
		for v, at := range g.local {
			overlaps := func(other frame.Point) bool { return other.Sub(at).Len() < 2*g.vertex.radius }
			if slices.ContainsFunc(g.local[:v], overlaps) {
				t.Errorf("%s: vertex %d overlaps another", graph, v)
			}
		}
		if len(taken) < g.graph.N {
			t.Errorf("%s: only %d labels", graph, len(taken))
		}
	}
}

func TestFactorsApartHaveNoCrossing(t *testing.T) {
	for _, graph := range []string{
		"cp:3,2", "cp:4,3", "mms:5", "kautz:2,6", "circulant:25:1", "circulant:26:1", "circulant:101:1,2", "cp:5,4",
	} {
		g := open(t, "layout=factors&graph="+graph).canvas.geometry
		var edges []layout.Edge
		var pos []layout.Point
		for arc := range g.graph.Head {
			tail, head := g.ends(arc)
			edges = append(edges, layout.Edge{int32(tail), int32(head)})
			pos = append(pos, layout.Point(g.local[arc]))
		}
		crossings, clearance := layout.Crossings(edges, pos), layout.Clearance(edges, pos)
		if crossings > 0 || clearance < min(2, g.vertex.radius) {
			t.Errorf("%s: %d crossings, and a vertex %v from an arc", graph, crossings, clearance)
		}
	}
}

func TestASolidTurnsAndFadesWithDepth(t *testing.T) {
	front := open(t, "graph=hypercube:3&layout=solid").canvas.geometry
	back := open(t, "graph=hypercube:3&layout=solid&turn=180,0").canvas.geometry
	near, far := int(front.farToNear[7]), int(front.farToNear[0])
	if int(back.farToNear[0]) != near || front.strength(near) != 1 || front.strength(far) > 0.4 {
		t.Errorf("from far to near: %v, and turned round %v", front.farToNear, back.farToNear)
	}
	before, after := front.local[near].X-front.size.X/2, back.local[near].X-back.size.X/2
	if before*after >= 0 {
		t.Errorf("half a turn takes %v to %v", before, after)
	}
}

func TestOneTreeIsCopiedToEveryOrigin(t *testing.T) {
	p := open(t, "figure=copies")
	copies := NewCopies(p.canvas.traffic.Run, 3)
	for moment, want := range []int{1, 2, 3, 12} {
		ground(p, Content{Copies: copies, CopiesMoment: float32(moment)})
		landed := p.canvas.landed
		trees := len(slices.DeleteFunc(slices.Clone(landed.atVertex), func(root bool) bool { return !root }))
		uses := float32(0)
		for _, k := range landed.onArc {
			uses += k
		}
		if trees != want || uses != float32(11*want) || !landed.atVertex[3] {
			t.Errorf("at %d: %d trees, with %v arcs", moment, trees, uses)
		}
	}
}
