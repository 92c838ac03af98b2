package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"html/template"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"spanfact/web/markdown"
)

// A lesson is one Markdown file. It opens with lines of "key: value" and a blank line.
//
//spanfact:message Lesson
type lesson struct {
	IDs    []string         `json:"ids"` // the first names the page; the others are anchors on it
	Title  string           `json:"title"`
	Part   string           `json:"part"`            // the group in the contents
	Rests  []string         `json:"rests"`           // the lessons whose results this one uses
	Paths  []string         `json:"paths,omitempty"` // the shorter ways through the paper that include it
	Needs  string           `json:"needs"`           // the family that its figures need; may be empty
	Slides []markdown.Slide `json:"slides"`
	file   string
	scenes []string // that each slide shows
}

// A course is the lessons in order.
type course []*lesson

// lessons reads and checks the lessons in a folder, and the example deck if one is named.
func (s *site) lessons(dir, deck string) course {
	files, _ := filepath.Glob(filepath.Join(dir, "*.md"))
	var all course
	for _, file := range files {
		l, err := readLesson(file, string(s.read(file)))
		if err != nil {
			s.fail(fmt.Errorf("%s: %w", file, err))
			return nil
		}
		all = append(all, l)
	}
	if deck != "" {
		slides, err := markdown.Render(s.read(deck))
		s.fail(err)
		all = append(all, &lesson{IDs: []string{"lecture"}, Title: "A 20-minute lecture", Part: "Reference", Rests: []string{}, Slides: slides, file: deck})
	}
	for _, l := range all {
		if err := all.check(l); err != nil {
			s.fail(fmt.Errorf("%s: %w", l.file, err))
		}
	}
	s.typeset(all)
	return all
}

func readLesson(file, source string) (*lesson, error) {
	header, body, _ := strings.Cut(strings.ReplaceAll(source, "\r\n", "\n"), "\n\n")
	l := &lesson{file: file, Rests: []string{}}
	for line := range strings.Lines(header) {
		key, value, _ := strings.Cut(strings.TrimSpace(line), ": ")
		switch key {
		case "ids":
			l.IDs = strings.Fields(value)
		case "title":
			l.Title = value
		case "part":
			l.Part = value
		case "rests":
			l.Rests = strings.Fields(value)
		case "paths":
			l.Paths = strings.Fields(value)
		case "needs":
			l.Needs = value
		default:
			return nil, fmt.Errorf("unknown header line %q", line)
		}
	}
	if len(l.IDs) == 0 || l.Title == "" {
		return nil, errors.New("the header needs ids and a title")
	}
	var err error
	l.Slides, err = markdown.Render([]byte(strings.Repeat("\n", strings.Count(header, "\n")+2) + body))
	return l, err
}

func (c course) find(id string) *lesson {
	if at := slices.IndexFunc(c, func(l *lesson) bool { return slices.Contains(l.IDs, id) }); at >= 0 {
		return c[at]
	}
	return nil
}

// opening returns the chapter that the page shows before any script has run.
func (c course) opening() template.HTML {
	var b strings.Builder
	for _, slide := range c.find("start").Slides {
		b.WriteString(`<section class="slide">` + slide.HTML + "</section>")
	}
	return template.HTML(b.String())
}

var texPattern = regexp.MustCompile(`<span class="tex( display)?" data-line="\d+">([^<]*)</span>`)

// typeset turns every formula into MathML, and fails on one that Temml cannot read.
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
	var mathML []string
	if output := s.run(s.json(formulas), nil, "node", "web/typeset.mjs"); s.err == nil {
		s.fail(json.Unmarshal(output, &mathML))
	}
	if s.err == nil {
		each(func(*lesson, string) (next string) {
			next, mathML = mathML[0], mathML[1:]
			return next
		})
	}
}
