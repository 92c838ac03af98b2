package family

var desarguesKind = Kind{
	Name:    "desargues",
	Title:   "Desargues graph",
	Example: "desargues",
	Syntax:  "desargues",
	Method:  bySearch,
	build:   desargues,
}

func desargues([]int) (*Network, error) { return generalizedPetersen("Desargues graph", 10, 3), nil }
