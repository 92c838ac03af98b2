package family

import (
	"slices"
	"strings"
)

// A Picker lists the graphs that differ from one graph in a single parameter.
//
//spanfact:message Picker
type Picker struct {
	Params []Param `json:"params"`
	// More and Fewer are the graph with one parameter added or removed; empty if there is none.
	More  string `json:"more"`
	Fewer string `json:"fewer"`
}

// A Param is a parameter with its valid values, and the graph that each gives.
//
//spanfact:message Param
type Param struct {
	Name   string   `json:"name"`
	Means  string   `json:"means"` // empty if the name is a word
	Value  int      `json:"value"`
	Values []int    `json:"values"`
	Graphs []string `json:"graphs"`
}

// Picker returns the valid changes to the network's parameters.
func (n *Network) Picker() Picker {
	const mostParams, reach = 4, 160
	picker, k := Picker{Params: []Param{}}, kind(n.Family)
	if k == nil || len(n.Params) > mostParams {
		return picker
	}
	for i, value := range n.Params {
		words := strings.Fields(k.params[min(i, len(k.params)-1)])
		param := Param{Name: words[len(words)-1], Means: strings.Join(words[:len(words)-1], " "), Value: value}
		values := []int{value}
		for x := 1; x <= reach && (param.Name != "step" || x < n.Params[0]); x++ {
			values = append(values, x)
		}
		slices.Sort(values)
		for _, x := range slices.Compact(values) {
			if p := slices.Replace(slices.Clone(n.Params), i, i+1, x); k.valid(p) == nil {
				param.Values, param.Graphs = append(param.Values, x), append(param.Graphs, k.spec(p))
			}
		}
		picker.Params = append(picker.Params, param)
	}
	if !k.repeats {
		return picker
	}
	if p := n.Params[:len(n.Params)-1]; k.valid(p) == nil {
		picker.Fewer = k.spec(p)
	}
	for x := 2; x <= reach && picker.More == "" && len(n.Params) < mostParams; x++ {
		if p := append(slices.Clip(n.Params), x); k.valid(p) == nil {
			picker.More = k.spec(p)
		}
	}
	return picker
}
