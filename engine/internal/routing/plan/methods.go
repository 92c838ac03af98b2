package plan

import (
	"fmt"

	"spanfact/engine/internal/routing/route"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// byWords is the paper's method. Without a suitable list, packets get routes of their own.
// listed is whether the schedule sends the words of the list.
func (p *Plan) byWords(
	task schedule.Task,
	list *words.List,
	meter *work.Meter,
) (s *schedule.Schedule, listed bool, err error) {
	if list != nil && task == schedule.Transpose {
		s, err = schedule.Table(list, p.Graph.D, meter)
		return s, true, err
	}
	s, listed, err = p.byTree(task, list, meter)
	if s != nil || err != nil {
		return s, listed, err
	}
	if err := route.Fits(p.Graph, p.Metric); err != nil {
		return nil, false, fmt.Errorf("%s: %w", p.Title, err)
	}
	if task == schedule.Transpose {
		s, err = route.Shortest(p.Graph, meter)
	} else {
		s, err = p.routeDirectly(task, meter)
	}
	return s, false, err
}

// byTree schedules a broadcast or a sum on a tree of words, or returns nil.
func (p *Plan) byTree(
	task schedule.Task,
	list *words.List,
	meter *work.Meter,
) (s *schedule.Schedule, listed bool, err error) {
	if list == nil {
		return nil, false, nil
	}
	if task == schedule.Broadcast {
		s, listed = schedule.Tree(list, p.Graph.D)
		return s, listed, nil
	}
	back := p.Graph.Reverse()
	s, listed = schedule.Tree(list.Reversed(), p.Graph.D)
	if !listed && p.cayley() { // its words share beginnings and not endings, so grow the tree afresh
		reversed, err := words.BalancedTree(back, meter)
		if err != nil {
			return nil, false, err
		}
		s, _ = schedule.Tree(reversed, p.Graph.D)
	}
	if s == nil {
		return nil, false, nil
	}
	return schedule.Backwards(back, s), listed, nil
}

func (p *Plan) routeDirectly(task schedule.Task, meter *work.Meter) (*schedule.Schedule, error) {
	if task == schedule.Broadcast {
		return route.Broadcast(p.Graph, p.Bound.Steps, meter)
	}
	back := p.Graph.Reverse()
	s, err := route.Broadcast(back, p.Bound.Steps, meter)
	if err != nil {
		return nil, err
	}
	return schedule.Backwards(back, s), nil
}

// improve returns a schedule that is never slower than the paper's.
func (p *Plan) improve(task schedule.Task, paper *schedule.Schedule, meter *work.Meter) (*schedule.Schedule, error) {
	if paper.Time <= p.Bound.Steps {
		return paper, nil
	}
	err := route.Fits(p.Graph, p.Metric)
	if err != nil && !p.cayley() {
		p.notice("This is the paper's schedule. To look for a faster one, %v.", err)
		return paper, nil
	}
	if task == schedule.Transpose {
		return route.Best(p.Graph, p.Metric, p.Bound, paper, meter)
	}
	s, err := p.routeDirectly(task, meter)
	if err != nil || s.Time < paper.Time {
		return s, err
	}
	return paper, nil
}
