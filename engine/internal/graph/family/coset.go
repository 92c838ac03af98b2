package family

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/work"
)

// Coset returns the Cayley coset graph (Γ, Δ, H), where h generates H. If a
// named group is given, they are elements of it, and the vertices take its names.
func Coset(delta, h []group.Perm, named *group.Table, meter *work.Meter) (*Network, error) {
	delta, h = slices.Clone(delta), slices.Clone(h)
	group.Widen(delta, h)
	cosets, err := group.CosetGraph(delta, h, meter)
	if err != nil {
		return nil, err
	}
	g := cosets.Graph
	n := &Network{Family: "coset", Title: "Coset graph", Graph: g, Transitive: true, Short: digraph.Numbers(g.N)}
	subgroup, name, of := cosets.H.Order().BitLen() > 1, group.Perm.String, ""
	n.Labels = labels(g.N, func(v int) string { return CosetName(cosets.Reps[v], subgroup) })
	if named != nil {
		given := slices.Concat(delta, h)
		at := slices.IndexFunc(given, func(p group.Perm) bool { return named.Index(p) < 0 })
		if at >= 0 {
			return nil, fmt.Errorf("%.60v is not in %s; remove it, or the key group", given[at], named.Title)
		}
		name, of = func(p group.Perm) string { return named.Names[named.Index(p)] }, " in "+named.Title
		if cosets.Gamma.Order().Int64() == int64(len(named.Elements)) {
			of = " of " + named.Title
		}
		for v, rep := range cosets.Reps {
			if !subgroup {
				n.Labels[v] = name(rep)
			} else if v > 0 {
				n.Labels[v] = name(rep) + "H"
			}
		}
	}
	n.Title += of
	if !normal(cosets.H, h, delta) {
		if g.N > limit.DirectVertices {
			return nil, fmt.Errorf("H is not normal, so no word list is known in advance: %w",
				limit.Exceeded("vertices", g.N, limit.DirectVertices))
		}
		return n, nil
	}
	n.Title = "Cayley graph" + of
	n.Factors = labels(g.D, func(f int) string { return name(delta[f]) })
	n.Structure = Generated{}
	return n, cayley(n).growWords(meter)
}

// CosetName writes the coset gH, or the element g if there is no subgroup.
func CosetName(g group.Perm, subgroup bool) string {
	identity := g.FirstMoved() < 0
	switch {
	case identity && subgroup:
		return "H"
	case identity:
		return "e"
	case subgroup:
		return g.String() + "H"
	}
	return g.String()
}

// normal reports whether H is normal in Γ. Then gδH does not depend on which g
// stands for gH, and the graph is a Cayley graph of Γ/H.
func normal(sub *group.Group, h, delta []group.Perm) bool {
	for _, d := range delta {
		for _, x := range h {
			if !sub.Contains(d.Inverse().Mul(x).Mul(d)) {
				return false
			}
		}
	}
	return true
}
