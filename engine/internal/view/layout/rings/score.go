package rings

import "math"

// A score is what is wrong with a drawing, or with the part of it that one ring decides.
type score struct {
	crossings float64
	strain    float64 // comes from long edges, and from vertices that are near each other or near edges
}

// improvesOn reports whether s has less strain and as many crossings, or fewer crossings and not much more strain.
func (s score) improvesOn(old score) bool {
	const strainForCrossing = 1
	return s.crossings < old.crossings && s.strain < old.strain+strainForCrossing ||
		s.crossings == old.crossings && s.strain < old.strain
}

// edgeClearance is the distance that a vertex would like to keep from an edge, as a fraction of the spacing.
const edgeClearance = 0.5

// The weights of the three kinds of strain, where a crossing weighs 1.
const (
	crowdingWeight = 1.2  // for two vertices that are too near each other
	nearEdgeWeight = 0.30 // for a vertex that is too near an edge
	lengthWeight   = 0.25 // for the squared length of an edge
)

// penalty is the cost of a distance that is shorter than wanted, given its square d2. It is 0 at the wanted distance,
// and grows steeply as the distance shrinks.
func penalty(wanted, d2 float64) float64 {
	const softening = 1e-6 // keeps the penalty finite
	x := wanted/math.Sqrt(d2+softening) - 1
	return x * x
}

// scoringCost is what one call of ringScore takes from a budget.
func (g *ringGraph) scoringCost(ring int) int {
	const overhead = 20
	return (len(g.incident[ring]) + 1) * (len(g.old) + len(g.edges) + overhead)
}

// ringScore returns the terms of the score that depend on one ring. By symmetry it is enough to look at the ring's
// first vertex, so the result is for one sector of the rotation.
func (d *drawing) ringScore(ring int) (s score) {
	own, at, clearance := int32(ring), d.at, edgeClearance*d.spacing
	for _, e := range d.incident[ring] {
		strain := d.addEdgeStrain(lengthWeight*absSquared(at[e.v]-at[e.u]), e)
		crossings := 0.0
		for _, f := range d.edges {
			if !d.straddles(f) || !d.separates(f, e) {
				continue
			}
			if f.ringU == own || f.ringV == own { // this crossing is also counted from the other edge
				crossings += 0.5
			} else {
				crossings++
			}
		}
		if e.ringV == own && 2*int(e.v-e.u) == d.order { // a diameter belongs to two sectors
			strain, crossings = strain/2, crossings/2
		}
		s.strain += strain
		s.crossings += crossings
	}
	z := d.first(ring)
	for _, f := range d.edges {
		from, along := z-at[f.u], at[f.v]-at[f.u]
		side := cross(along, from)
		if side*side < clearance*clearance*absSquared(along) && f.ringU != own && f.ringV != own {
			s.strain += nearEdgeStrain(from, along, clearance)
		}
	}
	for v, other := range at {
		d2 := absSquared(other - z)
		if d2 < d.spacing*d.spacing && v != ring*d.order {
			if v/d.order == ring { // this pair is also counted from the other vertex
				s.strain += d.strainScale * crowdingWeight / 2 * penalty(d.spacing, d2)
			} else {
				s.strain += d.strainScale * crowdingWeight * penalty(d.spacing, d2)
			}
		}
	}
	return s
}

// addEdgeStrain returns strain plus that of the vertices which are too near e. On the way it records which side of e
// each vertex is on, for straddles.
func (d *drawing) addEdgeStrain(strain float64, e edge) float64 {
	at, clearance := d.at, edgeClearance*d.spacing
	start, along := at[e.u], at[e.v]-at[e.u]
	nearLine := clearance * clearance * absSquared(along)
	for v, z := range at {
		side := cross(along, z-start)
		d.side[v] = side
		if side*side < nearLine && int32(v) != e.u && int32(v) != e.v {
			strain += nearEdgeStrain(z-start, along, clearance)
		}
	}
	d.side[e.u], d.side[e.v] = 0, 0
	return strain
}

// straddles reports whether f has an end on each side of the edge that addEdgeStrain was last given.
func (d *drawing) straddles(f edge) bool { return d.side[f.u]*d.side[f.v] < 0 }

// separates reports whether the line through f has an end of e on each side.
func (d *drawing) separates(f, e edge) bool {
	start := d.at[f.u]
	along := d.at[f.v] - start
	return cross(along, d.at[e.u]-start)*cross(along, d.at[e.v]-start) < 0
}

// nearEdgeStrain returns the strain of a vertex at z beside the edge from 0 to along.
func nearEdgeStrain(z, along complex128, clearance float64) float64 {
	t := dot(z, along) / (absSquared(along) + tinySquaredLength) // how far along the edge its nearest point is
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
	at := d.at
	for _, e := range d.edges {
		d.score.strain += lengthWeight * absSquared(at[e.v]-at[e.u])
		d.score.strain = d.addEdgeStrain(d.score.strain, e)
		for _, f := range d.edges {
			if d.straddles(f) && d.separates(f, e) {
				d.score.crossings += 0.5 // each crossing is counted from both of its edges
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
