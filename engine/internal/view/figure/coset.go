package figure

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
	"spanfact/engine/scene"
)

// A cosetForm is a graph given as (Γ, Δ, H).
type cosetForm struct {
	*group.Cosets
	Delta, Sub []group.Perm // Sub generates H
}

// cosetsOf returns the coset form of a scene that gives a small group.
func cosetsOf(sc scene.Scene) (*cosetForm, error) {
	const mostElements = 120
	if sc.Graph != "coset" {
		return nil, unsuited("a graph given by Δ and H")
	}
	delta, h, err := resolve.Source(sc).Generators()
	if err != nil {
		return nil, err
	}
	cosets, err := group.CosetGraph(delta, h, nil)
	if err != nil {
		return nil, err
	}
	order := cosets.Gamma.Order()
	if !order.IsInt64() || order.Int64() > mostElements {
		return nil, unsuited(fmt.Sprintf("a group of at most %d elements", mostElements))
	}
	return &cosetForm{cosets, delta, h}, nil
}

// elements lists Γ so that element k·n + v is in coset v.
func (c *cosetForm) elements() []group.Perm {
	var elements []group.Perm
	for _, h := range c.H.Elements() {
		for _, g := range c.Reps {
			elements = append(elements, g.Mul(h))
		}
	}
	return elements
}

// Elements returns the elements of Γ that the vertices of the figure fold stand for.
func Elements(sc scene.Scene) ([]group.Perm, error) {
	c, err := cosetsOf(sc)
	if err != nil {
		return nil, err
	}
	return c.elements(), nil
}

// fold shows the elements of Γ gather into cosets, and the Cayley graph fold into the coset graph.
func fold(s subject) (*board.Board, error) {
	c, err := cosetsOf(s.scene)
	if err != nil {
		return nil, err
	}
	n, sub, gens := c.Graph.N, c.H.Elements(), slices.Concat(c.Delta, c.Sub)
	elements := c.elements()
	g := digraph.FromRule(len(elements), len(gens), func(f, e int) int { return slices.IndexFunc(elements, elements[e].Mul(gens[f]).Equal) })
	b := &board.Board{Graph: *g, Unnamed: true}
	cosets := s.flatLayout().Pos
	radius, cosetBends := 0.27*layout.Spacing(cosets), layout.Bends(c.Graph, cosets)
	gathered, folded := layout.Layout{}, board.Pose{Vertex: make([]board.Tone, g.N), Arc: tones(len(g.Head), board.Gone, 0), Bends: make([]float32, len(g.Head))}
	for e, element := range elements {
		v := e % n
		b.Labels = append(b.Labels, family.CosetName(element, false))
		gathered.Pos = append(gathered.Pos, cosets[v].Add(layout.Polar(radius, (float64(e/n)+0.5)/float64(len(sub)))))
		folded.Pos, folded.Labels = append(folded.Pos, cosets[v]), append(folded.Labels, s.Labels[v])
		if e >= n {
			folded.Vertex[e] = board.Gone
			continue
		}
		gathered.Discs = append(gathered.Discs, layout.Disc{Centre: cosets[v], Radius: radius, Label: s.Labels[v]})
		for f := range c.Delta {
			folded.Arc[f*g.N+e], folded.Bends[f*g.N+e] = board.Grey, cosetBends[f*n+v]
		}
	}
	apart := board.NewPose(g, layout.Stress(g))
	apart.Arc = make([]board.Tone, len(g.Head))
	for a := len(c.Delta) * g.N; a < len(g.Head); a++ {
		apart.Arc[a] = board.Grey
	}
	together := board.NewPose(g, gathered)
	together.Arc = apart.Arc
	apart.Caption = fmt.Sprintf("The %d elements of Γ. A coloured arc multiplies by an element of Δ, a grey one by one of H.", g.N)
	together.Caption = fmt.Sprintf("Grey arcs never leave a coset: there are %d cosets of %d elements.", n, len(sub))
	folded.Caption = "Each coset is now one vertex. The arcs survive the folding, but their colours do not."
	b.Poses = []board.Pose{apart, together, folded}
	return b, nil
}

// generators colours a coset graph by generator, and shows two arcs of one colour enter one vertex.
func generators(s subject) (*board.Board, error) {
	c, err := cosetsOf(s.scene)
	if err != nil {
		return nil, err
	}
	g, reps := c.Graph, slices.Clone(c.Reps)
	f, u, v, clash := g.Clash()
	for _, h := range c.H.Elements() { // the shortest representatives can be lucky; others are not
		if !clash {
			reps[0] = h
			for slot, d := range c.Delta {
				g.Factor(slot)[0] = c.Vertex(h.Mul(d))
			}
			f, u, v, clash = g.Clash()
		}
	}
	if !clash {
		return nil, unsuited("a subgroup H that is not normal")
	}
	b := &board.Board{Graph: *g, Unnamed: true}
	for _, rep := range reps {
		b.Labels = append(b.Labels, family.CosetName(rep, true))
	}
	all := board.NewPose(g, s.flatLayout())
	all.Caption = "One element g stands for each coset, and the arc from gH to gδH takes the colour of δ."
	broken, head := all, g.Factor(f)[u]
	broken.Arc = tones(len(g.Head), board.Faint, board.Lit, int32(f*g.N)+u, int32(f*g.N)+v)
	broken.Vertex = tones(g.N, board.Plain, board.Bad, head)
	broken.Caption = fmt.Sprintf("Two arcs of δ = %v enter %s, so that colour is no factor.", c.Delta[f], b.Labels[head])
	b.Poses = []board.Pose{all, broken}
	return b, nil
}

// carry moves the graph by an automorphism that takes the origin to the vertex in the argument.
func carry(s subject) (*board.Board, error) {
	g := s.Graph
	u, v := resolve.Origin(s.scene), Target(s.arg, g)
	p := symmetry.Carrying(g.N, s.Automorphisms(), u, v)
	if p == nil {
		return nil, unsuited(fmt.Sprintf("an automorphism from %s to %s, and none was found", s.Labels[u], s.Labels[v]))
	}
	b, before := s.graphAlone()
	before.Arc, before.Vertex = tones(len(g.Head), board.Grey, 0), tones(g.N, board.Plain, board.Lit, u)
	after := permuted(g, before, p)
	before.Notes = make([]string, g.N)
	before.Notes[v] = "to here"
	before.Caption = fmt.Sprintf("Carry %s to the place of %s.", s.Labels[u], s.Labels[v])
	after.Caption = "The names have moved, and the drawing is the same: an automorphism."
	b.Poses, b.Unnamed = []board.Pose{before, after}, true
	return b, nil
}
