package family

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
)

var torusKind = Kind{
	Name:    "torus",
	Title:   "Torus",
	Example: "torus:4,6",
	Syntax:  "torus:a,b,…",
	Doc:     "Product of two-way cycles; a side of 2 gives one factor",
	Method:  byTheorem2,
	params:  []parameter{{name: "side"}},
	repeats: true,
	check:   checkTorus,
	build:   torus,
}

func product(sides []int) int {
	n := 1
	for _, side := range sides {
		n = limit.Times(n, side)
	}
	return n
}

func checkTorus(sides []int) error {
	side := slices.Min(sides)
	if side < 2 {
		return fmt.Errorf("a side of %d is too short; each must be at least 2, as in torus:4,6", side)
	}
	return limit.Size(product(sides), 2*len(sides), limit.Vertices)
}

// torus returns a product of two-way cycles. A side of 2 gives one factor, as in the hypercube.
func torus(sides []int) (*Network, error) {
	n := product(sides)
	type move struct{ place, side, by int }
	var moves []move
	var names []string
	places := make([]int, len(sides))
	for axis, place := 0, n; axis < len(sides); axis++ {
		place /= sides[axis]
		places[axis] = place
		for i, by := range slices.Compact([]int{1, sides[axis] - 1}) {
			moves = append(moves, move{place, sides[axis], by})
			names = append(names, fmt.Sprintf("%s1 in place %d", []string{"+", "−"}[i], axis+1))
		}
	}
	return cayley(&Network{
		Title: "Torus " + join(sides, 0, "×"),
		Graph: digraph.FromRule(n, len(moves), func(f, v int) int {
			m := moves[f]
			digit := v / m.place % m.side
			return v + ((digit+m.by)%m.side-digit)*m.place
		}),
		Labels: labels(n, func(v int) string {
			digits := make([]int, len(sides))
			for axis := range digits {
				digits[axis] = v / places[axis] % sides[axis]
			}
			return join(digits, 0, ",")
		}),
		Factors:   names,
		Structure: Product{sides},
	}), nil
}
