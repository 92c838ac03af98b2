package stage

import (
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
)

// plotScenes has tables and charts of every kind, and of extreme shapes.
var plotScenes = []string{
	"view=table",
	"view=table&from=0&to=7",
	"view=table&hide=1,2,3",
	"view=table&plan=naive",
	"view=table&task=broadcast",
	"view=table&task=sum&from=2&to=7",
	"view=table&figure=layer:0",
	"view=table&figure=walk:1.2",
	"view=table&graph=cp:1,1",
	"view=table&graph=cp:3,3",
	"view=table&graph=cp:3,3&race=1",
	"view=table&graph=cp:4,4&table=1.1:60,2.1:61,3.1:62,4.1:154",
	"view=table&graph=cp:5,5",
	"view=table&graph=kautz:3,3&race=1",
	"view=table&graph=mms:13",
	"view=table&graph=mms:13&plan=naive",
	"view=table&graph=complete:300",
	"view=table&graph=torus:500&from=0&to=200",
	"figure=imbalance",
	"figure=loads",
	"figure=loads&graph=cp:6,6",
	"figure=loads&graph=mms:13",
	"figure=loads&graph=complete:300",
}

func TestNoTextOfAPlotLiesOnAnotherOrUnderItsOverlay(t *testing.T) {
	for _, text := range plotScenes {
		s := open(t, text)
		for _, view := range stages {
			view.Scene = s.View().Scene
			s.SetView(view)
			end := float64(s.board.Time())
			for _, time := range []float64{0.5, 0.6 * end, end} {
				fault := faultOfPlot(s.Frame(time))
				if fault != "" {
					t.Errorf("%q at %v×%v, t=%.1f: %s", text, view.Width, view.Height, time, fault)
					break
				}
			}
		}
	}
}

func faultOfPlot(f *frame.Frame) string {
	var lines, texts frame.Claims
	for _, p := range f.Overlay.Patches {
		size := p.Corners[2].Sub(p.Corners[0])
		if p.Colour != f.Paper && len(p.Corners) == 4 {
			lines.Add(p.Corners[0].Toward(p.Corners[2], 0.5), frame.Pt(frame.Abs(size.X), frame.Abs(size.Y)).Scale(0.5))
		}
	}
	for _, text := range slices.Concat(f.Sheet.Texts, f.Ground.Texts, f.Overlay.Texts) {
		half := frame.Pt(frame.ProseWidth(text.Text)/2, 0.4).Scale(text.Size)
		if !texts.Free(text.At, half) {
			return text.Text + " lies on another text"
		}
		onBadge := slices.ContainsFunc(f.Overlay.Marks, func(m frame.Mark) bool { return m.At == text.At })
		if !onBadge && !lines.Free(text.At, half) {
			return text.Text + " is struck through"
		}
		texts.Add(text.At, half)
	}
	if strings.Contains(f.SVG(), "NaN") {
		return "a shape is nowhere"
	}
	return ""
}

func TestAPlotPlaysWithoutAllocatingOrRedrawing(t *testing.T) {
	for _, text := range plotScenes {
		s := open(t, text)
		version := s.Frame(0).Version
		allocations := testing.AllocsPerRun(3, func() {
			for time := 0.0; time < 7; time += 0.5 {
				s.Frame(time)
			}
		})
		if allocations > 0 || s.Frame(0).Version != version {
			t.Errorf("%q: %v allocations, and %d grounds", text, allocations, s.Frame(0).Version)
		}
	}
}

// middleOf returns the place of the first text of the ground that says some words.
func middleOf(t *testing.T, s *Stage, words string) frame.Point {
	t.Helper()
	texts := s.Frame(0).Ground.Texts
	i := slices.IndexFunc(texts, func(text frame.Text) bool { return text.Text == words })
	if i < 0 {
		t.Fatalf("nothing says %q", words)
	}
	return texts[i].At
}

func TestPointingAtATable(t *testing.T) {
	s := open(t, "view=table&graph=cp:2,2&race=1")
	cell := middleOf(t, s, "F₁") // the rival's first cell
	time, ok := s.TimeAt(cell)
	s.SetHover(s.Pick(cell, 0, 3), nil, nil)
	if !ok || time != 0.5 || !strings.HasPrefix(s.Describe(), "12 → 21 by F₁") {
		t.Errorf("the first cell is at time %v, and is %q", time, s.Describe())
	}
	word := len(s.Frame(0).Overlay.Patches)
	s.SetHover(pointing.Nothing(), nil, nil)
	if word == 0 || len(s.Frame(0).Overlay.Patches) > 0 {
		t.Error("a word is not lit just while it is pointed at")
	}
	if _, ok := open(t, "view=graph").TimeAt(cell); ok {
		t.Error("a graph has a time axis")
	}
}

func TestTheBarsAreTheLoads(t *testing.T) {
	s := open(t, "graph=cp:4,4&figure=loads")
	f := s.Frame(1)
	floor, perLetter := f.Ground.Patches[0].Corners[2].Y, float32(0)
	for factor, load := range []float32{39, 80, 121, 154} {
		bar := frame.Box{Low: f.Ground.Patches[factor].Corners[0], High: f.Ground.Patches[factor].Corners[2]}
		if factor == 0 {
			perLetter = bar.Size().Y / load
		}
		if frame.Abs(bar.Size().Y-load*perLetter) > 0.01 || s.Pick(bar.Centre(), 1, 3).Factor != factor {
			t.Errorf("the bar of factor %d is %v", factor+1, bar)
		}
	}
	name := f.Overlay.Texts[0]
	if name.Text != "θ = 99" || frame.Abs(floor-name.At.Y-99*perLetter) > 0.01 || len(s.Frame(0).Overlay.Patches) > 0 {
		t.Errorf("the line is %+v", name)
	}
}

func TestTheImbalanceIsLabelledInPlace(t *testing.T) {
	svg := open(t, "figure=imbalance").Frame(1).SVG()
	for _, want := range []string{"1.69", "2.18", "2.74", "3.36", "4.01", "4.68", "160", "μ/θ", "ln d + γ − 1"} {
		if !strings.Contains(svg, ">"+want+"</text>") {
			t.Errorf("nothing says %q", want)
		}
	}
}
