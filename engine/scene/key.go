package scene

import (
	"slices"
	"strings"
)

// A Key declares one name in a scene. Parsing, printing, notices, the page's types and the table in docs/links.md
// all follow from it.
type Key struct {
	Name string
	Field
	// Default is written as in a link.
	Default string
	// Needs is another key that must be set, such as "from", or set to one value, such as "graph=coset".
	// Otherwise this key is ignored with a notice.
	Needs string
	// Changes is the first thing that has to be made again when the key changes.
	Changes Level
	// The key goes back to its default when a key changes whose level is ResetWith or earlier,
	// or whose name is in ResetBy.
	ResetWith Level
	ResetBy   []string
	Traits    Trait
	// Doc describes the values for the manual, in Markdown. DefaultDoc is for a default that needs words.
	Doc, DefaultDoc string

	changesBoardIf func(*Scene) bool // the scenes in which a key of TheView changes the board too
	ifIgnored      string            // the value that the reader gets anyway where the key is ignored
	omitEmpty      bool              // GraphKey writes the key last, and only if it is set
}

// A Level is a stage on the way from a scene to the screen. Each is made from those before it.
type Level int

// The levels, in order.
const (
	TheGraph Level = iota + 1
	ThePlan        // the schedule that the engine finds
	TheEdits       // the reader's own changes to that schedule
	TheBoard       // what the engine lays out and hands to the stage
	TheView        // how the stage shows the board, which needs no work from the engine
	ThePage        // the text and the controls around the stage
)

// A Trait is something that several keys have in common. Traits are combined with |.
type Trait int

const (
	// PerExample keys belong to one example, so they are cleared when a lesson or the gallery opens the next.
	PerExample Trait = 1 << iota
	// NotInFigures keys are ignored with a notice by every figure that does not say that it reads them.
	NotInFigures
	// NotInTiles keys are about the drawing of the graph, so the views tiles and table do not show them, and say so.
	NotInTiles
)

// Declarations returns every key, in the order in which a scene is written.
func Declarations() []Key { return slices.Clone(keys) }

// Keys returns the name of every key, in the order in which a scene is written.
func Keys() []string { return KeysWith(0) }

// KeysWith returns the names of the keys that have all the given traits.
func KeysWith(traits Trait) []string {
	var names []string
	for _, k := range keys {
		if k.Traits&traits == traits {
			names = append(names, k.Name)
		}
	}
	return names
}

func find(name string) *Key {
	for i := range keys {
		if keys[i].Name == name {
			return &keys[i]
		}
	}
	return nil
}

// defaults is the scene in which every key has its default.
var defaults = func() (s Scene) {
	for _, k := range keys {
		k.reset(&s)
	}
	return s
}()

// set reads a value into the scene. The empty value stands for the default.
func (k *Key) set(s *Scene, value string) error {
	if value == "" {
		value = k.Default
	}
	if value == "" && k.clear != nil {
		k.clear(s)
		return nil
	}
	return k.parse(s, value)
}

func (k *Key) reset(s *Scene) {
	if err := k.set(s, ""); err != nil {
		panic("scene: the default of " + k.Name + " is wrong: " + err.Error())
	}
}

// isSet reports whether the scene has other than the default for the key.
func (k *Key) isSet(s *Scene) bool { return k.print(s) != k.Default }

// hasWhatItNeeds reports whether the scene meets the key's Needs.
func (k *Key) hasWhatItNeeds(s *Scene) bool {
	if k.Needs == "" {
		return true
	}
	name, value, exact := strings.Cut(k.Needs, "=")
	if exact {
		return find(name).print(s) == value
	}
	return find(name).isSet(s)
}

// isResetBy reports whether a change to the other key puts this one back to its default.
func (k *Key) isResetBy(other *Key) bool {
	return other.Changes <= k.ResetWith || slices.Contains(k.ResetBy, other.Name)
}

// Sets reports whether the scene has other than the default for a key.
func (s Scene) Sets(name string) bool {
	k := find(name)
	s = s.filled()
	return k != nil && k.isSet(&s)
}

// Missed returns those of the named keys that the reader would miss if they were ignored, and so deserve a notice.
func (s Scene) Missed(names []string) []string {
	var missed []string
	s = s.filled()
	for _, name := range names {
		k := find(name)
		if k != nil && k.isSet(&s) && k.print(&s) != k.ifIgnored {
			missed = append(missed, name)
		}
	}
	return missed
}

// GraphKey is the part of the scene that names its graph. With takes it.
func (s Scene) GraphKey() string {
	var first, last []string
	for _, k := range keys {
		switch {
		case k.Changes != TheGraph:
		case !k.omitEmpty:
			first = append(first, k.Name+"="+k.print(&s))
		case k.isSet(&s):
			last = append(last, k.Name+"="+k.print(&s))
		}
	}
	return strings.Join(append(first, last...), "&")
}

// ScheduleKey is the same for two scenes exactly when they ask for the same schedule.
func (s Scene) ScheduleKey() string {
	parts := []string{s.GraphKey()}
	for _, k := range keys {
		if k.Changes == ThePlan || k.Changes == TheEdits {
			parts = append(parts, k.print(&s))
		}
	}
	return strings.Join(parts, "&")
}

// DrawingKey is the same for two scenes when they differ only in how one looks at the same board.
func (s Scene) DrawingKey() string {
	s.Layout = s.Arrangement()
	parts := []string{s.ScheduleKey()}
	for _, k := range keys {
		if k.Changes == TheBoard || k.changesBoardIf != nil && k.changesBoardIf(&s) {
			parts = append(parts, k.Name+"="+k.print(&s))
		}
	}
	return strings.Join(parts, "&")
}
