package figure

import (
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/cache"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

func open(t *testing.T, text string) (*board.Board, []string, error) {
	t.Helper()
	sc, _, _ := scene.Parse(text)
	p, sc, err := new(cache.Cache).Plan(sc, nil)
	if err != nil {
		t.Fatal(err)
	}
	return Draw(p, &sc)
}

func TestEveryFigureDrawsOrGivesWay(t *testing.T) {
	args := map[string]string{"walk": ":1.1", "letters": ":1.1", "layer": ":1", "move": ":fgh", "count": ":s.3.2.2"}
	for name := range figures {
		drawn := 0
		for _, graph := range []string{
			"cp:1,1", "cp:3,3&from=5", "mms:5", "petersen", "paley:9", "kautz:3,3", "cp:6,6",
			"coset&delta=1.2,1.3&h=2.3", "coset&delta=1.2,1.2.3",
		} {
			b, notices, err := open(t, "graph="+graph+"&figure="+name+args[name])
			if err != nil {
				t.Fatal(err)
			}
			if len(notices) == 0 {
				drawn++
			}
			p, err := picture.Decode(b.Encode())
			for time := 0.0; err == nil && time <= min(4, float64(p.Time())) && b.Graph.N < 1000; time += 0.5 {
				svg := p.Frame(time).SVG()
				if strings.Contains(svg, "NaN") || p.Caption(time) == "" {
					t.Errorf("%s on %s at %v: bad frame", name, graph, time)
				}
			}
			if err != nil {
				t.Error(err)
			}
		}
		if drawn == 0 {
			t.Errorf("%s suits no graph", name)
		}
	}
}

func TestTheTreeMovesOnACayleyGraphAndNotOnPetersen(t *testing.T) {
	for text, fails := range map[string]bool{
		"graph=star:4&figure=translate:9": false,
		"graph=petersen&figure=attempt":   true,
	} {
		b, _, _ := open(t, text)
		if slices.Contains(b.Poses[0].Vertex, board.Bad) || slices.Contains(b.Poses[1].Vertex, board.Bad) != fails {
			t.Errorf("%s: %s", text, b.Poses[1].Caption)
		}
	}
}

func TestBadFigures(t *testing.T) {
	for text, want := range map[string]string{
		"figure=nope":               "choose one of",
		"figure=walk:x":             "not a whole number",
		"graph=mms:5&figure=move:k": "f, g and h",
	} {
		if _, _, err := open(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestAFigureReadsOnlyKeysThatItCouldIgnore(t *testing.T) {
	for name, f := range figures {
		for _, key := range f.reads {
			if !slices.Contains(scene.KeysWith(scene.NotInFigures), key) {
				t.Errorf("%s reads %s, which is not a key with the trait NotInFigures", name, key)
			}
		}
	}
}
