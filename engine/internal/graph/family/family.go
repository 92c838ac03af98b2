// Package family builds the named graphs, each with its labels, its structure and,
// where the paper gives them, its factors and words.
package family

import (
	"strconv"
	"strings"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// A Network is a strongly connected regular digraph, with what is known about it.
type Network struct {
	Family string
	Params []int
	Title  string
	Graph  *digraph.Graph
	// Words is a spanning list. Where it is nil, the slots of Graph are not yet factors.
	Words      *words.List
	Cayley     bool      // the factors are the generators of a group
	Transitive bool      // known to be vertex-transitive
	Symmetries [][]int32 // known automorphisms; nil to have them searched for
	Labels     []string
	Short      []string  // for where a label does not fit; may be nil
	Factors    []string  // what each factor does; may be nil
	FixR       int       // the number of fix-r factors of H_q, which come first
	Structure  Structure // nil if none is known
}

// Name returns the label of v.
func (n *Network) Name(v int32) string { return n.Labels[v] }

// cayley marks a network whose slots are the generators of a group.
func cayley(n *Network) *Network {
	n.Cayley, n.Transitive = true, true
	return n
}

// growWords gives a Cayley graph the words of Theorem 2, unless it has its own.
func (n *Network) growWords(meter *work.Meter) (err error) {
	if n.Cayley && n.Words == nil {
		n.Words, err = words.BalancedTree(n.Graph, meter)
	}
	return err
}

func labels(n int, label func(v int) string) []string {
	all := make([]string, n)
	for v := range all {
		all[v] = label(v)
	}
	return all
}

// join writes numbers, each raised by offset.
func join(numbers []int, offset int, separator string) string {
	texts := labels(len(numbers), func(i int) string { return strconv.Itoa(numbers[i] + offset) })
	return strings.Join(texts, separator)
}

// spell writes a string over an alphabet, with dots between the letters if some have two digits.
func spell(letters []int, alphabet, offset int) string {
	if alphabet+offset > 10 {
		return join(letters, offset, ".")
	}
	return join(letters, offset, "")
}
