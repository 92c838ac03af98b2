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
	const maxElements = 120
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
	if !order.IsInt64() || order.Int64() > maxElements {
		return nil, unsuited(fmt.Sprintf("a group of at most %d elements", maxElements))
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
	elements, gens := c.elements(), slices.Concat(c.Delta, c.Sub)
	g := digraph.FromRule(len(elements), len(gens), func(f, e int) int {
		return slices.IndexFunc(elements, elements[e].Mul(gens[f]).Equal)
	})
	b := &board.Board{Graph: *g, Unnamed: true}
	for _, element := range elements {
		b.Labels = append(b.Labels, family.CosetName(element, false))
	}

	apart := board.NewPose(g, layout.Stress(g))
	apart.Arc = make([]board.Tone, len(g.Head))
	for a := len(c.Delta) * g.N; a < len(g.Head); a++ {
		apart.Arc[a] = board.Grey
	}
	apart.Caption = fmt.Sprintf(
		"The %d elements of Γ. A coloured arc multiplies by an element of Δ, a grey one by one of H.", g.N)

	centres := s.flatLayout().Pos
	together := board.NewPose(g, gathered(centres, s.Labels, g.N))
	together.Arc = apart.Arc
	together.Caption = fmt.Sprintf(
		"Grey arcs never leave a coset: there are %d cosets of %d elements.", c.Graph.N, g.N/c.Graph.N)

	b.Poses = []board.Pose{apart, together, c.folded(g, centres, s.Labels)}
	return b, nil
}

// gathered puts the elements of each coset on a small circle round its centre.
func gathered(centres []layout.Point, labels []string, elements int) layout.Layout {
	const share = 0.27 // the radius of a circle, as a part of the distance between centres
	n, radius := len(centres), share*layout.Spacing(centres)
	var l layout.Layout
	for v, centre := range centres {
		l.Discs = append(l.Discs, layout.Disc{Centre: centre, Radius: radius, Label: labels[v]})
	}
	for e := range elements {
		turns := (float64(e/n) + 0.5) / float64(elements/n)
		l.Pos = append(l.Pos, centres[e%n].Add(layout.Polar(radius, turns)))
	}
	return l
}

// folded is the pose of the Cayley graph g in which only one element of each coset is left, at the coset's centre.
func (c *cosetForm) folded(g *digraph.Graph, centres []layout.Point, labels []string) board.Pose {
	n, bends := c.Graph.N, layout.Bends(c.Graph, layout.Layout{Pos: centres})
	pose := board.Pose{
		Vertex:  slices.Concat(tones(n, board.Plain, 0), tones(g.N-n, board.Gone, 0)),
		Arc:     tones(len(g.Head), board.Gone, 0),
		Bends:   make([]float32, len(g.Head)),
		Labels:  slices.Repeat(labels, g.N/n),
		Caption: "Each coset is now one vertex. The arcs survive the folding, but their colours do not.",
	}
	pose.Pos = slices.Repeat(centres, g.N/n)
	for f := range c.Delta {
		for v := range n {
			pose.Arc[f*g.N+v] = board.Grey
			pose.Bends[f*g.N+v] = bends[f*n+v]
		}
	}
	return pose
}

// generators colours a coset graph by generator, and shows two arcs of one colour enter one vertex.
func generators(s subject) (*board.Board, error) {
	c, err := cosetsOf(s.scene)
	if err != nil {
		return nil, err
	}
	g, reps := c.Graph, slices.Clone(c.Reps)
	f, u, v, clash := g.Clash()
	// The shortest representatives may avoid a clash by luck, so let other elements stand for H until there is one.
	for _, h := range c.H.Elements() {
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
	broken.Caption = fmt.Sprintf("Two arcs of δ = %v enter %s, so that colour is no factor.",
		c.Delta[f], b.Labels[head])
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
