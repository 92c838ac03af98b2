package family

import "strconv"

var pappusKind = Kind{
	Name:    "pappus",
	Title:   "Pappus graph",
	Example: "pappus",
	Syntax:  "pappus",
	Method:  bySearch,
	build:   pappus,
}

// pappus returns the incidence graph of Pappus's configuration: the points (x,y) over GF(3),
// and the lines y = mx + c. It has 18 vertices, diameter 4 and 216 automorphisms.
func pappus([]int) (*Network, error) {
	points := labels(9, func(i int) string { return strconv.Itoa(i + 1) })
	lines := labels(9, func(i int) string { return string(rune('a' + i)) })
	liesOn := func(point, line int) bool { return point%3 == (line/3*(point/3)+line)%3 }
	return incidence("Pappus graph", points, lines, liesOn), nil
}
