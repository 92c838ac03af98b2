package exercise

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/search"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/panel"
	"spanfact/engine/internal/work"
)

const longestWord = 24

// A goal is what a word is wanted for.
type goal struct {
	solve func() []uint16
	judge func(word []uint16, route string, end int32)
}

// word asks for one word. The answer is its factors.
func word(a *attempt) error {
	g, err := a.goal()
	if err != nil {
		return err
	}
	if err := a.readAnswer(longestWord, a.Graph.D+1, func() []int { return numbered(g.solve()) }); err != nil {
		return err
	}
	if slices.Contains(a.answer, 0) {
		return errors.New("answer: factors count from 1")
	}
	word := letters(a.answer)
	if a.scene.Figure == "letters" && a.Family == "cp" && a.name != "cycle" && a.name != "faster" {
		if err := a.backdrop("letters:"+dotted(a.answer), true); err != nil {
			return err
		}
	} else if err := a.requireGraph(); err != nil {
		return err
	}
	const maxPlain = 100 // arcs, above which only those that can be taken next stand out
	if len(word) > 0 || len(a.Graph.Head) > maxPlain {
		a.dim()
	}
	route, end := a.trace(a.from, word)
	for f := 0; f < a.Graph.D && a.onGraph() && end != a.to; f++ {
		arc := a.Graph.Arc(uint16(f), end)
		if a.pose.Arc[arc] == board.Faint {
			a.pose.Arc[arc] = board.Plain
		}
	}
	if a.onGraph() && a.name != "cycle" {
		a.pose.Vertex[end], a.pose.Notes[a.from], a.pose.Notes[a.to] = board.Lit, "start", "goal"
	}
	switch {
	case len(word) > 0:
		a.unfinished("%s: %s.", words.Format(word), route)
		g.judge(word, route, end)
	case a.onGraph():
		a.unfinished("Click the next vertex, or add a letter.")
	default:
		a.unfinished("Click the symbol that is to come to the front, or add a letter.")
	}
	if a.Wrong && a.onGraph() && !slices.Contains(a.pose.Vertex, board.Bad) {
		a.pose.Vertex[end] = board.Bad
	}
	if !a.Solved && len(word) < longestWord {
		a.offerLetters(a.answer, end)
	}
	a.offerUndo()
	return nil
}

func (a *attempt) goal() (goal, error) {
	if a.name == "cycle" {
		return a.cycleGoal(), nil
	}
	if a.to < 0 {
		return goal{}, errors.New("give the ends as from and to")
	}
	switch a.name {
	case "":
		return a.lengthGoal()
	case "faster":
		return a.fasterGoal()
	}
	return goal{}, errors.New("write word, word:3 for a length, word:faster or word:cycle")
}

// lengthGoal is a shortest word, or one of the length in the argument.
func (a *attempt) lengthGoal() (goal, error) {
	from, to := a.Labels[a.from], a.Labels[a.to]
	dist, _ := a.Graph.Reverse().Distances(a.to)
	length, err := a.number(int(dist[a.from]), longestWord)
	if len(a.numbers) == 0 {
		a.ask("Go from %s to %s in as few steps as you can.", from, to)
	} else {
		a.ask("Go from %s to %s by a word of exactly %d letters.", from, to, length)
	}
	return goal{
		func() []uint16 { return a.shortestPassing(func(word []uint16) bool { return len(word) == length }) },
		func(word []uint16, route string, end int32) {
			least := len(word) + int(dist[end])
			switch {
			case least > length && end == a.to:
				a.wrong("That is too long.")
				a.add("%s gets there in %d letters, and %d will do.", route, len(word), length)
			case least > length && len(a.numbers) == 0:
				a.wrong("That is a detour.")
				a.add("After %s, the goal is still %s away, which makes %d in all.",
					route, plural(int(dist[end]), "arc", "arcs"), least)
			case least > length:
				a.wrong("That takes at least %d letters.", least)
				a.add("After %s, the goal is still %s away.", route, plural(int(dist[end]), "arc", "arcs"))
			case len(word) == length:
				a.right("%s goes %s. The distance is %d.", words.Format(word), route, dist[a.from])
			}
		},
	}, err
}

// shortestPassing returns a shortest word to the goal that passes a test, or nil.
func (a *attempt) shortestPassing(passes func(word []uint16) bool) []uint16 {
	const most = 100_000
	for queue := [][]uint16{nil}; len(queue) < most && len(queue[0]) <= longestWord; queue = queue[1:] {
		word := queue[0]
		if a.Graph.Walk(a.from, word) == a.to && passes(word) {
			return word
		}
		for f := range uint16(a.Graph.D) {
			queue = append(queue, append(slices.Clip(queue[0]), f))
		}
	}
	return nil
}

// fasterGoal is a word that makes the whole schedule shorter, in the place of the list's word for the same ends.
func (a *attempt) fasterGoal() (goal, error) {
	list, err := a.spanningList()
	if err != nil || a.from == a.to {
		return goal{}, cmp.Or(err, errors.New("the empty word cannot be replaced"))
	}
	var old []uint16
	replaced := func(word []uint16) *words.List {
		edited := words.Of()
		for i := range list.Len() {
			if a.Graph.Walk(a.from, list.Word(i)) == a.to {
				old = list.Word(i)
				edited.Add(word)
			} else {
				edited.Add(list.Word(i))
			}
		}
		return edited
	}
	time := func(edited *words.List) int {
		s, _ := schedule.Table(edited, a.Graph.D, nil) // only a meter makes it fail
		return s.Time
	}
	replaced(nil)
	a.ask("Replace %s, from %s to %s, so that the transpose takes fewer than %d steps.",
		words.Format(old), a.Labels[a.from], a.Labels[a.to], a.Schedule.Time)
	a.Rows = loadsTable(list.Loads(a.Graph.D))
	return goal{
		func() []uint16 {
			tries := 200
			return a.shortestPassing(func(word []uint16) bool {
				tries--
				if tries < 0 {
					return false
				}
				edited := replaced(word)
				_, _, _, repeats := a.findRepeat(edited)
				return !repeats && slices.Max(edited.Loads(a.Graph.D)) < a.Schedule.Time &&
					time(edited) < a.Schedule.Time
			})
		},
		func(word []uint16, route string, end int32) {
			if end != a.to {
				return
			}
			edited := replaced(word)
			steps := time(edited)
			loads := edited.Loads(a.Graph.D)
			a.Rows = loadsTable(loads)
			from, one, other, repeats := a.findRepeat(edited)
			switch {
			case repeats:
				a.showRepeat(from, one, other)
			case steps >= a.Schedule.Time:
				busiest := slices.Max(loads)
				a.wrong("That still takes %d steps.", steps)
				a.add("%s has a load of %d.", words.Letter(slices.Index(loads, busiest)), busiest)
			default:
				a.right("%s goes %s. The list still spans, and takes %d steps.", words.Format(word), route, steps)
			}
		},
	}, nil
}

// loadsTable has a column for each factor, with its load.
func loadsTable(loads []int) [][]panel.Cell {
	names, values := []panel.Cell{{}}, []panel.Cell{{Text: "load"}}
	for f, load := range loads {
		names = append(names, panel.Cell{Text: words.Letter(f)})
		values = append(values, panel.Cell{Text: strconv.Itoa(load)})
	}
	return [][]panel.Cell{names, values}
}

// cycleGoal is a word that is one cycle through all the vertices, so that its powers are a spanning list.
func (a *attempt) cycleGoal() goal {
	g := a.Graph
	a.ask("Find a word that, repeated, stops at all %d vertices.", g.N)
	return goal{
		func() []uint16 { return search.Cycle(g, new(work.Budget(2_000_000))) },
		func(word []uint16, _ string, _ int32) {
			tour := []int32{a.from}
			for v := g.Walk(a.from, word); v != a.from; v = g.Walk(v, word) {
				tour = append(tour, v)
			}
			a.pose.Vertex = slices.Repeat([]board.Tone{board.Bad}, g.N)
			for k, v := range tour {
				a.pose.Vertex[v], a.pose.Notes[v] = board.Lit, "stop "+strconv.Itoa(k)
				a.trace(v, word)
			}
			if len(tour) < g.N {
				a.wrong("%s misses %s.", words.Format(word), plural(g.N-len(tour), "vertex", "vertices"))
				a.add("It stops at %s, and is home again.", a.names(tour))
			} else {
				a.right("%s stops at %s. Its powers are a spanning list.", words.Format(word), a.names(tour))
			}
		},
	}
}
