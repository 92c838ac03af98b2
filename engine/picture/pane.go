package picture

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
)

// A pane is one schedule, and the state of the network in the step last asked for.
type pane struct {
	title, verdict          string // in a race: its name while it runs, and once it has finished
	briefTitle, length      string
	area                    box
	offset                  Point // of the graph
	toSend, received        box   // the sheets of tiles; empty where there is none
	tally                   *tally
	table                   *packetTable
	counts, underWay, steps lines
	index                   *schedule.Index // nil in a figure where nothing is sent

	step  int
	ended bool // the step's packets have arrived
	// riders counts the packets on each lane: the arcs of one factor out of one class of vertices.
	riders  []int32
	busy    int // arcs
	clashes int // arcs with more than one packet

	clash clash
	hops  []hop
	// The packets in view. Without a vertex in focus, they are listed for a small graph only.
	sends  []schedule.Send
	queues []queue // at each slot

	// With one vertex in focus:
	focused int32
	routes  []route
	used    []bool // the arcs on those routes; kept for a lively picture only
	reached []bool // the far ends whose packet has been delivered
}

// A route joins the vertex in focus to a far end. It leaves the vertex in focus,
// except in a sum, where the routes that belong together are those that arrive there.
type route struct {
	origin, far int32
	word        int
}

func newPane(b *board.Board, of *board.Pane) *pane {
	g := &b.Graph
	n := &pane{index: schedule.NewIndex(g, &of.Schedule), focused: -1, clash: clash{arc: -1},
		riders: make([]int32, max(1, of.Schedule.Words.Len()/g.N)*g.D), queues: make([]queue, len(b.Poses[0].Pos)), reached: make([]bool, g.N)}
	if of.Name != "" {
		n.length = limit.Commas(of.Schedule.Time) + " steps"
		n.title, n.briefTitle = of.Name+": "+n.length, of.ShortName+": "+n.length
		n.verdict = "Finished. " + n.title
	}
	if !b.Partial {
		n.tally = newTally(g, n.index, b.Repeats)
	}
	return n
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
	if step == n.step && ended == n.ended {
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
	n.sends = n.sends[:0]
	clear(n.queues)
	if p.from >= 0 {
		n.focus(p)
		n.follow(p)
	} else {
		n.followAll(p)
	}
	n.findClash(p)
	p.listHops(n)
}

// ends returns the origin and the destination of the route between the vertex in focus and a far end.
func (p *Picture) ends(far int32) (origin, destination int32) {
	if x := p.schedule(); x != nil && x.Task == schedule.Sum {
		return far, p.from
	}
	return p.from, far
}

// focus lists what does not change with time about the routes in focus.
func (n *pane) focus(p *Picture) {
	if n.focused == p.from {
		return
	}
	g, x := p.g, n.index
	n.focused, n.routes = p.from, n.routes[:0]
	if x.Task != schedule.Sum {
		for i, end := wordsOf(x, g.N, p.from); i < end; i++ {
			n.routes = append(n.routes, route{p.from, g.Walk(p.from, x.Words.Word(i)), i})
		}
	} else {
		back, reversed := g.Reverse(), x.Words.Reversed()
		for i := range reversed.Len() {
			if u := back.Walk(p.from, reversed.Word(i)); x.First(u) == i-i%g.N {
				n.routes = append(n.routes, route{u, u, i})
			}
		}
	}
	if !p.lively() {
		return
	}
	n.used = make([]bool, len(g.Head))
	for _, r := range n.routes {
		v := r.origin
		for _, f := range x.Words.Word(r.word) {
			n.used[g.Arc(f, v)], v = true, g.Head[g.Arc(f, v)]
		}
	}
}

// follow finds each packet in focus: moving, waiting or delivered.
func (n *pane) follow(p *Picture) {
	x := n.index
	clear(n.reached)
	shared := x.Task == schedule.Broadcast && p.to < 0 // one packet stands for all the routes through it
	for _, r := range n.routes {
		if p.to >= 0 && r.far != p.to {
			continue
		}
		steps := x.StepsOf(r.word)
		done, moving := slices.BinarySearch(steps, int32(n.step))
		if moving {
			if !shared || done == len(steps)-1 {
				n.sends = append(n.sends, x.Send(r.word, x.Words.Start[r.word]+int32(done), r.origin))
			}
			if !n.ended {
				continue
			}
			done++
		}
		n.reached[r.far] = done == len(steps)
		if done < len(steps) && !shared || x.Task == schedule.Sum {
			n.wait(p, r.origin, r.word, done)
		}
	}
	if x.Task == schedule.Sum { // numbers on one arc are one partial sum
		slices.SortFunc(n.sends, func(a, b schedule.Send) int { return p.g.Arc(a.Factor, a.Tail) - p.g.Arc(b.Factor, b.Tail) })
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
