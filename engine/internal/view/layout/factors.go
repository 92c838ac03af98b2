package layout

import (
	"math"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
)

// Factors draws each factor by itself, as its cycles, in the square from −1 to 1. Nothing crosses.
// The place of vertex v in the drawing of factor f is at f·n + v, which is also the number of the arc that leaves it.
func Factors(g *digraph.Graph) Layout {
	l := Layout{Pos: make([]Point, len(g.Head))}
	for f := range g.D {
		cycles, pos := FactorCycles(g, f), l.Pos[f*g.N:][:g.N]
		width, side := squarestWidth(cycles, pos)
		size := arrangeInRows(cycles, width, pos)
		for v := range pos {
			pos[v] = pos[v].Sub(Point{Y: size.Y / 2}).Scale(2 / side)
		}
	}
	return l
}

// FactorCycles returns the cycles of a factor, longest first.
func FactorCycles(g *digraph.Graph, f int) [][]int32 {
	cycles := group.Perm(g.Factor(f)).Cycles()
	for v, head := range g.Factor(f) {
		if int(head) == v {
			cycles = append(cycles, []int32{head})
		}
	}
	slices.SortStableFunc(cycles, func(a, b []int32) int { return len(b) - len(a) })
	return cycles
}

// squarestWidth returns the width of row with which the cycles fit in the smallest square, and the side of that square.
// It uses pos as scratch space.
func squarestWidth(cycles [][]int32, pos []Point) (best, side float32) {
	const (
		growth = 1.06 // from one width that is tried to the next
		reach  = 4    // the widths go this many times √n beyond that of the longest cycle
	)
	low, high := cycleBounds(len(cycles[0]))
	narrowest := high.X - low.X
	side = math.MaxFloat32
	for width := narrowest; width < narrowest+reach*float32(math.Sqrt(float64(len(pos)))); width *= growth {
		size := arrangeInRows(cycles, width, pos)
		if max(size.X, size.Y) < side {
			best, side = width, max(size.X, size.Y)
		}
	}
	return best, side
}

// cyclePoint returns where vertex i of a cycle of length k stands, with neighbours 1 apart. A long cycle
// winds to and fro in rows and comes back up the side, since a circle would leave its middle empty.
func cyclePoint(i, k int) Point {
	const (
		longestCircle = 24
		swapLength    = 1.1 // the two vertices of a cycle of length 2 stand a little further apart
	)
	switch {
	case k == 1:
		return Point{}
	case k == 2:
		return Point{X: swapLength * (float32(i) - 0.5)}
	case k <= longestCircle:
		radius := float32(0.5 / math.Sin(math.Pi/float64(k)))
		if k%2 == 0 {
			return Polar(radius, (float64(i)-0.5)/float64(k))
		}
		return Polar(radius, float64(i)/float64(k))
	}
	rows := 2 * int(math.Round(math.Sqrt(float64(k))/2)) // an even number, so that the last row ends on the left
	if i >= k-rows {                                     // the last vertices lead back up the left side
		return Point{Y: float32(k - 1 - i)}
	}
	wound := k - rows // the number of vertices in the rows
	row := ((i+1)*rows - 1) / wound
	first, count := row*wound/rows, (row+1)*wound/rows-row*wound/rows
	along := float32(i-first) / float32(count-1)
	if row%2 == 1 {
		along = 1 - along
	}
	return Point{1 + along*float32(digraph.CeilDiv(wound, rows)-1), float32(row)}
}

// cycleBounds returns the corners of the box round a cycle of length k, with a margin.
func cycleBounds(k int) (low, high Point) {
	low, high = cyclePoint(0, k), cyclePoint(0, k)
	for i := range k {
		p := cyclePoint(i, k)
		low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	margin := Point{0.5, 0.5}
	return low.Sub(margin), high.Add(margin)
}

// arrangeInRows sets the cycles, which come longest first, in centred rows that are no wider than width. It writes the
// places to pos, and returns the size of the whole.
func arrangeInRows(cycles [][]int32, width float32, pos []Point) (size Point) {
	const tolerance = 1e-3 // so that rounding does not push a cycle out of a row that it just fills
	for len(cycles) > 0 {
		var row Point
		count := 0
		for ; count < len(cycles); count++ {
			low, high := cycleBounds(len(cycles[count]))
			if count > 0 && row.X+high.X-low.X > width+tolerance {
				break
			}
			row = Point{row.X + high.X - low.X, max(row.Y, high.Y-low.Y)}
		}
		size.X = max(size.X, row.X)
		x := -row.X / 2
		for _, c := range cycles[:count] {
			low, high := cycleBounds(len(c))
			for i, v := range c {
				pos[v] = cyclePoint(i, len(c)).Add(Point{x - low.X, size.Y + (row.Y-low.Y-high.Y)/2})
			}
			x += high.X - low.X
		}
		cycles = cycles[count:]
		size.Y += row.Y
	}
	return size
}
