package traffic

import "spanfact/engine/internal/routing/words"

// A Cell of the timetable is one factor in one step.
type Cell struct {
	Busy float32 // the fraction of the factor's arcs that carry a packet
	// Entries are the letters in a table's cell: none, one, or several that collide.
	// A direct schedule has none.
	Entries []Entry
}

// An Entry is one letter of a word.
type Entry struct {
	Word, Letter int // Letter counts from 0
	Text         string
}

// Column returns the timetable's cells for a step, one for each factor.
func (r *Run) Column(step int) []Cell {
	cells := make([]Cell, r.Graph.D)
	for _, letter := range r.Cells(step) {
		i, cell := r.Words.Holding(letter), &cells[r.Words.Letters[letter]]
		cell.Busy = min(1, cell.Busy+float32(len(r.Origins(i)))/float32(r.Graph.N))
		if !r.Direct() {
			entry := Entry{Word: i, Letter: int(letter - r.Words.Start[i]), Text: words.Format(r.Words.Word(i))}
			cell.Entries = append(cell.Entries, entry)
		}
	}
	return cells
}
