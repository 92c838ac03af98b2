package plan

import (
	"errors"
	"fmt"

	"spanfact/engine/internal/digraph"
	"spanfact/engine/internal/route"
	"spanfact/engine/internal/schedule"
	"spanfact/engine/internal/verify"
	"spanfact/engine/internal/words"
	"spanfact/engine/internal/work"
	"spanfact/engine/scene"
)

// A Plan is a scene's schedule, with the verifier's verdict on it.
type Plan struct {
	*Base
	Graph    *digraph.Graph // the factors that the schedule uses
	Schedule *schedule.Schedule
	Verdict  verify.Verdict
}

// Make schedules the scene's task on the base's graph.
func (b *Base) Make(sc scene.Scene, meter *work.Meter) (*Plan, error) {
	p := &Plan{Base: b, Graph: b.Graph}
	list, err := editWords(b.Words, sc.Words, b.Graph.D)
	if err != nil {
		return nil, err
	}
	if p.Schedule, err = p.byWords(sc.Task, list, meter); err != nil {
		return nil, err
	}
	if sc.Plan == "naive" {
		p.Schedule = p.Schedule.Naive()
	}
	if p.Schedule, err = editTable(p.Schedule, sc.Table); err != nil {
		return nil, err
	}
	if p.Verdict, err = verify.Check(p.Graph, p.Schedule, meter); err != nil {
		return nil, err
	}
	if fault := p.Verdict.Fault; fault != nil && sc.Plan != "naive" && len(sc.Words)+len(sc.Table) == 0 {
		return nil, errors.New("the schedule failed verification, which is a bug in spanfact: " + fault.Describe(b.Name))
	}
	return p, nil
}

// byWords is the paper's method. Without a list, packets take shortest paths of their own.
func (p *Plan) byWords(task string, list *words.List, meter *work.Meter) (*schedule.Schedule, error) {
	if task != "transpose" {
		if list != nil && task == "broadcast" {
			if s, ok := schedule.Tree(list, p.Graph.D); ok {
				return s, nil
			}
		}
		return nil, errors.New("task: a broadcast needs a hierarchical word list")
	}
	if list != nil {
		return schedule.Table(list, p.Graph.D, meter)
	}
	if err := route.Fits(p.Graph, p.Metric); err != nil {
		return nil, fmt.Errorf("%s: %w", p.Title, err)
	}
	return route.Shortest(p.Graph, meter)
}
