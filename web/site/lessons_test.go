package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func exercise(lines string) string {
	return "## Try {#try}\n\n```exercise\n" + lines + "\n```\n\n::: hint\nLook.\n:::\n\n::: solution\nSo.\n:::\n"
}

func TestEveryLessonOnAResultHasAnExercise(t *testing.T) {
	files, _ := filepath.Glob("../../assets/lessons/*.md")
	all, typed := 0, 0
	for _, file := range files {
		source, _ := os.ReadFile(file)
		l, err := readLesson(file, string(source))
		if err != nil {
			t.Fatal(err)
		}
		before := all
		for _, slide := range l.Slides {
			if len(slide.Exercises) > 0 {
				all++
				typed += strings.Count(slide.Scene, "exercise=count")
			}
		}
		if all == before && l.Part != "Reference" {
			t.Errorf("%s has no exercise", file)
		}
	}
	if all < 40 || 2*typed > all {
		t.Errorf("%d exercises, of which %d are not done on the figure or the timetable", all, typed)
	}
}

func TestABrokenLessonFailsTheBuild(t *testing.T) {
	t.Chdir("../..")
	for body, want := range map[string]string{
		"All is well: $x^2$, {{n}}, [back](lesson:theorem-1).": "",
		`$\frac{1}$`:                  "is broken",
		"$x + 1":                      "closes no formula",
		"```scene\ngraph=mms:7\n```":  "line 5: mms:7",
		"```scene\nfigure=kinds\n```": "needs a graph of the family mms",
		"```scene\nfrm=0\n```":        "unknown key",
		"[a](scene:from=99)":          "no such vertex",
		"[a](lesson:theorem-99)":      "lesson theorem-99",
		"[a](term:nonsense)":          "term nonsense",
		"[a](other.md)":               "link other.md",
		"{{choose q}}":                "choice q",
		"[a](vertex:99)":              "vertex 99",
		"[a](word:1.7)":               "word 1.7",
		"A.\n```controls\nknobs\n```": "no control",
		"{{nonsense}}":                "value nonsense",
		"```live\nnonsense\n```":      "no live panel",

		exercise("graph=cp:2,2&exercise=word&from=0&to=3 => 2.2"): "",
		exercise("graph=cp:2,2&exercise=word&from=0&to=3 => 2.1"): "line 7: the solution 2.1 is not accepted",
		exercise("graph=cp:2,2&exercise=count:theta&answer=4"):    "solved before it is begun",
		exercise("exercise=factors\ngraph=cp:2,2&exercise=word:cycle"): "line 8: exercise=word:cycle: " +
			"the engine finds no solution",
		exercise("graph=cp:2,2"):             "no key exercise",
		"```exercise\nexercise=factors\n```": "a hint and a solution",
	} {
		dir, s := t.TempDir(), &site{}
		source := "ids: theorem-1\ntitle: A\n\n" + body
		if err := os.WriteFile(filepath.Join(dir, "a.md"), []byte(source), 0o600); err != nil {
			t.Fatal(err)
		}
		s.course = s.readCourse(dir, "")
		s.prepare(s.course)
		if (s.err == nil) != (want == "") || s.err != nil && !strings.Contains(s.err.Error(), want) {
			t.Errorf("%q: got %v, want %q", body, s.err, want)
		}
		if s.course.checkComplete() == nil {
			t.Error("one lesson passes for the whole course")
		}
	}
}

func TestTheBuildNoticesALessonThatTheEngineDoesNotKnow(t *testing.T) {
	t.Chdir("../..")
	read := func() course { return newSite("").readCourse(lessonFolder, exampleDeck) }
	if !read().knownToEngine() {
		t.Fatal("the engine differs from the lessons; run go generate ./...")
	}
	changed := read()
	changed.find("start").example = "graph=petersen"
	for name, lessons := range map[string]course{
		"a new lesson":     append(read(), &lesson{entry: entry{IDs: []string{"new"}}}),
		"a removed lesson": read()[1:],
		"a new example":    changed,
	} {
		if lessons.knownToEngine() {
			t.Errorf("%s goes unnoticed", name)
		}
	}
}
