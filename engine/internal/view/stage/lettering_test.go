package stage

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/style"
)

// Stages as the page has them: phones in Read, in Explore and at the front, a small embed, a laptop, a projector,
// and a thumbnail.
var stages = []View{
	{Width: 320, Height: 230},
	{Width: 390, Height: 338},
	{Width: 390, Height: 388},
	{Width: 390, Height: 570},
	{Width: 560, Height: 260},
	{Width: 520, Height: 560},
	{Width: 770, Height: 610},
	{Width: 1366, Height: 530},
	{Width: 1024, Height: 560, TextScale: 1.27},
	{Width: 1900, Height: 900, TextScale: 2},
	{Width: 270, Height: 190, TextScale: 0.475},
}

// letteredScenes returns scenes with every kind of text, and those of the lessons.
func letteredScenes(t *testing.T) []string {
	t.Helper()
	scenes := []string{
		"",
		"view=both",
		"view=graph",
		"view=tiles",
		"from=3",
		"from=3&view=both",
		"from=0&to=7",
		"plan=naive",
		"plan=naive&from=2",
		"race=1",
		"task=broadcast&view=both",
		"task=broadcast&view=tiles",
		"task=sum&view=both",
		"task=sum&from=5",
		"layout=factors",
		"layout=layers",
		"graph=cp:4,3",
		"graph=cp:4,3&view=graph&from=0&to=40",
		"graph=cp:3,3&race=1",
		"graph=cp:3,3&race=1&view=graph",
		"graph=cp:3,3&plan=naive",
		"graph=mms:5&view=both",
		"graph=mms:5&layout=factors",
		"graph=mms:5&task=broadcast",
		"graph=mms:13",
		"graph=mms:13&task=broadcast",
		"graph=mms:13&layout=factors",
		"graph=star:4&layout=solid",
		"graph=hypercube:3&layout=solid",
		"graph=petersen",
		"graph=kautz:3,4&race=1",
		"graph=torus:3,4,2&from=0",
	}
	scenes = append(scenes, plotScenes...)
	lessons, _ := filepath.Glob("../../../../assets/lessons/*.md")
	if len(lessons) == 0 {
		t.Fatal("no lessons")
	}
	for _, file := range lessons {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range regexp.MustCompile("```scene\n(.*)\n").FindAllStringSubmatch(string(text), -1) {
			scene := block[1]
			if !slices.Contains(scenes, scene) {
				scenes = append(scenes, scene)
			}
		}
	}
	return scenes
}

func TestTextIsLargeEnoughAndWhole(t *testing.T) {
	for _, text := range letteredScenes(t) {
		checkLettering(t, text, open(t, text))
	}
}

func TestLongNamesAreNotCutOff(t *testing.T) {
	for _, text := range []string{
		"view=both", "from=3", "from=0&to=7", "plan=naive", "task=broadcast&view=both",
		"task=sum&from=5", "figure=graph",
	} {
		for _, length := range []int{3, 12, 200} {
			p := open(t, text)
			for v := range p.board.Labels {
				p.board.Labels[v] += strings.Repeat("W", length)
			}
			long := New(p.board)
			long.SetView(p.View())
			checkLettering(t, fmt.Sprint(text, ", names longer by ", length), long)
		}
	}
}

func TestEveryPartTakesItsLabelsFromTheStyle(t *testing.T) {
	for _, text := range []string{
		"view=both", "from=3", "from=0&to=7", "plan=naive", "task=broadcast&view=tiles", "figure=graph",
	} {
		s := open(t, text)
		named := func(text frame.Text) bool {
			first, _, _ := strings.Cut(text.Text, " → ")
			return slices.Contains(s.board.Labels, first)
		}
		view := s.View()
		view.Width, view.Height = 1366, 700
		for _, want := range []bool{true, false} {
			s.SetView(view)
			f := s.Frame(0.5)
			if slices.ContainsFunc(slices.Concat(f.Ground.Texts, f.Sheet.Texts, f.Overlay.Texts), named) != want {
				t.Errorf("%q: whether a vertex is named should be %v", text, want)
			}
			s.labels = style.Labels{}
		}
	}
}

func checkLettering(t *testing.T, text string, p *Stage) {
	t.Helper()
	for _, view := range stages {
		view.Scene, view.MaxArcs, view.MaxTiles = p.View().Scene, 2500, 16
		p.SetView(view)
		end := float64(p.board.Time())
		for _, time := range []float64{0, 0.5, 0.6*end + 0.3, end} {
			fault := faultOfLettering(p.Frame(time))
			if fault != "" {
				t.Errorf("%q at %v×%v, t=%.1f: %s", text, view.Width, view.Height, time, fault)
				break
			}
		}
	}
}

// faultOfLettering describes the first text that is under 13 px, that leaves the frame, or that lies on another
// outside the graph.
func faultOfLettering(f *frame.Frame) string {
	var taken frame.Claims
	for i, text := range slices.Concat(f.Sheet.Texts, f.Ground.Texts, f.Overlay.Texts) {
		half := frame.Pt(frame.ProseWidth(text.Text)*text.Size/2, 0.4*text.Size)
		low, high := text.At.Sub(half), text.At.Add(half)
		switch {
		case text.Text == "":
		case text.Size < 12.99:
			return fmt.Sprintf("%q is %.1f px", text.Text, text.Size)
		case low.X < 0 || low.Y < 0 || high.X > f.Width || high.Y > f.Height:
			return fmt.Sprintf("%q is cut off", text.Text)
		case i < len(f.Sheet.Texts) && !taken.Free(text.At, half):
			return fmt.Sprintf("%q lies on another text", text.Text)
		default:
			taken.Add(text.At, half)
		}
	}
	return ""
}

func TestNarrowStagesSayItMoreBriefly(t *testing.T) {
	for _, c := range []struct {
		scene string
		width float32
		want  []string
	}{
		{"from=3", 900, []string{"Vertex 21 sends a different packet to every other vertex"}},
		{"", 1000, []string{
			"Bold: the packets from 12. Filled vertices have theirs. Dots: every other vertex, doing the same.",
		}},
		{"", 390, []string{"Bold: the packets from 12"}},
		{"from=3", 320, []string{"Vertex 21 sends to everyone", "12", "43"}},
		{"graph=mms:5&view=tiles&t=13", 390, []string{
			"Rows became columns: a transpose", "a row at each vertex", "columns laid as rows",
		}},
		{"graph=cp:3,3&race=1&t=22", 320, []string{"Paper: 26 steps", "Best: 21 steps", "456 of 552"}},
		{"graph=cp:3,3&figure=count:t.1.1", 390, []string{"123", "1,3", "432"}},
	} {
		p := open(t, c.scene)
		p.SetView(View{Scene: p.View().Scene, Width: c.width, Height: 318})
		svg := p.Frame(p.View().Scene.T).SVG()
		for _, words := range c.want {
			if !strings.Contains(svg, ">"+words+"</text>") {
				t.Errorf("%s at %v px does not say %q", c.scene, c.width, words)
			}
		}
	}
}
