package board

import (
	"encoding/binary"
	"errors"
	"slices"
	"unsafe"

	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/view/layout"
)

// Encode packs a board for the trip from the worker to the stage. The bytes are
// for the same build on the same machine, and are never stored.
func (b *Board) Encode() []byte {
	c := codec{}
	c.board(b)
	return slices.Concat(append(c.chunks, c.data)...)
}

// Decode unpacks what Encode made.
func Decode(data []byte) (*Board, error) {
	c, b := codec{data: data, reading: true}, &Board{}
	c.board(b)
	if c.damaged || len(c.data) > 0 || len(b.Poses) == 0 {
		return nil, errors.New("the board's data is damaged")
	}
	return b, nil
}

// maxCopiedBytes is the length of the longest slice that is appended to a codec's data, rather than kept as a chunk.
const maxCopiedBytes = 1 << 16

// A codec either reads or writes. The same methods do both, so that each type's fields are listed only once.
type codec struct {
	data    []byte
	chunks  [][]byte // the output that comes before data; long slices wait here, so that they are copied only once
	reading bool
	damaged bool // the input ended early, or held an impossible number
}

func (c *codec) board(b *Board) {
	c.int(&b.Graph.N)
	c.int(&b.Graph.D)
	plainSlice(c, &b.Graph.Head)
	eachItem(c, &b.Labels, c.string)
	eachItem(c, &b.Short, c.string)
	eachItem(c, &b.Factors, c.string)
	plainSlice(c, &b.Tints)
	c.raw(bytesOf(&b.Unnamed, 1))
	c.raw(bytesOf(&b.Partial, 1))
	c.raw(bytesOf(&b.Placed, 1))
	c.raw(bytesOf(&b.Copies, 1))
	c.raw(bytesOf(&b.Repeats, 1))
	c.raw(bytesOf(&b.Faulty, 1))
	c.string(&b.Layout)
	c.int(&b.Bound)
	eachItem(c, &b.Poses, c.pose)
	eachItem(c, &b.Panes, c.pane)
	charted := b.Chart != nil
	c.raw(bytesOf(&charted, 1))
	if charted {
		if c.reading {
			b.Chart = &Chart{}
		}
		c.chart(b.Chart)
	}
}

func (c *codec) chart(chart *Chart) {
	for _, axis := range [...]*Axis{&chart.X, &chart.Y} {
		c.string(&axis.Name)
		c.raw(bytesOf(&axis.Low, 1))
		c.raw(bytesOf(&axis.High, 1))
		c.raw(bytesOf(&axis.Log, 1))
		plainSlice(c, &axis.Ticks)
	}
	plainSlice(c, &chart.Bars)
	eachItem(c, &chart.Curves, func(curve *Curve) {
		c.string(&curve.Name)
		plainSlice(c, &curve.Points)
		c.raw(bytesOf(&curve.Dashed, 1))
		c.int(&curve.Pose)
	})
	eachItem(c, &chart.Dots, func(dot *Dot) {
		c.raw(bytesOf(&dot.At, 1))
		c.string(&dot.Label)
		c.int(&dot.Pose)
	})
}

func (c *codec) pose(p *Pose) {
	plainSlice(c, &p.Pos)
	plainSlice(c, &p.Depth)
	plainSlice(c, &p.Wraps)
	c.raw(bytesOf(&p.Stretch, 1))
	c.raw(bytesOf(&p.Straight, 1))
	c.raw(bytesOf(&p.Apart, 1))
	c.raw(bytesOf(&p.NotesOnRight, 1))
	eachItem(c, &p.Discs, func(d *layout.Disc) {
		c.raw(bytesOf(&d.Centre, 1))
		c.raw(bytesOf(&d.Radius, 1))
		c.string(&d.Label)
	})
	plainSlice(c, &p.Bends)
	plainSlice(c, &p.Vertex)
	plainSlice(c, &p.Arc)
	plainSlice(c, &p.Weight)
	plainSlice(c, &p.Colour)
	eachItem(c, &p.Tags, c.string)
	eachItem(c, &p.Labels, c.string)
	eachItem(c, &p.Notes, c.string)
	c.string(&p.Caption)
}

func (c *codec) pane(p *Pane) {
	s := &p.Schedule
	if c.reading {
		s.Words = &words.List{}
	}
	c.string(&p.Name)
	c.string(&p.ShortName)
	c.raw(bytesOf(&s.Task, 1))
	plainSlice(c, &s.Words.Start)
	plainSlice(c, &s.Words.Letters)
	plainSlice(c, &s.Steps)
	plainSlice(c, &s.Class)
	c.int(&s.Time)
}

func (c *codec) int(x *int) {
	if !c.reading {
		c.data = binary.AppendUvarint(c.data, uint64(*x))
		return
	}
	value, size := binary.Uvarint(c.data)
	if size <= 0 {
		c.damaged = true
		return
	}
	*x, c.data = int(value), c.data[size:]
}

func (c *codec) string(s *string) {
	b := []byte(*s)
	plainSlice(c, &b)
	if c.reading {
		*s = string(b)
	}
}

// raw writes the bytes of b, or fills b when reading.
func (c *codec) raw(b []byte) {
	switch {
	case c.reading:
		c.damaged = c.damaged || len(b) > len(c.data)
		c.data = c.data[copy(b, c.data):]
	case len(b) > maxCopiedBytes:
		c.chunks, c.data = append(c.chunks, c.data, b), nil
	default:
		c.data = append(c.data, b...)
	}
}

// sliceLength reads or writes the length of a slice, and makes the slice when reading.
func sliceLength[T any](c *codec, s *[]T) {
	n := len(*s)
	c.int(&n)
	if c.reading && n != 0 {
		c.damaged = c.damaged || n < 0 || n > len(c.data)
		if !c.damaged {
			*s = make([]T, n)
		}
	}
}

// eachItem reads or writes a slice one item at a time.
func eachItem[T any](c *codec, s *[]T, readOrWrite func(*T)) {
	sliceLength(c, s)
	for i := range *s {
		readOrWrite(&(*s)[i])
	}
}

// plain lists the types that hold no pointers, and so can be copied as bytes.
type plain interface {
	bool | ~uint8 | uint16 | int32 | float32 | layout.Point
}

// plainSlice reads or writes a whole slice as bytes.
func plainSlice[T plain](c *codec, s *[]T) {
	sliceLength(c, s)
	c.raw(bytesOf(unsafe.SliceData(*s), len(*s)))
}

func bytesOf[T plain](first *T, count int) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(first)), count*int(unsafe.Sizeof(*first)))
}
