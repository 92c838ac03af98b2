package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestTheTypeScriptTypesAreThoseOfTheGoStructs(t *testing.T) {
	want, err := generate("../..")
	if err != nil {
		t.Fatal(err)
	}
	got, _ := os.ReadFile(filepath.Join("../..", output))
	if string(got) != want {
		t.Errorf("%s is out of date; run go run ./web/types", output)
	}
}

func TestAMessageCannotHoldAnUnmarkedType(t *testing.T) {
	root := t.TempDir()
	source := "package engine\n\n" + directive + "Outer\ntype outer struct {\n\tIn []inner `json:\"in\"`\n}\n"
	if err := os.Mkdir(filepath.Join(root, "engine"), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(root, "engine", "a.go"), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	if _, err := generate(root); err == nil || !strings.Contains(err.Error(), "engine.inner is not marked") {
		t.Errorf("got %v", err)
	}
}
