package figure

import (
	"fmt"
	"slices"
	"strconv"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/search"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/work"
)

// walk sends packets along the one word in the argument.
func walk(s subject) (*board.Board, error) {
	word, err := Word(s.arg, s.Graph.D)
	if err != nil {
		return nil, err
	}
	b := s.scheduleBoard()
	b.Poses[0].Caption = "The word " + words.Format(word)
	b.Partial, b.Panes = true, []board.Pane{{Schedule: *schedule.Layered(words.Of(word), s.Graph.D)}}
	return b, nil
}

// layer is Theorem 16: the timetable with only as many layers filled in as the argument says.
func layer(s subject) (*board.Board, error) {
	k, err := strconv.Atoi(s.arg)
	if err != nil || k < 0 {
		return nil, fmt.Errorf("give a number of layers, as in layer:2")
	}
	if s.Words == nil {
		return nil, unsuited("a word list")
	}
	cut := words.Of()
	for i := range s.Words.Len() {
		cut.Add(s.Words.Word(i)[:min(k, len(s.Words.Word(i)))])
	}
	part := schedule.Layered(cut, s.Graph.D)
	part.Time = schedule.Layered(s.Words, s.Graph.D).Time
	b := s.scheduleBoard()
	b.Poses[0].Caption = fmt.Sprintf("The timetable holds %d of its %d layers.",
		min(k, s.Words.Longest()), s.Words.Longest())
	b.Partial, b.Panes = true, []board.Pane{{Schedule: *part}}
	return b, nil
}

// translate is Theorem 2: the tree of the words moves from vertex 0 to the one in the argument.
func translate(s subject) (*board.Board, error) {
	if s.Words == nil {
		return nil, unsuited("a word list")
	}
	return s.moveTree(s.Graph, s.Words, Target(s.arg, s.Graph))
}

// attempt tries the same on a factorization for which it fails.
func attempt(s subject) (*board.Board, error) {
	g, list, v := FailingTree(s.Graph)
	if g == nil {
		return nil, unsuited("a factorization whose tree of shortest paths fails to move")
	}
	if s.arg != "" {
		v = Target(s.arg, g)
	}
	return s.moveTree(g, list, v)
}

// FailingTree returns a factorization of g, a tree of shortest paths from vertex 0, and a
// vertex from which two of its words end alike. The graph is nil if it finds none.
func FailingTree(g *digraph.Graph) (factored *digraph.Graph, list *words.List, origin int32) {
	budget := work.Budget(100_000)
	search.EachFactorization(g, &budget, func(h *digraph.Graph) bool {
		list, _ = words.BalancedTree(h, nil) // this cannot fail, since the graph is small
		for origin = range int32(h.N) {
			if slices.Contains(landings(h, list, origin), 0) {
				factored = h.Clone()
				return false
			}
		}
		return true
	})
	return factored, list, origin
}

// landings counts the words that lead from origin to each vertex.
func landings(g *digraph.Graph, list *words.List, origin int32) []int {
	count := make([]int, g.N)
	for i := range list.Len() {
		count[g.Walk(origin, list.Word(i))]++
	}
	return count
}

// moveTree lays a tree of words over the graph, at vertex 0 and then at target. Vertex n + i is the end of word i.
func (s subject) moveTree(g *digraph.Graph, list *words.List, target int32) (*board.Board, error) {
	parent, ok := list.Parents()
	if !ok {
		return nil, unsuited("a word list that is a tree")
	}
	n, under := g.N, board.NewPose(g, s.withFactors(g).flatLayout())
	both := withoutArcs(2*n, g.D)
	b := &board.Board{Labels: slices.Concat(s.Labels, s.Labels), Tints: s.tints()}
	for _, origin := range []int32{0, target} {
		pose := board.Pose{
			Bends:  make([]float32, len(both.Head)),
			Arc:    tones(len(both.Head), board.Faint, 0),
			Labels: slices.Clone(s.Labels),
			Vertex: slices.Concat(tones(n, board.Gone, 0), tones(n, board.Plain, board.Lit, 0)),
			Notes:  make([]string, 2*n),

			NotesOnRight: true,
		}
		pose.Pos, pose.Stretch = slices.Clone(under.Pos), under.Stretch
		pose.Caption = fmt.Sprintf("From %s the words reach every vertex once.", s.Labels[origin])
		for a, head := range g.Head {
			same := a/n*2*n + a%n // the number of this arc among 2n vertices
			both.Head[same] = head
			copyCourse(&pose, same, &under, a)
		}
		count := landings(g, list, origin)
		for i, p := range parent {
			word := list.Word(i)
			v := g.Walk(origin, word)
			pose.Pos, pose.Labels = append(pose.Pos, under.Pos[v]), append(pose.Labels, s.Labels[v])
			if count[v] > 1 {
				pose.Vertex[n+i], pose.Notes[v] = board.Bad, pose.Notes[v]+words.Format(word)+" "
				pose.Caption = fmt.Sprintf("From %s some words end alike, and a vertex is missed.", s.Labels[origin])
			}
			if p >= 0 {
				f := word[len(word)-1]
				a := both.Arc(f, int32(n)+p)
				tail := g.Walk(origin, word[:len(word)-1])
				both.Head[a] = int32(n + i)
				pose.Arc[a] = board.Lit
				copyCourse(&pose, a, &under, g.Arc(f, tail))
			}
		}
		for v, k := range count {
			if k != 1 {
				pose.Vertex[v] = board.Faint
			}
			if k == 0 {
				pose.Notes[v] = "missed"
			}
		}
		b.Poses = append(b.Poses, pose)
	}
	b.Graph = *both
	return b, nil
}
