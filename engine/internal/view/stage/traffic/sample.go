package traffic

import (
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/work"
)

const (
	maxSampleSide = 400 // about the side of a sheet of tiles, in pixels
	minSampleSide = 48
	sampleEffort  = 12_000_000 // how many letters may be walked
	triesPerCell  = 3          // how many words are tried for each cell
)

// A Sample is a square table of packets, with a row for each origin and a column for each destination.
// In a large graph a cell stands for a block of packets, and holds one of them.
type Sample struct {
	Side     int
	Cells    []Packet
	vertices int
}

// A Packet is a cell of a Sample.
type Packet struct {
	Word            int32 // −1 if the pair has no route
	Leaves, Arrives int32 // steps; 0 for the packet that a vertex keeps
}

// Row returns the cells of one origin.
func (s *Sample) Row(row int) []Packet { return s.Cells[row*s.Side:][:s.Side] }

// Vertex returns the vertex that stands for a row or a column.
func (s *Sample) Vertex(line int) int32 { return int32(digraph.CeilDiv(line*s.vertices, s.Side)) }

// Line returns the row or the column of a vertex.
func (s *Sample) Line(v int32) int { return int(v) * s.Side / s.vertices }

func newSample(r *Run) *Sample {
	n := r.Graph.N
	wordLength := 1 + len(r.Steps)/r.Words.Len()
	s := &Sample{Side: min(n, maxSampleSide), vertices: n}
	if n*n*wordLength > sampleEffort {
		affordable := int(math.Sqrt(float64(sampleEffort / triesPerCell / wordLength)))
		s.Side = min(s.Side, max(minSampleSide, affordable))
	}
	s.Cells = slices.Repeat([]Packet{{-1, Never, Never}}, s.Side*s.Side)
	random := work.Random()
	for row := range s.Side {
		s.fillRow(r, row, random.IntN(n))
	}
	return s
}

// fillRow tries words of the row's origin, beginning with the start-th.
func (s *Sample) fillRow(r *Run, row, start int) {
	n, origin, cells := s.vertices, s.Vertex(row), s.Row(row)
	tries := min(n, triesPerCell*s.Side)
	for k := range tries {
		i := r.First(origin) + (start+k*Shuffler)%n
		found, steps := Packet{Word: int32(i)}, r.StepsOf(i)
		if len(steps) > 0 {
			found.Leaves, found.Arrives = slices.Min(steps), slices.Max(steps)
		}
		cell := &cells[s.Line(r.Destination(origin, i))]
		if cell.Word < 0 || s.Side == n && found.Arrives < cell.Arrives {
			*cell = found
		}
	}
	if tries == n {
		return
	}
	// A cell that no word fell in takes its left neighbour's. Going round twice serves the first cells too.
	for k := 1; k < 2*s.Side; k++ {
		cell := &cells[k%s.Side]
		if cell.Word < 0 {
			*cell = cells[(k-1)%s.Side]
		}
	}
}
