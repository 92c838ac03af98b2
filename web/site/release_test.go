package main

import (
	"encoding/json"
	"flag"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/scene"
	"spanfact/web/markdown"
)

var release = flag.String("release", "", "record the lessons as testdata/`COMMIT`.jsonl")

// A releasedSlide is what the link lesson=…&slide=… opened in a release.
type releasedSlide struct {
	Lesson  string `json:"lesson"`
	Slide   int    `json:"slide"`
	Subject string `json:"subject"`
	Anchor  string `json:"anchor,omitempty"` // saved progress names an exercise by this
	Scene   string `json:"scene"`
}

var firstHeading = regexp.MustCompile(`(?s)<h\d.*?</h\d>`)

// subject returns a slide's heading, with any formula as TeX.
func subject(slide markdown.Slide) string {
	return html.UnescapeString(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(firstHeading.FindString(slide.HTML), ""))
}

// sources returns the lessons and the example deck as they are written.
func sources(t *testing.T) course {
	files, _ := filepath.Glob("../../assets/lessons/*.md")
	var all course
	for _, file := range append(files, "../../assets/lecture.md") {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		if strings.HasSuffix(file, "lecture.md") {
			source = append([]byte("ids: lecture\ntitle: Lecture\n\n"), source...)
		}
		l, err := readLesson(file, string(source))
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, l)
	}
	return all
}

func recordRelease(t *testing.T, name string) {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	all := sources(t)
	for _, l := range all {
		written := slices.Clone(l.Slides) // checking fills in the live values
		if err := all.check(l); err != nil {
			t.Fatal(err)
		}
		for i, slide := range written {
			r := releasedSlide{
				Lesson:  l.IDs[0],
				Slide:   i,
				Subject: subject(slide),
				Anchor:  slide.Anchor,
				Scene:   l.scenes[i],
			}
			if err := encoder.Encode(r); err != nil {
				t.Fatal(err)
			}
		}
	}
	if err := os.WriteFile(name, []byte(out.String()), 0o600); err != nil {
		t.Fatal(err)
	}
}

func releasedSlides(t *testing.T) []releasedSlide {
	if *release != "" {
		recordRelease(t, "testdata/"+*release+".jsonl")
	}
	files, _ := filepath.Glob("testdata/*.jsonl")
	var slides []releasedSlide
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(data)) {
			var r releasedSlide
			if err := json.Unmarshal([]byte(line), &r); err != nil {
				t.Fatal(err)
			}
			slides = append(slides, r)
		}
	}
	if len(slides) == 0 {
		t.Fatal("no release is recorded")
	}
	return slides
}

func TestAReleasedSlideNumberKeepsItsSubject(t *testing.T) {
	all := sources(t)
	for _, r := range releasedSlides(t) {
		l := all.find(r.Lesson)
		if l == nil || r.Slide >= len(l.Slides) {
			t.Errorf("lesson=%s&slide=%d, on %q, is gone", r.Lesson, r.Slide, r.Subject)
			continue
		}
		now := subject(l.Slides[r.Slide])
		if now != r.Subject {
			t.Errorf("lesson=%s&slide=%d was on %q, and is now on %q", r.Lesson, r.Slide, r.Subject, now)
		}
		if r.Anchor != "" && !l.hasAnchor(r.Anchor) {
			t.Errorf("%s has lost the anchor %s, which links and saved progress name", r.Lesson, r.Anchor)
		}
	}
}

func TestAReleasedFigureStillOpens(t *testing.T) {
	for _, r := range releasedSlides(t) {
		if _, err := buildScene(scene.Default(), r.Scene); err != nil {
			t.Errorf("%s: %v", r.Scene, err)
		}
	}
}

func TestAReleasedAnswerStaysRight(t *testing.T) {
	data, err := os.ReadFile("../../engine/testdata/answers.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, link := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		b, err := buildScene(scene.Default(), link)
		if err != nil || b.Exercise == nil || !b.Exercise.Solved {
			t.Errorf("%s: %v %+v", link, err, b.Exercise)
		}
	}
}
