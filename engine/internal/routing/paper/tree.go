package paper

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/routing/words"
)

// A Tree is the tree of shortest paths of G(d,D) from one vertex. It is found by
// searching the graph, and not from Theorem 5, so that counts on it test the formulas.
type Tree struct {
	Graph  *digraph.Graph
	Order  []int32 // the vertices, nearest first
	Via    []int32 // the arc into each vertex; −1 at the root
	C, T   []int   // the labels of each vertex; T is its distance
	Unique bool    // no vertex has two shortest paths
}

// NewTree searches a CP graph from root.
func NewTree(g *digraph.Graph, root int32) *Tree {
	dist, order := g.Distances(root)
	tree := &Tree{
		Graph:  g,
		Order:  order,
		Via:    slices.Repeat([]int32{-1}, g.N),
		C:      make([]int, g.N),
		T:      make([]int, g.N),
		Unique: true,
	}
	for _, u := range order {
		for j := 1; j <= g.D; j++ {
			v := g.Factor(j - 1)[u]
			if dist[v] != dist[u]+1 {
				continue
			}
			tree.Unique = tree.Unique && tree.Via[v] < 0
			tree.Via[v] = int32(g.Arc(uint16(j-1), u))
			tree.C[v], tree.T[v] = tree.C[u], int(dist[v])
			if u == root {
				tree.C[v] = j
			} else if j < tree.T[u]+tree.C[u] {
				tree.C[v]--
			}
		}
	}
	return tree
}

// Parent returns the vertex before v.
func (tr *Tree) Parent(v int32) int32 { return tr.Via[v] % int32(tr.Graph.N) }

// factor returns the factor of the arc into v, counted from 1 as in the paper.
func (tr *Tree) factor(v int32) int { return int(tr.Via[v])/tr.Graph.N + 1 }

// ancestor returns the vertex at distance t on the path to v.
func (tr *Tree) ancestor(v int32, t int) int32 {
	for tr.T[v] > t {
		v = tr.Parent(v)
	}
	return v
}

func (tr *Tree) where(keep func(v int32) bool) []int32 {
	return slices.DeleteFunc(slices.Clone(tr.Order), func(v int32) bool { return !keep(v) })
}

// Level returns the vertices at distance k.
func (tr *Tree) Level(k int) []int32 { return tr.where(func(v int32) bool { return tr.T[v] == k }) }

// Labelled returns the vertices that V(c,t) counts.
func (tr *Tree) Labelled(c, t int) []int32 {
	return tr.where(func(v int32) bool { return tr.C[v] == c && tr.T[v] == t })
}

// Leaves returns the vertices at distance k below top, which T counts.
func (tr *Tree) Leaves(top int32, k int) []int32 {
	return tr.where(func(v int32) bool { return tr.T[v] == k && tr.ancestor(v, tr.T[top]) == top })
}

// Children returns the heads of the edges that U(j,c,t) counts.
func (tr *Tree) Children(j, c, t int) []int32 {
	return tr.where(func(v int32) bool { return tr.T[v] == t+1 && tr.factor(v) == j && tr.C[tr.Parent(v)] == c })
}

// Through returns the ends of the paths that S_k(j,t) counts.
func (tr *Tree) Through(k, j, t int) []int32 {
	return tr.where(func(v int32) bool { return tr.T[v] == k && tr.factor(tr.ancestor(v, t)) == j })
}

// Arcs returns the arcs below level t on the paths to the given vertices.
func (tr *Tree) Arcs(ends []int32, t int) (arcs []int32) {
	for _, v := range ends {
		for ; tr.T[v] > t; v = tr.Parent(v) {
			arcs = append(arcs, tr.Via[v])
		}
	}
	slices.Sort(arcs)
	return slices.Compact(arcs)
}

// Words returns the paths as words, in the order of Theorem 5.
func (tr *Tree) Words() *words.List {
	list := words.Of()
	for _, v := range tr.Order {
		word := make([]uint16, tr.T[v])
		for ; tr.T[v] > 0; v = tr.Parent(v) {
			word[tr.T[v]-1] = uint16(tr.factor(v) - 1)
		}
		list.Add(word)
	}
	return list.Sorted()
}

// A Renaming shows that the paper's proof of Theorem 3 has a gap. The proof renames the letters by a permutation α
// that takes 12…D to From. It then says that Word leads from there to Claimed, which is the image under α of where Word
// leads from 12…D. In fact Word leads to Actual.
type Renaming struct {
	From, Claimed, Actual int32
	Word                  []uint16
}

// FailedRenaming returns the first such case in G(d,D), or nil.
func FailedRenaming(network *family.Network) *Renaming {
	g, d := network.Graph, network.Params[0]
	vertices := family.Arrangements(d+1, network.Params[1])
	for v, x := range vertices {
		alpha := append(slices.Clip(x), Absent(x, d+1)...)
		for i := range network.Words.Len() {
			word := network.Words.Word(i)
			claimed := slices.Clone(vertices[g.Walk(0, word)])
			for k, letter := range claimed {
				claimed[k] = alpha[letter]
			}
			actual := g.Walk(int32(v), word)
			if !slices.Equal(vertices[actual], claimed) {
				index := slices.IndexFunc(vertices, func(y []int) bool { return slices.Equal(y, claimed) })
				return &Renaming{From: int32(v), Claimed: int32(index), Actual: actual, Word: word}
			}
		}
	}
	return nil
}

// Absent returns y_0, y_1, …: the letters not in x, going round from its last letter.
func Absent(x []int, alphabet int) (y []int) {
	for k := range alphabet {
		letter := (x[len(x)-1] + k) % alphabet
		if !slices.Contains(x, letter) {
			y = append(y, letter)
		}
	}
	return y
}
