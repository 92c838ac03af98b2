package graph

import (
	"slices"

	"spanfact/engine/internal/view/stage/traffic"
)

// nameVertices names the vertex in the spotlight, the packets of a collision, and the ends of the bold arcs.
func (w tagWriter) nameVertices() {
	if !w.writes() {
		return
	}
	w.takeLines()
	if w.Focus.HasSpotlight() {
		w.nameSpotlit()
	}
	if w.Collision.Found {
		w.nameCollision()
	}
	if w.litRoute() <= maxNamedStops {
		w.eachLitRouteArc(func(arc, _ int) {
			tail, head := w.ends(arc)
			w.nameVertex(tail, essentialUses)
			w.nameVertex(head, essentialUses)
		})
	}
	if !w.writesOfRiders() {
		return
	}
	for _, r := range w.riders {
		tail, _ := w.ends(r.arc)
		if r.path.length() >= minNamedArc {
			w.nameVertex(tail, essentialUses)
		}
	}
	clearOf := essentialUses
	if len(w.riders) > fewRiders { // among so many arcs, a name across some would do more harm than none
		clearOf = allUses
	}
	for _, r := range w.riders {
		_, head := w.ends(r.arc)
		if r.path.length() >= minNamedArc {
			w.nameVertex(head, clearOf)
		}
	}
}

// nameFor returns the tag that names a vertex, unless it needs none or has one already.
func (w tagWriter) nameFor(spot int) (t tag, needed bool) {
	v := int32(spot % w.graph.N)
	labelled := w.vertex.hasLabel() && !w.vertex.short && w.strength(spot) > legibleStrength
	if labelled || !w.Style.Labels.Any() || !w.Box.Has(w.centre(spot)) {
		return t, false
	}
	t = tag{size: w.Style.PointedFont(vertexNameFont), colour: w.Style.Ink, vertex: v}
	t.first = w.Style.Labels.Of(v)
	return t, !slices.ContainsFunc(w.tags, func(other tag) bool { return other.vertex == v })
}

// nameVertex writes beside a vertex that is too small for its full label.
func (w tagWriter) nameVertex(spot int, clearOf use) {
	if t, ok := w.nameFor(spot); ok {
		w.putRound(t, w.vertexBox(spot), clearOf)
	}
}

// nameSpotlit tries harder, because the vertex in the spotlight must have its name even in a crowd.
func (w tagWriter) nameSpotlit() {
	spot := w.spot(0, w.Focus.Spotlit())
	t, needed := w.nameFor(spot)
	t.look = filled
	near := w.vertexBox(spot)
	if needed && !w.putRound(t, near, essentialUses) && !w.putRound(t, near.Grown(leadNameDistance), essentialUses) {
		w.putRound(t, near, forLabel)
	}
}

// nameCollision names the two packets of a collision by their ends.
func (w tagWriter) nameCollision() {
	for _, hop := range w.Collision.Hops {
		if w.Style.Labels.Any() {
			t := tag{size: w.Style.PointedFont(jamFont), colour: w.Style.Alarm, look: filled, vertex: -1}
			t.first = w.nameOf(hop)
			if !w.putRound(t, w.jamBox(w.jam), essentialUses) {
				w.putRound(t, w.jamBox(w.jam).Grown(2*t.half().Y), forLabel)
			}
		}
	}
}

// nameOf names a packet by its ends. Names are kept, so that only the first frame of a collision allocates.
func (w tagWriter) nameOf(hop traffic.Hop) string {
	ends := [2]int32{hop.Origin, hop.Destination}
	if w.packetNames[ends] == "" {
		w.packetNames[ends] = w.Style.Labels.Of(hop.Origin) + " → " + w.Style.Labels.Of(hop.Destination)
	}
	return w.packetNames[ends]
}
