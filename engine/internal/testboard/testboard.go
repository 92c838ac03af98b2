// Package testboard gives tests the board of a scene.
package testboard

import (
	"testing"

	"spanfact/engine/internal/cache"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/draw"
	"spanfact/engine/scene"
)

// Of returns a scene's board as the stage receives it, and the scene with its vertices as numbers.
func Of(t testing.TB, text string) (*board.Board, scene.Scene) {
	t.Helper()
	sc, _, err := scene.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	p, sc, err := new(cache.Cache).Plan(sc, nil)
	if err != nil {
		t.Fatal(err)
	}
	b, _, err := draw.Board(p, &sc)
	if err != nil {
		t.Fatal(err)
	}
	b, err = board.Decode(b.Encode())
	if err != nil {
		t.Fatal(err)
	}
	return b, sc
}
