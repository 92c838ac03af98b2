package formats

import (
	"regexp"
	"strconv"
	"strings"
)

// A row is the cells of one line of a table.
type row struct {
	line  int
	cells []string
}

func (r row) filled() (count int) {
	for _, cell := range r.cells {
		if cell != "" {
			count++
		}
	}
	return count
}

func (r row) cell(i int) string {
	if i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

func (r row) text() string {
	return strings.TrimSpace(strings.Join(r.cells[:min(len(r.cells), 40)], " "))
}

// enclosed returns how far a bracket or a quotation mark at the start of a text is from its partner, or 0.
func enclosed(text string) int {
	const longest = 5000
	kind := strings.IndexByte(`([{"'`, text[0])
	if kind < 0 {
		return 0
	}
	end, depth := `)]}"'`[kind], 1
	for i := 1; i < min(len(text), longest); i++ {
		switch {
		case text[i] == '"' && end == '"' && strings.HasPrefix(text[i+1:], `"`) && i > 1:
			i++ // CSV doubles a quotation mark that is within a cell
		case text[i] == end:
			depth--
			if depth == 0 {
				return i
			}
		case text[i] == text[0]:
			depth++
			if depth > 8 {
				return 0
			}
		}
	}
	return 0
}

var tupleSpaces = strings.NewReplacer(", ", ", ", ",", ", ", "( ", "(", " )", ")")

// cleanCell takes off spaces and quotes, and spells a tuple in one way.
func cleanCell(cell string) string {
	cell = strings.TrimSpace(cell)
	if len(cell) > 1 && (cell[0] == '"' || cell[0] == '\'') && cell[len(cell)-1] == cell[0] {
		cell = strings.TrimSpace(strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`))
	}
	if len(cell) > 1 && cell[0] == '(' && cell[len(cell)-1] == ')' {
		return tupleSpaces.Replace(cell)
	}
	return cell
}

// cellsOf splits a line at some characters, but not within brackets or quotes. A space stands for all white space,
// and then there are no empty cells.
func cellsOf(text, by string) (cells []string) {
	spaces, start, fresh := strings.Contains(by, " "), 0, true
	const widest = 20_000 // far more than any row of a graph within the limits
	for i := 0; i <= len(text) && len(cells) < widest; i++ {
		blank := i < len(text) && (text[i] == ' ' || text[i] == '\t')
		switch {
		case i == len(text) || strings.IndexByte(by, text[i]) >= 0 || spaces && blank:
			cell := cleanCell(text[start:i])
			if cell != "" || !spaces {
				cells = append(cells, cell)
			}
			start, fresh = i+1, true
		case fresh && !blank:
			i, fresh = i+enclosed(text[i:]), false
		}
	}
	return cells
}

var (
	quoted = regexp.MustCompile(`"[^"]*"|\{.*\}|\([^()]*\)|\[[^\[\]]*\]`)
	// gridPoints are two names that each have a comma, as in Graph Golf.
	gridPoints = regexp.MustCompile(`^\s*\w+(?:,\w+)+\s+\w+(?:,\w+)+(?:\s|$)`)
	footer     = regexp.MustCompile(`^\[\d+ rows x \d+ columns\]$`)
)

// separator returns the character that most lines are split by, or a space.
func separator(lines []line) string {
	for _, c := range []string{"\t", ";", ",", "|"} {
		has := func(l line) bool {
			text := l.trimmed()
			return strings.Contains(strings.TrimRight(quoted.ReplaceAllString(text[:min(len(text), 2000)], "x"), c), c)
		}
		if c == "," && mostly(lines, matching(gridPoints)) {
			continue
		}
		// In lists of neighbours the last vertices may stand alone.
		hasOrIsAlone := func(l line) bool { return has(l) || !strings.ContainsAny(l.trimmed(), " \t;,") }
		if mostly(lines, has) || has(lines[0]) && mostly(lines, hasOrIsAlone) {
			return c
		}
	}
	return " "
}

// splitRows returns the rows that hold something, without comments or columns that are empty throughout.
func splitRows(lines []line) (rows []row) {
	by := separator(lines)
	var used []bool // columns
	rows = make([]row, 0, len(lines))
	for _, l := range lines {
		text := l.text
		before, remark, hasMark := strings.Cut(text, " #")
		if hasMark && (remark == "" || remark[0] == ' ') && !strings.ContainsAny(before, `"{`) {
			text = before
		}
		if by == " " {
			text = strings.TrimRight(text, ",;")
		}
		r := row{l.number, cellsOf(text, by)}
		if r.filled() == 0 || text[0] == '[' && footer.MatchString(text) {
			continue
		}
		rows = append(rows, r)
		used = append(used, make([]bool, max(0, len(r.cells)-len(used)))...)
		for k, cell := range r.cells {
			used[k] = used[k] || cell != ""
		}
	}
	for i, r := range rows {
		rows[i].cells = r.cells[:0]
		for k, cell := range r.cells {
			if used[k] {
				rows[i].cells = append(rows[i].cells, cell)
			}
		}
	}
	return rows
}

// whole reads a whole number, also as spreadsheets and NumPy write one: 3.0, 3,0 or 3.000e+00.
func whole(cell string) (int, bool) {
	if cell == "" || cell[0] > '9' {
		return 0, false
	}
	if x, err := strconv.Atoi(cell); err == nil {
		return x, true
	}
	x, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return int(x), err == nil && x > -1e15 && x < 1e15 && x == float64(int(x))
}

func isWhole(cell string) bool {
	_, ok := whole(cell)
	return ok
}

// plainNumber spells 3.0 as 3. Digits alone stay as they are, since 01 and 1 are two names.
func plainNumber(cell string) string {
	if !strings.ContainsAny(cell, ".,+") {
		return cell
	}
	if x, ok := whole(cell); ok {
		return strconv.Itoa(x)
	}
	return cell
}
