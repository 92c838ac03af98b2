package verify

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// findRepeat returns two routes with the same ends, if there are any.
func (c checker) findRepeat() (*Fault, error) {
	if c.s.Class == nil {
		return Spanning(c.g, c.s.Words, originsToCheck(c.g), c.meter)
	}
	for u := range int32(c.g.N) {
		if err := c.meter.Tick(activity, int(u), c.g.N); err != nil {
			return nil, err
		}
		fault := repeatFrom(c.g, c.s.Words, c.firstWord(u), u)
		if fault != nil {
			return fault, nil
		}
	}
	return nil, nil
}

// repeatFrom returns two of the n words from first on that lead from u to the same vertex, if there are any.
func repeatFrom(g *digraph.Graph, list *words.List, first int, u int32) *Fault {
	reached := make([]int32, g.N) // the word that reached each vertex plus one, or 0 if none has yet
	for i := first; i < first+g.N; i++ {
		v := g.Walk(u, list.Word(i))
		if reached[v] != 0 {
			return &Fault{Kind: Repeat, A: Packet{u, v, int(reached[v]) - 1}, B: Packet{u, v, i}}
		}
		reached[v] = int32(i) + 1
	}
	return nil
}

// batchSize origins are walked together, because a vertex's mask has one bit for each of them.
const batchSize = 64

// Spanning checks that a list of n words ends at n different vertices from each
// of the origins, and otherwise returns a Repeat. It takes the words in
// dictionary order and walks a shared prefix once, so a hierarchical list costs
// one look-up for each origin and word.
func Spanning(g *digraph.Graph, list *words.List, origins []int32, meter *work.Meter) (*Fault, error) {
	order := make([]int32, list.Len())
	shared := make([]int32, list.Len()) // the length of the prefix that each word in order shares with the one before
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortFunc(order, func(a, b int32) int { return slices.Compare(list.Word(int(a)), list.Word(int(b))) })
	for k := 1; k < len(order); k++ {
		a, b := list.Word(int(order[k-1])), list.Word(int(order[k]))
		for int(shared[k]) < len(a) && a[shared[k]] == b[shared[k]] {
			shared[k]++
		}
	}
	at := make([][batchSize]int32, list.Longest()+1) // where each origin has got to after each number of letters
	reached := make([]uint64, g.N)                   // the mask of the origins that have reached each vertex
	for done := 0; done < len(origins); done += batchSize {
		if err := meter.Tick(activity, done, len(origins)); err != nil {
			return nil, err
		}
		for j := range batchSize {
			at[0][j] = origins[min(done+j, len(origins)-1)]
		}
		clear(reached)
		for k, i := range order {
			word := list.Word(int(i))
			depth := int(shared[k])
			if depth == len(word) { // the empty word, or a word given twice
				mark(reached, &at[depth])
				continue
			}
			for ; depth < len(word)-1; depth++ {
				advance(&at[depth+1], &at[depth], g.Factor(int(word[depth])))
			}
			arrive(reached, &at[depth+1], &at[depth], g.Factor(int(word[depth])))
		}
		for j, u := range at[0] {
			if slices.ContainsFunc(reached, func(mask uint64) bool { return mask>>j&1 == 0 }) {
				return repeatFrom(g, list, 0, u), nil
			}
		}
	}
	return nil, nil
}

// advance moves every origin of a batch along one factor.
func advance(to, from *[batchSize]int32, head []int32) {
	for j, v := range from {
		to[j] = head[v]
	}
}

// mark records that each origin of a batch has reached the vertex at which it stands.
func mark(reached []uint64, at *[batchSize]int32) {
	for j, v := range at {
		reached[v] |= 1 << j
	}
}

// arrive does advance and mark in one pass. It is the inner loop, so it is unrolled to take four origins at a time.
func arrive(reached []uint64, to, from *[batchSize]int32, head []int32) {
	for j, bit := 0, uint64(1); j <= batchSize-4; j, bit = j+4, bit<<4 {
		a, b := head[uint32(from[j])], head[uint32(from[j+1])]
		c, d := head[uint32(from[j+2])], head[uint32(from[j+3])]
		to[j], to[j+1], to[j+2], to[j+3] = a, b, c, d
		reached[a] |= bit
		reached[b] |= bit << 1
		reached[c] |= bit << 2
		reached[d] |= bit << 3
	}
}

// originsToCheck returns enough origins to decide whether a list is spanning. A permutation that commutes with every
// factor carries the ends of the words from one origin to those from another, so only one of the two needs checking.
//
// It looks for such permutations that take vertex 0 to its neighbours, which is enough to leave a Cayley graph with one
// origin. It skips a neighbour that the earlier ones already reach, so it keeps at most log₂ n permutations.
func originsToCheck(g *digraph.Graph) []int32 {
	const effort = 200_000_000
	var moves [][]int32
	covered := make([]bool, g.N)
	cover := func(u int32) {
		covered[u] = true
		for stack := []int32{u}; len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, p := range moves {
				if !covered[p[v]] {
					covered[p[v]] = true
					stack = append(stack, p[v])
				}
			}
		}
	}
	budget := work.Budget(effort)
	for f := 0; f < g.D && !budget.Spent(); f++ {
		target := g.Factor(f)[0]
		if !covered[target] {
			p := commuting(g, target, &budget)
			if p != nil {
				moves = append(moves, p)
				clear(covered)
				cover(0)
			}
		}
	}
	clear(covered)
	var origins []int32
	for u := range int32(g.N) {
		if !covered[u] {
			origins = append(origins, u)
			cover(u)
		}
	}
	return origins
}

// commuting returns the map that takes 0 to target and commutes with the factors, or nil.
func commuting(g *digraph.Graph, target int32, budget *work.Budget) []int32 {
	p := slices.Repeat([]int32{-1}, g.N)
	p[0] = target
	queue := []int32{0}
	for i := 0; i < len(queue); i++ {
		budget.Spend(g.D)
		for base := 0; base < len(g.Head); base += g.N {
			v, image := g.Head[base+int(queue[i])], g.Head[base+int(p[queue[i]])]
			if p[v] < 0 {
				p[v] = image
				queue = append(queue, v)
			} else if p[v] != image {
				return nil
			}
		}
	}
	if len(queue) < g.N {
		return nil
	}
	return p
}
