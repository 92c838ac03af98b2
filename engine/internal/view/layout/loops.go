package layout

import "math"

// A loop is how one cycle is drawn. A short cycle is a circle, and a longer one may be drawn out to a running track.
// These lengths are in steps, which are the distances from one vertex to the next.
const (
	loopMargin     = 0.9 // between two loops
	swapSpan       = 1.3 // between the two vertices of a cycle of length 2
	swapBreadth    = 0.4 // of its two arcs together
	longestRound   = 6   // vertices in a cycle that stays a circle
	maxLoopStretch = 2.5
)

// Loops draws some cycles, which come longest first, in rows that fill a box round the origin. Each goes clockwise.
// It writes the places to pos, unless that is nil, and returns the shortest step between two neighbours.
func Loops(cycles [][]int32, box Point, pos []Point) (step float32) {
	const growth = 8 // the next number of rows to try is larger by one part in this many
	best := 1
	for rows := 1; rows <= len(cycles); rows += 1 + rows/growth {
		s := loopsInRows(cycles, box, rows, nil)
		if s > step {
			best, step = rows, s
		}
	}
	if pos != nil {
		loopsInRows(cycles, box, best, pos)
	}
	return step
}

// loopsInRows is Loops with at most the given number of rows. They share out the cycles' widths about equally.
func loopsInRows(cycles [][]int32, box Point, rows int, pos []Point) (step float32) {
	type row struct {
		cycles [][]int32
		size   Point // in steps
	}
	left := float32(0)
	for _, c := range cycles {
		left += loopSize(len(c)).X
	}
	var all []row
	var whole Point
	for len(cycles) > 0 {
		r, share := row{}, left/float32(max(1, rows-len(all)))
		for _, c := range cycles {
			size := loopSize(len(c))
			if len(r.cycles) > 0 && r.size.X+size.X/2 > share {
				break
			}
			r = row{cycles[:len(r.cycles)+1], Point{r.size.X + size.X, max(r.size.Y, size.Y)}}
		}
		all, cycles, left = append(all, r), cycles[len(r.cycles):], left-r.size.X
		whole = Point{max(whole.X, r.size.X), whole.Y + r.size.Y}
	}
	step = math.MaxFloat32
	top := -box.Y / 2
	for _, r := range all {
		height, x := box.Y*r.size.Y/whole.Y, -box.X/2*r.size.X/whole.X
		for _, c := range r.cycles {
			cell := Point{box.X * loopSize(len(c)).X / whole.X, height}
			step = min(step, drawLoop(c, Point{x, top}.Add(cell.Scale(0.5)), cell, pos))
			x += cell.X
		}
		top += height
	}
	return step
}

// loopSize returns the size in steps of a round loop of k vertices, with its margin.
func loopSize(k int) Point {
	if k <= 2 {
		return Point{swapSpan + loopMargin, swapBreadth + loopMargin}
	}
	side := float32(k)/math.Pi + loopMargin
	return Point{side, side}
}

// drawLoop draws a cycle as large as it can be in a cell, and returns its step.
func drawLoop(cycle []int32, centre, cell Point, pos []Point) (step float32) {
	k := float32(len(cycle))
	long, short := max(cell.X, cell.Y), min(cell.X, cell.Y)
	var radius, straight float32 // of the track's two ends, and of each of its two sides
	if len(cycle) <= 2 {
		size := loopSize(len(cycle))
		step = min(long/size.X, short/size.Y)
		radius = (k - 1) * swapSpan * step / 2
	} else {
		straight = min(long, short*min(maxLoopStretch, max(1, k/longestRound))) - short
		step = (2*straight + math.Pi*short) / (k + math.Pi*loopMargin)
		radius = (short - loopMargin*step) / 2
		step = 2 * radius * float32(math.Sin(float64(step/max(2*radius, tinyLength)))) // as a chord, round an end
	}
	if pos == nil {
		return step
	}
	upright := cell.Y > cell.X && (straight > 0 || len(cycle) == 2)
	first := float32(1-len(cycle)%2) / 2 // an even cycle has an arc at its top, and an odd one a vertex
	for i, v := range cycle {
		p := onTrack((float32(i)-first)/k, radius, straight)
		if upright {
			p = p.Right()
		}
		pos[v] = centre.Add(p)
	}
	return step
}

// onTrack returns the point that is a fraction of the way round a running track, from the middle of its upper side.
func onTrack(fraction, radius, straight float32) Point {
	bend := math.Pi * radius
	halves := 2*fraction + 2 + straight/2/max(straight+bend, tinyLength) // counted from the left end of that side
	along := (halves - float32(int(halves))) * (straight + bend)
	p := Point{min(along, straight) - straight/2, 0}
	p = p.Add(Polar(radius, float64(max(0, along-straight)/max(2*bend, tinyLength))))
	if int(halves)%2 == 1 {
		return p.Scale(-1)
	}
	return p
}
