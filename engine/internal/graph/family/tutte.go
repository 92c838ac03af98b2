package family

import "slices"

var tutteCoxeterKind = Kind{
	Name:    "tutte-coxeter",
	Title:   "Tutte–Coxeter graph",
	Example: "tutte-coxeter",
	Syntax:  "tutte-coxeter",
	Method:  bySearch,
	build:   tutteCoxeter,
}

// tutteCoxeter returns Tutte's 8-cage. It joins each of the 15 pairs from six things to the three ways
// of splitting all six into pairs that use it. It has 30 vertices, diameter 4 and 1,440 automorphisms.
func tutteCoxeter([]int) (*Network, error) {
	pairs := subsets(6, 2)
	splits := slices.DeleteFunc(subsets(len(pairs), 3), func(s []int) bool {
		a, b, c := pairs[s[0]], pairs[s[1]], pairs[s[2]]
		return !disjoint(a, b) || !disjoint(a, c) || !disjoint(b, c)
	})
	points := labels(len(pairs), func(i int) string { return spell(pairs[i], 6, 1) })
	lines := labels(len(splits), func(i int) string { return string(rune('a' + i)) })
	liesOn := func(point, line int) bool { return slices.Contains(splits[line], point) }
	return incidence("Tutte–Coxeter graph", points, lines, liesOn), nil
}
