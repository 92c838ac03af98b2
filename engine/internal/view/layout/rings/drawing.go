package rings

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"spanfact/engine/internal/view/layout"
)

// A ringGraph is a graph renumbered by a rotation of order k: vertex ring·k + j is
// j turns on from the first of its ring. A fixed vertex comes last.
type ringGraph struct {
	order, rings int
	old          []int32 // the graph's number for each vertex
	turn         []complex128
	web          layout.Web
	edges        []edge
	strainScale  float64  // how much more strain counts where many edges make many crossings
	incident     [][]edge // for each ring: one edge of each orbit that has an end on it
}

type edge struct {
	u, v         int32
	ringU, ringV int32
}

func newRingGraph(r rotation, edges []layout.Edge) *ringGraph {
	n := len(r.perm)
	g := &ringGraph{order: r.order, rings: n / r.order}
	g.strainScale = math.Pow(max(1, float64(len(edges))/(1.5*float64(n))), 2)
	number, centre := slices.Repeat([]int32{-1}, n), []int32{}
	for v := range int32(n) {
		if r.perm[v] == v && g.order > 1 {
			number[v], centre = int32(n-1), append(centre, v)
		}
		for u := v; number[u] < 0; u = r.perm[u] {
			number[u], g.old = int32(len(g.old)), append(g.old, u)
		}
	}
	g.old = append(g.old, centre...)
	for j := range g.order {
		g.turn = append(g.turn, cmplx.Rect(1, 2*math.Pi*float64(j)/float64(g.order)))
	}
	renumbered := make([]layout.Edge, len(edges))
	for i, e := range edges {
		renumbered[i] = layout.Edge{number[e[0]], number[e[1]]}
		g.edges = append(g.edges, g.edge(number[e[0]], number[e[1]]))
	}
	g.web, g.incident = layout.NewWeb(n, renumbered), make([][]edge, g.rings)
	for ring := range g.rings {
		u := int32(ring * g.order)
		for _, v := range g.web[u] {
			e := g.edge(u, v)
			if e.ringV != e.ringU || 2*int(v-u) <= g.order {
				g.incident[ring] = append(g.incident[ring], e)
			}
		}
	}
	return g
}

func (g *ringGraph) edge(u, v int32) edge { return edge{u, v, u / int32(g.order), v / int32(g.order)} }

// A drawing is a drawing of a frame in the unit disc, which the rotation carries to itself.
type drawing struct {
	*ringGraph
	at      []complex128
	side    []float64 // scratch
	score   score
	spacing float64 // the distance that vertices would like to keep
	mirror  []int32 // if the real axis is a mirror: the vertex that faces each ring's first
}

func (g *ringGraph) newDrawing() *drawing {
	return &drawing{ringGraph: g, at: make([]complex128, len(g.old)), side: make([]float64, len(g.old)),
		spacing: min(1, 1.6/math.Sqrt(float64(len(g.old))))}
}

func (d *drawing) clone() *drawing {
	c := *d
	c.at = slices.Clone(d.at)
	return &c
}

// first returns where the first vertex of a ring is.
func (d *drawing) first(ring int) complex128 { return d.at[ring*d.order] }

// put moves the first vertex of a ring to z, or as near as the disc allows, and the others with it.
func (d *drawing) put(ring int, z complex128) {
	r := absSquared(z)
	if r > 1 {
		z = scale(z, 1/math.Sqrt(r))
	}
	for j, turn := range d.turn {
		d.at[ring*d.order+j] = z * turn
	}
}

func absSquared(z complex128) float64          { return real(z)*real(z) + imag(z)*imag(z) }
func dot(a, b complex128) float64              { return real(a)*real(b) + imag(a)*imag(b) }
func cross(a, b complex128) float64            { return real(a)*imag(b) - imag(a)*real(b) }
func scale(z complex128, k float64) complex128 { return complex(real(z)*k, imag(z)*k) }

func (d *drawing) outermost() complex128 {
	return slices.MaxFunc(d.at, func(a, b complex128) int { return cmp.Compare(absSquared(a), absSquared(b)) })
}

// neighbourMean returns the mean of a ring's first vertex's neighbours.
func (d *drawing) neighbourMean(ring int) (sum complex128) {
	neighbours := d.web[ring*d.order]
	for _, v := range neighbours {
		sum += d.at[v]
	}
	return scale(sum, 1/float64(len(neighbours)))
}

// upright returns the drawing in the graph's own numbering, as large as the disc, with an outermost vertex
// at the top. If it has a mirror line, that is made vertical.
func (d *drawing) upright() []layout.Point {
	far := d.outermost()
	up := complex(0, -1) / far
	onAxis := true
	if d.mirror != nil {
		half := math.Pi / float64(d.order) // between two mirror lines
		lines := cmplx.Phase(far) / half
		onAxis = math.Abs(lines-math.Round(lines)) < 0.01
		up = cmplx.Rect(1/cmplx.Abs(far), -math.Pi/2-math.Round(lines)*half)
	}
	if onAxis && (d.order == 4 || d.order == 2) { // a square stands on its side, and a long shape lies down
		up *= cmplx.Rect(1, math.Pi/float64(d.order))
	}
	pos := make([]layout.Point, len(d.at))
	for v, z := range d.at {
		pos[d.old[v]] = layout.Point{X: float32(real(z * up)), Y: float32(imag(z * up))}
	}
	return pos
}
