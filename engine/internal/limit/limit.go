// Package limit states how large an input may be. Callers test a limit before
// they allocate or loop.
package limit

import (
	"fmt"
	"strconv"
)

// The limits on a graph and its schedule.
const (
	Vertices       = 65_536     // with a word list known in advance
	DirectVertices = 2_000      // when packets may need routes of their own
	Degree         = 1_000      // factors
	Arcs           = 12_000_000 // vertices × degree
	Letters        = 8_000_000  // in a word list
	Hops           = 50_000_000 // arcs crossed by all packets of a direct schedule
	Points         = 512        // moved by a permutation
	Generators     = 1_000      // in Δ, and in H

	FileBytes = 32_000_000 // in a graph file
	Nesting   = 64         // brackets or elements within each other in a graph file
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

// Size checks a graph of n vertices and degree d, allowing at most most vertices.
func Size(n, d, most int) error {
	switch {
	case n > most:
		return Exceeded("vertices", n, most)
	case d > Degree:
		return Exceeded("arcs out of each vertex", d, Degree)
	case n*d > Arcs:
		return Exceeded("arcs", n*d, Arcs)
	}
	return nil
}

// Exceeded is the error for needing count things where most are allowed.
func Exceeded(things string, count, most int) error {
	amount := Commas(count)
	if count >= saturated {
		amount = "over a trillion"
	}
	return fmt.Errorf("that takes %s %s, and the limit is %s; choose a smaller graph", amount, things, Commas(most))
}

// Commas writes a non-negative number in groups of three digits.
func Commas(n int) string {
	s := strconv.Itoa(n)
	for i := len(s) - 3; i > 0; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}
