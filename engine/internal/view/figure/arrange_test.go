package figure

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/scene"
)

// shuffled returns a scene's graph as a file would give it: renumbered, with its arcs in any order,
// and with nothing else known.
func shuffled(t *testing.T, text string, seed uint64) subject {
	t.Helper()
	sc, _, _ := scene.Parse(text)
	source, err := plan.Load(resolve.Source(sc), nil)
	if err != nil {
		t.Fatal(err)
	}
	n, random := source.Graph.N, rand.New(rand.NewPCG(seed, 0))
	number := random.Perm(n)
	var arcs [][2]int32
	for _, a := range random.Perm(len(source.Graph.Head)) {
		arcs = append(arcs, [2]int32{int32(number[a%n]), int32(number[source.Graph.Head[a]])})
	}
	g, err := digraph.FromArcs(digraph.Numbers(n), arcs)
	if err != nil {
		t.Fatal(err)
	}
	base, err := plan.FromFile(g, digraph.Numbers(n), nil)
	if err != nil {
		t.Fatal(err)
	}
	return subject{Plan: &plan.Plan{Base: base, Graph: base.Graph}, scene: sc}
}

// rotation returns the highest order of a turn about the centroid that takes vertices to vertices and arcs to arcs.
func rotation(g *digraph.Graph, pos []layout.Point) int {
	var centre layout.Point
	for _, p := range pos {
		centre = centre.Add(p.Scale(1 / float32(len(pos))))
	}
	for order := len(pos); order > 1; order-- {
		way, image := layout.Polar(1, 1/float64(order)), make(group.Perm, len(pos))
		for v, p := range pos {
			p = p.Sub(centre)
			p = centre.Add(p.Scale(-way.Y)).Add(p.Right().Scale(way.X))
			image[v] = int32(slices.IndexFunc(pos, func(q layout.Point) bool { return q.Sub(p).Len() < 1e-3 }))
		}
		if !slices.Contains(image, -1) && g.Preserves(image) {
			return order
		}
	}
	return 1
}

// twoRings returns the crossings of the textbook drawing of a generalized Petersen graph.
func twoRings(n, k int) int { return n * (k - 1) }

func TestShuffledSymmetricGraphsGetARotationAndFewCrossings(t *testing.T) {
	for text, most := range map[string]int{
		"petersen":                5,
		"heawood":                 14,
		"dodecahedron":            0,
		"pappus":                  6,
		"tutte-coxeter":           30,
		"star:4":                  12,
		"cp:2,2":                  0,
		"cp:3,2":                  21,
		"coxeter":                 21,
		"desargues":               twoRings(10, 3),
		"gp:8,3":                  twoRings(8, 3),
		"gp:13,5":                 twoRings(13, 5),
		"gp:24,5":                 twoRings(24, 5),
		"gp:7,1":                  0,
		"gp:30,1":                 0,
		"hypercube:3":             0,
		"hypercube:4":             12,
		"bubble:4":                0,
		"ccc:3":                   0,
		"complete:4":              0,
		"complete:5":              5,
		"circulant:6:1,3,5":       3,
		"circulant:16:1,-1,2,-2":  0,
		"circulant:12:1,-1,6":     15,
		"paley:13":                117,
		"torus:3,3":               9,
		"torus:5,5":               20,
		"delta=1.2.3.4.5,1.2-3.4": 0,
		// the truncated icosahedron,
		"delta=1.2.3,1.4-2.5": 0,
		// the truncated dodecahedron,
		"delta=1.2.3,1.2-3.4,1.3.4": 0,
		// the icosahedron,
		"delta=1.2.3,1.2-3.4": 0,
		// the truncated tetrahedron,
		"delta=1.2.3,1.3.4": 0,
		// the cuboctahedron,
		"delta=1.2.3.4,1.2.3": 0,
		// the rhombicuboctahedron,
		"delta=1.2.3.4.5,2.5.4": 0,
		// the rhombicosidodecahedron,
		"delta=1.2.3.4.5,2.5.4,1.2-3.4": 0,
		// the snub dodecahedron,
		"delta=1.2-4.5,2.3-5.6,3.6": 0,
		// the truncated cuboctahedron,
	} {
		s := shuffled(t, text, 1)
		pos, edges := s.laidOut().Pos, layout.Edges(s.Graph)
		root := math.Sqrt(float64(len(pos)))
		order, crossings := rotation(s.Graph, pos), layout.Crossings(edges, pos)
		spacing, clearance := root*float64(layout.Spacing(pos)), root*float64(layout.Clearance(edges, pos))
		got := fmt.Sprintf("order %d, %d crossings, spacing %.2f, clearance %.2f", order, crossings, spacing, clearance)
		if order < 3 || crossings > most || spacing < 0.85 || clearance < 0.2 {
			t.Errorf("%s: %s; want at most %d crossings", text, got, most)
		}
	}
}

func TestTheDrawingOfAFileDoesNotDependOnItsOrder(t *testing.T) {
	places := func(seed uint64) []layout.Point {
		places := shuffled(t, "tutte-coxeter", seed).laidOut().Pos
		return slices.SortedFunc(slices.Values(places), func(a, b layout.Point) int {
			return slices.Compare([]float32{a.X, a.Y}, []float32{b.X, b.Y})
		})
	}
	if !slices.Equal(places(1), places(2)) {
		t.Error("two files of one graph are drawn differently")
	}
}

func TestRingsAndSolidsTakeAnyGraph(t *testing.T) {
	for _, graph := range []string{
		"complete:2", "circulant:3:1", "complete:4", "complete:40", "kautz:2,5", "kautz:3,4", "gp:7,2",
		"circulant:300:1,17", "cp:5,4", "torus:2,2",
	} {
		for _, name := range []string{"rings", "solid"} {
			l := shuffled(t, "graph="+graph+"&layout="+name, 1).laidOut()
			distinct := map[[3]float32]bool{}
			for v, p := range l.Pos {
				depth := append(l.Depth, make([]float32, len(l.Pos))...)[v]
				distinct[[3]float32{p.X, p.Y, depth}] = true
				if !(p.Len() < 1.01) {
					t.Fatalf("%s as %s has a vertex at %v", graph, name, p)
				}
			}
			if len(distinct) < len(l.Pos) {
				t.Errorf("%s as %s stacks vertices", graph, name)
			}
		}
	}
}

func TestSolidsHaveTheirKnownShapes(t *testing.T) {
	// Each is given by how many different distances its vertices have from the centre, and its edges as lengths.
	for text, want := range map[string][2]int{
		"hypercube:3":  {1, 1},
		"dodecahedron": {1, 1},
		"bubble:4":     {1, 2},
		"star:4":       {1, 3},
		"torus:6,12":   {6, 7},
		"torus:4,4":    {4, 5},
	} {
		s := shuffled(t, "graph="+text+"&layout=solid", 1)
		if text == "star:4" { // its solid follows from its own factors
			s.Base, _ = plan.Load(resolve.Source(s.scene), nil)
			s.Graph = s.Base.Graph
		}
		l := s.laidOut()
		var radii, lengths []float64
		for v, p := range l.Pos {
			radii = append(radii, math.Hypot(float64(p.Len()), float64(l.Depth[v])))
		}
		for _, e := range layout.Edges(s.Graph) {
			across, deep := l.Pos[e[0]].Sub(l.Pos[e[1]]).Len(), l.Depth[e[0]]-l.Depth[e[1]]
			lengths = append(lengths, math.Hypot(float64(across), float64(deep)))
		}
		kinds := func(all []float64) int {
			slices.Sort(all)
			return len(slices.CompactFunc(all, func(a, b float64) bool { return math.Abs(a-b) < 0.002 }))
		}
		got := [2]int{kinds(radii), kinds(lengths)}
		if got[0] != want[0] || got[1] > want[1] {
			t.Errorf("%s: %v, want %v", text, got, want)
		}
	}
}
