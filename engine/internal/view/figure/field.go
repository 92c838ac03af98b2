package figure

import (
	"fmt"

	"spanfact/engine/internal/algebra/field"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
)

func plus(s subject) (*board.Board, error)  { return s.operation("Adding", (*field.Field).Add) }
func times(s subject) (*board.Board, error) { return s.operation("Multiplying by", (*field.Field).Mul) }

// operation draws the elements of a field, with an arrow from each to its sum or product with the one in the argument.
func (s subject) operation(name string, of func(gf *field.Field, a, b int) int) (*board.Board, error) {
	gf, err := field.New(s.Params[0])
	if err != nil {
		return nil, err
	}
	a, g := 1, withoutArcs(gf.Q, 1)
	if s.arg != "" {
		a = int(Target(s.arg, s.Graph))
	}
	for v := range gf.Q {
		image := of(gf, a, v)
		if image != v {
			g.Head[v] = int32(image)
		}
	}
	pose := board.NewPose(g, layout.Circle(gf.Q))
	pose.Caption = fmt.Sprintf("%s %s in GF(%d). An element with no arrow out stays where it is.",
		name, gf.Name(a), gf.Q)
	return &board.Board{Graph: *g, Labels: s.Labels, Unnamed: true, Poses: []board.Pose{pose}}, nil
}
