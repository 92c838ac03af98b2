// Package packed writes a graph into a link, and reads it back.
//
// The text is base 32 in lower case, which no chat program alters. Its first byte is the
// format's version, and the rest is a zlib stream. In version 1 that holds unsigned
// varints: n, d, and for each vertex its d heads in increasing order, each as its
// difference from the one before. Then come n names, each a length and UTF-8 bytes, or
// nothing if the vertices are named 0 … n−1.
package packed

import (
	"bytes"
	"compress/zlib"
	"encoding/base32"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
)

const version = 1

var alphabet = base32.NewEncoding("abcdefghijklmnopqrstuvwxyz234567").WithPadding(base32.NoPadding)

// Pack returns the value of the scene key data.
func Pack(g *digraph.Graph, names []string) string {
	plain := binary.AppendUvarint(binary.AppendUvarint(nil, uint64(g.N)), uint64(g.D))
	for v := range int32(g.N) {
		before := int32(0)
		for _, head := range g.Neighbours(nil, v) {
			plain = binary.AppendUvarint(plain, uint64(head-before))
			before = head
		}
	}
	if !slices.Equal(names, digraph.Numbers(g.N)) {
		for _, name := range names {
			plain = append(binary.AppendUvarint(plain, uint64(len(name))), name...)
		}
	}
	zipped := bytes.NewBuffer([]byte{version})
	w := zlib.NewWriter(zipped)
	_, _ = w.Write(plain) // writing to a buffer cannot fail
	_ = w.Close()
	return alphabet.EncodeToString(zipped.Bytes())
}

var errDamaged = errors.New("the link is cut short or damaged; ask for it again, or open the graph's file")

// Unpack reads what Pack wrote, and checks the graph as if it came from a file.
func Unpack(text string) (*digraph.Graph, []string, error) {
	zipped, err := alphabet.DecodeString(text)
	if err != nil || len(zipped) == 0 {
		return nil, nil, errDamaged
	}
	if zipped[0] != version {
		return nil, nil, fmt.Errorf("the link is damaged, or needs a later spanfact (it claims format %d)", zipped[0])
	}
	var plain []byte
	r, err := zlib.NewReader(bytes.NewReader(zipped[1:]))
	if err == nil {
		plain, err = io.ReadAll(io.LimitReader(r, limit.Unpacked+1))
	}
	if err != nil {
		return nil, nil, errDamaged
	}
	if len(plain) > limit.Unpacked {
		const format = "the link unpacks to more than %s bytes, which is the limit"
		return nil, nil, fmt.Errorf(format, limit.Commas(limit.Unpacked))
	}
	return decode(bytes.NewBuffer(plain))
}

// decode reads the contents of the zlib stream.
func decode(plain *bytes.Buffer) (*digraph.Graph, []string, error) {
	ok := true
	// next reads one number. If it is missing or above most, ok becomes false, and the result is still safe to use.
	next := func(most int) int {
		x, err := binary.ReadUvarint(plain)
		ok = ok && err == nil && x <= uint64(most)
		return int(min(x, uint64(most)))
	}
	n, d := next(1<<30), next(1<<30)
	if err := limit.Size(n, d, limit.DirectVertices); err != nil {
		return nil, nil, err
	}
	arcs := make([][2]int32, 0, min(n*d, plain.Len()))
	for v := 0; ok && v < n; v++ {
		for k, head := 0, 0; k < d; k++ {
			head += next(n - 1 - head)
			arcs = append(arcs, [2]int32{int32(v), int32(head)})
			ok = ok && head != v
		}
	}
	names := digraph.Numbers(n)
	named := plain.Len() > 0
	for v := 0; named && ok && v < n; v++ {
		names[v] = digraph.Name(string(plain.Next(next(plain.Len()))))
	}
	if !ok {
		return nil, nil, errDamaged
	}
	g, err := digraph.FromArcs(names, arcs)
	return g, names, err
}
