// Package route gives packets paths of their own, and schedules them.
//
// The automorphisms that keep every factor move no vertex to itself, so they carry
// a conflict-free plan for one origin of each orbit to a plan for all. The work
// therefore follows the orbits. With a single orbit, the result is a table of words.
package route

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// A quotient is a graph with its origins sorted into classes. The arcs of one factor
// out of one class are a lane: all of them are busy, or none.
type quotient struct {
	g       *digraph.Graph
	classes symmetry.Orbits
	lane    []int32 // of each arc
	lanes   int
}

// newQuotient divides g by the group that gens generate, which must keep every factor.
func newQuotient(g *digraph.Graph, gens [][]int32) quotient {
	q := quotient{g: g, classes: symmetry.VertexOrbits(g.N, gens), lane: make([]int32, len(g.Head))}
	q.lanes = len(q.classes.Reps) * g.D
	for a := range q.lane {
		q.lane[a] = q.classes.Of[a%g.N]*int32(g.D) + int32(a/g.N)
	}
	return q
}

// scheduleClasses is what a schedule records of the classes.
func (q quotient) scheduleClasses() []int32 {
	if len(q.classes.Reps) == 1 {
		return nil
	}
	return q.classes.Of
}

// Fits checks the limits for a direct schedule on a graph with the given metric.
func Fits(g *digraph.Graph, metric digraph.Metric) error {
	if g.N > limit.DirectVertices {
		return limit.Exceeded("vertices with routes of their own", g.N, limit.DirectVertices)
	}
	if metric.Total > limit.Hops {
		return limit.Exceeded("arc crossings without a word list", metric.Total, limit.Hops)
	}
	return nil
}

// A router holds a path from each class's first vertex to every vertex, and moves
// paths to cheaper lanes.
type router struct {
	quotient
	paths []*words.List // for each class; word v leads to vertex v. A list is never changed, only replaced.
	load  []int
	cost  []int64 // of adding one more path to each lane
	price func(lane int32) int64
	tree  *digraph.Lightest
	word  []uint16
}

func newRouter(q quotient) *router {
	return &router{quotient: q, paths: make([]*words.List, len(q.classes.Reps)),
		load: make([]int, q.lanes), cost: make([]int64, q.lanes), tree: digraph.NewLightest(q.g, q.lane)}
}

func (r *router) reprice(price func(lane int32) int64) {
	r.price = price
	for lane := range r.cost {
		r.cost[lane] = price(int32(lane))
	}
}

// add puts a path on its lanes and returns what that cost.
func (r *router) add(v int32, word []uint16) (cost int64) {
	for _, f := range word {
		a := r.g.Arc(f, v)
		lane := r.lane[a]
		cost += r.cost[lane]
		r.load[lane]++
		r.cost[lane], v = r.price(lane), r.g.Head[a]
	}
	return cost
}

// remove takes a path off its lanes and returns what that saved.
func (r *router) remove(v int32, word []uint16) (saved int64) {
	for _, f := range word {
		a := r.g.Arc(f, v)
		lane := r.lane[a]
		r.load[lane]--
		r.cost[lane], v = r.price(lane), r.g.Head[a]
		saved += r.cost[lane]
	}
	return saved
}

// reroute offers each packet of a class the lightest path, which it takes if that is cheaper.
// The tree of lightest paths is grown afresh the given number of times.
func (r *router) reroute(class, trees int) {
	origin, old, next := r.classes.Reps[class], r.paths[class], words.Of()
	if old != nil {
		next.Start, next.Letters = slices.Grow(next.Start, r.g.N), make([]uint16, 0, len(old.Letters)*17/16)
	}
	batch := digraph.CeilDiv(r.g.N, trees)
	for v := range r.g.N {
		if v%batch == 0 {
			r.tree.Grow(origin, r.cost)
		}
		r.word = r.tree.Word(r.word, int32(v))
		word := r.word
		switch {
		case old == nil:
			r.add(origin, word)
		case !slices.Equal(word, old.Word(v)):
			saved := r.remove(origin, old.Word(v))
			if r.add(origin, word) > saved {
				r.remove(origin, word)
				word = old.Word(v)
				r.add(origin, word)
			}
		}
		next.Add(word)
	}
	r.paths[class] = next
}

// routeShortest routes every packet on a shortest path, and spreads the load among such paths.
func (r *router) routeShortest(meter *work.Meter) error {
	const passes, hop = 3, 1 << 34 // a hop outweighs the loads along any path
	r.tree.Least = hop
	r.reprice(func(lane int32) int64 { return hop + int64(r.load[lane]) })
	for i := range passes * len(r.paths) {
		if err := meter.Tick("Routing packets", i, passes*len(r.paths)); err != nil {
			return err
		}
		r.reroute(i%len(r.paths), 1+16/len(r.paths))
	}
	return nil
}

// pack schedules the given paths, and settles for the time floor.
func (q quotient) pack(paths []*words.List, floor int, meter *work.Meter) (*schedule.Schedule, error) {
	letters := 0
	for _, p := range paths {
		letters += len(p.Letters)
	}
	list := &words.List{Start: make([]int32, 1, len(paths)*q.g.N+1), Letters: make([]uint16, 0, letters)}
	shop, load := schedule.Shop{Machine: make([]int32, 0, letters), Machines: q.lanes}, make([]int, q.lanes)
	for class, p := range paths {
		p = p.Sorted()
		for i := range p.Len() {
			list.Add(p.Word(i))
			v := q.classes.Reps[class]
			for _, f := range p.Word(i) {
				a := q.g.Arc(f, v)
				shop.Machine, v = append(shop.Machine, q.lane[a]), q.g.Head[a]
				load[q.lane[a]]++
			}
		}
	}
	shop.Start = list.Start
	steps, err := shop.Pack(max(floor, slices.Max(load)), meter)
	return schedule.New(schedule.Transpose, list, steps, q.scheduleClasses()), err
}

// Shortest schedules a transpose in which every packet takes a shortest path.
func Shortest(g *digraph.Graph, meter *work.Meter) (*schedule.Schedule, error) {
	r := newRouter(newQuotient(g, symmetry.Commuting(g)))
	if err := r.routeShortest(meter); err != nil {
		return nil, err
	}
	return r.pack(r.paths, 0, meter)
}
