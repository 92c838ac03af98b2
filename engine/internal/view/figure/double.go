package figure

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
)

// double is Fact 1: the graph splits into its bipartite double, and the matchings peel off.
func double(s subject) (*board.Board, error) {
	const halfWidth, halfHeight = 1.6, 0.8 // of the two rows
	n, d := s.Graph.N, s.Graph.D
	_, plain := s.graphAlone()
	g := withoutArcs(2*n, d) // v is the copy v′ that arcs leave, and n + v the copy v″ that they enter
	b := &board.Board{Labels: slices.Concat(s.Labels, s.Labels), Tints: s.tints(), Factors: s.Factors}
	whole := board.Pose{
		Bends:  make([]float32, 2*n*d),
		Vertex: tones(2*n, board.Gone, 0),
		Arc:    tones(2*n*d, board.Grey, 0),
	}
	whole.Pos, whole.Stretch = slices.Concat(plain.Pos, plain.Pos), plain.Stretch
	split := board.Pose{Bends: make([]float32, 2*n*d), Labels: make([]string, 2*n), Arc: whole.Arc}
	split.Pos = make([]layout.Point, 2*n)
	for v := range n {
		x := halfWidth * (2*float32(v)/float32(n-1) - 1)
		split.Pos[v], split.Pos[n+v] = layout.Point{X: x, Y: -halfHeight}, layout.Point{X: x, Y: halfHeight}
		split.Labels[v], split.Labels[n+v] = s.Labels[v]+"′", s.Labels[v]+"″"
		whole.Vertex[v] = board.Plain
		for f := range d {
			g.Factor(f)[v] = int32(n) + s.Graph.Factor(f)[v]
			copyCourse(&whole, f*2*n+v, &plain, f*n+v)
		}
	}
	whole.Caption = fmt.Sprintf("%d arcs leave each vertex, and %[1]d enter it.", d)
	split.Caption = "Each vertex is split: arcs leave the upper copy and enter the lower."
	b.Graph, b.Poses = *g, []board.Pose{whole, split}
	for f := range d {
		peeled := split
		peeled.Arc = slices.Concat(
			tones(f*2*n, board.Gone, 0),
			tones(2*n, board.Lit, 0),
			tones((d-1-f)*2*n, board.Grey, 0),
		)
		peeled.Caption = fmt.Sprintf("A perfect matching: call it %s. Without it, every copy has degree %d.",
			words.Letter(f), d-1-f)
		b.Poses = append(b.Poses, peeled)
	}
	whole.Arc, whole.Caption = nil, "Glued back together, each matching leaves and enters every vertex once: a factor."
	b.Poses = append(b.Poses, whole)
	return b, nil
}
