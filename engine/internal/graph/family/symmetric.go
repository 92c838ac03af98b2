package family

import (
	"errors"
	"fmt"

	"spanfact/engine/internal/limit"
)

func checkSymmetric(p []int) error {
	if p[0] < 2 {
		return errors.New("there must be at least 2 letters; try 4")
	}
	return limit.Size(falling(p[0], p[0]), p[0]-1, limit.Vertices)
}

func symmetric(k int, title, factor string, move func(f int, x []int)) (*Network, error) {
	vertices := Arrangements(k, k)
	g := rearranging(vertices, k, k-1, move)
	return cayley(&Network{
		Title:     fmt.Sprintf("%s on %d letters", title, k),
		Graph:     g,
		Labels:    labels(g.N, func(v int) string { return spell(vertices[v], k, 1) }),
		Factors:   labels(g.D, func(f int) string { return fmt.Sprintf(factor, f+2) }),
		Structure: Generated{},
	}), nil
}
