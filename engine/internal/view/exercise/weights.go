package exercise

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/panel"
)

const (
	heaviest = 9 // weight that the reader may give

	maxClickable = 200 // arcs; with more, they are too thin to click on
	maxWritten   = 30  // arcs or vertices; with more, there is no room to write a number on each
)

// weights asks for arc weights that prove the bound in the argument, or the engine's own. The answer has
// a weight for each factor, or on H_q one for the fix-r factors and one for the cross-overs.
func weights(a *attempt) error {
	target, err := a.number(a.Bound.Steps, 1_000_000)
	err = cmp.Or(err, a.requireGraph())
	if err != nil {
		return err
	}
	if a.Schedule.Task != schedule.Transpose {
		return errors.New("weights prove a bound for a transpose")
	}
	kind, names := a.kindsOfArc()
	solve := func() []int { return a.solveWeights(kind, len(names), target) }
	if err := a.readAnswer(len(names), heaviest+1, solve); err != nil {
		return err
	}
	untouched := len(a.answer) == 0
	a.answer = append(a.answer, slices.Repeat([]int{1}, len(names)-len(a.answer))...)
	a.ask("Weigh the arcs to prove that a transpose takes at least %d steps.", target)
	a.weigh(kind, names)
	owed, paid := a.totals(kind, a.answer, true)
	switch {
	case paid == 0:
		a.wrong("With no weight anywhere, nothing is owed.")
	case digraph.CeilDiv(owed, paid) >= target:
		a.right("With the weights %s, the packets owe %d and a step pays %d.", joined(a.answer, ", "), owed, paid)
		a.add("So it takes at least %d steps.", digraph.CeilDiv(owed, paid))
	default:
		a.wrong("These weights prove only %d steps.", digraph.CeilDiv(owed, paid))
		a.add("The packets owe %d, and a step pays %d.", owed, paid)
		a.Wrong = !untouched // the weights at the start are not the reader's mistake
	}
	return nil
}

// kindsOfArc sorts the arcs into the kinds that share a weight.
// It returns the kind of each arc, and the name of each kind.
func (a *attempt) kindsOfArc() (kind []int32, names []string) {
	g := a.Graph
	kind = make([]int32, len(g.Head))
	if a.FixR > 0 {
		for arc := a.FixR * g.N; arc < len(kind); arc++ {
			kind[arc] = 1
		}
		return kind, []string{"fix-r", "cross-over"}
	}
	for arc := range kind {
		kind[arc] = int32(arc / g.N)
	}
	for f := range g.D {
		names = append(names, words.Letter(f))
	}
	return kind, names
}

// weigh draws the weights, and offers their controls. A click on an arc makes its kind heavier.
func (a *attempt) weigh(kind []int32, names []string) {
	for k, name := range names {
		w := a.answer[k]
		lighter := patch(changed(a.answer, k, max(w-1, 0)))
		heavier := patch(changed(a.answer, k, min(w+1, heaviest)))
		a.Rows = append(a.Rows, []panel.Cell{
			{Text: name},
			{Text: "−", Patch: lighter, Says: "Lighten " + name},
			{Text: strconv.Itoa(w)},
			{Text: "+", Patch: heavier, Says: "Weigh down " + name},
		})
	}
	for arc, k := range kind {
		w := a.answer[k]
		a.pose.Weight = append(a.pose.Weight, float32(w)/float32(max(1, slices.Max(a.answer))))
		if len(kind) <= maxClickable {
			a.Arcs = append(a.Arcs, patch(changed(a.answer, int(k), (w+1)%(heaviest+1))))
		}
		if len(kind) <= maxWritten {
			a.tag(arc, strconv.Itoa(w))
		}
	}
}

// totals returns the sum of all lightest paths, and of all weights.
// If shown, each vertex is marked with what its packet from the origin owes.
func (a *attempt) totals(kind []int32, answer []int, shown bool) (owed, paid int) {
	weight, tree := make([]int64, len(answer)), digraph.NewLightest(a.Graph, kind)
	for k, w := range answer {
		weight[k] = int64(w)
	}
	for _, k := range kind {
		paid += answer[k]
	}
	for u := range int32(a.Graph.N) {
		tree.Grow(u, weight)
		for v, cost := range tree.Cost {
			owed += int(cost)
			if shown && u == a.from && a.Graph.N <= maxWritten {
				a.pose.Notes[v] = "owes " + strconv.Itoa(int(cost))
			}
		}
	}
	if shown {
		a.pose.Notes[a.from], a.pose.Vertex[a.from] = "start", board.Lit
	}
	return owed, paid
}

// solveWeights tries one answer after another, those with small weights first, until its budget is spent.
func (a *attempt) solveWeights(kind []int32, count, target int) []int {
	const budget = 20_000_000 // arcs looked at
	tries := budget / (len(kind) * a.Graph.N)
	for base := 2; base <= heaviest+1; base++ {
		for code := 1; tries > 0; code++ {
			answer, rest := make([]int, count), code
			for k := range answer {
				answer[k], rest = rest%base, rest/base
			}
			tries--
			if rest > 0 {
				break
			}
			if digraph.CeilDiv(a.totals(kind, answer, false)) >= target {
				return answer
			}
		}
	}
	return nil
}
