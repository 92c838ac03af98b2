package exercise

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/panel"
)

// factors is Fact 1: colour the arcs into as many factors as the argument says, or into all d.
// The answer has a colour for each arc, or 0, in the order of their tails and then of their heads.
func factors(a *attempt) error {
	g := a.Graph
	colours, err := a.number(g.D, g.D)
	err = cmp.Or(err, a.requireGraph())
	if err != nil {
		return err
	}
	arcs := make([]int, len(g.Head))
	for i := range arcs {
		arcs[i] = i
	}
	slices.SortStableFunc(arcs, func(x, y int) int { return cmp.Or(x%g.N-y%g.N, int(g.Head[x]-g.Head[y])) })
	if err := a.readAnswer(len(arcs), colours+1, func() (answer []int) {
		for _, arc := range arcs {
			colour := arc/g.N + 1
			if colour > colours {
				colour = 0
			}
			answer = append(answer, colour)
		}
		return answer
	}); err != nil {
		return err
	}
	a.answer = padded(a.answer, len(arcs))
	if colours == 1 {
		a.ask("Choose arcs so that one leaves and one enters each vertex.")
	} else {
		a.ask("Use %d colours, so that each leaves and enters every vertex once.", colours)
	}
	a.paint(arcs, colours)
	a.judgeColours(arcs, colours)
	return nil
}

// paint draws the colours, and lets a click on an arc, or on its button, give it the next colour.
func (a *attempt) paint(arcs []int, colours int) {
	g := a.Graph
	a.Arcs, a.pose.Colour = make([]string, len(arcs)), make([]uint8, len(arcs))
	a.Dense, a.Rows = true, make([][]panel.Cell, g.N)
	for i, arc := range arcs {
		tail, head, colour := a.Labels[arc%g.N], a.Labels[g.Head[arc]], a.answer[i]
		a.Arcs[arc], a.pose.Colour[arc] = patch(changed(a.answer, i, (colour+1)%(colours+1))), uint8(colour)
		cell := panel.Cell{Text: "→ " + head, Patch: a.Arcs[arc], Says: "Colour the arc from " + tail + " to " + head}
		if colour == 0 {
			a.pose.Arc[arc] = board.Grey
		} else {
			a.tag(arc, strconv.Itoa(colour))
			cell.Text += " " + words.Letter(colour-1)
		}
		if i%g.D == 0 {
			a.Rows[i/g.D] = []panel.Cell{{Text: "from " + tail}}
		}
		a.Rows[i/g.D] = append(a.Rows[i/g.D], cell)
	}
}

func (a *attempt) judgeColours(arcs []int, colours int) {
	g, done := a.Graph, 0
	for i, arc := range arcs {
		if a.answer[i] == 0 {
			continue
		}
		done++
		for k, other := range arcs[:i] {
			v, way := int32(arc%g.N), "leave"
			if g.Head[arc] == g.Head[other] {
				v, way = g.Head[arc], "enter"
			} else if arc%g.N != other%g.N {
				continue
			}
			if a.answer[k] == a.answer[i] {
				a.pose.Vertex[v], a.pose.Arc[arc], a.pose.Arc[other] = board.Bad, board.Lit, board.Lit
				a.Rows[i/g.D][1+i%g.D].Bad, a.Rows[k/g.D][1+k%g.D].Bad = true, true
				a.wrong("Two arcs of %s %s %s.", words.Letter(a.answer[i]-1), way, a.Labels[v])
				return
			}
		}
	}
	if done < colours*g.N {
		a.unfinished("%d of %d arcs have a colour. Click an arc to change it.", done, colours*g.N)
		return
	}
	var cycles []string
	for colour := 1; colour <= colours; colour++ {
		cycles = append(cycles, words.Letter(colour-1)+": "+a.cycles(arcs, colour)+".")
	}
	a.right("Each colour leaves and enters every vertex once. %s", strings.Join(cycles, " "))
}

// cycles writes one colour as its cycles.
func (a *attempt) cycles(arcs []int, colour int) (text string) {
	g := a.Graph
	next := make([]int32, g.N)
	for i, arc := range arcs {
		if a.answer[i] == colour {
			next[arc%g.N] = g.Head[arc]
		}
	}
	for _, cycle := range group.Perm(next).Cycles() {
		if text != "" {
			text += ", "
		}
		for _, v := range cycle {
			text += a.Labels[v] + " → "
		}
		text += a.Labels[cycle[0]]
	}
	return text
}
