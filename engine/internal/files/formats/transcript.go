package formats

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	colours      = regexp.MustCompile("\x1b\\[[\\d;]*m")
	nautyMessage = regexp.MustCompile(`^>[AZEC] `)
	generated    = regexp.MustCompile(`^>Z (\d+) graphs generated`)
	codePrompt   = regexp.MustCompile(
		`^\s*(?:(?:gap|brk|julia|magma|octave(?::\d+)?)>|sage:|>>>|In ?\[[\d *]*\]:=?|\.{3,4}:|>>?(?:\s|$))`,
	)
	outPrompt = regexp.MustCompile(`^\s*Out ?\[\d*\](?://\w+)?[:=]`)
	shell     = regexp.MustCompile(`^(?:\([\w.-]+\) )?` +
		`(?:[$❯➜]|\[?[\w.-]+@[\w.-]+[: ][^$#%]*[$#%]|bash-[\d.]+\$|~[\w/.-]* ?\$|(?:PS )?[A-Z]:\\[^>]*>)(?:\s|$)`)
)

// nautyMessages are what nauty's programs say beside their graphs.
type nautyMessages []line

// withoutMessages empties the lines that nauty's programs and Markdown put round data.
func (l *SkippedLines) withoutMessages(text string) (string, nautyMessages) {
	if strings.Contains(text, "\x1b") {
		text = colours.ReplaceAllString(text, "")
	}
	occurs := func(mark string) bool { return strings.Contains(text, mark) }
	if !slices.ContainsFunc([]string{"```", ">A ", ">Z ", ">E "}, occurs) {
		return text, nil
	}
	var said nautyMessages
	lines := strings.Split(text, "\n")
	for i, each := range lines {
		if strings.HasPrefix(each, ">") && nautyMessage.MatchString(each) {
			said = append(said, line{i + 1, each})
		} else if !isCodeFence(each) {
			continue
		}
		lines[i] = ""
		l.add(comment, i+1, i+1)
	}
	return strings.Join(lines, "\n"), said
}

// isCodeFence reports whether a line opens or closes a block of code in Markdown.
func isCodeFence(text string) bool {
	language, ok := strings.CutPrefix(text, "```")
	return ok && !strings.ContainsFunc(language, func(r rune) bool { return r < 'a' && r != '`' && r != ' ' })
}

// check compares the number of graphs with what the last program says that it made. A difference is only a notice,
// because someone may have copied just a few of them on purpose.
func (c nautyMessages) check(graphs int) []string {
	if len(c) == 0 {
		return nil
	}
	last := c[len(c)-1]
	match := generated.FindStringSubmatch(last.text)
	if match != nil && match[1] != strconv.Itoa(graphs) {
		return []string{fmt.Sprintf("Line %d says that %.20s graphs were made, but the text has %d.",
			last.number, match[1], graphs)}
	}
	return nil
}

// A transcript is a terminal's or a notebook's text, sorted into what was typed and what was printed.
type transcript struct {
	typed   []string // what was typed on each line of the text, which may be nothing
	printed [][]line
	skipped SkippedLines
	system  string // the last prompt
}

func mayBePrompt(text string) bool {
	return strings.ContainsAny(text[:min(len(text), 120)], ">$:=#%❯➜")
}

func startsWithPrompt(text string) bool {
	return mayBePrompt(text) && (codePrompt.MatchString(text) || outPrompt.MatchString(text) || shell.MatchString(text))
}

// isXMLOrDOT reports whether a text is in one of the formats whose lines can look like prompts.
func isXMLOrDOT(text string) bool {
	start := beginning(text)
	return xmlStart.MatchString(start) || dotStart.MatchString(start) && strings.HasSuffix(strings.TrimSpace(text), "}")
}

func sortLines(text string) (t transcript) {
	open, printing := 0, false // brackets in what is being typed
	for i, each := range strings.Split(text, "\n") {
		mark, typed := "", ""
		if mayBePrompt(each) {
			mark = codePrompt.FindString(each)
			out := outPrompt.FindString(each)
			if mark == "" && shell.MatchString(each) {
				mark, open = each, 0
			} else if out != "" {
				each, open, printing = each[len(out):], 0, false
				t.skipped.add(prompt, i+1, i+1)
			}
		}
		if mark == "" && t.system == ">>>" && !printing && strings.HasPrefix(each, "...") {
			mark = "..."
		}
		switch {
		case mark != "":
			typed, printing = each[len(mark):], false
			if len(strings.Trim(mark, " .:")) > 1 && mark != each {
				t.system, open = strings.TrimSpace(mark), 0
			}
			t.system = cmp.Or(t.system, ">")
			t.skipped.add(prompt, i+1, i+1)
		case open > 0:
			typed = each
			t.skipped.add(prompt, i+1, i+1)
		case printing:
			t.printed[len(t.printed)-1] = append(t.printed[len(t.printed)-1], line{i + 1, each})
		case strings.TrimSpace(each) != "":
			t.printed = append(t.printed, []line{{i + 1, each}})
			printing = true
		}
		bare, _, _ := strings.Cut(typed, "#")
		for _, pair := range []string{"()", "[]", "{}"} {
			open += strings.Count(bare, pair[:1]) - strings.Count(bare, pair[1:])
		}
		t.typed = append(t.typed, typed)
	}
	return t
}

// readTranscript reads a text that has prompts. What was printed goes before what was typed,
// since it shows the graph after any code that changed it.
func readTranscript(text string) (File, bool) {
	hasPrompt := false
	for each := range strings.Lines(beginning(text)) {
		hasPrompt = hasPrompt || startsWithPrompt(each)
	}
	if !hasPrompt || isXMLOrDOT(text) {
		return File{}, false
	}
	const maxTranscriptLines, maxOutputs = 1_000_000, 100
	if strings.Count(text, "\n") > maxTranscriptLines {
		return unreadable("a transcript", tooMany("lines", maxTranscriptLines)), true
	}
	t := sortLines(text)
	f := File{Skipped: t.skipped}
	if len(t.printed) > maxOutputs {
		return unreadable("a transcript", tooMany("outputs between prompts", maxOutputs)), true
	}
	typed := interpret(strings.Join(t.typed, "\n"), t.system)
	var doubtful []Graph
	for _, lines := range t.printed {
		first, body := lines[0].number, joined(lines)
		inner := readWithoutPrompts(strings.Repeat("\n", first-1) + body)
		readings := inner.Graphs[0]()
		inner.Graphs[0] = fixedGraph(readings...) // so that it is not read again
		if first > 1 && inward.MatchString(t.typed[first-2]) {
			reverse(readings)
		}
		read := slices.ContainsFunc(readings, func(s *Sketch) bool { return s.Err == nil && len(s.Links) > 1 })
		switch {
		case readings[0].Group != nil && readings[0].Err == nil && len(inner.Graphs) == 1:
			typed.groups = append(typed.groups, readings)
		case description.MatchString(body):
			f.Skipped.add(output, first, first)
			continue
		case read && slices.ContainsFunc(readings, func(s *Sketch) bool { return s.Err == nil && s.hasEqualDegrees() }):
			f.Graphs = append(f.Graphs, inner.Graphs...)
		case read && len(lines) > 3,
			len(inner.Graphs) > 1,
			looksLikeData(body) && !flatList.MatchString(body),
			isNauty(lines[:1]) && len(lines[0].text) > 8:
			doubtful = append(doubtful, inner.Graphs...)
		default:
			f.Skipped.add(output, first, first+strings.Count(strings.TrimSpace(body), "\n"))
			continue
		}
		f.Skipped = f.Skipped.With(inner.Skipped)
		f.Notices = append(f.Notices, inner.Notices...)
	}
	switch {
	case len(f.Graphs) > 0:
	case len(doubtful) > 0: // it may be the graph, cut short
		f.Graphs, doubtful = doubtful, nil
	case typed.err != nil:
		return unreadable("a transcript", typed.err), true
	default:
		f.Graphs = typed.graphs
	}
	f.Graphs = slices.Concat(f.Graphs, doubtful, typed.group(len(f.Graphs) > 0))
	if len(f.Graphs) == 0 {
		return unreadable("a transcript", cmp.Or(typed.err, errNotRun(t.skipped[prompt][0][0]))), true
	}
	return f, true
}

var (
	description = regexp.MustCompile(`^<.*>\s*$`) // how Python or GAP describes an object
	inward      = regexp.MustCompile(`InNeighbou?rs|\.pred\b`)
)

// reverse turns round the arcs of lists that say where arcs come from.
func reverse(readings []*Sketch) {
	for _, s := range readings {
		for i, l := range s.Links {
			s.Links[i].From, s.Links[i].To = l.To, l.From
		}
		s.notice("The lists were taken for each vertex's predecessors, as the line above them asks.")
	}
}

// flatList is an answer such as a list of degrees, which cannot be a graph.
var flatList = regexp.MustCompile(`^\s*[\[{][^\[\](){}>;:-]*[\]}]\s*$`)

func joined(lines []line) string {
	var b strings.Builder
	for _, l := range lines {
		b.WriteString(l.text + "\n")
	}
	return b.String()
}
