package rings

import "math"

// A score is what is wrong with a drawing, in one sector of its rotation.
type score struct {
	crossings float64
	strain    float64 // from vertices that are near each other or near edges, and from long edges
}

// The weights of strain, against 1 for a crossing.
const (
	crowdingWeight = 1.2
	nearEdgeWeight = 0.30
	lengthWeight   = 0.25
	edgeClearance  = 0.5 // the part of room that a vertex would like to keep from an edge
)

// penalty grows from 0, where the distance with square d2 is all that is wanted, without bound.
func penalty(wanted, d2 float64) float64 {
	x := wanted/math.Sqrt(d2+1e-6) - 1
	return x * x
}

// scoringCost is what one call of around costs.
func (g *ringGraph) scoringCost(ring int) int {
	return (len(g.incident[ring]) + 1) * (len(g.old) + len(g.edges) + 20)
}

// ringScore returns the terms of the score that depend on one ring.
func (d *drawing) ringScore(ring int) (s score) {
	o, at, clearance := int32(ring), d.at, edgeClearance*d.spacing
	for _, e := range d.incident[ring] {
		a, along := at[e.u], at[e.v]-at[e.u]
		length2 := absSquared(along)
		strain, crossings := lengthWeight*length2, 0.0
		for v, z := range at {
			side := cross(along, z-a)
			d.side[v] = side
			if side*side < clearance*clearance*length2 && int32(v) != e.u && int32(v) != e.v {
				strain += edgeStrain(z-a, along, clearance)
			}
		}
		d.side[e.u], d.side[e.v] = 0, 0
		for _, f := range d.edges {
			if d.side[f.u]*d.side[f.v] < 0 {
				other := at[f.v] - at[f.u]
				if cross(other, a-at[f.u])*cross(other, at[e.v]-at[f.u]) < 0 {
					crossings++
					if f.ringU == o || f.ringV == o { // the pair is met from both its edges
						crossings -= 0.5
					}
				}
			}
		}
		if e.ringV == o && 2*int(e.v-e.u) == d.order { // a diameter belongs to two sectors
			strain, crossings = strain/2, crossings/2
		}
		s.strain, s.crossings = s.strain+strain, s.crossings+crossings
	}
	z := d.first(ring)
	for _, f := range d.edges {
		from, along := z-at[f.u], at[f.v]-at[f.u]
		side := cross(along, from)
		if side*side < clearance*clearance*absSquared(along) && f.ringU != o && f.ringV != o {
			s.strain += edgeStrain(from, along, clearance)
		}
	}
	for v, other := range at {
		d2 := absSquared(other - z)
		if d2 < d.spacing*d.spacing && v != ring*d.order {
			if v/d.order == ring {
				s.strain += d.strainScale * crowdingWeight / 2 * penalty(d.spacing, d2)
			} else {
				s.strain += d.strainScale * crowdingWeight * penalty(d.spacing, d2)
			}
		}
	}
	return s
}

// edgeStrain returns the strain of a vertex at z beside the edge from 0 to along.
func edgeStrain(z, along complex128, clearance float64) float64 {
	t := dot(z, along) / (absSquared(along) + 1e-12)
	if t < 0 {
		t = 0
	} else if t > 1 {
		t = 1
	}
	d2 := absSquared(z - scale(along, t))
	if d2 < clearance*clearance {
		return nearEdgeWeight * penalty(clearance, d2)
	}
	return 0
}

// rescore scores the whole drawing.
func (d *drawing) rescore() {
	d.score = score{}
	at, clearance := d.at, edgeClearance*d.spacing
	for _, e := range d.edges {
		a, along := at[e.u], at[e.v]-at[e.u]
		d.score.strain += lengthWeight * absSquared(along)
		for v, z := range at {
			d.side[v] = cross(along, z-a)
			if d.side[v]*d.side[v] < clearance*clearance*absSquared(along) && int32(v) != e.u && int32(v) != e.v {
				d.score.strain += edgeStrain(z-a, along, clearance)
			}
		}
		d.side[e.u], d.side[e.v] = 0, 0
		for _, f := range d.edges {
			other := at[f.v] - at[f.u]
			if d.side[f.u]*d.side[f.v] < 0 && cross(other, a-at[f.u])*cross(other, at[e.v]-at[f.u]) < 0 {
				d.score.crossings += 0.5
			}
		}
	}
	for v, z := range at {
		for _, other := range at[:v] {
			d2 := absSquared(other - z)
			if d2 < d.spacing*d.spacing {
				d.score.strain += d.strainScale * crowdingWeight * penalty(d.spacing, d2)
			}
		}
	}
}
