package rings

import (
	"math"
	"math/cmplx"
	"slices"

	"spanfact/engine/internal/work"
)

// settleWithMirror returns the drawing with a mirror line as well, or nil. Crowding twists a drawing out of
// its mirror symmetry, so the vertices first ask for less room, and get it back with the mirror in place.
func (d *drawing) settleWithMirror(budget work.Budget) *drawing {
	loose := d.clone()
	loose.spacing *= 0.45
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

// snapToMirror returns a drawing that is nearly symmetric about some line made exactly so, or else nil.
func (d *drawing) snapToMirror() *drawing {
	far := d.outermost()
	for ring := range d.rings {
		z := d.first(ring)
		if absSquared(z) > 0.5*absSquared(far) {
			m := d.snapToAxis(cmplx.Rect(1, (cmplx.Phase(far)+cmplx.Phase(z))/2))
			if m != nil {
				return m
			}
		}
	}
	return nil
}

// snapToAxis returns the drawing made symmetric about an axis, if the nearest vertex to each reflection gives an automorphism.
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
	if slices.ContainsFunc(m.edges, func(e edge) bool { return !slices.Contains(m.web[m.mirrorImage(e.u)], m.mirrorImage(e.v)) }) {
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
	if int(v/k) == d.rings {
		return v
	}
	image := d.mirror[v/k]
	return image/k*k + (image%k-v%k+k)%k
}

// move is put, with the mirror image of the ring following.
func (d *drawing) move(ring int, z complex128) {
	if d.mirror != nil {
		other, turn := int(d.mirror[ring])/d.order, d.turn[int(d.mirror[ring])%d.order]
		image := cmplx.Conj(z * turn)
		if other == ring {
			z = scale(z+image, 0.5)
		} else {
			d.put(other, image)
		}
	}
	d.put(ring, z)
}
