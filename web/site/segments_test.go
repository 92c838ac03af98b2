package main

import (
	"errors"
	"testing"
)

// module has a data section between two others.
func module(data string) string {
	const memory, custom = "\x05\x03\x01\x00\x01", "\x00\x02\x01x"
	return wasmHeader + memory + string(appendSized([]byte{dataSection}, []byte(data))) + custom
}

func TestNearSegmentsAreJoinedWithZeros(t *testing.T) {
	const (
		at64   = "\x00\x41\xc0\x00\x0b"
		at68   = "\x00\x41\xc4\x00\x0b"
		at8192 = "\x00\x41\x80\xc0\x00\x0b"
	)
	got, err := joinSegments([]byte(module("\x03" + at68 + "\x01c" + at8192 + "\x01d" + at64 + "\x02ab")))
	want := module("\x02" + at64 + "\x05ab\x00\x00c" + at8192 + "\x01d")
	if err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestAnUnknownProgramIsRefused(t *testing.T) {
	for name, program := range map[string]string{
		"empty":       "",
		"cut short":   wasmHeader + "\x0b\x09\x01",
		"passive":     module("\x01\x01\x01a"),
		"overlapping": module("\x02\x00\x41\x01\x0b\x02ab\x00\x41\x02\x0b\x01c"),
	} {
		if _, err := joinSegments([]byte(program)); !errors.Is(err, errUnknownProgram) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
