package picture

import (
	"slices"

	"spanfact/engine/internal/board"
	"spanfact/engine/internal/digraph"
	"spanfact/engine/internal/schedule"
)

// A pane is one schedule, and the state of the network in the step last asked for.
type pane struct {
	title  string
	offset Point
	index  *schedule.Index // nil in a figure where nothing is sent

	step  int
	ended bool // the step's packets have arrived
	// riders counts the packets on each lane: the arcs of one factor out of one class of vertices.
	riders  []int32
	busy    int // arcs
	clashes int // arcs with more than one packet

	// With one origin in focus:
	origin  int32
	ends    []int32 // of its words
	used    []bool  // the arcs on its routes; kept for a lively picture only
	sends   []schedule.Send
	waiting []int32 // its packets at each vertex, still to go further
	reached []bool  // the vertices that have their packet
}

func newPane(g *digraph.Graph, b *board.Pane) *pane {
	return &pane{title: b.Title, index: schedule.NewIndex(g, &b.Schedule), origin: -1,
		riders: make([]int32, max(1, b.Schedule.Words.Len()/g.N)*g.D)}
}

// lane returns the lane of the arc that leaves tail along factor f.
func (n *pane) lane(g *digraph.Graph, f int, tail int32) int {
	if !n.index.Direct() {
		return f
	}
	return int(n.index.Class[tail])*g.D + f
}

// wordsOf returns the range of an origin's words. A figure's list may have fewer than n.
func wordsOf(x *schedule.Index, n int, origin int32) (first, end int) {
	first = x.First(origin)
	return first, min(first+n, x.Words.Len())
}

// wordTo returns the word by which origin reaches v, or −1.
func wordTo(g *digraph.Graph, x *schedule.Index, origin, v int32) int {
	for i, end := wordsOf(x, g.N, origin); i < end; i++ {
		if g.Walk(origin, x.Words.Word(i)) == v {
			return i
		}
	}
	return -1
}

// seek works out a step from the schedule alone, so every step costs the same.
func (n *pane) seek(p *Picture, step int, ended bool) {
	if step == n.step && (ended == n.ended || p.from < 0) {
		return
	}
	g, x := p.g, n.index
	n.step, n.ended, n.busy, n.clashes = step, ended, 0, 0
	clear(n.riders)
	for _, letter := range x.Cells(step) {
		lane, copies := int(x.Words.Letters[letter]), g.N
		if x.Direct() {
			i := x.Words.Holding(letter)
			lane, copies = n.lane(g, lane, x.Send(i, letter, x.Origins(i)[0]).Tail), len(x.Origins(i))
		}
		switch n.riders[lane]++; n.riders[lane] {
		case 1:
			n.busy += copies
		case 2:
			n.clashes += copies
		}
	}
	if p.from >= 0 {
		n.focus(p)
		n.follow(p)
	}
}

// focus lists what does not change with time about the origin's routes.
func (n *pane) focus(p *Picture) {
	if n.origin == p.from {
		return
	}
	g, x := p.g, n.index
	n.origin, n.ends = p.from, n.ends[:0]
	n.waiting, n.reached = make([]int32, g.N), make([]bool, g.N)
	if p.lively() {
		n.used = make([]bool, len(g.Head))
	}
	for i, end := wordsOf(x, g.N, p.from); i < end; i++ {
		v := p.from
		for _, f := range x.Words.Word(i) {
			if n.used != nil {
				n.used[g.Arc(f, v)] = true
			}
			v = g.Head[g.Arc(f, v)]
		}
		n.ends = append(n.ends, v)
	}
}

// follow finds each packet of the origin: moving, waiting or delivered.
func (n *pane) follow(p *Picture) {
	x := n.index
	n.sends = n.sends[:0]
	clear(n.waiting)
	clear(n.reached)
	first := x.First(n.origin)
	for k, end := range n.ends {
		i := first + k
		if p.to >= 0 && end != p.to {
			continue
		}
		steps := x.StepsOf(i)
		done, moving := slices.BinarySearch(steps, int32(n.step))
		if moving {
			if letter, _ := x.Sent(i); x.Task != schedule.Broadcast || p.to >= 0 || letter == x.Words.Start[i]+int32(done) {
				n.sends = append(n.sends, x.Send(i, x.Words.Start[i]+int32(done), n.origin))
			}
			if !n.ended {
				continue
			}
			done++
		}
		if done == len(steps) {
			n.reached[end] = true
		} else if x.Task != schedule.Broadcast || p.to >= 0 {
			n.waiting[p.g.Walk(n.origin, x.Words.Word(i)[:done])]++
		}
	}
}

// carrying returns how many of the packets in view cross arc a in the present step.
func (n *pane) carrying(p *Picture, a int) (count int32) {
	if n.index == nil {
		return 0
	}
	if p.from < 0 {
		return n.riders[n.lane(p.g, a/p.g.N, int32(a%p.g.N))]
	}
	for _, s := range n.sends {
		if p.g.Arc(s.Factor, s.Tail) == a {
			count++
		}
	}
	return count
}
