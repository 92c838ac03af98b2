package search

import (
	"slices"
	"testing"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/work"
)

func build(t *testing.T, graph string) (*digraph.Graph, int) {
	network, err := family.Build(graph, nil)
	if err != nil {
		t.Fatal(err)
	}
	return network.Graph, network.Graph.Measure(false).Theta
}

// The second method shares nothing with the first. It lists every factor of the graph,
// takes every three that share no arc, and tries every choice of words.

func allFactors(g *digraph.Graph, p []int32) (found [][]int32) {
	if len(p) == g.N {
		return [][]int32{slices.Clone(p)}
	}
	for _, w := range g.Neighbours(nil, int32(len(p))) {
		if !slices.Contains(p, w) {
			found = append(found, allFactors(g, append(p, w))...)
		}
	}
	return found
}

func apart(p, q []int32) bool {
	for v := range p {
		if p[v] == q[v] {
			return false
		}
	}
	return true
}

type word struct {
	ends   []int32
	length int
}

// completes picks a word for each remaining end from vertex 0, within the spare letters.
func completes(options [][]word, dist []int32, chosen []word, spare int) bool {
	v := len(chosen)
	return v == len(options) || slices.ContainsFunc(options[v], func(w word) bool {
		left := spare - (w.length - int(dist[v]))
		overlaps := func(c word) bool { return !apart(c.ends, w.ends) }
		return left >= 0 && !slices.ContainsFunc(chosen, overlaps) && completes(options, dist, append(chosen, w), left)
	})
}

func simpleCensus(g *digraph.Graph, theta int) (all, short int) {
	dist, _ := g.Distances(0)
	spare := theta * g.D
	for _, k := range dist {
		spare -= int(k)
	}
	factors := allFactors(g, nil)
	for _, a := range factors {
		for _, b := range factors {
			if a[0] >= b[0] || !apart(a, b) {
				continue
			}
			c := make([]int32, g.N)
			for v := range c {
				c[v] = g.Factor(0)[v] + g.Factor(1)[v] + g.Factor(2)[v] - a[v] - b[v]
			}
			if b[0] >= c[0] {
				continue
			}
			options, queue := make([][]word, g.N), []word{{ends: make([]int32, g.N)}}
			for v := range g.N {
				queue[0].ends[v] = int32(v)
			}
			for ; len(queue) > 0; queue = queue[1:] {
				w := queue[0]
				if w.length > int(dist[w.ends[0]])+spare {
					continue
				}
				options[w.ends[0]] = append(options[w.ends[0]], w)
				for _, f := range [][]int32{a, b, c} {
					longer := word{make([]int32, g.N), w.length + 1}
					for v, end := range w.ends {
						longer.ends[v] = f[end]
					}
					queue = append(queue, longer)
				}
			}
			// The list starts with the empty word.
			all++
			if completes(options, dist, options[0][:1:1], spare) {
				short++
			}
		}
	}
	return all, short
}

func TestTwoMethodsAgreeOnTheQuestion(t *testing.T) {
	for graph, want := range map[string][2]int{"petersen": {32, 12}, "desargues": {6144, 0}} {
		g, theta := build(t, graph)
		if all, short, ok := Census(g, theta, Thorough); !ok || [2]int{all, short} != want {
			t.Errorf("%s: the search counts %d, %d, %v; want %v", graph, all, short, ok, want)
		}
		all, short := simpleCensus(g, theta)
		if [2]int{all, short} != want {
			t.Errorf("%s: the simple method counts %d, %d; want %v", graph, all, short, want)
		}
	}
}

// "Short" rounds up, so a factorization may have a short list only thanks to a detour.
func TestShortAllowsForTheCeilings(t *testing.T) {
	helped := 0
	graphs := []string{"kautz:3,2", "circulant:5:1,2,3", "circulant:6:1,2,3", "circulant:8:1,2,5", "circulant:9:1,2,4"}
	for _, graph := range graphs {
		g, theta := build(t, graph)
		all, short, ok := Census(g, theta, Thorough)
		simpleAll, simpleShort := simpleCensus(g, theta)
		if !ok || all != simpleAll || short != simpleShort {
			t.Errorf("%s: %d, %d, %v against %d, %d", graph, all, short, ok, simpleAll, simpleShort)
		}
		s := &searcher{g: g, dist: make([][]int32, g.N), distanceSums: make([]int, g.N)}
		budget := Thorough
		helped += short
		EachFactorization(g, &budget, func(h *digraph.Graph) bool {
			list, _ := s.spanningList(h, allowance{g.Measure(true).Total / g.N, unlimited}, &budget)
			if list != nil {
				helped--
			}
			return true
		})
	}
	if helped <= 0 {
		t.Error("no factorization needed a detour")
	}
}

func TestASpentBudgetIsUnknown(t *testing.T) {
	g, theta := build(t, "desargues")
	for budget, want := range map[work.Budget]Outcome{100_000: Unknown, Thorough: None} {
		got, _ := Run(g, theta, nil, budget, nil)
		if got.Short != want {
			t.Errorf("with a budget of %d: %v, want %v", budget, got.Short, want)
		}
	}
}

func TestThePowersOfACycleSpan(t *testing.T) {
	for _, graph := range []string{"coxeter", "tutte-coxeter", "kautz:2,4"} {
		g, _ := build(t, graph)
		s := &searcher{g: g, random: work.Random()}
		s.tryPowers()
		if s.Spanning != Found || s.Words.Len() != g.N {
			t.Fatalf("%s: %v", graph, s.Spanning)
		}
		for v := range int32(g.N) {
			ends := map[int32]bool{}
			for i := range g.N {
				ends[s.Graph.Walk(v, s.Words.Word(i))] = true
			}
			if len(ends) != g.N {
				t.Errorf("%s: %d ends from vertex %d", graph, len(ends), v)
			}
		}
	}
	cube, _ := build(t, "hypercube:3")
	budget := work.Budget(1_000_000)
	if Cycle(cube, &budget) != nil {
		t.Error("every word of the cube has order 2, yet one is a cycle")
	}
}
