package engine_test

import (
	"os/exec"
	"strings"
	"testing"
)

// Each rule gives some packages, and what they may not import, even by way of others.
var layers = map[string]string{
	"internal/algebra/ internal/graph/ internal/routing/ scene": "internal/view/ internal/files/ picture graphfile",
	"internal/algebra/ internal/graph/ internal/routing/":       "scene internal/resolve internal/cache",
	"internal/algebra/":      "internal/routing/ internal/graph/family internal/graph/symmetry",
	"internal/view/ picture": "internal/files/ graphfile",
	"internal/files/formats internal/files/textfile internal/files/packed graphfile": "internal/graph/family " +
		"internal/routing/ internal/view/",
}

func TestNoPartOfTheStageKnowsAnother(t *testing.T) {
	const parts = "spanfact/engine/internal/view/stage/parts/"
	listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Deps " "}}`, parts+"...").Output()
	if err != nil || len(listing) == 0 {
		t.Fatal("no parts are listed:", err)
	}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		for _, imported := range paths[1:] {
			if strings.HasPrefix(imported, parts) && !strings.HasPrefix(imported, paths[0]+"/") {
				t.Errorf("%s depends on %s", paths[0], imported)
			}
		}
	}
}

func TestImportsFollowTheLayers(t *testing.T) {
	listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Deps " "}}`, "./...").Output()
	if err != nil {
		t.Fatal(err)
	}
	used := map[string]bool{}
	among := func(path, prefixes string) bool {
		for prefix := range strings.FieldsSeq(prefixes) {
			if strings.HasPrefix(path, "spanfact/engine/"+prefix) {
				used[prefix] = true
				return true
			}
		}
		return false
	}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		for lower, higher := range layers {
			among(paths[0], higher)
			for _, imported := range paths[1:] {
				if among(paths[0], lower) && among(imported, higher) {
					t.Errorf("%s depends on %s", paths[0], imported)
				}
			}
		}
	}
	for lower, higher := range layers {
		for prefix := range strings.FieldsSeq(lower + " " + higher) {
			if !used[prefix] {
				t.Errorf("a rule names %s, which is no package", prefix)
			}
		}
	}
}
