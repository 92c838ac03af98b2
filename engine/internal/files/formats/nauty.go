package formats

import (
	"math/bits"
	"regexp"
	"slices"
	"strings"
)

// The formats of McKay's nauty pack six bits into each of the characters ? … ~, one graph
// to a line. A first character of : marks sparse6, & digraph6, and . disparse6, which is
// the Digraphs package's; graph6 has no mark.

var nautyHeader = regexp.MustCompile(`^>>(di)?(graph|sparse)6<<`)

// nautyFormats names the format that each first character marks.
var nautyFormats = map[byte]string{0: "graph6", ':': "sparse6", ';': "sparse6", '&': "digraph6", '.': "disparse6"}

func isNotSixBits(r rune) bool { return r < '?' || r > '~' }

// isNauty reports whether some lines begin with two that each look like a graph, or are one such line.
func isNauty(lines []line) bool {
	return !slices.ContainsFunc(lines[:min(len(lines), 2)], func(l line) bool {
		text := l.trimmed()
		hasStray := strings.ContainsFunc(strings.TrimLeft(text, ":&.;"), isNotSixBits)
		return text == "" || !strings.HasPrefix(text, ">>") && hasStray
	})
}

// isWholeNauty reports whether a text is a graph in one of the formats, with the length that it needs.
func isWholeNauty(text string) bool {
	l := line{text: strings.TrimSpace(text)}
	return len(l.text) > 1 && isNauty([]line{l}) && decodeNauty(l).Err == nil
}

func readNauty(lines []line) (f File) {
	if len(lines) > maxGraphs {
		return unreadable("graph6", tooMany("graphs", maxGraphs))
	}
	for _, l := range lines {
		l.text = l.trimmed()
		if l.text[0] != '>' || nautyHeader.FindString(l.text) != l.text {
			f.Graphs = append(f.Graphs, func() []*Sketch { return []*Sketch{decodeNauty(l)} })
		}
	}
	if len(f.Graphs) == 0 {
		return unreadable("graph6", atLine(lines[0].number, "the file has a header but no graph; "+
			"it is cut short, so copy it again whole"))
	}
	return f
}

// A bitReader reads the six bits of each character in turn.
type bitReader struct {
	text string
	at   int
}

func (s *bitReader) left() int { return 6*len(s.text) - s.at }

func (s *bitReader) take(count int) (x int) {
	for ; count > 0 && s.left() > 0; count, s.at = count-1, s.at+1 {
		x = x<<1 | int(s.text[s.at/6]-'?')>>(5-s.at%6)&1
	}
	return x
}

func decodeNauty(l line) *Sketch {
	code, mark := l.text[len(nautyHeader.FindString(l.text)):], byte(0)
	if code != "" && strings.IndexByte(":&.;", code[0]) >= 0 {
		mark, code = code[0], code[1:]
	}
	s := &Sketch{Format: nautyFormats[mark]}
	at := strings.IndexFunc(code, isNotSixBits)
	if at >= 0 {
		return s.fail(l.number, "%.1q cannot occur in graph6 or its relatives; remove the line, or copy it again",
			code[at:])
	}
	in := &bitReader{text: code}
	n := in.take(6)
	if strings.HasPrefix(code, "~~") {
		in.take(6)
		n = in.take(36)
	} else if n == 63 {
		n = in.take(18)
	}
	s.addNumbered(n, 0)
	if s.Err != nil {
		return s
	}
	switch mark {
	case ';':
		s.fail(l.number, "incremental sparse6 is not supported; convert it with nauty's copyg -s")
	case ':':
		readSparse(in, n, bits.Len(uint(max(n, 1)-1)), func(low, high int32) { s.link(low, high, true) })
	case '.': // arcs that go down, then the separator (1, n), then arcs that go up
		width := bits.Len(uint(max(n, 1)))
		readSparse(in, n, width, func(low, high int32) { s.link(high, low, false) })
		readSparse(in, n, width, func(low, high int32) { s.link(low, high, false) })
	default:
		readDense(in, s, l.number, mark == '&')
	}
	return s
}

func readDense(in *bitReader, s *Sketch, line int, directed bool) {
	n := len(s.ids)
	size := n * (n - 1) / 2
	if directed {
		size = n * n
	}
	want := (in.at + size + 5) / 6
	if want != len(in.text) {
		s.fail(line, "as graph6 or digraph6 this is a graph of %d vertices, which takes %d characters and not %d; "+
			"is it cut short, or in a format that is not supported?", n, want, len(in.text))
		return
	}
	for u := range int32(n) {
		for v := int32(0); directed && int(v) < n || v < u; v++ {
			bit := in.take(1)
			if bit == 1 {
				s.link(u, v, !directed)
			}
		}
	}
}

// readSparse reads pairs of a bit and a vertex, until they run out or go past the last vertex.
func readSparse(in *bitReader, n, width int, link func(low, high int32)) {
	for v := 0; in.left() > width; {
		v += in.take(1)
		x := in.take(width)
		switch {
		case x >= n || v >= n:
			return
		case x > v:
			v = x
		default:
			link(int32(x), int32(v))
		}
	}
}
