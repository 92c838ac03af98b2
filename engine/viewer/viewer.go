//go:build js && wasm

// Package viewer answers the page's questions about scenes and pictures, in the browser. The stage's program has a
// Viewer beside Ebitengine. The worker's program has one too, so that the page can paint a 2D canvas until the
// stage's has been downloaded.
package viewer

import (
	"cmp"
	"syscall/js"

	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
	"spanfact/wasm/bridge"
)

// A Viewer holds the stage that is on screen. The zero value is ready for use.
type Viewer struct {
	stage    *stage.Stage
	frame    *frame.Frame // the stage's last
	previous *stage.Stage // the one that the last load replaced, until it has been glided from
	film     *stage.Stage // of the same board, for exports to draw on without disturbing the screen
	packer   packer

	// The last scene parsed, which is nearly always the next one asked about.
	text  string
	scene scene.Scene
}

// Showing returns the picture, and its last frame or nil.
func (v *Viewer) Showing() (*picture.Picture, *picture.Frame) {
	return (*picture.Picture)(v.stage), v.frame
}

// Methods returns what the page may call. StageProgram in web/src/core/protocol.ts describes each with its arguments.
func (v *Viewer) Methods() bridge.Methods {
	return bridge.Methods{
		// Scenes.
		"parse": v.parse,
		"given": func(a []js.Value) any { return scene.Given(a[0].String()) },

		// Frames.
		"load":     v.load,
		"view":     v.setView,
		"seek":     v.seek,
		"shapes":   func(a []js.Value) any { return v.packer.frame(v.frame, a[0]) },
		"glide":    v.glide,
		"copyFrom": func(a []js.Value) any { return v.stage.CopyFrom(a[0].Int()) },

		// What the page writes round the picture.
		"traffic":  func(a []js.Value) any { return v.stage.Traffic(a[0].Float()) },
		"status":   func(a []js.Value) any { return v.stage.Status(a[0].Float()) },
		"waiting":  func(a []js.Value) any { return v.stage.Waiting(a[0].Float()) },
		"label":    func(a []js.Value) any { return v.stage.Board().Labels[a[0].Int()] },
		"followed": func([]js.Value) any { return v.stage.Subject().Followed() },
		"column":   v.column,

		// The pointer.
		"where":   v.where,
		"pick":    v.pick,
		"pickArc": func(a []js.Value) any { return v.stage.PickArc(toPoint(a[0]), float32(a[1].Float())) },
		"timeAt":  v.timeAt,
		"hover":   v.hover,
		"pan":     v.pan,
		"drag":    v.drag,
		"turn":    v.turn,

		// Exports.
		"film":       v.startFilm,
		"filmShapes": v.filmShapes,
		"filmSVG":    func(a []js.Value) any { return fromFrame(v.film.Frame(a[0].Float()), a[1]) },
	}
}

// sceneOf returns the scene of a text that parse has returned before, and that therefore has no fault.
func (v *Viewer) sceneOf(text string) scene.Scene {
	if text != v.text || text == "" {
		v.text = text
		v.scene, _, _ = scene.Parse(text)
	}
	return v.scene
}

func (v *Viewer) parse(a []js.Value) any {
	sc, notices, err := v.sceneOf(a[0].String()).With(a[1].String())
	if err != nil {
		return refusal{err.Error()}
	}
	return fromScene(sc, notices)
}

func (v *Viewer) load(a []js.Value) any {
	b, err := board.Decode(bridge.Bytes(a[0]))
	if err != nil {
		return refusal{err.Error()}
	}
	v.previous, v.stage = v.stage, stage.New(b)
	v.film, v.frame = nil, nil
	return boardFacts{
		Time:      b.Time(),
		Rate:      v.stage.Rate(),
		Vertices:  len(b.Labels),
		Scheduled: b.Sends(),
		Job:       b.Job(),
		Layout:    b.Layout,
		Solid:     b.Solid(),
		Movable:   b.Movable(),
	}
}

func (v *Viewer) setView(a []js.Value) any {
	v.stage.SetView(toView(v.sceneOf(a[0].String()), a[1]))
	var factors []factor
	for _, f := range v.stage.Factors() {
		factors = append(factors, factor{frame.Hex(f.Colour), int(f.Shape), f.Does})
	}
	return shown{factors, v.stage.Shows(), v.stage.ShowsGraph(), v.stage.Lead(), v.stage.Counts()}
}

func (v *Viewer) seek(a []js.Value) any {
	v.stage.SetMotion(toMotion(a[1]))
	v.frame = v.stage.Frame(a[0].Float())
	return v.frame.Unfinished
}

// glide notes where the vertices stand before the next view: on the stage that was just replaced, or else on this one.
func (v *Viewer) glide(a []js.Value) any {
	from := cmp.Or(v.previous, v.stage)
	v.previous = nil
	if !a[0].Bool() {
		return false
	}
	return v.stage.GlideFrom(from)
}

func (v *Viewer) column(a []js.Value) any {
	var cells []cell
	for f, c := range v.stage.Column(a[0].Int()) {
		cells = append(cells, cell{Busy: c.Busy})
		for _, e := range c.Entries {
			cells[f].Entries = append(cells[f].Entries, entry(e))
		}
	}
	return cells
}

func (v *Viewer) startFilm(a []js.Value) any {
	v.film = stage.New(v.stage.Board())
	v.film.SetView(toView(v.sceneOf(a[0].String()), a[1]))
	return nil
}

func (v *Viewer) filmShapes(a []js.Value) any {
	t := a[0].Float()
	v.film.SetMotion(toMotion(a[1]))
	packed := v.packer.frame(v.film.Frame(t), a[2])
	packed.Caption = v.film.Caption(t)
	return packed
}
