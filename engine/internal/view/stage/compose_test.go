package stage

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/view/frame"
)

func allTexts(f *frame.Frame) []frame.Text {
	return slices.Concat(f.Ground.Texts, f.Sheet.Texts, f.Overlay.Texts)
}

func allWords(f *frame.Frame) string {
	var words []string
	for _, text := range allTexts(f) {
		words = append(words, text.Text)
	}
	return strings.Join(words, "|")
}

func TestTheGraphIsTheLargestThingOnTheStage(t *testing.T) {
	for _, text := range []string{
		"", "lesson=start", "graph=cp:4,3", "graph=mms:13", "graph=cp:6,6", "graph=torus:4,4,4", "graph=cp:3,3&race=1",
		"graph=mms:5&task=broadcast", "graph=mms:5&task=sum&from=2",
	} {
		s := open(t, text)
		for _, view := range stages {
			view.Scene = s.View().Scene
			s.SetView(view)
			f, drawing := s.Frame(0), frame.Box{Low: s.Where(0), High: s.Where(0)}
			for v := range s.board.Graph.N {
				at := s.Where(v)
				drawing.Low = frame.Pt(min(drawing.Low.X, at.X), min(drawing.Low.Y, at.Y))
				drawing.High = frame.Pt(max(drawing.High.X, at.X), max(drawing.High.Y, at.Y))
			}
			for _, sheet := range covered(f) {
				side := boxOf(sheet).Width()
				if side*side >= drawing.Width()*drawing.Size().Y {
					t.Errorf("%q at %v×%v: a sheet of %v px beside a graph of %v", text, view.Width, view.Height,
						side, drawing.Size())
					break
				}
			}
		}
	}
}

func TestWhoLeads(t *testing.T) {
	for text, want := range map[string]int{
		"": 0, "lead=32": 7, "lead=none": -1, "graph=cp:2,2": -1, "graph=cp:2,2&lead=4": 4, "from=3": -1,
		"view=tiles": -1, "figure=walk:1.2": -1, "graph=cp:3,3&race=1&lead=5": 5,
	} {
		got := open(t, text).Lead()
		if got != want {
			t.Errorf("%q: the lead is %d, want %d", text, got, want)
		}
	}
}

func TestTheCountIsAboutWhatIsShown(t *testing.T) {
	for text, want := range map[string]string{
		"view=graph":                   "|36 of 132 packets delivered",
		"view=graph&from=0":            "|3 of 11 packets delivered",
		"view=graph&from=0&to=10":      "|1 of 2 arcs crossed",
		"view=job":                     "|36 of 132 tiles delivered",
		"view=graph&task=sum&from=0":   "|8 of 11 additions made",
		"view=graph&task=broadcast":    "|108 of 132 copies delivered",
		"view=tiles&from=0&task=sum":   "|8 of 11 additions made",
		"view=table&graph=hypercube:3": "|32 of 56 packets delivered",
	} {
		words := allWords(open(t, text).Frame(3.5))
		if !strings.Contains(words, want) {
			t.Errorf("%q says %q, want %q", text, words, want)
		}
	}
}

func TestAViewSaysEachFactOnceAndCallsAPacketOneThing(t *testing.T) {
	step, count := regexp.MustCompile(`step \d+ of`), regexp.MustCompile(`\|\d+ of \d+`)
	for _, view := range []string{"both", "graph", "job", "tiles", "table"} {
		for _, text := range []string{"", "from=0", "from=0&to=10", "plan=naive", "task=broadcast", "task=sum"} {
			s := open(t, text+"&view="+view)
			for _, time := range []float64{0, 1.5, 7} {
				words := allWords(s.Frame(time))
				once := len(step.FindAllString(words, -1)) <= 1 && len(count.FindAllString(words, -1)) == 1
				if !once || strings.Contains(words, "tile") && strings.Contains(words, "packet") {
					t.Errorf("%s in the view %s at t=%v says %q", text, view, time, words)
				}
			}
		}
	}
}

func TestTheFrontHasOneCountAndNoHeading(t *testing.T) {
	s := open(t, "lesson=start")
	s.SetView(View{Scene: s.View().Scene, Width: 1366, Height: 480})
	var got []string
	for _, text := range s.Frame(4.4).Sheet.Texts {
		if !slices.Contains(s.board.Labels, text.Text) {
			got = append(got, text.Text)
		}
	}
	slices.Sort(got)
	want := []string{
		"36 of 132 tiles delivered", "Received", "To send", "a column at each vertex", "a row at each vertex",
		"faint tiles: on their way",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the front says %q", got)
	}
}

func TestOnASlideTheSpotlightIsReadFromTheBackRow(t *testing.T) {
	for _, text := range []string{"", "graph=cp:4,3", "graph=mms:5", "from=0&to=10", "plan=naive", "task=sum&from=0"} {
		s := open(t, text+"&mode=present&view=graph")
		s.SetView(View{Scene: s.View().Scene, Width: 780, Height: 470, TextScale: 1.07})
		f := s.Frame(1.5)
		pointedAt := slices.Concat(f.Sheet.Texts, f.Overlay.Texts)
		for _, written := range pointedAt {
			if written.Size < 20 {
				t.Errorf("%q: %q is %v px", text, written.Text, written.Size)
			}
		}
		if len(f.Overlay.Texts) == 0 {
			t.Errorf("%q: the spotlight writes nothing", text)
		}
	}
}

func TestOnASlideATablesWordsAreLargeOrLeftOut(t *testing.T) {
	for _, text := range []string{"graph=cp:3,2", "graph=cp:3,3", "graph=cp:3,3&figure=layer:2"} {
		s := open(t, text+"&mode=present&view=table")
		for _, width := range []float32{780, 1250} {
			s.SetView(View{Scene: s.View().Scene, Width: width, Height: 520, TextScale: 1.18})
			letters := 0
			for _, written := range s.Frame(1.5).Ground.Texts {
				if slices.Contains(s.Style().Letters, written.Text) {
					letters++
					if written.Size < 20 {
						t.Fatalf("%q at %v px: %q is %v px", text, width, written.Text, written.Size)
					}
				}
			}
			if width > 1000 && letters <= s.board.Graph.D {
				t.Errorf("%q has no words even across the whole slide", text)
			}
		}
	}
}
