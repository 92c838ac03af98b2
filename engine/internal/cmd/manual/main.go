// Manual rewrites the parts of docs/links.md that follow from declarations in the code. Each stands between the
// comments <!-- generated: NAME --> and <!-- end -->. Run it with go generate ./...
package main

//go:generate go run .

import (
	"fmt"
	"log"
	"os"
	"strings"
)

// manual is the file's path from this folder, where both go generate and go test run.
const manual = "../../../../docs/links.md"

// sections holds what writes each part, by its name.
var sections = map[string]func() string{
	"keys": keysTable,
}

func main() {
	old, err := os.ReadFile(manual)
	if err != nil {
		log.Fatal(err)
	}
	text, err := refreshed(string(old))
	if err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(manual, []byte(text), 0o644); err != nil {
		log.Fatal(err)
	}
}

// refreshed returns the manual with every generated part written afresh.
func refreshed(text string) (string, error) {
	const closing = "<!-- end -->"
	for name, write := range sections {
		opening := "<!-- generated: " + name + " -->"
		before, rest, _ := strings.Cut(text, opening)
		_, after, found := strings.Cut(rest, closing)
		if !found {
			return "", fmt.Errorf("docs/links.md needs %s, and after it %s", opening, closing)
		}
		text = before + opening + "\n\n" + write() + "\n" + closing + after
	}
	return text, nil
}

// row returns one line of a Markdown table.
func row(cells ...string) string {
	return strings.ReplaceAll("| "+strings.Join(cells, " | ")+" |\n", "|  ", "| ")
}

// heading returns the first two lines of a Markdown table.
func heading(cells ...string) string {
	return row(cells...) + strings.Repeat("|---", len(cells)) + "|\n"
}

// code lists some names, each set as code.
func code(names ...string) string {
	if len(names) == 0 || names[0] == "" {
		return ""
	}
	return "`" + strings.Join(names, "`, `") + "`"
}
