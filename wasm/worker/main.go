//go:build js && wasm

// Worker is the engine, for a Web Worker to run. The page cancels it by ending the worker.
// If it is started in a window that has the global "plain", it stands in for the stage until that has been downloaded.
package main

import (
	"context"
	"runtime/debug"
	"syscall/js"
	"time"

	"spanfact/engine"
	"spanfact/engine/viewer"
	"spanfact/wasm/bridge"
)

// progressInterval is the least time between two reports of progress to the page.
const progressInterval = 80 * time.Millisecond

func main() {
	if js.Global().Get("plain").Truthy() {
		bridge.Publish("programReady", new(viewer.Viewer).Methods())
		select {}
	}
	debug.SetMemoryLimit(engine.HeapLimit)
	var e engine.Engine
	bridge.Publish("programReady", bridge.Methods{"answer": func(args []js.Value) any {
		last := time.Now()
		e.Progress = func(activity string, done float64) {
			if time.Since(last) > progressInterval {
				last = time.Now()
				args[2].Invoke(activity, done)
			}
		}
		reply, payload := e.Answer(context.Background(), []byte(args[0].String()), bridge.Bytes(args[1]))
		return []any{string(reply), bridge.Array(payload)}
	}})
	select {}
}
