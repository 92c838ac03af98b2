package formats

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// fuzz gives one parser the typed inputs whose names match some patterns, and the pasted ones that hold a mark.
// Whatever it reads must be within the limits, and its memory must keep in step with the text and the graph.
func fuzz(f *testing.F, read func(text string) File, mark string, patterns ...string) {
	const folder = "../../../graphfile/testdata/"
	for _, pattern := range patterns {
		files, _ := filepath.Glob(folder + "typed/" + pattern)
		for _, file := range files {
			text, _ := os.ReadFile(file)
			f.Add(string(text))
		}
	}
	pasted, err := os.ReadFile(folder + "pasted.txt")
	if err != nil {
		f.Fatal(err)
	}
	for c := range strings.SplitSeq(string(pasted), "\n== ") {
		_, text, _ := strings.Cut(c, "\n")
		if strings.Contains(text, mark) {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		file := read(text)
		for _, graph := range file.Graphs[:min(len(file.Graphs), 3)] {
			for _, s := range graph() {
				if s.Err != nil {
					continue
				}
				names, links := s.Numbered()
				if len(names) > 2000 || len(links) > maxLinks {
					t.Errorf("%d vertices and %d links", len(names), len(links))
				}
				if s.Group != nil {
					_, _, _ = s.Group.Generators()
				}
			}
		}
		runtime.ReadMemStats(&after)
		if after.TotalAlloc-before.TotalAlloc > 600e6 {
			t.Errorf("%d bytes of text took %d MB", len(text), (after.TotalAlloc-before.TotalAlloc)/1e6)
		}
	})
}

// lined is for the parsers that take some lines.
func lined(read func([]line) File) func(string) File {
	return func(text string) File {
		lines := new(SkippedLines).dataLines(text)
		if len(lines) > 0 {
			return read(lines)
		}
		return File{}
	}
}

// after is for those that are called only once a text has shown its format.
func after(start string) func(string) File {
	return func(text string) File { return Open(start + text) }
}

func FuzzDOT(f *testing.F)    { fuzz(f, readDOT, "graph {", "*.dot") }
func FuzzXML(f *testing.F)    { fuzz(f, readXML, "<gexf", "*.graphml") }
func FuzzGML(f *testing.F)    { fuzz(f, readGML, "graph [", "*.gml") }
func FuzzPajek(f *testing.F)  { fuzz(f, after("*Vertices 6\n"), "1 2\n", "*.paj") }
func FuzzDIMACS(f *testing.F) { fuzz(f, after("p edge 8 8\n"), "1 2\n", "*.col") }
func FuzzMarket(f *testing.F) { fuzz(f, readMarket, "%%Matrix", "*.mtx") }
func FuzzIgraph(f *testing.F) { fuzz(f, Open, "IGRAPH", "*igraph*") }
func FuzzNauty(f *testing.F)  { fuzz(f, lined(readNauty), "Cl\n", "*geng*") }
func FuzzCode(f *testing.F)   { fuzz(f, readCode, "(", "algebra-*", "*.g", "matrices-*") }
func FuzzTables(f *testing.F) {
	fuzz(f, lined(readBlocks), "\n1", "adjacency-*", "names-*", "*.csv", "*showg*", "*dash*")
}
func FuzzTranscript(f *testing.F) { fuzz(f, Open, "> ", "skipped-*", "*prompts*") }
