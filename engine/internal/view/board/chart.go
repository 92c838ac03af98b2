package board

import "spanfact/engine/internal/view/layout"

// A Chart is bars or curves, as plain numbers. A board that has one shows it in place of its graph, and each of its
// poses may add to it. Its points are in the units of its axes, with Y upwards.
type Chart struct {
	X, Y   Axis
	Bars   []int32 // one for each factor, side by side; they take the place of X's ticks
	Curves []Curve
	Dots   []Dot
}

// An Axis is a range of values, and the ones that are written along it.
type Axis struct {
	Name      string
	Low, High float32
	Log       bool
	Ticks     []int32
}

// A Curve is a line through some points, from left to right. Its name stands at its right end.
type Curve struct {
	Name   string
	Points []layout.Point
	Dashed bool // it is what the subject is compared with
	Pose   int  // the first in which it is seen
}

// A Dot is a point that is marked, with a label above it.
type Dot struct {
	At    layout.Point
	Label string
	Pose  int // the first in which it is seen
}
