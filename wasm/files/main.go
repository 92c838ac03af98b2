//go:build js && wasm

// Files reads a reader's own files: graphs, groups and decks. It runs in a worker of
// its own, and is downloaded only when someone opens a file.
package main

import (
	"encoding/json"
	"syscall/js"

	"spanfact/engine/graphfile"
	"spanfact/engine/scene"
	"spanfact/wasm/bridge"
	"spanfact/web/markdown"
)

// A question asks either to read a graph file or to render a deck.
//
//spanfact:message FilesQuestion
type question struct {
	Op string `json:"op" ts:"'import' | 'render'"`
	*graphfile.Options
}

// imported has either the scene's keys for each reading, or a Problem.
//
//spanfact:message Imported
type imported struct {
	graphfile.Result
	Keys    []string `json:"keys"`
	Problem string   `json:"problem"`
}

// A deck is a file's text, and its slides.
//
//spanfact:message Deck
type deck struct {
	markdown.Document
	Text string `json:"text"`
}

func answer(message string, file []byte) (any, error) {
	request := question{Options: &graphfile.Options{}}
	if err := json.Unmarshal([]byte(message), &request); err != nil {
		return nil, err
	}
	if request.Op == "render" {
		text, err := graphfile.Text(file)
		if err != nil {
			return nil, err
		}
		document, err := markdown.Read(text)
		return deck{document, text}, err
	}
	result, err := graphfile.Read(file, *request.Options)
	if err != nil {
		return imported{Result: result, Problem: err.Error()}, nil
	}
	reply := imported{Result: result}
	for _, reading := range result.Readings {
		reply.Keys = append(reply.Keys, reading.Apply(scene.Default()).GraphKey())
	}
	return reply, nil
}

func main() {
	bridge.Publish("programReady", bridge.Methods{"answer": func(args []js.Value) any {
		value, err := answer(args[0].String(), bridge.Bytes(args[1]))
		if err != nil {
			value = map[string]string{"error": err.Error()}
		}
		reply, _ := json.Marshal(value) // it cannot fail, because a value holds only strings and numbers
		return []any{string(reply), bridge.Array(nil)}
	}})
	select {}
}
