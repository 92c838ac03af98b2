package literal

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type scanner struct {
	text     string
	at, line int
	comments []int
	err      error
}

// joinLines undoes the backslashes with which GAP and Mathematica break a line anywhere. It adds empty lines to make
// up for that, so that later lines keep their numbers.
func joinLines(text string) string {
	if !strings.Contains(text, "\\\n") {
		return text
	}
	var b strings.Builder
	owed := 0
	for line := range strings.Lines(text) {
		if part, broken := strings.CutSuffix(line, "\\\n"); broken {
			b.WriteString(part)
			owed++
			continue
		}
		b.WriteString(line + strings.Repeat("\n", owed))
		owed = 0
	}
	return b.String()
}

func (s *scanner) has(prefix string) bool { return strings.HasPrefix(s.text[s.at:], prefix) }

func (s *scanner) take(prefix string) bool {
	if !s.has(prefix) {
		return false
	}
	s.at += len(prefix)
	return true
}

func (s *scanner) restOfLine() string {
	line, _, _ := strings.Cut(s.text[s.at:], "\n")
	return line
}

func (s *scanner) fail(format string, args ...any) {
	if s.err == nil {
		s.err = fmt.Errorf("line %d: %w", s.line, fmt.Errorf(format, args...))
	}
}

func (s *scanner) unexpected() {
	switch {
	case s.err != nil:
	case s.at == len(s.text):
		s.fail("the text ends in the middle; it is cut short, so copy it again whole")
	case s.has("...") || s.has("…") || s.has("<<"):
		s.fail("the tool left entries out here, at %.3q; print it in full, as with .tolist()", s.restOfLine())
	default:
		s.fail("%.30q does not belong here; remove it, or mend the brackets and commas", s.restOfLine())
	}
}

// piped is Mathematica's way to call a function, which looks like a comment of Magma's.
var piped = regexp.MustCompile(`^//\s*(?:Transpose|Reverse\w*|Graph\w*|\w+Graph|Inverse)\s*;?$`)

// skipSpace skips white space and comments, and line ends too if asked.
func (s *scanner) skipSpace(lines bool) {
	for s.at < len(s.text) {
		c := s.text[s.at]
		switch {
		case c == ' ' || c == '\t' || c == '\f':
			s.at++
		case c == '\n' && lines:
			s.at, s.line = s.at+1, s.line+1
		case c >= '0' && c <= 'z' || c == ',':
			return
		case s.has("...\n") && s.at > 1 && s.text[s.at-2] > ' ': // MATLAB goes on in the next line
			s.at, s.line = s.at+4, s.line+1
		case c == '#' || c == '%' || s.has("//") && !piped.MatchString(s.restOfLine()):
			s.at += len(s.restOfLine())
			s.comments = append(s.comments, s.line)
		case s.has("(*") || s.has("/*"):
			body, _, closed := strings.Cut(s.text[s.at+2:], map[byte]string{'(': "*)", '/': "*/"}[c])
			s.comments = append(s.comments, s.line)
			if !closed {
				s.fail("this comment is never closed; is the text cut short?")
			}
			s.at, s.line = min(len(s.text), s.at+len(body)+4), s.line+strings.Count(body, "\n")
		default:
			return
		}
	}
}

// operators are in the order in which to try them, each with its plain form.
var operators = [][2]string{
	{"<->", "<->"}, {"--", "<->"}, {"↔", "<->"},
	{"\uf3d4", "<->"}, {`\[UndirectedEdge]`, "<->"}, {`\[TwoWayRule]`, "<->"},
	{"->", "->"}, {"→", "->"}, {"\uf3d5", "->"}, {"\uf522", "->"}, {`\[DirectedEdge]`, "->"}, {`\[Rule]`, "->"},
	{":=", "="}, {"<-", "="}, {"=>", ":"}, {"==", "=="}, {"=", "="}, {":", ":"}, {"..", ".."}, {".", "."}, {"!", "!"},
	{"**", "^"}, {"*", "*"}, {"+", "+"}, {"-", "-"}, {"//", "/"}, {"/", "/"}, {"^", "^"}, {"@", "@"},
}

// operator reads one, if one is next. In a list, "1 -1" is two numbers.
func (s *scanner) operator(within string, touching bool) string {
	if s.at == len(s.text) || strings.IndexByte("0123456789,)]}\n", s.text[s.at]) >= 0 || s.has("...") ||
		within != "" && !touching && s.has("-") && s.at+1 < len(s.text) && unicode.IsDigit(rune(s.text[s.at+1])) {
		return ""
	}
	for _, op := range operators {
		if s.take(op[0]) {
			return op[1]
		}
	}
	return ""
}

var quotes = map[rune]string{'"': `"`, '\'': "'", '“': "”", '‘': "’"}

func (s *scanner) scalar() Node {
	n, start := Node{Line: int32(s.line), Kind: Name}, s.at
	s.take("-")
	for s.at < len(s.text) {
		r, size := utf8.DecodeRuneInString(s.text[s.at:])
		isSign := (r == '+' || r == '-') && s.at > start+1
		isExponentSign := isSign && s.text[s.at-1]|0x20 == 'e' && unicode.IsDigit(rune(s.text[start]))
		isWordPart := unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) || r == '_'
		isLoneDot := r == '.' && !s.has("..")
		if !isWordPart && !isExponentSign && !isLoneDot {
			break
		}
		s.at += size
	}
	n.Text = s.text[start:s.at]
	r, size := utf8.DecodeRuneInString(s.text[s.at:])
	switch {
	case r != ',' && quotes[r] != "" && strings.Trim(n.Text, "rbu") == "":
		s.at += size
		n.Kind, n.Text = String, s.quoted(quotes[r], strings.Contains(n.Text, "r"))
	case n.Text == "" || n.Text == "-":
		s.at = start
		s.unexpected()
	case n.Text[0] <= '9':
		if _, err := strconv.ParseFloat(n.Text, 64); err == nil {
			n.Kind = Number
		}
	}
	return n
}

var escapes = strings.NewReplacer(`\\`, `\`, `\'`, "'", `\"`, `"`, `\n`, "\n", `\t`, "\t")

func (s *scanner) quoted(end string, raw bool) string {
	start := s.at
	for !s.has(end) {
		if s.at >= len(s.text) || s.has("\n") {
			s.fail("a quotation mark on this line is never closed; is the text cut short?")
			return ""
		}
		s.at++
		if s.text[s.at-1] == '\\' && s.at < len(s.text) {
			s.at++
		}
	}
	text := s.text[start:s.at]
	s.at += len(end)
	if raw || !strings.Contains(text, `\`) {
		return text
	}
	var decoded string
	if json.Unmarshal([]byte(`"`+text+`"`), &decoded) == nil {
		return decoded
	}
	return escapes.Replace(text)
}
