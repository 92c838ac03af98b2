// Package plan carries a request through the engine: graph, factors, words, schedule, verdict.
package plan

import (
	"fmt"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/routing/bound"
	"spanfact/engine/internal/routing/search"
	"spanfact/engine/internal/work"
)

// A Base is everything that follows from the graph alone. Its Graph is
// factored, and its Words are nil only if a quick search found no spanning list.
type Base struct {
	*family.Network
	Metric digraph.Metric
	// Searched is true if the factors come from matchings and any words from a search.
	Searched bool

	standardCopy *standardCopy // for a graph from a file
	found        search.Result
	thorough     bool               // found is from a thorough search
	proof        *bound.Certificate // for a transpose, once asked for
	memo         map[string]any
}

// Remember works something out from the graph alone, once for each key.
func Remember[T any](b *Base, key string, compute func() T) T {
	known, ok := b.memo[key].(T)
	if !ok {
		known = compute()
		if b.memo == nil {
			b.memo = map[string]any{}
		}
		b.memo[key] = known
	}
	return known
}

// symmetryBudget bounds the search for automorphisms. If it finds only a subgroup,
// the work that uses them is slower but still right.
const symmetryBudget work.Budget = 300_000_000

// A Source names a graph by its family or by a group.
type Source struct {
	Graph    string // a family with its parameters, or "coset"
	Delta, H string // for "coset": Δ and the generators of H, as group.Parse reads them
	Group    string // for "coset": the name of a group that holds them, or empty
}

// Load builds the graph of a source.
func Load(source Source, meter *work.Meter) (*Base, error) {
	network, err := network(source, meter)
	if err != nil {
		return nil, err
	}
	return newBase(network, meter)
}

func newBase(network *family.Network, meter *work.Meter) (*Base, error) {
	b := &Base{Network: network, Metric: network.Graph.Measure(network.Transitive), Searched: network.Words == nil}
	// The paper's theorems say that these words span and are short.
	b.found = search.Result{Spanning: search.Found, Short: search.Found, Graph: b.Graph, Words: b.Words}
	if b.Searched {
		// The factors follow from these automorphisms, and released links point into the factors. So that those links
		// keep their meaning, this search leaves out the automorphisms that only swap twin vertices.
		budget := symmetryBudget
		gens, deep := symmetry.Automorphisms(b.Graph, &budget)
		b.Symmetries = append([][]int32{}, gens...)
		if !deep {
			gens = nil
		}
		var err error
		b.found, err = search.Run(b.Graph, b.Metric.Theta, gens, search.Quick, meter)
		if err != nil {
			return nil, err
		}
		b.Graph, b.Words = b.found.Graph, b.found.Words
	}
	return b, nil
}

func network(source Source, meter *work.Meter) (*family.Network, error) {
	if source.Graph != "coset" {
		return family.Build(source.Graph, meter)
	}
	delta, h, err := source.Generators()
	if err != nil {
		return nil, err
	}
	var named *group.Table
	if source.Group != "" {
		named, err = group.Named(source.Group)
		if err != nil {
			return nil, fmt.Errorf("group=%.60s: %w", source.Group, err)
		}
	}
	network, err := family.Coset(delta, h, named, meter)
	if err != nil {
		return nil, fmt.Errorf("coset: %w", err)
	}
	return network, nil
}

// Generators returns Δ and the generators of H.
func (source Source) Generators() (delta, h []group.Perm, err error) {
	delta, err = group.Parse(source.Delta)
	if err != nil {
		return nil, nil, fmt.Errorf("delta: %w", err)
	}
	h, err = group.Parse(source.H)
	if err != nil {
		return nil, nil, fmt.Errorf("h: %w", err)
	}
	group.Widen(delta, h)
	return delta, h, nil
}

// Automorphisms returns generators of a group of automorphisms, usually the whole one.
func (b *Base) Automorphisms() [][]int32 {
	if b.Symmetries != nil {
		return b.Symmetries
	}
	budget := symmetryBudget
	gens, _ := symmetry.Automorphisms(b.Graph, &budget)
	return gens
}
