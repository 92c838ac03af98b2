package family

func desargues([]int) (*Network, error) { return generalizedPetersen("Desargues graph", 10, 3), nil }
