//go:build js && wasm

// Stage draws pictures with Ebitengine, and answers the page's questions about them.
// It lives in an iframe, because Ebitengine takes over the body of its document.
package main

import (
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"spanfact/wasm/bridge"
)

func main() {
	s := &stage{}
	bridge.Publish("programReady", s.methods())
	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetScreenClearedEveryFrame(false)
	err := ebiten.RunGameWithOptions(&game{stage: s}, &ebiten.RunGameOptions{InitUnfocused: true, ScreenTransparent: true})
	js.Global().Call("graphicsFailed", err.Error())
	select {} // the page goes on with SVG
}
