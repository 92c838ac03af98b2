package layout

import (
	"math"
	"slices"
)

// Grid draws a product of cycles, whose vertex number has the last side as its
// lowest digit. Sides beyond two repeat the grid, across and down in turn.
func Grid(sides []int) Layout {
	const stagger = 0.4
	if len(sides) == 1 {
		return Circle(sides[0])
	}
	pos, size := []Point{{}}, Point{}
	for k, side := range slices.Backward(sides) {
		step := Point{size.X + 1, 0}
		if size.X > size.Y*aspectRatio || size.X > 0 && size.Y == 0 { // it is wide enough, so go down
			step = Point{0, size.Y + 1}
		}
		if k < len(sides)-2 { // stagger the copies, so that arcs between them miss the rows
			step = step.Add(Point{stagger, stagger})
		}
		pos = repeatPoints(pos, step, side)
		size = size.Add(step.Scale(float32(side - 1)))
	}
	return normalize(pos)
}

// Cube draws the k-cube, whose vertex number has one bit for each direction. Up
// to four directions give the usual projections; more repeat the tesseract.
func Cube(k int) Layout {
	const (
		firstShift  = 3.3 // between the first copies of the tesseract, in edges
		shiftGrowth = 2.1 // each later pair of directions shifts by this many times more
	)
	steps := []Point{{1, 0}, {0, 1}, {0.45, -0.36}} // across, down, and slanting into the page
	if k > 3 {
		steps = steps[:0]
		for i := range 4 {
			steps = append(steps, Polar(1, (float64(i)+0.5)/8))
		}
		for i := range k - 4 {
			far := firstShift * float32(math.Pow(shiftGrowth, float64(i/2)))
			steps = append(steps, []Point{{far, 0}, {0, far}}[i%2])
		}
	}
	pos := []Point{{}}
	for _, step := range steps[:k] {
		pos = repeatPoints(pos, step, 2)
	}
	return normalize(pos)
}

// repeatPoints returns several copies of the points, each one step further on than the last.
func repeatPoints(pos []Point, step Point, copies int) []Point {
	all := make([]Point, 0, len(pos)*copies)
	for c := range copies {
		for _, p := range pos {
			all = append(all, p.Add(step.Scale(float32(c))))
		}
	}
	return all
}

// Bounds returns the corners of the box around the points.
func Bounds(pos []Point) (low, high Point) {
	low, high = pos[0], pos[0]
	for _, p := range pos {
		low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	return low, high
}

func normalize(pos []Point) Layout { return Layout{Pos: pos}.Normalized() }

// Normalized centres a layout in place, and scales it to fit a box of height 2 that has the shape of aspectRatio.
func (l Layout) Normalized() Layout {
	low, high := Bounds(l.Pos)
	centre := low.Toward(high, 0.5)
	scale := 2 / max((high.X-low.X)/aspectRatio, high.Y-low.Y, tinyLength)
	for v, p := range l.Pos {
		l.Pos[v] = p.Sub(centre).Scale(scale)
	}
	for arc, wrap := range l.Wraps {
		l.Wraps[arc] = wrap.Scale(scale)
	}
	return l
}
