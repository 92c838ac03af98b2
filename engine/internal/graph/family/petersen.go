package family

func petersen([]int) (*Network, error) { return generalizedPetersen("Petersen graph", 5, 2), nil }
