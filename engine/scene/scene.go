// Package scene reads and writes the one string that says what spanfact shows.
//
// A scene is in URL query syntax, such as graph=cp:4,3&from=0&t=2.5. This package
// checks its form; whether the graph exists, and has the vertices that the scene
// names, is found out when the engine builds it.
package scene

import (
	"fmt"
	"slices"
	"strings"
)

// MaxLength is the most bytes that a scene may have.
const MaxLength = 2_000_000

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
func Default() Scene { return defaults }

// Parse reads a scene, or a whole link to one. It forgives case, spaces, trailing
// punctuation and the escapes that LaTeX and HTML leave behind. A key that it does
// not know is left out and mentioned in the notices.
func Parse(text string) (s Scene, notices []string, err error) { return Default().With(text) }

// With returns the scene with some keys changed; an empty value restores a key's
// default. What no longer applies is dropped: another graph forgets the old
// one's vertices and camera, and another schedule starts from its beginning.
func (s Scene) With(text string) (next Scene, notices []string, err error) {
	if len(text) > MaxLength {
		return s, nil, fmt.Errorf(
			"the scene has %d characters, and the limit is 2,000,000; open the graph as a file instead", len(text))
	}
	given, notices := gather(text)
	if _, ok := given["graph"]; !ok {
		implyGraph(s, given)
	}
	if given["delta"] != "" {
		imply(given, "group", "") // other generators are not known to be in the same group
	}
	if given["t"] != "" {
		imply(given, "play", "0")
	}
	next, err = s.apply(given)
	if err != nil {
		return s, notices, err
	}
	mode, namesMode := given["mode"]
	if mode == "" && (namesMode || s.filled().Mode == s.usualMode()) {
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
		imply(given, name, "")
	}
	next, _ = s.apply(given) // this cannot fail, since only defaults were added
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
		earlier := given[name]
		if earlier != "" && value != "" && earlier != value {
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

// Given returns the known keys that a text names, in the order in which a scene is written.
func Given(text string) []string {
	given, _ := gather(text[:min(len(text), MaxLength)])
	names := []string{}
	for _, k := range keys {
		if _, ok := given[k.Name]; ok {
			names = append(names, k.Name)
		}
	}
	return names
}

// implyGraph fills in the graph that the other keys stand for.
func implyGraph(s Scene, given map[string]string) {
	lesson := squeeze(given["lesson"])
	switch {
	case given["delta"] != "":
		given["graph"] = "coset"
	case given["data"] != "":
		given["graph"] = "file"
	case lesson != s.Lesson && LessonExample(lesson) != "":
		for _, pair := range split(LessonExample(lesson)) {
			imply(given, pair[0], pair[1])
		}
		for _, name := range KeysWith(PerExample) {
			imply(given, name, "")
		}
		imply(given, "h", "") // or an example that is a coset graph would inherit the last one's subgroup
	}
}

// imply gives a key a value, unless the text has given it one.
func imply(given map[string]string, name, value string) {
	if _, ok := given[name]; !ok {
		given[name] = value
	}
}

// apply returns the scene with the given values read into it.
func (s Scene) apply(given map[string]string) (Scene, error) {
	for _, k := range keys {
		value, ok := given[k.Name]
		if !ok {
			continue
		}
		if err := k.set(&s, value); err != nil {
			return s, fmt.Errorf("%s=%.60s: %w", k.Name, value, err)
		}
	}
	return s, nil
}

// outdated lists the keys that mean nothing after the change from old to next.
func outdated(old, next Scene) []string {
	var changed []*Key
	for i := range keys {
		if keys[i].print(&old) != keys[i].print(&next) {
			changed = append(changed, &keys[i])
		}
	}
	var names []string
	for i := range keys {
		if slices.ContainsFunc(changed, keys[i].isResetBy) {
			names = append(names, keys[i].Name)
		}
	}
	return names
}

// dropUnused resets each key that lacks what it needs. There is a notice for those that the text asked for.
func (s *Scene) dropUnused(given map[string]string) (notices []string) {
	for _, k := range keys {
		if k.hasWhatItNeeds(s) {
			continue
		}
		asksForDefault := k.Default != "" && !k.isSet(s)
		if given[k.Name] != "" && !asksForDefault {
			notices = append(notices, fmt.Sprintf("Ignored %s, which needs %s.", k.Name, k.Needs))
		}
		k.reset(s)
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
		value := k.print(&s)
		if value != k.print(&fresh) {
			pairs = append(pairs, k.Name+"="+value)
		}
	}
	return strings.Join(pairs, "&")
}

// Placed reports whether the scene has a camera or moved vertices, which are places in one layout.
func (s Scene) Placed() bool { return len(s.Moved) > 0 || s.Sets("cam") }

// Arrangement returns the scene's layout. A placed scene that names none gets the family's own, because auto may
// choose differently in a later release, and the places would then be wrong. In the same way factors means cycles,
// unless the scene has places in the square panels that only factors has.
func (s Scene) Arrangement() string {
	s = s.filled()
	if s.Layout == "auto" && s.Placed() {
		return "family"
	}
	if s.Layout == "factors" && !s.Placed() {
		return "cycles"
	}
	return s.Layout
}

// FactorsApart reports whether the scene's layout draws each factor in a panel of its own.
func (s Scene) FactorsApart() bool { return s.Layout == "factors" || s.Layout == "cycles" }
