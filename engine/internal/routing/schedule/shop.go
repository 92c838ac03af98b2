package schedule

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"spanfact/engine/internal/pq"
	"spanfact/engine/internal/work"
)

// A Shop is a job shop with operations of one step. A job is a route, and a
// machine is a set of arcs that are busy together: a factor, or an orbit of arcs.
type Shop struct {
	Start    []int32 // job i is the operations Start[i] … Start[i+1]−1, in that order
	Machine  []int32 // the machine that each operation needs
	Machines int
}

// The directions in which a pass can go through the jobs.
const (
	forwards  = 1
	backwards = -1
)

// Pack gives each operation a step, and stops improving once the last step is floor.
//
// The first pass serves the jobs with the most load still ahead of them. The second finishes long jobs before short
// ones, which suits jobs that stay on one machine for long. Later passes run backwards and forwards in turn. Each
// serves first what the pass before it served last, which never makes a schedule longer. When that brings no more
// gain, random noise is added to the order.
func (s Shop) Pack(floor int, meter *work.Meter) ([]int32, error) {
	const (
		activity    = "Filling the timetable"
		effort      = 24_000_000 // the operations that all the later passes may place together
		maxPasses   = 400
		noiseScales = 4 // the noise is up to the whole time, or a half, a quarter or an eighth of it
	)
	if len(s.Machine) == 0 {
		return nil, nil
	}
	urgency, steps := s.loadAhead(), make([]int32, len(s.Machine))
	bestTime := s.pass(urgency, steps, forwards)
	best := slices.Clone(steps)
	random := work.Random()
	if bestTime > floor {
		s.favourLongJobs(urgency, random)
		time := s.pass(urgency, steps, forwards)
		if time < bestTime {
			bestTime = time
			copy(best, steps)
		}
		copy(steps, best)
	}
	lastTime := bestTime
	noise := 1 // a random number below this is added to each urgency, so 1 adds nothing
	passes := min(maxPasses, max(2, effort/len(s.Machine)))
	for pass := 0; bestTime > floor && pass < passes; pass += 2 {
		if err := meter.Tick(activity, pass, passes); err != nil {
			return nil, err
		}
		for op, t := range steps {
			urgency[op] = t + int32(random.IntN(noise))
		}
		s.pass(urgency, steps, backwards)
		copy(urgency, steps)
		time := s.pass(urgency, steps, forwards)
		if time < bestTime {
			bestTime = time
			copy(best, steps)
		}
		noise = 1
		if time >= lastTime {
			noise = 2 + random.IntN(1+time>>random.IntN(noiseScales))
		}
		lastTime = time
	}
	return best, nil
}

// favourLongJobs makes each operation as urgent as its job is long, and breaks ties between jobs at random.
func (s Shop) favourLongJobs(urgency []int32, random *rand.Rand) {
	const tieBits = 8
	for i := range len(s.Start) - 1 {
		rank := (s.Start[i+1]-s.Start[i])<<tieBits + random.Int32N(1<<tieBits)
		for op := s.Start[i]; op < s.Start[i+1]; op++ {
			urgency[op] = rank
		}
	}
}

// loadAhead returns for each operation the total load of the machines that its job has yet to visit.
func (s Shop) loadAhead() []int32 {
	load, longest := make([]int, s.Machines), 0
	for _, m := range s.Machine {
		load[m]++
	}
	for i := range len(s.Start) - 1 {
		longest = max(longest, int(s.Start[i+1]-s.Start[i]))
	}
	const urgencyBits = 30 // larger totals are scaled down, so that they fit an int32
	shift := max(0, bits.Len(uint(longest*slices.Max(load)))-urgencyBits)
	ahead := make([]int32, len(s.Machine))
	for i := range len(s.Start) - 1 {
		sum := 0
		for op := s.Start[i+1] - 1; op >= s.Start[i]; op-- {
			ahead[op] = int32(sum >> shift)
			sum += load[s.Machine[op]]
		}
	}
	return ahead
}

// pass lets every machine take its most urgent waiting operation in each step,
// going through each job in the given direction. It returns the last step.
func (s Shop) pass(urgency, steps []int32, direction int32) int {
	waiting := make([]pq.Queue, s.Machines)
	at := make([]int32, len(s.Start)-1) // each job's next operation
	var active []int32                  // the machines for which an operation is waiting
	var moved []int32                   // the jobs that were served in this step
	// offer puts a job's next operation, if it has one, in the queue of its machine.
	offer := func(job int32) {
		op := at[job]
		if op < s.Start[job] || op >= s.Start[job+1] {
			return
		}
		m := s.Machine[op]
		if len(waiting[m]) == 0 {
			active = append(active, m)
		}
		// A queue gives its least entry first, so the high half of an entry falls as the urgency rises.
		waiting[m].Push(uint64(1<<31-int64(urgency[op]))<<32 | uint64(job))
	}
	for job := range at {
		at[job] = s.Start[job]
		if direction == backwards {
			at[job] = s.Start[job+1] - 1
		}
		offer(int32(job))
	}
	time := int32(0)
	for len(active) > 0 {
		time++
		moved = moved[:0]
		busy := active[:0]
		for _, m := range active {
			job := int32(uint32(waiting[m].Pop()))
			steps[at[job]] = time
			at[job] += direction
			moved = append(moved, job)
			if len(waiting[m]) > 0 {
				busy = append(busy, m)
			}
		}
		active = busy
		for _, job := range moved {
			offer(job)
		}
	}
	return int(time)
}
