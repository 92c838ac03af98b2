// Package route gives packets paths of their own, and schedules them.
//
// Apart from the identity, an automorphism that keeps every factor fixes no vertex. So these automorphisms carry a
// conflict-free plan for one origin to a plan for its whole orbit, which is called a class here. Only the first vertex
// of each class therefore needs routing. With a single class, the result is a table of words.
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

// A quotient is a graph with its origins sorted into classes. A lane is the set of arcs of one factor that leave one
// class. By symmetry, in any step either all arcs of a lane are busy or none of them is.
type quotient struct {
	g       *digraph.Graph
	classes symmetry.Orbits
	lane    []int32 // the lane of each arc
	lanes   int     // the number of lanes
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

// scheduleClasses returns the classes as a schedule records them, which is nil for a table.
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
	// paths has a list for each class, in which word v leads to vertex v. A list is never changed, only replaced, so
	// a shallow copy of paths stays valid.
	paths []*words.List
	load  []int                  // the number of times that the paths use each lane
	cost  []int64                // the cost of adding one more path to each lane
	price func(lane int32) int64 // computes a lane's cost from its load
	tree  *digraph.Lightest
	word  []uint16 // scratch space for reroute
}

func newRouter(q quotient) *router {
	return &router{
		quotient: q,
		paths:    make([]*words.List, len(q.classes.Reps)),
		load:     make([]int, q.lanes),
		cost:     make([]int64, q.lanes),
		tree:     digraph.NewLightest(q.g, q.lane),
	}
}

// reprice sets the function that gives the costs, and brings them all up to date.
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
		r.cost[lane] = r.price(lane)
		v = r.g.Head[a]
	}
	return cost
}

// remove takes a path off its lanes and returns what that saved.
func (r *router) remove(v int32, word []uint16) (saved int64) {
	for _, f := range word {
		a := r.g.Arc(f, v)
		lane := r.lane[a]
		r.load[lane]--
		r.cost[lane] = r.price(lane)
		v = r.g.Head[a]
		saved += r.cost[lane]
	}
	return saved
}

// reroute offers each packet of a class the lightest path, which it takes if that is cheaper.
// The tree of lightest paths is grown afresh the given number of times.
func (r *router) reroute(class, trees int) {
	origin, old, next := r.classes.Reps[class], r.paths[class], words.Of()
	if old != nil {
		next.Start = slices.Grow(next.Start, r.g.N)
		next.Letters = make([]uint16, 0, len(old.Letters)*17/16) // with a little room for longer paths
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
			cost := r.add(origin, word)
			if cost > saved { // the tree was out of date, so go back to the old path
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
	const (
		passes     = 3
		hop        = 1 << 34 // the cost of an arc, so large that it outweighs the loads along any path
		extraTrees = 16      // shared among the classes in each pass
	)
	r.tree.Least = hop
	r.reprice(func(lane int32) int64 { return hop + int64(r.load[lane]) })
	for i := range passes * len(r.paths) {
		if err := meter.Tick("Routing packets", i, passes*len(r.paths)); err != nil {
			return err
		}
		r.reroute(i%len(r.paths), 1+extraTrees/len(r.paths))
	}
	return nil
}

// pack schedules the given paths, and stops improving the schedule once it takes floor steps.
func (q quotient) pack(paths []*words.List, floor int, meter *work.Meter) (*schedule.Schedule, error) {
	letters := 0
	for _, p := range paths {
		letters += len(p.Letters)
	}
	list := &words.List{Start: make([]int32, 1, len(paths)*q.g.N+1), Letters: make([]uint16, 0, letters)}
	shop := schedule.Shop{Machine: make([]int32, 0, letters), Machines: q.lanes}
	load := make([]int, q.lanes)
	for class, p := range paths {
		p = p.Sorted()
		for i := range p.Len() {
			list.Add(p.Word(i))
			v := q.classes.Reps[class]
			for _, f := range p.Word(i) {
				a := q.g.Arc(f, v)
				shop.Machine = append(shop.Machine, q.lane[a])
				load[q.lane[a]]++
				v = q.g.Head[a]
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
