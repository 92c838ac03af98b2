package stage

import (
	"bytes"
	"slices"
	"testing"

	"spanfact/engine/internal/testboard"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

func open(t testing.TB, text string) *Stage {
	t.Helper()
	b, sc := testboard.Of(t, text)
	s := New(b)
	s.SetView(View{Scene: sc, Width: 740, Height: 490, PixelRatio: 1})
	return s
}

func TestAPacketOnEveryBusyArc(t *testing.T) {
	for text, want := range map[string][2]int{"": {36, 24}, "hide=2": {24, 12}} {
		p := open(t, text+"&lead=none")
		got := [2]int{len(p.Frame(0.5).Overlay.Marks), len(p.Frame(3.5).Overlay.Marks)}
		if got != want {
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
		p := open(t, c[0])
		if p.Caption(p.View().Scene.T) != c[1] {
			t.Errorf("%s: %q, want %q", c[0], p.Caption(p.View().Scene.T), c[1])
		}
	}
}

func TestAFrameDependsOnTheTimeAlone(t *testing.T) {
	for _, text := range []string{
		"", "from=3", "from=0&to=7", "graph=kautz:3,4&from=5", "graph=kautz:3,3&task=sum&from=5",
		"task=broadcast&from=2", "plan=naive", "view=tiles", "graph=mms:5", "task=broadcast", "task=sum",
		"layout=factors", "layout=solid&turn=20,30", "graph=cp:3,3&race=1", "figure=copies",
		"graph=mms:13&plan=naive",
	} {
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
	for _, text := range []string{
		"", "from=3", "from=0&to=7", "graph=mms:5", "graph=mms:13", "graph=mms:25", "graph=kautz:3,4",
		"plan=naive", "graph=mms:13&view=both", "graph=mms:25&view=graph", "graph=star:4&layout=solid",
		"layout=factors", "task=broadcast", "task=sum", "graph=cp:3,3&race=1", "figure=copies", "lead=none",
		"view=job", "graph=torus:6,6", "graph=cp:5,4&task=sum", "graph=mms:13&view=tiles", "graph=complete:40",
	} {
		p := open(t, text)
		play := func() {
			for time := 0.0; time < 7; time += 0.5 {
				p.Frame(time)
			}
		}
		allocations := testing.AllocsPerRun(3, play)
		if allocations > 0 {
			t.Errorf("%q: %v allocations", text, allocations)
		}
	}
}

func TestTheGroundIsKeptWithinAStep(t *testing.T) {
	small, large := open(t, ""), open(t, "graph=mms:13&view=both")
	if small.Frame(1.1).Version-small.Frame(1.9).Version != 0 || large.Frame(0).Version != 1 ||
		large.Frame(30.5).Version != 1 {
		t.Error("static arcs are drawn again")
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
	if h.Vertex != 10 || h.Word != open(t, "from=0&to=10").Subject().Followed() ||
		p.Describe() != "12 → 42 by F₁F₃, in steps 3, 5" {
		t.Errorf("%+v: %s", h, p.Describe())
	}
	cell := p.Column(5)[2]
	if len(cell.Entries) != 1 ||
		cell.Entries[0] != (traffic.Entry{Word: h.Word, Letter: 1, Text: "F₁F₃"}) {
		t.Errorf("%+v", cell)
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	p := open(t, "")
	at, view := p.Where(4), p.View()
	view.Scene.Camera = p.Pan(frame.Point{}, 3, at)
	p.SetView(view)
	if p.Where(4).Sub(at).Len() > 0.1 || view.Scene.Camera.Zoom != 3 {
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

func TestALayoutGlidesFromTheOldPlacesToTheNew(t *testing.T) {
	for _, change := range [][2]string{
		{"", "layout=solid"},
		{"layout=solid", "layout=factors"},
		{"layout=factors", "layout=layers"},
		{"view=graph", "view=both"},
	} {
		old, p, still := open(t, change[0]), open(t, change[1]), open(t, change[1])
		if !p.GlideFrom(old) {
			t.Fatalf("%v does not glide", change)
		}
		last := old.Where(5)
		for left := 20; left >= 0; left-- {
			p.SetMotion(Motion{Glide: float32(left) / 20})
			p.Frame(1.5)
			jump := p.Where(5).Sub(last).Len()
			if jump > 0.01+0.08*still.Where(5).Sub(old.Where(5)).Len() {
				t.Errorf("%v jumps %v pixels", change, jump)
			}
			last = p.Where(5)
		}
		if p.Frame(1.5).SVG() != still.Frame(1.5).SVG() {
			t.Errorf("%v does not end on the picture at rest", change)
		}
	}
	if open(t, "graph=petersen").GlideFrom(open(t, "")) {
		t.Error("another graph glides")
	}
}

func BenchmarkFrame(b *testing.B) {
	for _, graph := range []string{
		"cp:3,2", "mms:13", "mms:13&view=both", "mms:25&view=graph", "cp:7,7", "cp:7,7&view=graph",
	} {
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
