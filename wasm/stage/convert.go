//go:build js && wasm

package main

import (
	"syscall/js"

	"spanfact/engine/picture"
	"spanfact/engine/scene"
	"spanfact/wasm/bridge"
)

func fromScene(sc scene.Scene, notices []string) map[string]any {
	return map[string]any{
		"text": sc.String(), "graphKey": sc.GraphKey(), "drawingKey": sc.DrawingKey(),
		"notices": bridge.List(notices, func(n string) any { return n }),
		"graph":   sc.Graph, "task": sc.Task, "plan": sc.Plan, "lesson": sc.Lesson, "figure": sc.Figure,
		"mode": sc.Mode, "slide": sc.Slide, "race": sc.Race, "from": sc.From, "to": sc.To, "layout": sc.Layout,
		"hide": bridge.List(sc.Hide, func(f int) any { return f }), "theme": sc.Theme,
		"table": bridge.List(sc.Table, func(e scene.StepEdit) any { return []any{e.Word, e.Letter, e.Step} }),
		"t":     sc.T, "speed": sc.Speed, "play": sc.Play, "loop": sc.Loop,
	}
}

func fromHover(h picture.Hover) map[string]any {
	return map[string]any{"vertex": h.Vertex, "factor": h.Factor, "word": h.Word, "origin": h.Origin, "destination": h.Destination}
}

func toHover(object js.Value) picture.Hover {
	field := func(name string) int {
		if value := object.Get(name); value.Type() == js.TypeNumber {
			return value.Int()
		}
		return -1
	}
	return picture.Hover{Vertex: field("vertex"), Factor: field("factor"), Word: field("word"), Origin: field("origin"), Destination: field("destination")}
}

func toPoint(pair js.Value) picture.Point {
	return picture.Point{X: float32(pair.Index(0).Float()), Y: float32(pair.Index(1).Float())}
}

func toNumbers(array js.Value) (numbers []int32) {
	for i := 0; array.Truthy() && i < array.Length(); i++ {
		numbers = append(numbers, int32(array.Index(i).Int()))
	}
	return numbers
}

func toView(sc scene.Scene, view js.Value) picture.View {
	number := func(name string) float32 { return float32(view.Get(name).Float()) }
	return picture.View{Scene: sc, Width: number("width"), Height: number("height"), Dark: view.Get("dark").Bool(),
		Type: number("type"), Pixels: number("pixels"), MostArcs: view.Get("mostArcs").Int()}
}

// layers returns a frame as SVG groups. The ground is left out if the caller has that version.
func layers(f *picture.Frame, have int) map[string]any {
	groups := map[string]any{"version": f.Version, "paper": picture.Hex(f.Paper), "overlay": f.Overlay.SVG()}
	if f.Version != have {
		groups["ground"] = f.Ground.SVG()
	}
	return groups
}
