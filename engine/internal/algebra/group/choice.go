package group

import "slices"

// A Choice is a coset graph put together from elements of a Table, in a way that cannot break its conditions.
// Elements are given by their places in the table.
type Choice struct {
	Delta, H []int // Δ, and the generators of H
	// Coset gives each element g the number of gH among the cosets that Δ reaches, or −1 if Δ does not reach it.
	// H itself has the number 0.
	Coset    []int
	Vertices int
}

// Choose makes a coset graph in which h generates H, and Δ starts from delta. It leaves out each element of delta that
// is in H or in the coset of an earlier one, and then adds the elements that condition (ii) demands.
func (t *Table) Choose(delta, h []int) Choice {
	c := Choice{H: h, Coset: slices.Repeat([]int{-1}, len(t.Elements))}

	taken := slices.Clone(c.Coset) // not −1 for the elements of H and of ΔH
	t.numberCoset(taken, 0, h, 0)
	wanted := slices.Clone(delta)
	for i := 0; i < len(wanted); i++ {
		if taken[wanted[i]] >= 0 {
			continue
		}
		t.numberCoset(taken, wanted[i], h, 1)
		c.Delta = append(c.Delta, wanted[i])
		for _, x := range h {
			wanted = append(wanted, t.times(x, wanted[i]))
		}
	}

	t.numberCoset(c.Coset, 0, h, 0)
	reps := []int{0}
	for i := 0; i < len(reps); i++ {
		for _, d := range c.Delta {
			g := t.times(reps[i], d)
			if c.Coset[g] < 0 {
				t.numberCoset(c.Coset, g, h, len(reps))
				reps = append(reps, g)
			}
		}
	}
	c.Vertices = len(reps)
	return c
}

// times returns the place of the product of the elements at places a and b.
func (t *Table) times(a, b int) int { return t.Index(t.Elements[a].Mul(t.Elements[b])) }

// numberCoset sets number to k for every element of gH, where h generates H. They must all have −1 so far.
func (t *Table) numberCoset(number []int, g int, h []int, k int) {
	number[g] = k
	for queue := []int{g}; len(queue) > 0; queue = queue[1:] {
		for _, x := range h {
			next := t.times(queue[0], x)
			if number[next] < 0 {
				number[next] = k
				queue = append(queue, next)
			}
		}
	}
}

// Perms returns the elements at the given places.
func (t *Table) Perms(places []int) []Perm {
	perms := make([]Perm, len(places))
	for i, place := range places {
		perms[i] = t.Elements[place]
	}
	return perms
}
