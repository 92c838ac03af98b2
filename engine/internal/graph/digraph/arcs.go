package digraph

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/limit"
)

// An IrregularError names vertices whose degrees differ.
type IrregularError struct {
	Reason  string
	AtFault int // the number of vertices whose degree differs from the usual one
}

func (e *IrregularError) Error() string {
	return "the graph is not regular: " + e.Reason + "; every vertex needs the same number of arcs in and out"
}

// FromArcs returns the graph with the given arcs, tail first, among the named vertices.
// It must be regular and strongly connected. The order of the arcs does not matter.
func FromArcs(names []string, arcs [][2]int32) (*Graph, error) {
	n := len(names)
	if n < 2 || len(arcs) == 0 {
		return nil, errors.New("the graph has no arc between two vertices")
	}
	out, in := make([][]int32, n), make([]int, n)
	for _, arc := range arcs {
		out[arc[0]] = append(out[arc[0]], arc[1])
		in[arc[1]]++
	}
	count := map[int]int{} // the number of vertices with each out-degree
	usual := 0             // a vertex with the most common out-degree
	for v := range out {
		count[len(out[v])]++
		if count[len(out[v])] > count[len(out[usual])] {
			usual = v
		}
	}
	d := len(out[usual])
	if err := checkRegular(names, out, in, usual); err != nil {
		return nil, err
	}
	if err := limit.Size(n, d, limit.DirectVertices); err != nil {
		return nil, err
	}
	for _, heads := range out {
		slices.Sort(heads)
	}
	g := FromRule(n, d, func(f, v int) int { return int(out[v][f]) })
	// In a regular digraph every arc is on a cycle, so if vertex 0 reaches every vertex, then every vertex does.
	dist, reached := g.Distances(0)
	if len(reached) < n {
		unreached := slices.Index(dist, -1)
		const format = "there is no path from vertex %q to vertex %q; the graph must be connected"
		return nil, fmt.Errorf(format, names[0], names[unreached])
	}
	return g, nil
}

// checkRegular returns an error that names the vertices whose in-degree or out-degree differs from the out-degree of
// the vertex usual, if there are any.
func checkRegular(names []string, out [][]int32, in []int, usual int) error {
	const maxNamed = 8
	d := len(out[usual])
	var faulty []int
	for v := range out {
		if len(out[v]) != d || in[v] != d {
			faulty = append(faulty, v)
		}
	}
	if faulty == nil {
		return nil
	}
	// The message starts with a wrong out-degree if there is one, and otherwise with a wrong in-degree.
	first := faulty[max(0, slices.IndexFunc(faulty, func(v int) bool { return len(out[v]) != d }))]
	reason := fmt.Sprintf("vertex %q has out-degree %d, but vertex %q has %d",
		names[first], len(out[first]), names[usual], d)
	if len(out[first]) == d {
		reason = fmt.Sprintf("vertex %q has in-degree %d, but out-degree %d", names[first], in[first], d)
	}
	separator := "; also at fault: "
	for _, v := range faulty[:min(len(faulty), maxNamed)] {
		if v != first {
			reason += fmt.Sprintf("%s%.30q (%d out, %d in)", separator, names[v], len(out[v]), in[v])
			separator = ", "
		}
	}
	if len(faulty) > maxNamed {
		reason += fmt.Sprintf(", and others, %d in all", len(faulty))
	}
	return &IrregularError{reason, len(faulty)}
}

// Renumbered returns the graph in which vertex v is called p[v]. Each arc keeps its slot.
func (g *Graph) Renumbered(p []int32) *Graph {
	r := New(g.N, g.D)
	for a, head := range g.Head {
		r.Factor(a / g.N)[p[a%g.N]] = p[head]
	}
	return r
}

// Numbers returns the names 0 … n−1.
func Numbers(n int) []string {
	names := make([]string, n)
	for v := range names {
		names[v] = strconv.Itoa(v)
	}
	return names
}

// Name makes a vertex's name one line of valid text, of a length that can be shown.
func Name(text string) string {
	const longest = 200
	printable := strings.Map(func(r rune) rune {
		isControl := r < ' ' || r >= 0x7f && r < 0xa0
		if isControl || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
	runes := []rune(printable)
	if len(runes) > longest {
		return string(runes[:longest-1]) + "…"
	}
	return printable
}
