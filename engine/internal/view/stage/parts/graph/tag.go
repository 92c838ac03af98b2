package graph

import (
	"image/color"

	"spanfact/engine/internal/view/frame"
)

// A phrase is two texts in a row, either of which may be empty. Joining them would allocate.
type phrase struct{ first, second string }

// width is in ems.
func (p phrase) width() float32 {
	width := frame.ProseWidth(p.first) + frame.ProseWidth(p.second)
	if p.first != "" && p.second != "" {
		width += phraseGap
	}
	return width
}

func (p phrase) write(pen *frame.Pen, centre frame.Point, size float32, colour color.NRGBA) {
	width := p.width()
	left := centre.Add(frame.Pt((frame.ProseWidth(p.first)-width)*size/2, 0))
	right := centre.Add(frame.Pt((width-frame.ProseWidth(p.second))*size/2, 0))
	pen.Write(frame.Text{At: left, Text: p.first, Size: size, Colour: colour})
	pen.Write(frame.Text{At: right, Text: p.second, Size: size, Colour: colour})
}

// A tag is a few words about the spotlight. It stands still for the whole step.
type tag struct {
	phrase
	at     frame.Point
	size   float32
	colour color.NRGBA
	look   tagLook
	vertex int32 // the one that it names, or −1
}

// A tagLook is how a tag shows its colour.
type tagLook uint8

const (
	plain  tagLook = iota // in its letters
	filled                // in a pill under them
	ringed                // in its letters, and in a ring round them
)

func (t *tag) half() frame.Point {
	if t.look != plain {
		return frame.PillHalf(t.first, t.size)
	}
	return frame.Pt((t.width()/2+tagPadding)*t.size, tagHalfHeight*t.size)
}

func (t *tag) draw(c *canvas) {
	half, letters, backing := t.half(), t.colour, frame.Fade(c.Style.Paper, tagBackingOpacity)
	switch t.look {
	case filled:
		letters = c.Style.Paper
		c.pen.Pill(t.at, half, t.colour, letters)
	case ringed:
		c.pen.Pill(t.at, half, backing, t.colour)
	case plain:
		c.pen.Mark(frame.Mark{At: t.at, Radius: half.Y, Stretch: max(0, half.X-half.Y), Fill: backing})
	}
	t.write(c.pen, t.at, t.size, letters)
}
