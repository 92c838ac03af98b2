// Package formats reads the files in which people keep graphs, and the text that they paste. The content alone
// decides the format.
//
// A reader accounts for every line: it is data, or it is recorded in SkippedLines, or it is an error. A text that may
// be meant in several ways gets a Sketch for each, and the caller finds out which of those give a usable graph.
package formats

import (
	"errors"
	"regexp"
	"slices"
	"strings"
)

// A File holds one graph or many.
type File struct {
	Graphs  []Graph
	Skipped SkippedLines
	Notices []string
}

// A Graph returns its readings, the likeliest first. There is at least one.
type Graph func() []*Sketch

const (
	maxGraphs = 1_000_000
	maxLines  = 4_100_000 // enough for the largest matrix, with one entry on each line
)

// fixedGraph returns a Graph whose readings have been made already.
func fixedGraph(readings ...*Sketch) Graph { return func() []*Sketch { return readings } }

// singleGraph returns a file of one graph.
func singleGraph(readings ...*Sketch) File { return File{Graphs: []Graph{fixedGraph(readings...)}} }

// unreadable returns a file that cannot be read at all.
func unreadable(format string, err error) File { return singleGraph(&Sketch{Format: format, Err: err}) }

const comments = `(?:\s|//.*|#.*|/\*(?s:.*?)\*/)*`

var (
	xmlStart = regexp.MustCompile(`\A\s*<[?!a-zA-Z][^<>]*(xml|--|gexf|graphml|DOCTYPE)|\A\s*<(gexf|graphml)`)
	dotStart = regexp.MustCompile(`(?i)\A` + comments + `(strict\b` + comments + `)?(di)?graph\b` + comments +
		`(("(?:[^"\\]|\\(?s:.))*"|<.*>|[^\s{\[(<"]+)` + comments + `){0,9}\{`)
	gmlStart = regexp.MustCompile(
		`(?i)\A(?:\s|#.*|\w+\s+(?:"[^"]*"|[\d.]+))*graph\s*\[\s*(#|\]|\w+(\s|\z)|\z|(node|edge)\[)`,
	)
)

// markedFormats are the formats that can be recognised by how a file starts.
var markedFormats = []struct {
	format string
	starts *regexp.Regexp
	read   func(text string) File
}{
	{"XML", xmlStart, readXML},
	{"DOT", dotStart, readDOT},
	{"GML", gmlStart, readGML},
	{"Matrix Market", regexp.MustCompile(`(?i)\A\s*%%?MatrixMarket`), readMarket},
	{"Pajek", regexp.MustCompile(`(?im)^\s*\*vertices\b`), readPajek},
	{"DIMACS", regexp.MustCompile(`(?i)\A(?:\s|c\b.*)*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+`), readDIMACS},
	{"igraph", regexp.MustCompile(`\A\s*IGRAPH `), readIgraph},
}

// sniffLength is how many bytes at the start of a text are looked at to recognise its format.
const sniffLength = 1 << 16

func beginning(text string) string { return text[:min(len(text), sniffLength)] }

// oddSpaces come with text that was copied from a web page or a word processor.
var oddSpaces = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u3000", " ", "\u200b", "")

// Open finds the format of decoded text, and the graphs in it.
func Open(text string) File {
	if strings.TrimSpace(text) == "" {
		return unreadable("", errors.New("the file is empty"))
	}
	if strings.Count(text, "\n") > maxLines {
		return unreadable("", tooMany("lines", maxLines))
	}
	var f File
	text, messages := f.Skipped.withoutMessages(oddSpaces.Replace(text))
	inner, isTranscript := readTranscript(text)
	if !isTranscript {
		inner = readWithoutPrompts(text)
	}
	f.Graphs = inner.Graphs
	f.Skipped = f.Skipped.With(inner.Skipped)
	f.Notices = slices.Concat(inner.Notices, messages.check(len(inner.Graphs)))
	return f
}

// readWithoutPrompts reads a text that has no prompts.
func readWithoutPrompts(text string) File {
	for _, a := range markedFormats {
		if !a.starts.MatchString(beginning(strings.TrimLeft(text, "\n"))) {
			continue
		}
		f := a.read(text)
		if len(f.Graphs) > 0 {
			return f
		}
		return unreadable(a.format, errors.New("the file holds no graph"))
	}
	var skipped SkippedLines
	lines := skipped.dataLines(text)
	if len(lines) == 0 {
		return unreadable("", errors.New("the file holds only comments"))
	}
	if len(lines) > maxLinks+maxHeadings {
		return unreadable("", tooMany("lines of data", maxLinks))
	}
	titles := 0
	for titles < min(maxHeadings, len(lines)-1) && !startsCode(lines[titles]) && isTitle(lines[titles].trimmed()) {
		titles++
	}
	var f File
	switch {
	case isNauty(lines):
		f = readNauty(lines)
	case startsCode(lines[titles]):
		return codeOrTable(text, lines, titles, skipped)
	case titles > 0 && isWholeNauty(lines[titles].trimmed()):
		f = readNauty(lines[titles:])
		skipped.add(heading, lines[0].number, lines[titles-1].number)
	default:
		f = readBlocks(lines)
		f.Notices = checkCountsComment(beginning(text), f)
	}
	f.Skipped = f.Skipped.With(skipped)
	return f
}

// tupleLine begins a line of a table whose names are tuples, or else a permutation with spaces between its cycles.
var tupleLine = regexp.MustCompile(`^[(\[][^()\[\]]*[)\]](?:[ \t]+[(\[\d]|\s*(?:[-<:;→↔]|,\s*\([^()]*\)\s*$))`)

// codeOrTable reads a text that begins like code, below some titles. A table may begin so too.
func codeOrTable(text string, lines []line, titles int, skipped SkippedLines) File {
	first := lines[titles]
	f := readCode(blankBefore(text, first.number))
	for _, title := range lines[:titles] {
		f.Skipped.add(heading, title.number, title.number)
		if len(f.Graphs) > 1 {
			continue
		}
		for _, s := range f.Graphs[0]() {
			if s.Group == nil {
				s.skipTitle(title.number, title.text)
				s.checkCounts()
			}
		}
	}
	asCode := f.Graphs[0]()
	tuples := len(lines) > 2 && tupleLine.MatchString(beginning(first.trimmed()))
	if !tuples && (len(f.Graphs) > 1 || asCode[0].Err == nil || hasAssignment(lines, titles+1)) {
		return f
	}
	var asTable []*Sketch
	few := len(lines) < 8 // a list of generators is usually this short, and a list of edges is not
	for _, s := range readTable(lines) {
		s.Skipped = s.Skipped.With(skipped)
		if !tuples || asCode[0].Err == nil && few {
			s.Rank = max(s.Rank, Possible)
		}
		asTable = append(asTable, s)
	}
	for _, s := range asCode {
		s.Skipped = s.Skipped.With(f.Skipped)
	}
	if tuples {
		if !few {
			asCode[0].Rank = Fallback
		}
		return singleGraph(append(asTable, asCode[0])...)
	}
	return singleGraph(append(asCode, asTable...)...)
}

// hasAssignment reports whether one of the early lines, from the given one on, gives a name a value.
func hasAssignment(lines []line, from int) bool {
	const maxLooked = 1000
	return slices.ContainsFunc(lines[from:min(len(lines), maxLooked)], matching(reassigns))
}

// blankBefore empties the lines before the one with the given number.
func blankBefore(text string, number int) string {
	for range number - 1 {
		_, text, _ = strings.Cut(text, "\n")
	}
	return strings.Repeat("\n", number-1) + text
}

var (
	words    = regexp.MustCompile(`\pL{2,}`)
	numbers  = regexp.MustCompile(`\d+`)
	brackets = regexp.MustCompile(
		`[(\[{]\s*['"]?\w+['"]?\s*(?:,\s*['"\[(]?\w+|\s\d)[^\pL]*[,)\]}]|[\[{]\s*[(\[{]|\w\s*(?:--|<?->)\s*\w`,
	)
)

// looksLikeData reports whether a text has what a graph is made of, so that it must not be passed over.
func looksLikeData(text string) bool {
	text = text[:min(len(text), 2000)]
	count := len(numbers.FindAllString(text, -1))
	return brackets.MatchString(text) || count >= 2 && count > len(words.FindAllString(text, -1))
}

// isTitle reports whether a line is words for a person.
func isTitle(text string) bool {
	return len(text) < 300 && words.MatchString(text) && !looksLikeData(text) && !isWholeNauty(text)
}
