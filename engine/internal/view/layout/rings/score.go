package rings

import "math"

// A score is what is wrong with a drawing, in one sector of its rotation.
type score struct {
	crossings float64
	strain    float64 // from vertices that are near each other or near edges, and from long edges
}

// The weights of strain, against 1 for a crossing.
const (
	crowding   = 1.2
	grazing    = 0.30
	stretching = 0.25
	berth      = 0.5 // the part of room that a vertex would like to keep from an edge
)

// press grows from 0, where the distance with square d2 is all that is wanted, without bound.
func press(wanted, d2 float64) float64 {
	x := wanted/math.Sqrt(d2+1e-6) - 1
	return x * x
}

// effort is what one call of around costs.
func (f *frame) effort(ring int) int {
	return (len(f.meeting[ring]) + 1) * (len(f.old) + len(f.edges) + 20)
}

// around returns the terms of the score that depend on one ring.
func (w *wheel) around(ring int) (s score) {
	o, at, clear := int32(ring), w.at, berth*w.room
	for _, e := range w.meeting[ring] {
		a, along := at[e.u], at[e.v]-at[e.u]
		length2 := norm(along)
		strain, crossings := stretching*length2, 0.0
		for v, z := range at {
			side := cross(along, z-a)
			w.side[v] = side
			if side*side < clear*clear*length2 && int32(v) != e.u && int32(v) != e.v {
				strain += graze(z-a, along, clear)
			}
		}
		w.side[e.u], w.side[e.v] = 0, 0
		for _, f := range w.edges {
			if w.side[f.u]*w.side[f.v] < 0 {
				other := at[f.v] - at[f.u]
				if cross(other, a-at[f.u])*cross(other, at[e.v]-at[f.u]) < 0 {
					crossings++
					if f.ringU == o || f.ringV == o { // the pair is met from both its edges
						crossings -= 0.5
					}
				}
			}
		}
		if e.ringV == o && 2*int(e.v-e.u) == w.k { // a diameter belongs to two sectors
			strain, crossings = strain/2, crossings/2
		}
		s.strain, s.crossings = s.strain+strain, s.crossings+crossings
	}
	z := w.first(ring)
	for _, f := range w.edges {
		from, along := z-at[f.u], at[f.v]-at[f.u]
		side := cross(along, from)
		if side*side < clear*clear*norm(along) && f.ringU != o && f.ringV != o {
			s.strain += graze(from, along, clear)
		}
	}
	for v, other := range at {
		d2 := norm(other - z)
		if d2 < w.room*w.room && v != ring*w.k {
			if v/w.k == ring {
				s.strain += w.dense * crowding / 2 * press(w.room, d2)
			} else {
				s.strain += w.dense * crowding * press(w.room, d2)
			}
		}
	}
	return s
}

// graze returns the strain of a vertex at z beside the edge from 0 to along.
func graze(z, along complex128, clear float64) float64 {
	t := dot(z, along) / (norm(along) + 1e-12)
	if t < 0 {
		t = 0
	} else if t > 1 {
		t = 1
	}
	d2 := norm(z - scale(along, t))
	if d2 < clear*clear {
		return grazing * press(clear, d2)
	}
	return 0
}

// judge scores the whole drawing.
func (w *wheel) judge() {
	w.score = score{}
	at, clear := w.at, berth*w.room
	for _, e := range w.edges {
		a, along := at[e.u], at[e.v]-at[e.u]
		w.score.strain += stretching * norm(along)
		for v, z := range at {
			w.side[v] = cross(along, z-a)
			if w.side[v]*w.side[v] < clear*clear*norm(along) && int32(v) != e.u && int32(v) != e.v {
				w.score.strain += graze(z-a, along, clear)
			}
		}
		w.side[e.u], w.side[e.v] = 0, 0
		for _, f := range w.edges {
			other := at[f.v] - at[f.u]
			if w.side[f.u]*w.side[f.v] < 0 && cross(other, a-at[f.u])*cross(other, at[e.v]-at[f.u]) < 0 {
				w.score.crossings += 0.5
			}
		}
	}
	for v, z := range at {
		for _, other := range at[:v] {
			d2 := norm(other - z)
			if d2 < w.room*w.room {
				w.score.strain += w.dense * crowding * press(w.room, d2)
			}
		}
	}
}
