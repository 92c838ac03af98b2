package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"spanfact/engine/internal/graph/family"
	"spanfact/engine/scene"
)

// manual returns the manual with every generated part written afresh.
func manual(text string, lessons []lesson) (string, error) {
	const closing = "<!-- end -->"
	parts := map[string]string{"keys": keysTable(), "graphs": graphsTable(), "lessons": lessonsTable(lessons)}
	for name, part := range parts {
		opening := "<!-- generated: " + name + " -->"
		before, rest, _ := strings.Cut(text, opening)
		_, after, found := strings.Cut(rest, closing)
		if !found {
			return "", fmt.Errorf("%s needs %s, and after it %s", manualFile, opening, closing)
		}
		text = before + opening + "\n\n" + part + "\n" + closing + after
	}
	return text, nil
}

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
		values := joinNonEmpty(". ", code(key.Choices...), key.Doc)
		byDefault := cmp.Or(key.DefaultDoc, code(key.Default))
		resets := joinNonEmpty(", ", levelsUpTo(key.ResetWith), code(key.ResetBy...))
		table.WriteString(row(code(key.Name), values, byDefault, code(key.Needs), levelNames[key.Changes], resets))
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

func graphsTable() string {
	var table strings.Builder
	table.WriteString(heading("Value", "Graph", "Factors and words"))
	for _, kind := range family.Kinds {
		table.WriteString(row(code(kind.Syntax), cmp.Or(kind.Doc, kind.Title), kind.Method))
	}
	table.WriteString(row(code("coset"),
		"(Γ, Δ, H), where Δ and H generate Γ. Products act right to left, so a Cayley graph has its arcs the "+
			"other way round than in GAP.",
		"Theorem 2 if H is normal; otherwise matchings, then a search"))
	table.WriteString(row(code("file"), "The graph in `data`", "Matchings, then a search"))
	return table.String()
}

func lessonsTable(lessons []lesson) string {
	var table strings.Builder
	table.WriteString(heading("Value", "Lesson"))
	for _, l := range lessons {
		table.WriteString(row(code(l.ids...), l.title))
	}
	table.WriteString(row(code("lecture"), "The example deck"))
	return table.String()
}

// row returns one line of a Markdown table.
func row(cells ...string) string {
	return strings.ReplaceAll("| "+strings.Join(cells, " | ")+" |\n", "|  ", "| ")
}

// heading returns the first two lines of a Markdown table.
func heading(cells ...string) string {
	return row(cells...) + strings.Repeat("|---", len(cells)) + "|\n"
}

// code joins names with commas, and marks each as code in Markdown.
func code(names ...string) string {
	if len(names) == 0 || names[0] == "" {
		return ""
	}
	return "`" + strings.Join(names, "`, `") + "`"
}

// joinNonEmpty joins the parts that are not empty.
func joinNonEmpty(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
