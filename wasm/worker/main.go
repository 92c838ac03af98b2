//go:build js && wasm

// Worker is the engine, for a Web Worker to run. The page cancels it by ending the worker.
// Started in a window that has the global "plain", it is a desk instead.
package main

import (
	"context"
	"runtime/debug"
	"syscall/js"
	"time"

	"spanfact/engine"
	"spanfact/wasm/bridge"
	"spanfact/wasm/desk"
)

func main() {
	if js.Global().Get("plain").Truthy() {
		bridge.Publish("programReady", new(desk.Desk).Methods())
		select {}
	}
	debug.SetMemoryLimit(engine.HeapLimit)
	var e engine.Engine
	bridge.Publish("programReady", bridge.Methods{"answer": func(args []js.Value) any {
		last := time.Now()
		e.Progress = func(activity string, done float64) {
			if time.Since(last) > 80*time.Millisecond {
				last = time.Now()
				args[2].Invoke(activity, done)
			}
		}
		reply, payload := e.Answer(context.Background(), []byte(args[0].String()), bridge.Bytes(args[1]))
		return []any{string(reply), bridge.Array(payload)}
	}})
	select {}
}
