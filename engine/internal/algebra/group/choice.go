package group

import "slices"

// A Choice is a coset graph put together from elements of a Table, in a way that cannot break its conditions.
type Choice struct {
	Delta, H []int // Δ, and the generators of H
	Coset    []int // for each element g: the number of gH among the cosets that Δ reaches, or −1. H is 0.
	Vertices int
}

// Choose takes the subgroup that some elements generate as H, and others as the start of Δ. It passes over those
// that are in H or in the coset of an earlier one, and adds what condition (ii) then demands.
func (t *Table) Choose(delta, h []int) Choice {
	times := func(a, b int) int { return t.Index(t.Elements[a].Mul(t.Elements[b])) }
	c := Choice{H: h, Coset: slices.Repeat([]int{-1}, len(t.Elements))}
	// fill numbers the coset of g, unless it has a number.
	numberCoset := func(number []int, g, k int) bool {
		if number[g] >= 0 {
			return false
		}
		number[g] = k
		for queue := []int{g}; len(queue) > 0; queue = queue[1:] {
			for _, x := range h {
				next := times(queue[0], x)
				if number[next] < 0 {
					number[next], queue = k, append(queue, next)
				}
			}
		}
		return true
	}
	taken := slices.Clone(c.Coset)
	numberCoset(taken, 0, 0)
	for i, wanted := 0, slices.Clone(delta); i < len(wanted); i++ {
		if numberCoset(taken, wanted[i], 1) {
			c.Delta = append(c.Delta, wanted[i])
			for _, x := range h {
				wanted = append(wanted, times(x, wanted[i]))
			}
		}
	}
	numberCoset(c.Coset, 0, 0)
	reps := []int{0}
	for i := 0; i < len(reps); i++ {
		for _, d := range c.Delta {
			g := times(reps[i], d)
			if numberCoset(c.Coset, g, len(reps)) {
				reps = append(reps, g)
			}
		}
	}
	c.Vertices = len(reps)
	return c
}

// Perms returns the elements at some places.
func (t *Table) Perms(places []int) []Perm {
	perms := make([]Perm, len(places))
	for i, place := range places {
		perms[i] = t.Elements[place]
	}
	return perms
}
