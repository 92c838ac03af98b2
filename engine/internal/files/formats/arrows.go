package formats

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Lines such as "a -> b", "a -- b -- c" and "a -> b, c", as people type them and igraph prints them.

const arrow = `<-+>|<=>|↔|⟷|⇄|-+>|=>|→|⟶|<-+|←|--+|—|–`

var (
	arrowLine   = regexp.MustCompile(`[^\s,;]\s*(?:` + arrow + `|\s-\s)\s*[^\s,;]`)
	hyphenLine  = regexp.MustCompile(`^\s*\w+-\w+(?:(?:-|[\s,;]+\w+-)\w+)*[\s,;.]*$`)
	dirSaid     = regexp.MustCompile(`\[.*\b(?:dir|arrowhead)\s*=\s*"?(none|both|back|forward)\b`)
	listedHeads = regexp.MustCompile(`^[^\[\]]*[-> ]\[[^\[\]]*\][,;]?$`)
	unbracket   = strings.NewReplacer("[", " ", "]", " ")
	attributes  = regexp.MustCompile(`^\s*\[\d+\]|\s*\[\s*\w+\s*=[^\[\]]*\]|\s+#.*`)
)

// A splitMode says what separates the names on a line, apart from the arrows.
type splitMode int

const (
	atSpaces   splitMode = iota
	atCommas             // commas and wide gaps, so that a name may have spaces
	hyphenated           // spaces, and a hyphen counts as an edge
)

// arrowAt returns the length of the arrow at the start of a text, or 0.
func arrowAt(text string, spaced bool) int {
	for _, mark := range []string{"<=>", "↔", "⟷", "⇄", "=>", "→", "⟶", "←", "—", "–"} {
		if text[0] == mark[0] && strings.HasPrefix(text, mark) {
			return len(mark)
		}
	}
	rest := strings.TrimPrefix(text, "<")
	tip := strings.TrimLeft(rest, "-")
	length := len(text) - len(strings.TrimPrefix(tip, ">"))
	if len(tip) == len(rest) || length == 1 && !spaced {
		return 0
	}
	return length
}

// A token is a name or an arrow.
type token struct {
	text    string
	isArrow bool
}

func startsWithSeparator(text string, cut splitMode) bool {
	if text[0] == ' ' {
		return cut != atCommas || strings.HasPrefix(text, "  ")
	}
	return strings.IndexByte(",;\t{}", text[0]) >= 0
}

func tokens(text string, cut splitMode) (all []token) {
	start := 0
	flush := func(end, next int) {
		name := cleanCell(text[start:end])
		if name != "" {
			all = append(all, token{text: name})
		}
		start = next
	}
	for i := 0; i < len(text); i++ {
		spaced := cut == hyphenated || i > 0 && text[i-1] == ' ' && strings.HasPrefix(text[i+1:], " ")
		length := arrowAt(text[i:], spaced)
		switch {
		case length > 0:
			flush(i, i+length)
			all = append(all, token{text[i : i+length], true})
			i += length - 1
		case startsWithSeparator(text[i:], cut):
			flush(i, i+1)
		case strings.TrimSpace(text[start:i]) == "":
			i += enclosed(text[i:])
		}
	}
	flush(len(text), 0)
	return all
}

// readArrows returns the readings of lines with arrows. Words after an arrow may be more heads, one name, or a weight.
func readArrows(lines []line) []*Sketch {
	lists := readLinks(lines, atSpaces, false)
	if !slices.ContainsFunc(lines, func(l line) bool { return matching(twoWords)(l) && matching(arrowLine)(l) }) {
		return []*Sketch{lists}
	}
	names, weights := readLinks(lines, atCommas, false), readLinks(lines, atSpaces, true)
	names.As, weights.As, weights.Format = "names", "weights", "lines with an arrow and a weight"
	weights.notice("What follows the head of each arrow was taken for a weight or a label, and passed over.")
	tails := map[string]bool{}
	for _, l := range lines {
		tails[strings.Fields(l.text)[0]] = true
	}
	weights.Rank = Possible
	onePerTail, sameVertices := len(tails) == len(lines), len(lists.ids) == len(weights.ids)
	if onePerTail && sameVertices && len(lists.Links) > 2*len(lines)-2 && !lists.hasLoop() {
		weights.Rank = Alternative
	}
	if lists.Err != nil && names.Err == nil {
		return []*Sketch{names}
	}
	return []*Sketch{lists, weights, names.ranked(Fallback)}
}

var twoWords = regexp.MustCompile(`[\pL\d:] +[\pL\d:(]`)

func readLinks(lines []line, cut splitMode, weighted bool) *Sketch {
	s := &Sketch{Format: "lines with arrows", As: asRules, Direction: Typed}
	lines = s.skipTitles(lines, func(l line) bool { return matching(arrowLine)(l) || matching(hyphenLine)(l) })
	s.addArrowLines(lines, cut, weighted, false)
	wasDoubled := s.countOnce()
	if wasDoubled {
		s.Direction = ArcsFirst
	}
	s.checkCounts()
	return s
}

// addArrowLines adds the links of some lines. If wraps is true, a line may continue the list of heads that the line
// before it began.
func (s *Sketch) addArrowLines(lines []line, cut splitMode, weighted, wraps bool) {
	tail, mark := int32(-1), ""
	for _, l := range lines {
		text := l.text
		drawn := ""
		if strings.ContainsAny(text, "[#") {
			match := dirSaid.FindStringSubmatch(text)
			if match != nil {
				drawn = map[string]string{"none": "--", "both": "--", "back": "<-", "forward": "->"}[match[1]]
			}
			text = attributes.ReplaceAllString(text, "")
			if listedHeads.MatchString(text) {
				text = unbracket.Replace(text)
			}
		}
		all := tokens(text, cut)
		if !wraps {
			tail = -1
		}
		for k := 0; k < len(all) && s.Err == nil; k++ {
			leads, follows := k+1 < len(all) && all[k+1].isArrow, k > 0 && all[k-1].isArrow
			t := all[k]
			switch {
			case t.isArrow && (k == 0 || follows || k+1 == len(all) && !wraps), !t.isArrow && tail < 0 && !leads:
				s.fail(l.number, "%.60q is not like the other lines, which have a vertex on each side of an arrow; "+
					"mend it", l.trimmed())
			case t.isArrow:
				mark = cmp.Or(drawn, t.text)
			case follows || !leads && !weighted:
				s.arrowTo(tail, s.vertex(plainNumber(strings.TrimSuffix(t.text, ":"))), mark)
			}
			if leads && !all[k].isArrow {
				tail = s.vertex(plainNumber(all[k].text))
			}
		}
	}
}

func (s *Sketch) arrowTo(left, right int32, mark string) {
	back := mark[0] == '<' || mark == "←"
	forth := strings.HasSuffix(mark, ">") || mark == "→" || mark == "⟶"
	if back && !forth {
		left, right = right, left
	}
	s.link(left, right, back == forth)
}

var igraphStart = regexp.MustCompile(`^IGRAPH (?:\w+ )?([UD])[N-][W-][BT-] (\d+) (\d+) --`)

// readIgraph reads what igraph prints for a graph, in Python or in R.
func readIgraph(text string) (f File) {
	s := &Sketch{Format: "igraph's printout"}
	lines := s.Skipped.dataLines(text)
	match := igraphStart.FindStringSubmatch(lines[0].trimmed())
	first := slices.IndexFunc(lines, func(l line) bool { return strings.HasPrefix(l.trimmed(), "+ edges") }) + 1
	if match == nil || first == 0 || first == len(lines) {
		return singleGraph(s.fail(lines[0].number, "this summary lists no edges; "+
			"use print(g) in Python, or print_all(g) in R"))
	}
	table := strings.HasPrefix(lines[first].trimmed(), "edge ") // with a column for each attribute
	cut := atSpaces
	if table {
		first++
	} else if strings.Contains(lines[first-1].text, "names") && !strings.Contains(lines[first].text, "[1]") {
		cut = atCommas
	}
	s.Skipped.add(heading, lines[0].number, lines[first-1].number)
	last := lines[len(lines)-1]
	if strings.Contains(last.text, "omitted") {
		s.fail(last.number, "igraph left edges out here; use print_all(g)")
	}
	n, _ := strconv.Atoi(match[2])
	m, _ := strconv.Atoi(match[3])
	s.addArrowLines(lines[first:], cut, table, true)
	links := len(s.Links)
	if match[1] == "U" && links != m && s.Mutual() { // lists, which have each edge from both ends
		s.undirect()
		links /= 2
	}
	s.expectCount(lines[0].number, "edges", m, links)
	s.expectCount(lines[0].number, "vertices", n, len(s.ids))
	return singleGraph(s)
}
