package graphfile

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/files/packed"
	"spanfact/engine/internal/graph/digraph"
)

func graphOf(r Result) (*digraph.Graph, []string, error) {
	if r.graph != "coset" {
		return packed.Unpack(r.data)
	}
	delta, _ := group.Parse(r.delta)
	h, _ := group.Parse(r.h)
	cosets, err := group.CosetGraph(delta, h, nil)
	if err != nil {
		return nil, nil, err
	}
	return cosets.Graph, nil, nil
}

// figures returns the vertices, the degree, the diameter and the sum of all distances.
func figures(g *digraph.Graph) string {
	diameter, sum := 0, 0
	for v := range int32(g.N) {
		distances, _ := g.Distances(v)
		for _, d := range distances {
			diameter, sum = max(diameter, int(d)), sum+int(d)
		}
	}
	return fmt.Sprint(g.N, g.D, diameter, sum)
}

func typed(t testing.TB, name string) string {
	file, err := os.ReadFile("testdata/typed/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(file)
}

func typedRows(t testing.TB) (rows [][]string) {
	for _, row := range strings.Split(strings.TrimSpace(typed(t, "expected.tsv")), "\n")[1:] {
		rows = append(rows, strings.Split(row, "\t"))
	}
	return rows
}

// doubts are the words that must be in the refusal or the notices for each unclear input.
var doubts = map[string]string{
	"unclear-count-line-cut-short.txt":     "line 1: this declares 22 edges, but there are 11",
	"unclear-dimacs-cut-short.col":         "DIMACS, line 2: this declares 16 edges, but there are 8",
	"unclear-edge-list-garbled-line.txt":   "an edge list, line 7",
	"unclear-generators-cut-short.g":       "line 1: the text ends inside the [",
	"unclear-graphml-no-direction.graphml": "ambiguous. It was taken for GraphML that has no edgedefault",
	"unclear-pajek-two-networks.paj":       "2 graphs",
	"unclear-prose-with-group.txt":         "looks like prose",
	"unclear-prose-with-numbers.txt":       "looks like prose",
}

func TestInputsAsToolsPrintThemAndPeopleTypeThem(t *testing.T) {
	rows := typedRows(t)
	if len(rows) != 64 {
		t.Fatalf("there are %d rows", len(rows))
	}
	for _, row := range rows {
		r, err := Read([]byte(typed(t, row[0])), Options{})
		if row[1] == "-" {
			said := fmt.Sprint(err, r.Notices, r.Graphs, " graphs")
			if doubts[row[0]] == "" || !strings.Contains(said, doubts[row[0]]) {
				t.Errorf("%s: %s", row[0], said)
			}
			continue
		}
		if err != nil {
			t.Errorf("%s: %v", row[0], err)
			continue
		}
		g, names, err := graphOf(r)
		want := strings.Join(row[1:5], " ")
		if err != nil || figures(g) != want {
			t.Errorf("%s: read as %+v, %v; want %s", row[0], r.Readings[0], err, want)
		}
		if row[0] == "names-hypercube-words.txt" && !slices.Contains(names, "001") {
			t.Errorf("the names are %v", names)
		}
	}
}

// shorthands stand for the graphs that many cases in pasted.txt give.
var shorthands = strings.NewReplacer(
	"SQUARE0", square, "SQUARE1", oneBased, "NAMED", named, "CYCLE0", cycle, "CYCLE1", "1>2 2>3 3>1",
)

// TestPastedText has more of each kind, from the tools' own output and manuals.
func TestPastedText(t *testing.T) {
	for name, c := range cases(t) {
		got := describe(c.text, Options{})
		r, _ := Read([]byte(c.text), Options{})
		want, also, _ := strings.Cut(c.want, " ! ")
		want = shorthands.Replace(want)
		if message, ok := strings.CutPrefix(want, "error: "); ok {
			want, also = got, message
			r.Notices = []string{got}
		}
		said := fmt.Sprintf("%s %d graphs", r.Notices, r.Graphs)
		agreeOnError := strings.HasPrefix(c.want, "error") == strings.HasPrefix(got, "error")
		if got != want || !strings.Contains(said, also) || !agreeOnError {
			t.Errorf("%s:\n%s\n got %s %s\nwant %s", name, c.text, got, said, c.want)
		}
	}
}

type pasted struct{ text, want string }

// cases reads testdata/pasted.txt. A line "== result ! words" begins a case, and the words must be in a notice.
func cases(t testing.TB) map[string]pasted {
	file, err := os.ReadFile("testdata/pasted.txt")
	if err != nil {
		t.Fatal(err)
	}
	all, line := map[string]pasted{}, 1
	for _, c := range strings.Split("\n"+string(file), "\n== ")[1:] {
		want, text, _ := strings.Cut(c, "\n")
		all[fmt.Sprint("pasted.txt:", line)] = pasted{text, want}
		line += strings.Count(c, "\n") + 1
	}
	return all
}

func TestEachReadingCanBeAskedFor(t *testing.T) {
	texts := []string{"DihedralGroup(8)", "[(1,2),(2,3),(3,1)]"}
	for _, row := range typedRows(t) {
		texts = append(texts, typed(t, row[0]))
	}
	others := 0
	for _, text := range texts {
		r, _ := Read([]byte(text), Options{})
		for k, reading := range r.Readings {
			again, err := Read([]byte(text), reading.Options)
			others += min(k, 1)
			if err != nil || again.data != reading.data || again.delta != reading.delta {
				t.Errorf("%+v gives %+v, %v", reading, again.Readings, err)
			}
		}
	}
	if others < 10 {
		t.Errorf("only %d other readings", others)
	}
}
