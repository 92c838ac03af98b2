package plan

import (
	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/routing/bound"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/work"
)

// A standardCopy is a graph from a file, in a standard numbering. All searching and scheduling
// is done on it, so the result does not depend on the order in which the file lists things.
type standardCopy struct {
	*Base
	fileNumbers group.Perm // the file's number for each vertex
}

// FromFile makes a base of a reader's own graph.
func FromFile(g *digraph.Graph, names []string, meter *work.Meter) (*Base, error) {
	budget := symmetryBudget
	standard, fileNumbers := symmetry.Standard(g, &budget)
	network := family.Network{Family: "file", Title: "Your graph", Graph: standard, Labels: names}
	inner, err := newBase(&network, meter)
	if err != nil {
		return nil, err
	}
	outer := network
	outer.Graph, outer.Symmetries = inner.Graph.Renumbered(fileNumbers), nil // the words need no renumbering
	return &Base{
		Network:      &outer,
		Metric:       inner.Metric,
		Searched:     true,
		standardCopy: &standardCopy{inner, fileNumbers},
	}, nil
}

// unverified schedules on the standard copy, and carries the result back to the numbering of b.
func (std *standardCopy) unverified(b *Base, r Request, meter *work.Meter) (*Plan, error) {
	p, err := std.Base.unverified(r, meter)
	if err != nil {
		return nil, err
	}
	if p.Graph == std.Graph {
		p.Graph = b.Graph
	} else {
		p.Graph = p.Graph.Renumbered(std.fileNumbers)
	}
	p.Base, p.Schedule, p.Paper, p.Bound = b, std.schedule(p.Schedule), std.schedule(p.Paper), std.certificate(p.Bound)
	return p, nil
}

// renumber renumbers a value for each vertex, or for each arc.
func (std *standardCopy) renumber(values []int32) []int32 {
	if values == nil {
		return nil
	}
	n, carried := len(std.fileNumbers), make([]int32, len(values))
	for i, value := range values {
		carried[i-i%n+int(std.fileNumbers[i%n])] = value
	}
	return carried
}

func (std *standardCopy) schedule(s *schedule.Schedule) *schedule.Schedule {
	if s == nil {
		return nil
	}
	return schedule.New(s.Task, s.Words, s.Steps, std.renumber(s.Class))
}

func (std *standardCopy) certificate(c bound.Certificate) bound.Certificate {
	c.Kind = std.renumber(c.Kind)
	return c
}

// Standard returns the base in the numbering that depends on the graph alone, and the file's number for each of
// its vertices. If b is not from a file, it returns b itself and nil.
func (b *Base) Standard() (standard *Base, fileNumbers []int32) {
	if b.standardCopy == nil {
		return b, nil
	}
	return b.standardCopy.Base, b.standardCopy.fileNumbers
}
