package formats

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/limit"
)

// Tables in which a row is a vertex's neighbours.

// listReadings returns the readings of a table as lists of neighbours. If it looks more like such lists than like an
// edge list, it also lowers the rank of edges.
func listReadings(rows []row, edges *Sketch) (readings []*Sketch) {
	if len(rows) <= limit.DirectVertices+maxHeadings && (edges.Err != nil || !edges.hasEqualDegrees()) {
		rows = splitSecondColumn(rows)
	}
	hasLongRow := slices.ContainsFunc(rows, func(r row) bool { return r.filled() > 2 })
	if !hasLongRow || len(rows) < 2 || len(rows) > limit.DirectVertices+maxHeadings {
		return nil
	}
	s := &Sketch{Format: "adjacency lists", As: asLists, Direction: Lists}
	lines := make([]line, len(rows))
	for i, r := range rows {
		lines[i] = line{r.line, r.text()}
	}
	mentions := map[string]int{}
	for _, r := range rows {
		for _, cell := range r.cells {
			mentions[cell]++
		}
	}
	at := -1
	rest := s.skipTitles(lines, func(line) bool {
		at++
		_, counted := countsIn(rows[at].cells)
		shorterThanNext := rows[at].filled() < rows[min(at+1, len(rows)-1)].filled()
		counted = counted && shorterThanNext && rows[at].cells[0] == strconv.Itoa(len(rows)-at-1)
		return mentions[rows[at].cells[0]] > 1 && !counted
	})
	rows = slices.Clone(rows[len(rows)-len(rest):])
	for i, r := range rows {
		rows[i].cells = slices.DeleteFunc(slices.Clone(r.cells), func(cell string) bool { return cell == "" })
	}
	s.readHeadedRows(rows)
	if s.Err == nil {
		s.checkCounts()
		readings = append(readings, s.ranked(Possible))
		if namesVertices(rows, s) {
			s.Rank, edges.Rank = Likely, Alternative
		}
	}
	if !slices.ContainsFunc(rows, func(r row) bool { return !isWhole(r.cells[0]) }) {
		bare := readRows(rows)
		if bare.Err == nil && !bare.hasLoop() && len(rest) >= len(lines)-1 {
			bare.Skipped = s.Skipped
			readings = append(readings, bare.ranked(Possible))
			if len(rows[0].cells) > 2 && edges.Err != nil {
				bare.Rank = Likely
			}
		}
	}
	return readings
}

// splitSecondColumn takes apart a second column that holds all of a vertex's neighbours.
func splitSecondColumn(rows []row) []row {
	rows = slices.Clone(rows)
	for i, r := range rows {
		if len(r.cells) == 2 {
			rows[i].cells = append([]string{r.cells[0]}, cellsOf(r.cells[1], ", ")...)
		}
	}
	return rows
}

// namesVertices reports whether the cells past the second are vertices, and too various to be weights.
func namesVertices(rows []row, s *Sketch) bool {
	cells, heads, distinct := 0, 0, map[int32]bool{}
	for _, r := range rows {
		for _, cell := range r.cells[min(2, len(r.cells)):] {
			v := s.index[plainNumber(cell)]
			if int(v) < len(rows) {
				heads, distinct[v] = heads+1, true
			}
			cells++
		}
	}
	return 2*heads >= cells && 5*len(distinct) >= 2*len(rows)
}

// readHeadedRows reads rows that each begin with their vertex.
func (s *Sketch) readHeadedRows(rows []row) {
	for i, r := range rows {
		v := s.vertex(plainNumber(r.cells[0]))
		if int(v) != i {
			s.fail(r.line, "vertex %.30q has a second list; join the two, or correct it", r.cells[0])
		}
	}
	for i, r := range rows {
		for _, cell := range r.cells[1:] {
			s.link(int32(i), s.vertex(plainNumber(cell)), false)
		}
	}
	if !slices.ContainsFunc(s.Links, func(l Link) bool { return int(l.To) < len(rows) }) {
		s.notice("No neighbour has a list of its own. Is each vertex spelled in one way?")
	}
}

// readRows reads rows of numbers that are the neighbours of 1, 2, 3, …, or of 0, 1, 2, … if there is a 0.
func readRows(rows []row) *Sketch {
	s, first := &Sketch{Format: "a list of each vertex's neighbours", As: asRows, Direction: Lists}, 1
	if slices.ContainsFunc(rows, func(r row) bool { return slices.Contains(r.cells, "0") }) {
		first = 0
	}
	s.addNumbered(len(rows), first)
	for v := 0; v < len(rows) && s.Err == nil; v++ {
		for _, cell := range rows[v].cells {
			s.link(int32(v), s.knownVertex(rows[v].line, cell), false)
		}
	}
	return s
}

var colonLine = regexp.MustCompile(
	`^\s*(?:(?i:vertex|node) +)?(?:(\([^()]*\)|"[^"]*"|[^\s:,;]+)\s*:(?:\s|$|[\d\[{]+[ ,][^:]*$)|(\d+)\) )`,
)

// readColons reads lines like "3: 1 2 5", as the House of Graphs, nauty and the planarity suite write them.
func readColons(lines []line) *Sketch {
	s := &Sketch{Format: "adjacency lists", As: asLists, Direction: Lists}
	lines = s.skipTitles(lines, func(l line) bool {
		return matching(colonLine)(l) && !strings.HasSuffix(l.text, ":") ||
			l.trimmed()[0] <= '9' && strings.Contains(l.text, ":")
	})
	var rows []row
	closed := 0 // the lists that end with nauty's semicolon
	for _, l := range lines {
		text := strings.TrimRight(l.trimmed(), ";.")
		place := colonLine.FindStringSubmatchIndex(text + " ")
		switch {
		case len(rows) > limit.DirectVertices:
			return s.failWith(tooMany("vertices", limit.DirectVertices))
		case place != nil:
			from, to := max(place[2], place[4]), max(place[3], place[5])
			rows = append(rows, row{l.number, []string{cleanCell(text[from:to])}})
			text = strings.TrimSpace(text[to:])[1:]
		case len(rows) != closed+1 || !strings.HasPrefix(l.text, " "): // only nauty wraps a list
			return s.fail(l.number, "%.60q is not a vertex, a colon and its neighbours, as the other lines are; "+
				"mend it", l.trimmed())
		}
		text = strings.Trim(text, " \t,")
		opensList := len(text) > 1 && (text[0] == '[' || text[0] == '{' || text[0] == '(' && l.trimmed()[0] != '(')
		if opensList && enclosed(text) == len(text)-1 {
			text = text[1 : len(text)-1]
		}
		r := &rows[len(rows)-1]
		r.cells = append(r.cells, cellsOf(text, ", ")...)
		if strings.HasSuffix(l.text, ";") {
			closed++
		}
	}
	// The planarity suite ends each list with a number that is no vertex.
	for _, end := range []string{"-1", "0"} {
		ends := func(r row) bool { return len(r.cells) > 1 && r.cells[len(r.cells)-1] == end }
		if !mostly(rows, ends) || slices.ContainsFunc(rows, func(r row) bool { return r.cells[0] == end }) {
			continue
		}
		for i, r := range rows {
			if !ends(r) {
				return s.fail(r.line, "this list does not end with %s, as the others do; "+
					"the text is cut short, so copy it again whole", end)
			}
			rows[i].cells = r.cells[:len(r.cells)-1]
		}
		break
	}
	if closed == len(rows)-1 && closed > 1 && !strings.HasSuffix(lines[len(lines)-1].text, ".") {
		s.fail(lines[len(lines)-1].number, "the last list has no semicolon; "+
			"the text is cut short, so copy it again whole")
	}
	s.readHeadedRows(rows)
	s.checkCounts()
	return s
}

// readMETIS reads a graph file of METIS, or returns nil if the rows do not have its shape.
func readMETIS(rows []row) *Sketch {
	counts, ok := countsIn(rows[0].cells[:min(3, len(rows[0].cells))])
	if !ok || len(counts) < 2 || len(rows) < 2 || len(rows[0].cells) > 4 {
		return nil
	}
	// The digits of the third number say whether there are sizes, weights of vertices, and weights of edges.
	n, m, layout := counts[0], counts[1], append(counts, 0)[2]
	weights, err := strconv.Atoi(rows[0].cell(3))
	if err != nil {
		weights = 1
	}
	skip, stride := layout/100+layout/10%10*weights, 1+layout%10
	degree := (len(rows[1].cells) - skip) / max(1, stride)
	validLayout := layout >= 0 && skip >= 0 && strings.Trim(strconv.Itoa(layout), "01") == ""
	validSize := n >= 2 && n <= 1<<20 && degree >= 1
	countsFit := n*degree == 2*m || n == len(rows)-1 && degree >= 3
	if !validLayout || !validSize || !countsFit {
		return nil
	}
	s := &Sketch{Format: "METIS", As: "metis"}
	s.expectCount(rows[0].line, "vertices", n, len(rows)-1)
	s.addNumbered(n, 1)
	for v, r := range rows[1:] {
		for k := skip; k < len(r.cells) && s.Err == nil; k += stride {
			s.link(int32(v), s.knownVertex(r.line, r.cells[k]), false)
		}
	}
	s.expectCount(rows[0].line, "edges", m, len(s.Links)/2)
	if s.Err == nil && !s.Mutual() {
		s.fail(rows[0].line, "some edge is not listed from both its ends, as METIS requires; export the graph again")
	}
	// Rows of two or three numbers below two counts are more often edges.
	if s.Err != nil && len(rows[1].cells) <= 3 && (len(rows[1].cells) == 2 || len(rows)-1 > n) {
		return nil
	}
	return s
}

// readSIF reads Cytoscape's rows of a vertex, a kind of link, and its targets, or returns nil.
func readSIF(rows []row) *Sketch {
	kinds := map[string]bool{}
	for _, r := range rows {
		if r.filled() == 2 || r.cell(1) != "" && !isLetter(r.cell(1)[0]) || len(kinds) > 20 {
			return nil
		}
		kinds[r.cell(1)] = true
	}
	delete(kinds, "")
	if len(kinds) == 0 || len(kinds) >= len(rows) || slices.Contains(tailHeadings, strings.ToLower(rows[0].cell(0))) ||
		slices.ContainsFunc(rows, func(r row) bool { return kinds[r.cells[0]] }) {
		return nil
	}
	s := &Sketch{Format: "SIF", As: "sif", Direction: ArcsFirst}
	seen := map[[3]string]bool{} // Cytoscape drops a link that is repeated
	for _, r := range rows {
		tail := s.vertex(r.cells[0])
		for _, target := range r.cells[min(2, len(r.cells)):] {
			key := [3]string{r.cells[0], r.cells[1], target}
			if target != "" && !seen[key] && s.Err == nil {
				seen[key] = true
				s.link(tail, s.vertex(target), false)
			} else if seen[key] && s.Notices == nil {
				s.notice("Line %d repeats a link. As in Cytoscape, each counts once.", r.line)
			}
		}
	}
	if len(kinds) == 1 && kinds["pp"] && !s.Mutual() { // two proteins that bind
		s.Direction = EdgesFirst
	}
	return s
}

// readMultiline reads NetworkX's lists with a line for each neighbour, or returns nil.
func readMultiline(rows []row) *Sketch {
	isNeighbour := func(r row) bool { return len(r.cells) == 2 && strings.HasPrefix(r.cells[1], "{") }
	if len(rows) < 2 || len(rows[0].cells) != 2 || !isWhole(rows[0].cells[1]) || !isNeighbour(rows[1]) {
		return nil
	}
	s := &Sketch{Format: "NetworkX's multiline lists", As: "multiline", Direction: Lists}
	for len(rows) > 0 && s.Err == nil {
		first, count := rows[0], 0
		tail := s.vertex(first.cells[0])
		for rows = rows[1:]; len(rows) > 0 && isNeighbour(rows[0]); rows, count = rows[1:], count+1 {
			s.link(tail, s.vertex(rows[0].cells[0]), false)
		}
		declared, ok := whole(first.cell(1))
		if !ok {
			s.fail(first.line, "%.60q is not a vertex and the number of its neighbours; mend it", first.text())
		}
		s.expectCount(first.line, "neighbours", declared, count)
	}
	return s
}

var routerLine = regexp.MustCompile(`^\s*(?:router|node)\s+\d+\s+(?:router|node)\s`)

// readAnynet reads BookSim's network of routers. A link goes both ways, whichever end lists it, and may have a latency.
func readAnynet(lines []line) *Sketch {
	s, linked := &Sketch{Format: "BookSim's anynet"}, map[Link]bool{}
	for _, l := range lines {
		words, from := strings.Fields(l.text), int32(-1)
		for k := 0; k < len(words) && s.Err == nil; k += 2 {
			if k > 2 && isWhole(words[k]) {
				k++
				if k == len(words) {
					break
				}
			}
			if words[k] != "router" && words[k] != "node" || k+1 == len(words) || !isWhole(words[k+1]) {
				return s.fail(l.number, "%.30q is not a router or a node with its number; "+
					"mend it, or copy the text again whole", strings.Join(words[k:], " "))
			}
			if words[k] == "node" {
				continue
			}
			v := s.vertex(words[k+1])
			edge := Link{min(from, v), max(from, v), true}
			if k == 0 {
				from = v
			} else if from >= 0 && !linked[edge] {
				linked[edge] = true
				s.link(from, v, true)
			}
		}
	}
	s.notice("The routers are the vertices; the nodes that hang on them were left out.")
	return s
}
