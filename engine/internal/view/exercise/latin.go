package exercise

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/panel"
)

// spanningList returns the scene's spanning list.
func (a *attempt) spanningList() (*words.List, error) {
	if a.Schedule.Direct() || a.Schedule.Task != schedule.Transpose || a.Verdict.Fault != nil {
		return nil, errors.New("it needs a transpose by a spanning list")
	}
	return a.Schedule.Words, a.requireGraph()
}

// findRepeat finds two words of a list that lead from one vertex to the same end.
func (a *attempt) findRepeat(list *words.List) (from int32, one, other []uint16, found bool) {
	for u := range int32(a.Graph.N) {
		by := make([]int, a.Graph.N)
		for i := range list.Len() {
			v := a.Graph.Walk(u, list.Word(i))
			if by[v] > 0 {
				return u, list.Word(by[v] - 1), list.Word(i), true
			}
			by[v] = i + 1
		}
	}
	return 0, nil, nil, false
}

// writeSquare writes the square: a row for each word, and a column for each start.
func (a *attempt) writeSquare(list *words.List) {
	a.Dense, a.Rows = true, nil
	for i := range list.Len() {
		row := []panel.Cell{{Text: words.Format(list.Word(i))}}
		for u := range int32(a.Graph.N) {
			v := a.Graph.Walk(u, list.Word(i))
			cell := panel.Cell{Text: a.Labels[v]}
			for k := range i {
				cell.Bad = cell.Bad || a.Graph.Walk(u, list.Word(k)) == v
			}
			row = append(row, cell)
		}
		a.Rows = append(a.Rows, row)
	}
}

// square asks for the missing entries of the Latin square, as many as the argument says. The answer is their vertices.
func square(a *attempt) error {
	g := a.Graph
	list, err := a.spanningList()
	blanks, bad := a.number(min(3, g.N-1), g.N-1)
	err = cmp.Or(err, bad)
	if err != nil {
		return err
	}
	// Blank k is the only one in its row and in its column.
	place := func(k int) (row int, u int32) { return g.N - blanks + k, int32(blanks - k) }
	end := func(k int) int {
		row, u := place(k)
		return int(g.Walk(u, list.Word(row)))
	}
	if err := a.readAnswer(blanks, g.N, func() (answer []int) {
		for k := range blanks {
			answer = append(answer, end(k))
		}
		return answer
	}); err != nil {
		return err
	}
	a.ask("Complete the square of ends.")
	a.writeSquare(list)
	k := 0
	for k < len(a.answer) && a.answer[k] == end(k) {
		k++
	}
	var worked []string
	for later := range blanks {
		row, u := place(later)
		if later >= k {
			a.Rows[row][u+1] = panel.Cell{Text: "?", Current: later == k}
		} else if k == blanks {
			route, _ := a.trace(u, list.Word(row))
			worked = append(worked, words.Format(list.Word(row))+" goes "+route+".")
		}
	}
	if k == blanks {
		a.right("No row or column repeats a vertex. %s", strings.Join(worked, " "))
		return nil
	}
	row, u := place(k)
	a.offerVertices(a.Labels, func(v int) []int { return extended(a.answer[:k], v) })
	a.pose.Vertex[u], a.pose.Notes[u] = board.Lit, "start"
	a.unfinished("Where does %s lead from %s? Click that vertex.", words.Format(list.Word(row)), a.Labels[u])
	if k == len(a.answer) {
		return nil
	}
	v, i := int32(a.answer[k]), 0
	for g.Walk(u, list.Word(i)) != v {
		i++
	}
	a.dim()
	a.trace(u, list.Word(i))
	a.pose.Vertex[v] = board.Bad
	a.Rows[i][u+1].Bad = true
	a.Rows[row][u+1] = panel.Cell{Text: a.Labels[v], Bad: true, Current: true}
	a.wrong("From %s it is %s that leads to %s.", a.Labels[u], words.Format(list.Word(i)), a.Labels[v])
	a.add("Where does %s lead?", words.Format(list.Word(row)))
	return nil
}

// list asks for the last words of a spanning list, as many as the argument says.
// The answer is their factors, with 0 after each word.
func list(a *attempt) error {
	g := a.Graph
	whole, err := a.spanningList()
	missing, bad := a.number(1, g.N-1)
	err = cmp.Or(err, bad)
	if err != nil {
		return err
	}
	if err := a.readAnswer(missing*(longestWord+1), g.D+1, func() (answer []int) {
		for i := g.N - missing; i < g.N; i++ {
			answer = append(extended(answer, numbered(whole.Word(i))...), 0)
		}
		return answer
	}); err != nil {
		return err
	}
	a.ask("Add %s, so that the list spans.", plural(missing, "word", "words"))
	list, rest := words.Of(), a.answer
	for i := range g.N - missing {
		list.Add(whole.Word(i))
	}
	for end := slices.Index(rest, 0); end >= 0; end = slices.Index(rest, 0) {
		list.Add(letters(rest[:end]))
		from, one, other, repeats := a.findRepeat(list)
		if repeats {
			a.writeSquare(list)
			a.showRepeat(from, one, other)
			a.offerLetters(a.answer[:len(a.answer)-len(rest)], a.from)
			a.Vertices, a.Arcs = nil, nil // the figure now shows walks from another vertex, so clicks would mislead
			return nil
		}
		rest = rest[end+1:]
	}
	a.writeSquare(list)
	if list.Len() == g.N {
		var added []string
		for i := g.N - missing; i < g.N; i++ {
			added = append(added, words.Format(list.Word(i)))
		}
		a.right("With %s, every column holds each vertex once.", strings.Join(added, " and "))
		return nil
	}
	route, end := a.trace(a.from, letters(rest))
	a.pose.Vertex[end], a.pose.Notes[a.from] = board.Lit, "start"
	if len(rest) < longestWord {
		a.offerLetters(a.answer, end)
	}
	if len(rest) == 0 {
		a.unfinished("The list has %d of its %d words. Spell another, then add it.", list.Len(), g.N)
	} else {
		a.unfinished("%s goes %s.", words.Format(letters(rest)), route)
		a.button("Add this word", extended(a.answer, 0))
	}
	a.offerUndo()
	return nil
}
