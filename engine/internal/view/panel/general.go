package panel

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/search"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/figure"
)

func cosets(s *sheet) {
	delta, h, _ := resolve.Source(s.scene).Generators() // the graph was built from these
	c, _ := group.CosetGraph(delta, h, nil)
	_, reached := c.Graph.Distances(0)
	s.Heading = fmt.Sprintf("Δ = %.80s; H = ⟨%.80s⟩", group.Format(delta), group.Format(h))
	s.compare(fmt.Sprintf("vertices: |Γ|/|H| = %v/%v", c.Gamma.Order(), c.H.Order()), c.Graph.N, len(reached))
	s.compare("neighbours of H: |Δ|", len(delta), len(slices.Compact(c.Graph.Neighbours(nil, 0))))
}

// vertexMenu offers the vertices as the argument of a figure.
func (s *sheet) vertexMenu(label, name string, chosen int32) Control {
	return Control{"menu", label, "figure=" + name + ":*&t=0&play=1&loop=0", strconv.Itoa(int(chosen)), s.Labels}
}

func carry(s *sheet) {
	g, gens := s.Graph, s.Automorphisms()
	u, v := resolve.Origin(s.scene), figure.Target(s.argument("carry"), g)
	s.Controls = []Control{
		{"menu", "Carry", fmt.Sprintf("from=*&figure=carry:%d&t=0&play=1&loop=0", v), strconv.Itoa(int(u)), s.Labels},
		s.vertexMenu("to", "carry", v),
	}
	orbits := symmetry.VertexOrbits(g.N, gens)
	if len(orbits.Reps) > 1 {
		s.Note = fmt.Sprintf("This graph is not vertex-transitive: its automorphisms leave %d classes of vertices.", len(orbits.Reps))
		return
	}
	p, kept := symmetry.Carrying(g.N, gens, u, v), 0
	for a, head := range g.Head {
		if slices.Contains(g.Neighbours(nil, p[a%g.N]), p[head]) {
			kept++
		}
	}
	s.compare("vertices within reach: n", g.N, orbits.Size[0])
	s.compare("arcs sent to arcs: nd", len(g.Head), kept)
}

func factors(s *sheet) {
	for f := range s.Graph.D {
		entered := slices.Compact(slices.Sorted(slices.Values(s.Graph.Factor(f))))
		s.compare("vertices that "+words.Letter(f)+" enters: n", s.Graph.N, len(entered))
	}
}

func dotted(word []uint16) string {
	parts := make([]string, len(word))
	for i, f := range word {
		parts[i] = strconv.Itoa(int(f) + 1)
	}
	return strings.Join(parts, ".")
}

// wordControls lets the reader click or type the word that a figure takes.
func wordControls(name string) func(*sheet) {
	return func(s *sheet) {
		g, origin := s.Graph, resolve.Origin(s.scene)
		word, _ := figure.Word(s.argument(name), g.D) // the figure reports a bad word
		patch := func(arg string, from int) string {
			return fmt.Sprintf("figure=%s:%s&t=%d&play=1&loop=0", name, arg, from)
		}
		for f := range uint16(g.D) {
			s.Controls = append(s.Controls, Control{Kind: "button", Label: "+ " + words.Letter(int(f)), Patch: patch(dotted(append(slices.Clip(word), f)), len(word))})
		}
		s.Controls = append(s.Controls, Control{Kind: "button", Label: "Clear", Patch: patch("", 0)},
			Control{Kind: "word", Label: "or type factor numbers", Patch: patch("*", 0), Value: strings.ReplaceAll(dotted(word), ".", " ")})
		ends := make([]int32, g.N)
		for v := range ends {
			ends[v] = g.Walk(int32(v), word)
		}
		s.Note = fmt.Sprintf("%s leads from %s to %s. From all %d vertices it has %d different ends.",
			words.Format(word), s.Labels[origin], s.Labels[ends[origin]], g.N, len(slices.Compact(slices.Sorted(slices.Values(ends)))))
	}
}

// latin is the square of ends: a row for each word, and a column for each origin.
func latin(s *sheet) {
	g, list := s.Graph, s.Schedule.Words
	if s.Schedule.Direct() {
		s.Note = "This schedule has no word list."
		return
	}
	typed, _ := figure.Word(s.argument("walk"), g.D) // the figure reports a bad word
	repeats := 0
	for i := range g.N {
		row := []any{Cell{Text: words.Format(list.Word(i))}}
		if i > 0 && len(typed) > 0 {
			row[0] = Cell{Text: words.Format(list.Word(i)), Patch: fmt.Sprintf("words=%d:%s", i, dotted(typed)), Says: "Replace this word by yours"}
		}
		for u := range int32(g.N) {
			cell, v := Cell{Vertices: []int32{u}}, u
			for _, f := range list.Word(i) {
				cell.Arcs, v = append(cell.Arcs, int32(g.Arc(f, v))), g.Head[g.Arc(f, v)]
			}
			cell.Text, cell.Vertices = s.Labels[v], append(cell.Vertices, v)
			for k := range g.N {
				cell.Bad = cell.Bad || k != i && g.Walk(u, list.Word(k)) == v
			}
			if row = append(row, cell); cell.Bad {
				repeats++
			}
		}
		s.row(row...)
	}
	if s.Note = "No column repeats a vertex: the list is spanning."; repeats > 0 {
		s.Note = fmt.Sprintf("%d entries repeat within their columns: the list is not spanning.", repeats)
	}
	if len(typed) > 0 {
		s.Note += " Press a word to replace it by " + words.Format(typed) + "."
	}
	if len(s.scene.Words) > 0 {
		s.Controls = []Control{{Kind: "button", Label: "Restore the list", Patch: "words="}}
	}
}

// verifier sets the sends of a transpose that the table promises beside those that the packets make.
func verifier(s *sheet) {
	const mostSends = 3_000_000
	if s.Note = "The verifier accepts this timetable."; s.Verdict.Fault != nil {
		s.Note = "The verifier rejects this timetable. " + s.Verdict.Fault.Describe(s.Name)
	}
	if s.Schedule.Direct() || s.Crossings() > mostSends {
		return
	}
	index, last, distinct := schedule.NewIndex(s.Graph, s.Schedule), make([]int, len(s.Graph.Head)), 0
	for step := 1; step <= index.Time; step++ {
		for send := range index.Sends(step) {
			if a := s.Graph.Arc(send.Factor, send.Tail); last[a] != step {
				last[a] = step
				distinct++
			}
		}
	}
	s.compare("sends, each on an arc of its own in its step", s.Crossings(), distinct)
}

func loads(s *sheet) {
	g := s.Graph
	if !s.Schedule.Direct() {
		s.Bars = &Bars{s.Schedule.Words.Loads(g.D), s.Metric.Theta, "θ"}
	}
	if s.Words != nil && len(s.scene.Words) == 0 && !s.Searched {
		s.compare("letters: the distances from one vertex, added up", s.Metric.Total/g.N, len(s.Words.Letters))
	}
	s.Note = fmt.Sprintf("θ = ⌈%d / %d⌉ = %d", s.Metric.Total, len(g.Head), s.Metric.Theta)
}

func fact2(s *sheet) {
	list, d := s.Schedule.Words, s.Graph.D
	if s.Schedule.Direct() || s.Schedule.Task != schedule.Transpose || list.Longest() > 2 {
		s.Note = "Fact 2 is about a transpose by words of at most two letters."
		return
	}
	if len(s.scene.Table) > 0 {
		s.Note = "Fact 2 does not apply here, because cells of the timetable have been moved by hand."
		return
	}
	if resolve.Request(s.scene).Method == plan.Naive {
		s.Note = "Fact 2 does not apply here, because it needs packets to wait, and in this plan none does."
		return
	}
	all := list.Loads(d)
	s.Bars = &Bars{all, s.Schedule.Time, "τ"}
	if f, ok := list.Exception(d); ok {
		s.Note = words.Letter(f) + " is a busiest factor, is no word itself, and only ever stands in one place."
		s.compare("time: max + 1", slices.Max(all)+1, s.Schedule.Time)
	} else {
		s.compare("time: max", slices.Max(all), s.Schedule.Time)
	}
}

func prefixes(s *sheet) {
	g := s.Graph
	var tree *schedule.Schedule
	if s.Words != nil {
		tree, _ = schedule.Tree(s.Words, g.D)
	}
	if tree == nil {
		s.Note = "This graph has no hierarchical list here."
		return
	}
	s.compare("cells in a broadcast: n − 1", g.N-1, tree.Crossings(g.N)/g.N)
	s.Note = fmt.Sprintf("The broadcast takes %d steps, and none can take fewer than ⌈(n−1)/d⌉ = %d. A transpose on the same words fills %d cells.",
		tree.Time, digraph.CeilDiv(g.N-1, g.D), len(s.Words.Letters))
}

// reach compares n with the number of vertices that a list reaches from v.
func (s *sheet) reach(g *digraph.Graph, list *words.List, v int32) {
	ends := map[int32]bool{}
	for i := range list.Len() {
		ends[g.Walk(v, list.Word(i))] = true
	}
	s.row("", "needed", "counted")
	s.row("vertices reached from "+s.Labels[v], g.N, Cell{Text: strconv.Itoa(len(ends)), Bad: len(ends) != g.N})
}

func translate(s *sheet) {
	if s.Words == nil {
		s.Note = "No word list was found for this graph."
		return
	}
	v := figure.Target(s.argument("translate"), s.Graph)
	s.Controls = []Control{s.vertexMenu("Move the tree to", "translate", v)}
	s.reach(s.Graph, s.Words, v)
}

func attempt(s *sheet) {
	g, list, v := figure.Failure(s.Graph)
	if arg := s.argument("attempt"); arg != "" {
		v = figure.Target(arg, g)
	}
	s.Controls = []Control{s.vertexMenu("Move the tree to", "attempt", v)}
	s.reach(g, list, v)
}

func factorizations(s *sheet) {
	all, short, ok := search.Census(s.Graph, s.Metric.Theta, 10*search.Quick)
	if !ok {
		s.Note = "This graph has too many factorizations to try them all here."
		return
	}
	s.row("", "counted")
	s.row("factorizations, up to the order of the factors", all)
	s.row("those with a short spanning list", short)
}
