package rings

import (
	"math"
	"math/cmplx"
	"slices"

	"spanfact/engine/internal/work"
)

// settleWithMirror returns a version of the drawing that also has a mirror line and no more crossings, or nil.
// Crowding twists a drawing out of its mirror symmetry. So the drawing first settles with a smaller spacing, and gets
// its full spacing back once the mirror is in place.
func (d *drawing) settleWithMirror(budget work.Budget) *drawing {
	const looseSpacing = 0.45 // as a fraction of the full spacing
	loose := d.clone()
	loose.spacing *= looseSpacing
	loose.settle(budget/3, true)
	loose.spacing = d.spacing
	m := loose.snapToMirror()
	if m == nil {
		return nil
	}
	m.settle(budget*2/3, false)
	if m.score.crossings > d.score.crossings {
		return nil
	}
	return m
}

// snapToMirror looks for a line about which the drawing is nearly symmetric, and returns a copy that is exactly so. It
// returns nil if it finds none. A mirror takes the outermost vertex to another that is far out, so it tries the lines
// that lie halfway between such vertices.
func (d *drawing) snapToMirror() *drawing {
	const farShare = 0.5 // a ring is far out if its squared radius is more than this much of the largest
	far := d.outermost()
	for ring := range d.rings {
		z := d.first(ring)
		if absSquared(z) > farShare*absSquared(far) {
			m := d.snapToAxis(cmplx.Rect(1, (cmplx.Phase(far)+cmplx.Phase(z))/2))
			if m != nil {
				return m
			}
		}
	}
	return nil
}

// snapToAxis returns a copy of the drawing that is symmetric about an axis, turned so that this is the real axis. It
// pairs each vertex with the one that is nearest to its reflection, and returns nil unless that is an automorphism.
func (d *drawing) snapToAxis(axis complex128) *drawing {
	m := d.clone()
	for v := range m.at {
		m.at[v] /= axis
	}
	m.mirror = make([]int32, m.rings)
	for ring := range m.mirror {
		least, target := math.Inf(1), cmplx.Conj(m.first(ring))
		for v, z := range m.at[:m.rings*m.order] {
			d2 := absSquared(z - target)
			if d2 < least {
				least, m.mirror[ring] = d2, int32(v)
			}
		}
	}
	for v := range int32(len(m.at)) {
		if m.mirrorImage(m.mirrorImage(v)) != v {
			return nil
		}
	}
	lacksImage := func(e edge) bool { return !slices.Contains(m.adjacency[m.mirrorImage(e.u)], m.mirrorImage(e.v)) }
	if slices.ContainsFunc(m.edges, lacksImage) {
		return nil
	}
	for ring, v := range m.mirror {
		m.move(ring, scale(m.first(ring)+cmplx.Conj(m.at[v]), 0.5))
	}
	return m
}

// mirrorImage returns the mirror image of a vertex.
func (d *drawing) mirrorImage(v int32) int32 {
	k := int32(d.order)
	if int(v/k) == d.rings { // the vertex at the centre
		return v
	}
	image := d.mirror[v/k]
	return image/k*k + (image%k-v%k+k)%k
}

// move is like put, but if the drawing has a mirror line, it also moves the ring's mirror image.
func (d *drawing) move(ring int, z complex128) {
	if d.mirror != nil {
		other, turn := int(d.mirror[ring])/d.order, d.turn[int(d.mirror[ring])%d.order]
		image := cmplx.Conj(z * turn)
		if other == ring { // the ring is its own image, so it has to stay symmetric
			z = scale(z+image, 0.5)
		} else {
			d.put(other, image)
		}
	}
	d.put(ring, z)
}
