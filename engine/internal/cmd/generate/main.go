// Generate writes what follows from the keys, the families and the lessons: engine/scene/lists.go, and the parts of
// docs/links.md that stand between <!-- generated: NAME --> and <!-- end -->. Run it with go generate ./...
package main

//go:generate go run -C ../../../.. ./engine/internal/cmd/generate

import (
	"log"
	"os"
)

// The paths are from the root of the repository.
const (
	manualFile   = "docs/links.md"
	listsFile    = "engine/scene/lists.go"
	lessonFolder = "assets/lessons"
)

func main() {
	files, err := outdatedFiles()
	if err != nil {
		log.Fatal(err)
	}
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

// outdatedFiles returns the generated files that are out of date, each with the text that it should have.
func outdatedFiles() (map[string]string, error) {
	lessons, err := readLessons(lessonFolder)
	if err != nil {
		return nil, err
	}
	old, err := os.ReadFile(manualFile)
	if err != nil {
		return nil, err
	}
	files := map[string]string{}
	files[manualFile], err = manual(string(old), lessons)
	if err != nil {
		return nil, err
	}
	files[listsFile], err = lists(lessons)
	if err != nil {
		return nil, err
	}
	for name, want := range files {
		got, _ := os.ReadFile(name) // a missing file is outdated too
		if string(got) == want {
			delete(files, name)
		}
	}
	return files, nil
}
