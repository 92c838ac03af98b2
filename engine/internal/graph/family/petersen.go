package family

var petersenKind = Kind{
	Name:    "petersen",
	Title:   "Petersen graph",
	Example: "petersen",
	Syntax:  "petersen",
	Method:  bySearch,
	build:   petersen,
}

func petersen([]int) (*Network, error) { return generalizedPetersen("Petersen graph", 5, 2), nil }
