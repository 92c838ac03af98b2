package verify

import "slices"

// An addition sends the partial sum that tail holds to head, which adds it to its own.
type addition struct{ step, tail, head int32 }

// addUp carries out the additions for the first few destinations.
func (c checker) addUp(destinations int) (*Fault, error) {
	g, list := c.g, c.s.Words
	additions := make([][]addition, destinations)
	note := func(u, v int32, i int) {
		first := list.Start[i]
		if first < list.Start[i+1] {
			additions[v] = append(additions[v], addition{c.s.Steps[first], u, g.Walk(u, list.Letters[first:first+1])})
		}
	}
	back := g.Reverse()
	for v := range int32(g.N) {
		for k := 0; k < g.N && (destinations == g.N || v == 0); k++ {
			i := c.firstWord(v) + k
			if destinations == g.N {
				note(v, g.Walk(v, list.Word(i)), i)
			} else { // a table, whose every word leads to 0 from one origin
				word := slices.Clone(list.Word(i))
				slices.Reverse(word)
				note(back.Walk(0, word), 0, i)
			}
		}
	}
	for v, all := range additions {
		if err := c.meter.Tick(activity, v, destinations); err != nil {
			return nil, err
		}
		fault := addInto(g.N, int32(v), all)
		if fault != nil {
			return fault, nil
		}
	}
	return nil, nil
}

// addInto adds symbolically: a partial sum is a tree whose leaves are the
// vertices' own numbers. It then counts how often each leaf is in the total.
func addInto(n int, destination int32, all []addition) *Fault {
	slices.SortStableFunc(all, func(a, b addition) int { return int(a.step - b.step) })
	holds := make([]int, n) // terms below n are leaves, and term n+k is terms[k]
	for v := range holds {
		holds[v] = v
	}
	terms, sent := make([][2]int, 0, len(all)), make([]int, len(all))
	for from, to := 0, 0; from < len(all); from = to {
		for ; to < len(all) && all[to].step == all[from].step; to++ {
			sent[to] = holds[all[to].tail]
		}
		for k := from; k < to; k++ {
			terms = append(terms, [2]int{holds[all[k].head], sent[k]})
			holds[all[k].head] = n + len(terms) - 1
		}
	}
	const many = 1 << 30
	count := make([]int, n+len(terms))
	count[holds[destination]] = 1
	for k, parts := range slices.Backward(terms) {
		for _, part := range parts {
			count[part] = min(many, count[part]+count[n+k])
		}
	}
	u := slices.IndexFunc(count[:n], func(k int) bool { return k != 1 })
	if u >= 0 {
		return &Fault{Kind: Miscount, A: Packet{Origin: int32(u), Destination: destination}, Count: count[u]}
	}
	return nil
}
