package route

import (
	"fmt"
	"math/bits"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/bound"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// Costs are powers of two with fractional exponents. They come from a table of integers, so that every machine makes
// the same choices. Raising an exponent by doubling doubles the cost, and an exponent lies within ±maxExponent.
const (
	doubling    = 64
	maxExponent = 13 * doubling
)

// powers[i] is about 4·2^(i/doubling).
var powers = func() (table [2*maxExponent + 1]int64) {
	const root = 1_085_434_106 // 2^(1/64) · 2^30
	x := int64(1 << 30)
	for i := range table {
		if i%doubling == 0 { // start again from an exact 1, so that rounding errors do not add up
			x = 1 << 30
		}
		table[i] = max(1, x<<(i/doubling)>>28)
		x = x * root >> 30
	}
	return table
}()

// exponent is roughly the inverse of powers: doubling·log₂ x.
func exponent(x int64) int {
	whole := bits.Len64(uint64(x)) - 1
	return whole*doubling + int(x*doubling>>whole) - doubling
}

// A balancer reroutes packets under costs that grow exponentially with a lane's load. Each lane also has a bias, which
// starts at its weight in the certificate and rises for as long as the lane is over the target. This is the
// exponential method of multipliers.
type balancer struct {
	*router
	target int   // the lower bound, which is the load that no lane should pass
	bias   []int // what is added to each lane's exponent
	gain   int   // the rise of the exponent for each unit of load, in fixed point
}

// gainBits is the number of bits after the point in a balancer's gain.
const gainBits = 8

func newBalancer(q quotient, proof bound.Certificate) *balancer {
	// A lane's first cost is its weight as a share of the heaviest. A little is added, because a weight may be 0.
	const whole, little = 256, 4
	b := &balancer{router: newRouter(q), target: proof.Steps, bias: make([]int, q.lanes)}
	heaviest := slices.Max(proof.Weight)
	for a, lane := range b.lane {
		b.bias[lane] = exponent(proof.Of(a)*whole+heaviest*little) - exponent(heaviest*(whole+little))
	}
	return b
}

func (b *balancer) laneCost(lane int32) int64 {
	e := (b.load[lane]-b.target)*b.gain>>gainBits + b.bias[lane]
	return powers[min(max(e, -maxExponent), maxExponent)+maxExponent]
}

// Best returns the fastest transpose that it finds, or incumbent if that is no slower.
//
// It starts with all the symmetry that the factors have, which on a Cayley graph gives a table. But symmetry makes all
// origins of a class send a packet the same way, even where it would be better for half of them to go each way round.
// So while a gap to the bound is left, it tries smaller groups, which powers of the symmetries generate.
func Best(
	g *digraph.Graph, metric digraph.Metric, proof bound.Certificate, incumbent *schedule.Schedule, meter *work.Meter,
) (*schedule.Schedule, error) {
	const (
		effort = 2_400_000_000 // counted in arcs looked at
		// A smaller group means more letters to route. A few are worth it for any gain. Many are worth it only if the
		// first try was a table, and the gap is wider than one step plus one part in gapParts of the bound.
		fewLetters  = 12_000
		manyLetters = 4_000_000
		gapParts    = 500
	)
	gens := symmetry.Commuting(g)
	best := incumbent
	budget := work.Budget(effort)
	var tried [][]int32                          // the first vertices of the classes, for each group that was tried
	for _, power := range []int{1, 2, 3, 4, 0} { // the power 0 leaves no symmetry at all
		isFirst := len(tried) == 0
		if best.Time <= proof.Steps || budget.Spent() || !isFirst && Fits(g, metric) != nil {
			break
		}
		subgroup := make([][]int32, len(gens))
		for i, p := range gens {
			subgroup[i] = group.Perm(p).Pow(power)
		}
		q := newQuotient(g, subgroup)
		letters := metric.Total / g.N * len(q.classes.Reps)
		wideGap := best.Time-proof.Steps > 1+proof.Steps/gapParts
		worthwhile := isFirst || letters <= fewLetters || letters <= manyLetters && wideGap && len(tried[0]) == 1
		sameClasses := func(reps []int32) bool { return slices.Equal(reps, q.classes.Reps) }
		if !worthwhile || slices.ContainsFunc(tried, sameClasses) {
			continue
		}
		tried = append(tried, q.classes.Reps)
		var err error
		best, err = newBalancer(q, proof).run(best, &budget, meter)
		if err != nil {
			return nil, err
		}
	}
	return best, nil
}

// planWork chooses the number of passes, and how many trees of lightest paths each class grows in a pass. It also
// returns what one pass takes from the budget.
func (b *balancer) planWork(budget work.Budget) (passes, trees, passCost int) {
	const (
		effort               = 500_000_000 // what the passes should take together, if the budget allows it
		minPasses, maxPasses = 12, 200
		treesPerPass         = 64 // for all classes together
		minVerticesPerTree   = 4
		treeArcCost          = 8 // in the first estimate: for each arc that a tree looks at
		letterCost           = 4 // in the first estimate: for each letter of a path
		walkCost             = 8 // against the budget: walking an arc of a path, compared with looking at one
	)
	g, classes, arcs := b.g, len(b.paths), len(b.g.Head)
	trees = max(1, min(g.N/minVerticesPerTree, treesPerPass/classes))
	estimate := classes * (trees*arcs*treeArcCost + letterCost*b.target*g.D)
	passes = min(maxPasses, max(minPasses, effort/estimate))

	slowdown := cacheSlowdown(g)
	treeCost := slowdown * classes * arcs
	walksCost := walkCost * slowdown * min(slowdown, 2) * b.target * b.lanes // a walk suffers more from the caches
	trees = max(1, min(trees, int(budget)/(minPasses*treeCost)))
	passCost = trees*treeCost + walksCost
	passes = max(2, min(passes, int(budget)/passCost))
	return passes, trees, passCost
}

// cacheSlowdown estimates how many times longer it takes to look at an arc, once g outgrows the processor's caches.
func cacheSlowdown(g *digraph.Graph) int {
	const cachedArcs, arcsPerUnit, verticesPerUnit = 500_000, 1_000_000, 16_384
	arcs := len(g.Head)
	return 1 + bits.Len(uint(arcs/cachedArcs)) + arcs/arcsPerUnit + g.N/verticesPerUnit
}

// run balances the loads, schedules the best paths, and returns the faster of that schedule and incumbent.
func (b *balancer) run(
	incumbent *schedule.Schedule, budget *work.Budget, meter *work.Meter,
) (*schedule.Schedule, error) {
	const (
		packingCost = 100 // what scheduling takes from the budget for each letter
		// A graph that is large enough to keep the reader waiting is also scheduled once early, to show progress.
		previewPass        = 3
		previewMinVertices = 200
		previewMaxLetters  = 2_000_000
		extraPassParts     = 50 // once the loads are on target, only one in this many of the passes is still run
	)
	passes, trees, passCost := b.planWork(*budget)
	best := incumbent
	minLoad := incumbent.Time    // the least that the busiest lane has carried
	packedLoad := incumbent.Time // what the busiest lane carried in the paths that were last scheduled
	var kept []*words.List       // the best paths, if they are still to be scheduled
	for pass := 0; pass < passes && best.Time > b.target; pass++ {
		activity := fmt.Sprintf("Best so far: %s steps; the bound is %s",
			limit.Commas(best.Time), limit.Commas(b.target))
		if err := b.pass(pass, passes, trees, activity, meter); err != nil {
			return nil, err
		}
		budget.Spend(passCost)
		letters := 0
		for _, load := range b.load {
			letters += load
		}
		fits := len(b.paths) > 1 || letters <= limit.Letters // detours may take a table past its limit
		load := slices.Max(b.load)
		if fits && (load < minLoad || load == minLoad && packedLoad < best.Time) {
			minLoad = load
			kept = slices.Clone(b.paths)
		}

		// Scheduling is slow, so it waits until the loads are on target, or for the last pass or the preview.
		onTarget := minLoad <= b.target
		isPreview := pass == previewPass && b.g.N > previewMinVertices && letters < previewMaxLetters
		isDue := onTarget || pass == passes-1 || isPreview
		if kept == nil || !isDue {
			continue
		}
		s, err := b.pack(kept, b.target, meter.Named(activity))
		if err != nil {
			return nil, err
		}
		kept = nil
		packedLoad = minLoad
		if s.Time < best.Time {
			best = s
		}
		budget.Spend(packingCost * letters)
		if budget.Spent() && pass != previewPass {
			break
		}
		if onTarget { // other paths with the same loads may pack better, so try a few more
			passes = min(passes, pass+passes/extraPassParts+1)
		}
	}
	return best, nil
}

// pass reroutes the packets of every class once, and then adjusts the biases.
func (b *balancer) pass(pass, passes, trees int, activity string, meter *work.Meter) error {
	const (
		// The extra load that doubles a lane's cost starts at an eighth of the target, and falls to a few packets.
		firstParts, partsPerPass = 8, 4
		minDoublingLoad          = 3
		minBias                  = -7 * doubling // compared with the highest
	)
	doublingLoad := max(minDoublingLoad, b.target/(firstParts+partsPerPass*pass))
	b.gain = max(1, doubling<<gainBits/doublingLoad)
	if pass == 0 { // there are no loads yet, so the first paths follow the biases alone
		b.gain = 0
	}
	b.reprice(b.laneCost)
	for class := range b.paths {
		if err := meter.Tick(activity, pass*len(b.paths)+class, passes*len(b.paths)); err != nil {
			return err
		}
		b.reroute(class, trees)
	}
	for lane, load := range b.load {
		halfExcess := (load - b.target) * b.gain >> (gainBits + 1)
		b.bias[lane] += min(max(halfExcess, -doubling), doubling)
	}
	top := slices.Max(b.bias)
	for lane := range b.bias {
		b.bias[lane] = max(b.bias[lane]-top, minBias)
	}
	return nil
}
