package export

import (
	"encoding/json"

	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/routing/search"
)

// search prints the answer to the paper's Question. Any list that it finds is scheduled and verified first.
func (j job) search() error {
	p, err := j.Make(plan.Request{Method: plan.Search}, j.meter)
	if err != nil {
		return err
	}
	report := struct {
		Spanning search.Outcome `json:"spanning"`
		Short    search.Outcome `json:"short"`
		RuledOut int            `json:"factorizationsRuledOut,omitempty"`
		Letters  int            `json:"letters,omitempty"`
		Factors  [][]int32      `json:"factors,omitempty"`
		Words    [][]int        `json:"words,omitempty"`
	}{Spanning: p.Found.Spanning, Short: p.Found.Short, RuledOut: p.Found.RuledOut}
	list := p.Found.Words
	if list != nil {
		report.Letters = len(list.Letters)
		for f := range p.Graph.D {
			report.Factors = append(report.Factors, p.Graph.Factor(f))
		}
		for i := range list.Len() {
			word := []int{}
			for _, f := range list.Word(i) {
				word = append(word, int(f)+1)
			}
			report.Words = append(report.Words, word)
		}
	}
	return json.NewEncoder(j.out).Encode(report)
}
