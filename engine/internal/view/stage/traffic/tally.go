package traffic

import (
	"slices"

	"spanfact/engine/internal/routing/schedule"
)

// A Tally counts the packets that have reached each vertex, without listing all n² of them.
// That is possible because the vertices of one class receive theirs in the same steps.
type Tally struct {
	class    []int32   // of each vertex; nil if there is one class
	members  []int     // in each class
	arrivals [][]int32 // the steps in which one vertex of each class receives a packet, in order
	// departures are the steps in which one vertex of each class sends its own packets off. In a sum those are
	// its additions, which measure progress better, because most numbers reach their total together near the end.
	departures [][]int32
	sum        bool
}

// newTally reads a schedule. If routes repeat, a vertex's second packet from one origin does not count.
func newTally(r *Run, repeats bool) *Tally {
	const maxLettersWalked = 30_000_000
	var t *Tally
	if repeats && r.Graph.N*len(r.Steps) <= maxLettersWalked {
		t = tallyByVertex(r)
	} else {
		t = tallyByClass(r)
	}
	for _, steps := range slices.Concat(t.arrivals, t.departures) {
		slices.Sort(steps)
	}
	return t
}

func tallyByClass(r *Run) *Tally {
	n := r.Graph.N
	classes := r.Words.Len() / n
	t := &Tally{class: r.Class, departures: make([][]int32, classes), sum: r.Task == schedule.Sum}
	for c := range classes {
		t.members = append(t.members, len(r.Origins(c*n)))
		t.arrivals = append(t.arrivals, make([]int32, 0, n))
	}
	for i := range r.Words.Len() {
		steps := r.StepsOf(i)
		if len(steps) == 0 {
			continue
		}
		sender, receiver := i/n, int32(0)
		if r.Direct() {
			receiver = r.Class[r.Destination(r.Origins(i)[0], i)]
		}
		t.arrivals[receiver] = append(t.arrivals[receiver], slices.Max(steps))
		t.departures[sender] = append(t.departures[sender], steps[0])
	}
	return t
}

// tallyByVertex makes every vertex a class of its own.
func tallyByVertex(r *Run) *Tally {
	n := r.Graph.N
	t := &Tally{members: slices.Repeat([]int{1}, n), arrivals: make([][]int32, n)}
	earliest := make([]int32, n)
	for origin := range int32(n) {
		t.class = append(t.class, origin)
		clear(earliest)
		for i, end := r.WordsOf(origin); i < end; i++ {
			v := r.Destination(origin, i)
			if v == origin {
				continue
			}
			arrives := slices.Max(r.StepsOf(i))
			if earliest[v] == 0 || arrives < earliest[v] {
				earliest[v] = arrives
			}
		}
		for v, step := range earliest {
			if step > 0 {
				t.arrivals[v] = append(t.arrivals[v], step)
			}
		}
	}
	return t
}

// Received returns how many packets a vertex has after so many steps.
func (t *Tally) Received(v, steps int) int {
	if t.class == nil {
		return countUpTo(t.arrivals[0], steps)
	}
	return countUpTo(t.arrivals[t.class[v]], steps)
}

// Delivered returns how many packets are at their destination after so many steps,
// or how many additions a sum has made.
func (t *Tally) Delivered(steps int) int {
	if t.sum {
		return t.Departed(steps)
	}
	return t.total(t.arrivals, steps)
}

// Departed returns how many packets have left their origin after so many steps. It is 0 where routes repeat.
func (t *Tally) Departed(steps int) int { return t.total(t.departures, steps) }

func (t *Tally) total(lists [][]int32, steps int) (count int) {
	for c, list := range lists {
		count += t.members[c] * countUpTo(list, steps)
	}
	return count
}

// countUpTo counts the steps of a sorted list that are no later than last.
func countUpTo(sorted []int32, last int) int {
	count, _ := slices.BinarySearch(sorted, int32(last+1))
	return count
}
