package exercise

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"spanfact/engine/internal/routing/paper"
	"spanfact/engine/internal/routing/words"
)

// inTree is a property of the words in the (c,t) tree.
func (a *attempt) inTree(tree *paper.Tree, what string, members []int32) property {
	way := func(v int32) []uint16 { return a.shortest(a.from, v) }
	p := property{
		what:  what,
		holds: func(v int32) bool { return slices.Contains(members, v) },
		explain: func(v int32) string {
			u, labels := a.from, []string{}
			for _, f := range way(v) {
				u = a.Graph.Factor(int(f))[u]
				labels = append(labels, fmt.Sprintf("(%d,%d)", tree.C[u], tree.T[u]))
			}
			a.trace(a.from, way(v))
			if v == a.from {
				return "That is the root, which has no label."
			}
			return fmt.Sprintf("%s has the labels %s.", words.Format(way(v)), strings.Join(labels, " → "))
		},
	}
	for v := range int32(a.Graph.N) {
		p.names = append(p.names, words.Format(way(v)))
	}
	return p
}

func label(a *attempt, x []int) (property, error) {
	tree := paper.NewTree(a.Graph, a.from)
	a.board.Labels, a.pose.Notes = a.Labels, make([]string, a.Graph.N) // the labels would give it away
	return a.inTree(tree, fmt.Sprintf("words with the label (%d,%d)", x[0], x[1]), tree.Labelled(x[0], x[1])), nil
}

func leaves(a *attempt, x []int) (property, error) {
	tree := paper.NewTree(a.Graph, a.from)
	tops := tree.Labelled(x[0], x[1])
	if len(tops) == 0 {
		return property{}, errors.New("no word has that label")
	}
	a.pose.Notes = make([]string, a.Graph.N)
	top := words.Format(a.shortest(a.from, tops[0]))
	what := fmt.Sprintf("words of length %d that go on from %s, whose label is (%d,%d)", a.Params[1], top, x[0], x[1])
	p := a.inTree(tree, what, tree.Leaves(tops[0], a.Params[1]))
	children := slices.DeleteFunc(tree.Level(x[1]+1), func(v int32) bool { return tree.Parent(v) != tops[0] })
	p.working = "Its children have " + leavesBeyond(tree, children, a.Params[1])
	return p, nil
}

// leavesBeyond adds up the leaves on level k beyond some vertices of the tree, label by label.
func leavesBeyond(tree *paper.Tree, tops []int32, k int) string {
	var terms []string
	for c := 1; c <= tree.Graph.D; c++ {
		alike := slices.DeleteFunc(slices.Clone(tops), func(v int32) bool { return tree.C[v] != c })
		if len(alike) > 0 {
			times := plural(len(alike), "time", "times")
			leaves := plural(len(tree.Leaves(alike[0], k)), "leaf", "leaves")
			terms = append(terms, fmt.Sprintf("(%d,%d) %s, with %s", c, tree.T[alike[0]], times, leaves))
		}
	}
	if terms == nil {
		return "no leaves."
	}
	return "the label " + strings.Join(terms, "; and ") + "."
}

func edges(a *attempt, x []int) (property, error) {
	tree := paper.NewTree(a.Graph, a.from)
	a.pose.Notes = make([]string, a.Graph.N)
	members := tree.Children(x[0], x[1], x[2])
	what := fmt.Sprintf("words that %s makes from a word with the label (%d,%d)", words.Letter(x[0]-1), x[1], x[2])
	p := a.inTree(tree, what, members)
	times, verb := plural(len(tree.Labelled(x[1], x[2])), "time", "times"), "allows"
	if len(members) == 0 {
		verb = "bars"
	}
	p.working = fmt.Sprintf("That label occurs %s, and the rule %s %s after it.", times, verb, words.Letter(x[0]-1))
	return p, nil
}

func through(a *attempt, x []int) (property, error) {
	if x[2] < 1 || x[2] > x[0] {
		return property{}, errors.New("write through.k.j.t, with t from 1 to k")
	}
	tree := paper.NewTree(a.Graph, a.from)
	a.pose.Notes = make([]string, a.Graph.N)
	what := fmt.Sprintf("words of length %d whose letter %d is %s", x[0], x[2], words.Letter(x[1]-1))
	p := a.inTree(tree, what, tree.Through(x[0], x[1], x[2]))
	ends := tree.Through(x[2], x[1], x[2])
	p.working = fmt.Sprintf("The %s edges into level %d lead to %s",
		words.Letter(x[1]-1), x[2], leavesBeyond(tree, ends, x[0]))
	return p, nil
}
