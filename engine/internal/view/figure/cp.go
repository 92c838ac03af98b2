package figure

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/paper"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
)

// letters is Theorem 3: the word in the argument rearranges the symbols of a vertex.
func letters(s subject) (*board.Board, error) {
	d, length := s.Params[0], s.Params[1]
	word, err := Word(s.arg, d)
	if err != nil {
		return nil, err
	}
	b := &board.Board{Graph: *withoutArcs(d+1, d), Labels: digraph.Numbers(d + 2)[1:], Factors: s.Factors}
	vertices, v := family.Arrangements(d+1, length), resolve.Origin(s.scene)
	for k := range len(word) + 1 {
		pose := board.Pose{Vertex: tones(d+1, board.Faint, 0), Notes: make([]string, d+1),
			Caption: fmt.Sprintf("The vertex %s, above the symbols that it lacks.", s.Labels[v])}
		if k > 0 {
			f, before := int(word[k-1]), v
			v = s.Graph.Factor(f)[v]
			pose.Caption = fmt.Sprintf("%s brings the symbol in place %d to the front.", words.Letter(f), f+2)
			if f >= length-1 {
				pose.Caption = fmt.Sprintf("%s brings in the %d, which was y%s, and the last symbol drops out.",
					words.Letter(f), vertices[v][0]+1, words.Subscript(f-length+1))
			}
			pose.Caption += fmt.Sprintf(" %s → %s", s.Labels[before], s.Labels[v])
		}
		pose.Pos = make([]layout.Point, d+1)
		for place, letter := range vertices[v] {
			pose.Pos[letter] = inRow(place, length, 0)
			pose.Notes[letter] = "x" + words.Subscript(place+1)
			pose.Vertex[letter] = board.Plain
		}
		for place, letter := range paper.Absent(vertices[v], d+1) {
			pose.Pos[letter] = inRow(place, d+1-length, 1)
			pose.Notes[letter] = "y" + words.Subscript(place)
		}
		if k > 0 {
			pose.Vertex[vertices[v][0]] = board.Lit
		}
		b.Poses = append(b.Poses, pose)
	}
	return b, nil
}

// inRow returns a place in a centred row of count symbols.
func inRow(place, count, row int) layout.Point {
	const rowHeight = 1.2
	return layout.Point{X: float32(place) - float32(count-1)/2, Y: rowHeight * float32(row)}
}

// tree is Theorem 5: the (c,t) tree grows level by level, or stands whole if the argument is "all".
// Vertices and arcs keep their numbers in the graph, so a panel can light them in the tree as it does in the graph.
func tree(s subject) (*board.Board, error) {
	tr := paper.NewTree(s.Graph, resolve.Origin(s.scene))
	const maxNamed = 30 // vertices; with more, there is no room for their names beside their labels
	n := s.Graph.N
	place, parent := make([]int32, n), make([]int32, n)
	b := &board.Board{Graph: *withoutArcs(n, s.Graph.D), Labels: slices.Clone(s.Labels), Factors: s.Factors}
	for i, v := range tr.Order[1:] {
		place[v], parent[i+1] = int32(i+1), place[tr.Parent(v)]
		b.Graph.Head[tr.Via[v]], b.Labels[v] = v, strconv.Itoa(tr.C[v])+","+strconv.Itoa(tr.T[v])
	}
	grown := layout.Tree(parent)
	for level := range s.Params[1] + 1 {
		pose := board.Pose{
			Bends:  make([]float32, len(b.Graph.Head)),
			Vertex: tones(n, board.Gone, board.Lit, tr.Order[0]),
			Arc:    tones(len(b.Graph.Head), board.Gone, 0),
			Notes:  make([]string, n),
		}
		pose.Pos, pose.Stretch = slices.Repeat(grown.Pos[:1], n), grown.Stretch
		for _, v := range tr.Order[1:] {
			pose.Pos[v] = pose.Pos[tr.Parent(v)] // where it waits until its level has grown
			if tr.T[v] <= level {
				pose.Pos[v], pose.Vertex[v], pose.Arc[tr.Via[v]] = grown.Pos[place[v]], board.Plain, board.Plain
			}
			if tr.T[v] == level && n <= maxNamed {
				pose.Notes[v] = s.Labels[v]
			}
		}
		if level == 0 {
			pose.Caption = "The tree starts at " + s.Labels[tr.Order[0]] + "."
		} else {
			pose.Caption = fmt.Sprintf("Level t = %d has %d vertices, each labelled c,t.", level, len(tr.Level(level)))
		}
		b.Poses = append(b.Poses, pose)
	}
	if s.arg == "all" {
		b.Poses = b.Poses[len(b.Poses)-1:]
		b.Poses[0].Caption = fmt.Sprintf("The shortest paths from %s, with each vertex labelled c,t.",
			s.Labels[tr.Order[0]])
	}
	return b, nil
}

// count lights in the tree what one of the paper's numbers counts. The argument is
// t.c.t for T(c,t) with k = D, v.c.t for V, u.j.c.t for U, or s.k.j.t for S_k(j,t).
func count(s subject) (*board.Board, error) {
	kind, rest, _ := strings.Cut(s.arg, ".")
	x, err := Numbers(rest)
	want := map[string]int{"t": 2, "v": 2, "u": 3, "s": 3}[kind]
	if err != nil || want == 0 || len(x) != want || slices.Contains(x, 0) {
		return nil, errors.New("write count:t.c.t, count:v.c.t, count:u.j.c.t or count:s.k.j.t, with numbers from 1")
	}
	tr, k, t := paper.NewTree(s.Graph, resolve.Origin(s.scene)), s.Params[1], x[len(x)-1]
	var counted []int32
	var symbol, meaning string
	tops := tr.Labelled(x[0], t)
	switch {
	case kind == "t" && len(tops) > 0:
		counted = tr.Leaves(tops[0], k)
		symbol = fmt.Sprintf("T(%d,%d)", x[0], t)
		meaning = fmt.Sprintf("the leaves below one vertex labelled %d,%d", x[0], t)
	case kind == "v":
		counted = tops
		symbol = fmt.Sprintf("V(%d,%d)", x[0], t)
		meaning = fmt.Sprintf("the vertices labelled %d,%d", x[0], t)
	case kind == "u":
		counted = tr.Children(x[0], x[1], t)
		symbol = fmt.Sprintf("U(%d,%d,%d)", x[0], x[1], t)
		meaning = fmt.Sprintf("the %s edges out of vertices labelled %d,%d", words.Letter(x[0]-1), x[1], t)
	case kind == "s" && t <= x[0]:
		counted = tr.Through(x[0], x[1], t)
		symbol = fmt.Sprintf("S%s(%d,%d)", words.Subscript(x[0]), x[1], t)
		meaning = fmt.Sprintf("the words of length %d whose letter %d is %s", x[0], t, words.Letter(x[1]-1))
		t = 0 // so that the whole of each word is lit
	default:
		return nil, unsuited("a larger tree")
	}
	s.arg = "all"
	b, err := tree(s)
	pose := &b.Poses[0]
	pose.Caption = fmt.Sprintf("%s = %d: %s", symbol, len(counted), meaning)
	pose.Vertex = tones(s.Graph.N, board.Plain, board.Lit, counted...)
	pose.Arc = tones(len(s.Graph.Head), board.Faint, board.Lit, tr.Arcs(counted, t)...)
	return b, err
}
