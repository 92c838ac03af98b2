package picture

import (
	"bytes"
	"image/color"
	"math"
	"slices"
	"testing"

	"spanfact/engine/internal/cache"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/draw"
	"spanfact/engine/scene"
)

func open(t testing.TB, text string) *Picture {
	t.Helper()
	sc, _, err := scene.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	p, sc, err := new(cache.Cache).Plan(sc, nil)
	if err != nil {
		t.Fatal(err)
	}
	drawing, _, err := draw.Board(p, &sc)
	if err != nil {
		t.Fatal(err)
	}
	picture, err := Decode(drawing.Encode())
	if err != nil {
		t.Fatal(err)
	}
	picture.SetView(View{Scene: sc, Width: 740, Height: 490, Pixels: 1})
	return picture
}

func TestAPacketOnEveryBusyArc(t *testing.T) {
	for text, want := range map[string][2]int{"": {36, 24}, "hide=2": {24, 12}} {
		p := open(t, text)
		if got := [2]int{len(p.Frame(0.5).Overlay.Marks), len(p.Frame(3.5).Overlay.Marks)}; got != want {
			t.Errorf("%q: packets in steps 1 and 4: %v, want %v", text, got, want)
		}
	}
}

func TestCaptions(t *testing.T) {
	for _, c := range [][2]string{
		{"t=2.5", "Step 3 of 7: 36 of 36 arcs busy"},
		{"plan=naive&t=1", "Step 1 of 2: 36 of 36 arcs busy, and packets collide on 36"},
		{"task=sum&from=12&t=4", "Step 4 of 4: 12 holds the sum of 12 of 12 numbers"},
		{"graph=cp:3,3&race=1&t=21.5", "Step 22 of 26: 48 and 0 of 72 arcs busy"},
		{"from=12&t=7", "Step 7 of 7: 11 of 11 packets from 12 delivered"},
		{"from=12&to=42&t=3.5", "Step 4 of 7: the packet 12 → 42 waits at 21 for F₃ in step 5"},
	} {
		if p := open(t, c[0]); p.Caption(p.view.Scene.T) != c[1] {
			t.Errorf("%s: %q, want %q", c[0], p.Caption(p.view.Scene.T), c[1])
		}
	}
}

func TestAFrameDependsOnTheTimeAlone(t *testing.T) {
	for _, text := range []string{"", "from=3", "from=0&to=7", "graph=kautz:3,4&from=5", "graph=kautz:3,3&task=sum&from=5", "task=broadcast&from=2", "plan=naive",
		"view=tiles", "graph=mms:5", "task=broadcast", "task=sum", "layout=factors", "layout=solid&turn=20,30", "graph=cp:3,3&race=1", "figure=copies"} {
		fresh, used := open(t, text), open(t, text)
		for _, time := range []float64{7, 0.3, 2, 5.5, 1.9, 2} {
			used.Frame(time)
		}
		if fresh.Frame(1.5).SVG() != used.Frame(1.5).SVG() {
			t.Errorf("%q: the frame depends on those before it", text)
		}
	}
}

func TestPlayingAllocatesNothing(t *testing.T) {
	for _, text := range []string{"", "from=3", "from=0&to=7", "graph=mms:5", "graph=mms:13", "graph=mms:25", "graph=kautz:3,4", "plan=naive",
		"graph=mms:13&view=both", "graph=mms:25&view=graph", "graph=star:4&layout=solid", "layout=factors", "task=broadcast", "task=sum", "graph=cp:3,3&race=1", "figure=copies"} {
		p := open(t, text)
		m := p.Matrix()
		play := func() {
			for time := 0.0; time < 7; time += 0.5 {
				p.Frame(time)
				if m != nil {
					m.Draw(time, 64)
				}
			}
		}
		if allocations := testing.AllocsPerRun(3, play); allocations > 0 {
			t.Errorf("%q: %v allocations", text, allocations)
		}
	}
}

func TestTheGroundIsKeptWithinAStep(t *testing.T) {
	small, large := open(t, ""), open(t, "graph=mms:13&view=both")
	if small.Frame(1.1).Version-small.Frame(1.9).Version != 0 || large.Frame(0).Version != 1 || large.Frame(30.5).Version != 1 {
		t.Error("static arcs are drawn again")
	}
}

func TestVerticesAndLabelsDoNotOverlap(t *testing.T) {
	for _, graph := range []string{"cp:3,2", "cp:3,3", "cp:4,3", "mms:5", "hypercube:4", "petersen", "desargues", "star:4", "pancake:4", "torus:3,4,2", "kautz:2,3", "cp:3,2&layout=layers", "cp:3,3&layout=stress"} {
		p := open(t, "view=graph&graph="+graph)
		var taken boxes
		for _, text := range p.Frame(0).Ground.Texts {
			text.At = p.inPane(text.At)
			if half := (Point{X: ems(text.Text) * text.Size / 2, Y: 0.4 * text.Size}); !p.holds(text.At, half) || !taken.claim(text.At, half) {
				t.Errorf("%s: %q overlaps a label or the edge", graph, text.Text)
			}
		}
		for v, at := range p.at {
			if slices.ContainsFunc(p.at[:v], func(other Point) bool { return other.Sub(at).Len() < 2*p.radius }) {
				t.Errorf("%s: vertex %d overlaps another", graph, v)
			}
		}
		if len(taken) < p.g.N {
			t.Errorf("%s: only %d labels", graph, len(taken))
		}
	}
}

func TestOppositeArcsStayApart(t *testing.T) {
	arcs := open(t, "graph=hypercube:3&figure=graph").Frame(0).Ground.Strokes
	for i, a := range arcs {
		for _, b := range arcs[:i] {
			if a.Arrow == 0 || a.From.Sub(b.To).Len() < 30 && a.At(0.5).Sub(b.At(0.5)).Len() < 3*a.Width {
				t.Fatalf("%v lies on %v", a, b)
			}
		}
	}
}

func TestPointingLinksTheViews(t *testing.T) {
	p := open(t, "from=0")
	h := p.SetHover(p.Pick(p.Where(10), 0, 3), nil, nil)
	if h.Vertex != 10 || h.Word != open(t, "from=0&to=10").Followed() || p.Describe() != "12 → 42 by F₁F₃, in steps 3, 5" {
		t.Errorf("%+v: %s", h, p.Describe())
	}
	if cell := p.Column(5)[2]; len(cell.Entries) != 1 || cell.Entries[0] != (Entry{h.Word, 1, "F₁F₃"}) {
		t.Errorf("%+v", cell)
	}
	m := p.Matrix()
	before, after := m.Pick(Point{X: 10.5 / 12, Y: 0.5 / 12}, 0), m.Pick(Point{X: 0.5 / 12, Y: 10.5 / 12}, 7)
	if before != after || before.Word != h.Word {
		t.Errorf("the matrix does not transpose: %+v, then %+v", before, after)
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	p := open(t, "")
	at, view := p.Where(4), p.view
	view.Scene.Camera = p.Pan(Point{}, 3, at)
	if p.SetView(view); p.Where(4).Sub(at).Len() > 0.1 || view.Scene.Camera.Zoom != 3 {
		t.Errorf("moved from %v to %v", at, p.Where(4))
	}
}

func TestADenseGraphBecomesPixelsThatMove(t *testing.T) {
	p := open(t, "graph=mms:25&view=graph")
	for p.Frame(0).Unfinished {
	}
	before := slices.Clone(p.Frame(0.3).Pixels.Pix)
	if bytes.Equal(before, p.Frame(0.6).Pixels.Pix) || !bytes.Equal(before, p.Frame(0.3).Pixels.Pix) {
		t.Error("the pixels do not follow the time")
	}
}

func luminance(c color.NRGBA) (sum float64) {
	for i, x := range []uint8{c.R, c.G, c.B} {
		sum += []float64{0.2126, 0.7152, 0.0722}[i] * math.Pow((float64(x)/255+0.055)/1.055, 2.4)
	}
	return sum + 0.05
}

func TestFactorsContrastWithThePaper(t *testing.T) {
	for _, th := range []*theme{&light, &dark} {
		for _, size := range [][2]int{{8, 0}, {12, 0}, {7, 2}, {37, 12}} {
			var tints []board.Tint
			if warm := size[1]; warm > 0 {
				tints = append(make([]board.Tint, warm), slices.Repeat([]board.Tint{board.Cool}, size[0]-warm)...)
			}
			for f := range size[0] {
				a, b := luminance(th.colour(f, size[0], tints)), luminance(th.paper)
				if max(a/b, b/a) < 3 {
					t.Errorf("factor %d of %v: contrast %.2f", f, size, max(a/b, b/a))
				}
			}
		}
	}
}

func TestDamagedDrawingsAreRefused(t *testing.T) {
	drawing := open(t, "").board.Encode()
	for cut := range drawing {
		if _, err := Decode(drawing[:cut]); err == nil {
			t.Fatalf("%d of %d bytes decode", cut, len(drawing))
		}
	}
}

func BenchmarkFrame(b *testing.B) {
	for _, graph := range []string{"cp:3,2", "mms:13", "mms:13&view=both", "mms:25&view=graph", "cp:7,7", "cp:7,7&view=graph"} {
		b.Run(graph, func(b *testing.B) {
			p := open(b, "graph="+graph)
			for p.Frame(0.5).Unfinished {
			}
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				p.Frame(float64(i%300) / 60)
			}
		})
	}
}
