package markdown

import (
	"fmt"
	"html"
	"regexp"
	"strings"
)

// What Quarto and Pandoc number, caption and respell.

var (
	labelKinds = map[string]string{
		"thm": "Theorem",
		"lem": "Lemma",
		"cor": "Corollary",
		"prp": "Proposition",
		"cnj": "Conjecture",
		"def": "Definition",
		"exm": "Example",
		"exr": "Exercise",
		"rem": "Remark",
		"fig": "Figure",
		"tbl": "Table",
	}
	labelled     = regexp.MustCompile(`[{ ]#(([a-z]{3})-[\w-]+)[^{}\n]*\}`)
	crossRef     = regexp.MustCompile(`^@(([a-z]{2,3})-[\w-]*\w)`)
	tableCaption = regexp.MustCompile(`^(?:Table)?: +(\S.*?)\s*(\{[^{}]*\})?\s*$`)
	columnWidth  = regexp.MustCompile(`width="?(\d{1,2})%`)
	dashes       = regexp.MustCompile(`^(-{2,3})(?:[\pL\d]| [^|-])`)
)

// numberLabels gives each labelled theorem, figure and table its name, since a reference may come first.
func (s *scanner) numberLabels() {
	counts := map[string]int{}
	s.labels = map[string]string{}
	for _, match := range labelled.FindAllStringSubmatch(s.source, 5000) {
		kind := labelKinds[match[2]]
		if kind != "" {
			counts[kind]++
			s.labels[match[1]] = fmt.Sprintf("%s\u00a0%d", kind, counts[kind])
		}
	}
}

// nameOf returns the name of the label in some attributes, if there is one.
func (s *scanner) nameOf(attributes string) string {
	match := labelled.FindStringSubmatch(attributes)
	if match != nil {
		return s.labels[match[1]]
	}
	return ""
}

// openTheorem returns the markup that opens a theorem, and takes any heading on the next line for its title.
func (s *scanner) openTheorem(name, line string) (open string, length int) {
	next := s.lineAt(s.at + len(line))
	if !heading.MatchString(next) {
		return `<div class="box"><h4>` + name + "</h4>", len(line)
	}
	title := s.phrase(strings.Trim(next, "# \t\n"))
	return fmt.Sprintf(`<div class="box"><h4>%s (%s)</h4>`, name, title), len(line) + len(next)
}

// phrase renders some words without a paragraph round them.
func (s *scanner) phrase(text string) string {
	return strings.TrimSuffix(strings.TrimPrefix(s.renderApart(text, s.line), "<p>"), "</p>\n")
}

func (s *scanner) caption(line string) {
	match := tableCaption.FindStringSubmatch(line)
	text := s.phrase(match[1])
	name := s.nameOf(match[2])
	if name != "" {
		text = name + ": " + text
	}
	s.block(piece{html: `<p class="footnote">` + text + "</p>"})
	s.skip(len(line))
}

// respelled lifts out a reference or a dash, and reports whether one begins here.
func (s *scanner) respelled() bool {
	rest := s.rest()[:min(len(s.rest()), 200)]
	ref, dash := crossRef.FindStringSubmatch(rest), dashes.FindStringSubmatch(rest)
	switch {
	case ref != nil && ref[2] == "eq":
		s.lift(len(ref[0]), piece{html: "Equation\u00a0" + s.formula(`\ref{`+ref[1]+"}", false)})
	case ref != nil && s.labels[ref[1]] != "":
		s.lift(len(ref[0]), piece{html: html.EscapeString(s.labels[ref[1]])})
	case dash != nil && s.at > 1 && !strings.ContainsAny(s.source[s.at-2:s.at], "-|\n:"):
		s.lift(len(dash[1]), piece{html: map[int]string{2: "–", 3: "—"}[len(dash[1])]})
	default:
		return false
	}
	return true
}
