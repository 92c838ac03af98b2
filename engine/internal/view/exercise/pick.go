package exercise

import (
	"fmt"
	"slices"
	"strings"

	"spanfact/engine/internal/view/board"
)

// pick asks for the vertices that have a property. The answer is those that the reader has marked.
func pick(a *attempt) error {
	p, err := a.property()
	if err != nil {
		return err
	}
	wanted, labels := p.members(a), a.board.Labels
	if len(wanted) == 0 {
		return fmt.Errorf("%s has none of the %s", a.Title, p.what)
	}
	if p.one {
		a.ask("Click %s.", p.what)
		wanted = wanted[:1]
	} else {
		a.ask("Mark all the %s.", p.what)
	}
	if err := a.readAnswer(len(wanted)+1, len(labels), func() (answer []int) {
		for _, v := range wanted {
			answer = append(answer, int(v))
		}
		return answer
	}); err != nil {
		return err
	}
	var marked []int
	for _, v := range a.answer {
		if !p.holds(int32(v)) {
			a.dim()
			a.wrong("%s", p.explain(int32(v)))
			if p.legend != nil && p.legend(int32(v)) != "" {
				a.add("%s", p.legend(int32(v)))
			}
			a.pose.Vertex[v] = board.Bad
		} else if !slices.Contains(marked, v) {
			marked, a.pose.Vertex[v] = append(marked, v), board.Lit
		}
	}
	switch {
	case a.Wrong:
	case len(marked) >= len(wanted):
		var reasons []string
		a.dim()
		for _, v := range marked {
			reasons = append(reasons, p.explain(int32(v)))
		}
		a.right("%s", strings.Join(reasons, " "))
		return nil
	case len(marked) > 0:
		a.unfinished("%d marked so far, and there are more.", len(marked))
	default:
		a.unfinished("Click on the figure, or choose here.")
	}
	a.offerVertices(p.names, func(v int) []int {
		at := slices.Index(marked, v)
		if at >= 0 {
			return slices.Delete(slices.Clone(marked), at, at+1)
		}
		return extended(marked, v)
	})
	return nil
}
