package table

import (
	"slices"
	"strconv"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/stage/traffic"
)

// A Census is what a table shows of a schedule, whatever the view. Taking it reads every letter, so it is taken once.
type Census struct {
	run             *traffic.Run
	name, shortName string // of the runner, in a race

	// A long schedule is counted in columns of several steps.
	stride, columns int
	busy            []int64 // at f·columns + column: the arcs of factor f that are busy, added up over the steps
	riders          []int32 // likewise, the most packets on one arc; nil if none can collide
	collides, idles bool    // anywhere in the table

	loads     []string // of each factor: its cells, or in a direct schedule the share of the time that it is busy
	layerEnds []int    // at k, the last step of layer k, after a 0; nil unless the schedule runs in layers
}

// NewCensus counts the run of one of a board's panes.
func NewCensus(b *board.Board, pane *board.Pane, run *traffic.Run) *Census {
	c := &Census{run: run, name: pane.Name, shortName: pane.ShortName}
	c.stride = max(1, digraph.CeilDiv(run.Time, maxCensusColumns))
	c.columns = digraph.CeilDiv(run.Time, c.stride)
	c.busy = make([]int64, b.Graph.D*c.columns)
	if b.Faulty {
		c.countWithClashes()
	} else {
		c.count()
	}
	c.sumUp()
	if !c.collides {
		c.layerEnds = layerEnds(run, b.Partial)
	}
	return c
}

// cellOf returns the place of a letter in the counts.
func (c *Census) cellOf(letter int32) int {
	return int(c.run.Words.Letters[letter])*c.columns + int(c.run.Steps[letter]-1)/c.stride
}

func (c *Census) count() {
	for i := range c.run.Words.Len() {
		arcs := int64(len(c.run.Origins(i)))
		for letter, end := c.run.Sent(i); letter < end; letter++ {
			c.busy[c.cellOf(letter)] += arcs
		}
	}
}

// countWithClashes counts the packets on each lane in each step, so that an arc is busy once however many take it.
func (c *Census) countWithClashes() {
	run, d := c.run, c.run.Graph.D
	c.riders = make([]int32, len(c.busy))
	onLane := make([]int32, max(1, run.Words.Len()/run.Graph.N)*d)
	var lanes []int
	for step := 1; step <= run.Time; step++ {
		for _, letter := range run.Cells(step) {
			lane, arcs := int(run.Words.Letters[letter]), run.Graph.N
			if run.Direct() {
				i := run.Words.Holding(letter)
				lane += d * int(run.Class[run.Send(i, letter, run.Origins(i)[0]).Tail])
				arcs = len(run.Origins(i))
			}
			cell := c.cellOf(letter)
			if onLane[lane] == 0 {
				lanes = append(lanes, lane)
				c.busy[cell] += int64(arcs)
			}
			onLane[lane]++
			c.riders[cell] = max(c.riders[cell], onLane[lane])
			c.collides = c.collides || onLane[lane] > 1
		}
		for _, lane := range lanes {
			onLane[lane] = 0
		}
		lanes = lanes[:0]
	}
}

// between returns the share of a factor's arcs that are busy between two times, and the most packets on one of them,
// which is 0 if none can collide. The first time must be where a column begins.
func (c *Census) between(f, from, to int) (share float32, riders int32) {
	var busy int64
	for column := from / c.stride; column*c.stride < to; column++ {
		busy += c.busy[f*c.columns+column]
		if c.riders != nil {
			riders = max(riders, c.riders[f*c.columns+column])
		}
	}
	return float32(float64(busy) / float64(c.run.Graph.N) / float64(max(1, to-from))), riders
}

// sumUp totals each factor's row.
func (c *Census) sumUp() {
	const percent = 100
	g := c.run.Graph
	all := int64(g.N) * int64(max(1, c.run.Time))
	for f, load := range c.run.Loads(g.D) {
		var busy int64
		for _, arcs := range c.busy[f*c.columns:][:c.columns] {
			busy += arcs
		}
		text := limit.Commas(load)
		if c.run.Direct() { // rounded down, so that only a factor that never rests has 100%
			text = strconv.Itoa(int(percent*busy/all)) + "%"
		}
		c.loads, c.idles = append(c.loads, text), c.idles || busy < all
	}
}

func (c *Census) loadsHeading() string {
	if c.run.Direct() {
		return "busy"
	}
	return "load"
}

// layerEnds returns 0 and then the last step of each layer, if all first letters are sent before any second letter,
// and so on, as in Theorem 16. A whole schedule of a single layer has none to tell apart.
func layerEnds(run *traffic.Run, partial bool) []int {
	layers := run.Words.Longest()
	if layers == 0 || layers > maxLayers || layers == 1 && !partial {
		return nil
	}
	first, last := slices.Repeat([]int{traffic.Never}, layers), make([]int, layers)
	for i := range run.Words.Len() {
		for letter, end := run.Sent(i); letter < end; letter++ {
			k, step := letter-run.Words.Start[i], int(run.Steps[letter])
			first[k], last[k] = min(first[k], step), max(last[k], step)
		}
	}
	for k := 1; k < layers; k++ {
		if last[k-1] == 0 || last[k] == 0 || first[k] <= last[k-1] {
			return nil
		}
	}
	return slices.Insert(last, 0, 0)
}
