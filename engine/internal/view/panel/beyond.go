package panel

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/search"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// certificate lists the weights behind the bound, and adds up the lightest paths again without using symmetry.
func certificate(b *builder) {
	const maxRows, maxRecounted = 8, 400
	if b.Schedule.Task != schedule.Transpose {
		b.Note = "Weights prove the bound for a transpose. Choose that task to see them."
		return
	}
	g, proof := b.Base.Graph, b.Bound
	count := map[int64]int{}
	for a := range g.Head {
		count[proof.Of(a)]++
	}
	b.Note = fmt.Sprintf("The arcs have %d different weights.", len(count))
	if len(count) <= maxRows {
		b.Note = "Weights:"
		for _, w := range slices.Sorted(maps.Keys(count)) {
			b.Note += fmt.Sprintf(" %d on %s arcs;", w, limit.Commas(count[w]))
		}
	}
	b.Note += fmt.Sprintf(" ⌈%d / %d⌉ = %d steps, where θ is %d.",
		proof.Paid, proof.Earned, proof.Steps, b.Metric.Theta)
	if g.N > maxRecounted {
		return
	}
	tree, paid := digraph.NewLightest(g, proof.Kind), int64(0)
	for u := range int32(g.N) {
		tree.Grow(u, proof.Weight)
		for _, cost := range tree.Cost {
			paid += cost
		}
	}
	b.row("", "by orbits", "pair by pair")
	b.compare("owed", int(proof.Paid), int(paid))
}

// detours sets the best schedule beside the paper's.
func detours(b *builder) {
	if b.Paper == nil {
		b.button("Find the best schedule", "plan=best&figure=&play=1")
		b.Note = fmt.Sprintf("This schedule takes %d steps, and the bound is %d.", b.Schedule.Time, b.Bound.Steps)
		return
	}
	if !b.Schedule.Direct() {
		b.Note = listLoads(b.Schedule.Loads(b.Graph.D)) + " The bound is " + limit.Commas(b.Bound.Steps) + "."
	}
	b.row("", "paper", "best")
	b.row("crossings", b.Paper.Crossings(b.Graph.N), b.Crossings())
	b.row("steps", b.Paper.Time, b.Schedule.Time)
}

// slack shows how many letters a short list may spend on detours.
func slack(b *builder) {
	g := b.Graph
	b.row("", "letters")
	b.row("distances from one vertex", digraph.CeilDiv(b.Metric.Total, g.N))
	b.row("most in a short list: θ·d", b.Metric.Theta*g.D)
	if b.Words != nil {
		b.row("in the list that was found", len(b.Words.Letters))
	}
}

func counting(b *builder) {
	g := b.Graph
	if b.Schedule.Task == schedule.Transpose {
		b.Note = "Choose Broadcast or Sum to compare it with the bound."
		return
	}
	b.row("", "steps")
	b.row("⌈(n−1)/d⌉", digraph.CeilDiv(g.N-1, g.D))
	b.row("diameter", b.Metric.Diameter)
	b.row("this "+b.Schedule.Task.String(), b.Schedule.Time)
}

// cycle finds a word that is one cycle through all the vertices, and counts what its powers reach.
func cycle(b *builder) {
	g, budget := b.Graph, work.Budget(2_000_000)
	word := search.Cycle(g, &budget)
	if word == nil {
		b.Note = "No short word in these factors is a single cycle."
		return
	}
	var tour []string
	for v := int32(0); len(tour) == 0 || v != 0; v = g.Walk(v, word) {
		tour = append(tour, b.Labels[v])
	}
	b.compare("vertices that its powers reach: n", g.N, len(tour))
	b.button("Walk "+words.Format(word), "figure=walk:"+dotted(word)+"&t=0&play=1")
	b.Note = fmt.Sprintf("%s takes %s → %s.", words.Format(word), strings.Join(tour, " → "), tour[0])
}
