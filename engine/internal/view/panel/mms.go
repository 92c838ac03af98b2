package panel

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/paper"
)

func kinds(s *sheet) {
	q, origin := s.Params[0], resolve.Origin(s.scene)
	var ends [4][]int32
	for i := range s.Graph.N {
		kind := paper.Kind(s.Words.Word(i), s.FixR)
		ends[kind] = append(ends[kind], s.Graph.Walk(origin, s.Words.Word(i)))
	}
	formulas := [4]int{(3*q + 1) / 2, (q - 1) / 2, q*q - q, q*q - q}
	for kind, what := range []string{"at most one letter: 1 + d", "fix-r twice: (q−1)/2", "cross-over twice: q² − q", "one of each: q² − q"} {
		s.compare(Cell{Text: what, Vertices: ends[kind]}, formulas[kind], len(ends[kind]))
	}
	s.compare("different ends: 2q²", 2*q*q, len(slices.Compact(slices.Sorted(slices.Values(slices.Concat(ends[:]...))))))
}

func mmsLoads(s *sheet) {
	q, all := s.Params[0], s.Words.Loads(s.Graph.D)
	s.Bars = &Bars{all, s.Metric.Theta, "θ"}
	s.compare("fix-r load: 2q + 3", 2*q+3, all[0])
	s.compare("cross-over load: 3q − 2", 3*q-2, all[len(all)-1])
	s.compare("θ", paper.ThetaH(q), s.Metric.Theta)
}

// crossings counts the fewest cross-over arcs that the packets of one origin can do with.
func crossings(s *sheet) {
	g, q := s.Graph, s.Params[0]
	crosses := make([]int32, len(g.Head))
	for a := s.FixR * g.N; a < len(crosses); a++ {
		crosses[a] = 1
	}
	tree := digraph.NewLightest(g, crosses)
	tree.Grow(resolve.Origin(s.scene), []int64{0, 1})
	var needing [3][]int32
	for v, cost := range tree.Cost {
		needing[cost] = append(needing[cost], int32(v))
	}
	s.compare(Cell{Text: "must cross once: q²", Vertices: needing[1]}, q*q, len(needing[1]))
	s.compare(Cell{Text: "must cross twice: q² − q", Vertices: needing[2]}, q*q-q, len(needing[2]))
	s.compare("crossings per arc: 3q − 2", 3*q-2, digraph.CeilDiv(len(needing[1])+2*len(needing[2]), q))
}

func moves(s *sheet) {
	done, p := s.argument("move"), paper.NewPresentation(s.Params[0])
	if len(done) >= 12 {
		done = ""
	}
	s.row("", "keeps every arc")
	for i, move := range [][]int32{p.F(1), p.X, p.Eta} {
		name := []string{"f₁", "g₁", "h"}[i]
		s.Controls = append(s.Controls, Control{Kind: "button", Label: "Apply " + name, Patch: fmt.Sprintf("figure=move:%s%s&t=%d&play=1&loop=0", done, name[:1], len(done))})
		s.row(name, s.truth(s.Graph.Preserves(move)))
	}
	s.Controls = append(s.Controls, Control{Kind: "button", Label: "Start again", Patch: "figure=move"})
}

func (s *sheet) truth(holds bool) Cell {
	if holds {
		return s.tally(true, "yes")
	}
	return s.tally(false, "no")
}

func relations(s *sheet) {
	p := paper.NewPresentation(s.Params[0])
	s.row("", "holds")
	for _, r := range p.Relations() {
		s.row(r.Text, s.truth(r.Holds))
	}
	if s.Note = fmt.Sprintf("Tested on every vertex, for all s and t, with z = %s.", p.Name(p.Power(1))); p.P != p.Q {
		s.Note = "Tested on every vertex, for all s and t. Relations with a field element as an exponent need a prime q, and are left out."
	}
}

func orders(s *sheet) {
	q, p := s.Params[0], paper.NewPresentation(s.Params[0])
	cosets, matched, err := p.Rebuild(s.Graph)
	if err != nil {
		s.row("", s.tally(false, err.Error()))
		return
	}
	s.compare("|Γ| = 2(q−1)q³", 2*(q-1)*q*q*q, p.Order(p.X, p.Eta))
	s.compare("|H| = q(q−1)", q*(q-1), int(cosets.H.Order().Int64()))
	s.compare("cosets: 2q²", 2*q*q, cosets.Graph.N)
	s.compare("arcs of the coset graph that are arcs of "+s.Title, q*q*(3*q-1), matched)
}
