package panel

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/paper"
	"spanfact/engine/internal/view/figure"
)

func kinds(b *builder) {
	q, origin := b.Params[0], resolve.Origin(b.scene)
	var ends [4][]int32
	for i := range b.Graph.N {
		kind := paper.Kind(b.Words.Word(i), b.FixR)
		ends[kind] = append(ends[kind], b.Graph.Walk(origin, b.Words.Word(i)))
	}
	formulas := [4]int{(3*q + 1) / 2, (q - 1) / 2, q*q - q, q*q - q}
	for kind, what := range []string{
		"at most one letter: 1 + d",
		"fix-r twice: (q−1)/2",
		"cross-over twice: q² − q",
		"one of each: q² − q",
	} {
		b.compare(Cell{Text: what, Vertices: ends[kind]}, formulas[kind], len(ends[kind]))
	}
	allEnds := slices.Sorted(slices.Values(slices.Concat(ends[:]...)))
	b.compare("different ends: 2q²", 2*q*q, len(slices.Compact(allEnds)))
}

func mmsLoads(b *builder) {
	q, all := b.Params[0], b.Words.Loads(b.Graph.D)
	b.compare("fix-r load: 2q + 3", 2*q+3, all[0])
	b.compare("cross-over load: 3q − 2", 3*q-2, all[len(all)-1])
	b.compare("θ", paper.ThetaH(q), b.Metric.Theta)
}

// crossings counts the fewest cross-over arcs that the packets of one origin need.
func crossings(b *builder) {
	g, q := b.Graph, b.Params[0]
	crosses := make([]int32, len(g.Head))
	for a := b.FixR * g.N; a < len(crosses); a++ {
		crosses[a] = 1
	}
	tree := digraph.NewLightest(g, crosses)
	tree.Grow(resolve.Origin(b.scene), []int64{0, 1})
	var needing [3][]int32
	for v, cost := range tree.Cost {
		needing[cost] = append(needing[cost], int32(v))
	}
	b.compare(Cell{Text: "must cross once: q²", Vertices: needing[1]}, q*q, len(needing[1]))
	b.compare(Cell{Text: "must cross twice: q² − q", Vertices: needing[2]}, q*q-q, len(needing[2]))
	b.compare("crossings per arc: 3q − 2", 3*q-2, digraph.CeilDiv(len(needing[1])+2*len(needing[2]), q))
}

func moves(b *builder) {
	done, p := b.argument("move"), paper.NewPresentation(b.Params[0])
	if len(done) >= figure.MaxMoves {
		done = ""
	}
	b.row("", "keeps every arc")
	for _, move := range []struct {
		letter, name string
		images       []int32
	}{{"f", "f₁", p.F(1)}, {"g", "g₁", p.X}, {"h", "h", p.Eta}} {
		b.button("Apply "+move.name, fmt.Sprintf("figure=move:%s%s&t=%d&play=1&loop=0", done, move.letter, len(done)))
		b.row(move.name, b.yesOrNo(b.Graph.Preserves(move.images)))
	}
	b.button("Start again", "figure=move")
}

func (b *builder) yesOrNo(holds bool) Cell {
	if holds {
		return b.check(true, "yes")
	}
	return b.check(false, "no")
}

func relations(b *builder) {
	p := paper.NewPresentation(b.Params[0])
	b.row("", "holds")
	for _, r := range p.Relations() {
		b.row(r.Text, b.yesOrNo(r.Holds))
	}
	if p.P == p.Q {
		b.Note = fmt.Sprintf("Tested on every vertex, for all s and t, with z = %s.", p.Name(p.Power(1)))
	} else {
		b.Note = "Tested on every vertex, for all s and t. " +
			"Relations with a field element as an exponent need a prime q, and are left out."
	}
}

func orders(b *builder) {
	q, p := b.Params[0], paper.NewPresentation(b.Params[0])
	cosets, matched, err := p.Rebuild(b.Graph)
	if err != nil {
		b.row("", b.check(false, err.Error()))
		return
	}
	b.compare("|Γ| = 2(q−1)q³", 2*(q-1)*q*q*q, p.Order(p.X, p.Eta))
	b.compare("|H| = q(q−1)", q*(q-1), int(cosets.H.Order().Int64()))
	b.compare("cosets: 2q²", 2*q*q, cosets.Graph.N)
	b.compare("arcs of the coset graph that are arcs of "+b.Title, q*q*(3*q-1), matched)
}
