package verify

import "slices"

// An addition sends the partial sum that tail holds to head, which adds it to its own.
type addition struct{ step, tail, head int32 }

// addUp carries out the additions for every destination, or for vertex 0 alone if destinations is less than n.
func (c checker) addUp(destinations int) (*Fault, error) {
	g, list := c.g, c.s.Words
	additions := make([][]addition, destinations)
	// note records the addition that starts the route of word i from u to v.
	note := func(u, v int32, i int) {
		first := list.Start[i]
		if first < list.Start[i+1] {
			head := g.Walk(u, list.Letters[first:first+1])
			additions[v] = append(additions[v], addition{step: c.s.Steps[first], tail: u, head: head})
		}
	}
	if destinations == g.N {
		for u := range int32(g.N) {
			for i := c.firstWord(u); i < c.firstWord(u)+g.N; i++ {
				note(u, g.Walk(u, list.Word(i)), i)
			}
		}
	} else { // this is a table, so each word leads to 0 from exactly one origin
		back := g.Reverse()
		for i := range g.N {
			word := slices.Clone(list.Word(i))
			slices.Reverse(word)
			note(back.Walk(0, word), 0, i)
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
	// Each vertex holds a term. A term below n is a leaf, and term n+k is the sum of the two in terms[k].
	holds := make([]int, n)
	for v := range holds {
		holds[v] = v
	}
	terms, sent := make([][2]int, 0, len(all)), make([]int, len(all))
	// The additions of one step happen at once, so all of them read what they send before any of them adds.
	for from, to := 0, 0; from < len(all); from = to {
		for ; to < len(all) && all[to].step == all[from].step; to++ {
			sent[to] = holds[all[to].tail]
		}
		for k := from; k < to; k++ {
			terms = append(terms, [2]int{holds[all[k].head], sent[k]})
			holds[all[k].head] = n + len(terms) - 1
		}
	}
	const many = 1 << 30 // counts stop here, so that they cannot overflow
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
