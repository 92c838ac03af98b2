package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/verify"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// A Fault is a counterexample to a list of words.
type Fault struct {
	// Words are the places in the list of two words that end alike or collide, or of one that is sent too early.
	Words []int
	Step  int // 0 if the words end alike
	text  string
}

func (f *Fault) Error() string { return f.text }

// Verify checks a list of one word for each vertex, the empty word among them. The list must be
// spanning: from every vertex its words end at different vertices. If the words have Steps, they
// must also be a transpose in which no packets collide.
//
// The error is a *Fault if the list is well formed and wrong.
func Verify(ctx context.Context, g Graph, list []Word) error {
	graph, err := g.digraph()
	if err != nil {
		return err
	}
	table, err := tabulate(list, graph)
	if err != nil {
		return err
	}
	verdict, err := verify.Check(graph, table, work.NewMeter(ctx, nil))
	if err != nil || verdict.Fault == nil {
		return err
	}
	if g.Labels == nil {
		g.Labels = digraph.Numbers(graph.N)
	}
	found := verdict.Fault
	fault := &Fault{[]int{found.A.Word}, found.Step, found.Describe(func(v int32) string { return g.Labels[v] })}
	if found.Kind != verify.TooEarly {
		fault.Words = append(fault.Words, found.B.Word)
	}
	return fault
}

func (g Graph) digraph() (*digraph.Graph, error) {
	if len(g.Factors) == 0 || len(g.Factors[0]) == 0 {
		return nil, errors.New("the graph needs at least one factor and one vertex")
	}
	n, d := len(g.Factors[0]), len(g.Factors)
	if err := limit.Size(n, d, limit.Vertices); err != nil {
		return nil, err
	}
	if g.Labels != nil && len(g.Labels) != n {
		return nil, fmt.Errorf("there are %d labels for %d vertices", len(g.Labels), n)
	}
	for f, heads := range g.Factors {
		if len(heads) != n || slices.Min(heads) < 0 || slices.Max(heads) >= n {
			return nil, fmt.Errorf("factor %d must give each of %d vertices a head from 0 to %d", f+1, n, n-1)
		}
	}
	graph := digraph.FromRule(n, d, func(f, v int) int { return g.Factors[f][v] })
	f, u, v, clash := graph.Clash()
	if clash {
		return nil, fmt.Errorf("factor %d is no permutation: it leads from both %d and %d to %d",
			f+1, u, v, g.Factors[f][u])
	}
	return graph, nil
}

// tabulate returns the schedule that the words give. Words without steps go layer by layer, which cannot collide.
func tabulate(list []Word, g *digraph.Graph) (*schedule.Schedule, error) {
	if len(list) != g.N {
		return nil, fmt.Errorf("there are %d words for %d vertices; give one for each, with the empty word",
			len(list), g.N)
	}
	timed := slices.ContainsFunc(list, func(w Word) bool { return len(w.Steps) > 0 })
	letters, steps := words.Of(), []int32{}
	for i, w := range list {
		total := len(letters.Letters) + len(w.Factors)
		if total > limit.Letters {
			return nil, limit.Exceeded("letters of words", total, limit.Letters)
		}
		word, err := words.Parse(w.Factors, g.D)
		if err != nil {
			return nil, fmt.Errorf("word %d: %w", i, err)
		}
		if timed && len(w.Steps) != len(word) {
			return nil, fmt.Errorf(
				"word %d has %d letters and %d steps; give a step for every letter of the list, or for none",
				i, len(word), len(w.Steps),
			)
		}
		for _, step := range w.Steps {
			if step < 1 || step > limit.Letters {
				return nil, fmt.Errorf("word %d: there is no step %d; choose one from 1 to %s",
					i, step, limit.Commas(limit.Letters))
			}
			steps = append(steps, int32(step))
		}
		letters.Add(word)
	}
	if !timed {
		return schedule.Layered(letters, g.D), nil
	}
	return schedule.New(schedule.Transpose, letters, steps, nil), nil
}
