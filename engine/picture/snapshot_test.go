package picture_test

import (
	"flag"
	"fmt"
	"html/template"
	"math"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"spanfact/engine"
	"spanfact/engine/internal/view/exercise"
	"spanfact/engine/internal/view/figure"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

var (
	update     = flag.Bool("update", false, "rewrite the snapshots")
	comparison = flag.String("compare", "", "write a page with each snapshot beside the present frame to this `file`")
)

type snapshot struct {
	Name, Scene   string
	width, height int
}

func (s snapshot) file() string { return filepath.Join("testdata", "snapshots", s.Name+".svg") }

func listSnapshots(t *testing.T) (all []snapshot) {
	list, err := os.ReadFile("testdata/snapshots.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(list)) {
		if strings.TrimSpace(line) == "" || line[0] == '#' {
			continue
		}
		var s snapshot
		if _, err := fmt.Sscanf(line, "%s %dx%d %s", &s.Name, &s.width, &s.height, &s.Scene); err != nil {
			t.Fatalf("%q: %v", line, err)
		}
		all = append(all, s)
	}
	return all
}

func (s snapshot) draw(t *testing.T) string {
	sc, notices, err := scene.Parse(s.Scene)
	if err != nil || len(notices) > 0 {
		t.Fatal(err, notices)
	}
	board, err := (&engine.Engine{Notify: func(notice string) { t.Error(notice) }}).Drawing(t.Context(), sc)
	if err != nil {
		t.Fatal(err)
	}
	p, err := picture.Decode(board)
	if err != nil {
		t.Fatal(err)
	}
	p.SetView(picture.View{Scene: sc, Width: float32(s.width), Height: float32(s.height), Dark: sc.Theme == "dark"})
	return p.Frame(sc.T).SVG()
}

var decimal = regexp.MustCompile(`#[0-9a-f]{6}|-?[\d.]*\d`)

// alike allows for the last digit of a length, which processors may round differently.
func alike(a, b string) bool {
	return decimal.ReplaceAllString(a, "0") == decimal.ReplaceAllString(b, "0") &&
		slices.EqualFunc(decimal.FindAllString(a, -1), decimal.FindAllString(b, -1), func(a, b string) bool {
			x, err := strconv.ParseFloat(a, 64)
			y, _ := strconv.ParseFloat(b, 64)
			return a == b || err == nil && math.Abs(x-y) < 0.015
		})
}

func TestAlikeTellsPicturesApart(t *testing.T) {
	const dot = `<rect x="10.25" fill="#0067b8"/>`
	for other, want := range map[string]bool{
		`<rect x="10.26" fill="#0067b8"/>`: true,
		`<rect x="10.3" fill="#0067b8"/>`:  false,
		`<rect x="10.25" fill="#0067b9"/>`: false,
		`<path x="10.25" fill="#0067b8"/>`: false,
	} {
		if alike(dot, other) != want {
			t.Errorf("%s: alike is not %v", other, want)
		}
	}
}

type pair struct {
	snapshot
	Old, New template.URL
}

func TestSnapshots(t *testing.T) {
	var changed, same []pair
	for _, s := range listSnapshots(t) {
		t.Run(s.Name, func(t *testing.T) {
			now := s.draw(t)
			old, _ := os.ReadFile(s.file()) // a new snapshot has no file yet
			p := pair{s, dataURL(string(old)), dataURL(now)}
			if alike(string(old), now) {
				same = append(same, p)
				return
			}
			changed = append(changed, p)
			switch {
			case *update:
				if err := os.WriteFile(s.file(), []byte(now), 0o600); err != nil {
					t.Error(err)
				}
			case *comparison == "":
				t.Errorf("%s has changed. See how with ./build.sh snapshots, "+
					"and accept it with ./build.sh snapshots -update.", s.Scene)
			}
		})
	}
	if *comparison != "" {
		writeComparison(t, changed, same)
		for _, p := range changed {
			t.Log("Changed:", p.Name)
		}
	}
}

func dataURL(svg string) template.URL {
	return template.URL("data:image/svg+xml," + url.PathEscape(svg))
}

var comparisonPage = template.Must(template.New("").Parse(`<!doctype html><meta charset="utf-8"><title>Snapshots</title>
<style>body { font: 16px sans-serif; margin: 2em } ` +
	`img { border: 1px solid #bbb; max-width: 48%; vertical-align: top }</style>
{{define "pairs"}}{{range .}}<h2>{{.Name}}</h2><p><code>{{.Scene}}</code></p>
<img alt="no old frame" src="{{.Old}}"> <img alt="new" src="{{.New}}">{{end}}{{end}}
<h1>{{len .Changed}} changed: old on the left, new on the right</h1>{{template "pairs" .Changed}}
<h1>{{len .Same}} unchanged</h1>{{template "pairs" .Same}}`))

func writeComparison(t *testing.T, changed, same []pair) {
	var page strings.Builder
	if err := comparisonPage.Execute(&page, map[string][]pair{"Changed": changed, "Same": same}); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(*comparison, []byte(page.String()), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestSnapshotsCoverEveryKindOfPicture(t *testing.T) {
	seen := map[string]bool{}
	files, _ := filepath.Glob("testdata/snapshots/*.svg")
	for _, s := range listSnapshots(t) {
		sc, _, _ := scene.Parse(s.Scene)
		for key, value := range map[string]string{
			"figure":   sc.Figure,
			"exercise": sc.Exercise,
			"view":     sc.View,
			"layout":   sc.Layout,
			"task":     sc.Task,
		} {
			name, _, _ := strings.Cut(value, ":")
			seen[key+"="+name] = true
		}
		files = slices.DeleteFunc(files, func(file string) bool { return file == s.file() })
	}
	wanted := map[string][]string{"figure": figure.Names(), "exercise": exercise.Names()}
	for _, key := range scene.Declarations() {
		if slices.Contains([]string{"view", "layout", "task"}, key.Name) {
			wanted[key.Name] = key.Choices
		}
	}
	for key, values := range wanted {
		for _, value := range values {
			if !seen[key+"="+value] {
				t.Errorf("testdata/snapshots.txt has no scene with %s=%s", key, value)
			}
		}
	}
	if len(files) > 0 {
		t.Errorf("testdata/snapshots.txt does not list %v", files)
	}
}
