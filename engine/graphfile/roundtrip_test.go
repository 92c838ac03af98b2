package graphfile

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// A sample is a random regular digraph on 0 … n−1. Each round is a permutation, and the first is one long cycle,
// so that a text which is cut between rounds still lists a regular, connected graph.
type sample struct {
	n      int
	rounds [][]int
	twoWay bool // each link is an edge
}

func randomSample(random *rand.Rand, twoWay bool) sample {
	s := sample{n: 10 + random.IntN(7), twoWay: twoWay}
	taken := map[[2]int]bool{}
	for rounds := 2 + random.IntN(2); len(s.rounds) < rounds; {
		order, round := random.Perm(s.n), make([]int, s.n)
		for k, v := range order {
			round[v] = order[(k+1)%s.n]
		}
		repeatsLink := func(v int) bool { return taken[[2]int{v, round[v]}] || twoWay && taken[[2]int{round[v], v}] }
		if !slices.ContainsFunc(order, repeatsLink) {
			for v, head := range round {
				taken[[2]int{v, head}] = true
			}
			s.rounds = append(s.rounds, round)
		}
	}
	return s
}

func (s sample) heads(v int) (heads []int) {
	for _, round := range s.rounds {
		heads = append(heads, round[v])
		if s.twoWay {
			heads = append(heads, slices.Index(round, v))
		}
	}
	slices.Sort(heads)
	return heads
}

func (s sample) m() int { return s.n * len(s.rounds) }

// links writes each link round by round, with vertices from some number.
func (s sample) links(format string, first int) (text string) {
	for _, round := range s.rounds {
		for v, head := range round {
			text += fmt.Sprintf(format, v+first, head+first)
		}
	}
	return text
}

// byTail writes each link in the order of the tails, for the formats that cannot tell where they end.
func (s sample) byTail(format string) (text string) {
	for v := range s.n {
		for _, round := range s.rounds {
			text += fmt.Sprintf(format, v, round[v])
		}
	}
	return text
}

func (s sample) nodes(format string) (text string) {
	for v := range s.n {
		text += fmt.Sprintf(format, v)
	}
	return text
}

func join(numbers []int, by string, first int) string {
	texts := make([]string, len(numbers))
	for i, x := range numbers {
		texts[i] = fmt.Sprint(x + first)
	}
	return strings.Join(texts, by)
}

// lists writes each vertex, as %[1]d, and its heads, as %[2]s.
func (s sample) lists(format, by string, first int) (text string) {
	for v := range s.n {
		text += fmt.Sprintf(format, v+first, join(s.heads(v), by, first))
	}
	return text
}

func (s sample) matrix(format, by string, transposed bool) (text string) {
	for v := range s.n {
		row := make([]int, s.n)
		for u := range row {
			if !transposed && slices.Contains(s.heads(v), u) || transposed && slices.Contains(s.heads(u), v) {
				row[u] = 1
			}
		}
		text += fmt.Sprintf(format, join(row, by, 0))
	}
	return text
}

func (s sample) digraph6() string {
	bits, code := s.matrix("%s", "", false)+"00000", "&"+string(rune(63+s.n))
	for k := 0; k < s.n*s.n; k += 6 {
		var x int
		_, _ = fmt.Sscanf(bits[k:k+6], "%b", &x)
		code += string(rune(63 + x))
	}
	return code + "\n"
}

func trim(text string) string { return strings.TrimRight(text, ", \n") }

var f = fmt.Sprintf

// writers of digraphs, and of graphs under the names that end in "edges".
var writers = map[string]func(s sample) string{
	"DOT": func(s sample) string { return "digraph {\n" + s.links("  %d -> %d;\n", 0) + "}\n" },
	"DOT back": func(s sample) string {
		return "digraph {\n" + s.links("  %[2]d -> %[1]d [dir=back];\n", 0) + "}\n"
	},
	"DOT edges": func(s sample) string { return "graph {\n" + s.links("  %d -- %d;\n", 0) + "}\n" },
	"GraphML": func(s sample) string {
		return "<graphml>\n<graph edgedefault=\"directed\">\n" + s.nodes("<node id=\"%d\"/>\n") +
			s.links("<edge source=\"%d\" target=\"%d\"/>\n", 0) + "</graph></graphml>\n"
	},
	"GEXF edges": func(s sample) string {
		return "<gexf><graph><nodes>\n" + s.nodes("<node id=\"%d\"/>\n") + "</nodes><edges>\n" +
			s.links("<edge source=\"%d\" target=\"%d\"/>\n", 0) + "</edges></graph></gexf>\n"
	},
	"GML": func(s sample) string {
		return "graph [\n" + s.nodes("node [ id %d ]\n") +
			s.links("edge [ source %d target %d directed 1 ]\n", 0) + "]\n"
	},
	"Pajek":        func(s sample) string { return f("*Vertices %d\n*Arcslist\n", s.n) + s.lists("%d %s\n", " ", 1) },
	"DIMACS":       func(s sample) string { return f("p sp %d %d\n", s.n, s.m()) + s.links("a %d %d 1\n", 1) },
	"DIMACS edges": func(s sample) string { return f("p edge %d %d\n", s.n, s.m()) + s.links("e %d %d\n", 1) },
	"digraph6":     sample.digraph6,
	"list":         func(s sample) string { return s.byTail("%d %d\n") },
	"counted list": func(s sample) string { return f("%d %d\n", s.n, s.m()) + s.links("%d %d\n", 0) },
	"CSV edges":    func(s sample) string { return "Source,Target,Type\n" + s.byTail("%d,%d,Undirected\n") },
	"arrows":       func(s sample) string { return s.byTail("%d -> %d\n") },
	"dashed edges": func(s sample) string { return s.byTail("%d -- %d\n") },
	"tuple names":  func(s sample) string { return s.byTail("(%d, 0) (%d, 0) {}\n") },
	"adjlist":      func(s sample) string { return "# made by hand\n" + s.lists("%d %s\n", " ", 0) },
	"Gephi":        func(s sample) string { return s.lists("%d;%s\n", ";", 0) },
	"colons":       func(s sample) string { return s.lists("%d: %s\n", " ", 1) },
	"planarity":    func(s sample) string { return f("N=%d\n", s.n) + s.lists("%d: %s -1\n", " ", 0) },
	"showg":        func(s sample) string { return f("\nGraph 1, order %d.\n", s.n) + s.lists("  %d : %s;\n", " ", 0) },
	"showg -e": func(s sample) string {
		return f("\nGraph 1, order %d.\n%[1]d %d\n", s.n, s.m()) + trim(s.links("%d %d  ", 0)) + "\n"
	},
	"METIS edges":   func(s sample) string { return f("%d %d\n", s.n, s.m()) + s.lists("%[2]s\n", " ", 1) },
	"SIF":           func(s sample) string { return s.lists("%d pd %s\n", " ", 0) },
	"BookSim edges": func(s sample) string { return s.lists("router %d node %[1]d router %s\n", " router ", 0) },
	"igraph": func(s sample) string {
		return f("IGRAPH D--- %d %d --\n+ edges:\n", s.n, s.m()) + s.links("%d->%d\n", 0)
	},
	"igraph edges": func(s sample) string {
		return f("IGRAPH U--- %d %d --\n+ edges:\n", s.n, s.m()) + s.lists("%d -- %s\n", " ", 0)
	},
	"Python pairs": func(s sample) string { return "[" + trim(s.links("(%d, %d),\n", 0)) + "]\n" },
	"Sage": func(s sample) string {
		return "sage: D.edges()\n[" + trim(s.links("(%d, %d, None),\n", 0)) + "]\n"
	},
	"dictionary": func(s sample) string { return "{" + trim(s.lists("%d: [%s],\n", ", ", 0)) + "}\n" },
	"GAP":        func(s sample) string { return "Digraph([" + trim(s.lists("[ %[2]s ],\n", ", ", 1)) + "]);\n" },
	"GRAPE": func(s sample) string {
		return f("rec( isGraph := true, order := %d, group := Group(()),\n"+
			"representatives := [1..%[1]d], adjacencies := [\n", s.n) + trim(s.lists("[%[2]s],\n", ",", 1)) + "] )\n"
	},
	"Magma edges": func(s sample) string {
		return f("G := Graph< %d |\n", s.n) + trim(s.links("{%d, %d},\n", 1)) + " >;\n"
	},
	"Mathematica": func(s sample) string { return "Graph[{" + trim(s.links("%d -> %d,\n", 1)) + "}]\n" },
	"node-link": func(s sample) string {
		return "{\"directed\": true, \"nodes\": [\n" + trim(s.nodes("{\"id\": %d},\n")) + "], \"links\": [\n" +
			trim(s.links("{\"source\": %d, \"target\": %d},\n", 0)) + "]}\n"
	},
	"Cytoscape": func(s sample) string {
		return "{\"elements\": {\"nodes\": [\n" + trim(s.nodes("{\"data\": {\"id\": \"%d\"}},\n")) +
			"], \"edges\": [\n" +
			trim(s.links("{\"data\": {\"source\": \"%d\", \"target\": \"%d\"}},\n", 0)) + "]}}\n"
	},
	"Market": func(s sample) string {
		return f("%%%%MatrixMarket matrix coordinate integer general\n%d %[1]d %d\n", s.n, s.m()) +
			s.links("%d %d 1\n", 1)
	},
	"Market array": func(s sample) string {
		return f("%%%%MatrixMarket matrix array integer general\n%d %[1]d\n", s.n) + s.matrix("%s\n", "\n", true)
	},
	"matrix": func(s sample) string { return s.matrix("%s\n", " ", false) },
	"NumPy":  func(s sample) string { return "array([" + trim(s.matrix("[%s.],\n", "., ", false)) + "])\n" },
	"MATLAB": func(s sample) string { return "A = [" + s.matrix("%s;\n", " ", false) + "];\n" },
}

func (s sample) is(r Result) bool {
	g, names, err := graphOf(r)
	if err != nil || g.N != s.n || names == nil {
		return false
	}
	// The names are numbers, or begin with one, and may not come in their order.
	number := make([]int, g.N)
	for v, name := range names {
		_, _ = fmt.Sscanf(strings.TrimPrefix(name, "("), "%d", &number[v])
	}
	first := slices.Min(number)
	for v := range int32(g.N) {
		var heads []int
		for _, head := range g.Neighbours(nil, v) {
			heads = append(heads, number[head]-first)
		}
		slices.Sort(heads)
		if number[v]-first >= s.n || !slices.Equal(heads, s.heads(number[v]-first)) {
			return false
		}
	}
	return true
}

// damaged returns a text cut after each line and at some other places, and with some lines garbled.
func damaged(random *rand.Rand, text string) (all []string) {
	lines := slices.Collect(strings.Lines(text))
	for k := 1; k < len(lines); k += 1 + len(lines)/60 {
		all = append(all, strings.Join(lines[:k], ""))
	}
	for range 12 {
		all = append(all, text[:random.IntN(len(text))])
		garbled, k := slices.Clone(lines), random.IntN(len(lines))
		at := random.IntN(len(lines[k]))
		debris := []string{"@@", " 7 ", "x", ";2 0", "\"", " # ", "]", "-"}[random.IntN(8)]
		before, after := lines[k][:at], lines[k][at:]
		ways := []string{before + debris + after, before + after[1:], before + "\n", "~%$ garbage\n"}
		garbled[k] = ways[random.IntN(len(ways))]
		all = append(all, strings.Join(garbled, ""))
	}
	return all
}

func TestEachFormatReadsBackAndNoDamageGoesUnnoticed(t *testing.T) {
	for name, write := range writers {
		random := rand.New(rand.NewPCG(14, uint64(len(name))))
		for round, failed := 0, false; round < 8 && !failed; round++ {
			s := randomSample(random, strings.HasSuffix(name, "edges"))
			text := write(s)
			clean, err := Read([]byte(text), Options{})
			failed = err != nil || !s.is(clean)
			if failed {
				t.Errorf("%s:\n%s\n%+v, %v", name, text, clean.Readings, err)
				continue
			}
			for _, broken := range damaged(random, text) {
				r, err := Read([]byte(broken), Options{})
				// A notice about the direction of the links, or about other readings, says nothing of damage.
				own := func(notice string) bool {
					isRoutine := strings.HasPrefix(notice, "Each ") ||
						strings.HasPrefix(notice, "The text is ambiguous")
					return !slices.Contains(clean.Notices, notice) && !isRoutine
				}
				untold := slices.Contains(endless, name) && strings.HasPrefix(text, broken) && smaller(r, s.n)
				failed = err == nil && !s.is(r) && !slices.ContainsFunc(r.Notices, own) && !untold
				if failed {
					t.Errorf("%s:\n%s\nis read as %+v", name, broken, r.Readings[0])
					break
				}
			}
		}
	}
}

// endless are the formats with no count and no last mark, in which the first few lines may be a whole smaller graph.
var endless = []string{
	"list", "CSV edges", "arrows", "dashed edges", "tuple names", "adjlist", "Gephi", "colons", "SIF", "BookSim edges",
}

func smaller(r Result, n int) bool {
	g, _, err := graphOf(r)
	return err == nil && g.N <= n/2
}
