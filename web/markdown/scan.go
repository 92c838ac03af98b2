package markdown

import (
	"bytes"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A piece is something that the scanner lifted out. In the text for goldmark, a token stands for it.
type piece struct {
	html     string
	block    bool      // whether it stands apart from any paragraph
	source   string    // to show if the token turns out to be in code
	note     *footnote // for the speaker
	footnote string    // the name of the footnote that it cites
	hides    bool      // whether its slide is to be left out
}

// A footnote, or a note, is text that is rendered apart.
type footnote struct {
	text string
	line int
}

// These marks are from Unicode's private use area. They are removed from the source first, so a deck cannot forge them.
const (
	tokenMark = "\ue000"
	blockMark = "\ue001"
)

// A scanner reads a source once, and writes the text for goldmark.
type scanner struct {
	source   string
	at, line int
	depth    int // how deep this text is in notes within notes
	dialect  dialect
	titled   bool // a title slide is open

	out        bytes.Buffer
	starts     []int // where each line of out starts
	lines      []int // the line of the source that each line of out comes from
	pieces     []piece
	divs       []string // the markup that closes each open div
	footnotes  map[string]footnote
	labels     map[string]string // such as thm-a, with "Theorem 1"
	notePlaces [][2]int          // the places of the notes in the source
	notFound   map[string]bool   // the patterns that find has looked for in vain
	problems   []Problem
}

var unwanted = strings.NewReplacer(tokenMark, "", blockMark, "", "\u00a0\n", "\n", "\u200b", "")

// harmfulSpace matches the no-break spaces from a word processor that do harm. A line with no other kind of space could
// not wrap, and one at the start of a line would undo a heading or a list.
var harmfulSpace = regexp.MustCompile(`(?m)^[^ \n]*\x{a0}[^ \n]*$|^[ \t\x{a0}]*(?:[-*+>]|#+|\d+[.)]|:::+)?\x{a0}+`)

func scan(source string) *scanner {
	source = harmfulSpace.ReplaceAllStringFunc(source, strings.NewReplacer("\u00a0", " ").Replace)
	s := &scanner{source: unwanted.Replace(source), line: 1, footnotes: map[string]footnote{}}
	s.numberLabels()
	s.readHead()
	s.run()
	return s
}

func (s *scanner) run() {
	for s.at < len(s.source) {
		wasBlock := s.blockLine()
		if !wasBlock {
			s.inline()
		}
	}
	s.closeDivs()
}

func (s *scanner) rest() string { return s.source[s.at:] }

// lineAt returns the line that begins at a place, with its newline.
func (s *scanner) lineAt(at int) string {
	end := strings.IndexByte(s.source[at:], '\n')
	if end >= 0 {
		return s.source[at : at+end+1]
	}
	return s.source[at:]
}

// find returns how far ahead the next match of a pattern starts and ends, or −1 for both. It remembers a pattern that
// has no match, so that the rest of the source is not searched for it again.
func (s *scanner) find(pattern *regexp.Regexp) (start, end int) {
	if s.notFound[pattern.String()] {
		return -1, -1
	}
	match := pattern.FindStringIndex(s.rest())
	if match != nil {
		return match[0], match[1]
	}
	if s.notFound == nil {
		s.notFound = map[string]bool{}
	}
	s.notFound[pattern.String()] = true
	return -1, -1
}

func (s *scanner) skip(n int) {
	s.line += strings.Count(s.rest()[:n], "\n")
	s.at += n
}

func (s *scanner) write(text string) {
	for line := range strings.Lines(text) {
		if s.out.Len() == 0 || s.out.Bytes()[s.out.Len()-1] == '\n' {
			s.starts = append(s.starts, s.out.Len())
			s.lines = append(s.lines, s.line)
		}
		s.out.WriteString(line)
	}
}

// copyThrough hands some of the source on as it is.
func (s *scanner) copyThrough(n int) {
	for line := range strings.Lines(s.rest()[:n]) {
		s.write(line)
		s.skip(len(line))
	}
}

// lineOf returns the line of the source for a place in the text for goldmark.
func (s *scanner) lineOf(place int) int {
	k, _ := slices.BinarySearch(s.starts, place+1)
	if k > 0 {
		return s.lines[k-1]
	}
	return 1
}

func (s *scanner) problem(line int, format string, args ...any) {
	const most = 200
	if len(s.problems) < most {
		s.problems = append(s.problems, Problem{line, fmt.Sprintf(format, args...)})
	}
}

// lift puts a piece in the place of the next n bytes.
func (s *scanner) lift(n int, p piece) {
	if p.note == nil {
		p.source = s.rest()[:n]
	}
	s.write("{{" + tokenMark + strconv.Itoa(len(s.pieces)) + "}}")
	s.pieces = append(s.pieces, p)
	s.skip(n)
}

// block writes a piece as a paragraph of its own.
func (s *scanner) block(p piece) {
	p.block = true
	s.write("\n\n")
	s.lift(0, p)
	s.write("\n\n")
}

// takeNote returns the note between two places ahead, and records where it is, so that public can leave it out.
func (s *scanner) takeNote(from, to int) *footnote {
	text := s.rest()[from:to]
	start := s.at + from + len(text) - len(strings.TrimLeft(text, " \t\n"))
	end := s.at + from + len(strings.TrimRight(text, " \t\n"))
	if end > start {
		s.notePlaces = append(s.notePlaces, [2]int{start, end})
	}
	if strings.TrimSpace(text) == emptied {
		text = ""
	}
	return &footnote{text, s.line + strings.Count(s.rest()[:from], "\n")}
}

// emptied stands for a note that was taken out. The note's marks stay, since they tell the dialect.
const emptied = "…"

func (s *scanner) public() string {
	var b strings.Builder
	at := 0
	for _, place := range s.notePlaces {
		b.WriteString(s.source[at:place[0]] + emptied)
		at = place[1]
	}
	return b.String() + s.source[at:]
}

var (
	tokens        = regexp.MustCompile(`\{\{` + tokenMark + `(\d+)\}\}`)
	emptyElements = regexp.MustCompile(`<p>\s*</p>\n?|<pre><code>\s*</code></pre>\n?`)
	unwrap        = strings.NewReplacer("<p>"+blockMark, "", blockMark+"</p>\n", "", blockMark, "")
	invisible     = regexp.MustCompile(`</?div(?: class="(?:pause|columns?|incremental|fragment)")?>|</?p>|` +
		`<span class="tex[^>]*>\s*\\(?:(?:re)?newcommand|g?def|Declare)[^<]*</span>|\s`)
	visibleElement = regexp.MustCompile(`<(?:h\d|li|td|img|pre)\b`)
)

// restore finishes a slide's HTML. A token that is left was in code or in an address, and gives way to its source.
func (s *scanner) restore(markup string) string {
	markup = tokens.ReplaceAllStringFunc(markup, func(token string) string {
		k, _ := strconv.Atoi(tokens.FindStringSubmatch(token)[1])
		return html.EscapeString(s.pieces[k].source)
	})
	return emptyElements.ReplaceAllString(unwrap.Replace(markup), "")
}

// isEmpty reports whether some HTML has nothing to see.
func isEmpty(markup string) bool {
	return !visibleElement.MatchString(markup) && invisible.ReplaceAllString(markup, "") == ""
}

func blank(line string) bool { return strings.TrimSpace(line) == "" }
