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

// A twin is a graph from a file, in a standard numbering. All searching and scheduling
// is done on it, so the result does not depend on the order in which the file lists things.
type twin struct {
	*Base
	own group.Perm // the file's number for each vertex
}

// Adopt makes a base of a reader's own graph.
func Adopt(g *digraph.Graph, names []string, meter *work.Meter) (*Base, error) {
	budget := symmetryBudget
	standard, own := symmetry.Standard(g, &budget)
	network := family.Network{Family: "file", Title: "Your graph", Graph: standard, Labels: names}
	inner, err := newBase(&network, meter)
	if err != nil {
		return nil, err
	}
	outer := network
	outer.Graph, outer.Symmetries = inner.Graph.Renumbered(own), nil // the words need no renumbering
	return &Base{Network: &outer, Metric: inner.Metric, Searched: true, twin: &twin{inner, own}}, nil
}

// draft schedules on the twin, and carries the result back to the numbering of b.
func (t *twin) draft(b *Base, r Request, meter *work.Meter) (*Plan, error) {
	p, err := t.Base.draft(r, meter)
	if err != nil {
		return nil, err
	}
	if p.Graph == t.Graph {
		p.Graph = b.Graph
	} else {
		p.Graph = p.Graph.Renumbered(t.own)
	}
	p.Base, p.Schedule, p.Paper, p.Bound = b, t.schedule(p.Schedule), t.schedule(p.Paper), t.certificate(p.Bound)
	return p, nil
}

// carry renumbers a value for each vertex, or for each arc.
func (t *twin) carry(values []int32) []int32 {
	if values == nil {
		return nil
	}
	n, carried := len(t.own), make([]int32, len(values))
	for i, value := range values {
		carried[i-i%n+int(t.own[i%n])] = value
	}
	return carried
}

func (t *twin) schedule(s *schedule.Schedule) *schedule.Schedule {
	if s == nil {
		return nil
	}
	return schedule.New(s.Task, s.Words, s.Steps, t.carry(s.Class))
}

func (t *twin) certificate(c bound.Certificate) bound.Certificate {
	c.Kind = t.carry(c.Kind)
	return c
}

// Standard returns the base in the numbering that depends on the graph alone, and this base's number
// for each of its vertices. That is b itself and nil, unless b is from a file.
func (b *Base) Standard() (standard *Base, own []int32) {
	if b.twin == nil {
		return b, nil
	}
	return b.twin.Base, b.twin.own
}
