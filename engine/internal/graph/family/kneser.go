package family

import (
	"errors"
	"fmt"
	"math"

	"spanfact/engine/internal/limit"
)

var kneserKind = Kind{
	Name:    "kneser",
	Title:   "Kneser graph",
	Example: "kneser:7,3",
	Syntax:  "kneser:n,k",
	Doc:     "Kneser graph: the k-subsets of n things, joined if they are disjoint",
	Method:  bySearch,
	params:  []parameter{{name: "n", means: "from"}, {name: "k", means: "choose"}},
	check:   checkKneser,
	build:   kneser,
}

// binomial returns the binomial coefficient, saturated far above the limits.
func binomial(n, k int) int {
	c := 1
	for i := 0; i < min(k, n-k) && c < 1<<40; i++ {
		if c > math.MaxInt64/n {
			return 1 << 40
		}
		c = c * (n - i) / (i + 1)
	}
	return c
}

func checkKneser(p []int) error {
	n, k := p[0], p[1]
	if k < 1 || n <= 2*k && (n != 2 || k != 1) {
		return errors.New("K(n,k) is connected only for k ≥ 1 and n > 2k, as in kneser:7,3")
	}
	return limit.Size(binomial(n, k), binomial(n-k, k), limit.DirectVertices)
}

// kneser returns the graph on the k-subsets of 1 … n that joins disjoint ones. K(5,2) is the Petersen graph.
func kneser(p []int) (*Network, error) {
	n, k := p[0], p[1]
	return joinDisjoint(fmt.Sprintf("Kneser graph K(%d,%d)", n, k), subsets(n, k), n, binomial(n-k, k)), nil
}
