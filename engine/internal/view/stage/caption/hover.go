package caption

import (
	"fmt"
	"strconv"
	"strings"

	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// Hover says what is pointed at. It is empty if nothing is.
func Hover(h pointing.Hover, run *traffic.Run, labels []string, factors []style.Factor) string {
	switch {
	case h.Word >= 0 && len(run.StepsOf(h.Word)) == 0:
		return labels[h.Origin] + " keeps its own packet: the empty word"
	case h.Word >= 0:
		return fmt.Sprintf(
			"%s → %s by %s, in %s",
			labels[h.Origin],
			labels[h.Destination],
			words.Format(run.Words.Word(h.Word)),
			listSteps(run.StepsOf(h.Word)),
		)
	case h.Vertex >= 0:
		return "Vertex " + labels[h.Vertex]
	case h.Factor >= 0 && factors[h.Factor].Does == "":
		return "Factor " + words.Letter(h.Factor)
	case h.Factor >= 0:
		return "Factor " + words.Letter(h.Factor) + ": " + factors[h.Factor].Does
	}
	return ""
}

// Cell says what a cell of the timetable stands for while all origins are shown.
func Cell(c pointing.Cell, run *traffic.Run) string {
	word := run.Words.Word(c.Word)
	return fmt.Sprintf("Every origin uses the word %s. In step %d they all take %s.",
		words.Format(word), run.StepsOf(c.Word)[c.Letter], words.Letter(int(word[c.Letter])))
}

func listSteps(steps []int32) string {
	const maxListed = 12
	var texts []string
	for _, step := range steps {
		texts = append(texts, strconv.Itoa(int(step)))
	}
	if len(texts) == 1 {
		return "step " + texts[0]
	}
	if len(texts) > maxListed {
		texts = append(texts[:maxListed-2], "…", texts[len(texts)-1])
	}
	return "steps " + strings.Join(texts, ", ")
}
