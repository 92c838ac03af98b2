package family

var dodecahedronKind = Kind{
	Name:    "dodecahedron",
	Title:   "Dodecahedron",
	Example: "dodecahedron",
	Syntax:  "dodecahedron",
	Method:  bySearch,
	build:   dodecahedron,
}

// dodecahedron returns the corners and edges of the regular dodecahedron, which is GP(10,2).
// It has 20 vertices, diameter 5 and 120 automorphisms, and is not a Cayley graph.
func dodecahedron([]int) (*Network, error) { return generalizedPetersen("Dodecahedron", 10, 2), nil }
