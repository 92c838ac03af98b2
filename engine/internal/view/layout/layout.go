// Package layout places vertices in the plane, roughly within a unit disc. The y axis points down.
package layout

import (
	"cmp"
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
)

// A Point is a position or a displacement.
type Point struct{ X, Y float32 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns k·p.
func (p Point) Scale(k float32) Point { return Point{k * p.X, k * p.Y} }

// Dot returns the inner product of p and q.
func (p Point) Dot(q Point) float32 { return p.X*q.X + p.Y*q.Y }

// Len returns the length of p.
func (p Point) Len() float32 { return float32(math.Sqrt(float64(p.X*p.X + p.Y*p.Y))) }

// Right returns p turned a quarter clockwise on the screen.
func (p Point) Right() Point { return Point{-p.Y, p.X} }

// Toward returns the point a fraction t of the way from p to q.
func (p Point) Toward(q Point, t float32) Point { return Point{p.X + (q.X-p.X)*t, p.Y + (q.Y-p.Y)*t} }

// Polar returns the point at distance r, the given fraction of a turn clockwise from straight up.
func Polar(r float32, turn float64) Point {
	sin, cos := math.Sincos(2 * math.Pi * turn)
	return Point{r * float32(sin), -r * float32(cos)}
}

// A Disc is drawn behind vertices that belong together.
type Disc struct {
	Centre Point
	Radius float32 // the distance from the centre to the outermost vertices
	Label  string
}

// A Layout is a position for each vertex.
type Layout struct {
	Pos   []Point
	Depth []float32 // for a solid, how far each vertex is toward the eye; otherwise empty
	Discs []Disc
	// Wraps is empty unless some arcs leave at one edge of the drawing and come in at the opposite edge. Then it has
	// a displacement for each arc, which is zero for an ordinary one. The first half of an arc is drawn as if its head
	// were displaced by that much, and the second half as if its tail were displaced the other way.
	Wraps []Point
	// Stretch is how many times wider, or taller, the drawing may be made so that it fills its box.
	// It is 0 for a drawing that must keep its shape.
	Stretch float32
	// Straight is set if the drawing leaves its arcs a clear way, so that they need not swerve round vertices.
	Straight bool
}

// Wrap returns the displacement of an arc's head.
func (l *Layout) Wrap(arc int) Point {
	if len(l.Wraps) == 0 {
		return Point{}
	}
	return l.Wraps[arc]
}

// Run returns the way that an arc of g goes from its tail to its head, as if it were drawn in one piece.
func (l *Layout) Run(g *digraph.Graph, arc int) Point {
	return l.Pos[g.Head[arc]].Add(l.Wrap(arc)).Sub(l.Pos[arc%g.N])
}

// aspectRatio is the width over the height that layouts aim for, because screens are wider than they are tall.
const aspectRatio = 1.4

// A length, or the square of one, is kept at least this large before anything is divided by it.
const (
	tinyLength        = 1e-6
	tinySquaredLength = 1e-12
)

// Circle puts n vertices round a circle.
func Circle(n int) Layout {
	pos := make([]Point, n)
	for v := range pos {
		pos[v] = Polar(1, float64(v)/float64(n))
	}
	return Layout{Pos: pos}
}

// Concentric puts vertices 0 … k−1 on a circle, and k … 2k−1 on a smaller one inside it.
func Concentric(k int, inner float32) Layout {
	l := Circle(k)
	for _, p := range l.Pos {
		l.Pos = append(l.Pos, p.Scale(inner))
	}
	return l
}

// TwoRowsOfRings draws 2q rings of q vertices, the first q rings above the others.
func TwoRowsOfRings(q int, label func(ring int) string) Layout {
	var l Layout
	const (
		gap        = 0.5  // the space between the upper and the lower rings, measured in rings
		ringRadius = 0.36 // as a fraction of the distance between two neighbouring rings
	)
	// The centres lie on an ellipse. side is 1 for its upper half, and −1 for its lower half.
	centre := func(k int, side float32) Point {
		p := Polar(1, (float64(k)+0.5+gap/2)/(2*(float64(q)+gap))-0.25)
		return Point{p.X * aspectRatio, p.Y * side}
	}
	radius := ringRadius * centre(0, 1).Sub(centre(1, 1)).Len()
	for ring := range 2 * q {
		side := float32(1 - ring/q*2)
		c := centre(ring%q, side)
		l.Discs = append(l.Discs, Disc{c, radius, label(ring)})
		for m := range q {
			p := Polar(radius, float64(m)/float64(q))
			l.Pos = append(l.Pos, c.Add(Point{p.X, p.Y * side}))
		}
	}
	return l
}

// Spacing returns the distance that nearly every vertex keeps from its nearest neighbour.
func Spacing(pos []Point) float32 {
	const (
		samples                = 500 // about this many vertices are measured
		exceptions             = 20  // one vertex in this many may be closer to its neighbour than the result
		minSpacing, maxSpacing = 1e-5, 4
	)
	if len(pos) < 2 {
		return 1
	}
	sorted := slices.Clone(pos)
	slices.SortFunc(sorted, func(a, b Point) int { return cmp.Compare(a.X, b.X) })
	var nearest []float32
	for i := 0; i < len(sorted); i += 1 + len(sorted)/samples {
		best := float32(math.MaxFloat32)
		for _, step := range []int{-1, 1} { // look to the left, and then to the right
			for j := i + step; j >= 0 && j < len(sorted); j += step {
				mayBeNearer := (sorted[j].X-sorted[i].X)*float32(step) < best
				if !mayBeNearer {
					break
				}
				d := sorted[j].Sub(sorted[i]).Len()
				if d > 0 { // a figure may stack vertices on purpose
					best = min(best, d)
				}
			}
		}
		nearest = append(nearest, best)
	}
	slices.Sort(nearest)
	return min(max(nearest[len(nearest)/exceptions], minSpacing), maxSpacing)
}
