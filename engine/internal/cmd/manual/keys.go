package main

import (
	"cmp"
	"slices"
	"strings"

	"spanfact/engine/scene"
)

var levelNames = map[scene.Level]string{
	scene.TheGraph: "graph",
	scene.ThePlan:  "plan",
	scene.TheEdits: "edits",
	scene.TheBoard: "board",
	scene.TheView:  "view",
	scene.ThePage:  "page",
}

func keysTable() string {
	var table strings.Builder
	table.WriteString(heading("Key", "Values", "Default", "Needs", "Changes the", "Reset with"))
	for _, key := range scene.Declarations() {
		values := joinSome(". ", code(key.Choices...), key.Doc)
		usual := cmp.Or(key.DefaultDoc, code(key.Default))
		resets := joinSome(", ", levelsUpTo(key.ResetWith), code(key.ResetBy...))
		table.WriteString(row(code(key.Name), values, usual, code(key.Needs), levelNames[key.Changes], resets))
	}
	return table.String()
}

func levelsUpTo(last scene.Level) string {
	var names []string
	for level := scene.TheGraph; level <= last; level++ {
		names = append(names, levelNames[level])
	}
	return strings.Join(names, ", ")
}

// joinSome joins the parts that are not empty.
func joinSome(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
