package verify

import (
	"slices"

	"spanfact/engine/internal/routing/schedule"
)

// replay follows the packets of the origins 0 … origins−1, and books each arc for each step.
func (c checker) replay(origins int) (*Fault, error) {
	g, s := c.g, c.s
	var booked *bookings
	if origins == g.N { // otherwise tableFault has ruled out collisions
		booked = newBookings(len(g.Head)*s.Time, len(s.Steps)*g.N/(s.Words.Len()/g.N))
	}
	arrival := make([]int32, g.N)
	for u := range int32(origins) {
		if err := c.meter.Tick(activity, int(u), origins); err != nil {
			return nil, err
		}
		first := c.firstWord(u)
		if s.Task == schedule.Broadcast {
			c.arrivals(u, arrival)
		}
		for i := first; i < first+g.N; i++ {
			at, now := u, int32(0)
			for letter := s.Words.Start[i]; letter < s.Words.Start[i+1]; letter++ {
				f, step := s.Words.Letters[letter], s.Steps[letter]
				arc := int(f)*g.N + int(at)
				if s.Task == schedule.Broadcast {
					now = max(now, arrival[at])
				}
				if step <= now {
					return &Fault{
						Kind:   TooEarly,
						A:      c.packet(u, i),
						Step:   int(step),
						Tail:   at,
						Head:   g.Head[arc],
						Factor: f,
					}, nil
				}
				if booked != nil && c.occupiesArc(i, letter) {
					taken := booked.book(arc*s.Time + int(step) - 1)
					if taken {
						return c.collision(f, at, step), nil
					}
				}
				at, now = g.Head[arc], step
			}
		}
	}
	if booked != nil {
		slot := booked.bookedTwice()
		if slot >= 0 {
			arc := slot / s.Time
			return c.collision(uint16(arc/g.N), int32(arc%g.N), int32(slot%s.Time+1)), nil
		}
	}
	return nil, nil
}

// arrivals records the step in which each vertex receives the broadcast of u.
func (c checker) arrivals(u int32, arrival []int32) {
	for i := c.firstWord(u); i < c.firstWord(u)+c.g.N; i++ {
		v := c.packet(u, i).Destination
		arrival[v] = 0
		if v != u {
			arrival[v] = c.s.Steps[c.s.Words.Start[i+1]-1]
		}
	}
}

// collision finds two packets that leave tail along factor f in the given step.
func (c checker) collision(f uint16, tail, step int32) *Fault {
	list := c.s.Words
	var found []Packet
	for i := range list.Len() {
		for letter := list.Start[i]; letter < list.Start[i+1] && len(found) < 2; letter++ {
			if list.Letters[letter] != f || c.s.Steps[letter] != step || !c.occupiesArc(i, letter) {
				continue
			}
			// Walk back along the word, to find the origin from which this letter leaves tail.
			u := tail
			for _, back := range slices.Backward(list.Letters[list.Start[i]:letter]) {
				u = int32(slices.Index(c.g.Factor(int(back)), u))
			}
			if c.firstWord(u) == i-i%c.g.N { // that origin does use this word's list
				found = append(found, c.packet(u, i))
			}
		}
	}
	return &Fault{
		Kind:   Collision,
		A:      found[0],
		B:      found[1],
		Step:   int(step),
		Tail:   tail,
		Head:   c.g.Factor(int(f))[tail],
		Factor: f,
	}
}

// tableFault checks what Theorem 1 asks of a table, which is that no cell holds two letters. In a broadcast or a sum,
// words share letters. It also checks that each shared letter really is a letter of the shorter word that sends it,
// so that what holds at one origin holds at all.
func (c checker) tableFault() *Fault {
	s, list := c.s, c.s.Words
	// A table may be nearly empty, so only its filled cells are listed, each with step, factor and word in one number.
	const wordBits = 20
	cell := func(letter int32) int { return (int(s.Steps[letter])*c.g.D + int(list.Letters[letter])) << wordBits }
	filled := make([]int, 0, len(list.Letters))
	for i := range list.Len() {
		for letter := list.Start[i]; letter < list.Start[i+1]; letter++ {
			if c.occupiesArc(i, letter) {
				filled = append(filled, cell(letter)|i)
			}
		}
	}
	slices.Sort(filled)
	for k := 1; k < len(filled); k++ {
		at := filled[k] >> wordBits
		if at == filled[k-1]>>wordBits && filled[k] != filled[k-1] {
			return c.collision(uint16(at%c.g.D), 0, int32(at/c.g.D))
		}
	}
	for i := range list.Len() {
		from, to := list.Start[i], list.Start[i+1]
		if s.Task == schedule.Transpose || to-from < 2 {
			continue
		}
		letter, rest := to-2, list.Letters[from:to-1]
		if s.Task == schedule.Sum {
			letter, rest = from+1, list.Letters[from+1:to]
		}
		k, _ := slices.BinarySearch(filled, cell(letter))
		isFilled := k < len(filled) && filled[k]>>wordBits == cell(letter)>>wordBits
		if !isFilled || !slices.Equal(list.Word(filled[k]-cell(letter)), rest) {
			return &Fault{Kind: Malformed}
		}
	}
	return nil
}
