// Package bound proves that no schedule can be faster than some number of steps.
//
// Give each arc a weight w ≥ 0. Every packet pays at least the lightest path between
// its ends, and one step earns at most the sum of all weights. So a transpose takes
// at least ⌈Σ dist_w(u,v) / Σ w⌉ steps. Equal weights give θ. The best weights are the
// dual of the concurrent-flow programme, and can be taken constant on orbits of arcs.
package bound

import (
	"cmp"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/work"
)

// A Certificate is arc weights that anyone can check a bound with.
type Certificate struct {
	Steps  int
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

// Even returns the certificate of θ.
func Even(g *digraph.Graph, metric digraph.Metric) Certificate {
	return Certificate{Steps: metric.Theta, Paid: int64(metric.Total), Earned: int64(len(g.Head)), Weight: []int64{1}}
}

const (
	activity       = "Proving a lower bound"
	maxWeight      = 1 << 16 // keeps every sum within 63 bits
	maxExactOrbits = 48      // the most orbits for which the programme is solved exactly
	effort         = 120_000_000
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

// Transpose returns the best certificate that it finds, using the automorphisms gens.
// It stops early on reaching enough, which some schedule is known to achieve.
func Transpose(g *digraph.Graph, metric digraph.Metric, gens [][]int32, achieved int, meter *work.Meter) (Certificate, error) {
	p := &prover{g: g, origins: symmetry.VertexOrbits(g.N, gens), arcs: symmetry.ArcOrbits(g, gens),
		best: Even(g, metric), achieved: achieved, meter: meter}
	kinds, round := len(p.arcs.Reps), len(p.origins.Reps)*len(g.Head)
	p.budget = work.Budget(min(max(effort, 12*round), 8*effort))
	if kinds == 1 || round > 4*effort { // equal weights are best, or others are too dear to try
		return p.best, nil
	}
	p.tree = digraph.NewLightest(g, p.arcs.Of)
	p.best.Kind, p.best.Weight = p.arcs.Of, slices.Repeat([]int64{1}, kinds)
	if kinds <= maxExactOrbits {
		p.solveExactly()
	} else {
		p.ascend()
	}
	if p.best.Steps == metric.Theta {
		return Even(g, metric), p.err
	}
	simplest := p.simplest()
	return simplest, p.err
}

func (p *prover) done() bool { return p.err != nil || p.budget.Spent() || p.best.Steps >= p.achieved }

// evaluate returns the bound that the weights prove, in exact integers, and how many
// packets cross each orbit of arcs when all take lightest paths.
func (p *prover) evaluate(weight []int64) (c Certificate, crossings []int64) {
	g := p.g
	c, crossings = Certificate{Kind: p.arcs.Of, Weight: slices.Clone(weight)}, make([]int64, len(weight))
	below := make([]int64, g.N)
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
		c.Paid, c.Earned = c.Paid+w*crossings[kind], c.Earned+w*int64(p.arcs.Size[kind])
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
	p.budget.Spend(len(p.origins.Reps)*(len(p.g.Head)+4*p.g.N) + 2000)
	p.err = p.meter.Tick(activity, effort-int(p.budget), effort)
	return c, crossings
}

// scaled returns the weights rounded so that the largest is top.
func scaled(weight []int64, top int64) []int64 {
	largest, result := max(1, slices.Max(weight)), make([]int64, len(weight))
	for kind, w := range weight {
		result[kind] = (2*w*top + largest) / (2 * largest)
	}
	return result
}

// simplest looks for small weights that prove as much as the best, which are easier to read.
func (p *prover) simplest() Certificate {
	cost := len(p.origins.Reps) * len(p.g.Head)
	for top, spent := int64(1), 0; top < maxWeight && spent < effort/8+cost; top, spent = top+1+top/24, spent+cost {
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
	c := Certificate{Steps: digraph.CeilDiv(g.N-1, g.D), Paid: int64(g.N - 1), Earned: int64(g.D),
		Kind: make([]int32, len(g.Head)), Weight: []int64{0, 1}}
	if c.Steps >= metric.Diameter {
		for a, head := range g.Head {
			if sum && a%g.N == 0 || !sum && head == 0 {
				c.Kind[a] = 1
			}
		}
		return c
	}
	tree := digraph.NewLightest(g, nil)
	for u, far := int32(0), int32(-1); far < 0; u++ {
		tree.Grow(u, []int64{1})
		far = int32(slices.Index(tree.Cost, int64(metric.Diameter)))
		for v := far; v >= 0 && v != u; v = tree.Via[v] % int32(g.N) {
			c.Kind[tree.Via[v]] = 1
		}
	}
	c.Steps, c.Paid, c.Earned = metric.Diameter, int64(metric.Diameter), 1
	return c
}
