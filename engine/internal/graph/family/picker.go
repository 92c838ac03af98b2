package family

import "slices"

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

const (
	maxParams    = 4   // a graph with more has no picker
	largestValue = 160 // that the picker offers for a parameter
)

// Picker returns the valid changes to the network's parameters.
func (n *Network) Picker() Picker {
	picker := Picker{Params: []Param{}}
	k := findKind(n.Family)
	if k == nil || len(n.Params) > maxParams {
		return picker
	}
	for i := range n.Params {
		picker.Params = append(picker.Params, k.choices(n.Params, i))
	}
	if !k.repeats {
		return picker
	}
	fewer := n.Params[:len(n.Params)-1]
	if k.valid(fewer) == nil {
		picker.Fewer = k.spec(fewer)
	}
	for x := 2; x <= largestValue && picker.More == "" && len(n.Params) < maxParams; x++ {
		more := append(slices.Clip(n.Params), x)
		if k.valid(more) == nil {
			picker.More = k.spec(more)
		}
	}
	return picker
}

// choices returns the values that parameter i can take while the others stay as they are.
func (k *Kind) choices(params []int, i int) Param {
	param := Param{Name: k.parameter(i).name, Means: k.parameter(i).means, Value: params[i]}
	largest := largestValue
	if k.modular && i > 0 {
		largest = min(largest, params[0]-1)
	}
	values := []int{param.Value}
	for x := 1; x <= largest; x++ {
		values = append(values, x)
	}
	slices.Sort(values)
	for _, x := range slices.Compact(values) {
		changed := slices.Clone(params)
		changed[i] = x
		if k.valid(changed) == nil {
			param.Values = append(param.Values, x)
			param.Graphs = append(param.Graphs, k.spec(changed))
		}
	}
	return param
}
