package panel

import (
	"fmt"

	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/scene"
)

// rivals returns graphs of degree d from several families.
func rivals(d int) []string {
	graphs := []string{fmt.Sprint("complete:", d+1), fmt.Sprint("hypercube:", d)}
	if sides, ok := map[int]string{3: "2,10", 4: "6,6", 5: "2,6,6", 6: "5,5,5", 7: "2,5,5,5"}[d]; ok {
		graphs = append(graphs, "torus:"+sides)
	}
	if d <= 5 {
		graphs = append(graphs, fmt.Sprint("star:", d+1))
	}
	graphs = append(graphs, fmt.Sprintf("kautz:%d,2", d), fmt.Sprintf("cp:%d,2", d), fmt.Sprintf("cp:%d,3", d))
	q := (2*d + 1) / 3
	if 3*q-1 == 2*d && family.ValidQ(q) {
		graphs = append(graphs, fmt.Sprint("mms:", q))
	}
	return graphs
}

// networks compares the families at the degree of the scene's graph.
func networks(b *builder) {
	const least, most = 3, 7
	d := min(max(b.Graph.D, least), most)
	b.Heading = fmt.Sprint("Networks of degree ", d)
	for k := least; k <= most; k++ {
		b.button(fmt.Sprint("d = ", k), fmt.Sprintf("graph=cp:%d,2&play=1", k))
	}
	b.row("", "vertices", "diameter", "steps", "bound")
	for _, graph := range rivals(d) {
		sc := scene.Default()
		sc.Graph = graph
		p, err := resolve.Plan(sc, nil)
		if err != nil {
			b.row(b.check(false, err.Error()))
			continue
		}
		name := Cell{Text: p.Title, Patch: "graph=" + graph + "&play=1", Says: "Show " + p.Title}
		b.row(name, p.Graph.N, p.Metric.Diameter, p.Schedule.Time, p.Bound.Steps)
	}
	b.Dense = true
	b.Note = "The steps are those of the paper's method, and no plan can beat the bound. Press a name to watch it."
}
