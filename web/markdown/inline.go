package markdown

import (
	"fmt"
	"html"
	"regexp"
	"strings"
)

var (
	simpleTag   = regexp.MustCompile(`(?i)^<(/?(?:sub|sup|b|i|em|strong|kbd|mark)|br)\s*/?>`)
	ignoredTag  = regexp.MustCompile(`(?i)^</?(?:div|span|center|section|p|small|font)(?:\s[^<>]*)?>`)
	imageTag    = regexp.MustCompile(`(?i)^<img\s(?:[^<>]*\s)?src=(?:"([^"]*)"|'([^']*)'|([^\s<>]+))[^<>]*>`)
	noteTag     = regexp.MustCompile(`(?i)^<(aside|div)\s[^<>]*\bnotes\b[^<>]*>`)
	styleTag    = regexp.MustCompile(`(?i)^<style\b[^<>]*>`)
	autoLink    = regexp.MustCompile(`^<\w+:[^\s<>]*>|^https?://[^\s<>]*`)
	destination = regexp.MustCompile(`^\]\((?:[^()\s]|\([^()\s]*\))*(?:\s+"[^"\n]*")?\)`)
	attributes  = regexp.MustCompile(`^\{\s*(?:[.#][\w-]+\s*|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}]+)\s*)+\}`)
	bracketed   = regexp.MustCompile(`^\[((?:[^\[\]\n]|\[[^\[\]\n]*\]){0,400})\]\{\s*[.#\w][^{}\n]*\}`)
	citing      = regexp.MustCompile(`^\[\^([^\]\s]+)\]`)
	inlineNote  = regexp.MustCompile(`^\^\[((?:[^\[\]\n]|\[[^\[\]\n]*\]){1,1000})\]`)
	script      = regexp.MustCompile(`^(?:~([^\s~]{1,40})~|\^([^\s^]{1,40})\^)`)
	shortcode   = regexp.MustCompile(`^\{\{<\s*(\w+)[^\n]*?>\}\}`)
	directive   = regexp.MustCompile(`^\s*(?:fit|prettier-ignore\S*|markdownlint.*|\.(?:slide|element):(?s:.*)|` +
		`_?(?:theme|style|headingDivider|lang|paginate|header|footer|class|color|background\w*|size|math|title|` +
		`author|marp|transition):(?s:.*))\s*$`)
	dataNotes = regexp.MustCompile(`data-notes="([^"]*)"`)
	closers   = map[string]*regexp.Regexp{
		"<!--":  regexp.MustCompile(`-->`),
		"aside": regexp.MustCompile(`(?i)</aside\s*>`),
		"div":   regexp.MustCompile(`(?i)</div\s*>`),
		"style": regexp.MustCompile(`(?i)</style\s*>`),
	}
)

// inline reads to the end of a line, and further if something on it goes on.
func (s *scanner) inline() {
	line := s.lineAt(s.at)
	quoted := strings.HasPrefix(strings.TrimLeft(line, " "), ">")
	if heading.MatchString(line) && dataNotes.MatchString(line) {
		place := dataNotes.FindStringSubmatchIndex(line)
		note := s.takeNote(place[2], place[3])
		defer s.block(piece{note: note})
	}
	for s.at < len(s.source) {
		plain := strings.IndexAny(s.rest(), "\n`\\$<[]^~{h@-")
		if plain < 0 {
			plain = len(s.rest())
		}
		s.copyThrough(plain)
		if strings.HasPrefix(s.rest(), "\n") {
			s.copyThrough(1)
			return
		}
		if s.at == len(s.source) {
			return
		}
		lifted := s.maths(quoted)
		if !lifted {
			lifted = s.markup()
		}
		if !lifted {
			s.literal()
		}
	}
}

// literal passes on a character, or the whole of a code span or an address, in which nothing else counts.
func (s *scanner) literal() {
	rest, length := s.rest(), 1
	switch rest[0] {
	case '\\':
		if len(rest) > 1 && rest[1] != '\n' {
			length = 2
		}
	case '`':
		length = len(rest) - len(strings.TrimLeft(rest, "`"))
		end := strings.Index(s.lineAt(s.at+length), rest[:length])
		if end >= 0 {
			length += end + length
		}
	case ']':
		length = max(1, len(destination.FindString(rest)))
		if length > 1 {
			s.copyThrough(length)
			s.skip(len(attributes.FindString(s.rest())))
			return
		}
	case '<', 'h':
		if rest[0] == '<' || strings.HasPrefix(rest, "http") {
			length = max(1, len(autoLink.FindString(rest)))
		}
	}
	s.copyThrough(length)
}

// markup lifts out a tag, a footnote or another mark of some dialect, and reports whether there was one.
func (s *scanner) markup() bool {
	rest := s.rest()
	var match []string
	is := func(first byte, pattern *regexp.Regexp) bool {
		match = nil
		if rest[0] == first {
			match = pattern.FindStringSubmatch(rest[:min(len(rest), 20_000_000)])
		}
		return match != nil
	}
	switch {
	case strings.HasPrefix(rest, "<!--"):
		s.enclosed(len("<!--"), "<!--")
	case is('<', noteTag):
		s.enclosed(len(match[0]), strings.ToLower(match[1]))
	case is('<', styleTag):
		s.enclosed(len(match[0]), "style")
	case is('<', simpleTag):
		s.lift(len(match[0]), piece{html: "<" + strings.ToLower(match[1]) + ">"})
	case is('<', ignoredTag):
		s.lift(len(match[0]), piece{})
	case is('<', imageTag):
		s.lift(len(match[0]), piece{html: picture(html.UnescapeString(match[1]+match[2]+match[3]), "", s.line)})
	case is('[', citing):
		s.lift(len(match[0]), piece{footnote: match[1]})
	case is('^', inlineNote):
		name := fmt.Sprint(tokenMark, len(s.footnotes))
		s.footnotes[name] = footnote{match[1], s.line}
		s.lift(len(match[0]), piece{footnote: name})
	case is('[', bracketed) && attributes.MatchString(rest[len(match[1])+2:]):
		inner := s.phrase(match[1])
		if strings.Contains(rest[len(match[1]):len(match[0])], ".fragment") {
			inner = `<span class="fragment">` + inner + "</span>"
		}
		s.lift(len(match[0]), piece{html: inner})
	case s.dialect.name == pandoc && strings.HasPrefix(rest, "~~"):
		s.copyThrough(2)
	case s.dialect.name == pandoc && (is('~', script) || is('^', script)):
		tag := map[byte]string{'~': "sub", '^': "sup"}[rest[0]]
		s.lift(len(match[0]), piece{html: fmt.Sprintf("<%s>%s</%[1]s>", tag, html.EscapeString(match[1]+match[2]))})
	case s.dialect.name == pandoc && (rest[0] == '@' || rest[0] == '-'):
		return s.respelled()
	case is('{', shortcode):
		s.problem(s.line, "The shortcode %.30s means nothing here, and is left out.", match[1])
		s.lift(len(match[0]), piece{})
	default:
		return false
	}
	return true
}

// enclosed lifts out a comment, a note or a style sheet, whose opening has some length.
func (s *scanner) enclosed(opening int, kind string) {
	start, end := s.find(closers[kind])
	if start < opening && start >= 0 { // <!-->
		opening = start
	}
	if start < 0 {
		for end = len(s.lineAt(s.at)); s.at+end < len(s.source) && !s.endsSlide(s.lineAt(s.at+end)); {
			end += len(s.lineAt(s.at + end))
		}
		s.unclosed(opening, end)
		return
	}
	text := s.rest()[opening:start]
	switch {
	case kind == "style":
		s.lift(end, piece{})
	case kind == "<!--" && directive.MatchString(text) && (!strings.Contains(text, "\n") || s.allDirectives(text)):
		p := piece{hides: strings.Contains(text, `data-visibility="hidden"`)}
		place := dataNotes.FindStringSubmatchIndex(text)
		if place != nil {
			p.note = s.takeNote(opening+place[2], opening+place[3])
		}
		if strings.Contains(text, ".element") && strings.Contains(text, "fragment") {
			p.html = `<span class="fragment-mark"></span>`
		}
		s.lift(end, p)
	default:
		s.lift(end, piece{note: s.takeNote(opening, start)})
	}
}

// allDirectives reports whether a comment of several lines has no sentence of the speaker's among them.
func (*scanner) allDirectives(text string) bool {
	for line := range strings.Lines(strings.TrimSpace(text)) {
		continues := blank(line) || line[0] == ' ' || line[0] == '\t'
		if !continues && !directive.MatchString(line) && !strings.Contains(line, `="`) {
			return false
		}
	}
	return true
}
