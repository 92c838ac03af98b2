package export

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/picture"
)

// Graphviz gives a meaning to backslashes and to entities, even in quotes.
var dotText = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

// dot writes the graph with its factors' colours, and with positions that neato -n keeps.
func (j job) dot() error {
	j.scene.Figure, j.scene.Race, j.scene.View = "", false, "graph"
	p, err := j.picture(0)
	if err != nil {
		return err
	}
	j.printf("digraph \"%s\" {\n  node [shape=ellipse, margin=0.03, width=0.3, height=0.3, fontname=Helvetica];\n",
		dotText.Replace(j.Title))
	for v, label := range j.Labels {
		j.printf("  %d [label=\"%s\", pos=\"%.1f,%.1f\"];\n",
			v, dotText.Replace(label), p.Where(v).X, j.size.Y-p.Where(v).Y)
	}
	err = j.eachArc(func(tail, head, f int) error {
		j.printf("  %d -> %d [color=\"%s\", factor=%d];\n", tail, head, picture.Hex(p.Factors()[f].Colour), f+1)
		return nil
	})
	j.printf("}\n")
	return err
}

func (j job) digraph6() error {
	const maxVertices = 10_000
	n := j.Graph.N
	if n > maxVertices {
		return limit.Exceeded("vertices in digraph6", n, maxVertices)
	}
	code := []byte{byte(n)}
	if n > 62 {
		code = []byte{63, byte(n >> 12), byte(n >> 6 & 63), byte(n & 63)}
	}
	matrix := make([]byte, (n*n+5)/6)
	if err := j.eachArc(func(tail, head, _ int) error {
		at := tail*n + head
		if matrix[at/6]&(32>>(at%6)) != 0 {
			return fmt.Errorf("digraph6 cannot hold the parallel arcs from %q to %q; export DOT instead",
				j.Labels[tail], j.Labels[head])
		}
		matrix[at/6] |= 32 >> (at % 6)
		return nil
	}); err != nil {
		return err
	}
	code = append(code, matrix...)
	for i := range code {
		code[i] += '?'
	}
	j.printf("&%s\n", code)
	return nil
}

type object = map[string]any

// msccl writes the algorithm JSON of Microsoft's msccl-tools. A packet's address is destination·n + origin.
func (j job) msccl() error {
	const maxVertices, maxSends = 1000, 5_000_000
	n := j.Graph.N
	switch {
	case j.Schedule.Task != schedule.Transpose:
		return errors.New("msccl is for the transpose; remove task= from the scene")
	case j.Verdict.Fault != nil:
		return errors.New("msccl needs a schedule that the verifier accepts. " + j.Verdict.Fault.Describe(j.Name))
	case n > maxVertices:
		return limit.Exceeded("vertices in msccl", n, maxVertices)
	case j.Crossings() > maxSends:
		return limit.Exceeded("sends in msccl", j.Crossings(), maxSends)
	}
	type chunk struct {
		Type string `json:"msccl_type"`
		Pre  [1]int `json:"pre"`
		Post [1]int `json:"post"`
		Addr int    `json:"addr"`
	}
	inputs, outputs, chunks, links := map[int][]int{}, map[int][]int{}, make([]chunk, n*n), make([][]int, n)
	for addr := range chunks {
		origin, destination := addr%n, addr/n
		inputs[origin], outputs[destination] = append(inputs[origin], addr), append(outputs[destination], addr)
		chunks[addr] = chunk{"chunk", [1]int{origin}, [1]int{destination}, addr}
	}
	for v := range links {
		links[v] = make([]int, n)
	}
	for a, head := range j.Graph.Head {
		links[head][a%n]++
	}
	type step struct {
		Type   string     `json:"msccl_type"`
		Rounds int        `json:"rounds"`
		Sends  [][3]int32 `json:"sends"`
	}
	steps := slices.Repeat([]step{{"step", 1, [][3]int32{}}}, j.Schedule.Time)
	if err := j.eachSend(func(at int, s schedule.Send) error {
		steps[at-1].Sends = append(steps[at-1].Sends, [3]int32{s.Destination*int32(n) + s.Origin, s.Tail, s.Head})
		return nil
	}); err != nil {
		return err
	}
	name := fmt.Sprintf("Alltoall(n=%d)", n)
	return json.NewEncoder(j.out).Encode(object{
		"msccl_type": "algorithm",
		"name":       name + "-spanfact",
		"input_map":  inputs,
		"output_map": outputs,
		"steps":      steps,
		"instance": object{
			"msccl_type": "instance", "steps": len(steps), "extra_rounds": 0, "chunks": 1,
			"pipeline": nil, "extra_memory": nil, "allow_exchange": false,
		},
		"collective": object{
			"msccl_type": "collective", "name": name, "nodes": n,
			"triggers": object{}, "runtime_name": "alltoall", "chunks": chunks,
		},
		"topology": object{"msccl_type": "topology", "name": j.Title, "switches": []any{}, "links": links},
	})
}
