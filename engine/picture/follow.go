package picture

import (
	"math"
	"slices"
	"strconv"
)

// followed returns the origin and the word of the packet in focus in a pane. The word is −1 if there is none.
func (p *Picture) followed(pane *pane) (origin int32, word int) {
	if p.to < 0 || pane.index == nil {
		return -1, -1
	}
	origin, end := p.ends(p.to)
	return origin, wordTo(p.g, pane.index, origin, end)
}

// stops returns the vertices that the packet in focus passes through, in any pane.
func (p *Picture) stops() (stops []int32) {
	p.hops = nil
	for _, pane := range p.panes {
		if v, i := p.followed(pane); i >= 0 {
			stops, p.hops = append(stops, v), append(p.hops, pane.index.StepsOf(i)...)
			for _, f := range pane.index.Words.Word(i) {
				v = p.g.Head[p.g.Arc(f, v)]
				stops = append(stops, v)
			}
		}
	}
	return stops
}

// Waiting reports whether the packet in focus stands still from a step before time t to a step after it.
func (p *Picture) Waiting(t float64) bool {
	return len(p.hops) > 0 && !slices.ContainsFunc(p.hops, func(step int32) bool { return math.Abs(float64(step)-0.5-t) < 1.5 })
}

// nameStops writes the names of the vertices on the way of the packet in focus, where the graph is too small for labels.
func (p *Picture) nameStops(pane *pane) {
	if p.font > 0 && !p.short || len(p.lit.stops) > 16 || len(p.at) > p.g.N {
		return
	}
	for _, v := range p.lit.stops {
		if at, size := p.at[v].Add(pane.offset), p.typeSize(13); p.inGraph(pane, at) {
			below := Point{Y: p.radius + 1.15*size}
			if !p.inGraph(pane, at.Add(below).Add(Point{Y: 0.5 * size})) {
				below.Y = -below.Y
			}
			p.badge(pane, at.Add(below), p.board.Labels[v], size, p.theme.ink)
		}
	}
}

// stepNames spares a frame the allocations of naming the steps of a route.
var stepNames = func() (all [1000]string) {
	for i := range all {
		all[i] = "step " + strconv.Itoa(i)
	}
	return all
}()

func stepName(step int) string {
	if step < len(stepNames) {
		return stepNames[step]
	}
	return "step " + strconv.Itoa(step)
}
