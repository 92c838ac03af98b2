package main

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"slices"
)

// These are parts of WebAssembly's binary format.
const (
	wasmHeader   = "\x00asm\x01\x00\x00\x00"
	dataSection  = 11
	segmentStart = "\x00\x41" // an active segment of memory 0, and the instruction i32.const
	addressEnd   = "\x0b"     // the instruction end
)

// longestGap is the most zeros that are written out to join two segments.
const longestGap = 4096

var errUnknownProgram = errors.New("a program is not WebAssembly as Go 1.26 links it; update web/site/segments.go")

// A segment is some of a program's memory at its start. All other memory is zero.
type segment struct {
	address int
	data    []byte
}

// joinSegments returns a program that does the same, but compresses some 5% better. Go's linker starts a new segment
// after every eight zeros, and the addresses of these many segments cost far more to compress than the zeros would.
func joinSegments(program []byte) ([]byte, error) {
	r := wasmReader{rest: program}
	r.expect(wasmHeader)
	result := []byte(wasmHeader)
	for len(r.rest) > 0 {
		id := r.number()
		section := r.take(r.number())
		if id == dataSection {
			segments, err := readSegments(section)
			if err != nil {
				return nil, err
			}
			section = writeSegments(joined(segments))
		}
		result = appendSized(append(result, byte(id)), section)
	}
	return result, r.err
}

// readSegments returns the segments of a data section, by address. No two of them overlap.
func readSegments(section []byte) ([]segment, error) {
	r := wasmReader{rest: section}
	var segments []segment
	for left := r.number(); left > 0 && r.err == nil; left-- {
		r.expect(segmentStart)
		address := r.number() // it is never negative, so it can be read as if it had no sign
		r.expect(addressEnd)
		segments = append(segments, segment{address, r.take(r.number())})
	}
	slices.SortFunc(segments, func(a, b segment) int { return cmp.Compare(a.address, b.address) })
	for i := 1; i < len(segments); i++ {
		if segments[i].address < segments[i-1].end() {
			r.fail()
		}
	}
	return segments, r.err
}

func (s segment) end() int { return s.address + len(s.data) }

func joined(segments []segment) []segment {
	var result []segment
	for _, s := range segments {
		if len(result) == 0 || s.address-result[len(result)-1].end() > longestGap {
			result = append(result, segment{address: s.address})
		}
		last := &result[len(result)-1]
		last.data = append(last.data, make([]byte, s.address-last.end())...)
		last.data = append(last.data, s.data...)
	}
	return result
}

func writeSegments(segments []segment) []byte {
	section := binary.AppendUvarint(nil, uint64(len(segments)))
	for _, s := range segments {
		section = appendAddress(append(section, segmentStart...), s.address)
		section = appendSized(append(section, addressEnd...), s.data)
	}
	return section
}

// appendAddress writes a signed number that is not negative, so the last byte's sign bit must be clear.
func appendAddress(to []byte, address int) []byte {
	const signBit, moreBit = 0x40, 0x80
	to = binary.AppendUvarint(to, uint64(address))
	last := &to[len(to)-1]
	if *last&signBit != 0 {
		*last |= moreBit
		to = append(to, 0)
	}
	return to
}

func appendSized(to, data []byte) []byte {
	return append(binary.AppendUvarint(to, uint64(len(data))), data...)
}

// A wasmReader has nothing more to read once it has failed.
type wasmReader struct {
	rest []byte
	err  error
}

func (r *wasmReader) fail() { r.rest, r.err = nil, errUnknownProgram }

func (r *wasmReader) take(n int) []byte {
	if n < 0 || n > len(r.rest) {
		r.fail()
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *wasmReader) number() int {
	value, length := binary.Uvarint(r.rest)
	if length <= 0 {
		r.fail()
		return 0
	}
	r.take(length)
	return int(value)
}

func (r *wasmReader) expect(text string) {
	if !bytes.Equal(r.take(len(text)), []byte(text)) {
		r.fail()
	}
}
