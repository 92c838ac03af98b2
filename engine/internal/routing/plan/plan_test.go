package plan

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/testgraph"
)

func TestRandomRegularDigraphs(t *testing.T) {
	methods := map[bool]int{}
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Regular(t, 24)
		base, err := newBase(&family.Network{Graph: g, Labels: digraph.Numbers(g.N)}, nil)
		if err != nil {
			t.Fatal(err)
		}
		for v := range int32(g.N) {
			if !slices.Equal(base.Graph.Neighbours(nil, v), g.Neighbours(nil, v)) {
				t.Fatalf("factoring changed the arcs out of %d", v)
			}
		}
		build := func(r Request) *Plan {
			p, err := base.Make(r, nil)
			if err != nil {
				t.Fatal(err)
			}
			return p
		}
		for _, task := range []schedule.Task{schedule.Transpose, schedule.Broadcast, schedule.Sum} {
			paper, best := build(Request{Task: task}), build(Request{Task: task, Method: Best})
			chain := []int{best.Bound.Steps, best.Schedule.Time, paper.Schedule.Time}
			if best.Verdict.Fault != nil || paper.Verdict.Fault != nil || !slices.IsSorted(chain) ||
				task == schedule.Transpose && best.Metric.Theta > best.Bound.Steps {
				t.Fatalf("%s: θ = %d, then bound, best, words = %v", task, best.Metric.Theta, chain)
			}
		}
		p := build(Request{})
		chain := []int{p.Metric.Theta, p.Schedule.Time}
		methods[p.Schedule.Direct()]++
		if !p.Schedule.Direct() {
			c := words.NewChain(p.Metric.Theta, p.Schedule.Words.Loads(g.D), p.Schedule.Time)
			chain = []int{c.Theta, c.Mean, c.Max, c.Time}
		}
		if p.Verdict.Fault != nil || !p.Verdict.Replayed || !slices.IsSorted(chain) {
			t.Fatalf("%+v %v", p.Verdict, chain)
		}
	})
	if len(methods) != 2 {
		t.Errorf("methods tried: %v", methods)
	}
}
