package engine_test

import (
	"crypto/sha256"
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"spanfact/engine"
	"spanfact/engine/internal/view/stage"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

var recordNew = flag.Bool("record", false, "add the links that testdata/released.jsonl lacks")

// A record is what a release made of a link. The digests are of the exports of the same names.
type record struct {
	Scene  string `json:"scene"`
	Labels string `json:"labels"`
	Arcs   string `json:"arcs"`
	Sends  string `json:"sends"`
	Time   int    `json:"time"`
	// With cam or moved: each vertex's place in the layout, then the place in the middle of the view.
	Places [][2]float64 `json:"places,omitempty"`
}

func digest(text string) string { return fmt.Sprintf("%.8x", sha256.Sum256([]byte(text))) }

func observe(t *testing.T, text string) record {
	var e engine.Engine
	sc := parse(t, text)
	written := func(format string) string {
		var out strings.Builder
		if err := e.Write(t.Context(), &out, format, sc); err != nil {
			t.Fatal(err)
		}
		return digest(out.String())
	}
	r := record{Scene: text, Arcs: written("arcs"), Sends: written("sends")}
	s, err := e.Summary(t.Context(), sc)
	if err != nil {
		t.Fatal(err)
	}
	sc.Figure = ""
	board, err := e.Drawing(t.Context(), sc)
	if err != nil {
		t.Fatal(err)
	}
	p, err := picture.Decode(board)
	if err != nil {
		t.Fatal(err)
	}
	r.Time, r.Labels = s.Time, digest(strings.Join(p.Labels(), "\n"))
	if len(sc.Moved) == 0 && sc.Camera == scene.Default().Camera {
		return r
	}
	sc.View = "graph" // so that the middle of the frame is what the camera looks at, wherever a view puts its sheets
	p.SetView(picture.View{Scene: sc, Width: 800, Height: 560})
	place := func(at picture.Point) {
		m := (*stage.Stage)(p).Drag(0, at)
		r.Places = append(r.Places, [2]float64{math.Round(m.X*1000) / 1000, math.Round(m.Y*1000) / 1000})
	}
	for v := range s.Vertices {
		place(p.Where(v))
	}
	place(picture.Point{X: 400, Y: 280})
	return r
}

func lines(t *testing.T, name string) []string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(strings.Split(string(data), "\n"), func(line string) bool {
		return line == "" || line[0] == '#'
	})
}

func TestReleasedLinksKeepTheirMeaning(t *testing.T) {
	const file = "testdata/released.jsonl"
	records := map[string]record{}
	for _, line := range lines(t, file) {
		var r record
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatal(err)
		}
		records[r.Scene] = r
	}
	for _, line := range lines(t, "testdata/links.txt") {
		text := strings.Fields(line)[1]
		got := observe(t, text)
		want, ok := records[text]
		if !ok && *recordNew {
			appendRecord(t, file, got)
			continue
		}
		faster := parse(t, text).Plan == "best" && got.Time < want.Time
		samePlace := func(a, b [2]float64) bool { return math.Hypot(a[0]-b[0], a[1]-b[1]) < 0.005 }
		switch {
		case !ok:
			t.Errorf("%s has no record; run go test ./engine -run Released -record", text)
		case got.Labels != want.Labels:
			t.Errorf("%s: the vertices are numbered differently", text)
		case got.Arcs != want.Arcs:
			t.Errorf("%s: the factors have changed", text)
		case got.Sends != want.Sends && !faster:
			t.Errorf("%s: the schedule has changed", text)
		case !slices.EqualFunc(got.Places, want.Places, samePlace):
			t.Errorf("%s: the layout has changed from %v to %v", text, want.Places, got.Places)
		}
	}
}

func appendRecord(t *testing.T, name string, r record) {
	file, err := os.OpenFile(name, os.O_APPEND|os.O_WRONLY, 0)
	if err != nil {
		t.Fatal(err)
	}
	encoder := json.NewEncoder(file)
	encoder.SetEscapeHTML(false)
	if encoder.Encode(r) != nil || file.Close() != nil {
		t.Fatal("cannot write", name)
	}
}

// outside returns a command of the go tool, in a module that holds one file. That can reach nothing that is internal.
func outside(t *testing.T, file string, args ...string) *exec.Cmd {
	root, _ := filepath.Abs("..")
	dir := t.TempDir()
	module := strings.Replace(contents(t, "../go.mod"), "module spanfact", "module outside", 1)
	module += fmt.Sprintf("require spanfact v0.0.0\nreplace spanfact => %q\n", root)
	for name, text := range map[string]string{
		"go.mod":  module,
		"go.sum":  contents(t, "../go.sum"),
		"main.go": contents(t, file),
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	return cmd
}

func contents(t *testing.T, name string) string { return strings.Join(lines(t, name), "\n") + "\n" }

func TestAProgramWrittenAgainstAReleaseStillRuns(t *testing.T) {
	out, err := outside(t, "testdata/outside/main.go", "run", ".").CombinedOutput()
	if err != nil || string(out) != contents(t, "testdata/outside/output.txt") {
		t.Errorf("%v\n%s", err, out)
	}
}

func TestReleasedNamesKeepTheirTypes(t *testing.T) {
	files, _ := filepath.Glob("testdata/names/*.go")
	if len(files) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, file := range files {
		cmd := outside(t, file, "build", "-trimpath", ".")
		cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Errorf("%s: %v\n%s", file, err, out)
		}
	}
}
