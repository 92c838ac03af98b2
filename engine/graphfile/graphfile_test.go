package graphfile

import (
	"bytes"
	"compress/zlib"
	"encoding/base32"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"spanfact/engine/internal/files/packed"
	"spanfact/engine/scene"
)

// describe returns the arcs of a file's graph as text, or its group, or its error.
func describe(file string, options Options) string {
	r, err := Read([]byte(file), options)
	if err != nil {
		return "error: " + err.Error()
	}
	if r.graph == "coset" {
		return r.delta + " / " + r.h
	}
	g, names, err := packed.Unpack(r.data)
	if err != nil {
		return "unpacking: " + err.Error()
	}
	var parts []string
	for v, name := range names {
		var heads []string
		for _, head := range g.Neighbours(nil, int32(v)) {
			heads = append(heads, names[head])
		}
		parts = append(parts, name+">"+strings.Join(heads, ","))
	}
	return strings.Join(parts, " ")
}

const (
	square   = "0>1,3 1>0,2 2>1,3 3>0,2"
	oneBased = "1>2,4 2>1,3 3>2,4 4>1,3"
	named    = "a>b,d b>a,c c>b,d d>a,c"
	cycle    = "0>1 1>2 2>0"
	pentagon = "0>1 1>2 2>3 3>4 4>0"
)

var samples = [][2]string{
	{"Cl", square},
	{">>graph6<<Cl\n", square},
	{":Cda", square},
	{">>sparse6<<:Cda", square},
	{"&BP_", cycle},
	{".Bo{n", cycle},
	{"// ring\nstrict graph \"a {b\" { 0 -- 1 -- 2:port:n -- \"3\" [color=red]; /* again */ 3 -- 0; 0 -- 3 }", square},
	{"graph { {0 2} -- subgraph odd {1; 3} }", square},
	{"digraph G {\n# cpp\n node [shape=box]; x [label=\"0\"]; x -> 1; subgraph cluster { 1 -> 2 } 2 -> x }", cycle},
	{"digraph { a -> b [dir=both] a -> b [dir=both] }", "a>b,b b>a,a"},
	{
		`<?xml version="1.0" encoding="UTF-16"?><graphml><key id="k" for="node" attr.name="label"/>` +
			`<graph edgedefault="directed">` + "\n\t\t" + `<edge source="n0" target="n1" directed="false"/>` +
			`<node id="n0"><data key="k">x &amp; y</data></node><node id="n1"/></graph></graphml>`,
		"x & y>n1 n1>x & y",
	},
	{
		`<gexf><graph defaultedgetype="directed"><nodes>` +
			`<node id="7" label="2"/><node id="5" label="0"/><node id="6" label="1"/></nodes>` + "\n\t\t" +
			`<edges><edge source="5" target="6"/><edge source="6" target="7"/><edge source="7" target="5"/></edges>` +
			`</graph></gexf>`,
		cycle,
	},
	{
		"Creator \"me\"\n" +
			"graph [ directed 1 node [ id 1 label \"Z&#252;rich [1]\" graphics [ label \"no\" ] ] node [ id 2 ]\n" +
			" edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]",
		"Zürich [1]>2 2>Zürich [1]",
	},
	{
		"% ring\n*Vertices 4\n1 \"a\" 0.1 0.2\n2 b\n3 \"c\"\n4 \"d\"\n" +
			"*Edges\n1 2 1.0\n2 3\n*Arcs\n3 4\n4 3\n*Edgeslist\n4 1\n",
		named,
	},
	{"*vertices 2\n*matrix\n0 1\n1 0", "1>2 2>1"},
	{"c ring\np edge 4 4\ne 1 2\ne 2 3\ne 3 4\ne 1 4\n", oneBased},
	{"p edge 2 2\ne 1 2\ne 2 1\n", "1>2 2>1"},
	{"0 1\n1 2\n2 3\n0 3\n", square},
	{"1\t2\n\n2\t3\n3\t4\n1\t4", oneBased},
	{"4 4\n0 1\n1 2\n2 3\n0 3\n", square},
	{"My ring;;\n;;\nu;v;weight\n0;1;0,5\n1;2;1,5\n;;\n2;3;1\n0;3;1\n", square},
	{"id,Target,Source\n9,1,0\n8,2,1\n7,0,2\n", cycle},
	{",u,v\n0,0,1\n1,1,2\n2,2,3\n3,0,3\n", square},
	{"# networkx\n0 1 {'w': 1, 'c': 2}\n1 2 {'w': 1, 'c': 2}\n2 0 {}\n", cycle},
	{"0.0 1.0 1\n1.0 2.0 1\n2.0 0.0 1\n", cycle},
	{"first,second\n\"a\", b\nb,c\nc,d\na,d\n", named},
	{"\"x, y\",z\nz,\"x, y\"\n", "x, y>z z>x, y"},
	{"[(0, 1), (1, 2), (2, 3), (0, 3)]", square},
	{"0 0\n0 1\n1 2\n2 0\n", cycle},
	{"0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n", square},
	{"[0 1 0]\n[0 0 1]\n[1 0 0]\n", cycle},
	{"[[0, 1, 0], [0, 0, 1], [1, 0, 0]]", cycle},
	{"0101\n1010\n0101\n1010\n", square},
	{"Ring,,,,\n,a,b,c,d\na,,1,,1\nb,1,,1,\nc,,1,,1\nd,1,,1,\n", named},
	{",0,1,2,3,4\n0,0,1,0,0,0\n1,0,0,1,0,0\n2,0,0,0,1,0\n3,0,0,0,0,1\n4,1,0,0,0,0\n", pentagon},
	{"  a b c d\na 0 1 0 1\nb 1 0 1 0\nc 0 1 0 1\nd 1 0 1 0\n", named},
	{"a,b,c,d\n0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0\n", named},
	{"d,c,b,a,\n1,0,1,0,a\n0,1,0,1,b\n1,0,1,0,c\n0,1,0,1,d\n2,2,2,2,Total\n", named},
	{"```text\n0,,1\n1,,2\n2,,0\n```\n", cycle},
	{"0 2 0\n0 0 2\n2 0 0", "0>1,1 1>2,2 2>0,0"},
	{"Group([ (1,2,3),\n (1,2) ])", "1.2.3,1.2 / "},
	{"gap> G := Group((1,2),(1,3));;\ngap> H := Group((2,3));", "1.2,1.3 / 2.3"},
	{"Permutation Group with generators [(1,2), (1,2,3)]", "1.2,1.2.3 / "},
	{"(1 2 3), (1 2)", "1.2.3,1.2 / "},
	{"[ (1,2), (2,3) ]", "1.2,2.3 / "},
}

func wide(text string, mark, big bool) string {
	if mark {
		text = "\ufeff" + text
	}
	var b []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		b = append(b, byte(unit), byte(unit>>8))
		if big {
			slices.Reverse(b[len(b)-2:])
		}
	}
	return string(b)
}

func TestSamplesHoweverSaved(t *testing.T) {
	for _, sample := range samples {
		file, windows := sample[0], strings.ReplaceAll(sample[0], "\n", "\r\n")
		for i, saved := range []string{
			file,
			"\ufeff" + windows,
			strings.ReplaceAll(file, "\n", "\r"),
			"\n" + file + "\n\n",
			wide(windows, true, false),
			wide(file, true, true),
			wide(file, false, false),
		} {
			got := describe(saved, Options{})
			if got != sample[1] {
				t.Errorf("%q, form %d:\n got %s\nwant %s", file, i, got, sample[1])
				break
			}
		}
	}
	got := describe("K\xf6ln;\x80\n\x80;K\xf6ln", Options{})
	if got != "Köln>€ €>Köln" {
		t.Error(got)
	}
}

func TestAnEdgeListOffersItsOtherReading(t *testing.T) {
	const both = "0 1\n1 2\n2 0\n"
	r, _ := Read([]byte(both), Options{})
	asEdges := describe(both, Options{Reading: "edges"})
	if r.Other != "edges" || !strings.Contains(r.Notices[0], "one-way") || asEdges != "0>1,2 1>0,2 2>0,1" {
		t.Errorf("%+v", r)
	}
}

func TestAFileOfManyGraphs(t *testing.T) {
	const three = "Bw\nB_\nCl\n"
	r, err := Read([]byte(three), Options{Index: 1})
	if r.Graphs != 3 || err == nil || describe(three, Options{Index: 2}) != square {
		t.Errorf("%+v, %v", r, err)
	}
}

var unusable = [][2]string{
	{" \n", "empty"},
	{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not a text file"},
	{"PK\x03\x04", "workbook"},
	{"0 1\n1 2\n2 0\n2 3\n", `vertex "2" has out-degree 3, but vertex "0" has 2`},
	{"a b\nb c\nc a\nc d\n", "not regular"},
	{"digraph { 0 -> 1; 1 -> 2; 2 -> 1 }", `vertex "0" has in-degree 0`},
	{"0 1\n1 0\n2 3\n3 2\n", `no path from vertex "0" to vertex "2"`},
	{"0 0\n0 1\n1 2\n2 2\n1 0\n", "without its loops"},
	{"0 1\n1 2\n\n2 x\n3 0\n", `line 4: "2 x"`},
	{"0 1\n1 2\n2\n3 0\n", "line 3"},
	{"0 1 0 0 0\n0 0 1 0 0\n0 0 0 1\n0 0 0 0 1\n1 0 0 0 0\n", "line 3"},
	{"0 1 0 0 0\n0 0 1 0 0\n0 0 0 0.5 0\n0 0 0 0 1\n1 0 0 0 0\n", `line 3: "0.5" in column 4`},
	{"source,target\n", "no format"},
	{",a,b,c\na,0,1,0\nb,0,0,n/a\nc,1,0,0\n", `line 3: "n/a"`},
	{"Dh", "line 1: as graph6"},
	{"graph {\n 0 -- 1\n 1 -- ;\n}", "line 3"},
	{"<graphml>\n<graph>\n<node id='a'>\n</graph>", "line 4"},
	{
		"<graphml><graph>\n<node id='a'/><edge source='a' target='b'/></graph></graphml>",
		`line 2: this edge ends at "b"`,
	},
	{"graph [\n node [ id 1 ]\n edge [ source", "line 3"},
	{"*Vertices 2\n*Edges\n1 3", `line 3: "3" is not a vertex`},
	{"p edge 99999999999999999999 1", "the limit is 2,000"},
	{"~~~~~~~~", "the limit is 2,000"},
	{"graph " + strings.Repeat("{", 100_000), "64 levels"},
	{"graph [ " + strings.Repeat("a [ ", 100_000), "64 levels"},
	{"<graphml>" + strings.Repeat("<a>", 100_000), "64 levels"},
	{"Group([ (1,2,2) ])", "point 2 comes twice"},
}

func TestUnusableFilesGetCauseAndPlace(t *testing.T) {
	var path strings.Builder
	for v := range 3000 {
		fmt.Fprintln(&path, v, v+1)
	}
	tooLarge := [][2]string{{path.String(), "more than 2,000 vertices"}, {strings.Repeat(" ", MaxBytes+1), "32 MB"}}
	for _, c := range slices.Concat(unusable, tooLarge) {
		got := describe(c[0], Options{})
		if !strings.HasPrefix(got, "error: ") || !strings.Contains(got, c[1]) {
			t.Errorf("%.60q:\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestDamagedLinks(t *testing.T) {
	r, _ := Read([]byte("a b\nb c\nc a"), Options{})
	for cut := range len(r.data) - 1 {
		if _, _, err := packed.Unpack(r.data[:cut]); err == nil {
			t.Errorf("%d of %d characters unpack", cut, len(r.data))
		}
	}
	bomb := bytes.NewBuffer([]byte{1})
	w := zlib.NewWriter(bomb)
	_, _ = w.Write(make([]byte, 50_000_000))
	_ = w.Close()
	text := strings.ToLower(base32.StdEncoding.WithPadding(base32.NoPadding).EncodeToString(bomb.Bytes()))
	if _, _, err := packed.Unpack(text); err == nil || !strings.Contains(err.Error(), "unpacks to more than") {
		t.Error(err)
	}
}

// FuzzRead reaches every reader. Whatever is read must survive the trip through a link.
func FuzzRead(f *testing.F) {
	for _, sample := range slices.Concat(samples, unusable) {
		f.Add([]byte(sample[0][:min(len(sample[0]), 1000)]))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		r, err := Read(file, Options{})
		if err != nil {
			return
		}
		sc, _, err := scene.Parse(r.Apply(scene.Default()).String())
		if err == nil && sc.Graph == "file" {
			_, _, err = packed.Unpack(sc.Data)
		}
		if err != nil {
			t.Errorf("%q: %v", file, err)
		}
	})
}

// BenchmarkRead reads dense circulants of about 1 MB and 10 MB. Linear time shows as equal MB/s.
func BenchmarkRead(b *testing.B) {
	const n = 2000
	nodeFormats := map[string]string{"GML": "node [ id %d ]\n", "GraphML": "<node id=\"%d\"/>\n"}
	for _, format := range [][4]string{
		{"edges", "", "%d %d\n", ""},
		{"arrows", "", "%d -- %d\n", ""},
		{"Python", "sage: G.edges()\n[", "(%d, %d), ", "]"},
		{"JSON", `{"directed": false, "links": [`, `{"source": %d, "target": %d},`, "]}"},
		{"Mathematica", "Graph[{", "%d <-> %d, ", "}]"},
		{"DOT", "graph {\n", "%d -- %d;\n", "}"},
		{"Pajek", "*Vertices 2000\n*Edges\n", "%d %d 1.0\n", ""},
		{"GML", "graph [\n", "edge [ source %d target %d ]\n", "]"},
		{"GraphML", "<graphml><graph>\n", "<edge source=\"%d\" target=\"%d\"/>\n", "</graph></graphml>"},
	} {
		for _, megabytes := range []int{1, 10} {
			file := bytes.NewBufferString(format[1])
			for v := 1; v <= n; v++ {
				if node, ok := nodeFormats[format[0]]; ok {
					fmt.Fprintf(file, node, v)
				}
			}
			for step := 1; file.Len() < megabytes*1e6; step++ {
				for v := range n {
					fmt.Fprintf(file, format[2], v+1, (v+step)%n+1)
				}
			}
			file.WriteString(format[3])
			b.Run(fmt.Sprintf("%s/%dMB", format[0], megabytes), func(b *testing.B) {
				b.SetBytes(int64(file.Len()))
				for b.Loop() {
					if _, err := Read(file.Bytes(), Options{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
