package main

import (
	"errors"
	"fmt"
	"html/template"
	"path/filepath"
	"slices"
	"strings"

	"spanfact/web/markdown"
)

// A lesson is one Markdown file. It opens with lines of "key: value" and a blank line.
//
//spanfact:message Lesson
type lesson struct {
	entry
	lessonText
	file    string
	example string   // the scene on which it opens, which reaches the engine by way of go generate
	scenes  []string // the scene that each slide shows, once the lesson is prepared
}

// An entry is what the page knows of a lesson from the start.
//
//spanfact:message LessonEntry
type entry struct {
	IDs       []string `json:"ids"` // the first names the page; the others are anchors on it
	Title     string   `json:"title"`
	Part      string   `json:"part"`                // the group in the contents
	Rests     []string `json:"rests"`               // the lessons whose results this one uses
	Paths     []string `json:"paths,omitempty"`     // the shorter ways through the paper that include it
	Needs     string   `json:"needs,omitempty"`     // the family that its figures need
	Exercises []string `json:"exercises,omitempty"` // their anchors
}

// A lessonText is what the page fetches when it opens a lesson.
//
//spanfact:message LessonText
type lessonText struct {
	Slides []markdown.Slide `json:"slides"`
	Stills []*still         `json:"stills,omitempty" ts:"(LessonStill | null)[]"` // by slide; nil if it has no figure
}

// A course is the lessons in order.
type course []*lesson

const lessonFolder, exampleDeck = "assets/lessons", "assets/lecture.md"

// readCourse reads the lessons in a folder, and the example deck if one is named.
func (s *site) readCourse(dir, deck string) course {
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
		lecture := entry{IDs: []string{"lecture"}, Title: "A 20-minute lecture", Part: "Reference", Rests: []string{}}
		all = append(all, &lesson{entry: lecture, lessonText: lessonText{Slides: slides}, file: deck})
	}
	return all
}

// prepare checks some lessons with the engine, and typesets them. It skips those that are prepared already.
func (s *site) prepare(lessons course) {
	var fresh course
	for _, l := range lessons {
		if l.scenes != nil {
			continue
		}
		if err := s.course.check(l); err != nil {
			s.fail(fmt.Errorf("%s: %w", l.file, err))
		}
		fresh = append(fresh, l)
	}
	s.typeset(fresh)
}

// lessonTexts adds the file that the page fetches for each lesson.
func (s *site) lessonTexts() {
	s.fail(s.course.checkComplete())
	s.prepare(s.toBuild)
	for _, l := range s.toBuild {
		if s.err == nil && !s.dev { // in development the engine loads at once, so stills are not needed
			l.Stills = s.stills(l)
		}
		s.addGzipped("lesson-"+l.IDs[0], s.json(l.lessonText))
	}
	s.add("lecture.md", s.read(exampleDeck))
}

func readLesson(file, source string) (*lesson, error) {
	header, body, _ := strings.Cut(strings.ReplaceAll(source, "\r\n", "\n"), "\n\n")
	l := &lesson{file: file, entry: entry{Rests: []string{}}}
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
		case "example":
			l.example = value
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
	// Blank lines stand in for the header, so that errors give the line numbers of the file.
	padding := strings.Repeat("\n", strings.Count(header, "\n")+2)
	l.Slides, err = markdown.Render([]byte(padding + body))
	for _, slide := range l.Slides {
		if len(slide.Exercises) > 0 {
			l.Exercises = append(l.Exercises, slide.Anchor)
		}
	}
	return l, err
}

func (c course) find(id string) *lesson {
	at := slices.IndexFunc(c, func(l *lesson) bool { return slices.Contains(l.IDs, id) })
	if at >= 0 {
		return c[at]
	}
	return nil
}

// html returns the lesson as the page shows it before any script has run.
func (l *lesson) html() template.HTML {
	var b strings.Builder
	for _, slide := range l.Slides {
		b.WriteString(`<section class="slide">` + slide.HTML + "</section>")
	}
	return template.HTML(b.String())
}
