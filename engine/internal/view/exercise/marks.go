package exercise

import (
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/algebra/field"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/panel"
)

func joined(numbers []int, separator string) string {
	parts := make([]string, len(numbers))
	for i, x := range numbers {
		parts[i] = strconv.Itoa(x)
	}
	return strings.Join(parts, separator)
}

// dotted writes numbers as a link does.
func dotted(numbers []int) string { return joined(numbers, ".") }

// patch is the change of scene that gives an answer.
func patch(answer []int) string { return "answer=" + dotted(answer) + "&t=0&play=1" }

// extended returns a copy of an answer, with more numbers.
func extended(answer []int, more ...int) []int { return slices.Concat(answer, more) }

// changed returns a copy of an answer, with one number replaced.
func changed(answer []int, i, x int) []int { return slices.Replace(slices.Clone(answer), i, i+1, x) }

func (a *attempt) button(label string, answer []int) {
	a.Controls = append(a.Controls, panel.Control{Kind: "button", Label: label, Patch: patch(answer)})
}

func (a *attempt) offerUndo() {
	if len(a.answer) > 0 {
		a.button("Undo", a.answer[:len(a.answer)-1])
	}
}

// offerVertices lets the reader choose any vertex, on the figure or with a control. The function then gives
// the answer that each choice leads to.
func (a *attempt) offerVertices(labels []string, then func(v int) []int) {
	const maxButtons = 12
	for v, label := range labels {
		a.Vertices = append(a.Vertices, patch(then(v)))
		if len(labels) <= maxButtons {
			a.button(label, then(v))
		}
	}
	if len(labels) > maxButtons {
		a.Controls = append(a.Controls, panel.Control{Kind: "vertex", Label: "Choose", Options: labels})
	}
}

// offerLetters offers the letters that may follow a word, whose walk has come to v. before is the answer so far.
// The reader may also click on the figure, which shows either the graph or the symbols of v.
func (a *attempt) offerLetters(before []int, v int32) {
	g := a.Graph
	a.Vertices, a.Arcs = make([]string, a.board.Graph.N), make([]string, len(a.board.Graph.Head))
	for f := range uint16(g.D) {
		next, arc := extended(before, int(f)+1), g.Arc(f, v)
		a.button("+ "+words.Letter(int(f))+a.alias(int(f)), next)
		if a.onGraph() {
			a.Vertices[g.Head[arc]], a.Arcs[arc] = patch(next), patch(next)
		} else if symbols, ok := a.Structure.(family.Strings); ok {
			a.Vertices[symbols.Letters[g.Head[arc]][0]] = patch(next)
		}
	}
}

// alias returns what to write after a factor of H_q, since the lessons have their own names for those if q is prime.
func (a *attempt) alias(f int) string {
	switch {
	case a.FixR == 0 || field.Prime(a.Params[0]) != a.Params[0]:
		return ""
	case f < a.FixR:
		return " = A" + words.Subscript(a.field().Power(2*f))
	}
	return " = C" + words.Subscript(f-a.FixR)
}

// letters turns factors that count from 1 into a word.
func letters(factors []int) (word []uint16) {
	for _, f := range factors {
		word = append(word, uint16(f-1))
	}
	return word
}

// numbered turns a word into factors that count from 1.
func numbered(word []uint16) (factors []int) {
	for _, f := range word {
		factors = append(factors, int(f)+1)
	}
	return factors
}

// dim fades the arcs, so that those lit afterwards stand out.
func (a *attempt) dim() {
	for i, tone := range a.pose.Arc {
		if tone == board.Plain {
			a.pose.Arc[i] = board.Faint
		}
	}
}

// trace lights the walk along a word, and returns it in writing with its end.
func (a *attempt) trace(v int32, word []uint16) (route string, end int32) {
	route = a.Labels[v]
	for _, f := range word {
		arc := a.Graph.Arc(f, v)
		if len(a.pose.Arc) == len(a.Graph.Head) {
			a.pose.Arc[arc] = board.Lit
		}
		v = a.Graph.Head[arc]
		route += " → " + a.Labels[v]
	}
	return route, v
}

// tag writes on an arc.
func (a *attempt) tag(arc int, text string) {
	if a.pose.Tags == nil {
		a.pose.Tags = make([]string, len(a.pose.Arc))
	}
	a.pose.Tags[arc] = text
}

// showRepeat shows two words that lead from one vertex to the same end.
func (a *attempt) showRepeat(from int32, one, other []uint16) {
	a.dim()
	a.trace(from, one)
	_, end := a.trace(from, other)
	a.pose.Vertex[from], a.pose.Notes[from], a.pose.Vertex[end] = board.Lit, "start", board.Bad
	a.wrong("From %s, both %s and %s end at %s.", a.Labels[from], words.Format(one), words.Format(other), a.Labels[end])
}

// shortest returns a shortest word from u to v.
func (a *attempt) shortest(u, v int32) (word []uint16) {
	dist, _ := a.Graph.Reverse().Distances(v)
	for f := uint16(0); u != v; f = (f + 1) % uint16(a.Graph.D) {
		next := a.Graph.Factor(int(f))[u]
		if dist[next] < dist[u] {
			u, word = next, append(word, f)
		}
	}
	return word
}

// plural writes a count with its noun.
func plural(count int, one, many string) string {
	if count == 1 {
		return "1 " + one
	}
	return strconv.Itoa(count) + " " + many
}

func (a *attempt) names(vertices []int32) string {
	var names []string
	for _, v := range vertices {
		names = append(names, a.board.Labels[v])
	}
	return strings.Join(names, ", ")
}
