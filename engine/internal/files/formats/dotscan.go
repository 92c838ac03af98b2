package formats

import (
	"strings"
)

// A dotToken is a name, which may be quoted, or else a keyword in lower case or a sign. At the end it is empty.
type dotToken struct {
	text         string
	isName, html bool
}

// A dotScanner cuts DOT into tokens as Graphviz does.
type dotScanner struct {
	*Sketch
	text     string
	at, line int
	token    dotToken
}

func (s *dotScanner) move(length int) {
	s.line += strings.Count(s.text[s.at:s.at+length], "\n")
	s.at += length
}

func (s *dotScanner) space() {
	for s.at < len(s.text) {
		rest := s.text[s.at:]
		switch {
		case rest[0] <= ' ':
			s.move(1)
		case rest[0] == '#' || strings.HasPrefix(rest, "//"):
			remark, _, _ := strings.Cut(rest, "\n")
			s.Skipped.add(comment, s.line, s.line)
			s.move(len(remark))
		case strings.HasPrefix(rest, "/*"):
			remark, _, closed := strings.Cut(rest[2:], "*/")
			s.Skipped.add(comment, s.line, s.line+strings.Count(remark, "\n"))
			if !closed {
				s.fail(s.line, "this comment is never closed; the text is cut short, so copy it again whole")
			}
			s.move(min(len(rest), len(remark)+4))
		default:
			return
		}
	}
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isLetter(c byte) bool { return c == '_' || c >= 0x80 || c|0x20 >= 'a' && c|0x20 <= 'z' }

// next moves on to the next token.
func (s *dotScanner) next() {
	s.space()
	rest, length := s.text[s.at:], 0
	run := func(test func(byte) bool) {
		for length < len(rest) && test(rest[length]) {
			length++
		}
	}
	s.token = dotToken{}
	switch {
	case rest == "" || s.Err != nil:
		return
	case rest[0] == '"' || rest[0] == '<':
		s.quoted()
		return
	case strings.HasPrefix(rest, "--") || strings.HasPrefix(rest, "->"):
		length = 2
	case isLetter(rest[0]):
		run(func(c byte) bool { return isLetter(c) || isDigit(c) })
		word := strings.ToLower(rest[:min(length, 9)])
		switch word {
		case "node", "edge", "graph", "digraph", "subgraph", "strict":
			s.token.text, s.at = word, s.at+length
			return
		}
		s.token.isName = true
	default:
		length = len(rest) - len(strings.TrimPrefix(rest, "-"))
		run(isDigit)
		if strings.HasPrefix(rest[length:], ".") {
			length++
			run(isDigit)
		}
		s.token.isName = strings.ContainsAny(rest[:length], "0123456789")
		if !s.token.isName {
			length = 1
		} else if length < len(rest) && (isLetter(rest[length]) || rest[length] == '.') {
			s.notice("Line %d: Graphviz cuts a name that begins with a number in two, after %s. "+
				"Put it in quotes if it is one name.", s.line, rest[:min(length, 20)])
		}
	}
	s.token.text, s.at = rest[:length], s.at+length
}

var dotEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`, "\\\n", "", `\n`, " ", `\l`, " ", `\r`, " ")

// quoted reads strings in quotes or angle brackets, which + joins.
func (s *dotScanner) quoted() {
	var text strings.Builder
	for more := true; more; s.space() {
		rest, depth, end := s.text[s.at:], 1, 1
		if rest == "" || rest[0] != '"' && rest[0] != '<' {
			s.fail(s.line, "+ joins only strings in quotes; mend it")
			return
		}
		for s.token.html = rest[0] == '<'; end < len(rest) && depth > 0; end++ {
			c := rest[end]
			switch {
			case !s.token.html && c == '\\':
				end++
			case !s.token.html && c == '"', s.token.html && c == '>':
				depth--
			case s.token.html && c == '<':
				depth++
			}
		}
		if depth > 0 {
			s.fail(s.line, "a string that begins here is never closed; mend it, or copy the text again whole")
			return
		}
		text.WriteString(dotEscapes.Replace(rest[1 : end-1]))
		s.move(end)
		s.space()
		if !strings.HasPrefix(s.text[s.at:], "+") {
			more = false
		} else {
			s.at++
		}
	}
	s.token.text, s.token.isName = text.String(), true
}

func (s *dotScanner) is(sign string) bool { return !s.token.isName && s.token.text == sign }

func (s *dotScanner) take(sign string) bool {
	if !s.is(sign) {
		return false
	}
	s.next()
	return true
}

func (s *dotScanner) unexpected(wanted string) {
	if s.is("") {
		s.fail(s.line, "the text ends where %s should come; it is cut short, so copy it again whole", wanted)
	} else {
		s.fail(s.line, "%.30q stands where %s should, which is not valid DOT; is a quote, a bracket or a name missing?",
			s.token.text, wanted)
	}
	s.token = dotToken{}
}

func (s *dotScanner) need(sign string) {
	if !s.take(sign) {
		s.unexpected(sign)
	}
}

func (s *dotScanner) name() dotToken {
	token := s.token
	if !token.isName {
		s.unexpected("a name")
	}
	s.next()
	return token
}
