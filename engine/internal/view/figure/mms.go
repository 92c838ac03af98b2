package figure

import (
	"fmt"
	"slices"
	"strconv"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/paper"
	"spanfact/engine/internal/view/board"
)

// families shows the fix-r factors of H_q, then one cross-over factor, then all of those.
func families(s subject) (*board.Board, error) {
	b, pose := s.graphAlone()
	n, d, fixR := s.Graph.N, s.Graph.D, s.FixR
	allCrossOvers := fmt.Sprintf("The %d cross-over factors join each vertex to one in every ring opposite.", d-fixR)
	for _, shown := range []struct {
		from, to int
		tone     board.Tone
		caption  string
	}{
		{0, fixR, board.Lit, fmt.Sprintf("The %d fix-r factors stay inside the rings.", fixR)},
		{fixR + 1, fixR + 2, board.Lit, "One cross-over factor takes each ring to a ring on the other side."},
		{fixR, d, board.Plain, allCrossOvers},
	} {
		pose.Arc = slices.Concat(
			tones(shown.from*n, board.Gone, 0),
			tones((shown.to-shown.from)*n, shown.tone, 0),
			tones((d-shown.to)*n, board.Gone, 0),
		)
		pose.Caption = shown.caption
		b.Poses = append(b.Poses, pose)
	}
	return b, nil
}

// kinds is Theorem 17: where each kind of word leads from the origin. The argument picks one kind.
func kinds(s subject) (*board.Board, error) {
	b, pose := s.graphAlone()
	g, origin := s.Graph, resolve.Origin(s.scene)
	pose.Vertex = tones(g.N, board.Faint, 0)
	for kind, what := range []string{
		"words of at most one letter reach %s and its neighbours",
		"words of two fix-r letters reach the rest of the ring of %s",
		"words of two cross-overs reach the other rings on the side of %s",
		"words with one letter of each sort reach the rest of the side opposite %s",
	} {
		pose.Arc, pose.Vertex = tones(len(g.Head), board.Gone, 0), slices.Clone(pose.Vertex)
		for v, tone := range pose.Vertex {
			if tone == board.Lit {
				pose.Vertex[v] = board.Plain
			}
		}
		count := 0
		for i := range g.N {
			word, v := s.Words.Word(i), origin
			if paper.Kind(word, s.FixR) == kind {
				for _, f := range word {
					pose.Arc[g.Arc(f, v)], v = board.Lit, g.Head[g.Arc(f, v)]
				}
				pose.Vertex[v] = board.Lit
				count++
			}
		}
		pose.Caption = fmt.Sprintf("The %d "+what+".", count, s.Labels[origin])
		b.Poses = append(b.Poses, pose)
	}
	kind, err := strconv.Atoi(s.arg)
	if err == nil && kind >= 0 && kind < len(b.Poses) {
		b.Poses = b.Poses[kind : kind+1]
	}
	return b, nil
}

// MaxMoves is the most automorphisms that the figure move takes.
const MaxMoves = 12

// move is Theorem 18b: the automorphisms in the argument, a string of f, g and h, move the drawing in turn.
func move(s subject) (*board.Board, error) {
	g, p := s.Graph, paper.NewPresentation(s.Params[0])
	b, home := s.graphAlone()
	var ring []int32
	for m := range int32(p.Q) {
		ring = append(ring, m)
	}
	home.Vertex, home.Caption = tones(g.N, board.Plain, board.Lit, ring...), "Watch the dark ring, (0,m,0)."
	home.Arc = slices.Concat(tones(s.FixR*g.N, board.Lit, 0), tones((g.D-s.FixR)*g.N, board.Plain, 0))
	b.Poses = []board.Pose{home}
	automorphisms := map[rune]group.Perm{'f': p.F(1), 'g': p.X, 'h': p.Eta}
	does := map[rune]string{
		'f': "f₁ turns every ring by one place",
		'g': "g₁ moves each ring along its side, with a twist",
		'h': "h swaps the two sides",
	}
	total := group.Identity(g.N)
	for _, name := range s.arg {
		step, ok := automorphisms[name]
		if !ok || len(s.arg) > MaxMoves {
			return nil, fmt.Errorf("give up to %d of the letters f, g and h, as in move:fgh", MaxMoves)
		}
		total = step.Mul(total)
		pose := permuted(g, home, total)
		pose.Caption = fmt.Sprintf("%s. The vertex (0,0,0) is now at %s.", does[name], s.Labels[total[0]])
		b.Poses = append(b.Poses, pose)
	}
	return b, nil
}
