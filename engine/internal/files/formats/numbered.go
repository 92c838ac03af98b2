package formats

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// Pajek and DIMACS give a count, and then name the vertices 1 … n.

// cutAt cuts the lines into one block for each graph. Whatever comes before the first graph stays in its block.
func cutAt(lines []line, starts func(text string) bool) (blocks [][]line) {
	from, seen := 0, false
	for i, l := range lines {
		if starts(strings.ToLower(strings.TrimSpace(l.text[:min(len(l.text), 40)]))) {
			if seen {
				blocks = append(blocks, lines[from:i])
				from = i
			}
			seen = true
		}
	}
	return append(blocks, lines[from:])
}

func (s *Sketch) declare(line int, count string) {
	n, err := strconv.Atoi(count)
	if err != nil && !errors.Is(err, strconv.ErrRange) || n < 0 {
		s.fail(line, "%.20q does not give the number of vertices; mend it", count)
	}
	s.addNumbered(n, 1)
}

func readPajek(text string) (f File) {
	last := ""
	starts := func(text string) bool {
		if !strings.HasPrefix(text, "*") {
			return false
		}
		before := last
		last = strings.Fields(text)[0]
		return last == "*network" || last == "*vertices" && !slices.Contains(append(pajekExtras, "*network"), before)
	}
	for _, block := range cutAt(f.Skipped.dataLines(text), starts) {
		f.Graphs = append(f.Graphs, func() []*Sketch { return []*Sketch{readNetwork(block)} })
	}
	return f
}

// pajekExtras are the sections of a project that say nothing of its links.
var pajekExtras = []string{"*partition", "*vector", "*permutation", "*cluster", "*hierarchy", "*description"}

func readNetwork(lines []line) *Sketch {
	s, section, rows := &Sketch{Format: "Pajek"}, row{cells: []string{""}}, 0
	endSection := func() {
		count, ok := whole(section.cell(1))
		if section.cells[0] == "*matrix" {
			s.expectCount(section.line, "rows", len(s.ids), rows)
		} else if ok && (section.cells[0] == "*edges" || section.cells[0] == "*arcs") {
			s.expectCount(section.line, "links", count, rows)
		}
	}
	for _, l := range lines {
		r := row{l.number, cellsOf(l.text, " ")}
		endsBySection := map[string]int{"*edges": 2, "*arcs": 2, "*edgeslist": len(r.cells), "*arcslist": len(r.cells)}
		ends, isLinks := endsBySection[section.cells[0]]
		name := strings.ToLower(r.cell(0))
		switch {
		case s.Err != nil:
			return s
		case name == "*vertices" && len(s.ids) == 0:
			section, r.cells[0] = r, name
			s.declare(l.number, r.cell(1))
		case slices.Contains([]string{"*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix"}, name):
			endSection()
			section, r.cells[0], rows = r, name, 0
		case slices.Contains(pajekExtras, name) || name == "*network":
			endSection()
			section, r.cells[0] = r, name
			s.Skipped.add(heading, l.number, l.number)
		case slices.Contains(pajekExtras, section.cells[0]) || len(s.ids) == 0 && isTitle(l.text):
			s.Skipped.add(heading, l.number, l.number)
		case section.cells[0] == "*vertices":
			s.label(s.knownVertex(l.number, r.cell(0)), r.cell(1))
		case section.cells[0] == "*matrix":
			s.matrixRow(int32(rows), r)
			rows++
		case !isLinks || len(r.cells) < max(1, ends):
			s.fail(l.number, "%.40q is not a link, or a section that is known; mend it, or copy the text again whole",
				l.trimmed())
		default:
			twoWay := strings.HasPrefix(section.cells[0], "*edges")
			for _, cell := range r.cells[1:ends] {
				s.link(s.knownVertex(l.number, r.cells[0]), s.knownVertex(l.number, cell), twoWay)
			}
			rows++
		}
	}
	endSection()
	return s
}

func readDIMACS(text string) (f File) {
	lines := slices.DeleteFunc(f.Skipped.dataLines(text), func(l line) bool {
		text := l.trimmed()
		remark := text[0]|0x20 == 'c' && (len(text) == 1 || text[1] < '0')
		if remark {
			f.Skipped.add(comment, l.number, l.number)
		}
		return remark
	})
	startsProblem := func(text string) bool { return strings.HasPrefix(text, "p ") || strings.HasPrefix(text, "p\t") }
	for _, block := range cutAt(lines, startsProblem) {
		if len(block) > 0 {
			f.Graphs = append(f.Graphs, func() []*Sketch { return []*Sketch{readProblem(block)} })
		}
	}
	return f
}

func readProblem(lines []line) *Sketch {
	s, problem := &Sketch{Format: "DIMACS"}, row{lines[0].number, strings.Fields(lines[0].text)}
	s.declare(problem.line, problem.cell(2))
	for _, l := range lines[1:] {
		cells := strings.Fields(l.text)
		if isWhole(cells[0]) && len(cells) == 2 { // as the PACE challenges write an edge
			cells = slices.Insert(cells, 0, "e")
		}
		kind := strings.ToLower(cells[0])
		switch {
		case s.Err != nil:
			return s
		case kind == "n": // a vertex's colour or supply
			s.Skipped.add(comment, l.number, l.number)
		case (kind == "e" || kind == "a") && len(cells) >= 3:
			s.link(s.knownVertex(l.number, cells[1]), s.knownVertex(l.number, cells[2]), kind == "e")
		default:
			s.fail(l.number, "%.40q is not c, n, or e or a with two vertices; mend it, or copy the text again whole",
				l.trimmed())
		}
	}
	// Many files of the colouring challenge list each edge from both ends, and count either way.
	have := []int{len(s.Links)}
	wasDoubled := s.countOnce()
	if wasDoubled {
		have = append(have, len(s.Links)/2)
	}
	declared, _ := whole(problem.cell(3))
	s.expectCount(problem.line, "edges", declared, have...)
	return s
}
