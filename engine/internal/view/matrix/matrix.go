// Package matrix draws who holds what as a small image. The page no longer shows it, because the sheets of tiles say
// the same. It stays because picture.Matrix is a released name.
package matrix

import (
	"image"
	"image/color"
	"slices"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// A larger graph is sampled evenly. Finding a row's words costs as many steps as the table has letters.
const (
	maxRows          = 64
	longTable        = 1_000_000 // letters
	maxRowsLongTable = 16
)

// Sides of squares, in cells.
const (
	spacedSide   = 0.9
	movingSide   = 0.75
	haloSide     = 0.72
	waitingSide  = 0.58
	pickDistance = 0.8
)

// In pixels.
const (
	minSpacedCell = 7
	markBorder    = 5
	markHalo      = 1
	markInset     = 2
)

// Shades, from 0 for the paper to 1 for the ink.
const (
	firstShade      = 0.22
	shadeRange      = 0.7
	outOfFocusShade = 0.2
)

// A Matrix shows who holds what. Each packet is a tile in the row of the vertex that
// holds it, shaded by its origin. In a transpose the tile from u to v starts in row
// u, column v, and ends in row v, column u, so the stripes turn a quarter.
type Matrix struct {
	Vertices []int32 // of the rows, and of the columns
	run      *traffic.Run
	stage    *stage.Stage
	words    []int32 // for each pair of Vertices; −1 if it has no route
	image    *image.RGBA
}

// New returns a matrix that follows a stage's view, or nil if the stage does not show a whole task.
func New(s *stage.Stage) *Matrix {
	if !s.Board().Job() {
		return nil
	}
	run := s.Subject().Run
	n := run.Graph.N
	side := min(n, maxRows)
	if len(run.Steps) > longTable && !run.Direct() {
		side = maxRowsLongTable
	}
	m := &Matrix{run: run, stage: s, words: slices.Repeat([]int32{-1}, side*side), image: &image.RGBA{}}
	columnOf := slices.Repeat([]int{-1}, n)
	for k := range side {
		m.Vertices = append(m.Vertices, int32(k*n/side))
		columnOf[k*n/side] = k
	}
	for row, origin := range m.Vertices {
		for i, end := run.WordsOf(origin); i < end; i++ {
			column := columnOf[run.Destination(origin, i)]
			if column >= 0 {
				m.words[row*side+column] = int32(i)
			}
		}
	}
	return m
}

// The tiles are drawn in this order.
type state int

const (
	arrived state = iota
	waiting
	moving
	marked // is drawn again, with a border
)

// A tile is where a packet is in the matrix, in cells.
type tile struct {
	at     frame.Point
	state  state
	factor uint16
}

func (m *Matrix) tile(row, column int, clock traffic.Clock) tile {
	g, side := m.run.Graph, len(m.Vertices)
	i := int(m.words[row*side+column])
	word := m.run.Words.Word(i)
	from, to := float32(column), float32(row)
	switch m.run.Task {
	case schedule.Broadcast:
		from = to
	case schedule.Sum:
		to = from
	case schedule.Transpose:
	}
	after := func(letters int) frame.Point {
		holder := int(g.Walk(m.Vertices[row], word[:letters]))
		across := int(0.5 + from + (to-from)*float32(letters)/float32(max(1, len(word))))
		return frame.Pt(float32(across), float32(((holder+1)*side-1)/g.N))
	}
	done, sent := slices.BinarySearch(m.run.StepsOf(i), int32(clock.Step))
	if sent && clock.Through < 1 {
		return tile{after(done).Toward(after(done+1), clock.Through), moving, word[done]}
	}
	if sent {
		done++
	}
	if done == len(word) {
		return tile{at: after(done), state: arrived}
	}
	return tile{at: after(done), state: waiting}
}

// Draw returns the matrix at time t as a square image, valid until the next call.
func (m *Matrix) Draw(t float64, pixels int) *image.RGBA {
	if m.image.Rect.Dx() != pixels {
		m.image = image.NewRGBA(image.Rect(0, 0, pixels, pixels))
	}
	clear(m.image.Pix)
	side := len(m.Vertices)
	clock := traffic.ClockAt(t, m.stage.Board().Time())
	for pass := arrived; pass <= marked; pass++ {
		for k, i := range m.words {
			row, column := k/side, k%side
			if i < 0 || pass == marked && !m.chosen(row, column) {
				continue
			}
			tile := m.tile(row, column, clock)
			if pass == marked || pass == tile.state {
				m.paint(tile.at, pass, m.shade(tile, row, column), m.stage.Style().Theme)
			}
		}
	}
	return m.image
}

// chosen reports whether a packet is pointed at or in focus.
func (m *Matrix) chosen(row, column int) bool {
	u, v, h := m.Vertices[row], m.Vertices[column], m.stage.Hover()
	origin, destination := m.stage.Subject().Focus.Ends(m.run.Task)
	pointedAt := h.Origin == int(u) && h.Destination == int(v)
	return pointedAt || h.Word < 0 && (h.Vertex == int(u) || origin == u && destination == v)
}

func (m *Matrix) shade(t tile, row, column int) color.NRGBA {
	paper := m.stage.Style().Paper
	shade := frame.Blend(paper, m.stage.Style().Ink, firstShade+shadeRange*float32(row)/float32(len(m.Vertices)))
	switch {
	case !m.stage.Subject().Focus.Shows(m.run.Task, m.Vertices[row], m.Vertices[column]):
		return frame.Blend(paper, shade, outOfFocusShade)
	case t.state == moving && !m.stage.Style().Hidden[t.factor]:
		return m.stage.Style().Factors[t.factor].Colour
	}
	return shade
}

func (m *Matrix) paint(at frame.Point, as state, shade color.NRGBA, theme *style.Theme) {
	cell := float32(m.image.Rect.Dx()) / float32(len(m.Vertices))
	square := func(side float32, c color.NRGBA) {
		corner := at.Add(frame.Pt((1-side)/2, (1-side)/2)).Scale(cell)
		round := func(x float32) int { return int(x + 0.5) }
		left, top := round(corner.X), round(corner.Y)
		right, bottom := round(corner.X+side*cell), round(corner.Y+side*cell)
		frame.FillPixels(m.image, left, top, right, bottom, c)
	}
	spaced, full := cell >= minSpacedCell, float32(1)
	if spaced {
		full = spacedSide
	}
	switch as {
	case arrived:
		square(full, shade)
	case waiting:
		if spaced {
			square(haloSide, theme.Paper)
		}
		square(waitingSide, shade)
	case moving:
		square(movingSide, shade)
	case marked:
		square(full+markBorder/cell, theme.Ink)
		square(full+markHalo/cell, theme.Paper)
		square(full-markInset/cell, shade)
	}
}

// Pick returns the packet nearest to a point of the matrix at time t. The matrix is 1 wide and 1 high.
func (m *Matrix) Pick(at frame.Point, t float64) pointing.Hover {
	side, h := len(m.Vertices), pointing.Nothing()
	at = at.Scale(float32(side)).Sub(frame.Pt(0.5, 0.5))
	clock, nearest := traffic.ClockAt(t, m.stage.Board().Time()), float32(pickDistance)
	for k, i := range m.words {
		if i < 0 {
			continue
		}
		distance := m.tile(k/side, k%side, clock).at.Sub(at).Len()
		if distance < nearest {
			h.Word, h.Origin, nearest = int(i), int(m.Vertices[k/side]), distance
		}
	}
	return m.stage.Subject().Complete(h)
}
