package verify

import (
	"slices"
	"testing"
	"time"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// triangle has the words ∅, F₁ and F₁F₁ on a directed 3-cycle.
func triangle(task schedule.Task, steps ...int32) (*digraph.Graph, *schedule.Schedule) {
	g := &digraph.Graph{N: 3, D: 1, Head: []int32{1, 2, 0}}
	return g, schedule.New(task, words.Of(nil, []uint16{0}, []uint16{0, 0}), steps, nil)
}

func fault(g *digraph.Graph, s *schedule.Schedule) Fault {
	verdict, _ := Check(g, s, nil)
	if verdict.Fault != nil {
		return *verdict.Fault
	}
	return Fault{Step: -1}
}

func TestCounterexamples(t *testing.T) {
	none := Fault{Step: -1}
	for name, c := range map[string]struct {
		task  schedule.Task
		steps []int32
		want  Fault
	}{
		"transpose": {schedule.Transpose, []int32{1, 2, 3}, none},
		"cell used twice": {
			schedule.Transpose, []int32{2, 1, 2},
			Fault{Kind: Collision, A: Packet{1, 2, 1}, B: Packet{0, 2, 2}, Step: 2, Tail: 1, Head: 2},
		},
		"long and sparse": {schedule.Transpose, []int32{1, 2, 1 << 30}, none},
		"late collision": {
			schedule.Transpose, []int32{1 << 30, 1, 1 << 30},
			Fault{Kind: Collision, A: Packet{0, 1, 1}, B: Packet{2, 1, 2}, Step: 1 << 30, Head: 1},
		},
		"steps fall": {
			schedule.Transpose, []int32{1, 3, 2},
			Fault{Kind: TooEarly, A: Packet{0, 2, 2}, Step: 2, Tail: 1, Head: 2},
		},
		"step zero": {schedule.Transpose, []int32{0, 1, 2}, Fault{Kind: Malformed}},
		"broadcast": {schedule.Broadcast, []int32{1, 1, 2}, none},
		"passed on too soon": {
			schedule.Broadcast, []int32{3, 1, 2},
			Fault{Kind: TooEarly, A: Packet{0, 2, 2}, Step: 2, Tail: 1, Head: 2},
		},
		"sum":            {schedule.Sum, []int32{2, 1, 2}, none},
		"added too late": {schedule.Sum, []int32{1, 2, 3}, Fault{Kind: Miscount, A: Packet{1, 0, 0}}},
	} {
		got := fault(triangle(c.task, c.steps...))
		if got != c.want {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestANumberAddedTwice(t *testing.T) {
	got := addInto(3, 0, []addition{{1, 2, 1}, {1, 2, 0}, {2, 1, 0}})
	if got == nil || got.A.Origin != 2 || got.Count != 2 {
		t.Errorf("got %+v", got)
	}
}

func TestASlotThatIsNoFactor(t *testing.T) {
	g, s := triangle(schedule.Transpose, 1, 2, 3)
	g.Head[2] = 1
	if fault(g, s) != (Fault{Kind: Malformed}) {
		t.Errorf("got %+v", fault(g, s))
	}
}

func build(t testing.TB, graph string) *family.Network {
	network, err := family.Build(graph, nil)
	if err != nil {
		t.Fatal(err)
	}
	return network
}

func TestALargeTableIsCheckedToo(t *testing.T) {
	network := build(t, "cp:6,6")
	s := schedule.Layered(network.Words, 6)
	verdict, _ := Check(network.Graph, s, nil)
	if verdict.Fault != nil || verdict.Replayed {
		t.Fatalf("%+v", verdict)
	}
	last := len(s.Steps) - 1
	other := last - 1
	for s.Words.Letters[other] != s.Words.Letters[last] || s.Steps[other] != s.Steps[last]-1 {
		other--
	}
	s.Steps[last]--
	got := fault(network.Graph, s)
	if got.Kind != Collision || got.A.Word != s.Words.Holding(int32(other)) || got.B.Word != s.Words.Len()-1 {
		t.Errorf("got %+v", got)
	}
}

// The fast check must agree with walking every word from every vertex, even when only a few origins see a repeat.
func TestSpanningAgainstItsNaiveTwin(t *testing.T) {
	random, repeats, subtle := work.Random(), 0, 0
	for _, graph := range []string{"cp:3,2", "cp:4,3", "cp:5,3", "hypercube:3"} {
		network := build(t, graph)
		g := network.Graph
		for range 300 {
			list, victim := words.Of(), 1+random.IntN(g.N-1)
			for i := range g.N {
				word := slices.Clone(network.Words.Word(i))
				for try := 0; i == victim && try < 200; try++ { // look for another way to the same end
					word = word[:0]
					for range 1 + random.IntN(6) {
						word = append(word, uint16(random.IntN(g.D)))
					}
					if g.Walk(0, word) == g.Walk(0, network.Words.Word(i)) {
						break
					}
				}
				list.Add(word)
			}
			repeatsFrom := func(u int32) bool { return repeatFrom(g, list, 0, u) != nil }
			want := slices.ContainsFunc(group.Identity(g.N), repeatsFrom)
			got, _ := Spanning(g, list, originsToCheck(g), nil)
			end := func(p Packet) int32 { return g.Walk(got.A.Origin, list.Word(p.Word)) }
			if (got != nil) != want || want && end(got.A) != end(got.B) {
				t.Fatalf("%s: got %+v, want a repeat: %v", graph, got, want)
			}
			if want {
				repeats++
			}
			if want && got.A.Origin != 0 {
				subtle++
			}
		}
	}
	if subtle == 0 || repeats == 1200 {
		t.Errorf("%d repeats, %d of them hidden from vertex 0", repeats, subtle)
	}
}

var sink int32

// BenchmarkSpanning checks every origin, and reports the time as a multiple of a bare loop of n² look-ups.
func BenchmarkSpanning(b *testing.B) {
	for _, graph := range []string{"cp:6,6", "cp:8,5", "mms:49"} {
		b.Run(graph, func(b *testing.B) {
			network := build(b, graph)
			g := network.Graph
			origins := group.Identity(g.N)
			start := time.Now()
			for i := range g.N {
				head, sum := g.Factor(i%g.D), int32(0)
				for _, v := range origins {
					sum += head[v]
				}
				sink += sum
			}
			bare := time.Since(start)
			b.ReportAllocs()
			for b.Loop() {
				fault, _ := Spanning(g, network.Words, origins, nil)
				if fault != nil {
					b.Fatal(fault)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(bare), "×bare")
		})
	}
}
