package panel

import (
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/cache"
	"spanfact/engine/scene"
)

func panels(t *testing.T, text string, names ...string) (all []Panel) {
	t.Helper()
	sc, _, _ := scene.Parse(text)
	p, sc, err := new(cache.Cache).Plan(sc, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		panel, err := Make(name, p, sc)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, panel)
	}
	return all
}

func TestEveryPanelAgreesOnEveryKindOfGraph(t *testing.T) {
	for _, graph := range []string{
		"cp:1,1", "cp:2,2", "cp:4,3&from=7", "cp:5,1", "mms:5", "mms:9", "petersen", "kautz:3,3",
		"star:4&task=broadcast", "coset&delta=1.2,1.3&h=2.3",
	} {
		for i, panel := range panels(t, "graph="+graph, Names()...) {
			if panel.Failed > 0 || len(panel.Rows)+len(panel.Note) == 0 {
				t.Errorf("%s on %s: %+v", Names()[i], graph, panel)
			}
		}
	}
}

func hasBad(p Panel) bool {
	return slices.ContainsFunc(slices.Concat(p.Rows...), func(c Cell) bool { return c.Bad })
}

func TestPanelsShowWhatIsBroken(t *testing.T) {
	p := panels(t, "table=1.1:2", "verifier")[0]
	if p.Failed != 1 || !strings.Contains(p.Note, "both need the arc") {
		t.Errorf("%+v", p)
	}
	if !hasBad(panels(t, "words=1:2", "latin")[0]) || hasBad(panels(t, "", "latin")[0]) {
		t.Error("the Latin square marks the wrong entries")
	}
	for _, name := range Names() {
		if strings.HasPrefix(name, "erratum") && !hasBad(panels(t, "graph=petersen", name)[0]) {
			t.Errorf("%s shows no counterexample", name)
		}
	}
}

func TestTheExceptionOfFact2(t *testing.T) {
	p := panels(t, "graph=circulant:6:1,2,3,4&words=1:3.4,3:1.2,4:1.3,5:1.4", "fact-2")[0]
	if p.Failed > 0 || p.Rows[1][2].Text != "4" || !strings.HasPrefix(p.Note, "The loads are 3, 2, 2 and 2.") {
		t.Errorf("%+v", p)
	}
}

func TestFact2DoesNotApplyToATimetableThatIsNotItsOwn(t *testing.T) {
	for _, text := range []string{"table=1.1:9", "plan=naive"} {
		p := panels(t, text, "fact-2")[0]
		if p.Checked > 0 || hasBad(p) || !strings.Contains(p.Note, "does not apply") {
			t.Errorf("%s: %+v", text, p)
		}
	}
	for _, text := range []string{"", "words=5:1.2", "plan=best", "plan=search"} {
		p := panels(t, text, "fact-2")[0]
		if p.Checked != 1 || p.Failed > 0 {
			t.Errorf("%s: %+v", text, p)
		}
	}
}

func TestPetersenHas32FactorizationsAnd12ShortOnes(t *testing.T) {
	rows := panels(t, "graph=petersen", "factorizations")[0].Rows
	if rows[1][1].Text != "32" || rows[2][1].Text != "12" {
		t.Errorf("%+v", rows)
	}
}
