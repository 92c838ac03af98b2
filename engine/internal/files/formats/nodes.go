package formats

import (
	"slices"
	"strings"

	"spanfact/engine/internal/files/literal"
)

// Small questions about parsed code.

func all(nodes []node, test func(node) bool) bool {
	return !slices.ContainsFunc(nodes, func(n node) bool { return !test(n) })
}

func isList(n node) bool { return n.Kind == literal.List }

// flat reports whether a node is a list with no list in it.
func flat(n node) bool { return isList(n) && all(n.Items, node.Scalar) }

func isWholeNumber(n node) bool { return n.Kind == literal.Number && isWhole(n.Text) }

func wholeNumbers(n node) bool { return isList(n) && all(n.Items, isWholeNumber) }

func isDictionary(n node) bool { return isList(n) && len(n.Items) > 0 && n.Items[0].Is(":") }

func size(n node) int {
	total := 1
	for _, item := range n.Items {
		total += size(item)
	}
	return total
}

func mentions(n node, name string) bool {
	return n.Kind == literal.Name && (n.Text == name || strings.HasPrefix(n.Text, name+".")) ||
		slices.ContainsFunc(n.Items, func(item node) bool { return mentions(item, name) })
}

// holdsData reports whether there is a list of lists, pairs or rules anywhere in a node, or a permutation.
func holdsData(n node) bool {
	structured := func(item node) bool {
		return isList(item) || isRule(item) || item.Is(":") || item.Kind == literal.Product
	}
	return isList(n) && len(n.Items) > 1 && structured(n.Items[0]) ||
		n.Kind == literal.Product ||
		isArithmetic(n) ||
		slices.ContainsFunc(n.Items, holdsData)
}

// isArithmetic reports whether a node is a product or a power of permutations.
func isArithmetic(n node) bool {
	isPermutation := func(side node) bool { return isCycles(side) && len(side.Items) > 1 }
	return n.Is("*", "^") && slices.ContainsFunc(n.Items, isPermutation)
}

// callee returns the name that a call calls, cut at its last dot.
func callee(n node) (receiver, name string) {
	if n.Kind != literal.Call || n.Items[0].Kind != literal.Name {
		return "", ""
	}
	dot := strings.LastIndexByte(n.Items[0].Text, '.')
	return n.Items[0].Text[:max(dot, 0)], n.Items[0].Text[dot+1:]
}

func firstArgument(n node) string {
	if n.Kind == literal.Call && len(n.Items) > 1 {
		return n.Items[1].Text
	}
	return ""
}

// isOption reports whether an argument has a name, as in directed=True or DirectedEdges -> True.
func isOption(n node) bool { return n.Is("=", "->") && n.Items[0].Kind == literal.Name }

// positional returns the arguments of a call that have no names.
func positional(call node) []node {
	if call.Kind != literal.Call {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(call.Items[1:]), isOption)
}

// field returns the value of a dictionary, a record or a call under the first of some keys that it has.
func field(n node, keys ...string) (node, bool) {
	for _, key := range keys {
		for _, item := range n.Items {
			if item.Is(":", "=", "->") && item.Items[0].Text == key {
				return item.Items[1], true
			}
		}
	}
	return node{}, false
}

// identifier returns the vertex that a node names.
func identifier(n node) string {
	if n.Kind == literal.Number {
		return plainNumber(n.Text)
	}
	_, name := callee(n)
	if len(n.Items) == 2 && (strings.HasPrefix(name, "int") || name == "Integer" || name == "str_") { // np.int64(3)
		return identifier(n.Items[1])
	}
	if isList(n) { // JSON has no tuples
		n.Text = "("
	}
	return n.String()
}

// truth reads a yes or a no, in any of the usual spellings.
func truth(text string) (value, ok bool) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "true", "1", "yes", "y", "t", "directed", "arc":
		return true, true
	case "false", "0", "no", "n", "f", "undirected", "mutual", "both", "bidirectional", "edge":
		return false, true
	}
	return false, false
}
