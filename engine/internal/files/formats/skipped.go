package formats

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// SkippedLines records the lines that a reader passed over. For each kind of line, such as a comment, it has the first
// and last line of each run.
type SkippedLines map[string][][2]int

// What a line may be, other than data or an error.
const (
	comment = "comment"
	prompt  = "prompt"
	heading = "heading"
	output  = "other output"
	code    = "other code"
)

func (l *SkippedLines) add(kind string, first, last int) {
	if *l == nil {
		*l = SkippedLines{}
	}
	runs := (*l)[kind]
	n := len(runs)
	if n > 0 && runs[n-1][0] <= first && first <= runs[n-1][1]+1 {
		runs[n-1][1] = max(last, runs[n-1][1])
		return
	}
	(*l)[kind] = append(runs, [2]int{first, last})
}

// With returns the lines of l and of other together.
func (l SkippedLines) With(other SkippedLines) (both SkippedLines) {
	for _, kind := range []string{comment, prompt, heading, output, code} {
		runs := slices.Concat(l[kind], other[kind])
		slices.SortFunc(runs, func(a, b [2]int) int { return a[0] - b[0] })
		for _, run := range runs {
			both.add(kind, run[0], run[1])
		}
	}
	return both
}

// String lists the lines in a sentence, or is empty.
func (l SkippedLines) String() string {
	const maxRuns = 20
	var parts []string
	byFirstLine := func(a, b string) int { return cmp.Or(l[a][0][0]-l[b][0][0], strings.Compare(a, b)) }
	for _, kind := range slices.SortedFunc(maps.Keys(l), byFirstLine) {
		var runs []string
		for _, run := range l[kind][:min(len(l[kind]), maxRuns)] {
			runs = append(runs, strings.TrimSuffix(fmt.Sprintf("%d–%d", run[0], run[1]), fmt.Sprintf("–%d", run[0])))
		}
		more := len(l[kind]) - maxRuns
		if more > 0 {
			runs = append(runs, fmt.Sprintf("and %d more places", more))
		}
		word := "lines"
		if len(runs) == 1 && l[kind][0][0] == l[kind][0][1] {
			word = "line"
		}
		parts = append(parts, fmt.Sprintf("%s %s (%s)", word, strings.Join(runs, ", "), kind))
	}
	if parts == nil {
		return ""
	}
	return "Passed over: " + strings.Join(parts, "; ") + "."
}

// A line is one that is not blank, without the white space at its end.
type line struct {
	number int
	text   string
}

func (l line) trimmed() string { return strings.TrimSpace(l.text) }

func isComment(text string) bool {
	return text[0] == '#' || text[0] == '%' ||
		strings.HasPrefix(text, "//") ||
		strings.HasPrefix(strings.TrimPrefix(text, `"`), "sep=") ||
		strings.HasPrefix(text, "!Graph")
}

// dataLines returns the lines of a text that are neither blank nor comments.
func (l *SkippedLines) dataLines(text string) (lines []line) {
	number := 0
	lines = make([]line, 0, min(strings.Count(text, "\n")+1, len(text)/4))
	for each := range strings.Lines(text) {
		number++
		trimmed := strings.TrimSpace(each)
		switch {
		case strings.Trim(trimmed, ",;\t ") == "": // a blank line, or an empty row of a table
		case strings.HasPrefix(trimmed, "|") && strings.Trim(trimmed, "|-: ") == "": // a rule in a Markdown table
		case isComment(trimmed):
			l.add(comment, number, number)
		default:
			lines = append(lines, line{number, strings.TrimRight(each, " \n")})
		}
	}
	return lines
}
