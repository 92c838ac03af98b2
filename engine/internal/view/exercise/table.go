package exercise

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/verify"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/panel"
)

// A timetable is one that the reader is filling. A send is a letter that needs a cell of its own.
type timetable struct {
	*attempt
	s     *schedule.Schedule // the engine's own, which gives the words and says which letters share a send
	sends []int32
	steps []int32 // of every letter; 0 while its send has no cell
	time  int
}

// table asks for a timetable within the steps in the argument, or within those of the engine's own.
// The answer has a step for each send, or 0.
func table(a *attempt) error {
	t := &timetable{attempt: a, s: a.Schedule}
	if t.s.Direct() || a.Verdict.Fault != nil {
		return errors.New("it needs a spanning list")
	}
	var err error
	t.time, err = a.number(t.s.Time, 16)
	err = cmp.Or(err, a.requireGraph())
	if err != nil {
		return err
	}
	var own []int
	for i := range t.s.Words.Len() {
		for letter, end := t.s.Sent(i); letter < end; letter++ {
			t.sends, own = append(t.sends, letter), append(own, int(t.s.Steps[letter]))
		}
	}
	if err := a.readAnswer(len(t.sends), t.time+1, func() []int { return own }); err != nil {
		return err
	}
	a.answer = padded(a.answer, len(t.sends))
	for letter, f := range t.s.Words.Letters {
		k := slices.IndexFunc(t.sends, func(send int32) bool {
			return t.s.Words.Letters[send] == f && t.s.Steps[send] == t.s.Steps[letter]
		})
		t.steps = append(t.steps, int32(a.answer[k]))
	}
	a.ask("Fit the %s into %d steps, with no collision.", t.s.Task, t.time)
	t.writeGrid()
	if t.showSharedCell() || t.showTooEarly() || t.showTooLate() {
		return nil
	}
	next := slices.Index(a.answer, 0)
	if next >= 0 {
		t.showNext(next)
		return nil
	}
	return t.run()
}

// send returns the word of a send, and its place in that word.
func (t *timetable) send(k int) (i int, word []uint16, place int) {
	i = t.s.Words.Holding(t.sends[k])
	return i, t.s.Words.Word(i), int(t.sends[k] - t.s.Words.Start[i])
}

// writeGrid writes the table. A click on a free cell in the row of the next send puts that send there,
// and a click on a full cell empties it.
func (t *timetable) writeGrid() {
	next := slices.Index(t.answer, 0)
	t.Dense, t.Rows = true, [][]panel.Cell{{{Text: "step"}}}
	for step := 1; step <= t.time; step++ {
		t.Rows[0] = append(t.Rows[0], panel.Cell{Text: strconv.Itoa(step)})
	}
	for f := range t.Graph.D {
		row := padded([]panel.Cell{{Text: words.Letter(f)}}, t.time+1)
		for step := 1; step <= t.time && next >= 0 && int(t.s.Words.Letters[t.sends[next]]) == f; step++ {
			row[step] = panel.Cell{
				Text:    "+",
				Current: true,
				Patch:   patch(changed(t.answer, next, step)),
				Says:    fmt.Sprint("Put it in step ", step),
			}
		}
		t.Rows = append(t.Rows, row)
	}
	for k, step := range t.answer {
		_, word, place := t.send(k)
		if step > 0 {
			*t.cell(k) = panel.Cell{
				Text:  words.Format(word),
				Sent:  place + 1,
				Patch: patch(changed(t.answer, k, 0)),
				Says:  fmt.Sprint("Take it out of step ", step),
			}
		}
	}
}

func (t *timetable) cell(k int) *panel.Cell {
	return &t.Rows[1+t.s.Words.Letters[t.sends[k]]][t.answer[k]]
}

// showRoute lights the route of word i from a vertex, with the steps that it has so far, and returns its arcs.
func (t *timetable) showRoute(i int, v int32) (arcs []int) {
	t.pose.Notes[v] = "start"
	for place, f := range t.s.Words.Word(i) {
		arc := t.Graph.Arc(f, v)
		t.pose.Arc[arc] = board.Lit
		arcs = append(arcs, arc)
		v = t.Graph.Head[arc]
		step := t.steps[int(t.s.Words.Start[i])+place]
		if step > 0 {
			t.tag(arc, fmt.Sprint("step ", step))
		}
	}
	return arcs
}

// showSharedCell shows the collision that two sends in one cell make.
func (t *timetable) showSharedCell() bool {
	for k, step := range t.answer {
		for earlier := range k {
			if step == 0 || t.answer[earlier] != step || t.cell(k) != t.cell(earlier) {
				continue
			}
			i, word, place := t.send(k)
			j, other, at := t.send(earlier)
			tail, origin := t.Graph.Walk(t.from, word[:place]), int32(0)
			for t.Graph.Walk(origin, other[:at]) != tail {
				origin++
			}
			t.dim()
			t.showRoute(j, origin)
			arc := t.showRoute(i, t.from)[place]
			t.pose.Arc[arc] = board.Bad
			t.cell(k).Text, t.cell(k).Sent, t.cell(k).Bad = words.Format(other)+" and "+words.Format(word), 0, true
			t.wrong("Two packets need the arc from %s to %s in step %d.",
				t.Labels[tail], t.Labels[t.Graph.Head[arc]], step)
			t.add("%s and %s share a cell.", words.Format(other), words.Format(word))
			return true
		}
	}
	return false
}

// showTooEarly shows a packet that would leave a vertex before it is there.
func (t *timetable) showTooEarly() bool {
	for i := range t.s.Words.Len() {
		steps := t.steps[t.s.Words.Start[i]:t.s.Words.Start[i+1]]
		for place := 1; place < len(steps); place++ {
			if steps[place] == 0 || steps[place] > steps[place-1] {
				continue
			}
			t.dim()
			arc, word := t.showRoute(i, t.from)[place], t.s.Words.Word(i)
			t.pose.Vertex[arc%t.Graph.N] = board.Bad
			t.Rows[1+word[place]][steps[place]].Bad, t.Rows[1+word[place-1]][steps[place-1]].Bad = true, true
			t.wrong("The packet on %s cannot leave %s in step %d.",
				words.Format(word), t.Labels[arc%t.Graph.N], steps[place])
			t.add("It gets there at the end of step %d. Click a cell to empty it.", steps[place-1])
			return true
		}
	}
	return false
}

// showTooLate shows a word that has no time left for its other letters.
func (t *timetable) showTooLate() bool {
	for i := range t.s.Words.Len() {
		word := t.s.Words.Word(i)
		for place, step := range t.steps[t.s.Words.Start[i]:t.s.Words.Start[i+1]] {
			if step > 0 && int(step)+len(word)-1-place > t.time {
				t.dim()
				arc := t.showRoute(i, t.from)[place]
				t.pose.Vertex[t.Graph.Head[arc]] = board.Bad
				t.Rows[1+word[place]][step].Bad = true
				t.wrong("After step %d there is no time for the rest of %s.", step, words.Format(word))
				t.add("Click a cell to empty it.")
				return true
			}
		}
	}
	return false
}

// showNext shows the send that is to be placed next.
func (t *timetable) showNext(k int) {
	i, word, place := t.send(k)
	t.dim()
	t.tag(t.showRoute(i, t.from)[place], "step ?")
	if len(word) == 1 {
		t.unfinished("Place the word %s in its row.", words.Format(word))
	} else {
		t.unfinished("Place letter %d of %s in the row of %s.",
			place+1, words.Format(word), words.Letter(int(word[place])))
	}
	if slices.Max(t.answer) > 0 {
		t.add("To move a letter, first click its cell.")
	}
}

// run has the verifier follow every packet, and puts the reader's schedule on the stage.
func (t *timetable) run() error {
	own, sc := *t.Plan, t.scene
	own.Schedule = schedule.New(t.s.Task, t.s.Words, t.steps, nil)
	verdict, err := verify.Check(t.Graph, own.Schedule, nil)
	if err != nil {
		return err
	}
	if verdict.Fault != nil {
		t.wrong("%s", verdict.Fault.Describe(t.Name))
		return nil
	}
	sc.Figure, sc.T = "", 0
	if err := t.draw(&own, sc); err != nil {
		return err
	}
	t.pose = &t.board.Poses[0]
	loads := own.Schedule.Loads(t.Graph.D)
	busiest := slices.Index(loads, slices.Max(loads))
	t.right("All %d vertices follow this table, and none of their %d sends collide. "+
		"It takes %d steps, of which %s fills %d.",
		t.Graph.N, own.Crossings(), own.Schedule.Time, words.Letter(busiest), loads[busiest])
	return nil
}
