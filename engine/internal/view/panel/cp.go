package panel

import (
	"fmt"
	"math/big"
	"reflect"
	"slices"

	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/paper"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
)

// cp returns d, D and the tree of shortest paths from the origin in focus.
func (s *sheet) cp() (d, diameter int, tree *paper.Tree) {
	return s.Params[0], s.Params[1], paper.NewTree(s.Graph, resolve.Origin(s.scene))
}

// counting returns a cell that compares a formula with the number of some vertices, and lights them with their paths below level t.
func (s *sheet) counting(formula int, tree *paper.Tree, vertices []int32, t int) Cell {
	const mostLit = 400
	cell := s.both(formula, len(vertices))
	if len(vertices) <= mostLit {
		cell.Vertices, cell.Arcs = vertices, tree.Arcs(vertices, t)
	}
	return cell
}

// across adds a row with a heading and a cell for each of 1 … count.
func (s *sheet) across(heading string, count int, cell func(i int) any) {
	row := []any{heading}
	for i := 1; i <= count; i++ {
		row = append(row, cell(i))
	}
	s.row(row...)
}

func columnC(c int) any { return fmt.Sprint("c = ", c) }
func columnF(j int) any { return words.Letter(j - 1) }

const pointing = "Each entry is formula = count. Point at one to light what it counts."

func distances(s *sheet) {
	d, diameter, tree := s.cp()
	s.row("distance k", "vertices: formula = count")
	for k := 1; k <= diameter; k++ {
		s.row(k, s.counting(paper.N(d, k), tree, tree.Level(k), k))
	}
}

func theorem4(s *sheet) {
	if s.Params[1] != 2 {
		_ = s.use(fmt.Sprintf("graph=cp:%d,2", max(2, s.Params[0]))) // valid, since d is at most 40
	}
	d, all := s.Params[0], s.Words.Loads(s.Params[0])
	s.compare("load of F₁: 2d − 1", 2*d-1, all[0])
	s.compare("load of the others: 2d + 1", 2*d+1, all[d-1])
	s.compare("θ = ⌈2d + 1 − 2/d⌉", 2*d+1-2/d, s.Metric.Theta)
	s.compare("time: 2d + 1", 2*d+1, schedule.Layered(s.Words, d).Time)
}

func theorem5(s *sheet) {
	const mostOrigins = 120
	origins, agree := min(s.Graph.N, mostOrigins), 0
	list := s.Words.Sorted()
	for v := range int32(origins) {
		if tree := paper.NewTree(s.Graph, v); tree.Unique && reflect.DeepEqual(tree.Words(), list) {
			agree++
		}
	}
	s.compare("words that the rule makes: n", paper.Falling(s.Params[0]+1, s.Params[1]), list.Len())
	s.compare("origins tried, whose shortest paths are these words", origins, agree)
}

func labelRange(s *sheet) {
	d, diameter, tree := s.cp()
	s.row("level t", "values of c: formula = count")
	for t := 1; t <= diameter; t++ {
		var one []int32 // of each label
		for c := 1; c <= d; c++ {
			one = append(one, tree.Labelled(c, t)[:min(1, len(tree.Labelled(c, t)))]...)
		}
		s.row(t, s.counting(d-t+1, tree, one, t))
	}
}

// leafTable compares a formula for T(c,t), with k = D, with the leaves under one vertex labelled (c,t).
func (s *sheet) leafTable(formula func(d, k, c, t int) (value int, applies bool)) {
	d, k, tree := s.cp()
	s.Heading, s.Note = fmt.Sprintf("T(c,t) in %s, with k = %d", s.Title, k), pointing
	s.across("", d, columnC)
	for t := 1; t <= k; t++ {
		s.across(fmt.Sprint("t = ", t), d, func(c int) any {
			value, applies := formula(d, k, c, t)
			if !applies || c > d-t+1 {
				return ""
			}
			return s.counting(value, tree, tree.Leaves(tree.Labelled(c, t)[0], k), t)
		})
	}
}

func tableT(s *sheet) {
	s.leafTable(func(d, k, c, t int) (int, bool) { return paper.T(d, k, c, t), true })
}

// edgesOfT is Lemmas 7 and 8, which give the first column and the last row.
func edgesOfT(s *sheet) {
	s.leafTable(func(d, k, c, t int) (int, bool) { return paper.Falling(d-t, k-t), c == 1 || t == k })
}

func recursionOfT(s *sheet) {
	s.leafTable(func(d, k, c, t int) (int, bool) {
		return c*paper.T(d, k, c-1, t+1) + (d+1-t-c)*paper.T(d, k, c, t+1), t < k
	})
}

func tableV(s *sheet) {
	d, diameter, tree := s.cp()
	s.Heading, s.Note = "V(c,t) in "+s.Title, pointing
	s.across("", d, columnC)
	for t := 1; t <= diameter; t++ {
		s.across(fmt.Sprint("t = ", t), d, func(c int) any { return s.counting(paper.V(d, c, t), tree, tree.Labelled(c, t), t) })
	}
}

func tableU(s *sheet) {
	d, diameter, tree := s.cp()
	s.Heading, s.Note = "U(j,c,t) in "+s.Title, pointing
	s.across("c,t", d, columnF)
	for t := 1; t < diameter; t++ {
		for c := 1; c <= d-t+1; c++ {
			s.across(fmt.Sprintf("%d,%d", c, t), d, func(j int) any { return s.counting(paper.U(d, j, c, t), tree, tree.Children(j, c, t), t) })
		}
	}
}

func (s *sheet) pathTable(formula func(d, k, j, t int) int) {
	d, diameter, tree := s.cp()
	s.Heading, s.Note = "Sₖ(j,t) in "+s.Title, pointing
	s.across("k,t", d, columnF)
	for k := 1; k <= diameter; k++ {
		for t := 1; t <= k; t++ {
			s.across(fmt.Sprintf("%d,%d", k, t), d, func(j int) any { return s.counting(formula(d, k, j, t), tree, tree.Through(k, j, t), 0) })
		}
	}
}

func tableSFromT(s *sheet) { s.pathTable(paper.SFromT) }
func tableS(s *sheet)      { s.pathTable(paper.S) }

// layers is Theorem 16: the cells that each factor fills in each layer.
func layers(s *sheet) {
	d, diameter, tree := s.cp()
	s.across("layer", d, columnF)
	for t := 1; t <= diameter; t++ {
		s.across(fmt.Sprint(t), d, func(j int) any {
			formula, ends := 0, []int32{}
			for k := t; k <= diameter; k++ {
				formula, ends = formula+paper.S(d, k, j, t), append(ends, tree.Through(k, j, t)...)
			}
			return s.counting(formula, tree, ends, 0)
		})
		s.Controls = append(s.Controls, Control{Kind: "button", Label: fmt.Sprint("Up to layer ", t), Patch: fmt.Sprintf("figure=layer:%d&play=1", t)})
	}
	s.Note = fmt.Sprintf("Each entry is formula = count. The last column adds up to %d, and the schedule takes %d steps.",
		slices.Max(s.Words.Loads(d)), schedule.Layered(s.Words, d).Time)
}

func mu(s *sheet) {
	d, diameter := s.Params[0], s.Params[1]
	s.compare("μ", paper.Ceil(paper.ClosedMu(d, diameter)), s.Words.Loads(d)[d-1])
	s.compare("distances from one vertex", paper.DistanceSum(d, diameter), s.Metric.Total/s.Graph.N)
	s.compare("θ", paper.Ceil(paper.Theta(d, diameter)), s.Metric.Theta)
}

// imbalance plots μ/θ at D = d. Both are exact fractions; only the quotient is rounded, to be drawn.
func imbalance(s *sheet) {
	s.Heading = "μ/θ for G(d,d)"
	for _, d := range []int{2, 3, 4, 5, 7, 10, 14, 20, 28, 40, 56, 80, 112, 160} {
		s.Plot = append(s.Plot, imbalanceAt(d))
	}
	s.Note = "The solid curve is exact, and the dashed line is ln d + γ − 1. Each mark doubles d."
}

func imbalanceAt(d int) Dot {
	quotient := new(big.Rat).Quo(paper.ClosedMu(d, d), paper.Theta(d, d))
	dot := Dot{X: d, Guide: paper.Drift(d)}
	dot.Y, _ = quotient.Float64()
	if doublings := d / 5; d%5 == 0 && doublings&(doublings-1) == 0 {
		dot.Label = quotient.FloatString(2)
	}
	return dot
}
