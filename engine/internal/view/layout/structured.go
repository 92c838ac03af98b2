package layout

import (
	"fmt"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
)

// Structured draws a graph so as to show the structure that its family gives it.
func Structured(g *digraph.Graph, structure family.Structure) Layout {
	switch s := structure.(type) {
	case family.Product:
		return Grid(s.Sides)
	case family.Cube:
		return Cube(s.Dimension)
	case family.Strings:
		return Nested(s.Letters, s.Alphabet, func(first int) string { return fmt.Sprint(first+s.First, "…") })
	case family.Spokes:
		const innerRadius, radiusPerSpoke = 0.46, 0.016 // the inner circle grows with the number of its vertices
		return Concentric(s.K, innerRadius+radiusPerSpoke*float32(s.K))
	case family.Sides:
		return TwoRowsOfRings(len(s.Rings)/2, func(ring int) string { return s.Rings[ring] })
	case family.Generated:
		return Cycles(g)
	}
	return Stress(g)
}
