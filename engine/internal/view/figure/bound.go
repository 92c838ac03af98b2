package figure

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
)

// bottleneck draws the certificate of the lower bound: heavier arcs are wider.
func bottleneck(s subject) (*board.Board, error) {
	s = s.withFactors(s.Base.Graph) // whose arcs the weights are for
	b, pose := s.graphAlone()
	proof := s.Bound
	heaviest := slices.Max(proof.Weight)
	pose.Weight = make([]float32, len(s.Graph.Head))
	for a := range pose.Weight {
		pose.Weight[a] = float32(proof.Of(a)) / float32(heaviest)
	}
	paid, earned, steps := limit.Commas(int(proof.Paid)), limit.Commas(int(proof.Earned)), limit.Commas(proof.Steps)
	switch {
	case s.Schedule.Task != schedule.Transpose:
		pose.Caption = fmt.Sprintf("The wide arcs must carry %s packets, %s at a time. That takes %s steps.",
			paid, earned, steps)
		if int(proof.Paid) == s.Metric.Diameter && proof.Earned == 1 {
			pose.Caption = fmt.Sprintf("One packet must cover this path, the diameter. That takes %s steps.", steps)
		}
	case proof.Kind == nil:
		pose.Caption = fmt.Sprintf("Equal weights: %s crossings on %s arcs take %s steps.", paid, earned, steps)
	default:
		pose.Caption = fmt.Sprintf(
			"Wider arcs weigh more. The packets owe %s and a step pays %s, so it takes %s steps.",
			paid, earned, steps,
		)
	}
	b.Poses = []board.Pose{pose}
	return b, nil
}
