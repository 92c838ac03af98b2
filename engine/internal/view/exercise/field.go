package exercise

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/algebra/field"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
)

// arrow draws an arrow between two elements of a field.
func (a *attempt) arrow(from, to int) {
	if from != to {
		a.board.Graph.Head[from], a.pose.Arc[from] = int32(to), board.Lit
		a.pose.Bends = layout.Bends(&a.board.Graph, a.pose.Layout)
	}
}

func (a *attempt) field() *field.Field {
	gf, _ := field.New(a.Params[0]) // the graph was built from it
	return gf
}

func squares(a *attempt, _ []int) (property, error) {
	gf := a.field()
	return property{
		what:  fmt.Sprintf("nonzero squares of GF(%d)", gf.Q),
		holds: func(v int32) bool { return v > 0 && gf.Square(int(v)) },
		explain: func(v int32) string {
			if v == 0 {
				return "Zero does not count."
			}
			found := "No element has the square " + gf.Name(int(v)) + "."
			for x := gf.Q - 1; x > 0; x-- {
				a.arrow(x, gf.Mul(x, x))
				if gf.Mul(x, x) == int(v) {
					found = fmt.Sprintf("%s is the square of %s.", gf.Name(int(v)), gf.Name(x))
				}
			}
			return found
		},
		legend: func(v int32) string {
			if v == 0 {
				return ""
			}
			return "Each arrow leads from an element to its square."
		},
	}, nil
}

func root(a *attempt, _ []int) (property, error) {
	gf := a.field()
	powers := func(v int32) []int32 {
		all := []int32{1}
		for x := v; !slices.Contains(all, x); x = int32(gf.Mul(int(x), int(v))) {
			all = append(all, x)
		}
		return all
	}
	return property{
		what:  fmt.Sprintf("a primitive root of GF(%d)", gf.Q),
		one:   true,
		holds: func(v int32) bool { return v > 0 && len(powers(v)) == gf.Q-1 },
		explain: func(v int32) string {
			for _, x := range powers(v) {
				a.arrow(int(x), gf.Mul(int(x), int(v)))
			}
			return fmt.Sprintf("The powers of %s are %s.", gf.Name(int(v)), a.names(powers(v)))
		},
	}, nil
}

func inverse(a *attempt, x []int) (property, error) {
	gf := a.field()
	if x[0] < 1 || x[0] >= gf.Q {
		return property{}, fmt.Errorf("give an element from 1 to %d", gf.Q-1)
	}
	return property{
		what:  fmt.Sprintf("the inverse of %s in GF(%d)", gf.Name(x[0]), gf.Q),
		one:   true,
		holds: func(v int32) bool { return gf.Mul(int(v), x[0]) == 1 },
		explain: func(v int32) string {
			a.arrow(int(v), gf.Mul(int(v), x[0]))
			return fmt.Sprintf("%s times %s is %s.", gf.Name(int(v)), gf.Name(x[0]), gf.Name(gf.Mul(int(v), x[0])))
		},
	}, nil
}
