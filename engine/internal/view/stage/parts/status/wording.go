package status

import (
	"image/color"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/traffic"
)

// wordings say one thing, from the fullest way to the briefest. The first that fits is written.
type wordings []string

// fit prefers a brief wording at full size to a long one in small letters.
func (w wordings) fit(size, leastSize, width float32, colour color.NRGBA) frame.Text {
	for len(w) > 1 && frame.ProseWidth(w[0])*leastSize > width {
		w = w[1:]
	}
	return frame.Fit(frame.Point{}, size, width, colour, w...)
}

var oneWord = wordings{
	"Bold: one word from every origin. Each packet has an arc to itself.",
	"Bold: one word from every origin",
	"One word, all origins",
}

func collisionWordings(noun string) wordings {
	need := "Collision: " + noun + "s need the same arc"
	return wordings{need + " in the same step", need, "Collision"}
}

var tasks = [...]struct {
	done    wordings
	counted wordings // follows the numbers of the count
}{
	schedule.Transpose: {
		done: wordings{
			"Each vertex began with a row and ends with a column: a transpose",
			"Rows became columns: a transpose",
		},
	},
	schedule.Broadcast: {
		done:    wordings{"Each vertex began with one piece and ends with them all", "Each vertex now has every piece"},
		counted: wordings{"copies delivered", "copies"},
	},
	schedule.Sum: {
		done: wordings{
			"Each vertex began with a row and ends with the total of a column",
			"Each vertex now has its total",
		},
		counted: wordings{"additions made", "additions"},
	},
}

// usualHeading says what is bold, or else what is being done.
func usualHeading(run *traffic.Run, s *HeadingSetting) wordings {
	switch {
	case s.Focus.HasLead():
		return leadWordings(run, s)
	case s.JobIsKnown && s.Focus.All():
		return nil
	}
	return jobWordings(run.Task, s)
}

// leadWordings say whose packets are bold, and what the quiet ones are.
func leadWordings(run *traffic.Run, s *HeadingSetting) wordings {
	name := s.Labels[s.Focus.Lead]
	says := [...]struct{ full, brief, filled string }{
		schedule.Transpose: {"the " + s.noun() + "s from ", "from ", ". Filled vertices have theirs"},
		schedule.Broadcast: {"the copies of the packet from ", "copies from ", ". Filled vertices have one"},
		schedule.Sum:       {"the partial sums for ", "sums for ", ". Filled vertices have sent theirs"},
	}[run.Task]
	dots := ". Dots: every other vertex, doing the same."
	switch {
	case run.Task == schedule.Sum:
		dots = ". Dots: the sums for all other vertices."
	case run.Direct():
		dots = ". Dots: the others, on routes of their own."
	}
	bold := "Bold: " + says.full + name
	return wordings{
		bold + says.filled + dots,
		bold + dots,
		bold + says.filled + ".",
		bold,
		"Bold: " + says.brief + name,
	}
}

// jobWordings say what is being done.
func jobWordings(task schedule.Task, s *HeadingSetting) wordings {
	thing := s.noun()
	// What a vertex does: in full, briefly of all vertices, and briefly of one.
	does := [...]struct{ full, ofAll, ofOne string }{
		schedule.Transpose: {
			"sends a different " + thing + " to every other vertex", "sends to everyone", "sends to everyone",
		},
		schedule.Broadcast: {
			"sends a copy of its one packet to every other vertex", "broadcasts a packet", "broadcasts its packet",
		},
		schedule.Sum: {"gets the total of one number from each vertex", "gets a total", "gets a total"},
	}[task]

	switch {
	case s.Focus.OnePacket():
		origin, destination := s.Focus.Ends(task)
		from, to := s.Labels[origin], s.Labels[destination]
		return wordings{"One " + thing + ", from " + from + " to " + to, from + " → " + to, "One packet"}
	case s.Focus.OneVertex():
		name := "Vertex " + s.Labels[s.Focus.Vertex] + " "
		if task == schedule.Broadcast {
			does.full = "sends a copy of its packet to every other vertex"
		}
		return wordings{name + does.full, name + does.ofOne, "One vertex " + does.ofOne}
	case s.Race:
		return wordings{"A race: every vertex " + does.full, "A race: everyone " + does.ofAll, "A race"}
	}
	return wordings{"Every vertex " + does.full, "Everyone " + does.ofAll}
}

// stepTexts holds a text for each step. They are written a block at a time, so that few frames allocate.
type stepTexts struct {
	write func(step int) string
	last  int
	first int // the step of block[0]
	block []string
}

func (t *stepTexts) at(step int) string {
	const blockSize = 256
	if step < t.first || step >= t.first+len(t.block) {
		t.first, t.block = step/blockSize*blockSize, t.block[:0]
		for s := t.first; s < t.first+blockSize && s <= t.last; s++ {
			t.block = append(t.block, t.write(s))
		}
	}
	return t.block[step-t.first]
}
