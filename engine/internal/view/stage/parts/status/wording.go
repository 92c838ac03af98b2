package status

import (
	"spanfact/engine/internal/routing/schedule"
)

// wordings say one thing, from the fullest way to the briefest. The first that fits is written.
type wordings []string

var collision = wordings{
	"Collision: packets need the same arc in the same step",
	"Collision: packets need the same arc",
	"Collision",
}

var tasks = [...]struct {
	done    wordings
	counted string // follows the numbers of the count
	// ring and pile explain what stands at a vertex.
	ring, pile string
}{
	schedule.Transpose: {
		done: wordings{
			"Each vertex began with a row and ends with a column: a transpose",
			"Rows became columns: a transpose",
		},
		counted: "delivered",
		ring:    "received here",
		pile:    "waiting here",
	},
	schedule.Broadcast: {
		done:    wordings{"Each vertex began with one piece and ends with them all", "Each vertex now has every piece"},
		counted: "copies delivered",
		ring:    "received here",
		pile:    "waiting here",
	},
	schedule.Sum: {
		done: wordings{
			"Each vertex began with a row and ends with the total of a column",
			"Each vertex now has its total",
		},
		counted: "additions made",
		ring:    "in its total",
		pile:    "added up here",
	},
}

// jobWordings says what is being done.
func jobWordings(task schedule.Task, s *HeadingSetting) wordings {
	thing := "packet"
	if s.Tiles && task == schedule.Transpose {
		thing = "tile"
	}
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
