//go:build js && wasm

package viewer

import (
	"math"
	"slices"
	"syscall/js"

	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/scene"
	"spanfact/wasm/bridge"
)

func (v *Viewer) where(a []js.Value) any {
	at := v.stage.Where(a[0].Int())
	return []any{at.X, at.Y}
}

func (v *Viewer) pick(a []js.Value) any {
	return picked(v.stage.Pick(toPoint(a[0]), a[1].Float(), float32(a[2].Float())))
}

func (v *Viewer) timeAt(a []js.Value) any {
	if t, ok := v.stage.TimeAt(toPoint(a[0])); ok {
		return t
	}
	return nil
}

func (v *Viewer) hover(a []js.Value) any {
	l := bridge.Read(a[0], lit{picked: picked(pointing.Nothing())})
	if len(l.Walk) > 0 {
		l.Vertices, l.Arcs = v.stage.Subject().Walk(l.Walk)
	}
	if l.Label != "" {
		l.Vertex = slices.Index(v.stage.Board().Labels, l.Label)
	}
	h := v.stage.Light(
		pointing.Request{Hover: pointing.Hover(l.picked), Step: l.Step, Vertices: l.Vertices, Arcs: l.Arcs},
	)
	return described{picked(h), v.stage.Describe()}
}

// settledScene returns the scene with its layout and its view named, because a camera, a move or a turn means
// nothing without them.
func (v *Viewer) settledScene() scene.Scene {
	sc, b := v.stage.View().Scene, v.stage.Board()
	if (sc.Layout == "auto" || sc.FactorsApart()) && b.Layout != "" {
		sc.Layout = b.Layout
	}
	if b.Job() {
		sc.View = v.stage.Shows()
	}
	return sc
}

func (v *Viewer) pan(a []js.Value) any {
	if !v.stage.ShowsGraph() {
		return fromScene(v.stage.View().Scene, nil)
	}
	sc := v.settledScene()
	sc.Camera = v.stage.Pan(toPoint(a[0]), a[1].Float(), toPoint(a[2]))
	return fromScene(sc, nil)
}

func (v *Viewer) drag(a []js.Value) any {
	sc := v.settledScene()
	sc.Moved = append(slices.Clip(sc.Moved), v.stage.Drag(a[0].Int(), toPoint(a[1])))
	return fromScene(v.sceneOf(sc.String()), nil) // parsing keeps only the last move of each vertex
}

func (v *Viewer) turn(a []js.Value) any {
	const fullTurn = 360
	sc, by := v.settledScene(), toPoint(a[0])
	sc.Turn.Yaw = math.Remainder(sc.Turn.Yaw+float64(by.X), fullTurn)
	sc.Turn.Pitch = math.Remainder(sc.Turn.Pitch+float64(by.Y), fullTurn)
	return fromScene(sc, nil)
}
