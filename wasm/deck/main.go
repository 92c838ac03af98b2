//go:build js && wasm

// Deck renders a lecturer's Markdown into slides. It runs in a worker of its own,
// and is downloaded only when someone opens a deck.
package main

import (
	"encoding/json"
	"syscall/js"

	"spanfact/wasm/bridge"
	"spanfact/web/markdown"
)

func main() {
	bridge.Publish("programReady", bridge.Methods{"answer": func(args []js.Value) any {
		slides, err := markdown.Render(bridge.Bytes(args[1]))
		var value any = append([]markdown.Slide{}, slides...)
		if err != nil {
			value = map[string]string{"error": err.Error()}
		}
		reply, _ := json.Marshal(value) // strings and numbers only
		return []any{string(reply), bridge.Array(nil)}
	}})
	select {}
}
