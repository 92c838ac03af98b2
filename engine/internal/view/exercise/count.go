package exercise

import (
	"errors"
	"strconv"

	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/panel"
)

// A quantity is a number that the reader is asked for.
type quantity struct {
	value int
	judge func(guess int) // gives the verdict, and draws the reason for it
}

// count asks for a number: θ, the load of a factor, or how many vertices have a property.
func count(a *attempt) error {
	const tooLarge = 1_000_000_000
	q, err := a.quantity()
	if err != nil {
		return err
	}
	if err := a.readAnswer(1, tooLarge, func() []int { return []int{q.value} }); err != nil {
		return err
	}
	a.Controls = []panel.Control{{Kind: "number", Label: "Your answer", Patch: "answer=*", Value: dotted(a.answer)}}
	if len(a.answer) > 0 {
		q.judge(a.answer[0])
	}
	return nil
}

func (a *attempt) quantity() (quantity, error) {
	switch a.name {
	case "theta":
		return a.theta()
	case "load":
		return a.load()
	}
	return a.howMany()
}

func (a *attempt) theta() (quantity, error) {
	a.ask("What is θ for %s?", a.Title)
	total, arcs, theta := a.Metric.Total, len(a.Graph.Head), a.Metric.Theta
	judge := func(guess int) {
		dist, _ := a.Graph.Distances(a.from)
		for v, k := range dist {
			a.pose.Notes[v] = strconv.Itoa(int(k))
		}
		a.pose.Vertex[a.from] = board.Lit
		switch {
		case guess < theta:
			a.wrong("%d steps offer only %d crossings.", guess, guess*arcs)
			a.add("The packets need more: beside each vertex is its distance from %s.", a.Labels[a.from])
		case guess > theta:
			a.wrong("%d steps already offer enough crossings.", guess-1)
			a.add("Beside each vertex is its distance from %s.", a.Labels[a.from])
		default:
			a.right("The distances add up to %d, and there are %d arcs.", total, arcs)
			a.add("So θ = ⌈%d / %d⌉ = %d.", total, arcs, theta)
		}
	}
	return quantity{theta, judge}, a.requireGraph()
}

func (a *attempt) load() (quantity, error) {
	j, err := a.number(a.Graph.D, a.Graph.D)
	if err != nil {
		return quantity{}, err
	}
	if a.Words == nil || a.board.Graph.N != a.Graph.N {
		return quantity{}, errors.New("it needs a word list, on the graph or its tree")
	}
	name, load := words.Letter(j-1), a.Words.Loads(a.Graph.D)[j-1]
	a.ask("What is the load of %s in %s?", name, a.Title)
	judge := func(guess int) {
		byLength := a.markUses(uint16(j - 1))
		if guess == load {
			a.right("By length of word, %s occurs %s = %d times.", name, joined(byLength, " + "), load)
			return
		}
		if guess < load {
			a.wrong("%d is too few.", guess)
		} else {
			a.wrong("%d is too many.", guess)
		}
		a.add("Each dark vertex ends a word that holds %s, as often as its note says.", name)
	}
	return quantity{load, judge}, nil
}

// markUses lights the words that use a factor. It returns how often the words of each length do so, from length 1.
func (a *attempt) markUses(factor uint16) (byLength []int) {
	byLength = make([]int, a.Words.Longest())
	a.dim()
	for i := range a.Words.Len() {
		word, times := a.Words.Word(i), 0
		for _, f := range word {
			if f == factor {
				times++
			}
		}
		if times > 0 {
			_, end := a.trace(a.from, word)
			a.pose.Vertex[end], a.pose.Notes[end] = board.Lit, "×"+strconv.Itoa(times)
			byLength[len(word)-1] += times
		}
	}
	return byLength
}

func (a *attempt) howMany() (quantity, error) {
	p, err := a.property()
	if err != nil {
		return quantity{}, err
	}
	if p.one {
		return quantity{}, errors.New("there is only one, so ask for it with pick")
	}
	a.ask("Count the %s.", p.what)
	members := p.members(a)
	judge := func(guess int) {
		a.dim()
		for k, v := range members[:min(guess+1, len(members))] {
			p.explain(v)
			a.pose.Vertex[v], a.pose.Notes[v] = board.Lit, "no. "+strconv.Itoa(k+1)
		}
		switch {
		case guess < len(members):
			a.wrong("The figure marks %d of them, and that need not be all.", guess+1)
		case guess > len(members):
			a.wrong("There are fewer than %d.", guess)
			a.add("The figure marks them all.")
		case p.working == "":
			a.right("That makes %d, which the figure marks.", guess)
		default:
			a.right("%s That makes %d, which the figure marks.", p.working, guess)
		}
	}
	return quantity{len(members), judge}, nil
}
