// Package resolve ties a scene to the routing layer, which knows nothing of scenes. It picks out what a scene asks of
// package plan, and looks up the vertices that the scene names.
package resolve

import (
	"fmt"
	"slices"
	"strconv"

	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/work"
	"spanfact/engine/scene"
)

// Source returns the graph that a scene names, unless that is a file.
func Source(sc scene.Scene) plan.Source {
	return plan.Source{Graph: sc.Graph, Delta: sc.Delta, H: sc.H, Group: sc.Group}
}

var tasks = map[string]schedule.Task{
	"transpose": schedule.Transpose,
	"broadcast": schedule.Broadcast,
	"sum":       schedule.Sum,
}

// Request returns the schedule that a scene asks for. It reads every key that changes the plan or its edits.
func Request(sc scene.Scene) plan.Request {
	r := plan.Request{Task: tasks[sc.Task], Method: plan.Method(sc.Plan)}
	for _, edit := range sc.Words {
		r.Words = append(r.Words, plan.WordEdit(edit))
	}
	for _, edit := range sc.Table {
		r.Table = append(r.Table, plan.StepEdit(edit))
	}
	return r
}

// Plan builds the plan of a scene whose graph is not a file. Package cache takes files too, and remembers its work.
func Plan(sc scene.Scene, meter *work.Meter) (*plan.Plan, error) {
	base, err := plan.Load(Source(sc), meter)
	if err != nil {
		return nil, err
	}
	return base.Make(Request(sc), meter)
}

// Scene checks the vertices and factors that a scene names, and writes the vertices as numbers.
// The result is what other packages call a resolved scene.
func Scene(b *plan.Base, sc scene.Scene) (scene.Scene, error) {
	from, err := vertexNumber(b, "from", sc.From, "all")
	if err != nil {
		return sc, err
	}
	to, err := vertexNumber(b, "to", sc.To, "all")
	if err != nil {
		return sc, err
	}
	if sc.Lead != scene.NoLead {
		sc.Lead, err = vertexNumber(b, "lead", sc.Lead, scene.NoLead)
		if err != nil {
			return sc, err
		}
	}
	if len(sc.Hide) > 0 && slices.Max(sc.Hide) > b.Graph.D {
		return sc, fmt.Errorf("hide=%d: %s has factors 1 to %d", slices.Max(sc.Hide), b.Title, b.Graph.D)
	}
	sc.From, sc.To = from, to
	return sc, nil
}

// vertexNumber turns the value of a key into the number of its vertex. An empty value stays empty.
// otherWord is what the key takes in place of a vertex.
func vertexNumber(b *plan.Base, key, value, otherWord string) (string, error) {
	if value == "" {
		return "", nil
	}
	v := b.Vertex(value)
	if v < 0 {
		last := b.Graph.N - 1
		return "", fmt.Errorf("%s=%.40s: %s has no such vertex; give a number from 0 to %d, a label such as %s, or %s",
			key, value, b.Title, last, b.Labels[last], otherWord)
	}
	return strconv.Itoa(v), nil
}

// Origin returns the vertex in focus in a resolved scene, or else the one that leads a schedule, or else vertex 0.
func Origin(sc scene.Scene) int32 {
	name := sc.From
	if name == "" && sc.Figure == "" && sc.Exercise == "" {
		name = sc.Lead
	}
	v, _ := strconv.Atoi(name)
	return int32(v)
}
