package main

import (
	"os"
	"testing"
)

func TestTheManualIsCurrent(t *testing.T) {
	text, err := os.ReadFile(manual)
	if err != nil {
		t.Fatal(err)
	}
	want, err := refreshed(string(text))
	if err != nil {
		t.Fatal(err)
	}
	if string(text) != want {
		t.Error("docs/links.md is out of date; run go generate ./...")
	}
}

func TestAManualThatHasLostAMarkIsRefused(t *testing.T) {
	if _, err := refreshed("<!-- generated: keys -->\n"); err == nil {
		t.Error("got no error")
	}
}
