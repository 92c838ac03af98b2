package main

import (
	"encoding/json"
	"html"
	"path/filepath"
	"regexp"
	"strings"
)

var texPattern = regexp.MustCompile(`<span class="tex( display)?" data-line="\d+">([^<]*)</span>`)

// typeset turns every formula into markup, and fails on one that KaTeX cannot read.
func (s *site) typeset(c course) {
	type formula struct {
		TeX     string `json:"tex"`
		Display bool   `json:"display"`
		File    string `json:"file"`
	}
	formulas := []formula{}
	each := func(replace func(l *lesson, span string) string) {
		for _, l := range c {
			for i := range l.Slides {
				for _, text := range []*string{&l.Slides[i].HTML, &l.Slides[i].Notes} {
					*text = texPattern.ReplaceAllStringFunc(*text, func(span string) string { return replace(l, span) })
				}
			}
		}
	}
	each(func(l *lesson, span string) string {
		match := texPattern.FindStringSubmatch(span)
		formulas = append(formulas, formula{html.UnescapeString(match[2]), match[1] != "", l.file})
		return span
	})
	if len(formulas) == 0 {
		return
	}
	var markup []string
	output := s.run(s.json(formulas), nil, "node", "web/typeset.mjs")
	if s.err == nil {
		s.fail(json.Unmarshal(output, &markup))
	}
	if s.err == nil {
		each(func(*lesson, string) (next string) {
			next, markup = markup[0], markup[1:]
			return next
		})
	}
}

func (s *site) formulaFonts() {
	const modules = "web/node_modules/"
	fonts, _ := filepath.Glob(modules + "katex/dist/fonts/*.woff2")
	for _, font := range fonts {
		s.add(filepath.Base(font), s.read(font))
	}
	s.add("Temml.woff2", s.read(modules+"temml/dist/Temml.woff2"))
	s.add("stix.woff2", s.read(modules+"@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2"))
}

var spanTag = regexp.MustCompile(`</?span`)

// mathMLOnly removes KaTeX's HTML from each formula. That leaves the MathML, whose text is in reading order.
func mathMLOnly(markup string) string {
	start := strings.Index(markup, `<span class="katex-html"`)
	if start < 0 {
		return markup
	}
	depth := 0
	for _, tag := range spanTag.FindAllStringIndex(markup[start:], -1) {
		if markup[start+tag[0]+1] != '/' {
			depth++
			continue
		}
		depth--
		if depth == 0 {
			return markup[:start] + mathMLOnly(markup[start+tag[0]+len("</span>"):])
		}
	}
	return markup
}
