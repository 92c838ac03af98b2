// Package bound proves that no schedule can be faster than some number of steps.
//
// Give each arc a weight w ≥ 0, and let a packet pay the weight of each arc that it crosses. Every packet pays at least
// the weight of the lightest path between its ends. An arc carries one packet in a step, so in one step the arcs earn
// at most the sum of all weights. So a transpose takes at least ⌈Σ dist_w(u,v) / Σ w⌉ steps.
//
// Equal weights give θ. The best weights are the dual of the concurrent-flow programme, and can be taken constant on
// orbits of arcs. An orbit of arcs is also called a kind here.
package bound

import (
	"cmp"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/work"
)

// A Certificate is a set of arc weights, with which anyone can check a bound.
type Certificate struct {
	Steps  int     // the bound, ⌈Paid / Earned⌉
	Paid   int64   // Σ dist_w(u,v)
	Earned int64   // Σ w
	Kind   []int32 // arc a weighs Weight[Kind[a]]; nil if all weigh Weight[0]
	Weight []int64
}

// Of returns the weight of arc a.
func (c Certificate) Of(a int) int64 {
	if c.Kind == nil {
		return c.Weight[0]
	}
	return c.Weight[c.Kind[a]]
}

func (c Certificate) ratio() fraction { return fraction{c.Paid, c.Earned} }

// EqualWeights returns the certificate of θ, in which all arcs weigh the same.
func EqualWeights(g *digraph.Graph, metric digraph.Metric) Certificate {
	return Certificate{Steps: metric.Theta, Paid: int64(metric.Total), Earned: int64(len(g.Head)), Weight: []int64{1}}
}

const (
	activity       = "Proving a lower bound"
	maxWeight      = 1 << 16 // small enough to keep every sum within 63 bits
	maxExactOrbits = 48      // the most orbits of arcs for which the programme is solved exactly

	// Work is counted in arcs looked at. A round, which tries one set of weights, looks at every arc once for each
	// orbit of origins.
	effort         = 120_000_000 // the usual budget
	minRounds      = 12          // a large graph gets a budget for this many rounds, up to maxEffort
	maxEffort      = 8 * effort
	maxRoundCost   = 4 * effort // if one round costs more, only equal weights are tried
	simplifyEffort = effort / 8 // the extra budget for making the weights small
	vertexCost     = 4          // what a round is charged for each vertex of each tree
	roundOverhead  = 2000       // what a round is charged however small the graph is
)

// A prover evaluates weights, and remembers the best.
type prover struct {
	g             *digraph.Graph
	origins, arcs symmetry.Orbits
	tree          *digraph.Lightest
	best          Certificate
	achieved      int
	budget        work.Budget
	meter         *work.Meter
	err           error
}

// Transpose returns the best certificate that it finds, using the automorphisms gens. Some schedule is known to take
// achieved steps, so the search stops early if it proves that many.
func Transpose(
	g *digraph.Graph, metric digraph.Metric, gens [][]int32, achieved int, meter *work.Meter,
) (Certificate, error) {
	p := &prover{
		g:        g,
		origins:  symmetry.VertexOrbits(g.N, gens),
		arcs:     symmetry.ArcOrbits(g, gens),
		best:     EqualWeights(g, metric),
		achieved: achieved,
		meter:    meter,
	}
	kinds := len(p.arcs.Reps)
	roundCost := len(p.origins.Reps) * len(g.Head)
	p.budget = work.Budget(min(max(effort, minRounds*roundCost), maxEffort))
	if kinds == 1 || roundCost > maxRoundCost { // equal weights are the best, or others would take too long to try
		return p.best, nil
	}
	p.tree = digraph.NewLightest(g, p.arcs.Of)
	p.best.Kind = p.arcs.Of
	p.best.Weight = slices.Repeat([]int64{1}, kinds)
	if kinds <= maxExactOrbits {
		p.solveExactly()
	} else {
		p.ascend()
	}
	if p.best.Steps == metric.Theta {
		return EqualWeights(g, metric), p.err
	}
	simplest := p.simplest()
	return simplest, p.err
}

func (p *prover) done() bool { return p.err != nil || p.budget.Spent() || p.best.Steps >= p.achieved }

// evaluate returns the bound that the weights prove, in exact integers, and how many
// packets cross each orbit of arcs when all take lightest paths.
func (p *prover) evaluate(weight []int64) (c Certificate, crossings []int64) {
	g := p.g
	c = Certificate{Kind: p.arcs.Of, Weight: slices.Clone(weight)}
	crossings = make([]int64, len(weight))
	below := make([]int64, g.N) // the packets that pass through each vertex or end there
	for orbit, origin := range p.origins.Reps {
		p.tree.Grow(origin, weight)
		clear(below)
		for _, v := range slices.Backward(p.tree.Order[1:]) {
			arc := int(p.tree.Via[v])
			below[v] += int64(p.origins.Size[orbit])
			below[arc%g.N] += below[v]
			crossings[c.Kind[arc]] += below[v]
		}
	}
	for kind, w := range weight {
		c.Paid += w * crossings[kind]
		c.Earned += w * int64(p.arcs.Size[kind])
	}
	if c.Earned > 0 {
		c.Steps = int((c.Paid + c.Earned - 1) / c.Earned)
	}
	return c, crossings
}

// try evaluates weights and keeps them if they are the best so far.
func (p *prover) try(weight []int64) (Certificate, []int64) {
	c, crossings := p.evaluate(weight)
	if c.Earned > 0 && p.best.ratio().less(c.ratio()) {
		p.best = c
	}
	p.budget.Spend(len(p.origins.Reps)*(len(p.g.Head)+vertexCost*p.g.N) + roundOverhead)
	p.err = p.meter.Tick(activity, effort-int(p.budget), effort)
	return c, crossings
}

// scaled returns the weights multiplied so that the largest is top, and rounded to whole numbers.
func scaled(weight []int64, top int64) []int64 {
	largest, result := max(1, slices.Max(weight)), make([]int64, len(weight))
	for kind, w := range weight {
		result[kind] = (2*w*top + largest) / (2 * largest)
	}
	return result
}

// simplest looks for small weights that prove as much as the best ones do, because small weights are easier to read.
func (p *prover) simplest() Certificate {
	const growth = 24 // each try raises the largest weight by one, and by one part in this many
	roundCost := len(p.origins.Reps) * len(p.g.Head)
	spent := 0
	for top := int64(1); top < maxWeight && spent < simplifyEffort+roundCost; top += 1 + top/growth {
		spent += roundCost
		p.err = cmp.Or(p.err, p.meter.Tick(activity, 1, 1))
		if p.err != nil {
			break
		}
		c, _ := p.evaluate(scaled(p.best.Weight, top))
		if c.Steps >= p.best.Steps {
			return c
		}
	}
	return p.best
}

// Counting returns the bound for a broadcast, max(⌈(n−1)/d⌉, diameter), with weight 1
// on the arcs that show it: those into vertex 0, or a longest shortest path. For a sum,
// which is a broadcast run backwards, it takes the arcs out of vertex 0.
func Counting(g *digraph.Graph, metric digraph.Metric, sum bool) Certificate {
	c := Certificate{
		Steps:  digraph.CeilDiv(g.N-1, g.D),
		Paid:   int64(g.N - 1),
		Earned: int64(g.D),
		Kind:   make([]int32, len(g.Head)),
		Weight: []int64{0, 1},
	}
	if c.Steps >= metric.Diameter {
		for a, head := range g.Head {
			if sum && a%g.N == 0 || !sum && head == 0 {
				c.Kind[a] = 1
			}
		}
		return c
	}
	// The diameter is the larger bound. Find a vertex u with another that far away, and mark the path between them.
	tree := digraph.NewLightest(g, nil)
	for u, far := int32(0), int32(-1); far < 0; u++ {
		tree.Grow(u, []int64{1})
		far = int32(slices.Index(tree.Cost, int64(metric.Diameter)))
		for v := far; v >= 0 && v != u; v = tree.Via[v] % int32(g.N) {
			c.Kind[tree.Via[v]] = 1
		}
	}
	c.Steps = metric.Diameter
	c.Paid, c.Earned = int64(metric.Diameter), 1
	return c
}
