//go:build js && wasm

// Stage draws pictures with Ebitengine, and answers the page's questions about them.
// It lives in an iframe, because Ebitengine takes over the body of its document.
package main

import (
	"fmt"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"spanfact/engine/viewer"
	"spanfact/wasm/bridge"
)

func main() {
	v := &viewer.Viewer{}
	bridge.Publish("programReady", v.Methods())
	// In a rehearsal, the page runs this program once in a worker, so that the browser compiles it ahead of time.
	// A worker has no canvas, so Ebitengine is not started.
	if js.Global().Get("rehearsal").Truthy() {
		_, _ = newPainter()
		select {}
	}
	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetScreenClearedEveryFrame(false)
	options := &ebiten.RunGameOptions{InitUnfocused: true, ScreenTransparent: true}
	err := ebiten.RunGameWithOptions(&game{viewer: v}, options)
	js.Global().Get("console").Call("warn", fmt.Sprint("Drawing without WebGL: ", err))
	js.Global().Call("graphicsFailed")
	select {}
}
