package figure

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/plan"
)

// An argument checks what follows a figure's name. It returns that in its plain
// form, or else the empty string and a description of what the figure takes.
type argument func(p *plan.Plan, arg string) (plain, wanted string)

// nothing is the argument of a figure that takes none.
var nothing = oneOf()

// oneOf is an argument with a few fixed values.
func oneOf(options ...string) argument {
	return func(_ *plan.Plan, arg string) (string, string) {
		if slices.Contains(options, arg) {
			return arg, ""
		}
		return "", strings.Join(append(slices.Clone(options), "nothing after its name"), " or ")
	}
}

// aVertex is an argument that names a vertex, whose plain form is its number.
func aVertex(p *plan.Plan, arg string) (plain, wanted string) {
	v := p.Vertex(arg)
	if v >= 0 {
		return strconv.Itoa(v), ""
	}
	return "", fmt.Sprintf("a vertex, by a number from 0 to %d or by its label", p.Graph.N-1)
}

// Numbers reads a figure's argument: whole numbers with dots between them.
func Numbers(arg string) ([]int, error) {
	var numbers []int
	for word := range strings.FieldsFuncSeq(arg, func(r rune) bool { return r == '.' || r == ',' }) {
		x, err := strconv.Atoi(word)
		if err != nil || x < 0 {
			return nil, fmt.Errorf("%.20q is not a whole number; write numbers with dots between them, as in 1.2", word)
		}
		numbers = append(numbers, x)
	}
	return numbers, nil
}

// Word reads a figure's argument as a word in d factors.
func Word(arg string, d int) ([]uint16, error) {
	factors, err := Numbers(arg)
	if err != nil {
		return nil, err
	}
	word, err := plan.ParseWord(factors, d)
	if err != nil {
		return nil, unsuited("another word: " + err.Error())
	}
	return word, nil
}

// Target reads a figure's argument as a vertex of g. If it names none, the result is a vertex far from 0.
func Target(arg string, g *digraph.Graph) int32 {
	v, err := strconv.Atoi(arg)
	if err == nil && v >= 0 && v < g.N {
		return int32(v)
	}
	_, order := g.Distances(0)
	return order[len(order)-1]
}
