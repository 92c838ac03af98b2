package scene_test

import (
	"reflect"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/testgraph"
	"spanfact/engine/scene"
)

func TestTypedLinksAreForgiven(t *testing.T) {
	for text, want := range map[string]string{
		"":                                       "graph=cp:3,2",
		"#":                                      "graph=cp:3,2",
		" GRAPH = CP: 4, 3 & Plan=Naive. ":       "graph=cp:4,3&plan=naive",
		"https://example.org/a/?graph=mms:5).":   "graph=mms:5",
		"<https://example.org/#graph=mms:5>,":    "graph=mms:5",
		`https://example.org/\#graph=mms:5\&t=2`: "graph=mms:5&t=2",
		"?graph=mms%3A5&amp;from=ALL#t=1,5":      "graph=mms:5&t=1.5",
		"t=0":                                    "graph=cp:3,2&play=0",
		"t=2&play=1":                             "graph=cp:3,2&t=2&play=1",
		"petersen":                               "graph=petersen",
		"delta=(1,2),(1 2 3)(4,5))":              "graph=coset&delta=1.2,1.2.3-4.5",
		"graph=coset&delta=%281%2C2%29&h=()":     "graph=coset&delta=1.2&h=e",
		"hide=3,1,3":                             "graph=cp:3,2&hide=1,3",
	} {
		s, notices, err := scene.Parse(text)
		if err != nil || s.String() != want || len(notices) > 0 {
			t.Errorf("%q: got %q %v %v, want %q", text, s, notices, err, want)
		}
	}
}

func TestUnknownAndUnusedKeysGiveNotices(t *testing.T) {
	s, notices, err := scene.Parse("colour=red&graph=mms:5&h=(1,2)")
	if err != nil || s.String() != "graph=mms:5" || len(notices) != 2 || !strings.Contains(notices[0], `"colour"`) {
		t.Errorf("%v %v %v", s, notices, err)
	}
}

func TestErrorsNameTheValueAndTheWayOut(t *testing.T) {
	for text, want := range map[string]string{
		"plan=fast":                            "plan=fast: choose one of words, best",
		"t=-1":                                 "0 or more",
		"t=NaN":                                "t=NaN",
		"play=2":                               "0 or 1",
		"cam=1,2":                              "x,y,zoom",
		"hide=0":                               "from 1",
		"graph=<b>":                            "like cp:3,2",
		"delta=(1,1)":                          "twice",
		"moved=1:2":                            "vertex:x:y",
		strings.Repeat("a", scene.MaxLength+1): "the limit is",
	} {
		if _, _, err := scene.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %q", text, err, want)
		}
	}
}

func TestAChangeDropsWhatNoLongerApplies(t *testing.T) {
	s, _, _ := scene.Parse("from=3&to=4&hide=1&cam=1,0,2&t=3&speed=2&table=1.1:2")
	for patch, want := range map[string]string{
		"graph=mms:5":   "graph=mms:5&speed=2&play=0",
		"plan=naive":    "graph=cp:3,2&plan=naive&from=3&to=4&hide=1&cam=1,0,2&speed=2&play=0",
		"from=all&cam=": "graph=cp:3,2&table=1.1:2&hide=1&speed=2&t=3",
	} {
		next, _, err := s.With(patch)
		if err != nil || next.String() != want {
			t.Errorf("%s: got %q %v, want %q", patch, next, err, want)
		}
	}
}

// safe holds nothing that Markdown or TeX gives a meaning to within a link, and no punctuation at the end.
var safe = regexp.MustCompile(`^[a-z0-9=&:,.-]*[a-z0-9]$`)

func TestRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pick := func(options ...string) string { return rapid.SampledFrom(options).Draw(t, "option") }
		whole := func(most int) int { return rapid.IntRange(1, most).Draw(t, "whole") }
		decimal := func() float64 { return float64(rapid.IntRange(-9999, 9999).Draw(t, "decimal")) / 1000 }
		flag := func() bool { return rapid.Bool().Draw(t, "flag") }
		s := scene.Default()
		s.Graph = pick("cp:3,2", "circulant:9:1,-2", "coset")
		s.Task, s.Plan = pick("transpose", "broadcast", "sum"), pick("words", "best", "naive")
		s.Lesson, s.Slide = pick(append(scene.Lessons(), "")...), whole(9)-1
		s.Figure, s.Mode = pick("", "walk:1.2"), pick("explore", "present", "embed")
		s.From, s.Layout, s.Theme = pick("", "0", "7"), pick("auto", "layers", "stress"), pick("", "light", "dark")
		s.Camera = scene.Camera{X: decimal(), Y: decimal(), Zoom: float64(whole(40)) / 4}
		s.T, s.Speed = float64(whole(999)-1)/8, float64(whole(64))/4
		s.Race, s.Play, s.Loop = flag(), flag(), flag()
		s.Race = s.Race && s.Plan == "best"
		if s.Graph == "coset" {
			s.Delta = group.Link([]group.Perm{testgraph.Perm(t, 7), testgraph.Perm(t, 3)})
			s.H = pick("", "e", "1.2-3.4")
		}
		if s.From != "" && flag() {
			s.To = "2"
			s.Hide = []int{whole(3), 3 + whole(3)}
			s.Moved = []scene.Move{{Vertex: whole(5), X: decimal(), Y: decimal()}}
			s.Words = []scene.WordEdit{{Word: whole(9), Factors: []int{whole(3), 1}}}
			s.Table = []scene.StepEdit{{Word: whole(9), Letter: 1, Step: whole(9)}}
		}
		back, notices, err := scene.Parse("https://example.org/#" + s.String() + pick("", ".", ")", "),"))
		if err != nil || len(notices) > 0 || !reflect.DeepEqual(back, s) || !safe.MatchString(s.String()) {
			t.Fatalf("%v came back as %v, %v, %v", s, back, notices, err)
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"graph=cp:3,2&t=1.5", "delta=(1,2)&h=e", "from=%2C%29&to=1", "moved=1:2:3&cam=0,0,1",
		"words=1:1&table=1.1:1", "%",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, _, err := scene.Parse(text)
		if err == nil {
			if _, _, err := scene.Parse(s.String()); err != nil {
				t.Errorf("%q prints as %q: %v", text, s, err)
			}
		}
	})
}

func TestALessonIsReadUnlessAModeIsNamed(t *testing.T) {
	for _, c := range [][3]string{
		{"", "graph=petersen", "explore"},
		{"", "lesson=bound", "read"},
		{"", "lesson=bound&mode=explore", "explore"},
		{"", "mode=read", "read"},
		{"lesson=bound", "lesson=", "explore"},
		{"lesson=bound&mode=explore", "t=1", "explore"},
		{"lesson=bound&mode=present", "mode=", "read"},
		{"mode=embed", "lesson=bound", "embed"},
	} {
		base, _, _ := scene.Parse(c[0])
		sc, _, err := base.With(c[1])
		again, _, _ := scene.Parse(sc.String())
		if err != nil || sc.Mode != c[2] || again.Mode != c[2] {
			t.Errorf("%v: %s, and from its link %s; %v", c, sc.Mode, again.Mode, err)
		}
	}
}

func TestAQueryWithNoKeyOfOursIsPassedOver(t *testing.T) {
	for link, notices := range map[string]int{
		"https://example.org/?fbclid=IwAR0#graph=petersen":                 0,
		"https://example.org/?utm_source=mail&utm_medium=x#graph=petersen": 0,
		"https://example.org/?petersen":                                    0,
		"https://example.org/?graph=petersen&frm=0":                        1,
		"https://example.org/?fbclid=IwAR0#graph=petersen&frm=0":           1,
	} {
		sc, got, err := scene.Parse(link)
		if err != nil || sc.Graph != "petersen" || len(got) != notices {
			t.Errorf("%s: got %s with %q and %v", link, sc, got, err)
		}
	}
}
