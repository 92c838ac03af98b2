package panel

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/search"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/figure"
)

func cosets(b *builder) {
	delta, h, _ := resolve.Source(b.scene).Generators() // the graph was built from these
	c, _ := group.CosetGraph(delta, h, nil)
	_, reached := c.Graph.Distances(0)
	b.Heading = fmt.Sprintf("Δ = %.80s; H = ⟨%.80s⟩", group.Format(delta), group.Format(h))
	b.compare(fmt.Sprintf("vertices: |Γ|/|H| = %v/%v", c.Gamma.Order(), c.H.Order()), c.Graph.N, len(reached))
	b.compare("neighbours of H: |Δ|", len(delta), len(slices.Compact(c.Graph.Neighbours(nil, 0))))
}

// vertexMenu offers the vertices as the argument of a figure.
func (b *builder) vertexMenu(label, name string, chosen int32) Control {
	return Control{"menu", label, "figure=" + name + ":*&t=0&play=1&loop=0", strconv.Itoa(int(chosen)), b.Labels}
}

func carry(b *builder) {
	g, gens := b.Graph, b.Automorphisms()
	u, v := resolve.Origin(b.scene), figure.Target(b.argument("carry"), g)
	b.Controls = []Control{
		{"menu", "Carry", fmt.Sprintf("from=*&figure=carry:%d&t=0&play=1&loop=0", v), strconv.Itoa(int(u)), b.Labels},
		b.vertexMenu("to", "carry", v),
	}
	orbits := symmetry.VertexOrbits(g.N, gens)
	if len(orbits.Reps) > 1 {
		b.Note = fmt.Sprintf("This graph is not vertex-transitive: its automorphisms leave %d classes of vertices.",
			len(orbits.Reps))
		return
	}
	p, kept := symmetry.Carrying(g.N, gens, u, v), 0
	for a, head := range g.Head {
		if slices.Contains(g.Neighbours(nil, p[a%g.N]), p[head]) {
			kept++
		}
	}
	b.compare("vertices within reach: n", g.N, orbits.Size[0])
	b.compare("arcs sent to arcs: nd", len(g.Head), kept)
}

func factors(b *builder) {
	for f := range b.Graph.D {
		entered := slices.Compact(slices.Sorted(slices.Values(b.Graph.Factor(f))))
		b.compare("vertices that "+words.Letter(f)+" enters: n", b.Graph.N, len(entered))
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
func wordControls(name string) func(*builder) {
	return func(b *builder) {
		g, origin := b.Graph, resolve.Origin(b.scene)
		word, _ := figure.Word(b.argument(name), g.D) // the figure reports a bad word
		patch := func(arg string, from int) string {
			return fmt.Sprintf("figure=%s:%s&t=%d&play=1&loop=0", name, arg, from)
		}
		for f := range uint16(g.D) {
			b.button("+ "+words.Letter(int(f)), patch(dotted(append(slices.Clip(word), f)), len(word)))
		}
		b.button("Clear", patch("", 0))
		b.Controls = append(b.Controls, Control{
			Kind:  "word",
			Label: "or type factor numbers",
			Patch: patch("*", 0),
			Value: strings.ReplaceAll(dotted(word), ".", " "),
		})
		ends := make([]int32, g.N)
		for v := range ends {
			ends[v] = g.Walk(int32(v), word)
		}
		different := len(slices.Compact(slices.Sorted(slices.Values(ends))))
		b.Note = fmt.Sprintf("%s leads from %s to %s. From all %d vertices it has %d different ends.",
			words.Format(word), b.Labels[origin], b.Labels[ends[origin]], g.N, different)
	}
}

// latin is the square of ends: a row for each word, and a column for each origin.
func latin(b *builder) {
	g, list := b.Graph, b.Schedule.Words
	if b.Schedule.Direct() {
		b.Note = "This schedule has no word list."
		return
	}
	typed, _ := figure.Word(b.argument("walk"), g.D) // the figure reports a bad word
	repeats := 0
	for i := range g.N {
		row := []any{Cell{Text: words.Format(list.Word(i))}}
		if i > 0 && len(typed) > 0 {
			row[0] = Cell{
				Text:  words.Format(list.Word(i)),
				Patch: fmt.Sprintf("words=%d:%s", i, dotted(typed)),
				Says:  "Replace this word by yours",
			}
		}
		for u := range int32(g.N) {
			cell, v := Cell{Vertices: []int32{u}}, u
			for _, f := range list.Word(i) {
				cell.Arcs, v = append(cell.Arcs, int32(g.Arc(f, v))), g.Head[g.Arc(f, v)]
			}
			cell.Text, cell.Vertices = b.Labels[v], append(cell.Vertices, v)
			for k := range g.N {
				cell.Bad = cell.Bad || k != i && g.Walk(u, list.Word(k)) == v
			}
			row = append(row, cell)
			if cell.Bad {
				repeats++
			}
		}
		b.row(row...)
	}
	if repeats == 0 {
		b.Note = "No column repeats a vertex: the list is spanning."
	} else {
		b.Note = fmt.Sprintf("%d entries repeat within their columns: the list is not spanning.", repeats)
	}
	if len(typed) > 0 {
		b.Note += " Press a word to replace it by " + words.Format(typed) + "."
	}
	if len(b.scene.Words) > 0 {
		b.button("Restore the list", "words=")
	}
}

// verifier gives the verdict. It also counts the sends that have an arc to themselves in their step, which all should.
func verifier(b *builder) {
	const maxSends = 3_000_000
	if b.Verdict.Fault == nil {
		b.Note = "The verifier accepts this timetable."
	} else {
		b.Note = "The verifier rejects this timetable. " + b.Verdict.Fault.Describe(b.Name)
	}
	if b.Schedule.Direct() || b.Crossings() > maxSends {
		return
	}
	index, last, distinct := schedule.NewIndex(b.Graph, b.Schedule), make([]int, len(b.Graph.Head)), 0
	for step := 1; step <= index.Time; step++ {
		for send := range index.Sends(step) {
			a := b.Graph.Arc(send.Factor, send.Tail)
			if last[a] != step {
				last[a] = step
				distinct++
			}
		}
	}
	b.compare("sends, each on an arc of its own in its step", b.Crossings(), distinct)
}

func loads(b *builder) {
	g := b.Graph
	if b.Words != nil && len(b.scene.Words) == 0 && !b.Searched {
		b.compare("letters: the distances from one vertex, added up", b.Metric.Total/g.N, len(b.Words.Letters))
	}
	b.Note = fmt.Sprintf("θ = ⌈%d / %d⌉ = %d", b.Metric.Total, len(g.Head), b.Metric.Theta)
	if !b.Schedule.Direct() {
		b.Note = listLoads(b.Schedule.Words.Loads(g.D)) + " " + b.Note
	}
}

// listLoads gives the loads in a sentence. Of a long list it gives the least and the largest.
func listLoads(loads []int) string {
	const maxListed = 16
	least, most := slices.Min(loads), slices.Max(loads)
	if least == most {
		return "Every factor has a load of " + limit.Commas(most) + "."
	}
	if len(loads) > maxListed {
		return "The loads run from " + limit.Commas(least) + " to " + limit.Commas(most) + "."
	}
	var texts []string
	for _, load := range loads[:len(loads)-1] {
		texts = append(texts, limit.Commas(load))
	}
	return "The loads are " + strings.Join(texts, ", ") + " and " + limit.Commas(loads[len(loads)-1]) + "."
}

func fact2(b *builder) {
	list, d := b.Schedule.Words, b.Graph.D
	if b.Schedule.Direct() || b.Schedule.Task != schedule.Transpose || list.Longest() > 2 {
		b.Note = "Fact 2 is about a transpose by words of at most two letters."
		return
	}
	if len(b.scene.Table) > 0 {
		b.Note = "Fact 2 does not apply here, because cells of the timetable have been moved by hand."
		return
	}
	if resolve.Request(b.scene).Method == plan.Naive {
		b.Note = "Fact 2 does not apply here, because it needs packets to wait, and in this plan none does."
		return
	}
	all := list.Loads(d)
	b.Note = listLoads(all)
	if f, ok := list.Exception(d); ok {
		b.Note += " " + words.Letter(f) + " is a busiest factor, is no word itself, and only ever stands in one place."
		b.compare("time: max + 1", slices.Max(all)+1, b.Schedule.Time)
	} else {
		b.compare("time: max", slices.Max(all), b.Schedule.Time)
	}
}

func prefixes(b *builder) {
	g := b.Graph
	var tree *schedule.Schedule
	if b.Words != nil {
		tree, _ = schedule.Tree(b.Words, g.D)
	}
	if tree == nil {
		b.Note = "This graph has no hierarchical list here."
		return
	}
	b.compare("cells in a broadcast: n − 1", g.N-1, tree.Crossings(g.N)/g.N)
	b.Note = fmt.Sprintf("The broadcast takes %d steps, and none can take fewer than ⌈(n−1)/d⌉ = %d. "+
		"A transpose on the same words fills %d cells.",
		tree.Time, digraph.CeilDiv(g.N-1, g.D), len(b.Words.Letters))
}

// reach compares n with the number of vertices that a list reaches from v.
func (b *builder) reach(g *digraph.Graph, list *words.List, v int32) {
	ends := map[int32]bool{}
	for i := range list.Len() {
		ends[g.Walk(v, list.Word(i))] = true
	}
	b.row("", "needed", "counted")
	b.row("vertices reached from "+b.Labels[v], g.N, Cell{Text: strconv.Itoa(len(ends)), Bad: len(ends) != g.N})
}

func translate(b *builder) {
	if b.Words == nil {
		b.Note = "No word list was found for this graph."
		return
	}
	v := figure.Target(b.argument("translate"), b.Graph)
	b.Controls = []Control{b.vertexMenu("Move the tree to", "translate", v)}
	b.reach(b.Graph, b.Words, v)
}

func attempt(b *builder) {
	g, list, v := figure.FailingTree(b.Graph)
	arg := b.argument("attempt")
	if arg != "" {
		v = figure.Target(arg, g)
	}
	b.Controls = []Control{b.vertexMenu("Move the tree to", "attempt", v)}
	b.reach(g, list, v)
}

func factorizations(b *builder) {
	all, short, ok := search.Census(b.Graph, b.Metric.Theta, 10*search.Quick)
	if !ok {
		b.Note = "This graph has too many factorizations to try them all here."
		return
	}
	b.row("", "counted")
	b.row("factorizations, up to the order of the factors", all)
	b.row("those with a short spanning list", short)
}
