package engine_test

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"spanfact/engine"
	"spanfact/engine/scene"
)

func noticesOf(t *testing.T, format, text string) (notices []string) {
	t.Helper()
	sc, notices, err := scene.Parse(text)
	if err == nil {
		e := engine.Engine{Notify: func(notice string) { notices = append(notices, notice) }}
		err = e.Write(t.Context(), io.Discard, format, sc)
	}
	if err != nil {
		t.Fatalf("%s %s: %v", format, text, err)
	}
	return notices
}

func TestAValueWithNoEffectGetsANotice(t *testing.T) {
	for text, want := range map[string]string{
		"words=5:1.1.1&task=broadcast":          "Ignored words: a broadcast",
		"words=5:1.1.1&task=sum":                "Ignored words: a sum",
		"graph=cp:3,3&words=5:1.2&plan=best":    "words changes only the paper's",
		"words=5:1.2&figure=layer:2":            "layer does not use words",
		"table=1.1:7&figure=walk:1":             "walk does not use table",
		"race=1&figure=bound":                   "bound does not use race",
		"figure=tree&layout=stress":             "tree does not use layout",
		"figure=double&from=3":                  "double does not use from",
		"words=5:1.3":                           "Word 5 is F₁F₃ anyway",
		"table=1.1:1":                           "belongs anyway",
		"moved=99:1:1":                          "move of vertex 99",
		"figure=carry:banana":                   `Ignored "banana"`,
		"figure=translate:99":                   "a number from 0 to 11",
		"figure=tree:some":                      "takes all or nothing",
		"graph=mms:5&figure=kinds:4":            `Ignored "4"`,
		"figure=fold":                           "needs a graph given by Δ and H",
		"t=99":                                  "past the end",
		"race=1&cam=0,0,2":                      "Ignored cam",
		"race=1&plan=naive":                     "Ignored plan=naive",
		"graph=cp:2,2&graph=cp:3,2":             "Ignored graph=cp:2,2",
		"to=3":                                  "Ignored to",
		"a=1&b=1&c=1&d=1&e=1&f=1&g=1&speed=1.5": "Ignored 2 more",
	} {
		for _, format := range []string{"summary", "arcs", "svg"} {
			got := strings.Join(noticesOf(t, format, text), " ")
			if !strings.Contains(got, want) {
				t.Errorf("%s %s says %q, not %q", format, text, got, want)
			}
		}
	}
}

func TestAValueWithAnEffectGetsNone(t *testing.T) {
	for _, text := range []string{
		"words=5:1.2", "moved=11:1:1&cam=0,0,2", "figure=carry:11&from=2",
		"figure=double&layout=layers&from=3", "graph=cp:3,3&race=1&t=25", "figure=tree:all",
		"graph=cp:3,2&graph=cp:3,2", "t=3&t=", "figure=double&moved=23:0:0",
	} {
		got := noticesOf(t, "svg", text)
		if got != nil {
			t.Errorf("%s says %q", text, got)
		}
	}
}

func TestAnExercisePassesOnTheNoticesOfItsScene(t *testing.T) {
	for text, want := range map[string]string{
		"exercise=factors&moved=500:0:0":                            "move of vertex 500",
		"exercise=pick:distance.1&moved=500:0:0":                    "move of vertex 500",
		"graph=cp:2,2&exercise=table&answer=solution&moved=500:0:0": "move of vertex 500",
		"exercise=factors&turn=10,0":                                "Ignored turn",
		"exercise=factors&t=3":                                      "past the end",
		"exercise=factors&view=tiles":                               "exercise does not use view",
		"exercise=factors&layout=factors":                           "exercise does not use layout=factors",
	} {
		for _, format := range []string{"summary", "svg"} {
			got := noticesOf(t, format, text)
			if len(got) != 1 || !strings.Contains(got[0], want) {
				t.Errorf("%s %s says %q, not %q", format, text, got, want)
			}
		}
	}
	// This one is done on the six elements of the group, although the graph has only three vertices.
	got := noticesOf(t, "svg", "delta=1.2,1.3&h=2.3&exercise=pick:coset.1&moved=5:0:0")
	if got != nil {
		t.Errorf("a move that has an effect says %q", got)
	}
}

// A solved table plays its schedule, and the page keeps these keys when the reader takes the answer back.
func TestAnUnsolvedTableSaysNothingOfWhatItsScheduleUses(t *testing.T) {
	for _, keys := range []string{"t=2.5", "view=tiles", "layout=factors", "race=1"} {
		for _, answer := range []string{"solution", "1.1", ""} {
			text := "graph=cp:2,2&exercise=table&answer=" + answer + "&" + keys
			got := noticesOf(t, "svg", text)
			if got != nil {
				t.Errorf("%s says %q", text, got)
			}
		}
	}
	got := noticesOf(t, "svg", "graph=cp:2,2&exercise=table&answer=solution&t=99")
	if len(got) != 1 || !strings.Contains(got[0], "past the end") {
		t.Errorf("a time past the end of a solved table says %q", got)
	}
}

func TestACommandNamesWhatItOverrides(t *testing.T) {
	for format, text := range map[string]string{"search": "task=sum", "dot": "figure=double", "timetable": "race=1"} {
		got := noticesOf(t, format, text)
		if len(got) != 1 || !strings.Contains(got[0], format+" does not use") {
			t.Errorf("%s %s says %q", format, text, got)
		}
	}
	got := noticesOf(t, "arcs", "figure=nope")
	if len(got) != 1 || !strings.Contains(got[0], "choose one of") {
		t.Errorf("a wrong figure on a command without a picture says %q", got)
	}
}

func TestAFigureTakesAVertexByItsLabel(t *testing.T) {
	var e engine.Engine
	sc, _, _ := scene.Parse("graph=cp:4,3&from=5")
	s, _ := e.Schedule(t.Context(), sc)
	draw := func(figure string) string {
		sc.Figure = figure
		board, _ := e.Drawing(t.Context(), sc)
		return string(board)
	}
	byLabel := draw("carry:123")
	if byLabel != draw(fmt.Sprint("carry:", slices.Index(s.Graph().Labels, "123"))) || byLabel == draw("carry") {
		t.Error("carry:123 goes elsewhere")
	}
	sc.Moved = []scene.Move{{Vertex: 60}}
	summary, _ := e.Summary(t.Context(), sc)
	if !slices.ContainsFunc(summary.Notices, func(n string) bool { return strings.Contains(n, "vertex 60") }) {
		t.Errorf("the summary's notices are %q", summary.Notices)
	}
}
