package main

import (
	"errors"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine"
	"spanfact/engine/scene"
	"spanfact/web/markdown"
)

// buildReply is the part of the engine's reply that the checks need.
type buildReply struct {
	Scene    string
	Summary  engine.Summary
	Values   map[string]string
	Exercise *struct {
		Solved bool
		Note   string
	}
	Picker struct {
		Params []struct {
			Name  string
			Value int
		}
	}
}

// checkComplete checks that every lesson a link can name has a page.
func (c course) checkComplete() error {
	for _, id := range scene.Lessons() {
		if c.find(id) == nil && id != "deck" {
			return fmt.Errorf("no lesson has the id %s", id)
		}
	}
	return nil
}

// check builds every scene of a lesson and checks every reference. It also writes
// the live values into the text, so that the prose is complete before the engine has loaded.
func (c course) check(l *lesson) error {
	example, _, err := scene.Parse("lesson=" + l.IDs[0])
	if err != nil {
		return err
	}
	for _, id := range l.Rests {
		if c.find(id) == nil {
			return fmt.Errorf("it rests on %s, which is no lesson", id)
		}
	}
	for _, path := range l.Paths {
		if path != "short" && path != "lecture" {
			return fmt.Errorf("there is no path %q; choose short or lecture", path)
		}
	}
	for _, id := range l.IDs[1:] {
		if !l.hasAnchor(id) {
			return fmt.Errorf("no heading has the anchor {#%s}", id)
		}
	}
	base, _, _ := scene.Parse(example.GraphKey() + "&lesson=" + l.IDs[0])
	shown, err := buildScene(example, "")
	for i := 0; err == nil && i < len(l.Slides); i++ {
		slide, before := &l.Slides[i], shown
		err = checkExercises(base, slide)
		if err != nil {
			return err
		}
		if slide.Scene != "" {
			shown, err = buildScene(base, slide.Scene)
			if err != nil {
				return fmt.Errorf("line %d: %w", slide.SceneLine, err)
			}
		}
		for _, ref := range slide.Refs {
			problem := c.checkRef(ref, base, shown)
			if problem != nil {
				err = errors.Join(err, fmt.Errorf("%s %s: %w", ref.Kind, ref.Target, problem))
			}
		}
		for _, name := range slide.Controls {
			if !slices.Contains(controls, name) {
				choices := strings.Join(controls, ", ")
				err = errors.Join(err, fmt.Errorf("there is no control %q; choose from %s", name, choices))
			}
		}
		l.scenes = append(l.scenes, shown.Scene)
		if strings.Contains(slide.HTML, "$") {
			err = errors.Join(err, fmt.Errorf("slide %d has a $ that closes no formula", i))
		}
		slide.HTML = livePlaceholder.ReplaceAllStringFunc(slide.HTML, func(span string) string {
			match := livePlaceholder.FindStringSubmatch(span)
			value := shown.Values[match[2]]
			if match[1] == "choice" {
				value = shown.choice(match[2])
			}
			return strings.Replace(span, "…", html.EscapeString(value), 1)
		})
		if len(slide.Exercises) > 0 { // the next slide does not inherit the scene of an exercise
			shown = before
		}
	}
	return err
}

// livePlaceholder matches the place in a slide where a value from the engine goes.
var livePlaceholder = regexp.MustCompile(`<span data-(value|choice)="(\w+)">…`)

// controls lists the controls that a slide may ask for. The rules that show them are in web/style/read.css.
var controls = []string{"origins", "timetable", "edit", "verdict", "plan"}

// choice returns the present value of something that the reader may change, or the empty string.
func (b buildReply) choice(name string) string {
	for _, p := range b.Picker.Params {
		if p.Name == name {
			return name + " = " + strconv.Itoa(p.Value)
		}
	}
	if name == "graph" {
		return b.Summary.Title
	}
	return ""
}

func (l *lesson) hasAnchor(anchor string) bool {
	return slices.ContainsFunc(l.Slides, func(s markdown.Slide) bool { return s.Anchor == anchor })
}

// buildScene applies a change to a scene and builds the result. It treats even a notice as an error.
func buildScene(base scene.Scene, change string) (b buildReply, err error) {
	sc, notices, err := base.With(change)
	if err == nil {
		err = ask(map[string]any{"op": "build", "scene": sc.String()}, &b)
	}
	notices = append(notices, b.Summary.Notices...)
	if err == nil && len(notices) > 0 {
		err = errors.New(notices[0])
	}
	return b, err
}

// checkRef returns an error if a reference in a slide leads to nothing.
func (c course) checkRef(ref markdown.Ref, base scene.Scene, shown buildReply) (err error) {
	switch ref.Kind {
	case "scene":
		_, err = buildScene(base, ref.Target)
		return err
	case "live":
		return ask(map[string]any{"op": "panels", "scene": shown.Scene, "panels": []string{ref.Target}}, new(any))
	case "lesson":
		if c.find(ref.Target) != nil {
			return nil
		}
	case "term":
		glossary := c.find("glossary")
		if glossary != nil && glossary.hasAnchor(ref.Target) {
			return nil
		}
	case "choice":
		if shown.choice(ref.Target) != "" {
			return nil
		}
	case "vertex":
		p, _, err := loadPicture(shown.Scene)
		if err == nil && slices.Contains(p.Labels(), ref.Target) {
			return nil
		}
	case "word":
		now, _, _ := scene.Parse(shown.Scene)
		_, err = buildScene(now, "view=&figure=walk:"+ref.Target)
		return err
	case "value":
		if shown.Values[ref.Target] != "" {
			return nil
		}
	}
	return errors.New("there is no such thing")
}
