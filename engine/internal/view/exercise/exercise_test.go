package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/cache"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/panel"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

var plans cache.Cache

func try(t *testing.T, text string) (*board.Board, panel.Panel, error) {
	t.Helper()
	sc, _, err := scene.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	p, sc, err := plans.Plan(sc, nil)
	if err != nil {
		t.Fatal(err)
	}
	j, err := Judge(p, &sc)
	if err == nil {
		drawn, _ := picture.Decode(j.Board.Encode())
		if strings.Contains(drawn.Frame(0).SVG(), "NaN") {
			t.Errorf("%s: a bad frame", text)
		}
	}
	return j.Board, j.Panel, err
}

func judged(t *testing.T, text string) (*board.Board, panel.Panel) {
	t.Helper()
	b, p, err := try(t, text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return b, p
}

// Each has a wrong answer, with a part of what the engine must say of it.
var examples = [][3]string{
	{"circulant:5:1,2&exercise=factors", "1.1", "Two arcs of F₁ leave 0"},
	{"circulant:5:1,2&exercise=factors:1", "0.1.1", "Two arcs of F₁ enter 2"},
	{"cp:3,2&exercise=word&from=12&to=43", "1.1", "detour"},
	{"cp:4,3&exercise=word&figure=letters&from=123&to=413", "4", "detour"},
	{"petersen&exercise=word:5&from=0&to=0", "1.1.1.2", "at least 6"},
	{"circulant:7:1,2&exercise=word:faster&from=0&to=6", "2.2.2", "still takes 9"},
	{"petersen&exercise=word:cycle", "1.1", "misses 5 vertices"},
	{"cp:2,2&exercise=square:2", "0", "that leads to 12"},
	{"cp:2,2&exercise=list:2", "1.1.0", "both ∅ and F₁F₁ end at 12"},
	{"cp:2,2&exercise=table", "1.1.1", "Two packets need the arc"},
	{"cp:2,2&exercise=table", "1.1.3.2", "cannot leave 21 in step 2"},
	{"cp:2,2&exercise=table", "1.1.5", "no time"},
	{"cp:2,2&exercise=table&task=broadcast", "2.1.2", "cannot leave 21 in step 2"},
	{"cp:2,2&exercise=table&task=sum", "1.1.1.1.1", "share a cell"},
	{"torus:4,6&exercise=weights", "1.1.0.0", "prove only 12"},
	{"mms:9&exercise=weights", "0.0", "nothing is owed"},
	{"petersen&exercise=automorphism&from=0&to=1", "3", "no arc from 1 to 3"},
	{"petersen&exercise=automorphism&from=0&to=1", "0.0", "Both 5 and 4"},
	{"cp:3,2&exercise=pick:distance.2", "3", "21 is at distance 1"},
	{"cp:3,2&exercise=pick:end.1.2", "3", "F₁ leads there"},
	{"cp:3,2&exercise=pick:origin.1.2", "0", "12 → 21 → 32"},
	{"coset&delta=1.2,1.3&h=2.3&exercise=pick:coset.1", "0", "not in H"},
	{"cp:3,3&exercise=pick:label.1.2", "6", "(1,1)"},
	{"cp:3,3&exercise=pick:edges.3.2.1", "0", "the root"},
	{"paley:9&exercise=pick:squares", "3", "No element has the square z"},
	{"paley:5&exercise=pick:root", "4", "are 1, 4."},
	{"paley:5&exercise=pick:inverse.2", "2", "2 times 2 is 4"},
	{"mms:5&exercise=pick:h&from=6", "0", "to (0,0,0)"},
	{"mms:5&exercise=count:crossings.2", "7", "marks 8"},
	{"cp:3,3&exercise=count:leaves.2.1", "9", "fewer than 9"},
	{"cp:3,3&exercise=count:through.3.3.2", "0", "marks 1"},
	{"cp:3,2&exercise=count:theta", "6", "only 216"},
	{"cp:3,2&exercise=count:load.1", "7", "too many"},
}

func TestEachKindStartsOpenAndCanBeSolved(t *testing.T) {
	for _, e := range examples {
		_, p := judged(t, "graph="+e[0])
		if p.Solved || p.Wrong || p.Heading == "" {
			t.Errorf("%s starts as %+v", e[0], p)
		}
		_, p = judged(t, "graph="+e[0]+"&answer=solution")
		if !p.Solved {
			t.Errorf("%s: %s", e[0], p.Note)
		}
	}
}

func TestAnExerciseGivesNoNoticeOfTheKeysThatSetIt(t *testing.T) {
	for _, e := range examples {
		for _, answer := range []string{"", e[1], "solution"} {
			sc, _, _ := scene.Parse("graph=" + e[0] + "&answer=" + answer)
			p, sc, _ := plans.Plan(sc, nil)
			j, err := Judge(p, &sc)
			if err != nil || j.Notices != nil {
				t.Errorf("%s with %q: %q, %v", e[0], answer, j.Notices, err)
			}
		}
	}
}

func TestTheCaptionOfAWrongAnswerIsTheFirstSentenceOfItsNote(t *testing.T) {
	for _, e := range examples {
		b, p := judged(t, "graph="+e[0]+"&answer="+e[1])
		first, _, _ := strings.Cut(p.Note+" ", ". ")
		if b.Poses[0].Caption != "✗ "+first+"." {
			t.Errorf("%s with %s: %q for %q", e[0], e[1], b.Poses[0].Caption, p.Note)
		}
	}
}

func TestAWrongAnswerShowsItsCounterexample(t *testing.T) {
	for _, e := range examples {
		start, _ := judged(t, "graph="+e[0])
		b, p := judged(t, "graph="+e[0]+"&answer="+e[1])
		if p.Solved || !p.Wrong || !strings.Contains(p.Note, e[2]) {
			t.Errorf("%s with %s: %q", e[0], e[1], p.Note)
		}
		start.Poses[0].Caption = b.Poses[0].Caption
		if slices.Equal(start.Encode(), b.Encode()) {
			t.Errorf("%s with %s: the figure does not change", e[0], e[1])
		}
	}
}

// The number of answers accepted, among all of one shape, is known by other means.
func TestEveryRightAnswerIsAcceptedAndNoOther(t *testing.T) {
	for _, c := range []struct {
		scene                     string
		length, least, most, want int
	}{
		{"complete:3&exercise=factors", 6, 1, 2, 2},               // the two directed triangles, in either order
		{"torus:4&exercise=automorphism&from=0&to=1", 3, 0, 3, 2}, // a turn and a reflection
		{"hypercube:3&exercise=word&from=0&to=7", 3, 1, 3, 6},     // the three bits in any order
		{"paley:13&exercise=pick:root", 1, 0, 12, 4},              // φ(12)
		{"circulant:3:1&exercise=table", 3, 1, 3, 3},              // F₁ in any step, and F₁F₁ in the others
	} {
		answer, accepted := slices.Repeat([]int{c.least}, c.length), 0
		for k := 0; k < c.length; {
			_, p := judged(t, "graph="+c.scene+"&answer="+dotted(answer))
			if p.Solved {
				accepted++
			}
			for k = 0; k < c.length && answer[k] == c.most; k++ {
				answer[k] = c.least
			}
			if k < c.length {
				answer[k]++
			}
		}
		if accepted != c.want {
			t.Errorf("%s accepts %d answers, want %d", c.scene, accepted, c.want)
		}
	}
}

func moves(p panel.Panel) (patches []string) {
	for _, c := range p.Controls {
		patches = append(patches, strings.Replace(c.Patch, "*", "5", 1))
	}
	for _, c := range slices.Concat(p.Rows...) {
		patches = append(patches, c.Patch)
	}
	return slices.DeleteFunc(slices.Concat(patches, p.Vertices, p.Arcs), func(patch string) bool { return patch == "" })
}

func TestNoMoveLeadsToAnErrorOrADeadEnd(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, e := range examples {
		_, p := judged(t, "graph="+e[0])
		for range 25 {
			all := moves(p)
			_, p = judged(t, "graph="+e[0]+"&"+all[random.IntN(len(all))])
		}
	}
}

func TestAnyLinkIsJudgedOrRefused(t *testing.T) {
	random, refused := rand.New(rand.NewPCG(3, 4)), 0
	numbers := func(most int) string {
		return dotted(random.Perm(6)[:random.IntN(most)])
	}
	for _, graph := range []string{
		"cp:1,1", "cp:2,2", "cp:3,3&figure=tree:all", "cp:3,2&figure=letters", "kautz:2,2&task=sum",
		"paley:5&figure=double", "coset&delta=1.2,1.3&h=2.3", "mms:5", "cp:2,2&plan=naive&layout=solid",
	} {
		for _, e := range examples {
			_, name, _ := strings.Cut(e[0], "exercise=")
			name, _, _ = strings.Cut(name, "&")
			for _, exercise := range []string{name, strings.TrimRight(name, "0123456789.") + "." + numbers(4)} {
				for _, answer := range []string{"solution", numbers(2), numbers(6)} {
					text := fmt.Sprintf("graph=%s&from=0&to=1&exercise=%s&answer=%s", graph, exercise, answer)
					if _, _, err := try(t, text); err != nil {
						refused++
					}
				}
			}
		}
	}
	if refused == 0 {
		t.Error("nothing was refused")
	}
}
