package route

import (
	"math/rand/v2"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/pq"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// Broadcast returns the fastest broadcast that it finds in a few tries, and stops early if one takes floor steps.
// The result is a table if the factors make g a Cayley graph.
func Broadcast(g *digraph.Graph, floor int, meter *work.Meter) (*schedule.Schedule, error) {
	const effort, maxTries = 30_000_000, 200
	q, random := newQuotient(g, symmetry.Commuting(g)), work.Random()
	var best *broadcaster
	tries := min(maxTries, 1+effort/(len(q.classes.Reps)*len(g.Head)))
	for try := 0; try < tries && (best == nil || best.time > floor); try++ {
		s := newBroadcaster(q, try, random)
		if err := s.run(floor, meter); err != nil {
			return nil, err
		}
		if best == nil || s.time < best.time {
			best = s
		}
	}
	return best.schedule()
}

// A broadcaster grows a tree from each class's first vertex. It works with copies: copy c·n + v is the packet of
// class c at vertex v. When a copy arrives, it is offered to the neighbours that still miss it. In every step, the
// lanes into each class are then matched with the copies on offer, in the order of their rank.
type broadcaster struct {
	quotient
	back    *digraph.Graph // the graph with its arcs turned round
	heads   []uint16       // sorted by tail, so that a vertex's arcs lie together in memory
	dist    [][]int32      // the distances from each class's first vertex
	attempt int            // the number of this try, which decides how offers are ranked
	random  *rand.Rand
	time    int

	// For each copy:
	arrival    []int32  // the step in which it arrives, or −1 while it is missing
	via        []uint16 // the factor by which it arrives
	depth      []int32  // the number of arcs that it has crossed
	offerCount []uint16 // how often it has been offered

	// offers has a queue for each class of heads and each factor. An offer is a rank, with a copy in the low 32 bits.
	offers      []pq.Queue
	totalOffers int

	// For each factor, while the lanes into one class are being matched:
	popped [][]uint64 // the offers that were taken off its queue
	choice []int32    // the copy that it will carry, or −1
	tried  []bool     // whether augment has visited it
}

func newBroadcaster(q quotient, attempt int, random *rand.Rand) *broadcaster {
	copies := len(q.classes.Reps) * q.g.N
	s := &broadcaster{
		quotient:   q,
		back:       q.g.Reverse(),
		heads:      make([]uint16, len(q.g.Head)),
		attempt:    attempt,
		random:     random,
		arrival:    slices.Repeat([]int32{-1}, copies),
		via:        make([]uint16, copies),
		depth:      make([]int32, copies),
		offerCount: make([]uint16, copies),
		offers:     make([]pq.Queue, q.lanes),
		popped:     make([][]uint64, q.g.D),
		choice:     make([]int32, q.g.D),
		tried:      make([]bool, q.g.D),
	}
	for a, head := range q.g.Head {
		s.heads[a%q.g.N*q.g.D+a/q.g.N] = uint16(head)
	}
	for _, origin := range q.classes.Reps {
		dist, _ := q.g.Distances(origin)
		s.dist = append(s.dist, dist)
	}
	return s
}

// run takes steps until every copy has arrived. It uses floor only to report progress.
func (s *broadcaster) run(floor int, meter *work.Meter) error {
	const tickEvery = 4096
	n := int32(s.g.N)
	var fresh []int32 // the copies that arrived in the last step
	for c, origin := range s.classes.Reps {
		original := int32(c)*n + origin
		s.arrival[original] = 0
		fresh = append(fresh, original)
	}
	for missing := len(s.arrival) - len(fresh); missing > 0; missing -= len(fresh) {
		for i, held := range fresh {
			if i%tickEvery == 0 {
				if err := meter.Tick("Growing the trees", s.time, floor); err != nil {
					return err
				}
			}
			s.offer(held)
		}
		s.time++
		fresh = fresh[:0]
		for class := range s.classes.Reps {
			fresh = s.match(s.offers[class*s.g.D:][:s.g.D], fresh)
		}
	}
	return nil
}

// Once maxOffers offers have been made, a copy that has enoughOffers gets no more. That bounds the memory which a
// dense graph needs.
const (
	maxOffers    = 20_000_000
	enoughOffers = 4
)

// offer tells the neighbours of a copy's vertex that they can have it.
func (s *broadcaster) offer(held int32) {
	n := int32(s.g.N)
	first := held - held%n
	for f, head := range s.heads[int(held%n)*s.g.D:][:s.g.D] {
		v := int32(head)
		wanted := first + v
		if s.arrival[wanted] >= 0 || s.totalOffers > maxOffers && s.offerCount[wanted] >= enoughOffers {
			continue
		}
		s.totalOffers++
		s.offerCount[wanted]++
		dist := int(s.dist[held/n][v])
		detour := int(s.depth[held]) + 1 - dist
		s.offers[int(s.classes.Of[v])*s.g.D+f].Push(uint64(s.rank(dist, detour))<<32 | uint64(wanted))
	}
}

// rank says how long an offer can wait, so offers of lower rank are taken first. The copy would end up at distance dist
// from its origin, by a path that is longer than that by detour. Each attempt weighs the two in a different way, and
// adds a different amount of noise.
func (s *broadcaster) rank(dist, detour int) int {
	const (
		offset      = 1 << 26 // keeps the rank positive
		unit        = 64
		noiseLevels = 3 // the noise is up to one, two or four units
	)
	rules := [...]int{2*detour - dist, detour - 2*dist, detour + dist, detour}
	rule, noiseLevel := s.attempt%len(rules), s.attempt/len(rules)%noiseLevels
	return offset + unit*rules[rule] + s.random.IntN(unit<<noiseLevel)
}

// match gives a copy to as many of the lanes into one class as it can, and appends those copies to fresh.
func (s *broadcaster) match(offers []pq.Queue, fresh []int32) []int32 {
	for f := range offers {
		s.popped[f] = s.popped[f][:0]
		s.choice[f] = -1
	}
	for k := range offers {
		matched := s.augment(offers, (k+s.time)%len(offers))
		// A factor that has failed would fail again, so it stays marked as tried until the matching changes.
		if matched || k == len(offers)-1 {
			clear(s.tried)
		}
	}
	n := int32(s.g.N)
	for f, wanted := range s.choice {
		if wanted >= 0 {
			sender := wanted - wanted%n + s.back.Factor(f)[wanted%n]
			s.depth[wanted] = s.depth[sender] + 1
			fresh = append(fresh, wanted)
		}
		for _, offer := range s.popped[f] {
			if s.arrival[uint32(offer)] < 0 {
				offers[f].Push(offer)
			}
		}
	}
	return fresh
}

// augment looks for a copy that factor f can carry, and reports whether it found one. It takes the best copy that is
// free. If none is, it takes one from another factor that can find itself a replacement.
func (s *broadcaster) augment(offers []pq.Queue, f int) bool {
	s.tried[f] = true
	now := int32(s.time)
	for len(offers[f]) > 0 {
		offer := offers[f].Pop()
		wanted := int32(uint32(offer))
		switch s.arrival[wanted] {
		case -1: // the copy is free
			s.popped[f] = append(s.popped[f], offer)
			s.arrival[wanted] = now
			s.assign(f, wanted)
			return true
		case now: // another factor has taken it in this step
			s.popped[f] = append(s.popped[f], offer)
		}
	}
	for _, offer := range s.popped[f] {
		wanted := int32(uint32(offer))
		holder := int(s.via[wanted])
		if s.tried[holder] {
			continue
		}
		replaced := s.augment(offers, holder)
		if replaced {
			s.assign(f, wanted)
			return true
		}
	}
	return false
}

// assign lets factor f carry a copy in this step.
func (s *broadcaster) assign(f int, wanted int32) {
	s.choice[f] = wanted
	s.via[wanted] = uint16(f)
}

// schedule writes the trees as lists of words, with parents before their children.
func (s *broadcaster) schedule() (*schedule.Schedule, error) {
	n, letters := s.g.N, 0
	for _, depth := range s.depth {
		letters += int(depth)
	}
	if letters > limit.Hops {
		return nil, limit.Exceeded("letters of words", letters, limit.Hops)
	}
	list, steps := words.Of(), make([]int32, 0, letters)
	order, index := make([]int32, n), make([]int, n)
	for first := 0; first < len(s.arrival); first += n {
		for v := range order {
			order[v] = int32(v)
		}
		slices.SortStableFunc(order, func(u, v int32) int { return int(s.depth[first+int(u)] - s.depth[first+int(v)]) })
		index[order[0]] = list.Len()
		list.Add(nil)
		for _, v := range order[1:] {
			f := s.via[first+int(v)]
			parent := index[s.back.Factor(int(f))[v]]
			index[v] = list.Len()
			list.Add(list.Word(parent), f)
			steps = append(steps, steps[list.Start[parent]:list.Start[parent+1]]...)
			steps = append(steps, s.arrival[first+int(v)])
		}
	}
	return schedule.New(schedule.Broadcast, list, steps, s.scheduleClasses()), nil
}
