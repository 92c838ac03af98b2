package family

import (
	"slices"
	"strconv"
)

var heawoodKind = Kind{
	Name:    "heawood",
	Title:   "Heawood graph",
	Example: "heawood",
	Syntax:  "heawood",
	Method:  bySearch,
	build:   heawood,
}

// fanoLine returns line i of the Fano plane: the difference set {0, 1, 3}, moved by i modulo 7.
func fanoLine(i int) []int { return slices.Sorted(slices.Values([]int{i, (i + 1) % 7, (i + 3) % 7})) }

// heawood returns the incidence graph of the Fano plane. With 14 vertices it is the smallest
// cubic graph of girth 6. It has diameter 3 and 336 automorphisms.
func heawood([]int) (*Network, error) {
	points := labels(7, func(i int) string { return strconv.Itoa(i + 1) })
	lines := labels(7, func(i int) string { return spell(fanoLine(i), 7, 1) })
	liesOn := func(point, line int) bool { return slices.Contains(fanoLine(line), point) }
	return incidence("Heawood graph", points, lines, liesOn), nil
}
