package family

import (
	"errors"
	"fmt"
	"slices"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/words"
)

var cpKind = Kind{
	Name:    "cp",
	Title:   "CP graph G(d,D)",
	Example: "cp:3,2",
	Syntax:  "cp:d,D",
	Doc:     "Cycle-prefix graph G(d,D), 1 ≤ D ≤ d",
	Method:  "Theorems 3 and 5",
	params:  []parameter{{name: "d", means: "degree"}, {name: "D", means: "diameter"}},
	check:   checkCP,
	build:   cp,
}

func checkCP(p []int) error {
	if p[1] < 1 || p[1] > p[0] {
		return errors.New("G(d,D) needs 1 ≤ D ≤ d, as in cp:3,2 or cp:4,4")
	}
	return limit.Size(falling(p[0]+1, p[1]), p[0], limit.Vertices)
}

// cp returns the cycle-prefix graph G(d,D) of degree d and diameter D, with the
// factors of Theorem 3 and the words of Theorem 5. Its vertices are the strings of
// D different letters from 1 … d+1. G(3,2) has 12 of them.
func cp(p []int) (*Network, error) {
	d, diameter := p[0], p[1]
	vertices := Arrangements(d+1, diameter)
	n := &Network{Title: fmt.Sprintf("G(%d,%d)", d, diameter), Transitive: true, Cayley: diameter == d || diameter == 1}
	n.Graph = rearranging(vertices, d+1, d, func(f int, x []int) {
		at := min(f+1, diameter-1)
		front := x[at] // R_(f+2) brings this letter to the front
		if f >= diameter-1 {
			front = absentLetter(x, f-(diameter-1), d+1)
		}
		copy(x[1:], x[:at])
		x[0] = front
	})
	n.Words, _ = CPTree(d, diameter)
	n.Labels = labels(len(vertices), func(v int) string { return spell(vertices[v], d+1, 1) })
	n.Factors = labels(d, func(f int) string {
		if f < diameter-1 {
			return "R" + words.Subscript(f+2)
		}
		return "bring in y" + words.Subscript(f-diameter+1)
	})
	// Renaming the letters by a swap or by a shift generates S_(d+1).
	renamings := rearranging(vertices, d+1, 2, func(f int, x []int) {
		for i, letter := range x {
			if f == 0 {
				x[i] = (letter + 1) % (d + 1)
			} else if letter < 2 {
				x[i] = 1 - letter
			}
		}
	})
	n.Symmetries = [][]int32{renamings.Factor(0), renamings.Factor(1)}
	n.Structure = Strings{vertices, d + 1, 1}
	return n, nil
}

// absentLetter returns y_j: letter number j among those not in x, going round from the last letter of x.
func absentLetter(x []int, j, alphabet int) int {
	last := x[len(x)-1]
	ahead := make([]int, 0, 16)
	for _, letter := range x[:len(x)-1] {
		ahead = append(ahead, (letter-last+alphabet)%alphabet)
	}
	slices.Sort(ahead)
	steps := j + 1
	for _, taken := range ahead {
		if taken <= steps {
			steps++
		}
	}
	return (last + steps) % alphabet
}

// CPTree grows the tree of Theorem 5. It returns the words in order of length,
// which is their label t, and the label c of each.
func CPTree(d, diameter int) (list *words.List, c []int) {
	list, c = words.Of(nil), []int{0}
	for j := 1; j <= d; j++ {
		list.Add(nil, uint16(j-1))
		c = append(c, j)
	}
	for i := 1; i < list.Len() && len(list.Word(i)) < diameter; i++ {
		t := len(list.Word(i))
		for j := t; j <= d; j++ {
			next := c[i]
			if j < t+c[i] {
				next--
			}
			if next > 0 {
				list.Add(list.Word(i), uint16(j-1))
				c = append(c, next)
			}
		}
	}
	return list, c
}
