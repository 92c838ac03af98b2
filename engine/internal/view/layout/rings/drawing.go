package rings

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"spanfact/engine/internal/view/layout"
)

// tinySquaredLength keeps a division by a squared length safe.
const tinySquaredLength = 1e-12

// A ringGraph is a graph that has been renumbered by a rotation. Turning the first vertex of a ring j times gives the
// vertex ring·order + j. If the rotation fixes a vertex, that one comes last, and is drawn at the centre.
type ringGraph struct {
	order     int // the order of the rotation, which is the number of vertices in each ring
	rings     int
	old       []int32      // the graph's own number for each vertex
	turn      []complex128 // multiplying a place by turn[j] turns it j times
	adjacency layout.Adjacency
	edges     []edge
	incident  [][]edge // for each ring, one edge from each orbit of edges that has an end on it
	// strainScale makes crowding count for more in a dense graph, where it has to compete with many crossings.
	strainScale float64
}

// An edge has its two ends, and the rings that they are on.
type edge struct {
	u, v         int32
	ringU, ringV int32
}

func newRingGraph(r rotation, edges []layout.Edge) *ringGraph {
	const sparseEdges = 1.5 // a graph with up to this many edges for each vertex has a strainScale of 1
	n := len(r.perm)
	g := &ringGraph{order: r.order, rings: n / r.order}
	g.strainScale = math.Pow(max(1, float64(len(edges))/(sparseEdges*float64(n))), 2)
	number := slices.Repeat([]int32{-1}, n) // the new number of each vertex
	var centre []int32
	for v := range int32(n) {
		if r.perm[v] == v && g.order > 1 {
			number[v] = int32(n - 1)
			centre = append(centre, v)
		}
		for u := v; number[u] < 0; u = r.perm[u] {
			number[u] = int32(len(g.old))
			g.old = append(g.old, u)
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
	g.adjacency = layout.NewAdjacency(n, renumbered)
	g.incident = make([][]edge, g.rings)
	for ring := range g.rings {
		u := int32(ring * g.order)
		for _, v := range g.adjacency[u] {
			e := g.edge(u, v)
			// An orbit of edges within a ring meets u twice, once from each side, and only one of the two is kept.
			if e.ringV != e.ringU || 2*int(v-u) <= g.order {
				g.incident[ring] = append(g.incident[ring], e)
			}
		}
	}
	return g
}

func (g *ringGraph) edge(u, v int32) edge { return edge{u, v, u / int32(g.order), v / int32(g.order)} }

// A drawing places a ringGraph in the unit disc of the complex plane, so that the rotation carries it to itself.
type drawing struct {
	*ringGraph
	at      []complex128 // the place of each vertex
	side    []float64    // scratch space for addEdgeStrain and straddles
	score   score        // as of the last call of rescore
	spacing float64      // the distance that vertices would like to keep from each other
	// mirror is nil unless the real axis is a mirror line. Then it holds the image of each ring's first vertex.
	mirror []int32
}

func (g *ringGraph) newDrawing() *drawing {
	const spacingScale = 1.6 // the spacing is this divided by √n
	n := len(g.old)
	return &drawing{
		ringGraph: g,
		at:        make([]complex128, n),
		side:      make([]float64, n),
		spacing:   min(1, spacingScale/math.Sqrt(float64(n))),
	}
}

func (d *drawing) clone() *drawing {
	c := *d
	c.at = slices.Clone(d.at)
	return &c
}

// first returns where the first vertex of a ring is.
func (d *drawing) first(ring int) complex128 { return d.at[ring*d.order] }

// put moves the first vertex of a ring to z, or as near as the disc allows, and the rest of the ring with it.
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

// outermost returns the place of a vertex that is furthest from the centre.
func (d *drawing) outermost() complex128 {
	return slices.MaxFunc(d.at, func(a, b complex128) int { return cmp.Compare(absSquared(a), absSquared(b)) })
}

// neighbourMean returns the mean place of the neighbours of a ring's first vertex.
func (d *drawing) neighbourMean(ring int) (sum complex128) {
	neighbours := d.adjacency[ring*d.order]
	for _, v := range neighbours {
		sum += d.at[v]
	}
	return scale(sum, 1/float64(len(neighbours)))
}

// upright returns the drawing in the graph's own numbering, as large as the disc, with an outermost vertex
// at the top. If it has a mirror line, that is made vertical.
func (d *drawing) upright() []layout.Point {
	const axisTolerance = 0.01 // as a fraction of the angle between two mirror lines
	far := d.outermost()
	up := complex(0, -1) / far // every place is multiplied by this
	onAxis := true             // whether the outermost vertex ends up at the top
	if d.mirror != nil {
		half := math.Pi / float64(d.order) // the angle between two mirror lines
		lines := cmplx.Phase(far) / half
		onAxis = math.Abs(lines-math.Round(lines)) < axisTolerance
		up = cmplx.Rect(1/cmplx.Abs(far), -math.Pi/2-math.Round(lines)*half)
	}
	// A square looks better standing on a side than on a corner, and a long shape looks better lying down.
	if onAxis && (d.order == 4 || d.order == 2) {
		up *= cmplx.Rect(1, math.Pi/float64(d.order))
	}
	pos := make([]layout.Point, len(d.at))
	for v, z := range d.at {
		pos[d.old[v]] = layout.Point{X: float32(real(z * up)), Y: float32(imag(z * up))}
	}
	return pos
}
