// Package exercise sets the problems of the lessons, and judges answers to them.
//
// A scene names one as exercise=kind:argument, and carries the reader's answer as numbers with dots between
// them. No answer is stored: each kind tests the property that it asks for, so every right answer is accepted,
// and a wrong one is drawn with its counterexample.
package exercise

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/figure"
	"spanfact/engine/internal/view/panel"
	"spanfact/engine/scene"
)

// A kind is one value of the key exercise, before its colon.
type kind struct {
	// judge reads the argument and the answer, asks the question, gives a verdict, and draws it.
	judge       func(*attempt) error
	maxVertices int
	oneEntry    bool // the whole answer is typed at once, so there is no button to start again
	// plays is set if a right answer is played as a schedule. The keys that only a schedule uses then get
	// no notice, because they take effect as soon as the exercise is solved.
	plays bool
}

// kinds holds every kind by its name. To add one, write its judge, list it here, describe it in docs/links.md, and
// give it a line in engine/picture/testdata/snapshots.txt.
var kinds = map[string]kind{
	"factors":      {judge: factors, maxVertices: 12},
	"word":         {judge: word, maxVertices: 360},
	"square":       {judge: square, maxVertices: 12},
	"list":         {judge: list, maxVertices: 12},
	"table":        {judge: table, maxVertices: 12, plays: true},
	"weights":      {judge: weights, maxVertices: 200},
	"automorphism": {judge: automorphism, maxVertices: 24},
	"pick":         {judge: pick, maxVertices: 200},
	"count":        {judge: count, maxVertices: 360, oneEntry: true},
}

// alwaysRead are the keys that set any exercise, whichever figure it is done on.
var alwaysRead = []string{"from", "to", "words", "table"}

// Names lists the kinds of exercise.
func Names() []string { return slices.Sorted(maps.Keys(kinds)) }

// An attempt is an exercise with an answer, on its way to being judged and drawn.
type attempt struct {
	*plan.Plan
	panel.Panel
	scene    scene.Scene
	kind     kind
	name     string // the first part of the argument, unless that is a number
	numbers  []int  // the rest of it
	answer   []int
	from, to int32  // to is −1 if the scene names none
	mistake  string // what is wrong with the answer, in one sentence
	board    *board.Board
	pose     *board.Pose
	drawn    scene.Scene // the scene of the board, without what had no effect on it
	notices  []string    // of what had none
}

// A Judgement is an exercise with its answer, as the reader sees them.
type Judgement struct {
	Board   *board.Board
	Panel   panel.Panel // the question, the controls and the verdict
	Notices []string
}

// Judge judges and draws the answer in a resolved scene. Like figure.Draw, it removes from the scene
// whatever can have no effect on the board, and says so in the notices.
func Judge(p *plan.Plan, sc *scene.Scene) (Judgement, error) {
	a := &attempt{Plan: p, scene: *sc, from: resolve.Origin(*sc), to: -1}
	if err := a.judge(); err != nil {
		return Judgement{}, fmt.Errorf("exercise=%.40s: %w", sc.Exercise, err)
	}
	if !a.kind.oneEntry {
		a.button("Start again", nil)
	}
	switch {
	case a.Solved:
		a.pose.Caption = "✓ Solved."
	case a.Wrong:
		a.pose.Caption = "✗ " + a.mistake
	default:
		a.pose.Caption = a.Heading
	}
	a.tidy(sc)
	return Judgement{a.board, a.Panel, a.notices}, nil
}

// tidy removes from the reader's scene what had no effect on the board.
func (a *attempt) tidy(sc *scene.Scene) {
	layout := sc.Arrangement()
	sc.Moved, sc.Turn = a.drawn.Moved, a.drawn.Turn
	if sc.Arrangement() != layout && !sc.FactorsApart() { // it followed from the moves that were just removed
		sc.Layout = layout
	}
	pastTheEnd := figure.LimitTime(sc, a.board.Time())
	if a.Solved || !a.kind.plays { // or else the time is left over from an answer that was playing
		a.notices = append(a.notices, pastTheEnd...)
	}
}

// draw replaces the board with that of a scene. Its notices replace those of the board before it.
func (a *attempt) draw(p *plan.Plan, sc scene.Scene) (err error) {
	reads := alwaysRead
	if a.kind.plays {
		reads = slices.Concat(reads, []string{"view", "race"})
	}
	a.drawn = sc
	a.board, a.notices, err = figure.Backdrop(p, &a.drawn, reads)
	return err
}

func (a *attempt) judge() (err error) {
	const maxDegree, longest = 20, 600
	name, arg, _ := strings.Cut(a.scene.Exercise, ":")
	k, ok := kinds[name]
	switch {
	case !ok:
		return fmt.Errorf("choose one of %s", strings.Join(Names(), ", "))
	case a.Graph.N > k.maxVertices || a.Graph.D > maxDegree:
		return fmt.Errorf("it takes at most %d vertices, of degree %d", k.maxVertices, maxDegree)
	case len(a.scene.Answer) > longest:
		return fmt.Errorf("an answer has at most %d characters", longest)
	}
	a.kind = k
	startsWithName := arg != "" && arg[0] > '9'
	if startsWithName {
		a.name, arg, _ = strings.Cut(arg, ".")
	}
	a.numbers, err = figure.Numbers(arg)
	if err != nil {
		return err
	}
	if a.scene.Answer != "solution" {
		a.answer, err = figure.Numbers(a.scene.Answer)
		if err != nil {
			return fmt.Errorf("answer: %w", err)
		}
	}
	to, err := strconv.Atoi(a.scene.To)
	if err == nil {
		a.to = int32(to)
	}
	if err := a.backdrop(a.scene.Figure, false); err != nil {
		return err
	}
	return k.judge(a)
}

// backdrop draws the figure on which the exercise is done, in its first pose or its last.
// Without a name it draws the graph.
func (a *attempt) backdrop(name string, last bool) error {
	sc := a.scene
	sc.Figure, sc.To, sc.T = cmp.Or(name, "graph"), "", 0
	if sc.FactorsApart() {
		sc.Layout = "auto"
	}
	if err := a.draw(a.Plan, sc); err != nil {
		return err
	}
	if a.scene.FactorsApart() && !a.kind.plays {
		a.notices = append(a.notices, "This exercise does not use layout="+a.scene.Layout+".")
	}
	if len(a.board.Panes) > 0 {
		return fmt.Errorf("it cannot be done on the figure %s", name)
	}
	if last {
		a.board.Poses = a.board.Poses[len(a.board.Poses)-1:]
	}
	a.board.Poses = a.board.Poses[:1]
	a.pose = &a.board.Poses[0]
	a.pose.Vertex = padded(a.pose.Vertex, a.board.Graph.N)
	a.pose.Arc = padded(a.pose.Arc, len(a.board.Graph.Head))
	a.pose.Notes = padded(a.pose.Notes, a.board.Graph.N)
	return nil
}

// padded returns a copy of a list, with zero values added to make it count long.
func padded[T any](some []T, count int) []T {
	return append(slices.Clone(some), make([]T, count-len(some))...)
}

// onGraph reports whether the backdrop has the vertices and arcs of the graph itself.
func (a *attempt) onGraph() bool { return slices.Equal(a.board.Graph.Head, a.Graph.Head) }

// requireGraph refuses any other backdrop.
func (a *attempt) requireGraph() error {
	if !a.onGraph() {
		return fmt.Errorf("it cannot be done on the figure %s", a.scene.Figure)
	}
	return nil
}

// readAnswer checks that the answer has at most length numbers, each less than below.
// For answer=solution it takes the answer from solve, which returns nil if it finds none.
func (a *attempt) readAnswer(length, below int, solve func() []int) error {
	if a.scene.Answer == "solution" {
		a.answer = solve()
		if a.answer == nil {
			return fmt.Errorf("the engine finds no solution on %s", a.Title)
		}
	}
	if len(a.answer) > length || slices.ContainsFunc(a.answer, func(x int) bool { return x >= below }) {
		return fmt.Errorf("answer: give at most %d numbers, each below %d", length, below)
	}
	return nil
}

// number returns the one number in the argument, which must be from 1 to most. If there is none, it returns usual.
func (a *attempt) number(usual, most int) (int, error) {
	if len(a.numbers) == 0 {
		return usual, nil
	}
	x := a.numbers[0]
	if len(a.numbers) == 1 && 1 <= x && x <= most {
		return x, nil
	}
	return 0, fmt.Errorf("give one number from 1 to %d", most)
}

// ask sets the question.
func (a *attempt) ask(format string, args ...any) { a.Heading = fmt.Sprintf(format, args...) }

// unfinished is the verdict on an answer that is not finished. It says how to go on.
func (a *attempt) unfinished(format string, args ...any) { a.Note = fmt.Sprintf(format, args...) }

// right is the verdict on a right answer. It says why that is right.
func (a *attempt) right(format string, args ...any) {
	a.Solved = true
	a.Note = fmt.Sprintf(format, args...)
}

// wrong is the verdict on a wrong answer. It says what is wrong in one sentence, which is also the stage's caption.
func (a *attempt) wrong(format string, args ...any) {
	a.Wrong = true
	a.mistake = fmt.Sprintf(format, args...)
	a.Note = a.mistake
}

// add says more after a verdict. Only the panel shows this.
func (a *attempt) add(format string, args ...any) { a.Note += " " + fmt.Sprintf(format, args...) }
