package family

import (
	"errors"
	"fmt"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
)

var kautzKind = Kind{
	Name:    "kautz",
	Title:   "Kautz graph",
	Example: "kautz:2,3",
	Syntax:  "kautz:d,D",
	Doc:     "Kautz graph of degree d and diameter D",
	Method:  bySearch,
	params:  []parameter{{name: "d", means: "degree"}, {name: "D", means: "diameter"}},
	check:   checkKautz,
	build:   kautz,
}

func kautzOrder(d, length int) int {
	n := d + 1
	for range length - 1 {
		n = limit.Times(n, d)
	}
	return n
}

func checkKautz(p []int) error {
	if p[0] < 1 || p[1] < 1 || p[1] > 16 {
		return errors.New("K(d,D) needs d ≥ 1 and 1 ≤ D ≤ 16, as in kautz:2,3")
	}
	return limit.Size(kautzOrder(p[0], p[1]), p[0], limit.DirectVertices)
}

// kautz returns the Kautz graph K(d,D). Its vertices are the strings of D letters
// from 0 … d with no letter twice in a row, and an arc drops the first letter and
// appends one. It is not vertex-transitive for D > 2 and d > 1.
func kautz(p []int) (*Network, error) {
	d, length := p[0], p[1]
	n := kautzOrder(d, length)
	// A vertex's number is its first letter, then in base d which of the other letters comes next.
	vertices := make([][]int, n)
	for v := range vertices {
		place := n / (d + 1)
		x := []int{v / place}
		for len(x) < length {
			place /= d
			x = append(x, otherLetter(x[len(x)-1], v/place%d))
		}
		vertices[v] = x
	}
	return &Network{
		Title: fmt.Sprintf("Kautz graph K(%d,%d)", d, length),
		Graph: digraph.FromRule(n, d, func(f, v int) int {
			x := append(slices.Clone(vertices[v][1:]), otherLetter(vertices[v][length-1], f))
			w := x[0]
			for i, letter := range x[1:] {
				if letter > x[i] {
					letter--
				}
				w = w*d + letter
			}
			return w
		}),
		Labels:    labels(n, func(v int) string { return spell(vertices[v], d+1, 0) }),
		Structure: Strings{vertices, d + 1, 0},
	}, nil
}

// otherLetter returns letter number k among those that differ from x.
func otherLetter(x, k int) int {
	if k >= x {
		return k + 1
	}
	return k
}
