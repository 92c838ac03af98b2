package family

import "slices"

var coxeterKind = Kind{
	Name:    "coxeter",
	Title:   "Coxeter graph",
	Example: "coxeter",
	Syntax:  "coxeter",
	Method:  bySearch,
	build:   coxeter,
}

// coxeter returns the graph on the triangles of the Fano plane that joins disjoint ones. It has
// 28 vertices, diameter 4 and 336 automorphisms, and is vertex-transitive without a Hamiltonian cycle.
func coxeter([]int) (*Network, error) {
	triangles := subsets(7, 3)
	for i := range 7 {
		triangles = slices.DeleteFunc(triangles, func(set []int) bool { return slices.Equal(set, fanoLine(i)) })
	}
	return joinDisjoint("Coxeter graph", triangles, 7, 3), nil
}
