package textbook

import (
	"cmp"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/layout"
)

// An axis is one cycle of a product.
type axis struct {
	side  int
	place int          // the value of its digit in a vertex's number
	step  layout.Point // from one vertex to the next
}

func (a axis) digit(v int) int { return v / a.place % a.side }

// blockAxes is the number of axes that make a block: across, down, and slanting into the page.
const blockAxes = 3

// The steps of a cube.
var (
	across   = layout.Point{X: 1}
	down     = layout.Point{Y: 1}
	intoCube = layout.Point{X: 0.45, Y: -0.36}
	// intoDeepCube leaves room for a ring at each end of the edge.
	intoDeepCube = layout.Point{X: 0.64, Y: -0.46}
)

// torus draws a product of cycles as a grid or a block, with the longest side across and the next one down.
// The arcs that close the cycles wrap round, unless they join copies of the whole block.
func torus(g *digraph.Graph, sides []int) layout.Layout {
	if len(sides) == 1 {
		return circle(g.N)
	}
	axes, place := make([]axis, len(sides)), g.N
	for i, side := range sides {
		place /= side
		axes[i] = axis{side: side, place: place}
	}
	slices.SortStableFunc(axes, func(a, b axis) int { return cmp.Compare(b.side, a.side) })
	l := lattice(g.N, axes, blockSteps(axes))
	for _, a := range axes[:min(blockAxes, len(axes))] {
		if a.side == 2 { // its two vertices are neighbours already
			break
		}
		if l.Wraps == nil {
			l.Wraps = make([]layout.Point, len(g.Head))
		}
		for arc, head := range g.Head {
			laps := (a.digit(arc%g.N) - a.digit(int(head))) / (a.side - 1)
			l.Wraps[arc] = l.Wraps[arc].Add(a.step.Scale(float32(laps * a.side)))
		}
	}
	return l.Normalized()
}

// cube draws the k-cube. From four dimensions on, each further one doubles the cubes.
func cube(k int) layout.Layout { return unitCube(k, intoCube).Normalized() }

// unitCube is cube with edges of length 1.
func unitCube(k int, into layout.Point) layout.Layout {
	axes := make([]axis, k)
	for i := range axes {
		axes[i] = axis{side: 2, place: 1 << i}
	}
	return lattice(1<<k, axes, [...]layout.Point{across, down, into})
}

// lattice gives each axis its step, and adds those up for each vertex. The axes come longest first.
func lattice(n int, axes []axis, block [blockAxes]layout.Point) layout.Layout {
	const (
		gap     = 0.75 // between copies of the block, in steps across
		stagger = 0.45 // moves each copy aside, so that the arcs to it miss the rows and the columns
		wide    = 1.7  // copies go down once the drawing is this many times as wide as it is high

		lengthPerStretch = 3 // a long thin grid may be stretched until it is this many times as wide as it is high
		maxStretch       = 4
	)
	var size layout.Point
	for i := range axes {
		step := &axes[i].step
		switch {
		case i < blockAxes:
			*step = block[i]
		case size.X < wide*size.Y:
			*step = layout.Point{X: size.X + gap*block[0].X, Y: stagger}
		default:
			*step = layout.Point{X: stagger / 2, Y: size.Y + gap}
		}
		size = size.Add(layout.Point{X: step.X, Y: max(step.Y, -step.Y)}.Scale(float32(axes[i].side - 1)))
	}
	l := layout.Layout{Pos: make([]layout.Point, n), Straight: true}
	for v := range l.Pos {
		for _, a := range axes {
			l.Pos[v] = l.Pos[v].Add(a.step.Scale(float32(a.digit(v))))
		}
	}
	l.Stretch = min(maxStretch, max(latticeStretch, size.X/max(size.Y, 1)/lengthPerStretch))
	if len(axes) > blockAxes+1 { // there are so many copies that they need all the room
		l.Stretch = freeStretch
	}
	return l
}

// blockSteps returns the steps across, down and into the page. A whole line into the page fits between two vertices
// that are neighbours across, so the block is a row of slices that do not overlap. Each step of that line rises by
// just over half a row, so that the arcs across pass between the vertices of the other rows.
func blockSteps(axes []axis) [blockAxes]layout.Point {
	const (
		shape       = 2   // the width that the block aims for, over its height
		maxSideways = 0.8 // of one step into the page, in rows
		sliceGap    = 0.7 // added between slices, in steps into the page
	)
	if len(axes) < blockAxes || axes[0].side == 2 {
		return [...]layout.Point{across, down, intoCube}
	}
	depth := axes[2].side
	levels := depth | 1 // into which a row is divided; an odd number has no factor in common with its half
	rise := float32(levels/2+1) / float32(levels)
	height := float32(axes[1].side) + rise*float32(depth-1)
	slice := float32(depth) + sliceGap
	sideways := min(maxSideways, shape*height/(slice*float32(axes[0].side+1)))
	return [...]layout.Point{across.Scale(slice * sideways), down, {X: sideways, Y: -rise}}
}

// cubeOfCycles draws the cube-connected cycles as a cube with a small ring at each corner. The ring is turned so that
// its vertices face along their edges of the cube as nearly as they can.
func cubeOfCycles(k int) layout.Layout {
	const (
		radius = 0.18 // in edges of the cube
		turns  = 24   // that are tried
	)
	corners := unitCube(k, intoDeepCube)
	l := layout.Layout{Stretch: corners.Stretch}
	for corner, at := range corners.Pos {
		// The ways 0 … turns−1 go round clockwise, and the others go round the other way.
		offset := func(way, place int) layout.Point {
			return layout.Polar(radius, float64(way)/turns+float64(place*(1-way/turns*2))/float64(k))
		}
		best, most := 0, float32(0)
		for way := range 2 * turns {
			facing := float32(0)
			for place := range k {
				edge := corners.Pos[corner^1<<place].Sub(at)
				facing += offset(way, place).Dot(edge) / edge.Len()
			}
			if facing > most {
				best, most = way, facing
			}
		}
		for place := range k {
			l.Pos = append(l.Pos, at.Add(offset(best, place)))
		}
	}
	return l.Normalized()
}
