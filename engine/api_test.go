package engine_test

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"spanfact/engine"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

func TestAZeroFieldMeansItsDefault(t *testing.T) {
	for text, sc := range map[string]scene.Scene{
		"":                    {},
		"graph=cp:3,3&race=1": {Graph: "cp:3,3", Race: true},
		"delta=(1,2),(1,3)":   {Delta: "(1,2),(1,3)"},
		"words=4:2.1,7:1.2&cam=1,0,1": {
			Words:  []scene.WordEdit{{Word: 7, Factors: []int{1, 2}}, {Word: 4, Factors: []int{2, 1}}},
			Camera: scene.Camera{X: 1},
		},
	} {
		for _, format := range []string{"summary", "svg"} {
			if export(t, format, sc) != export(t, format, parse(t, text)) ||
				export(t, format, sc) != export(t, format, parse(t, sc.String())) {
				t.Errorf("%s of %+v is not that of %q", format, sc, text)
			}
		}
	}
	board, _ := new(engine.Engine).Drawing(t.Context(), scene.Scene{})
	p, err := picture.Decode(board)
	if err != nil {
		t.Fatal(err)
	}
	p.SetView(picture.View{})
	if p.Frame(0).SVG() != export(t, "svg", scene.Scene{}) {
		t.Error("the zero view is not the default one")
	}
}

func TestAWrongFieldIsAnError(t *testing.T) {
	for want, sc := range map[string]scene.Scene{
		"task=gather":  {Task: "gather"},
		"plan=fast":    {Plan: "fast"},
		"layout=round": {Layout: "round"},
		"t=NaN":        {T: math.NaN()},
		"table=0.0:0":  {Table: []scene.StepEdit{{}}},
		"table=-1.1:1": {Table: []scene.StepEdit{{Word: -1, Letter: 1, Step: 1}}},
		"words=0:":     {Words: []scene.WordEdit{{}}},
		"hide=0":       {Hide: []int{0}},
		"moved=-1":     {Moved: []scene.Move{{Vertex: -1}}},
		"cam=0,0,-1":   {Camera: scene.Camera{Zoom: -1}},
		"no word 40":   {Table: []scene.StepEdit{{Word: 40, Letter: 1, Step: 1}}},
	} {
		if _, err := new(engine.Engine).Summary(t.Context(), sc); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", want, err)
		}
	}
}

func TestTheValuesAreThoseThatAreExported(t *testing.T) {
	for _, text := range []string{"graph=cp:3,3", "graph=kautz:3,3", "graph=petersen&task=broadcast", "task=sum"} {
		var e engine.Engine
		s, err := e.Schedule(t.Context(), parse(t, text))
		if err != nil {
			t.Fatal(err)
		}
		var sends [][]int
		g := s.Graph()
		for x := range s.Sends() {
			sends = append(sends, []int{x.Step, x.Origin, x.Destination, x.Tail, x.Head, x.Factor})
			if g.Factors[x.Factor-1][x.Tail] != x.Head {
				t.Fatalf("%s: %+v is on no arc", text, x)
			}
		}
		if !reflect.DeepEqual(sends, table(t, &e, "sends", text)) ||
			(s.Words() == nil) != (s.Summary.Method == "direct") {
			t.Errorf("%s: the sends or the words differ", text)
		}
	}
}

func TestVerifyNamesWhatIsWrong(t *testing.T) {
	s, err := new(engine.Engine).Schedule(t.Context(), scene.Scene{Graph: "cp:2,2"})
	if err != nil || engine.Verify(t.Context(), s.Graph(), s.Words()) != nil {
		t.Fatal("the engine's own list fails", err)
	}
	for _, c := range []struct {
		want   string
		words  []int
		damage func(g *engine.Graph, list []engine.Word)
	}{
		{"Two words lead from 12 to 21", []int{1, 2}, func(_ *engine.Graph, list []engine.Word) {
			list[2].Factors[0] = 1
		}},
		{"before it has arrived", []int{3}, func(_ *engine.Graph, list []engine.Word) { list[3].Steps = []int{6, 6} }},
		{"no factor 3", nil, func(_ *engine.Graph, list []engine.Word) { list[2].Factors[0] = 3 }},
		{"no step 0", nil, func(_ *engine.Graph, list []engine.Word) { list[2].Steps[0] = 0 }},
		{"1 letters and 0 steps", nil, func(_ *engine.Graph, list []engine.Word) { list[2].Steps = nil }},
		{"factor 1 is no permutation", nil, func(g *engine.Graph, _ []engine.Word) { g.Factors[0][0] = 0 }},
		{"factor 2 must give", nil, func(g *engine.Graph, _ []engine.Word) { g.Factors[1][0] = 6 }},
		{"at least one factor", nil, func(g *engine.Graph, _ []engine.Word) { g.Factors = nil }},
		{"1 labels", nil, func(g *engine.Graph, _ []engine.Word) { g.Labels = g.Labels[:1] }},
		{"6 words for 2 vertices", nil, func(g *engine.Graph, _ []engine.Word) {
			*g = engine.Graph{Factors: [][]int{{1, 0}}}
		}},
	} {
		g, list := s.Graph(), s.Words()
		c.damage(&g, list)
		err := engine.Verify(t.Context(), g, list)
		fault, isFault := errors.AsType[*engine.Fault](err)
		if err == nil || !strings.Contains(err.Error(), c.want) || isFault != (c.words != nil) ||
			isFault && !slices.Equal(fault.Words, c.words) {
			t.Errorf("%s: %#v", c.want, err)
		}
	}
	untimed := []engine.Word{{}, {Factors: []int{1}}, {Factors: []int{1, 1}}}
	if err := engine.Verify(t.Context(), engine.Graph{Factors: [][]int{{1, 2, 0}}}, untimed); err != nil {
		t.Error(err)
	}
}
