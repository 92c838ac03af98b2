package schedule

import (
	"math/bits"
	"slices"

	"spanfact/engine/internal/pq"
	"spanfact/engine/internal/work"
)

// A Shop is a job shop with operations of one step. A job is a route, and a
// machine is a set of arcs that are busy together: a factor, or an orbit of arcs.
type Shop struct {
	Start    []int32 // job i is the operations Start[i] … Start[i+1]−1, in that order
	Machine  []int32 // of each operation
	Machines int
}

// Pack gives each operation a step, and stops improving once the last step is floor.
//
// The first pass serves the jobs with the most load still ahead of them. The second
// sees long jobs through before short ones, which suits jobs that dwell on one
// machine. Later passes run backwards and forwards in turn, each serving first what the pass
// before served last, which never lengthens a schedule. When that stalls, the
// order is shaken.
func (s Shop) Pack(floor int, meter *work.Meter) ([]int32, error) {
	const activity, effort, mostPasses = "Filling the timetable", 24_000_000, 400
	if len(s.Machine) == 0 {
		return nil, nil
	}
	urgency, steps := s.loadAhead(), make([]int32, len(s.Machine))
	bestTime := s.pass(urgency, steps, 1)
	best := slices.Clone(steps)
	random := work.Random()
	if bestTime > floor {
		for i := range len(s.Start) - 1 {
			rank := (s.Start[i+1]-s.Start[i])<<8 + random.Int32N(1<<8)
			for op := s.Start[i]; op < s.Start[i+1]; op++ {
				urgency[op] = rank
			}
		}
		time := s.pass(urgency, steps, 1)
		if time < bestTime {
			bestTime = time
			copy(best, steps)
		}
		copy(steps, best)
	}
	last := bestTime
	passes := min(mostPasses, max(2, effort/len(s.Machine)))
	for pass, noise := 0, 1; bestTime > floor && pass < passes; pass += 2 {
		if err := meter.Tick(activity, pass, passes); err != nil {
			return nil, err
		}
		for op, t := range steps {
			urgency[op] = t + int32(random.IntN(noise))
		}
		s.pass(urgency, steps, -1)
		copy(urgency, steps)
		time := s.pass(urgency, steps, 1)
		if time < bestTime {
			bestTime = time
			copy(best, steps)
		}
		noise = 1
		if time >= last {
			noise = 2 + random.IntN(1+time>>random.IntN(4))
		}
		last = time
	}
	return best, nil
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
	shift := max(0, bits.Len(uint(longest*slices.Max(load)))-30)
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
	var active, moved []int32
	offer := func(job int32) {
		op := at[job]
		if op < s.Start[job] || op >= s.Start[job+1] {
			return
		}
		m := s.Machine[op]
		if len(waiting[m]) == 0 {
			active = append(active, m)
		}
		waiting[m].Push(uint64(1<<31-int64(urgency[op]))<<32 | uint64(job))
	}
	for job := range at {
		at[job] = s.Start[job]
		if direction < 0 {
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
