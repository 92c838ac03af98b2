package formats

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// maxHeadings is how many rows of titles and headings may come before the data.
const maxHeadings = 10

// mostly reports whether over half of a sample of some lines or rows pass a test.
func mostly[T any](all []T, test func(T) bool) bool {
	const sample = 200
	passed, seen := 0, 0
	for i := len(all) - 1; i >= 0; i -= len(all)/sample + 1 {
		seen++
		if test(all[i]) {
			passed++
		}
	}
	return 2*passed > seen
}

func matching(pattern *regexp.Regexp) func(line) bool {
	return func(l line) bool { return pattern.MatchString(l.text[:min(len(l.text), 500)]) }
}

// readTable returns the readings of plain lines.
func readTable(lines []line) []*Sketch {
	wraps := matching(colonLine)(lines[0]) // as nauty's long lists do
	switch {
	case mostly(lines, matching(routerLine)):
		return []*Sketch{readAnynet(lines)}
	case mostly(lines, matching(arrowLine)):
		return readArrows(lines)
	case mostly(lines, func(l line) bool { return matching(colonLine)(l) || wraps && l.text[0] == ' ' }):
		return []*Sketch{readColons(lines)}
	}
	rows := splitRows(lines)
	if len(rows) == 0 {
		return []*Sketch{(&Sketch{}).fail(lines[0].number, "the table has only empty cells")}
	}
	var readings []*Sketch
	if g, ok := findGrid(rows); ok {
		// Its first two columns, or its rows as lists, could well make some other graph.
		entries := mostly(g.rows, func(r row) bool { return mostly(r.cells, isEntry) })
		switch {
		case mostlyBinary(g.rows...) || entries && g.rowNames != nil && !isWhole(g.rowNames[0]):
			return []*Sketch{g.read()}
		case entries:
			readings = append(readings, g.read())
		}
	}
	edges, columnsNamed := readEdges(rows)
	if columnsNamed && readings == nil {
		return []*Sketch{edges}
	}
	for _, read := range []func([]row) *Sketch{readMETIS, readSIF, readMultiline, readCoordinates} {
		s := read(rows)
		if s != nil {
			readings = append(readings, s)
		}
	}
	if len(readings) > 0 && (readings[0].As != asMatrix || len(rows) > 4) {
		edges.Rank = Alternative
	}
	lists := listReadings(rows, edges)
	if edges.Rank == Likely && edges.Err == nil {
		readings = append(append(readings, edges), lists...)
	} else {
		readings = append(append(readings, lists...), edges)
	}
	if mostly(lines, matching(hyphenLine)) {
		hyphens := readLinks(lines, hyphenated, false)
		readings = append(readings, hyphens.ranked(Fallback))
		if mostly(rows, func(r row) bool { return len(r.cells) != 2 }) {
			return []*Sketch{hyphens.ranked(Likely)}
		}
	}
	if mostly(lines, matching(sentence)) {
		prose := (&Sketch{}).fail(lines[0].number, "%.50q begins what looks like prose; "+
			"paste only the graph or the group", lines[0].trimmed())
		// Names may be words too, but then the rows are many, and alike.
		if len(edges.Links) < 3 {
			return []*Sketch{prose}
		}
		readings = slices.Insert(readings, 0, prose)
	}
	return readings
}

var (
	sentence  = regexp.MustCompile(`(?i)\w,? (?:the|is|are|has|have|of|and|that|with|in|we|let|for|by) \w`)
	countSaid = regexp.MustCompile(`(?i)\b(\d+) +(vertices|nodes|edges|arcs)\b( +(?:per|each|at|from|out|in)\b)?|` +
		`\b(vertices|nodes|edges|arcs|n|m) *[:=] *(\d+)`)
)

// skipTitle records a title as skipped, and leaves any counts in it for checkCounts.
func (s *Sketch) skipTitle(number int, text string) {
	s.Skipped.add(heading, number, number)
	s.checks = append(s.checks, func() {
		for _, match := range countSaid.FindAllStringSubmatch(text, 4) {
			count, _ := strconv.Atoi(match[1] + match[5])
			things := strings.ToLower(match[2] + match[3] + match[4])
			switch things {
			case "vertices", "nodes", "n":
				s.expectCount(number, "vertices", count, len(s.ids))
			case "edges", "m":
				s.expectCount(number, "edges", count, len(s.Links), len(s.Links)/2)
			case "arcs":
				s.expectCount(number, things, count, len(s.Links), 2*len(s.Links))
			}
		}
	})
}

// skipTitles passes over the titles and any count above the first line that has some shape.
func (s *Sketch) skipTitles(lines []line, shaped func(line) bool) []line {
	for len(lines) > 1 && len(s.checks) < maxHeadings && !shaped(lines[0]) {
		if counts, ok := countsIn(strings.Fields(lines[0].text)); ok {
			s.skipCounts(lines[0].number, counts)
		} else if isTitle(lines[0].trimmed()) {
			s.skipTitle(lines[0].number, lines[0].text)
		} else {
			break
		}
		lines = lines[1:]
	}
	return lines
}

func countsIn(cells []string) (counts []int, ok bool) {
	for _, cell := range cells {
		if count, isCount := whole(cell); isCount {
			counts = append(counts, count)
		} else if cell != "" {
			return nil, false
		}
	}
	return counts, len(counts) >= 1 && len(counts) <= 3
}

// skipCounts leaves a line of counts for checkCounts: the vertices, the edges, or both, with the first
// perhaps said twice, as for a matrix.
func (s *Sketch) skipCounts(number int, counts []int) {
	s.checks = append(s.checks, func() {
		n, links, last := len(s.ids), []int{len(s.Links)}, counts[len(counts)-1]
		if s.Mutual() {
			links = append(links, len(s.Links)/2)
		}
		switch {
		case len(counts) == 1:
			s.expectCount(number, "vertices", last, append([]int{n}, links...)...)
		case last == n && slices.Contains(links, counts[0]):
		case len(counts) == 2 && counts[0] == n && s.Direction == Lists && last*n == len(s.Links): // the degree
		default:
			if len(counts) == 3 && counts[0] != counts[1] {
				last = counts[1] // the third is a flag or a degree
			}
			s.expectCount(number, "edges", last, links...)
			s.expectCount(number, "vertices", counts[0], n)
		}
	})
}
