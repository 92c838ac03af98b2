// Package scene reads and writes the one string that says what spanfact shows.
//
// A scene is in URL query syntax, such as graph=cp:4,3&from=0&t=2.5. This package
// checks its form; whether the graph exists, and has the vertices that the scene
// names, is found out when the engine builds it.
package scene

import (
	"fmt"
	"strings"
)

// MaxLength is the most bytes that a scene may have.
const MaxLength = 2_000_000

// A Scene is everything that a link restores. docs/links.md describes each key.
// A zero field means its default, though Play and Loop are then off.
type Scene struct {
	Graph    string // a family with its parameters, "coset" or "file"
	Delta, H string // with Graph "coset": Δ and the generators of H
	Group    string // with Graph "coset": a group by name that holds them, and names the vertices
	Data     string // with Graph "file": the graph, compressed

	Task, Plan string
	Words      []WordEdit
	Table      []StepEdit

	Lesson, Figure string
	// Exercise is set on the figure, and Answer is the reader's so far.
	Exercise, Answer string
	Deck             string // a lecturer's slides, compressed, which only the page reads
	Mode             string
	Slide            int
	Race             bool

	From, To string // a vertex's number or label; empty for all
	View     string // empty to choose by the graph's size
	Layout   string
	Turn     Turn
	Moved    []Move
	Hide     []int // factors, from 1
	Camera   Camera
	Theme    string // empty to follow the reader's system

	T, Speed   float64
	Play, Loop bool
}

// A WordEdit replaces one word of the list. Factors count from 1.
type WordEdit struct {
	Word    int
	Factors []int
}

// A StepEdit moves one letter of a word, counted from 1, to another step.
type StepEdit struct{ Word, Letter, Step int }

// A Move puts a vertex somewhere else in the layout.
type Move struct {
	Vertex int
	X, Y   float64
}

// A Camera looks at the point X, Y away from the middle of the layout. At Zoom 1 the layout fits.
type Camera struct{ X, Y, Zoom float64 }

// A Turn of a solid takes its near side to the right and then down, in degrees.
type Turn struct{ Yaw, Pitch float64 }

// Default returns the scene of the empty string.
func Default() Scene {
	return Scene{Graph: "cp:3,2", Task: "transpose", Plan: "words", Mode: "explore", Layout: "auto",
		Camera: Camera{Zoom: 1}, Speed: 1, Play: true, Loop: true}
}

// Parse reads a scene, or a whole link to one. It forgives case, spaces, trailing
// punctuation and the escapes that LaTeX and HTML leave behind. A key that it does
// not know is left out and mentioned in the notices.
func Parse(text string) (s Scene, notices []string, err error) { return Default().With(text) }

// With returns the scene with some keys changed; an empty value restores a key's
// default. What no longer applies is dropped: another graph forgets the old
// one's vertices and camera, and another schedule starts from its beginning.
func (s Scene) With(text string) (next Scene, notices []string, err error) {
	if len(text) > MaxLength {
		return s, nil, fmt.Errorf("the scene has %d characters, and the limit is 2,000,000; open the graph as a file instead", len(text))
	}
	given, notices := gather(text)
	if _, ok := given["graph"]; !ok {
		implyGraph(s, given)
	}
	if _, ok := given["group"]; !ok && given["delta"] != "" { // other generators are not known to be in the same group
		given["group"] = ""
	}
	if _, ok := given["play"]; !ok && given["t"] != "" {
		given["play"] = "0"
	}
	if next, err = s.apply(given); err != nil {
		return s, notices, err
	}
	if mode, ok := given["mode"]; mode == "" && (ok || s.filled().Mode == s.usualMode()) {
		given["mode"] = next.usualMode()
	}
	if next.Race && next.Plan != "best" { // a race is between the paper's plan and the best
		if given["race"] != "" {
			if given["plan"] != "" {
				notices = append(notices, fmt.Sprintf("Ignored plan=%s, since a race is with plan=best.", next.Plan))
			}
			given["plan"], next.Plan = "best", "best"
		} else {
			given["race"] = ""
		}
	}
	for _, name := range outdated(s, next) {
		if _, ok := given[name]; !ok {
			given[name] = ""
		}
	}
	next, _ = s.apply(given) // only defaults were added
	notices = append(notices, next.dropUnused(given)...)
	return next, notices, nil
}

// usualMode is the mode of a scene that names none.
func (s Scene) usualMode() string {
	if s.Lesson != "" {
		return "read"
	}
	return "explore"
}

// gather returns the last value that a text gives for each known key.
func gather(text string) (given map[string]string, notices []string) {
	given = map[string]string{}
	for _, pair := range split(text) {
		name, value := pair[0], pair[1]
		if find(name) == nil {
			notices = append(notices, fmt.Sprintf("Ignored the unknown key %.40q.", name))
			continue
		}
		if earlier := given[name]; earlier != "" && value != "" && earlier != value {
			notices = append(notices, fmt.Sprintf("Ignored %s=%.40s, since %[1]s is given again.", name, earlier))
		}
		given[name] = value
	}
	const most = 5
	if len(notices) > most {
		notices = append(notices[:most], fmt.Sprintf("Ignored %d more.", len(notices)-most))
	}
	return given, notices
}

// Keys returns the name of every key, in the order in which a scene is written.
func Keys() []string {
	names := make([]string, len(keys))
	for i, k := range keys {
		names[i] = k.name
	}
	return names
}

// Given returns the known keys that a text names, in the order in which a scene is written.
func Given(text string) []string {
	given, _ := gather(text[:min(len(text), MaxLength)])
	names := []string{}
	for _, k := range keys {
		if _, ok := given[k.name]; ok {
			names = append(names, k.name)
		}
	}
	return names
}

// Sets reports whether the scene has other than the default for a key.
func (s Scene) Sets(name string) bool {
	k, fresh := find(name), Default()
	s = s.filled()
	return k != nil && k.print(&s) != k.print(&fresh)
}

// implyGraph fills in the graph that the other keys stand for.
func implyGraph(s Scene, given map[string]string) {
	example, isLesson := examples[squeeze(given["lesson"])]
	switch {
	case given["delta"] != "":
		given["graph"] = "coset"
	case given["data"] != "":
		given["graph"] = "file"
	case isLesson && squeeze(given["lesson"]) != s.Lesson && example != "":
		for _, pair := range split("task=&plan=&race=&from=&to=&hide=&words=&table=&figure=&exercise=&view=&layout=&turn=&cam=&moved=&loop=&t=&h=&" + example) {
			if _, ok := given[pair[0]]; !ok && (pair[1] != "" || !strings.Contains("&"+example, "&"+pair[0]+"=")) {
				given[pair[0]] = pair[1]
			}
		}
	}
}

func (s Scene) apply(given map[string]string) (Scene, error) {
	fresh := Default()
	for _, k := range keys {
		value, ok := given[k.name]
		if !ok {
			continue
		}
		if value == "" {
			value = k.print(&fresh)
		}
		if err := k.parse(&s, value); err != nil {
			return s, fmt.Errorf("%s=%.60s: %w", k.name, value, err)
		}
	}
	return s, nil
}

// outdated lists the keys that mean nothing after the change from old to next.
func outdated(old, next Scene) []string {
	var names []string
	if old.GraphKey() != next.GraphKey() {
		names = append(names, "from", "to", "hide", "words", "moved", "cam", "turn", "table", "t")
	}
	if old.Task != next.Task || old.Plan != next.Plan {
		names = append(names, "words", "table", "t")
	}
	if printWords(&old) != printWords(&next) {
		names = append(names, "table")
	}
	if old.Figure != next.Figure {
		names = append(names, "t", "cam", "moved")
	}
	if old.ScheduleKey() != next.ScheduleKey() || old.Figure != next.Figure {
		names = append(names, "exercise", "answer")
	}
	if old.Exercise != next.Exercise || old.From != next.From || old.To != next.To {
		names = append(names, "answer")
	}
	if old.Layout != next.Layout {
		names = append(names, "cam", "moved", "turn")
	}
	if old.Lesson != next.Lesson {
		names = append(names, "slide")
	}
	return names
}

func (s *Scene) dropUnused(given map[string]string) (notices []string) {
	drop := func(name, needs string, field *string) {
		if *field = ""; given[name] != "" {
			notices = append(notices, fmt.Sprintf("Ignored %s, which needs %s.", name, needs))
		}
	}
	if s.Graph != "coset" {
		drop("delta", "graph=coset", &s.Delta)
		drop("h", "graph=coset", &s.H)
		drop("group", "graph=coset", &s.Group)
	}
	if s.Graph != "file" {
		drop("data", "graph=file", &s.Data)
	}
	if s.Exercise == "" {
		drop("answer", "exercise", &s.Answer)
	}
	if s.From == "" {
		drop("to", "from", &s.To)
	}
	return notices
}

// String writes the scene without its defaults, in characters that Markdown, LaTeX's
// \url and chat programs leave alone. Parse reads it back unchanged.
func (s Scene) String() string {
	s = s.filled()
	fresh := Default()
	fresh.Graph, fresh.Mode, fresh.Play = "", s.usualMode(), printNumber(s.T) == "0"
	var pairs []string
	for _, k := range keys {
		if value := k.print(&s); value != k.print(&fresh) {
			pairs = append(pairs, k.name+"="+value)
		}
	}
	return strings.Join(pairs, "&")
}

// GraphKey is the part of the scene that names its graph. With takes it.
func (s Scene) GraphKey() string {
	key := "graph=" + s.Graph + "&delta=" + s.Delta + "&h=" + s.H + "&data=" + s.Data
	if s.Group != "" {
		key += "&group=" + s.Group
	}
	return key
}

// ScheduleKey is the same for two scenes exactly when they ask for the same schedule.
func (s Scene) ScheduleKey() string {
	return strings.Join([]string{s.GraphKey(), s.Task, s.Plan, printWords(&s), printTable(&s)}, "&")
}

// Placed reports whether the scene has a camera or moved vertices, which are places in one layout.
func (s Scene) Placed() bool { return len(s.Moved) > 0 || s.Sets("cam") }

// Arrangement returns the scene's layout. Since auto may improve, a placed scene that names none has the family's own.
func (s Scene) Arrangement() string {
	if s = s.filled(); s.Layout == "auto" && s.Placed() {
		return "family"
	}
	return s.Layout
}

// DrawingKey is the same for two scenes when they differ only in how one looks at the same drawing.
func (s Scene) DrawingKey() string {
	root := ""
	if s.Layout == "layers" || s.Figure != "" {
		root = s.From
	}
	if s.Exercise != "" {
		root = strings.Join([]string{s.From, s.To, s.Exercise, s.Answer}, "&")
	}
	if s.Figure != "" && s.Sets("turn") { // a figure is drawn on a solid that is already turned
		root += find("turn").print(&s)
	}
	return strings.Join([]string{s.ScheduleKey(), s.Figure, s.Arrangement(), root, printFlag(s.Race)}, "&")
}
