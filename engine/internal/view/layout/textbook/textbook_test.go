package textbook_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/testboard"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
)

// opened returns the board with which a graph opens.
func opened(t *testing.T, text string) *board.Board {
	t.Helper()
	b, _ := testboard.Of(t, "graph="+text)
	if b.Layout != "textbook" {
		t.Fatalf("%s opens as %s", text, b.Layout)
	}
	return b
}

func near(p, q layout.Point) bool { return p.Sub(q).Len() < 1e-4 }

// clearance returns the least distance from a vertex to an arc of others, as a share of the vertices' spacing.
func clearance(g *digraph.Graph, l layout.Layout) float32 {
	least := float32(math.MaxFloat32)
	for arc, head := range g.Head {
		half := l.Run(g, arc).Scale(0.5)
		for _, from := range []layout.Point{l.Pos[arc%g.N], l.Pos[head].Sub(half)} {
			for v, p := range l.Pos {
				along := min(1, max(0, p.Sub(from).Dot(half)/half.Dot(half)))
				if v != arc%g.N && v != int(head) {
					least = min(least, p.Sub(from.Add(half.Scale(along))).Len())
				}
			}
		}
	}
	return least / layout.Spacing(l.Pos)
}

func TestEveryArcOfATorusIsOneStepAlongItsAxis(t *testing.T) {
	for sides := range strings.FieldsSeq("3,3 6,6 4,6 9,4 2,2 2,7 3,60 70,70 4,4,4 2,3,5 2,2,2") {
		b := opened(t, "torus:"+sides)
		g, l := &b.Graph, b.Poses[0].Layout
		for arc := range g.Head {
			run, first := l.Run(g, arc), l.Run(g, arc-arc%g.N)
			isSwap := int(g.Head[arc-arc%g.N+int(g.Head[arc])]) == arc%g.N
			if !near(run, first) && (!isSwap || !near(run, first.Scale(-1))) {
				t.Fatalf("%s: arc %d runs by %v, and the first of its factor by %v", sides, arc, run, first)
			}
		}
	}
}

func TestAGridReadsFromTheTopLeftWithItsLongerSideAcross(t *testing.T) {
	for sides, rightOfFirst := range map[string]string{"6,6": "1,0", "6,4": "1,0", "4,6": "0,1"} {
		b := opened(t, "torus:"+sides)
		pos := b.Poses[0].Pos
		low, _ := layout.Bounds(pos)
		next := pos[slices.Index(b.Labels, rightOfFirst)]
		if pos[0] != low || !near(next, low.Add(layout.Point{X: layout.Spacing(pos)})) {
			t.Errorf("%s: 0,0 is at %v, and %s at %v", sides, pos[0], rightOfFirst, next)
		}
	}
}

func TestNoVertexLiesOnAnArc(t *testing.T) {
	for _, graph := range []string{
		"torus:3,3", "torus:2,5", "torus:6,6", "torus:3,3,3", "torus:4,4,4", "torus:2,3,4", "torus:5,5,5",
		"hypercube:3", "hypercube:4", "ccc:3", "cp:3,2", "cp:3,3", "petersen", "kneser:5,2", "desargues", "gp:8,3",
		"heawood", "pappus", "tutte-coxeter", "coxeter", "star:4", "pancake:4", "complete:6", "paley:9",
	} {
		b := opened(t, graph)
		got := clearance(&b.Graph, b.Poses[0].Layout)
		if got < 0.2 {
			t.Errorf("%s: a vertex is %.2f spacings from an arc", graph, got)
		}
	}
}

func TestVerticesShareOutTheRoom(t *testing.T) {
	for graph, want := range map[string]float64{
		"cp:3,2": 1.7, "cp:3,3": 1.5, "cp:4,2": 1.5, "cp:4,3": 1.5, "cp:4,4": 1.5, "cp:5,4": 1.4, "cp:5,5": 1.5,
		"cp:9,2": 1, "cp:30,2": 1, "cp:6,6": 1.5,
		"hypercube:1": 1, "hypercube:7": 0.5, "torus:3,3,3,3": 0.5, "ccc:5": 0.5,
	} {
		pos := opened(t, graph).Poses[0].Pos
		got := float64(layout.Spacing(pos)) * math.Sqrt(float64(len(pos)))
		distinct := map[layout.Point]bool{}
		for _, p := range pos {
			distinct[p] = true
		}
		if got < want || len(distinct) < len(pos) {
			t.Errorf("%s: %d places for %d vertices, spaced %.2f/√n", graph, len(distinct), len(pos), got)
		}
	}
}

func TestFiguresKeepTheArcsOfAGridOneStepLong(t *testing.T) {
	for _, figure := range []string{"carry:7", "translate:7", "attempt", "bound", "double"} {
		b := opened(t, "torus:3,4&figure="+figure)
		last := b.Poses[len(b.Poses)-1].Layout
		step := layout.Spacing(last.Pos)
		for arc, head := range b.Graph.Head {
			if head >= 0 && math.Abs(float64(last.Run(&b.Graph, arc).Len()-step)) > 1e-4 {
				t.Fatalf("%s: arc %d runs by %v", figure, arc, last.Run(&b.Graph, arc))
			}
		}
	}
}
