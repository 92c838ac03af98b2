package panel

import (
	"fmt"
	"reflect"
	"slices"

	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/paper"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
)

// cp returns d, D and the tree of shortest paths from the origin in focus.
func (b *builder) cp() (d, diameter int, tree *paper.Tree) {
	return b.Params[0], b.Params[1], paper.NewTree(b.Graph, resolve.Origin(b.scene))
}

// counting returns a cell that compares a formula with the number of some vertices,
// and lights them with their paths below level t.
func (b *builder) counting(formula int, tree *paper.Tree, vertices []int32, t int) Cell {
	const maxLit = 400
	cell := b.equation(formula, len(vertices))
	if len(vertices) <= maxLit {
		cell.Vertices, cell.Arcs = vertices, tree.Arcs(vertices, t)
	}
	return cell
}

// numberedRow adds a row with a heading and a cell for each of 1 … count.
func (b *builder) numberedRow(heading string, count int, cell func(i int) any) {
	row := []any{heading}
	for i := 1; i <= count; i++ {
		row = append(row, cell(i))
	}
	b.row(row...)
}

func columnC(c int) any { return fmt.Sprint("c = ", c) }
func columnF(j int) any { return words.Letter(j - 1) }

const pointingHint = "Each entry is formula = count. Point at one to light what it counts."

func distances(b *builder) {
	d, diameter, tree := b.cp()
	b.row("distance k", "vertices: formula = count")
	for k := 1; k <= diameter; k++ {
		b.row(k, b.counting(paper.N(d, k), tree, tree.Level(k), k))
	}
}

func theorem4(b *builder) {
	if b.Params[1] != 2 {
		// This cannot fail, since d is at most maxDegree.
		_ = b.switchTo(fmt.Sprintf("graph=cp:%d,2", max(2, b.Params[0])))
	}
	d, all := b.Params[0], b.Words.Loads(b.Params[0])
	b.compare("load of F₁: 2d − 1", 2*d-1, all[0])
	b.compare("load of the others: 2d + 1", 2*d+1, all[d-1])
	b.compare("θ = ⌈2d + 1 − 2/d⌉", 2*d+1-2/d, b.Metric.Theta)
	b.compare("time: 2d + 1", 2*d+1, schedule.Layered(b.Words, d).Time)
}

func theorem5(b *builder) {
	const maxOrigins = 120
	origins, agree := min(b.Graph.N, maxOrigins), 0
	list := b.Words.Sorted()
	for v := range int32(origins) {
		tree := paper.NewTree(b.Graph, v)
		if tree.Unique && reflect.DeepEqual(tree.Words(), list) {
			agree++
		}
	}
	b.compare("words that the rule makes: n", paper.Falling(b.Params[0]+1, b.Params[1]), list.Len())
	b.compare("origins tried, whose shortest paths are these words", origins, agree)
}

func labelRange(b *builder) {
	d, diameter, tree := b.cp()
	b.row("level t", "values of c: formula = count")
	for t := 1; t <= diameter; t++ {
		var one []int32 // of each label
		for c := 1; c <= d; c++ {
			one = append(one, tree.Labelled(c, t)[:min(1, len(tree.Labelled(c, t)))]...)
		}
		b.row(t, b.counting(d-t+1, tree, one, t))
	}
}

// leafTable compares a formula for T(c,t), with k = D, with the leaves under one vertex labelled (c,t).
func (b *builder) leafTable(formula func(d, k, c, t int) (value int, applies bool)) {
	d, k, tree := b.cp()
	b.Heading, b.Note = fmt.Sprintf("T(c,t) in %s, with k = %d", b.Title, k), pointingHint
	b.numberedRow("", d, columnC)
	for t := 1; t <= k; t++ {
		b.numberedRow(fmt.Sprint("t = ", t), d, func(c int) any {
			value, applies := formula(d, k, c, t)
			if !applies || c > d-t+1 {
				return ""
			}
			return b.counting(value, tree, tree.Leaves(tree.Labelled(c, t)[0], k), t)
		})
	}
}

func tableT(b *builder) {
	b.leafTable(func(d, k, c, t int) (int, bool) { return paper.T(d, k, c, t), true })
}

// edgesOfT is Lemmas 7 and 8, which give the first column and the last row.
func edgesOfT(b *builder) {
	b.leafTable(func(d, k, c, t int) (int, bool) { return paper.Falling(d-t, k-t), c == 1 || t == k })
}

func recursionOfT(b *builder) {
	b.leafTable(func(d, k, c, t int) (int, bool) {
		return c*paper.T(d, k, c-1, t+1) + (d+1-t-c)*paper.T(d, k, c, t+1), t < k
	})
}

func tableV(b *builder) {
	d, diameter, tree := b.cp()
	b.Heading, b.Note = "V(c,t) in "+b.Title, pointingHint
	b.numberedRow("", d, columnC)
	for t := 1; t <= diameter; t++ {
		b.numberedRow(fmt.Sprint("t = ", t), d, func(c int) any {
			return b.counting(paper.V(d, c, t), tree, tree.Labelled(c, t), t)
		})
	}
}

func tableU(b *builder) {
	d, diameter, tree := b.cp()
	b.Heading, b.Note = "U(j,c,t) in "+b.Title, pointingHint
	b.numberedRow("c,t", d, columnF)
	for t := 1; t < diameter; t++ {
		for c := 1; c <= d-t+1; c++ {
			b.numberedRow(fmt.Sprintf("%d,%d", c, t), d, func(j int) any {
				return b.counting(paper.U(d, j, c, t), tree, tree.Children(j, c, t), t)
			})
		}
	}
}

func (b *builder) pathTable(formula func(d, k, j, t int) int) {
	d, diameter, tree := b.cp()
	b.Heading, b.Note = "Sₖ(j,t) in "+b.Title, pointingHint
	b.numberedRow("k,t", d, columnF)
	for k := 1; k <= diameter; k++ {
		for t := 1; t <= k; t++ {
			b.numberedRow(fmt.Sprintf("%d,%d", k, t), d, func(j int) any {
				return b.counting(formula(d, k, j, t), tree, tree.Through(k, j, t), 0)
			})
		}
	}
}

func tableSFromT(b *builder) { b.pathTable(paper.SFromT) }
func tableS(b *builder)      { b.pathTable(paper.S) }

// layers is Theorem 16: the cells that each factor fills in each layer.
func layers(b *builder) {
	d, diameter, tree := b.cp()
	b.numberedRow("layer", d, columnF)
	for t := 1; t <= diameter; t++ {
		b.numberedRow(fmt.Sprint(t), d, func(j int) any {
			formula, ends := 0, []int32{}
			for k := t; k <= diameter; k++ {
				formula, ends = formula+paper.S(d, k, j, t), append(ends, tree.Through(k, j, t)...)
			}
			return b.counting(formula, tree, ends, 0)
		})
		b.button(fmt.Sprint("Up to layer ", t), fmt.Sprintf("figure=layer:%d&play=1", t))
	}
	b.Note = fmt.Sprintf(
		"Each entry is formula = count. The last column adds up to %d, and the schedule takes %d steps.",
		slices.Max(b.Words.Loads(d)), schedule.Layered(b.Words, d).Time,
	)
}

func mu(b *builder) {
	d, diameter := b.Params[0], b.Params[1]
	b.compare("μ", paper.Ceil(paper.ClosedMu(d, diameter)), b.Words.Loads(d)[d-1])
	b.compare("distances from one vertex", paper.DistanceSum(d, diameter), b.Metric.Total/b.Graph.N)
	b.compare("θ", paper.Ceil(paper.Theta(d, diameter)), b.Metric.Theta)
}

// imbalance lists μ/θ at D = d, beside what it approaches.
func imbalance(b *builder) {
	b.Heading = "μ/θ for G(d,d)"
	b.row("d", "μ/θ", "ln d + γ − 1")
	for _, d := range paper.Doublings {
		b.row(d, fmt.Sprintf("%.2f", paper.Imbalance(d)), fmt.Sprintf("%.2f", paper.Drift(d)))
	}
}
