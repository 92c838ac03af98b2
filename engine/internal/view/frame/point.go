package frame

import "spanfact/engine/internal/view/layout"

// tiny stands in for a length of zero in a division.
const tiny = 1e-6

// A Point is a position or a displacement in a Frame.
type Point struct {
	X, Y float32 // to the right, and down
}

// Pt is short for Point{X: x, Y: y}.
func Pt(x, y float32) Point { return Point{x, y} }

// Polar returns the point at some distance from the origin, a fraction of a turn clockwise from the top.
func Polar(distance float32, turn float64) Point { return Point(layout.Polar(distance, turn)) }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns k·p.
func (p Point) Scale(k float32) Point { return Point{k * p.X, k * p.Y} }

// Len returns the length of p.
func (p Point) Len() float32 { return layout.Point(p).Len() }

// Right returns p turned a quarter clockwise.
func (p Point) Right() Point { return Point{-p.Y, p.X} }

// Toward returns the point a fraction t of the way from p to q.
func (p Point) Toward(q Point, t float32) Point {
	return Point(layout.Point(p).Toward(layout.Point(q), t))
}

// Lerp returns the number a fraction t of the way from a to b.
func Lerp(a, b, t float32) float32 { return a + (b-a)*t }

// Clamp returns the number between low and high that is nearest to x. If low is the larger, it returns high.
func Clamp[T int | float32 | float64](x, low, high T) T { return min(max(x, low), high) }

// Abs returns x without its sign.
func Abs(x float32) float32 { return max(x, -x) }

// Ease goes from 0 to 1 as x does, but starts and ends gently.
func Ease(x float32) float32 {
	x = Clamp(x, 0, 1)
	return x * x * (3 - 2*x)
}
