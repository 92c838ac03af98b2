package graph

// A highlightPainter draws what is pointed at, and the way of the one packet in focus.
type highlightPainter struct{ *canvas }

// route draws the route that is lit. It belongs to the same layer as the spotlight's arcs.
func (p highlightPainter) route() {
	width := max(minRouteWidth*p.Style.TextScale, routeWidth*p.arc.width)
	p.eachLitRouteArc(func(arc, _ int) { p.boldPath(arc, width).draw(p.pen) })
}

// eachLitRouteArc visits the arcs of the route that is pointed at or followed, each with its step.
func (c *canvas) eachLitRouteArc(visit func(arc, step int)) {
	route, ok := c.Highlight.Route(c.traffic.Run)
	if !ok || c.lightsCell() {
		return
	}
	at, steps := route.Origin, c.traffic.StepsOf(route.Word)
	for k, f := range c.traffic.Words.Word(route.Word) {
		arc := c.graph.Arc(f, at)
		visit(arc, int(steps[k]))
		at = c.graph.Head[arc]
	}
}

// paint circles the vertices that are lit.
func (p highlightPainter) paint() {
	if p.lightsCell() { // the spotlight shows that
		return
	}
	for _, v := range p.Highlight.Vertices {
		p.circle(v, p.Style.Ink)
	}
	if p.raster.on { // otherwise the ground lights them
		for _, arc := range p.Highlight.Arcs {
			p.stroke(int(arc), p.factorColour(int(arc)), overCrowdWidth).draw(p.pen)
		}
	}
}
