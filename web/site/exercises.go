package main

import (
	"errors"
	"fmt"
	"html"
	"strings"

	"spanfact/engine/scene"
	"spanfact/web/markdown"
)

// checkExercises has the engine judge each exercise of a slide at its start and at its solution.
// It writes the engine's explanation of the first solution into the text.
func checkExercises(base scene.Scene, slide *markdown.Slide) error {
	if len(slide.Exercises) == 0 {
		return nil
	}
	if slide.Anchor == "" || !strings.Contains(slide.HTML, `<details class="hint">`) ||
		!strings.Contains(slide.HTML, `<details class="solution">`) {
		return fmt.Errorf("line %d: an exercise needs a heading that ends in {#name}, a hint and a solution",
			slide.SceneLine)
	}
	for i, e := range slide.Exercises {
		worked, err := checkExercise(base, e)
		if err != nil {
			return fmt.Errorf("line %d: %w", slide.SceneLine+i, err)
		}
		filled := "<p data-worked>" + html.EscapeString(worked) + "</p>"
		slide.HTML = strings.Replace(slide.HTML, "<p data-worked></p>", filled, 1)
	}
	return nil
}

// checkExercise checks that an exercise starts unsolved and that its solution is accepted.
// It returns the engine's explanation of the solution.
func checkExercise(base scene.Scene, e markdown.Exercise) (worked string, err error) {
	start, err := buildScene(base, e.Scene)
	switch {
	case err != nil:
		return "", err
	case start.Exercise == nil:
		return "", errors.New("the scene has no key exercise")
	case start.Exercise.Solved:
		return "", errors.New("the exercise is solved before it is begun")
	}
	begun, _, _ := scene.Parse(start.Scene)
	end, err := buildScene(begun, "answer="+e.Solution)
	if err != nil {
		return "", err
	}
	if !end.Exercise.Solved {
		return "", fmt.Errorf("the solution %s is not accepted: %s", e.Solution, end.Exercise.Note)
	}
	return end.Exercise.Note, nil
}
