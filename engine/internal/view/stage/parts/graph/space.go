package graph

import "spanfact/engine/internal/view/frame"

// A space records what stands where in the part's box, on a fine grid, so that packets and tags can keep clear of it.
// Asking about a place takes the same time however much has been recorded.
type space struct {
	box           frame.Box
	columns, rows int
	cells         []use
}

// A use is something that takes up space. Uses are combined with |.
type use uint8

const (
	forLabel     use = 1 << iota // text, which nothing may cover
	forArrowhead                 // of a bold arc
	forEnd                       // of a bold arc
	forBerth                     // room that a bold packet needs on its way
	forLine                      // a bold arc, a trail or a vertex, which a tag would rather not hide
	forPacket                    // a bold one, in the present frame
	forStart                     // of a bold packet's ride
	forFinish                    // likewise
)

// reset empties the space, and gives it a box.
func (s *space) reset(box frame.Box) {
	s.box = box
	s.columns, s.rows = 1+int(max(0, box.Width())/spaceCell), 1+int(max(0, box.Size().Y)/spaceCell)
	s.cells = zeroed(s.cells, s.columns*s.rows)
}

// span returns the cells that a box touches. The ends are exclusive.
func (s *space) span(b frame.Box) (left, top, right, bottom int) {
	low, high := b.Low.Sub(s.box.Low).Scale(1.0/spaceCell), b.High.Sub(s.box.Low).Scale(1.0/spaceCell)
	left, right = frame.Clamp(int(low.X), 0, s.columns), frame.Clamp(int(high.X+1), 0, s.columns)
	top, bottom = frame.Clamp(int(low.Y), 0, s.rows), frame.Clamp(int(high.Y+1), 0, s.rows)
	return left, top, right, bottom
}

func (s *space) take(b frame.Box, u use) { s.change(b, u, 0) }

func (s *space) release(b frame.Box, u use) { s.change(b, 0, u) }

func (s *space) change(b frame.Box, add, remove use) {
	left, top, right, bottom := s.span(b)
	for y := top; y < bottom; y++ {
		for i := y*s.columns + left; i < y*s.columns+right; i++ {
			s.cells[i] = s.cells[i]&^remove | add
		}
	}
}

// free reports whether no part of a box has one of some uses.
func (s *space) free(b frame.Box, of use) bool {
	left, top, right, bottom := s.span(b)
	for y := top; y < bottom; y++ {
		for i := y*s.columns + left; i < y*s.columns+right; i++ {
			if s.cells[i]&of != 0 {
				return false
			}
		}
	}
	return true
}

// holds reports whether a box lies wholly in the space.
func (s *space) holds(b frame.Box) bool { return s.box.Has(b.Low) && s.box.Has(b.High) }

// takeLine records the line of an arc.
func (s *space) takeLine(p path) {
	pieces := 1 + min(maxLinePieces, int(p.length()/linePiece))
	for k := range pieces + 1 {
		s.take(frame.Around(p.At(float32(k)/float32(pieces)), linePiece), forLine)
	}
}

// takeArrowhead records the arrowhead of an arc.
func (s *space) takeArrowhead(p path) {
	if p.Arrow == 0 {
		return
	}
	corners := p.Arrowhead()
	base := corners[1].Toward(corners[2], 0.5)
	s.take(frame.Around(base.Toward(corners[0], arrowheadMiddle).Sub(p.wrap), arrowheadSide*p.Arrow), forArrowhead)
}

// textBox returns the box that the letters of a text fill.
func textBox(t frame.Text) frame.Box {
	return frame.Centred(t.At, frame.Pt(frame.LabelWidth(t.Text)*t.Size/2, letterHalfHeight*t.Size))
}
