package traffic

import (
	"slices"

	"spanfact/engine/internal/routing/schedule"
)

// Routes are what does not change with time about the routes of the vertex in the spotlight.
type Routes struct {
	All     []Route // in the order of their words
	OnRoute []bool  // whether each arc is on one of them; kept for a small graph only

	// settles is the step after which each vertex is done with the one in the spotlight: it has its packet, or in a
	// sum it has passed its number on. settled has the same steps in order, the vertex's own 0 first.
	settles, settled []int32
	holds            []int32 // in a sum, how many numbers each vertex passes on
}

// A Route joins the vertex in the spotlight to a far end.
type Route struct {
	Origin, Far int32
	Word        int
}

// Settled returns how many other vertices are done with the one in the spotlight after so many steps of a whole task.
func (r *Routes) Settled(steps int) int { return countUpTo(r.settled[1:], steps) }

// withWord returns the route that follows word i, if there is one.
func (r *Routes) withWord(i int) (route Route, ok bool) {
	k, ok := slices.BinarySearchFunc(r.All, i, func(route Route, i int) int { return route.Word - i })
	if ok {
		route = r.All[k]
	}
	return route, ok
}

func newRoutes(run *Run, vertex int32) Routes {
	g, sum := run.Graph, run.Task == schedule.Sum
	r := Routes{All: listRoutes(run, vertex), settles: slices.Repeat([]int32{Never}, g.N)}
	for _, route := range r.All {
		steps, step := run.StepsOf(route.Word), int32(0)
		if len(steps) > 0 && sum {
			step = steps[0]
		} else if len(steps) > 0 {
			step = slices.Max(steps)
		}
		r.settles[route.Far] = min(r.settles[route.Far], step)
	}
	r.settled = slices.Clone(r.settles)
	slices.Sort(r.settled)
	if Small(g) {
		r.OnRoute = make([]bool, len(g.Head))
		r.eachArc(run, func(arc int) { r.OnRoute[arc] = true })
	}
	if sum {
		r.holds = make([]int32, g.N)
		r.eachArc(run, func(arc int) { r.holds[arc%g.N]++ })
	}
	return r
}

func listRoutes(run *Run, vertex int32) (routes []Route) {
	if run.Task != schedule.Sum {
		for i, end := run.WordsOf(vertex); i < end; i++ {
			routes = append(routes, Route{vertex, run.Destination(vertex, i), i})
		}
		return routes
	}
	back, reversed := run.Graph.Reverse(), run.Words.Reversed()
	for i := range reversed.Len() {
		origin := back.Walk(vertex, reversed.Word(i))
		if run.First(origin) == i-i%run.Graph.N { // word i is in that origin's own list
			routes = append(routes, Route{origin, origin, i})
		}
	}
	return routes
}

// eachArc visits every arc of every route.
func (r *Routes) eachArc(run *Run, visit func(arc int)) {
	for _, route := range r.All {
		at := route.Origin
		for _, f := range run.Words.Word(route.Word) {
			arc := run.Graph.Arc(f, at)
			visit(arc)
			at = run.Graph.Head[arc]
		}
	}
}
