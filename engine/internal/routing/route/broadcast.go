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

// Broadcast returns the fastest broadcast that it finds in a few tries, and settles for
// floor steps. The result is a table if the factors make g a Cayley graph.
func Broadcast(g *digraph.Graph, floor int, meter *work.Meter) (*schedule.Schedule, error) {
	const effort, mostTries = 30_000_000, 200
	q, random := newQuotient(g, symmetry.Commuting(g)), work.Random()
	var best *broadcaster
	tries := min(mostTries, 1+effort/(len(q.classes.Reps)*len(g.Head)))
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

// A broadcaster grows a tree from each class's first vertex. A copy c·n + v is the packet
// of class c arriving at vertex v. In every step the lanes into each class are matched
// with copies that are still missing, those that have come furthest first.
type broadcaster struct {
	quotient
	back        *digraph.Graph
	heads       []uint16 // by tail, so that a vertex's arcs lie together in memory
	dist        [][]int32
	arrival     []int32 // the step of each copy; −1 while it is missing
	via         []uint16
	depth       []int32
	offers      []pq.Queue // for each class of heads and each factor
	totalOffers int        // offers in all
	offerCount  []uint16   // for each copy
	time        int

	attempt int
	random  *rand.Rand
	popped  [][]uint64 // for each factor: the offers taken off its queue in this step
	choice  []int32
	tried   []bool
}

func newBroadcaster(q quotient, attempt int, random *rand.Rand) *broadcaster {
	copies := len(q.classes.Reps) * q.g.N
	s := &broadcaster{quotient: q, back: q.g.Reverse(), arrival: slices.Repeat([]int32{-1}, copies), via: make([]uint16, copies), offerCount: make([]uint16, copies), depth: make([]int32, copies),
		offers: make([]pq.Queue, q.lanes), attempt: attempt, random: random, popped: make([][]uint64, q.g.D), choice: make([]int32, q.g.D), tried: make([]bool, q.g.D)}
	s.heads = make([]uint16, len(q.g.Head))
	for a, head := range q.g.Head {
		s.heads[a%q.g.N*q.g.D+a/q.g.N] = uint16(head)
	}
	for _, origin := range q.classes.Reps {
		dist, _ := q.g.Distances(origin)
		s.dist = append(s.dist, dist)
	}
	return s
}

func (s *broadcaster) run(floor int, meter *work.Meter) error {
	n := int32(s.g.N)
	var fresh []int32
	for c, origin := range s.classes.Reps {
		s.arrival[int32(c)*n+origin], fresh = 0, append(fresh, int32(c)*n+origin)
	}
	for missing := len(s.arrival) - len(fresh); missing > 0; missing -= len(fresh) {
		for i, held := range fresh {
			if i%4096 == 0 {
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

// After this many offers, a copy that has a few already gets no more. That bounds the memory of a dense graph.
const maxOffers = 20_000_000

// offer tells the neighbours of a copy's vertex that they can have it.
func (s *broadcaster) offer(held int32) {
	n := int32(s.g.N)
	first := held - held%n
	for f, head := range s.heads[int(held%n)*s.g.D:][:s.g.D] {
		v := int32(head)
		wanted := first + v
		if s.arrival[wanted] >= 0 || s.totalOffers > maxOffers && s.offerCount[wanted] >= 4 {
			continue
		}
		s.totalOffers, s.offerCount[wanted] = s.totalOffers+1, s.offerCount[wanted]+1
		dist := int(s.dist[held/n][v])
		detour := int(s.depth[held]) + 1 - dist
		lateness := 1<<26 + 64*[]int{2*detour - dist, detour - 2*dist, detour + dist, detour}[s.attempt%4] + s.random.IntN(64<<(s.attempt/4%3))
		s.offers[int(s.classes.Of[v])*s.g.D+f].Push(uint64(lateness)<<32 | uint64(wanted))
	}
}

// match gives as many of the lanes into one class as it can a copy each, and appends those to fresh.
func (s *broadcaster) match(offers []pq.Queue, fresh []int32) []int32 {
	for f := range offers {
		s.popped[f], s.choice[f] = s.popped[f][:0], -1
	}
	for k := range offers {
		if s.augment(offers, (k+s.time)%len(offers)) || k == len(offers)-1 { // what failed fails again until the matching changes
			clear(s.tried)
		}
	}
	n := int32(s.g.N)
	for f, wanted := range s.choice {
		if wanted >= 0 {
			s.depth[wanted] = s.depth[wanted-wanted%n+s.back.Factor(f)[wanted%n]] + 1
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

// augment finds a copy for factor f: its best free one, or else one whose holder can take another.
func (s *broadcaster) augment(offers []pq.Queue, f int) bool {
	s.tried[f] = true
	now := int32(s.time)
	for len(offers[f]) > 0 {
		offer := offers[f].Pop()
		wanted := int32(uint32(offer))
		switch s.arrival[wanted] {
		case -1:
			s.popped[f], s.arrival[wanted], s.choice[f], s.via[wanted] = append(s.popped[f], offer), now, wanted, uint16(f)
			return true
		case now:
			s.popped[f] = append(s.popped[f], offer)
		}
	}
	for _, offer := range s.popped[f] {
		wanted := int32(uint32(offer))
		holder := int(s.via[wanted])
		if !s.tried[holder] && s.augment(offers, holder) {
			s.choice[f], s.via[wanted] = wanted, uint16(f)
			return true
		}
	}
	return false
}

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
			steps = append(append(steps, steps[list.Start[parent]:list.Start[parent+1]]...), s.arrival[first+int(v)])
		}
	}
	return schedule.New(schedule.Broadcast, list, steps, s.scheduleClasses()), nil
}
