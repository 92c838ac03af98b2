package plan

import (
	"slices"

	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/routing/bound"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/search"
	"spanfact/engine/internal/work"
)

// cayley reports whether the factors are the generators of a group.
func (p *Plan) cayley() bool {
	return p.Cayley || len(symmetry.VertexOrbits(p.Graph.N, symmetry.Commuting(p.Graph)).Reps) == 1
}

// bound returns the certified lower bound for a task. It depends on the graph alone.
func (b *Base) bound(task schedule.Task, meter *work.Meter) (bound.Certificate, error) {
	if task != schedule.Transpose {
		return bound.Counting(b.Graph, b.Metric, task == schedule.Sum), nil
	}
	if b.proof != nil {
		return *b.proof, nil
	}
	proof, enough := bound.EqualWeights(b.Graph, b.Metric), b.Metric.Total
	if b.Words != nil {
		enough = slices.Max(b.Words.Loads(b.Graph.D))
	}
	if proof.Steps < enough {
		gens := b.Symmetries
		if gens == nil && b.Cayley { // the translations are enough, since they leave one orbit for each factor
			gens = symmetry.Commuting(b.Graph)
		}
		var err error
		proof, err = bound.Transpose(b.Graph, b.Metric, gens, enough, meter)
		if err != nil {
			return proof, err
		}
	}
	b.proof = &proof
	return proof, nil
}

// search answers the paper's Question for the graph, with a thorough search where the answer is not known yet.
func (b *Base) search(meter *work.Meter) (search.Result, error) {
	if b.found.Short != search.Unknown && b.found.Spanning != search.Unknown || b.thorough {
		return b.found, nil
	}
	more, err := search.Run(b.Graph, b.Metric.Theta, b.Symmetries, search.Thorough, meter)
	if err != nil {
		return more, err
	}
	quick := b.found
	quickIsBetter := quick.Words != nil && (more.Words == nil || len(more.Words.Letters) > len(quick.Words.Letters))
	if quickIsBetter {
		more.Spanning, more.Graph, more.Words = search.Found, quick.Graph, quick.Words
	}
	b.found, b.thorough = more, true
	return more, nil
}
