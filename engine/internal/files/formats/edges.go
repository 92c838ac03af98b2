package formats

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	headingNoise = regexp.MustCompile(
		`[ _.-]?(?:id|node|vertex|name)\b|^(?:id|node|vertex)[ _.-]|[ _.-]?node[ _.-]?id`,
	)
	tailHeadings      = []string{"source", "from", "tail", "src", "start", "origin", "sender"}
	headHeadings      = []string{"target", "to", "head", "dst", "dest", "destination", "end", "receiver"}
	directionHeadings = []string{
		"directed", "direction", "is_directed", "isdirected", "type", "edge_type", "edgetype", "kind",
		"undirected", "bidirectional",
	}
)

// An edgeTable is an edge list being read.
type edgeTable struct {
	*Sketch
	rows            []row
	tail, head      int // the columns of the two ends
	directionColumn int // −1 if no column gives the direction
	headings        []string
}

// findColumns looks for a heading that names the columns, and passes over it and all above it.
func (t *edgeTable) findColumns() {
	for i, r := range t.rows[:min(len(t.rows)-1, maxHeadings)] {
		body := t.rows[i+1:]
		if body[0].text() == "edge ID" && len(body) > 1 { // igraph names the row numbers on a line of their own
			body = body[1:]
		}
		if len(r.cells) >= 2 && isColumnName(r.cells[0]) && isColumnName(r.cells[1]) && counting(body, len(r.cells)+1) {
			r.cells = append([]string{""}, r.cells...) // pandas and R print row numbers, with nothing above them
		}
		column := func(names []string) int {
			return slices.IndexFunc(r.cells, func(cell string) bool {
				cell = strings.ToLower(cell)
				return slices.Contains(names, cell) ||
					len(cell) < 30 && slices.Contains(names, headingNoise.ReplaceAllString(cell, ""))
			})
		}
		tail, head := column(tailHeadings), column(headHeadings)
		if tail < 0 || head < 0 {
			indexed := r.cell(0) == "" && r.cell(1) != "" && r.cell(2) != ""
			if !indexed { // as pandas saves a table
				if looksLikeData(r.text()) {
					return
				}
				continue
			}
			tail, head = 1, 2
		}
		for _, title := range t.rows[:len(t.rows)-len(body)] {
			t.skipTitle(title.line, title.text())
		}
		t.tail, t.head, t.directionColumn = tail, head, column(directionHeadings)
		t.headings, t.rows = r.cells, body
		return
	}
}

// isColumnName reports whether a cell is a heading that pandas or R would print, rather than a word of a title.
func isColumnName(cell string) bool {
	cell = strings.ToLower(cell)
	isOneLetter := cell != "" && isLetter(cell[0]) && len(strings.TrimRight(cell, "0123456789")) == 1 // like u or v1
	return slices.Contains(tailHeadings, cell) || slices.Contains(headHeadings, cell) || isOneLetter
}

// counting reports whether all the rows have the given width, and begin with their own row numbers.
func counting(rows []row, width int) bool {
	first, _ := whole(rows[0].cells[0])
	for k, r := range rows {
		if len(r.cells) != width || r.cells[0] != strconv.Itoa(first+k) {
			return false
		}
	}
	return first <= 1
}

// skipHeadings passes over first rows that are words, or that name no vertex, and notes a row of counts.
func (t *edgeTable) skipHeadings(numeric bool) {
	for skipped := 0; len(t.rows) > 1 && skipped < maxHeadings; skipped, t.rows = skipped+1, t.rows[1:] {
		r, later := t.rows[0], map[string]bool{}
		a, b := plainNumber(r.cell(t.tail)), plainNumber(r.cell(t.head))
		for _, other := range t.rows[1:] {
			later[plainNumber(other.cell(t.tail))], later[plainNumber(other.cell(t.head))] = true, true
		}
		counts, counted := countsIn(r.cells)
		unknown := b == "" || !later[b]
		named := a != "" && isLetter(a[0]) && (unknown || len(r.cells) > 2) // and is not an edge with a slip in it
		worded := !isWhole(a) || !isWhole(b)
		isCounts := false
		if counted {
			alone := len(counts) == 1 && b == ""
			notAnEdge := unknown && (!later[a] || counts[0] >= len(later))
			countsTheRows := a == b && counts[len(counts)-1] == len(t.rows)-1
			isCounts = alone || notAnEdge || countsTheRows
		}
		switch {
		case isCounts:
			t.skipCounts(r.line, counts)
			if len(counts) > 1 {
				t.rows = t.rows[1:]
				return
			}
		case numeric && worded && (isTitle(r.text()) || named),
			unknown && !later[a] && (!numeric || worded && !looksLikeData(r.text())):
			t.skipTitle(r.line, r.text())
		default:
			return
		}
	}
}

// readEdges reads a table with an edge in each row, and reports whether a heading names its columns.
func readEdges(rows []row) (s *Sketch, columnsNamed bool) {
	t := edgeTable{
		Sketch:          &Sketch{Format: "an edge list", As: asPairs, Direction: ArcsFirst},
		rows:            rows,
		head:            1,
		directionColumn: -1,
	}
	t.findColumns()
	numbers := 0
	for _, r := range t.rows {
		if isWhole(r.cell(t.tail)) && isWhole(r.cell(t.head)) {
			numbers++
		}
	}
	if len(t.rows) == 1 && numbers == 0 {
		t.Format = ""
		return t.fail(t.rows[0].line, "%.60q is all that there is, and it is in no format that spanfact knows; "+
			"an edge list has two vertices on each line", t.rows[0].text()), false
	}
	numeric := numbers > 0 && numbers >= len(t.rows)-max(min(maxHeadings, numbers), len(t.rows)/20)
	if t.headings == nil {
		t.skipHeadings(numeric)
		if len(t.rows) == 1 && len(rows) > 1 && (!numeric || t.rows[0].filled() > 2) {
			t.Format = ""
			return t.fail(rows[0].line, "%.50q and the lines below it are in no format that spanfact knows; "+
				"paste only the graph or the group", rows[0].text()), false
		}
	}
	if t.directionColumn < 0 {
		t.directionColumn = slices.IndexFunc(t.rows[0].cells, func(cell string) bool {
			return strings.HasSuffix(strings.ToLower(cell), "directed")
		})
	}
	hasDirection := func(r row) bool { return t.saysDirection(r.cell(t.directionColumn)) }
	if t.directionColumn >= 0 && !slices.ContainsFunc(t.rows, hasDirection) {
		t.directionColumn = -1
	}
	for _, r := range t.rows {
		a, b := r.cell(t.tail), r.cell(t.head)
		if a == "" || b == "" || numeric && (!isWhole(a) || !isWhole(b)) {
			return t.fail(r.line, "%.60q is not an edge; each line needs two vertices, written like the others",
				r.text()), t.headings != nil
		}
		if numeric {
			a, b = plainNumber(a), plainNumber(b)
		}
		t.link(t.vertex(a), t.vertex(b), t.twoWay(r))
		if t.Err != nil {
			break
		}
	}
	if t.directionColumn >= 0 {
		wasDoubled := t.countOnce()
		if !wasDoubled {
			t.Direction = Typed
		}
	}
	t.otherCells()
	if len(t.rows) == 1 {
		t.notice("Line %d is the only edge. Is the text cut short?", t.rows[0].line)
	}
	t.checkCounts()
	return t.Sketch, t.headings != nil
}

// saysDirection reports whether a cell gives a direction. A short value such as 0 or 1 counts only under a heading that
// speaks of direction, because in a column of types it may well mean something else.
func (t *edgeTable) saysDirection(cell string) bool {
	_, ok := truth(cell)
	return ok && (len(cell) > 4 || strings.Contains(t.directionHeading(), "direct"))
}

func (t *edgeTable) directionHeading() string {
	return strings.ToLower(row{cells: t.headings}.cell(t.directionColumn))
}

func (t *edgeTable) twoWay(r row) bool {
	if t.directionColumn < 0 || r.cell(t.directionColumn) == "" {
		return false
	}
	oneWay, ok := truth(r.cell(t.directionColumn))
	if !ok {
		t.fail(r.line, "%.30q is no direction; write Directed or Undirected", r.cell(t.directionColumn))
	}
	denies := t.directionHeading() == "undirected" || t.directionHeading() == "bidirectional"
	return oneWay == denies
}

// otherCells accounts for what the rows hold beside their edges. A whole column is taken for weights or labels, but a
// stray cell may be data.
func (t *edgeTable) otherCells() {
	width := func(r row) int {
		last := len(r.cells) - 1
		if last >= 2 && strings.HasPrefix(r.cells[last], "{") && strings.HasSuffix(r.cells[last], "}") {
			return last // NetworkX's attributes
		}
		return len(r.cells)
	}
	counts, usual := map[int]int{}, len(t.headings)
	for _, r := range t.rows {
		counts[width(r)]++
		if t.headings == nil && counts[width(r)] > counts[usual] {
			usual = width(r)
		}
	}
	for _, r := range t.rows {
		stray := row{cells: r.cells[min(usual, width(r)):width(r)]}
		if stray.filled() == 0 {
			continue
		}
		if slices.ContainsFunc(stray.cells, t.hasVertex) {
			t.fail(r.line, "%.60q has more than one edge's worth, unlike the other lines; "+
				"mend it, or put each edge on a line of its own", r.text())
			return
		}
		t.notice("Line %d has more than the others, and %.30q was passed over.", r.line, stray.text())
	}
	if t.headings == nil && usual > 2 && len(t.ids) <= 2 && len(t.rows) > 2 {
		t.fail(t.rows[0].line, "the first two columns name only two vertices; "+
			"if this is a matrix, make it square, with whole numbers")
	}
	if t.headings == nil && usual > 2 && (usual > 3 || t.directionColumn < 0) {
		t.notice("Only the first two columns were read; the rest were taken for weights or labels.")
	}
}
