package plan

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
)

// A WordEdit replaces one word of the list. Factors count from 1.
type WordEdit struct {
	Word    int
	Factors []int
}

// A StepEdit moves one letter of a word, counted from 1, to another step.
type StepEdit struct{ Word, Letter, Step int }

// longestEdit is the most letters in a word that a reader writes.
const longestEdit = 200

// ParseWord is words.Parse for a word that a reader types.
func ParseWord(factors []int, d int) ([]uint16, error) {
	if len(factors) > longestEdit {
		return nil, fmt.Errorf("a word of %d letters is too long; the limit is %d", len(factors), longestEdit)
	}
	return words.Parse(factors, d)
}

func (p *Plan) editWords(list *words.List, edits []WordEdit) (*words.List, error) {
	if len(edits) == 0 {
		return list, nil
	}
	if list == nil {
		return nil, errors.New("words: no spanning list was found for this graph, so there is no word to replace; " +
			"remove words= from the link")
	}
	edited := words.Of()
	for i := range list.Len() {
		word := list.Word(i)
		if len(edits) > 0 && edits[0].Word == i {
			var err error
			word, err = ParseWord(edits[0].Factors, p.Graph.D)
			if err != nil {
				return nil, fmt.Errorf("words: %w", err)
			}
			if slices.Equal(word, list.Word(i)) {
				p.notice("Word %d is %s anyway.", i, words.Format(word))
			}
			edits = edits[1:]
		}
		edited.Add(word)
	}
	if len(edits) > 0 {
		return nil, fmt.Errorf("words: there is no word %d; choose one from 1 to %d", edits[0].Word, list.Len()-1)
	}
	return edited, nil
}

func (p *Plan) editTable(s *schedule.Schedule, edits []StepEdit) (*schedule.Schedule, error) {
	if len(edits) == 0 {
		return s, nil
	}
	if s.Direct() || s.Task != schedule.Transpose {
		return nil, errors.New(
			"table: only the timetable of a transpose by words can be edited; remove table= from the link",
		)
	}
	// A cell may always move some steps past the end,
	// and in a table that is not huge as far again as the table is long.
	const spareSteps, maxDoubled = 100, 10_000
	latest := max(s.Time+spareSteps, min(2*s.Time, maxDoubled))
	steps := slices.Clone(s.Steps)
	for _, e := range edits {
		switch {
		case e.Word >= s.Words.Len():
			return nil, fmt.Errorf("table: there is no word %d; choose one from 1 to %d", e.Word, s.Words.Len()-1)
		case e.Letter > len(s.Words.Word(e.Word)):
			return nil, fmt.Errorf("table: word %d has no letter %d; it is %s",
				e.Word, e.Letter, words.Format(s.Words.Word(e.Word)))
		case e.Step > latest:
			return nil, fmt.Errorf("table: step %d is too late; choose one up to %d", e.Step, latest)
		}
		step := &steps[int(s.Words.Start[e.Word])+e.Letter-1]
		if int(*step) == e.Step {
			p.notice("Step %d is where letter %d of word %d belongs anyway.", e.Step, e.Letter, e.Word)
		}
		*step = int32(e.Step)
	}
	return schedule.New(s.Task, s.Words, steps, nil), nil
}

// Vertex returns the vertex with a number, or else with a label, or else −1.
func (b *Base) Vertex(text string) int {
	v, err := strconv.Atoi(text)
	numbered := err == nil && v >= 0 && v < b.Graph.N
	labelled := slices.Index(b.Labels, text)
	if numbered && (strconv.Itoa(v) == text || labelled < 0) {
		return v
	}
	if labelled >= 0 {
		return labelled
	}
	loose := strings.NewReplacer(" ", "", "(", "", ")", "")
	return slices.IndexFunc(b.Labels, func(label string) bool {
		return strings.EqualFold(loose.Replace(label), loose.Replace(text))
	})
}
