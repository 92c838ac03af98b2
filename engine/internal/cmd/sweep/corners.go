package main

import (
	"fmt"
	"math/rand/v2"
	"sort"
	"strings"

	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/limit"
)

// largest returns spec(x) for the largest x, up to limit.Vertices, whose graph is within the limits.
func largest(spec func(x int) string) string {
	for x := limit.Vertices; x > 0; x-- {
		if family.Check(spec(x)) == nil {
			return spec(x)
		}
	}
	return ""
}

// progression returns a circulant on the steps 1, gap, 2·gap and so on.
func progression(n, degree, gap int) string {
	steps := []string{"1"}
	for k := 1; len(steps) < degree && k*gap < n; k++ {
		if k*gap > 1 {
			steps = append(steps, fmt.Sprint(k*gap))
		}
	}
	return fmt.Sprintf("circulant:%d:%s", n, strings.Join(steps, ","))
}

// twoCycles returns the Cayley graph of two disjoint cycles, of lengths a and b.
// They permute many points, which makes every product slow.
func twoCycles(a, b int) string {
	cycle := func(from, length int) string {
		points := make([]string, length)
		for i := range points {
			points[i] = fmt.Sprint(from + i)
		}
		return "(" + strings.Join(points, ",") + ")"
	}
	return "coset&delta=" + cycle(1, a) + "," + cycle(a+1, b)
}

// extremeGraphs lists graphs in which one parameter is as large as the limits allow, and some drawn at random.
func extremeGraphs(random *rand.Rand, randomCount int) []string {
	graphs := []string{
		progression(24000, 40, 600),
		progression(45000, 150, 300),
		progression(60000, 200, 250),
		progression(12000, 1000, 1),
		progression(2000, 1000, 1),
		progression(2000, 2, 2),
		progression(2000, 45, 45),
		progression(65536, 183, 358),
		twoCycles(199, 199),
		twoCycles(256, 256),
		"coset&delta=(1,2),(1,2,3,4,5,6,7,8)",
	}
	patterns := []string{
		"circulant:%d:1", "circulant:%d:1,-1",
		"torus:%d", "torus:2,%d", "torus:%[1]d,%[1]d", "torus:%[1]d,%[1]d,%[1]d",
		"cp:%d,1", "cp:%d,2", "cp:%d,3", "cp:%d,5", "cp:%[1]d,%[1]d",
		"kautz:%d,1", "kautz:%d,2", "kautz:%d,3", "kautz:2,%d",
		"gp:%d,1", "gp:%d,31",
		"kneser:%d,1", "kneser:%d,2", "kneser:%d,6",
	}
	for _, kind := range family.Kinds {
		name, rest, _ := strings.Cut(kind.Example, ":")
		if rest != "" && !strings.Contains(rest, ",") {
			patterns = append(patterns, name+":%d")
		}
	}
	for _, pattern := range patterns {
		graphs = append(graphs, largest(func(x int) string { return fmt.Sprintf(pattern, x) }))
	}
	const (
		degreeChoices = 9 // the degree is one of 2, 4, … 512
		sizeChoices   = 6 // the largest size that is allowed is halved up to five times
	)
	for range randomCount {
		degree := 2 << random.IntN(degreeChoices)
		n := min(limit.Vertices, limit.Arcs/degree) >> random.IntN(sizeChoices)
		n -= random.IntN(n / 2)
		graphs = append(graphs, progression(n, degree, 1+random.IntN(max(1, n/degree))))
	}
	sort.Strings(graphs)
	return graphs
}
