package picture

import "spanfact/engine/internal/view/layout"

// widestVertex is the largest radius, as a share of the distance between neighbours.
const widestVertex = 0.47

// fitVertices sizes the vertices, given the pixels between neighbours, and writes labels inside if they fit.
func (p *Picture) fitVertices(room float32) {
	p.fitLabels(room)
	p.cramped = p.font > 0 && room < 3*p.radius
	if p.gauge = 0; !p.Job() || p.font == 0 && p.radius < 5.5 {
		return
	}
	p.gauge = max(2.5, 0.27*p.radius)
	if p.font == 0 {
		return
	}
	if p.radius += 0.7 * p.gauge; p.radius > widestVertex*room { // a thin ring, close round the label
		p.radius, p.gauge = widestVertex*room, 2.5
	}
}

func (p *Picture) fitLabels(room float32) {
	largest := 20 * p.view.Type
	if p.g.N <= 8 && !p.Job() {
		largest *= 1.5
	}
	share, rows, across := float32(0.26), float32(0.5), room*p.abreast
	if p.Job() { // a ring goes round it, and the arcs need room for tiles
		share, largest = 0.2, 0.9*largest
	}
	if p.abreast >= 2 { // no arc runs between two rows
		rows = 0.66
	}
	p.radius, p.stretch, p.font = min(max(share*room, 0.7), largest), 0, 0
	for i, width := range p.longest {
		font := min(largest*0.9, max(0.4*room, min(leastFont, rows*room)), (0.9*across-5)/max(width, 1))
		least := 5 * (1 + p.view.Type)
		if i == 0 && p.longest[1] > 0 { // a large short label is better than a tiny full one
			least *= 1.3
		}
		least = max(least, leastFont)
		if width > 0 && font >= least {
			font = max(least, min(font, 2.4*share*room/width, 1.2*share*room), min(font, 12*p.view.Type))
			p.radius = min(largest, widestVertex*room, max(p.radius, 0.82*font))
			p.font, p.short, p.stretch = font, i == 1, max(0, font*width/2+0.28*font-p.radius)
			if p.radius+p.stretch < min(1.25*p.radius, widestVertex*room) {
				p.radius, p.stretch = p.radius+p.stretch, 0
			}
			return
		}
	}
	p.radius = min(p.radius, 9*p.view.Type)
}

// abreast returns the least distance across between points that are not clear above one another, in units of their spacing.
// In a tree it is large, so labels may be wider there than the rows are high.
func abreast(points []layout.Point, spacing float32) float32 {
	const mostPoints = 300
	if len(points) > mostPoints {
		return 1
	}
	least := 4 * spacing
	for i, a := range points {
		for _, b := range points[:i] {
			if d := a.Sub(b); max(d.Y, -d.Y) < 2*widestVertex*spacing {
				least = min(least, max(d.X, -d.X))
			}
		}
	}
	return max(1, least/spacing)
}
