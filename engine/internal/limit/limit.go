// Package limit states how large an input may be. Callers test a limit before
// they allocate or loop.
package limit

import (
	"fmt"
	"strconv"
)

// The limits on a graph and its schedule.
const (
	Vertices       = 65_536     // vertices of a graph whose word list is known in advance
	DirectVertices = 2_000      // vertices of a graph whose packets may need routes of their own
	Degree         = 1_000      // arcs out of each vertex, and so factors
	Arcs           = 12_000_000 // vertices × degree
	Letters        = 8_000_000  // letters in a word list
	Hops           = 50_000_000 // arcs crossed by all packets of a direct schedule
	Points         = 512        // points that a permutation moves
	Generators     = 1_000      // permutations in Δ, and also in H

	FileBytes = 32_000_000 // bytes in a graph file
	Nesting   = 64         // brackets or elements inside each other in a graph file
	Unpacked  = 8_000_000  // bytes of the graph that a link carries
)

// saturated stands for every number too large to matter.
const saturated = 1 << 40

// Times multiplies non-negative numbers, and saturates instead of overflowing.
func Times(a, b int) int {
	if a != 0 && b > saturated/a {
		return saturated
	}
	return a * b
}

// Size returns an error if a graph of n vertices and degree d is too large. The caller gives the limit on vertices.
func Size(n, d, maxVertices int) error {
	switch {
	case n > maxVertices:
		return Exceeded("vertices", n, maxVertices)
	case d > Degree:
		return Exceeded("arcs out of each vertex", d, Degree)
	case n*d > Arcs:
		return Exceeded("arcs", n*d, Arcs)
	}
	return nil
}

// Exceeded returns the error for a task that needs count things, where fewer are allowed.
func Exceeded(things string, count, allowed int) error {
	amount := Commas(count)
	if count >= saturated {
		amount = "over a trillion"
	}
	const format = "that takes %s %s, and the limit is %s; choose a smaller graph"
	return fmt.Errorf(format, amount, things, Commas(allowed))
}

// Commas writes a non-negative number in groups of three digits.
func Commas(n int) string {
	s := strconv.Itoa(n)
	for i := len(s) - 3; i > 0; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}
