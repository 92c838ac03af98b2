//go:build js && wasm

// Empty is an Ebitengine program that draws nothing, for the benchmark to compare with.
package main

import (
	"log"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
)

type game struct{ frames int }

func (*game) Update() error                       { return nil }
func (*game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Draw(*ebiten.Image) {
	g.frames++
	js.Global().Set("drawn", g.frames)
}

func main() { log.Fatal(ebiten.RunGame(&game{})) }
