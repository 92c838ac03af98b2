package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"spanfact/engine/internal/view/exercise"
	"spanfact/engine/internal/view/figure"
)

const root = "../../../.."

func TestTheGeneratedFilesAreCurrent(t *testing.T) {
	t.Chdir(root)
	files, err := outdatedFiles()
	if err != nil {
		t.Fatal(err)
	}
	for name := range files {
		t.Errorf("%s is out of date; run go generate ./...", name)
	}
}

func TestAManualThatHasLostAMarkIsRefused(t *testing.T) {
	if _, err := manual("<!-- generated: keys -->\n", nil); err == nil {
		t.Error("got no error")
	}
}

func TestTwoLessonsCannotShareAnID(t *testing.T) {
	folder := t.TempDir()
	for _, name := range []string{"a.md", "b.md"} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("ids: same\n\nText"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if _, err := readLessons(folder); err == nil || !strings.Contains(err.Error(), "both have the id same") {
		t.Errorf("got %v", err)
	}
}

// These two tables are written by hand, because they group their rows.
func TestTheManualNamesEveryFigureAndExercise(t *testing.T) {
	text, err := os.ReadFile(filepath.Join(root, manualFile))
	if err != nil {
		t.Fatal(err)
	}
	for title, names := range map[string][]string{"Figures": figure.Names(), "Exercises": exercise.Names()} {
		_, section, _ := strings.Cut(string(text), "\n## "+title+"\n")
		section, _, _ = strings.Cut(section, "\n## ")
		for _, name := range names {
			if !strings.Contains(section, "`"+name+"`") && !strings.Contains(section, "`"+name+":") {
				t.Errorf("%s needs a row for %s under %s", manualFile, name, title)
			}
		}
	}
}
