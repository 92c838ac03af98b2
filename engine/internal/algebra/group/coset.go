package group

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/work"
)

// Cosets is the Cayley coset graph (Γ, Δ, H), where Δ and H generate Γ.
type Cosets struct {
	Gamma, H *Group
	// Reps holds one element g of each coset gH, a shortest product of Δ. Vertex 0 is H.
	Reps []Perm
	// Graph has the arc (gH, gδH) in the slot of δ. The slots are factors when H
	// is normal, and in general are not.
	Graph *digraph.Graph
	index map[string]int32
}

// A ConditionError is a failure of one of the three conditions that define a coset graph.
type ConditionError struct {
	Condition string // "i", "ii" or "iii"
	Witness   Perm   // the element that breaks it
	Repair    []Perm // a Δ for the same Γ and H that meets all three; may be empty
	reason    string
}

func (e *ConditionError) Error() string {
	return fmt.Sprintf("condition (%s) fails: %s", e.Condition, e.reason)
}

// CosetGraph checks conditions (i) to (iii) and enumerates the cosets.
func CosetGraph(delta, h []Perm, meter *work.Meter) (*Cosets, error) {
	if len(delta) == 0 {
		return nil, errors.New("the set Δ is empty; give at least one permutation, as in delta=(1,2),(1,2,3)")
	}
	delta, h = slices.Clone(delta), slices.Clone(h)
	points := Widen(delta, h)
	sub, err := Generate(points, h)
	if err != nil {
		return nil, fmt.Errorf("in H: %w", err)
	}
	maxOrder := new(big.Int).Mul(sub.Order(), big.NewInt(limit.Vertices))
	gamma, err := generate(points, slices.Concat(h, delta), maxOrder)
	if errors.Is(err, errOrderTooLarge) {
		return nil, fmt.Errorf("there are more than %s cosets of H in Γ, which is the limit on vertices; "+
			"choose a smaller Γ or a larger H", limit.Commas(limit.Vertices))
	}
	if err != nil {
		return nil, fmt.Errorf("in Γ: %w", err)
	}
	c := &Cosets{Gamma: gamma, H: sub}
	failure := c.checkConditions(delta, h)
	if failure != nil {
		failure.Repair = c.repair(delta, h)
		return nil, failure
	}
	n := int(new(big.Int).Div(gamma.Order(), sub.Order()).Int64())
	if err := limit.Size(n, len(delta), limit.Vertices); err != nil {
		return nil, err
	}
	if err := c.enumerate(n, delta, meter); err != nil {
		return c, err
	}
	return c, nil
}

// key identifies the coset gH.
func (c *Cosets) key(g Perm) string { return c.Gamma.key(c.H.Least(g)) }

// Vertex returns the number of the coset gH.
func (c *Cosets) Vertex(g Perm) int32 { return c.index[c.key(g)] }

// Translation returns the automorphism xH → gxH as a permutation of the vertices.
func (c *Cosets) Translation(g Perm) Perm {
	p := make(Perm, len(c.Reps))
	for v, x := range c.Reps {
		p[v] = c.Vertex(g.Mul(x))
	}
	return p
}

// checkConditions returns the first failure of a condition, or nil if all three hold.
func (c *Cosets) checkConditions(delta, h []Perm) *ConditionError {
	for _, d := range delta {
		if c.H.Contains(d) {
			reason := fmt.Sprintf("%v is in both Δ and H, so its arcs would be loops; remove it from Δ", d)
			return &ConditionError{Condition: "i", Witness: d, reason: reason}
		}
	}
	seen := map[string]Perm{}
	for _, d := range delta {
		if twin, ok := seen[c.key(d)]; ok {
			reason := fmt.Sprintf("%v and %v are in the same coset of H; keep one of them in Δ", twin, d)
			return &ConditionError{Condition: "iii", Witness: d, reason: reason}
		}
		seen[c.key(d)] = d
	}
	for _, x := range h {
		for _, d := range delta {
			p := x.Mul(d)
			if seen[c.key(p)] == nil {
				const format = "%v from H times %v from Δ is %v, which is in HΔH but not in ΔH; add it to Δ"
				return &ConditionError{Condition: "ii", Witness: p, reason: fmt.Sprintf(format, x, d, p)}
			}
		}
	}
	return nil
}

// repair returns one element from each coset in HΔH other than H, or nil if that would pass the limit on the degree.
func (c *Cosets) repair(delta, h []Perm) []Perm {
	var repaired []Perm
	seen := map[string]bool{c.key(Identity(c.H.points)): true}
	add := func(p Perm) {
		k := c.key(p)
		if !seen[k] {
			seen[k] = true
			repaired = append(repaired, p)
		}
	}
	for _, d := range delta {
		add(d)
	}
	for i := 0; i < len(repaired); i++ {
		if len(repaired) > limit.Degree {
			return nil
		}
		for _, x := range h {
			add(x.Mul(repaired[i]))
		}
	}
	return repaired
}

// enumerate numbers the n cosets by a breadth-first search from H, and fills in the graph on the way.
func (c *Cosets) enumerate(n int, delta []Perm, meter *work.Meter) error {
	const tickEvery = 1024
	c.Graph = digraph.New(n, len(delta))
	c.Reps = append(make([]Perm, 0, n), Identity(c.H.points))
	c.index = map[string]int32{c.key(c.Reps[0]): 0}
	for v := range n {
		if v%tickEvery == 0 {
			if err := meter.Tick("Enumerating cosets", v, n); err != nil {
				return err
			}
		}
		for f, d := range delta {
			p := c.Reps[v].Mul(d)
			key := c.key(p)
			w, ok := c.index[key]
			if !ok {
				w = int32(len(c.Reps))
				c.index[key] = w
				c.Reps = append(c.Reps, p)
			}
			c.Graph.Factor(f)[v] = w
		}
	}
	return nil
}
