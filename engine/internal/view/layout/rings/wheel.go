package rings

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"spanfact/engine/internal/view/layout"
)

// A frame is a graph renumbered by a rotation of order k: vertex ring·k + j is
// j turns on from the first of its ring. A fixed vertex comes last.
type frame struct {
	k, rings int
	old      []int32 // the graph's number for each vertex
	turn     []complex128
	web      layout.Web
	edges    []edge
	dense    float64  // how much more strain counts where many edges make many crossings
	meeting  [][]edge // for each ring: one edge of each orbit that has an end on it
}

type edge struct {
	u, v         int32
	ringU, ringV int32
}

func newFrame(r rotation, edges []layout.Edge) *frame {
	n := len(r.perm)
	f := &frame{k: r.order, rings: n / r.order}
	f.dense = math.Pow(max(1, float64(len(edges))/(1.5*float64(n))), 2)
	number, centre := slices.Repeat([]int32{-1}, n), []int32{}
	for v := range int32(n) {
		if r.perm[v] == v && f.k > 1 {
			number[v], centre = int32(n-1), append(centre, v)
		}
		for u := v; number[u] < 0; u = r.perm[u] {
			number[u], f.old = int32(len(f.old)), append(f.old, u)
		}
	}
	f.old = append(f.old, centre...)
	for j := range f.k {
		f.turn = append(f.turn, cmplx.Rect(1, 2*math.Pi*float64(j)/float64(f.k)))
	}
	renumbered := make([]layout.Edge, len(edges))
	for i, e := range edges {
		renumbered[i] = layout.Edge{number[e[0]], number[e[1]]}
		f.edges = append(f.edges, f.edge(number[e[0]], number[e[1]]))
	}
	f.web, f.meeting = layout.NewWeb(n, renumbered), make([][]edge, f.rings)
	for ring := range f.rings {
		u := int32(ring * f.k)
		for _, v := range f.web[u] {
			e := f.edge(u, v)
			if e.ringV != e.ringU || 2*int(v-u) <= f.k {
				f.meeting[ring] = append(f.meeting[ring], e)
			}
		}
	}
	return f
}

func (f *frame) edge(u, v int32) edge { return edge{u, v, u / int32(f.k), v / int32(f.k)} }

// A wheel is a drawing of a frame in the unit disc, which the rotation carries to itself.
type wheel struct {
	*frame
	at    []complex128
	side  []float64 // scratch
	score score
	room  float64 // the distance that vertices would like to keep
	image []int32 // if the real axis is a mirror: the vertex that faces each ring's first
}

func (f *frame) newWheel() *wheel {
	return &wheel{frame: f, at: make([]complex128, len(f.old)), side: make([]float64, len(f.old)),
		room: min(1, 1.6/math.Sqrt(float64(len(f.old))))}
}

func (w *wheel) clone() *wheel {
	c := *w
	c.at = slices.Clone(w.at)
	return &c
}

// first returns where the first vertex of a ring is.
func (w *wheel) first(ring int) complex128 { return w.at[ring*w.k] }

// put moves the first vertex of a ring to z, or as near as the disc allows, and the others with it.
func (w *wheel) put(ring int, z complex128) {
	r := norm(z)
	if r > 1 {
		z = scale(z, 1/math.Sqrt(r))
	}
	for j, turn := range w.turn {
		w.at[ring*w.k+j] = z * turn
	}
}

func norm(z complex128) float64                { return real(z)*real(z) + imag(z)*imag(z) }
func dot(a, b complex128) float64              { return real(a)*real(b) + imag(a)*imag(b) }
func cross(a, b complex128) float64            { return real(a)*imag(b) - imag(a)*real(b) }
func scale(z complex128, k float64) complex128 { return complex(real(z)*k, imag(z)*k) }

func (w *wheel) outermost() complex128 {
	return slices.MaxFunc(w.at, func(a, b complex128) int { return cmp.Compare(norm(a), norm(b)) })
}

// amid returns the mean of a ring's first vertex's neighbours.
func (w *wheel) amid(ring int) (sum complex128) {
	neighbours := w.web[ring*w.k]
	for _, v := range neighbours {
		sum += w.at[v]
	}
	return scale(sum, 1/float64(len(neighbours)))
}

// upright returns the drawing in the graph's own numbering, as large as the disc, with an outermost vertex
// at the top. If it has a mirror line, that is made vertical.
func (w *wheel) upright() []layout.Point {
	far := w.outermost()
	up := complex(0, -1) / far
	onAxis := true
	if w.image != nil {
		half := math.Pi / float64(w.k) // between two mirror lines
		lines := cmplx.Phase(far) / half
		onAxis = math.Abs(lines-math.Round(lines)) < 0.01
		up = cmplx.Rect(1/cmplx.Abs(far), -math.Pi/2-math.Round(lines)*half)
	}
	if onAxis && (w.k == 4 || w.k == 2) { // a square stands on its side, and a long shape lies down
		up *= cmplx.Rect(1, math.Pi/float64(w.k))
	}
	pos := make([]layout.Point, len(w.at))
	for v, z := range w.at {
		pos[w.old[v]] = layout.Point{X: float32(real(z * up)), Y: float32(imag(z * up))}
	}
	return pos
}
