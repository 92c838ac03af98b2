package formats

import (
	"regexp"
	"slices"
	"strings"
)

// readMarket reads Matrix Market's two layouts, with any symmetry. An entry counts arcs.
func readMarket(text string) File {
	s := &Sketch{Format: "Matrix Market", As: asMatrix}
	body := strings.TrimLeft(text, " \t\n")
	first := strings.Count(text[:len(text)-len(body)], "\n") + 1
	banner, _, _ := strings.Cut(body, "\n")
	kind := append(strings.Fields(strings.ToLower(banner)), "", "", "", "", "")[1:5]
	layout, values, symmetry := kind[1], kind[2], kind[3]
	lines := s.Skipped.dataLines(blankBefore(text, first+1))
	knownLayout := layout == "coordinate" || layout == "array"
	knownSymmetry := slices.Contains([]string{"general", "symmetric", "hermitian", "skew-symmetric"}, symmetry)
	if kind[0] != "matrix" || !knownLayout || !knownSymmetry {
		return singleGraph(s.fail(first, "the banner should be like %q; mend it",
			"%%MatrixMarket matrix coordinate integer general"))
	}
	if len(lines) == 0 {
		return singleGraph(s.fail(first, "nothing follows the banner; the text is cut short, so copy it again whole"))
	}
	widths := map[string]int{"pattern": 0, "integer": 1, "unsigned-integer": 1, "real": 1, "double": 1, "complex": 2}
	width := widths[values] // the numbers in one entry
	size, _ := countsIn(strings.Fields(lines[0].text))
	if len(size) != map[string]int{"coordinate": 3, "array": 2}[layout] || size[0] != size[1] || size[0] < 1 {
		return singleGraph(s.fail(lines[0].number, "%.40q does not give the size of a square matrix; "+
			"export the adjacency matrix", lines[0].trimmed()))
	}
	s.addNumbered(size[0], 1)
	if s.Err != nil {
		return singleGraph(s)
	}
	// A skew matrix has the sign for the direction, and no diagonal.
	n, skew := int32(size[0]), symmetry == "skew-symmetric"
	top := func(column int32) int32 {
		return map[string]int32{"symmetric": column, "hermitian": column, "skew-symmetric": column + 1}[symmetry]
	}
	if layout == "array" {
		size = append(size, 0)
		for column := range n {
			size[2] += int(n - top(column))
		}
	}
	s.expectCount(lines[0].number, "entries", size[2], len(lines)-1)
	pattern := s.withoutLinks("Matrix Market, with one arc for each entry that is not 0", "pattern", Possible)
	u, v := top(0)-1, int32(0)
	for _, l := range lines[1:] {
		cells := strings.Fields(l.text)
		switch {
		case pattern.Err != nil:
			return singleGraph(s.failWith(pattern.Err))
		case layout == "array": // by columns
			u++
			if u == n {
				v++
				u = top(v)
			}
		case len(cells) >= 2:
			u, v, cells = pattern.knownVertex(l.number, cells[0]), pattern.knownVertex(l.number, cells[1]), cells[2:]
		default:
			cells = []string{"", "", ""}
		}
		if !isMarketValue(cells, width) {
			pattern.fail(l.number, "%.40q is not an entry of the kind that the banner declares; "+
				"mend it, or copy the text again whole", l.trimmed())
		}
		value, from, to := append(cells, "1")[0], u, v
		if skew && value[:min(1, len(value))] == "-" {
			value, from, to = value[1:], v, u
		}
		twoWay := symmetry != "general" && !skew
		if !zero.MatchString(value) {
			pattern.link(from, to, twoWay)
			s.failWith(pattern.Err).entry(l.number, from, to, value, twoWay)
		}
	}
	return singleGraph(s.failWith(pattern.Err), pattern)
}

var (
	zero       = regexp.MustCompile(`^[-+]?0*\.?0*(?:[eE][-+]?\d+)?$`)
	decimal    = regexp.MustCompile(`^[-+]?\.?\d[\d.]*(?:[eE][-+]?\d+)?$`)
	coordinate = regexp.MustCompile(`^\((\d+), (\d+)\)$`)
	stored     = regexp.MustCompile(`(\d+) stored elements`)
)

// isMarketValue reports whether the cells are a real value of the given width. A complex one must have 0 as its
// imaginary part.
func isMarketValue(cells []string, width int) bool {
	if len(cells) != width || width == 2 && !zero.MatchString(cells[1]) {
		return false
	}
	return width == 0 || decimal.MatchString(cells[0])
}

// readCoordinates reads a sparse matrix as SciPy and MATLAB print it, or returns nil.
func readCoordinates(rows []row) *Sketch {
	isEntry := func(r row) bool {
		return len(r.cells) == 2 && coordinate.MatchString(r.cells[0]) && decimal.MatchString(r.cells[1])
	}
	first := slices.IndexFunc(rows[:min(len(rows), maxHeadings)], isEntry)
	if first < 0 || !mostly(rows[first:], isEntry) {
		return nil
	}
	s := &Sketch{Format: "a sparse matrix", As: asMatrix}
	for _, r := range rows[:first] {
		match := stored.FindStringSubmatch(r.text())
		if match != nil {
			count, _ := whole(match[1])
			s.expectCount(r.line, "entries", count, len(rows)-first)
		} else if !isTitle(r.text()) && !strings.HasSuffix(r.text(), "=") {
			s.fail(r.line, "%.60q is not a place and an entry, as the other lines are; mend it", r.text())
		}
		s.Skipped.add(heading, r.line, r.line)
	}
	for _, r := range rows[first:] {
		if !isEntry(r) {
			return s.fail(r.line, "%.60q is not a place and an entry, as the other lines are; "+
				"if entries were left out, save it with mmwrite", r.text())
		}
		place := coordinate.FindStringSubmatch(r.cells[0])
		s.entry(r.line, s.vertex(place[1]), s.vertex(place[2]), r.cells[1], false)
	}
	return s
}
