package formats

import (
	"slices"
	"strings"
	"unicode"

	"spanfact/engine/internal/limit"
)

// A grid is the rows of an adjacency matrix, with any labels taken off.
type grid struct {
	rows              []row
	rowNames, headers []string
	skipped           []row // titles, headings and totals
}

func (g grid) read() *Sketch {
	s := &Sketch{Format: "an adjacency matrix", As: asMatrix}
	n := max(len(g.rows[0].cells), len(g.rows[len(g.rows)-1].cells))
	s.addNumbered(n, 0)
	names := g.rowNames
	if names == nil {
		names = g.headers
	}
	for u := 0; u < len(g.rows) && s.Err == nil; u++ {
		s.matrixRow(int32(u), g.rows[u])
		if u < len(names) {
			s.label(int32(u), names[u])
		}
	}
	if len(g.rows) < n {
		s.fail(g.rows[len(g.rows)-1].line, "the matrix has %d columns but ends after %d rows; "+
			"it is cut short, so copy it again whole", n, len(g.rows))
	}
	isBit := func(cell string) bool { return cell == "0" || cell == "1" }
	for _, r := range g.skipped {
		if counts, ok := countsIn(r.cells); ok && len(counts) < 3 && r.line < g.rows[0].line && n > 2 {
			s.expectCount(r.line, "vertices", counts[0], n)
		} else if r.line < g.rows[0].line && r.filled() >= n-1 && n > 3 && mostly(r.cells, isBit) {
			s.fail(r.line, "%.60q looks like a row of the matrix, but is not one; mend it", r.text())
		}
		s.Skipped.add(heading, r.line, r.line)
	}
	return s
}

// matrixRow adds the arcs out of u. An entry counts parallel arcs.
func (s *Sketch) matrixRow(u int32, r row) {
	if len(r.cells) != len(s.ids) || int(u) >= len(s.ids) {
		s.fail(r.line, "this is row %d, with %d entries, of a matrix that should be %d by %[3]d; "+
			"mend it, or copy the matrix again whole", u+1, len(r.cells), len(s.ids))
	}
	for k := 0; k < len(r.cells) && s.Err == nil; k++ {
		s.entry(r.line, u, int32(k), r.cells[k], false)
	}
}

func (s *Sketch) entry(line int, u, v int32, cell string, twoWay bool) {
	count, ok := entry(cell)
	if !ok {
		s.fail(line, "%.20q in column %d is no number of arcs; "+
			"entries are 0, 1, 2, … up to %d, so replace any weights by 1", cell, v+1, limit.Degree)
	}
	for ; count > 0 && s.Err == nil; count-- {
		s.link(u, v, twoWay)
	}
}

func entry(cell string) (int, bool) {
	switch strings.ToLower(cell) {
	case "", "0", "false", ".", "-":
		return 0, true
	case "1", "true":
		return 1, true
	}
	count, ok := whole(cell)
	return count, ok && count >= 0 && count <= limit.Degree
}

func isEntry(cell string) bool {
	_, ok := entry(cell)
	return ok
}

// mostlyBinary reports whether nearly all the cells are 0 or 1, as those of an edge list are not.
func mostlyBinary(rows ...row) bool {
	cells, other := 0, 0
	for _, r := range rows {
		for _, cell := range r.cells {
			if count, ok := entry(cell); !ok || count > 1 {
				other++
			}
		}
		cells += len(r.cells)
	}
	return 10*other <= cells
}

// findGrid decides whether the rows are a matrix, perhaps under titles and a heading, perhaps with labels on the left.
func findGrid(rows []row) (g grid, ok bool) {
	if len(rows) > limit.DirectVertices+maxHeadings && len(rows[len(rows)-1].cells) < limit.DirectVertices {
		return g, false
	}
	g, ok = byName(rows)
	if ok {
		return g, true
	}
	body := rows
	for len(body) > 1 && len(rows)-len(body) < maxHeadings && isHeading(body[0]) {
		body = body[1:]
	}
	var heading []string
	above := len(rows) - len(body)
	if above > 0 {
		heading = slices.DeleteFunc(slices.Clone(rows[above-1].cells), func(cell string) bool { return cell == "" })
	}
	skipped := rows[:len(rows)-len(body)]
	body, width := trimColumns(body)
	for _, labels := range []int{0, 1} {
		n := width - labels
		if n >= 2 && len(body) == n {
			g = cutGrid(body, labels, heading)
			if g.plausible() {
				g.skipped = skipped
				return g, true
			}
		}
	}
	// It is not square. If it looks like a matrix all the same, reading it will say what is wrong.
	wideEnough := width >= 5 || width >= 3 && len(body) <= width+1
	return grid{rows: body, skipped: skipped}, wideEnough && len(body) > 1 && mostlyBinary(body...)
}

// isHeading reports whether a row is a title, or the names or numbers of columns.
func isHeading(r row) bool {
	if isDigits(r) && len(r.cells[0]) > 2 {
		return false
	}
	first := slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" })
	start, counts := whole(r.cells[first])
	for k := range r.filled() {
		x, ok := whole(r.cells[first+k])
		counts = counts && ok && x == start+k && start <= 1
	}
	isName := func(cell string) bool { return !isEntry(cell) && (unicode.IsLetter([]rune(cell)[0]) || cell[0] == '[') }
	return counts && r.filled() >= 3 ||
		slices.ContainsFunc(r.cells[1:], isName) ||
		r.filled() == 1 && !isEntry(r.cells[first]) ||
		len(r.cells) == 1 ||
		r.cell(1) == "=" ||
		len(r.cells) == 2 && r.cells[0] == r.cells[1] && start > 2 // the size of the matrix
}

// trimColumns splits digits without spaces, and drops the columns that only a heading had.
func trimColumns(rows []row) (cut []row, width int) {
	for _, r := range rows {
		if isDigits(r) {
			r.cells = strings.Split(r.cells[0], "")
		}
		for k := width; k < len(r.cells); k++ {
			if r.cells[k] != "" {
				width = k + 1
			}
		}
		cut = append(cut, r)
	}
	for i, r := range cut {
		cut[i].cells = r.cells[:min(width, len(r.cells))]
	}
	return cut, width
}

func isDigits(r row) bool { return len(r.cells) == 1 && strings.Trim(r.cells[0], "01") == "" }

// byName reads a matrix whose heading repeats the names of its rows. The names then say
// which cells count, so the columns may be in any order, and totals may stand around.
func byName(rows []row) (g grid, ok bool) {
	last := rows[len(rows)-1]
	labels := slices.IndexFunc(last.cells, func(cell string) bool { return !isEntry(cell) })
	if labels < 0 {
		return g, false
	}
	for h, heading := range rows[:min(len(rows)-1, maxHeadings)] {
		column := map[string]int{}
		shift := max(0, len(last.cells)-len(heading.cells)) // where spaces separate the cells, an empty corner is lost
		for k, name := range heading.cells {
			if name != "" && k+shift != labels {
				column[name] = k + shift
			}
		}
		body := slices.DeleteFunc(slices.Clone(rows[h+1:]), func(r row) bool {
			_, named := column[r.cell(labels)]
			return !named
		})
		// A spare row together with a spare column may be one vertex spelled in two ways.
		spareRows, spareColumns := len(rows)-h-1-len(body), len(column)-len(body)
		if len(body) < 3 || spareColumns < 0 || spareColumns > 1 || spareRows > 2 || spareRows > 0 && spareColumns > 0 {
			continue
		}
		g.skipped = slices.DeleteFunc(slices.Clone(rows), func(r row) bool {
			_, named := column[r.cell(labels)]
			return named && r.line > heading.line
		})
		for _, r := range body {
			cells := make([]string, len(body))
			for k, other := range body {
				cells[k] = r.cell(column[other.cell(labels)])
			}
			g.rows = append(g.rows, row{r.line, cells})
			g.rowNames = append(g.rowNames, r.cell(labels))
		}
		return g, true
	}
	return g, false
}

// cutGrid takes a number of label columns, 0 or 1, off the rows.
func cutGrid(rows []row, labels int, heading []string) (g grid) {
	for _, r := range rows {
		g.rows = append(g.rows, row{r.line, r.cells[min(labels, len(r.cells)):]})
		if labels > 0 {
			g.rowNames = append(g.rowNames, r.cells[0])
		}
	}
	if len(heading) == len(rows) || len(heading) == len(rows)+labels {
		g.headers = heading[len(heading)-len(rows):]
	}
	return g
}

// plausible tells a small matrix from an edge list that happens to be as wide as it is long.
func (g grid) plausible() bool {
	if g.rowNames != nil {
		distinct := len(slices.Compact(slices.Sorted(slices.Values(g.rowNames)))) == len(g.rowNames)
		return slices.Equal(g.headers, g.rowNames) || distinct && len(g.rows) >= 3 && mostlyBinary(g.rows...)
	}
	hollow := true
	for k, r := range g.rows {
		count, ok := entry(r.cell(k))
		hollow = hollow && ok && count == 0
	}
	return len(g.rows) >= 5 || len(g.rows) >= 3 && (hollow || mostlyBinary(g.rows...))
}
