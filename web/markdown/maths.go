package markdown

import (
	"fmt"
	"html"
	"regexp"
	"strings"
)

const longestFormula = 4000

var (
	definition  = regexp.MustCompile(`^\s*\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|g?def)\b`)
	environment = regexp.MustCompile(`^\\begin\{((?:equation|align|alignat|aligned|gather|multline|eqnarray|split|` +
		`cases|array|[pbvBV]?matrix|CD)\*?)\}`)
	reference  = regexp.MustCompile(`^\\(?:eq)?ref\{[^{}\n]*\}`)
	label      = regexp.MustCompile(`^ ?\{#([\w:-]+)\}`) // as Quarto writes after a formula
	trailing   = regexp.MustCompile(`(?m)([^\\ \t])[ \t]+$`)
	loneStop   = regexp.MustCompile(`^([.,;])(?:\s|$)`)
	endsItself = regexp.MustCompile(`\\end\{(?:equation|align|alignat|gather|multline|eqnarray|CD)\*?\}|%`)
	quoteMarks = regexp.MustCompile(`\n[ \t]*> ?`)
)

// formula returns the markup of TeX that begins on the present line.
func (s *scanner) formula(tex string, display bool) string {
	class := "tex"
	if display {
		class = "tex display"
	}
	escaped := html.EscapeString(trailing.ReplaceAllString(tex, "$1"))
	return fmt.Sprintf(`<span class="%s" data-line="%d">%s</span>`, class, s.line, escaped)
}

var formulaWithPunctuation = regexp.MustCompile(
	`[(\[“‘]*<span class="tex" data-line="\d+">[^<]*</span>[a-z]*[-.,;:!?)\]”’]*`,
)

// keepPunctuation ties each inline formula to the signs and letters that touch it, because a browser would otherwise
// break the line between them.
func keepPunctuation(markup string) string {
	return formulaWithPunctuation.ReplaceAllStringFunc(markup, func(all string) string {
		if strings.HasPrefix(all, "<") && strings.HasSuffix(all, ">") {
			return all
		}
		return `<span class="unbroken">` + all + "</span>"
	})
}

// maths lifts out a formula, and reports whether one begins here. quoted is whether its line is in a quotation.
func (s *scanner) maths(quoted bool) bool {
	rest := s.rest()
	if rest[0] != '$' && rest[0] != '\\' {
		return false
	}
	tex, length, display := s.delimited(rest[:min(len(rest), longestFormula)])
	if length == 0 {
		return false
	}
	if quoted {
		tex = quoteMarks.ReplaceAllString(tex, "\n")
	}
	match := label.FindStringSubmatch(rest[length:])
	if match != nil && display {
		tex, length = tex+`\label{`+match[1]+"}", length+len(match[0])
	}
	stop := loneStop.FindStringSubmatch(rest[length:])
	if stop != nil && display && !endsItself.MatchString(tex) {
		tex, length = tex+stop[1], length+len(stop[1]) // or it would stand alone on the next line
	}
	s.lift(length, piece{html: s.formula(tex, display)})
	return true
}

// delimited returns the formula at the start of a text, and its length with the delimiters, or 0.
func (s *scanner) delimited(text string) (tex string, length int, display bool) {
	between := func(open, end string) bool {
		if !strings.HasPrefix(text, open) {
			return false
		}
		at := s.closing(text[len(open):], end)
		if at > 0 {
			tex, length = text[len(open):len(open)+at], len(open)+at+len(end)
		}
		return length > 0
	}
	switch {
	case between("$$", "$$"):
		return tex, length, true
	case strings.HasPrefix(text, "$$"):
	case between("$", "$"):
		if looksLikePrice(tex, text[length:]) {
			break
		}
		return tex, length, false
	case between(`\(`, `\)`), between(`\\(`, `\\)`):
		return tex, length, false
	case between(`\[`, `\]`), between(`\\[`, `\\]`):
		// It must look like TeX, because \[1\] is only a pair of escaped brackets.
		if strings.ContainsAny(tex, "\\^_=+<>\n") || tex != strings.TrimSpace(tex) {
			return tex, length, true
		}
	case environment.MatchString(text):
		if between(`\`, `\end{`+environment.FindStringSubmatch(text)[1]+"}") {
			return text[:length], length, true
		}
	case reference.MatchString(text):
		return reference.FindString(text), len(reference.FindString(text)), false
	case definition.MatchString(text):
		length = s.closing(text+"\n", "\n")
		if length > 0 {
			return text[:length], length, true
		}
	}
	return "", 0, false
}

// closing returns where a formula ends, outside any braces, or −1 if its paragraph or slide ends first.
// A formula whose braces do not match ends at the first delimiter, so that it can be shown as broken.
func (s *scanner) closing(text, end string) int {
	depth, first := 0, -1
	for i := 0; i < len(text); i++ {
		switch {
		case strings.HasPrefix(text[i:], end) && depth <= 0:
			return i
		case strings.HasPrefix(text[i:], end) && first < 0:
			first = i
		case text[i] == '\\':
			i++
		case text[i] == '{':
			depth++
		case text[i] == '}':
			depth--
		case text[i] == '\n':
			next, _, _ := strings.Cut(text[i+1:], "\n")
			endsParagraph := len(end) == 1 && (blank(next) || interrupts.MatchString(next))
			if endsParagraph || breaksAnyFormula(next) {
				return first
			}
		case strings.HasPrefix(text[i:], "<!--"), strings.HasPrefix(text[i:], "<aside"):
			return first // a stray dollar sign must not swallow a note
		}
	}
	return first
}

// breaksAnyFormula reports whether a line starts something that not even a displayed formula can run into.
func breaksAnyFormula(line string) bool {
	return heading.MatchString(line) || rule.MatchString(line) || noteStart.MatchString(line) ||
		strings.Contains(line, "<!--") || strings.HasPrefix(line, "```") || strings.HasPrefix(line, ":::")
}

var interrupts = regexp.MustCompile(`^\s*(?:[-*+] |\d+\. |\|)`)

// looksLikePrice follows Pandoc's rule, by which "$5 or $6" is not a formula: inline TeX neither starts nor ends with
// a space, and no digit follows it. TeX that has a space at both ends, and is plainly TeX, counts all the same.
func looksLikePrice(tex, after string) bool {
	trimmed := strings.TrimSpace(tex)
	if after != "" && after[0] >= '0' && after[0] <= '9' {
		return true
	}
	padded := tex[0] == ' ' && tex[len(tex)-1] == ' ' && strings.ContainsAny(trimmed, `\^_=`)
	return trimmed != tex && !padded
}
