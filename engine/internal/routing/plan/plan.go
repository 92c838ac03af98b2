package plan

import (
	"errors"
	"fmt"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/bound"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/search"
	"spanfact/engine/internal/routing/verify"
	"spanfact/engine/internal/work"
)

// A Request says which schedule is wanted on a graph. The zero value asks for a transpose by the paper's method.
type Request struct {
	Task   schedule.Task
	Method Method
	Words  []WordEdit // in the order of their words
	Table  []StepEdit
}

// A Method is a way of finding a schedule. Its value is that of the key plan in a link.
type Method string

// The methods.
const (
	ByWords Method = "words"  // the paper's
	Best    Method = "best"   // the fastest that can be found
	Naive   Method = "naive"  // the paper's words, with no packet ever waiting
	Search  Method = "search" // the paper's, on the list that a thorough search finds
)

// mayCollide reports whether the request allows a schedule that is wrong, so that the reader can see why it is.
func (r Request) mayCollide() bool { return r.Method == Naive || len(r.Words)+len(r.Table) > 0 }

// A Plan is the schedule for a request, with the verifier's verdict on it and a bound to compare it with.
type Plan struct {
	*Base
	Graph    *digraph.Graph // the factors that the schedule uses
	Schedule *schedule.Schedule
	Verdict  verify.Verdict
	Bound    bound.Certificate  // on the arcs of Base.Graph
	Paper    *schedule.Schedule // with the method Best: what ByWords gives
	Found    *search.Result     // with the method Search
	Notices  []string
}

// Make schedules the requested task on the base's graph.
func (b *Base) Make(r Request, meter *work.Meter) (*Plan, error) {
	p, err := b.unverified(r, meter)
	if err != nil {
		return nil, err
	}
	p.Verdict, err = verify.Check(p.Graph, p.Schedule, meter)
	if err != nil {
		return nil, err
	}
	if p.Verdict.Fault != nil && !r.mayCollide() {
		fault := p.Verdict.Fault.Describe(b.Name)
		return nil, errors.New("the schedule failed verification, which is a bug in spanfact: " + fault)
	}
	return p, nil
}

// unverified returns a plan that is not verified yet.
func (b *Base) unverified(r Request, meter *work.Meter) (p *Plan, err error) {
	if b.standardCopy != nil {
		return b.standardCopy.unverified(b, r, meter)
	}
	p = &Plan{Base: b, Graph: b.Graph}
	p.Bound, err = b.bound(r.Task, meter)
	if err != nil {
		return nil, err
	}
	err = p.schedule(r, meter)
	return p, err
}

// notice tells the reader something, unless there is too much to read already.
func (p *Plan) notice(format string, args ...any) {
	const maxNotices = 6
	if len(p.Notices) < maxNotices {
		p.Notices = append(p.Notices, fmt.Sprintf(format, args...))
	}
}

// Crossings returns the number of sends in the whole schedule.
func (p *Plan) Crossings() int { return p.Schedule.Crossings(p.Graph.N) }

func (p *Plan) schedule(r Request, meter *work.Meter) error {
	list := p.Words
	if r.Method == Search {
		found, err := p.search(meter)
		if err != nil {
			return err
		}
		p.Found = &found
		if found.Words != nil {
			p.Graph, list = found.Graph, found.Words
		}
	}
	list, err := p.editWords(list, r.Words)
	if err != nil {
		return err
	}
	s, listed, err := p.byWords(r.Task, list, meter)
	if err != nil {
		return err
	}
	switch r.Method {
	case Naive:
		s = s.Naive()
	case Best:
		p.Paper = s
		s, err = p.improve(r.Task, s, meter)
		if err != nil {
			return err
		}
	}
	switch {
	case len(r.Words) > 0 && !listed:
		p.notice("Ignored words: a %s needs words that form a tree, so this one has routes of its own.", r.Task)
	case len(r.Words) > 0 && r.Method == Best && s != p.Paper:
		p.notice(
			"The best schedule has routes of its own, so words changes only the paper's, which it is compared with.",
		)
	}
	p.Schedule, err = p.editTable(s, r.Table)
	return err
}
