package graph

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"spanfact/engine/internal/testboard"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// The graph's box on a slide of 1280×720, alone and between a heading and a count.
var slideBox, slideBoxInJob = frame.Pt(780, 560), frame.Pt(780, 480)

const slideTextScale = 1.22

// placedIn returns the part for a scene, in a box of some size. If that is zero, the box is a slide's.
func placedIn(t *testing.T, text string, size frame.Point, textScale float32) *Part {
	t.Helper()
	b, sc := testboard.Of(t, text)
	if b.Chart != nil {
		return nil
	}
	var state *traffic.State
	if !b.PosesOnly() {
		state = traffic.NewState(b, &b.Panes[0].Schedule)
	}
	if size == (frame.Point{}) {
		size = slideBox
		if b.Job() {
			size = slideBoxInJob
		}
	}
	p := New(Measure(b), state, &Raster{})
	p.Place(Placement{Setting: &Setting{
		Box:    frame.Box{High: size},
		Style:  style.New(b, style.Light, style.NewLabels(b.Labels, b.Short), textScale, sc.Hide),
		Focus:  traffic.Everything,
		Camera: sc.Camera,
		Turn:   sc.Turn,
		Moved:  sc.Moved,
		Stride: 1,
	}})
	return p
}

func onSlide(t *testing.T, text string) *Part {
	t.Helper()
	return placedIn(t, text, frame.Point{}, slideTextScale)
}

// lessonScenes returns the scenes of the lessons' sections and exercises, and of the talk.
func lessonScenes(t *testing.T) (scenes []string) {
	t.Helper()
	const assets = "../../../../../../assets/"
	files, _ := filepath.Glob(assets + "lessons/*.md")
	pattern := regexp.MustCompile("(?m)^(?:```(?:scene|exercise)\n|example: )(\\w+=\\S*)")
	for _, name := range append(files, assets+"lecture.md") {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range pattern.FindAllStringSubmatch(string(text), -1) {
			scenes = append(scenes, match[1])
		}
	}
	slices.Sort(scenes)
	return slices.Compact(scenes)
}

// covered returns the box round the vertices and the arcs of all poses.
func covered(p *Part) frame.Box {
	g := p.canvas.geometry
	var points []layout.Point
	for pose := range g.board.Poses {
		p.Place(Placement{Setting: g.Setting, Pose: float64(pose)})
		layer := ground(p, Content{})
		for _, m := range slices.Concat(layer.Marks, layer.Discs) {
			reach := frame.Pt(m.Radius+m.Stretch, m.Radius)
			points = append(points, layout.Point(m.At.Sub(reach)), layout.Point(m.At.Add(reach)))
		}
		for _, s := range layer.Strokes {
			points = append(points, layout.Point(s.From), layout.Point(s.At(0.5)), layout.Point(s.To))
		}
	}
	low, high := layout.Bounds(points)
	return frame.Box{Low: frame.Point(low), High: frame.Point(high)}
}

func TestEveryFigureOfTheLessonsUsesHalfOfItsBox(t *testing.T) {
	scenes := lessonScenes(t)
	if len(scenes) == 0 {
		t.Fatal("found no scenes")
	}
	for _, text := range scenes {
		p := onSlide(t, text)
		if p == nil {
			continue
		}
		box, used := p.canvas.size, covered(p).Size()
		if p.canvas.board.Solid() { // it keeps room to turn in
			used = frame.Pt(1, 1).Scale(2 * (p.canvas.scale + p.canvas.vertex.radius))
		}
		share := used.X * used.Y / (box.X * box.Y)
		if share < 0.5 {
			t.Errorf("%s uses %.2f of its box", text, share)
		}
	}
}

func TestASmallGraphHasLabelsForTheBackRow(t *testing.T) {
	for _, text := range []string{
		"", "layout=layers", "layout=factors", "graph=petersen", "graph=torus:3,4", "figure=tree",
	} {
		font := onSlide(t, text).canvas.vertex.font
		if font < 20 {
			t.Errorf("%q: the labels are %.1f px high", text, font)
		}
	}
}

func TestCyclesFillABoxOfAnyShape(t *testing.T) {
	for _, graph := range []string{"cp:3,2", "cp:3,3", "cp:4,3", "mms:5", "torus:6,6", "petersen", "cp:3,2&hide=1"} {
		for _, size := range []frame.Point{{X: 950, Y: 510}, {X: 770, Y: 530}, {X: 390, Y: 330}, {X: 360, Y: 600}} {
			p := placedIn(t, "layout=factors&graph="+graph, size, 1)
			used := covered(p)
			inside := p.canvas.Box.Has(used.Low) && p.canvas.Box.Has(used.High)
			if !inside || used.Width()*used.Size().Y < 0.7*size.X*size.Y {
				t.Errorf("%s in %v covers %v", graph, size, used)
			}
		}
	}
}

func TestAVertexOfAStretchedDrawingStaysWhereItIsDragged(t *testing.T) {
	const text = "graph=torus:4,4&layout=textbook"
	size, to := frame.Pt(950, 510), frame.Pt(300, 100)
	move := placedIn(t, text, size, 1).Drag(5, to)
	p := placedIn(t, fmt.Sprintf("%s&moved=5:%.3f:%.3f", text, move.X, move.Y), size, 1)
	if p.canvas.widening == 1 || p.Where(5).Sub(to).Len() > 1 {
		t.Errorf("widened by %v, the vertex is at %v", p.canvas.widening, p.Where(5))
	}
}

func TestACameraOnFactorsKeepsTheSquarePanels(t *testing.T) {
	for text, square := range map[string]bool{
		"layout=factors&cam=0.5,0,2": true, "layout=factors": false, "layout=cycles&cam=0.5,0,2": false,
	} {
		g := onSlide(t, text).canvas.geometry
		if slices.Equal(g.panels.spots, layout.Factors(g.graph).Pos) != square {
			t.Errorf("%s: want square panels to be %v", text, square)
		}
	}
}
