package stage

import (
	"spanfact/engine/internal/view/stage/caption"
	"spanfact/engine/internal/view/stage/traffic"
)

// Caption says in a line what happens at time t.
func (s *Stage) Caption(t float64) string {
	step := s.seek(t).Step
	if !s.board.Sends() {
		return s.board.Poses[step].Caption
	}
	if step == 0 && s.board.Poses[0].Caption != "" {
		return s.board.Poses[0].Caption
	}
	return caption.Step(s.board, s.mainPane().traffic, rival(s.panes)) + s.composition.thinningNote()
}

// Traffic says what the packets of a schedule do at time t, without naming the step.
func (s *Stage) Traffic(t float64) string {
	s.seek(t)
	return caption.Traffic(s.board, s.mainPane().traffic, rival(s.panes))
}

// Status is Caption, but for all origins together it says how far the job has got.
func (s *Stage) Status(t float64) string {
	if !s.board.Job() || s.composition.focus.OneVertex() {
		return s.Caption(t)
	}
	s.seek(t)
	return caption.Progress(s.board, s.mainPane().traffic, rival(s.panes)) + s.composition.thinningNote()
}

// Describe says in a line what is pointed at.
func (s *Stage) Describe() string {
	if cell, ok := s.highlight.Cell(s.Subject().Run); ok {
		return caption.Cell(cell, s.Subject().Run)
	}
	return caption.Hover(s.highlight.Hover, s.Subject().Run, s.graphs[0].Labels(), s.composition.style.Factors)
}

// Column returns the timetable's cells for a step, one for each factor, or nil if nothing is sent.
func (s *Stage) Column(step int) []traffic.Cell {
	if !s.board.Sends() {
		return nil
	}
	return s.mainPane().traffic.Column(step)
}

// rival returns the traffic that the main pane races against, or nil.
func rival(panes []*pane) *traffic.State {
	if len(panes) == 1 {
		return nil
	}
	return panes[0].traffic
}

func (c *composition) thinningNote() string {
	if c.stride == 1 || !c.graph {
		return ""
	}
	return caption.Thinned(c.stride)
}
