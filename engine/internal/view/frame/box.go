package frame

import "slices"

// A Box is a rectangle from its top left corner to its bottom right.
type Box struct{ Low, High Point }

// UnitBox reaches from 0 to 1 both ways.
var UnitBox = Box{High: Point{1, 1}}

// BoxAt returns the box with the given top left corner and size.
func BoxAt(corner, size Point) Box { return Box{corner, corner.Add(size)} }

// Around returns the square with the given centre and side.
func Around(centre Point, side float32) Box { return Box{centre, centre}.Grown(side / 2) }

// Centred returns the box with the given centre and half its size.
func Centred(centre, half Point) Box { return Box{centre.Sub(half), centre.Add(half)} }

// Size returns the width and the height.
func (b Box) Size() Point { return b.High.Sub(b.Low) }

// Width returns the distance from the left edge to the right.
func (b Box) Width() float32 { return b.High.X - b.Low.X }

// Centre returns the middle of the box.
func (b Box) Centre() Point { return b.Low.Toward(b.High, 0.5) }

// Empty reports whether the box has no area.
func (b Box) Empty() bool { return b.High.X <= b.Low.X || b.High.Y <= b.Low.Y }

// Grown returns the box with each edge moved outwards.
func (b Box) Grown(by float32) Box { return Box{b.Low.Sub(Point{by, by}), b.High.Add(Point{by, by})} }

// Has reports whether a point is in the box.
func (b Box) Has(p Point) bool {
	return p.X >= b.Low.X && p.X < b.High.X && p.Y >= b.Low.Y && p.Y < b.High.Y
}

// Meets reports whether two boxes overlap.
func (b Box) Meets(other Box) bool {
	return b.Low.X < other.High.X && b.High.X > other.Low.X && b.Low.Y < other.High.Y && b.High.Y > other.Low.Y
}

// At returns the point some fractions of the way across and down.
func (b Box) At(p Point) Point {
	return Point{b.Low.X + p.X*(b.High.X-b.Low.X), b.Low.Y + p.Y*(b.High.Y-b.Low.Y)}
}

// Part returns the box that is to b as another is to the unit box.
func (b Box) Part(of Box) Box { return Box{b.At(of.Low), b.At(of.High)} }

// Besides returns the parts of b above, below, left and right of a box within it. Some may be empty.
func (b Box) Besides(inner Box) [4]Box {
	return [4]Box{
		{b.Low, Point{b.High.X, inner.Low.Y}},
		{Point{b.Low.X, inner.High.Y}, b.High},
		{Point{b.Low.X, inner.Low.Y}, Point{inner.Low.X, inner.High.Y}},
		{Point{inner.High.X, inner.Low.Y}, Point{b.High.X, inner.High.Y}},
	}
}

// Cell returns one cell of a grid on the box.
func (b Box) Cell(column, row, columns, rows int) Box {
	width, height := 1/float32(columns), 1/float32(rows)
	return b.Part(Box{
		Point{float32(column) * width, float32(row) * height},
		Point{float32(column+1) * width, float32(row+1) * height},
	})
}

// CellAt returns the cell of such a grid that has a point of the box.
func (b Box) CellAt(p Point, columns, rows int) (column, row int) {
	in, size := p.Sub(b.Low), b.Size()
	return min(columns-1, int(in.X/size.X*float32(columns))), min(rows-1, int(in.Y/size.Y*float32(rows)))
}

// Claims are the places that are taken, so that no text is written over another.
type Claims []claim

type claim struct{ centre, half Point }

// Add takes a place, given by its centre and half its size, even if it is not free.
func (c *Claims) Add(centre, half Point) { *c = append(*c, claim{centre, half}) }

// Free reports whether a place is clear of all that are taken.
func (c *Claims) Free(centre, half Point) bool {
	return !slices.ContainsFunc(*c, func(taken claim) bool {
		apart := taken.centre.Sub(centre)
		return Abs(apart.X) < half.X+taken.half.X && Abs(apart.Y) < half.Y+taken.half.Y
	})
}
