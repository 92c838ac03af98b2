package formats

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Plain text may hold several graphs, one after another.

var (
	// blockStart is how nauty's showg, dreadnaut and the planarity suite begin a graph, with its number of vertices.
	blockStart    = regexp.MustCompile(`^(?:Graph \d+, order (\d+)\.|[nN] ?= ?(\d+)(?: +\$=\d+)?(?: +(?:d|d?g))*)$`)
	countsComment = regexp.MustCompile(`(?im)^[#%].*\b(?:nodes|vertices): *(\d+)[ ,]+edges: *(\d+)`)
)

// checkCountsComment compares a graph with the counts in a comment, as SNAP writes them.
func checkCountsComment(text string, f File) []string {
	match := countsComment.FindStringSubmatch(text)
	if match == nil || len(f.Graphs) != 1 {
		return f.Notices
	}
	readings := f.Graphs[0]()
	s := readings[0]
	f.Graphs[0] = fixedGraph(readings...) // so that it is not read again
	edges, _ := strconv.Atoi(match[2])
	if s.Err != nil || match[1] == strconv.Itoa(len(s.ids)) && (edges == len(s.Links) || 2*edges == len(s.Links)) {
		return f.Notices
	}
	const format = "A comment declares %.20s vertices and %.20s edges, but there are %d and %d. Is the file cut short?"
	return append(f.Notices, fmt.Sprintf(format, match[1], match[2], len(s.ids), len(s.Links)))
}

func readBlocks(lines []line) (f File) {
	starts := func(l line) bool { return l.text[0] >= 'G' && blockStart.MatchString(l.trimmed()) }
	first := slices.IndexFunc(lines[:min(len(lines), maxHeadings)], starts)
	if first >= 0 && !slices.ContainsFunc(lines[:first], func(l line) bool { return !isTitle(l.trimmed()) }) {
		if first > 0 {
			f.Skipped.add(heading, lines[0].number, lines[first-1].number)
		}
		for lines = lines[first:]; len(lines) > 0 && len(f.Graphs) < maxGraphs; {
			end := slices.IndexFunc(lines[1:], starts) + 1
			if end == 0 {
				end = len(lines)
			}
			block := lines[:end]
			f.Graphs = append(f.Graphs, func() []*Sketch { return readOrdered(block[0], block[1:]) })
			lines = lines[end:]
		}
		return f
	}
	f.Graphs = readCounted(lines)
	if f.Graphs != nil {
		return f
	}
	for _, block := range paragraphs(lines) {
		f.Graphs = append(f.Graphs, func() []*Sketch { return readTable(block) })
	}
	return f
}

// readOrdered reads a graph below a line that gives its number of vertices.
func readOrdered(start line, lines []line) []*Sketch {
	match := blockStart.FindStringSubmatch(start.trimmed())
	n, _ := strconv.Atoi(match[1] + match[2])
	if len(lines) > 0 && lines[len(lines)-1].trimmed() == "$$" {
		lines = lines[:len(lines)-1]
	}
	if len(lines) == 0 {
		return []*Sketch{(&Sketch{Format: "nauty's text"}).fail(start.number, "nothing follows this line; "+
			"the text is cut short, so copy it again whole")}
	}
	var readings []*Sketch
	counts := strings.Fields(lines[0].text)
	if len(counts) == 2 && counts[0] == strconv.Itoa(n) && isWhole(counts[1]) && match[1] != "" {
		s, rest := takePairs(numbersIn(lines))
		readings = []*Sketch{s}
		if len(rest) > 0 {
			s.fail(rest[0].number, "there are more edges than line %d declares; "+
				"correct the count, or copy the text again", lines[0].number)
		}
	} else {
		readings = readTable(lines)
	}
	for _, s := range readings {
		s.expectCount(start.number, "vertices", n, len(s.ids))
		s.Skipped.add(heading, start.number, start.number)
	}
	return readings
}

// numbersIn returns each word of some lines, with its line's number.
func numbersIn(lines []line) (all []line) {
	for _, l := range lines {
		for word := range strings.FieldsSeq(l.text) {
			all = append(all, line{l.number, word})
		}
	}
	return all
}

// takePairs reads the numbers of vertices and edges, and then so many pairs, however the lines break.
func takePairs(all []line) (s *Sketch, rest []line) {
	s = &Sketch{Format: "nauty's list of edges", As: asPairs, Direction: ArcsFirst}
	n, _ := strconv.Atoi(all[0].text)
	m, _ := strconv.Atoi(all[1].text)
	if m < 0 || m > (len(all)-2)/2 {
		s.expectCount(all[0].number, "edges", m, (len(all)-2)/2)
		return s, nil
	}
	pairs, first := all[2:2+2*m], 1
	if slices.ContainsFunc(pairs, func(l line) bool { return l.text == "0" }) {
		first = 0
	}
	s.addNumbered(n, first)
	for k := 0; k < len(pairs) && s.Err == nil; k += 2 {
		s.link(s.knownVertex(pairs[k].number, pairs[k].text), s.knownVertex(pairs[k+1].number, pairs[k+1].text), false)
	}
	return s, all[2+2*m:]
}

// readCounted reads a text in which each graph is two counts followed by its pairs, with several pairs to a line. It
// returns nil if the text is anything else.
func readCounted(lines []line) (graphs []Graph) {
	first, second := strings.Fields(lines[0].text), strings.Fields(lines[min(1, len(lines)-1)].text)
	if len(first) < 2 || !isWhole(first[0]) || !isWhole(first[1]) || len(second)%2 != 0 {
		return nil
	}
	// A first line with all its pairs is directg's, and a second with two spaces between pairs is showg's.
	m, _ := strconv.Atoi(first[1])
	spaced := len(first) == 2 && len(lines) > 1 && pairsApart.MatchString(beginning(lines[1].text))
	if !spaced && (len(first) != 2+2*m || m < 3) && (len(first) != 2 || len(second) < 6) {
		return nil
	}
	for rest := numbersIn(lines); len(rest) > 0; {
		if len(rest) < 2 || !isWhole(rest[0].text) {
			return append(graphs, fixedGraph((&Sketch{Format: "nauty's list of edges"}).fail(rest[0].number,
				"%.30q follows the last edge; remove it, or correct the count", rest[0].text)))
		}
		all := rest
		m, _ := strconv.Atoi(rest[1].text)
		fits := m > 0 && m <= (len(rest)-2)/2
		switch {
		case fits && (len(rest) == 2+2*m || rest[1+2*m].number != rest[2+2*m].number):
			rest = rest[2+2*m:]
		case spaced: // the text is showg's, so reading this last graph will say what is wrong with it
			rest = nil
		default:
			return nil
		}
		graphs = append(graphs, func() []*Sketch {
			s, left := takePairs(all)
			if len(left) > 0 && left[0].number == all[len(all)-len(left)-1].number {
				s.fail(left[0].number, "there are more edges than line %d declares; "+
					"correct the count, or copy the text again", all[0].number)
			}
			return []*Sketch{s}
		})
	}
	// A METIS file starts with the same two counts and has just as many numbers, so check that this is not one.
	if !spaced && len(first) == 2 {
		s := readMETIS(splitRows(lines))
		if s != nil && (s.Err == nil || len(graphs) > 1) {
			return nil
		}
	}
	return graphs
}

var pairsApart = regexp.MustCompile(`^\s*\d+ \d+(?:  \d+ \d+)+\s*\d*$`)

// isMatrixRow reports whether a line looks like a row of a matrix with n columns, with or without spaces.
func isMatrixRow(l line, n int) bool {
	r := row{cells: strings.Fields(l.text)}
	return len(r.cells) == n && mostlyBinary(r) || len(r.cells) == 1 && len(r.cells[0]) == n && isDigits(r)
}

// paragraphs cuts lines where a new graph plainly begins: a list of neighbours or a square matrix after
// a blank line, as the House of Graphs writes them, or a count that is followed by so many rows.
func paragraphs(lines []line) (blocks [][]line) {
	opening, _, listed := strings.Cut(lines[0].trimmed(), ":")
	for rest := lines; len(rest) > 0 && len(blocks) < maxGraphs; {
		end, fits := 1, false
		n, err := strconv.Atoi(rest[0].trimmed())
		if err == nil && n > 1 && n < len(rest) && rest[0].trimmed()[0] != '0' {
			end, fits = n+1, true
		} else {
			for end < len(rest) && rest[end].number == rest[end-1].number+1 {
				end++
			}
			startsList := listed && strings.HasPrefix(rest[0].trimmed(), opening+":")
			fits = end >= 3 && (startsList || isMatrixRow(rest[0], end))
		}
		if !fits {
			return [][]line{lines}
		}
		blocks = append(blocks, rest[:end])
		rest = rest[end:]
	}
	return blocks
}
