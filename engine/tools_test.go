package engine_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/graphfile"
	"spanfact/engine/internal/files/formats"
	"spanfact/engine/scene"
)

// A dotWriter makes random DOT with every part of Graphviz's grammar.
type dotWriter struct {
	*rand.Rand
	arrow string
}

func (w dotWriter) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w dotWriter) some(most int, by string, each func() string) string {
	parts := make([]string, 1+w.IntN(most))
	for i := range parts {
		parts[i] = each()
	}
	return strings.Join(parts, by)
}

func (w dotWriter) node() string {
	name := w.pick("a", "b", "c", "_d", "é", "1", "-2.5", ".5",
		`"a"`, `"e f"`, `"e" + " f"`, "<b>", `"node"`, "\"g\\\nh\"")
	port := w.pick("", "", "", ":p", `:"p":n`)
	return name + port
}

func (w dotWriter) attributes(keys bool) string {
	return w.some(2, "", func() string {
		return "[" + w.some(2, w.pick(",", ";", " "), func() string {
			if keys && w.IntN(3) == 0 {
				return "key=" + w.pick("k", "l")
			}
			return w.pick(
				"dir=back",
				"dir=both",
				`"dir"="none"`,
				"dir=forward",
				"color=red",
				`label="x]; y" + "z"`,
				"label=<<b>}</b>>",
			)
		}) + w.pick("", ",") + "]"
	})
}

func (w dotWriter) end(depth int) string {
	if depth < 3 && w.IntN(4) == 0 {
		return w.pick("", "subgraph ", "SubGraph s", `subgraph "t" `) + w.body(depth+1)
	}
	return w.some(1+w.IntN(2), ", ", w.node)
}

func (w dotWriter) body(depth int) string {
	return "{" + w.some(4, w.pick(";", "\n", " /* } */ ", " // x\n", "\n# 1\n"), func() string {
		switch w.IntN(8) {
		case 0:
			return w.pick("edge", "EDGE", "node", "graph") + w.attributes(false)
		case 1:
			return `rank = "same"`
		}
		chain := w.some(3, w.arrow, func() string { return w.end(depth) })
		return chain + w.pick("", " "+w.attributes(w.arrow != " -- "))
	}) + "}"
}

func TestCrossCheckDOTIsReadAsGraphvizReadsIt(t *testing.T) {
	var files []string
	random := rand.New(rand.NewPCG(1, 2))
	for range 600 {
		w := dotWriter{random, "->"}
		kind := w.pick("digraph ", "DiGraph G", `digraph "a b"`, "graph ")
		if kind == "graph " {
			w.arrow = " -- "
		}
		body := w.body(0)
		if strings.Contains(body, "key=") {
			files = append(files, kind+body)
		} else {
			files = append(files, w.pick("", "", "strict ")+kind+body)
		}
	}
	const script = `BEG_G { printf("=%d\n", nNodes($G)) } ` +
		`E { printf("%s|%s|%s\n", tail.name, head.name, hasAttr($, "dir") ? aget($, "dir") : "") }`
	input := map[string]string{"all.dot": strings.Join(files, "\n")}
	printed := strings.Split(tool(t, "graphviz", input, "gvpr", "-q", script, "all.dot"), "=")[1:]
	if len(printed) != len(files) {
		t.Fatalf("Graphviz read %d of %d", len(printed), len(files))
	}
	for i, file := range files {
		lines := strings.Split(strings.TrimSpace(printed[i]), "\n")
		var want, got []string
		for _, edge := range lines[1:] {
			parts := strings.Split(edge, "|")
			if parts[2] != "back" {
				want = append(want, parts[0]+">"+parts[1])
			}
			if parts[2] != "forward" && (parts[2] != "" || strings.Contains(file, " -- ")) {
				want = append(want, parts[1]+">"+parts[0])
			}
		}
		s := formats.Open(strings.ReplaceAll(file, "label=", "xlabel=")).Graphs[0]()[0]
		names, links := s.Numbered()
		for _, l := range links {
			got = append(got, names[l.From]+">"+names[l.To])
			if l.TwoWay || len(s.Notices) > 0 { // edges that were listed from both ends
				got = append(got, names[l.To]+">"+names[l.From])
			}
		}
		slices.Sort(want)
		slices.Sort(got)
		if s.Err != nil || fmt.Sprint(len(names)) != lines[0] || !slices.Equal(got, want) {
			t.Fatalf("%s\n got %d %v, %v\nwant %s %v", file, len(names), got, s.Err, lines[0], want)
		}
	}
}

func TestCrossCheckEveryListingOfNautyIsRead(t *testing.T) {
	// The complete graph on 30 vertices has lines that wrap.
	graphs := "IheA@GUAo\nCl\n]" + strings.Repeat("~", 72) + "w\n"
	for _, flags := range []string{
		"", "-a", "-A", "-d", "-e", "-M", "-W", "-b", "-G", "-y", "-t", "-o1", "-e -o1", "-e -q",
		"-a -q", "-A -q", "-l0 -q",
	} {
		command := slices.Concat([]string{"nauty-listg"}, strings.Fields(flags), []string{"in.g6"})
		listing := tool(t, "nauty", map[string]string{"in.g6": graphs}, command...)
		for index := range 3 {
			want, _ := graphfile.Read([]byte(graphs), graphfile.Options{Index: index})
			got, err := graphfile.Read([]byte(listing), graphfile.Options{Index: index})
			if err != nil || got.Graphs != 3 {
				t.Errorf("listg %s, graph %d of %d: %v", flags, index, got.Graphs, err)
				continue
			}
			a := export(t, "digraph6", got.Apply(scene.Default()))
			b := export(t, "digraph6", want.Apply(scene.Default()))
			if a != b {
				t.Errorf("listg %s gives %s for %s", flags, a, b)
			}
		}
	}
}
