package rings

import (
	"math"
	"math/cmplx"
	"slices"

	"spanfact/engine/internal/work"
)

// mirrored returns the drawing with a mirror line as well, or nil. Crowding twists a drawing out of
// its mirror symmetry, so the vertices first ask for less room, and get it back with the mirror in place.
func (w *wheel) mirrored(budget work.Budget) *wheel {
	loose := w.clone()
	loose.room *= 0.45
	loose.settle(budget/3, true)
	loose.room = w.room
	m := loose.withMirror()
	if m == nil {
		return nil
	}
	m.settle(budget*2/3, false)
	if m.score.crossings > w.score.crossings {
		return nil
	}
	return m
}

// withMirror returns a drawing that is nearly symmetric about some line made exactly so, or else nil.
func (w *wheel) withMirror() *wheel {
	far := w.outermost()
	for ring := range w.rings {
		z := w.first(ring)
		if norm(z) > 0.5*norm(far) {
			m := w.reflected(cmplx.Rect(1, (cmplx.Phase(far)+cmplx.Phase(z))/2))
			if m != nil {
				return m
			}
		}
	}
	return nil
}

// reflected returns the drawing made symmetric about an axis, if the nearest vertex to each reflection gives an automorphism.
func (w *wheel) reflected(axis complex128) *wheel {
	m := w.clone()
	for v := range m.at {
		m.at[v] /= axis
	}
	m.image = make([]int32, m.rings)
	for ring := range m.image {
		least, target := math.Inf(1), cmplx.Conj(m.first(ring))
		for v, z := range m.at[:m.rings*m.k] {
			d := norm(z - target)
			if d < least {
				least, m.image[ring] = d, int32(v)
			}
		}
	}
	for v := range int32(len(m.at)) {
		if m.facing(m.facing(v)) != v {
			return nil
		}
	}
	if slices.ContainsFunc(m.edges, func(e edge) bool { return !slices.Contains(m.web[m.facing(e.u)], m.facing(e.v)) }) {
		return nil
	}
	for ring, v := range m.image {
		m.move(ring, scale(m.first(ring)+cmplx.Conj(m.at[v]), 0.5))
	}
	return m
}

// facing returns the mirror image of a vertex.
func (w *wheel) facing(v int32) int32 {
	k := int32(w.k)
	if int(v/k) == w.rings {
		return v
	}
	image := w.image[v/k]
	return image/k*k + (image%k-v%k+k)%k
}

// move is put, with the mirror image of the ring following.
func (w *wheel) move(ring int, z complex128) {
	if w.image != nil {
		other, turn := int(w.image[ring])/w.k, w.turn[int(w.image[ring])%w.k]
		image := cmplx.Conj(z * turn)
		if other == ring {
			z = scale(z+image, 0.5)
		} else {
			w.put(other, image)
		}
	}
	w.put(ring, z)
}
