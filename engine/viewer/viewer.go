//go:build js && wasm

// Package viewer answers the page's questions about scenes and pictures. The stage has one beside
// Ebitengine. The worker has one too, with which the page paints a 2D canvas until the stage has come.
package viewer

import (
	"cmp"
	"math"
	"slices"
	"syscall/js"

	"spanfact/engine/picture"
	"spanfact/engine/scene"
	"spanfact/wasm/bridge"
)

// A Viewer holds the picture. Its methods are described by StageProgram in web/src/core/protocol.ts.
type Viewer struct {
	picture *picture.Picture
	film    *picture.Picture // a copy, for exports to draw without disturbing the screen
	before  *picture.Picture // the one that the last load replaced, until it has been glided from
	view    picture.View
	frame   *picture.Frame
	packer  packer

	// The last scene parsed, which is nearly always the next one asked about.
	text  string
	scene scene.Scene
}

// Showing returns the picture, and its last frame or nil.
func (s *Viewer) Showing() (*picture.Picture, *picture.Frame) { return s.picture, s.frame }

// Methods returns what the page may call.
func (s *Viewer) Methods() bridge.Methods {
	return bridge.Methods{
		"parse": s.parse, "load": s.load, "view": s.setView, "column": s.column,
		"hover": s.hover, "pan": s.pan, "drag": s.drag, "turn": s.turn,
		"seek": func(a []js.Value) any {
			s.picture.SetMotion(picture.Motion(bridge.Read(a[1], motion{})))
			s.frame = s.picture.Frame(a[0].Float())
			return s.frame.Unfinished
		},
		"given":  func(a []js.Value) any { return scene.Given(a[0].String()) },
		"shapes": func(a []js.Value) any { return s.packer.frame(s.frame, a[0]) },
		"film":   s.startFilm,
		"filmShapes": func(a []js.Value) any {
			s.film.SetMotion(picture.Motion(bridge.Read(a[1], motion{})))
			frame := s.packer.frame(s.film.Frame(a[0].Float()), a[2])
			frame.Caption = s.film.Caption(a[0].Float())
			return frame
		},
		"filmSVG":  func(a []js.Value) any { return fromFrame(s.film.Frame(a[0].Float()), a[1]) },
		"caption":  func(a []js.Value) any { return s.picture.Caption(a[0].Float()) },
		"status":   func(a []js.Value) any { return s.picture.Status(a[0].Float()) },
		"waiting":  func(a []js.Value) any { return s.picture.Waiting(a[0].Float()) },
		"label":    func(a []js.Value) any { return s.picture.Labels()[a[0].Int()] },
		"followed": func([]js.Value) any { return s.picture.Followed() },
		"where": func(a []js.Value) any {
			at := s.picture.Where(a[0].Int())
			return []any{at.X, at.Y}
		},
		"pick": func(a []js.Value) any {
			return picked(s.picture.Pick(toPoint(a[0]), a[1].Float(), float32(a[2].Float())))
		},
		"pickArc":  func(a []js.Value) any { return s.picture.PickArc(toPoint(a[0]), float32(a[1].Float())) },
		"glide":    s.glide,
		"copyFrom": func(a []js.Value) any { return s.picture.CopyFrom(a[0].Int()) },
	}
}

// known returns the scene of a text that parse has returned before.
func (s *Viewer) known(text string) scene.Scene {
	if text != s.text || text == "" {
		s.text = text
		s.scene, _, _ = scene.Parse(text)
	}
	return s.scene
}

func (s *Viewer) parse(a []js.Value) any {
	sc, notices, err := s.known(a[0].String()).With(a[1].String())
	if err != nil {
		return refusal{err.Error()}
	}
	return fromScene(sc, notices)
}

func (s *Viewer) load(a []js.Value) any {
	p, err := picture.Decode(bridge.Bytes(a[0]))
	if err != nil {
		return refusal{err.Error()}
	}
	s.before, s.picture, s.film, s.frame = s.picture, p, nil, nil
	return drawing{p.Time(), p.Rate(), len(p.Labels()), p.Column(0) != nil, p.Job(), p.Layout(), p.Solid(), p.Movable()}
}

// glide notes where the vertices stand before the next view: in the picture that was just replaced, or else in this one.
func (s *Viewer) glide(a []js.Value) any {
	from := cmp.Or(s.before, s.picture)
	s.before = nil
	return a[0].Bool() && s.picture.GlideFrom(from)
}

func (s *Viewer) setView(a []js.Value) any {
	s.view = toView(s.known(a[0].String()), a[1])
	s.picture.SetView(s.view)
	var factors []factor
	for _, f := range s.picture.Factors() {
		factors = append(factors, factor{picture.Hex(f.Colour), int(f.Shape), f.Does})
	}
	return shown{factors, s.picture.Shows()}
}

func (s *Viewer) startFilm(a []js.Value) any {
	s.film = s.picture.Copy()
	s.film.SetView(toView(s.known(a[0].String()), a[1]))
	return nil
}

func (s *Viewer) column(a []js.Value) any {
	var cells []cell
	for f, c := range s.picture.Column(a[0].Int()) {
		cells = append(cells, cell{Busy: c.Busy})
		for _, e := range c.Entries {
			cells[f].Entries = append(cells[f].Entries, entry(e))
		}
	}
	return cells
}

func (s *Viewer) hover(a []js.Value) any {
	l := bridge.Read(a[0], lit{picked: picked(picture.NoHover())})
	if len(l.Walk) > 0 {
		l.Vertices, l.Arcs = s.picture.Walk(l.Walk)
	}
	if l.Label != "" {
		l.Vertex = slices.Index(s.picture.Labels(), l.Label)
	}
	h := s.picture.SetHover(picture.Hover(l.picked), l.Vertices, l.Arcs)
	return described{picked(h), s.picture.Describe()}
}

// named returns the scene with its layout and view named. A camera, a move or a turn means nothing without them.
func (s *Viewer) named() scene.Scene {
	sc := s.view.Scene
	if sc.Layout == "auto" && s.picture.Layout() != "" {
		sc.Layout = s.picture.Layout()
	}
	if s.picture.Job() {
		sc.View = s.picture.Shows()
	}
	return sc
}

func (s *Viewer) pan(a []js.Value) any {
	if s.picture.Shows() == "tiles" {
		return fromScene(s.view.Scene, nil)
	}
	sc := s.named()
	sc.Camera = s.picture.Pan(toPoint(a[0]), a[1].Float(), toPoint(a[2]))
	return fromScene(sc, nil)
}

func (s *Viewer) drag(a []js.Value) any {
	sc := s.named()
	sc.Moved = append(slices.Clip(sc.Moved), s.picture.Drag(a[0].Int(), toPoint(a[1])))
	return fromScene(s.known(sc.String()), nil)
}

func (s *Viewer) turn(a []js.Value) any {
	sc, by := s.named(), toPoint(a[0])
	sc.Turn = scene.Turn{Yaw: math.Remainder(sc.Turn.Yaw+float64(by.X), 360), Pitch: math.Remainder(sc.Turn.Pitch+float64(by.Y), 360)}
	return fromScene(sc, nil)
}
