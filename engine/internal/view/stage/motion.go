package stage

import (
	"slices"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/parts/graph"
	"spanfact/engine/internal/view/stage/traffic"
)

// A Motion is how much is left of each change that the eye is led through, from 1 at its start.
// The zero value is a picture at rest, which depends on the scene and the time alone.
type Motion struct {
	Glide  float32 // from the places that GlideFrom noted
	Copies float32 // from the routes of the origin that CopyFrom noted, to their copies at every vertex
	Finale float32 // of turning the finished painting over
}

// SetMotion moves the picture on to a moment of its changes.
func (s *Stage) SetMotion(m Motion) {
	if s.panes[0].glide == nil {
		m.Glide = 0
	}
	s.motion = m
	s.place()
}

// GlideFrom notes where another stage of the same graph has its vertices, or where this one has them before a change
// of view. It reports whether there is anything to glide.
func (s *Stage) GlideFrom(old *Stage) bool {
	alike := slices.Equal(old.board.Graph.Head, s.board.Graph.Head) && len(old.panes) == len(s.panes)
	if !alike || !old.composition.graph || len(old.board.Poses) > 1 || len(s.board.Poses) > 1 {
		return false
	}
	for i, p := range s.panes {
		p.glide = old.panes[i].graph.GlideFrom()
	}
	return s.panes[0].glide != nil
}

// CopyFrom notes the origin whose routes Motion.Copies starts from, and reports whether the stage can show that.
func (s *Stage) CopyFrom(origin int) bool {
	s.copies = nil
	state, n := s.mainPane().traffic, s.board.Graph.N
	if state == nil || state.Task == schedule.Sum || state.Words.Len() < n || origin < 0 || origin >= n {
		return false
	}
	smallJob := s.board.Job() && traffic.Small(state.Graph) && state.Crossings(n) <= board.MaxCopiedSends
	if s.composition.graph && (s.board.Copies || smallJob) {
		s.copies = graph.NewCopies(state.Run, int32(origin))
	}
	return s.copies != nil
}

// copying returns the copies that the graph shows in place of the traffic, if any, and their moment.
func (s *Stage) copying() (*graph.Copies, float32) {
	switch {
	case s.board.Copies:
		return s.copies, float32(s.pose)
	case s.motion.Copies > 0:
		return s.copies, graph.CopiesMoment(1 - s.motion.Copies)
	}
	return nil, 0
}

// TurnsOver reports whether the last frame showed the end of a transpose, which Motion.Finale leads up to.
func (s *Stage) TurnsOver() bool { return s.composition.tiles && s.mainPane().tiles.TurnsOver() }

// Waiting reports whether the packet in focus stands still from a step before time t to a step after it.
func (s *Stage) Waiting(t float64) bool { return s.composition.journey.Waiting(t) }

// Rate returns the steps to a second at speed 1. A long schedule runs a little faster, but never so fast that it
// flickers.
func (s *Stage) Rate() float64 {
	const idealSeconds, slowest, fastest = 25, 0.7, 1.6
	return frame.Clamp(float64(s.board.Time())/idealSeconds, slowest, fastest)
}
