package family

import (
	"errors"
	"fmt"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/words"
)

var circulantKind = Kind{
	Name:    "circulant",
	Title:   "Circulant",
	Example: "circulant:13:1,5",
	Syntax:  "circulant:n:s,s,…",
	Doc:     "Arcs v → v+s only",
	Method:  byTheorem2,
	params:  []parameter{{name: "n", means: "vertices"}, {name: "step"}},
	repeats: true,
	modular: true,
	check:   checkCirculant,
	build:   circulant,
}

func checkCirculant(p []int) error {
	n, steps := p[0], p[1:]
	if n < 2 || len(steps) == 0 {
		return errors.New("give n ≥ 2 and at least one step, as in circulant:13:1,5")
	}
	if err := limit.Size(n, len(steps), limit.Vertices); err != nil {
		return err
	}
	reduced, divisor := make([]int, len(steps)), n
	for i, s := range steps {
		reduced[i] = (s%n + n) % n
		if reduced[i] == 0 {
			return fmt.Errorf("the step %d is 0 modulo %d and would make loops; remove it", s, n)
		}
		same := slices.Index(reduced[:i], reduced[i])
		if same >= 0 {
			return fmt.Errorf("the steps %d and %d are the same modulo %d; keep one", steps[same], s, n)
		}
		for rest := reduced[i]; rest != 0; {
			divisor, rest = rest, divisor%rest
		}
	}
	if divisor > 1 {
		return fmt.Errorf("n and every step are multiples of %d, so no path leads from 0 to 1; add a step such as 1",
			divisor)
	}
	return nil
}

// circulant returns the graph on the integers modulo n with an arc v → v+s for each step s.
func circulant(p []int) (*Network, error) {
	n, steps := p[0], p[1:]
	return cayley(&Network{
		Title:     fmt.Sprintf("Circulant C%s(%.40s)", words.Subscript(n), join(steps, 0, ",")),
		Graph:     digraph.FromRule(n, len(steps), func(f, v int) int { return (v + steps[f]%n + n) % n }),
		Labels:    digraph.Numbers(n),
		Factors:   labels(len(steps), func(f int) string { return fmt.Sprintf("%+d", steps[f]) }),
		Structure: Product{[]int{n}},
	}), nil
}
