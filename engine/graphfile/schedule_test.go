package graphfile

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"spanfact/engine"
	"spanfact/engine/internal/testgraph"
	"spanfact/engine/scene"
)

func schedule(file []byte, index int, text string, t *testing.T) (engine.Summary, int, error) {
	r, err := Read(file, Options{Index: index})
	if err != nil {
		return engine.Summary{}, 0, err
	}
	sc, _, _ := scene.Parse(text)
	s, err := new(engine.Engine).Summary(t.Context(), r.Apply(sc))
	return s, r.Graphs, err
}

func TestTheOrderOfAFileDoesNotMatter(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		g := testgraph.Regular(r, 14)
		text := rapid.SampledFrom([]string{"", "plan=best", "task=broadcast", "task=sum&plan=best"}).Draw(r, "scene")
		var summaries [2]engine.Summary
		for i := range summaries {
			var file strings.Builder
			name := testgraph.Perm(r, g.N)
			for _, a := range testgraph.Perm(r, len(g.Head)) {
				fmt.Fprintf(&file, "%d -> %d\n", name[int(a)%g.N], name[g.Head[a]])
			}
			var err error
			summaries[i], _, err = schedule([]byte("digraph {"+file.String()+"}"), 0, text, t)
			if err != nil {
				r.Fatal(err)
			}
		}
		if !summaries[0].Verified || !reflect.DeepEqual(summaries[0], summaries[1]) {
			r.Fatalf("%+v\n%+v", summaries[0], summaries[1])
		}
	})
}

// TestOtherPeoplesFiles schedules every 16th graph of each census, or all with SPANFACT_ALL=1.
func TestOtherPeoplesFiles(t *testing.T) {
	var names []string
	for _, folder := range []string{"census", "edge-lists", "formats"} {
		found, _ := filepath.Glob("../../../shared/data/" + folder + "/*.*")
		names = append(names, found...)
	}
	if len(names) == 0 {
		t.Skip("the sample files are not here")
	}
	byStem := map[string]engine.Summary{}
	for _, name := range names {
		file, err := os.ReadFile(name)
		if err != nil || strings.HasSuffix(name, ".csv") {
			continue
		}
		stem, _, _ := strings.Cut(strings.Replace(filepath.Base(name), "cagesk7g05", "hoffman-singleton", 1), ".")
		s, graphs, err := schedule(file, 0, "", t)
		if stem == "bull" {
			if err == nil || !strings.Contains(err.Error(), "not regular") {
				t.Errorf("%s: %v", name, err)
			}
			continue
		}
		if first, ok := byStem[stem]; err != nil || !s.Verified || ok && !reflect.DeepEqual(s, first) {
			t.Errorf("%s: %+v, %v", name, s, err)
		}
		byStem[stem] = s
		for i := 1; i < graphs; i++ {
			if i%16 != 0 && os.Getenv("SPANFACT_ALL") == "" {
				continue
			}
			if other, _, err := schedule(file, i, "", t); err != nil || !other.Verified || other.Degree != s.Degree {
				t.Errorf("%s, graph %d: %+v, %v", name, i+1, other, err)
			}
		}
	}
}
