// Package exercise sets the problems of the lessons, and judges answers to them.
//
// A scene names one as exercise=kind:argument, and carries the reader's answer as numbers with dots between
// them. No answer is stored: each kind tests the property that it asks for, so every right answer is accepted,
// and a wrong one is drawn with its counterexample.
package exercise

import (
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

type kind struct {
	most  int // vertices
	judge func(*attempt) error
}

var kinds = map[string]kind{
	"factors":      {12, factors},
	"word":         {360, word},
	"square":       {12, square},
	"list":         {12, list},
	"table":        {12, table},
	"weights":      {200, weights},
	"automorphism": {24, automorphism},
	"pick":         {200, pick},
	"count":        {360, count},
}

// Names lists the kinds of exercise.
func Names() []string { return slices.Sorted(maps.Keys(kinds)) }

// An attempt is an exercise with an answer, on its way to being judged and drawn.
type attempt struct {
	*plan.Plan
	panel.Panel
	scene    scene.Scene
	name     string // the first part of the argument, unless that is a number
	numbers  []int  // the rest of it
	answer   []int
	from, to int32 // to is −1 if the scene names none
	board    *board.Board
	pose     *board.Pose
}

// Judge returns the picture of a resolved scene's answer, and a panel with the question, the controls and the verdict.
func Judge(p *plan.Plan, sc scene.Scene) (*board.Board, panel.Panel, error) {
	a := &attempt{Plan: p, scene: sc, from: resolve.Origin(sc), to: -1}
	if err := a.judge(); err != nil {
		return nil, panel.Panel{}, fmt.Errorf("exercise=%.40s: %w", sc.Exercise, err)
	}
	if !strings.HasPrefix(sc.Exercise, "count") {
		a.button("Start again", nil)
	}
	if a.pose.Caption = a.Heading; a.Solved {
		a.pose.Caption = "✓ Solved."
	} else if a.Wrong {
		first, _, _ := strings.Cut(a.Note, ". ")
		a.pose.Caption = "✗ " + strings.TrimSuffix(first, ".") + "."
	}
	return a.board, a.Panel, nil
}

func (a *attempt) judge() (err error) {
	const mostDegree, longest = 20, 600
	name, arg, _ := strings.Cut(a.scene.Exercise, ":")
	k, ok := kinds[name]
	switch {
	case !ok:
		return fmt.Errorf("choose one of %s", strings.Join(Names(), ", "))
	case a.Graph.N > k.most || a.Graph.D > mostDegree:
		return fmt.Errorf("it takes at most %d vertices, of degree %d", k.most, mostDegree)
	case len(a.scene.Answer) > longest:
		return fmt.Errorf("an answer has at most %d characters", longest)
	}
	if arg != "" && arg[0] > '9' {
		a.name, arg, _ = strings.Cut(arg, ".")
	}
	if a.numbers, err = figure.Numbers(arg); err != nil {
		return err
	}
	if a.scene.Answer != "solution" {
		if a.answer, err = figure.Numbers(a.scene.Answer); err != nil {
			return fmt.Errorf("answer: %w", err)
		}
	}
	if to, err := strconv.Atoi(a.scene.To); err == nil {
		a.to = int32(to)
	}
	if err := a.backdrop(a.scene.Figure, false); err != nil {
		return err
	}
	return k.judge(a)
}

// backdrop draws the first or the last pose of a figure to work on, or else the graph.
func (a *attempt) backdrop(name string, last bool) (err error) {
	sc := a.scene
	if sc.Figure, sc.To, sc.T = name, "", 0; name == "" {
		sc.Figure = "graph"
	}
	if sc.Layout == "factors" {
		sc.Layout = "auto"
	}
	if a.board, _, err = figure.Draw(a.Plan, &sc); err != nil {
		return err
	}
	if len(a.board.Panes) > 0 {
		return fmt.Errorf("it cannot be done on the figure %s", name)
	}
	if last {
		a.board.Poses = a.board.Poses[len(a.board.Poses)-1:]
	}
	a.board.Poses = a.board.Poses[:1]
	a.pose = &a.board.Poses[0]
	a.pose.Vertex = filled(a.pose.Vertex, a.board.Graph.N)
	a.pose.Arc = filled(a.pose.Arc, len(a.board.Graph.Head))
	a.pose.Notes = filled(a.pose.Notes, a.board.Graph.N)
	return nil
}

func filled[T any](some []T, count int) []T {
	return append(slices.Clone(some), make([]T, count-len(some))...)
}

// onGraph refuses a backdrop whose vertices and arcs are not those of the graph.
func (a *attempt) onGraph() error {
	if !slices.Equal(a.board.Graph.Head, a.Graph.Head) {
		return fmt.Errorf("it cannot be done on the figure %s", a.scene.Figure)
	}
	return nil
}

// take readies the answer, which has at most length numbers, each below some limit. For answer=solution it calls solve.
func (a *attempt) take(length, below int, solve func() []int) error {
	if a.scene.Answer == "solution" {
		if a.answer = solve(); a.answer == nil {
			return fmt.Errorf("the engine finds no solution on %s", a.Title)
		}
	}
	if len(a.answer) > length || slices.ContainsFunc(a.answer, func(x int) bool { return x >= below }) {
		return fmt.Errorf("answer: give at most %d numbers, each below %d", length, below)
	}
	return nil
}

// number returns the only number of the argument, from 1 to most, or else the usual value.
func (a *attempt) number(usual, most int) (int, error) {
	if len(a.numbers) == 0 {
		return usual, nil
	}
	if x := a.numbers[0]; len(a.numbers) == 1 && 1 <= x && x <= most {
		return x, nil
	}
	return 0, fmt.Errorf("give one number from 1 to %d", most)
}

func (a *attempt) ask(format string, args ...any) { a.Heading = fmt.Sprintf(format, args...) }

// The three verdicts.
func (a *attempt) open(format string, args ...any) { a.Note = fmt.Sprintf(format, args...) }
func (a *attempt) wrong(format string, args ...any) {
	a.Wrong, a.Note = true, fmt.Sprintf(format, args...)
}

func (a *attempt) right(format string, args ...any) {
	a.Solved, a.Note = true, fmt.Sprintf(format, args...)
}
