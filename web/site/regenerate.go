package main

import (
	"fmt"
	"os"
	"os/exec"
	"slices"

	"spanfact/engine/scene"
)

// rerunVariable is set in the environment of a builder that another has started, so that it never starts a third.
const rerunVariable = "SPANFACT_REGENERATED"

// engineKnowsLessons reports whether this program was compiled with the ids and the examples that the lessons have now.
func engineKnowsLessons() bool {
	s := newSite("")
	lessons := s.readCourse(lessonFolder, exampleDeck)
	return s.err != nil || lessons.knownToEngine() // the build will report the error
}

func (c course) knownToEngine() bool {
	for _, l := range c {
		for _, id := range l.IDs {
			if !slices.Contains(scene.Lessons(), id) || l.file != exampleDeck && l.example != scene.LessonExample(id) {
				return false
			}
		}
	}
	return c.checkComplete() == nil
}

// regenerateAndRerun generates the engine's list of lessons again. Then it runs a new builder, which is compiled with
// that list, to do the build. It returns the exit status.
func regenerateAndRerun() int {
	if os.Getenv(rerunVariable) != "" {
		fmt.Fprintln(os.Stderr, "site: the engine still differs from the lessons' headers after go generate")
		return 1
	}
	for _, args := range [][]string{
		{"run", "./engine/internal/cmd/generate"},
		append([]string{"run", "./web/site"}, os.Args[1:]...),
	} {
		cmd := exec.Command("go", args...)
		cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
		cmd.Env = append(os.Environ(), rerunVariable+"=1")
		if err := cmd.Run(); err != nil {
			fmt.Fprintln(os.Stderr, "site: go", args[0], args[1]+":", err)
			return 1
		}
	}
	return 0
}
