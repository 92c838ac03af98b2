package panel

import (
	"fmt"
	"strings"

	"spanfact/engine/internal/algebra/field"
)

// field returns the field whose elements are the vertices of a Paley graph.
func (b *builder) field() *field.Field {
	gf, _ := field.New(b.Params[0]) // the graph was built from it
	b.Heading = fmt.Sprintf("GF(%d)", gf.Q)
	if gf.P < gf.Q {
		b.Heading += ", where z² = " + gf.Name(gf.Power(2))
	}
	return gf
}

// fieldTable is the table of the operation "plus" or "times". The heading of a row draws that row on the stage.
func fieldTable(operation string) func(*builder) {
	return func(b *builder) {
		gf := b.field()
		sign, of := "+", gf.Add
		if operation == "times" {
			sign, of = "×", gf.Mul
		}
		b.numberedRow(sign, gf.Q, func(y int) any { return gf.Name(y - 1) })
		for a := range gf.Q {
			row := []any{Cell{
				Text:  gf.Name(a),
				Patch: fmt.Sprintf("figure=%s:%d", operation, a),
				Says:  "Draw " + sign + " " + gf.Name(a),
			}}
			for y := range gf.Q {
				row = append(row, Cell{Text: gf.Name(of(a, y)), Vertices: []int32{int32(y), int32(of(a, y))}})
			}
			b.row(row...)
		}
		b.Dense, b.Note = true, "Press the heading of a row to draw it."
	}
}

func fieldPowers(b *builder) {
	gf := b.field()
	var squares []string
	b.numberedRow("k", gf.Q-1, func(k int) any { return k - 1 })
	b.numberedRow("zᵏ", gf.Q-1, func(k int) any {
		return Cell{Text: gf.Name(gf.Power(k - 1)), Vertices: []int32{int32(gf.Power(k - 1))}}
	})
	for k := 0; k < gf.Q-1; k += 2 {
		squares = append(squares, gf.Name(gf.Power(k)))
	}
	b.Dense, b.Note = true, "The even powers are the nonzero squares: "+strings.Join(squares, ", ")+"."
}
