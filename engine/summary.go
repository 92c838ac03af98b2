package engine

import (
	"spanfact/engine/internal/routing/words"
)

// A Summary is a schedule in figures.
//
// A direct schedule has no table of words, so its Measures is nil. Reading Loads, Optimal or any other field of
// Measures through the Summary then panics. Test Measures first, as the example does.
//
//spanfact:message Summary
type Summary struct {
	Title    string `json:"title"`
	Task     string `json:"task"` // "transpose", "broadcast" or "sum"
	Vertices int    `json:"vertices"`
	Degree   int    `json:"degree"`
	Diameter int    `json:"diameter"`
	// Theta is θ: the sum of all distances over the number of arcs, rounded up.
	Theta      int `json:"theta"`
	Time       int `json:"time"`       // τ: the schedule's last step
	LowerBound int `json:"lowerBound"` // no schedule for the task is faster
	// Method is "words" for one table that serves all vertices, and otherwise "direct".
	Method   string `json:"method" ts:"'words' | 'direct'"`
	Verified bool   `json:"verified"`
	// Replayed is whether every packet was followed. A very large table is checked
	// against the conditions of Theorem 1 instead.
	Replayed  bool      `json:"replayed"`
	Fault     string    `json:"fault,omitempty"`     // the counterexample, if it is not Verified
	PaperTime int       `json:"paperTime,omitempty"` // with plan=best: the time of plan=words
	Search    *Outcomes `json:"search,omitempty"`    // with plan=search
	Notices   []string  `json:"notices,omitempty"`   // such as that a value of the scene had no effect
	*Measures           // nil for a direct schedule, so test it before reading its fields
}

// Outcomes answers the paper's Question for one graph. Each is "found", "none" (proved) or "unknown".
//
//spanfact:message Outcomes
type Outcomes struct {
	Spanning string `json:"spanning" ts:"'found' | 'none' | 'unknown'"` // is there a spanning factorization?
	Short    string `json:"short" ts:"'found' | 'none' | 'unknown'"`    // and a short one?
}

// Measures is the part of a Summary that only a table of words has, which is when its Method is "words".
//
//spanfact:message Measures
type Measures struct {
	Loads    []int `json:"loads"`    // how often each factor occurs in the words
	Mean     int   `json:"mean"`     // of the loads, rounded up
	Max      int   `json:"max"`      // of the loads
	Spanning bool  `json:"spanning"` // from every vertex the words end at different vertices
	Short    bool  `json:"short"`    // Mean = θ
	Balanced bool  `json:"balanced"` // Max = Mean
	Optimal  bool  `json:"optimal"`  // Max = θ
	Minimum  bool  `json:"minimum"`  // the busiest row of the table has no gap
}

func (j *job) summary() Summary {
	p := j.Plan
	s := Summary{
		Title:      p.Title,
		Task:       p.Schedule.Task.String(),
		Vertices:   p.Graph.N,
		Degree:     p.Graph.D,
		Diameter:   p.Metric.Diameter,
		Theta:      p.Metric.Theta,
		Time:       p.Schedule.Time,
		LowerBound: p.Bound.Steps,
		Method:     "direct",
		Verified:   p.Verdict.Fault == nil,
		Replayed:   p.Verdict.Replayed,
		Notices:    j.notices,
	}
	if !s.Verified {
		s.Fault = p.Verdict.Fault.Describe(p.Name)
	}
	if p.Paper != nil {
		s.PaperTime = p.Paper.Time
	}
	if p.Found != nil {
		s.Search = &Outcomes{string(p.Found.Spanning), string(p.Found.Short)}
	}
	if !p.Schedule.Direct() {
		loads, spanning := p.Schedule.Words.Loads(p.Graph.D), p.Verdict.Spanning
		chain := words.NewChain(s.Theta, loads, s.Time)
		s.Method = "words"
		s.Measures = &Measures{
			Loads:    loads,
			Mean:     chain.Mean,
			Max:      chain.Max,
			Spanning: spanning,
			Short:    spanning && chain.Short(),
			Balanced: spanning && chain.Balanced(),
			Optimal:  spanning && chain.Optimal(),
			Minimum:  s.Verified && words.NewChain(s.Theta, p.Schedule.Loads(p.Graph.D), s.Time).Minimum(),
		}
	}
	return s
}
