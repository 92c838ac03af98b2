//go:build js && wasm

package viewer

import (
	"syscall/js"

	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage"
	"spanfact/engine/scene"
	"spanfact/wasm/bridge"
)

// A parsed scene has the value of every key, and its canonical string as Text.
//
//spanfact:message Scene
type parsed struct {
	Values   map[string]any `json:",inline" ts:"SceneValues"`
	Text     string         `json:"text"`
	GraphKey string         `json:"graphKey"`
	BoardKey string         `json:"boardKey"`
	Notices  []string       `json:"notices"`
	Edited   bool           `json:"edited"` // words or cells have been changed
}

func fromScene(sc scene.Scene, notices []string) parsed {
	values := map[string]any{}
	for _, key := range scene.Declarations() {
		values[key.Name] = key.Value(&sc)
	}
	return parsed{
		Values:   values,
		Text:     sc.String(),
		GraphKey: sc.GraphKey(),
		BoardKey: sc.DrawingKey(),
		Notices:  notices,
		Edited:   len(sc.Words)+len(sc.Table) > 0,
	}
}

// A refusal is the part of the worker's failure that the stage needs.
type refusal struct {
	Error string `json:"error"`
}

// picked is what is pointed at. A field that does not apply is −1.
//
//spanfact:message Picked
type picked struct {
	Vertex      int `json:"vertex"`
	Factor      int `json:"factor"`
	Word        int `json:"word"`
	Origin      int `json:"origin"`
	Destination int `json:"destination"`
}

// lit adds the vertices and arcs that a lesson points at.
//
//spanfact:message Lit
type lit struct {
	picked
	Vertices []int32 `json:"vertices"`
	Arcs     []int32 `json:"arcs"`
	Walk     []int32 `json:"walk"`  // the factors of a word, from 0
	Label    string  `json:"label"` // of a vertex
	Step     int     `json:"step"`  // of a cell of the timetable
}

// described is what is pointed at, also in words.
//
//spanfact:message Described
type described struct {
	picked
	Text string `json:"text"`
}

// A boardFacts is what the page must know of a board.
//
//spanfact:message BoardFacts
type boardFacts struct {
	Time      int     `json:"time"`
	Rate      float64 `json:"rate"` // steps to a second
	Vertices  int     `json:"vertices"`
	Scheduled bool    `json:"scheduled"` // packets are sent; otherwise the clock moves a figure from pose to pose
	Job       bool    `json:"job"`       // they are a whole task
	Layout    string  `json:"layout"`    // with auto settled
	Solid     bool    `json:"solid"`
	Movable   bool    `json:"movable"`
}

// A factor is an entry of the legend.
//
//spanfact:message Factor
type factor struct {
	Colour string `json:"colour"`
	Shape  int    `json:"shape"`
	Does   string `json:"does"`
}

// A cell is one factor in one step of the timetable.
//
//spanfact:message Cell
type cell struct {
	Busy    float32 `json:"busy"`
	Entries []entry `json:"entries"`
}

// An entry is a letter of a word in a cell.
//
//spanfact:message Entry
type entry struct {
	Word   int    `json:"word"`
	Letter int    `json:"letter"`
	Text   string `json:"text"`
}

// A view is a stage.View without its scene.
//
//spanfact:message View
type view struct {
	Width      float32 `json:"width"`
	Height     float32 `json:"height"`
	Dark       bool    `json:"dark"`
	TextScale  float32 `json:"textScale"`
	PixelRatio float32 `json:"pixelRatio"`
	MaxArcs    int     `json:"maxArcs"`
}

func toView(sc scene.Scene, object js.Value) stage.View {
	v := bridge.Read(object, view{})
	return stage.View{
		Scene:      sc,
		Width:      v.Width,
		Height:     v.Height,
		Dark:       v.Dark,
		TextScale:  v.TextScale,
		PixelRatio: v.PixelRatio,
		MaxArcs:    v.MaxArcs,
	}
}

// layers are a frame as SVG groups. The ground and the sheet are empty if the caller has their versions.
//
//spanfact:message Layers
type layers struct {
	versions
	Ground  string `json:"ground"`
	Sheet   string `json:"sheet"`
	Overlay string `json:"overlay"`
}

//spanfact:message Versions
type versions struct {
	Version      int `json:"version"`
	SheetVersion int `json:"sheetVersion"`
}

func fromFrame(f *frame.Frame, had js.Value) layers {
	have := bridge.Read(had, versions{-1, -1})
	l := layers{versions: versions{f.Version, f.SheetVersion}, Overlay: f.Overlay.SVG()}
	if f.Version != have.Version {
		l.Ground = f.Ground.SVG()
	}
	if f.SheetVersion != have.SheetVersion {
		l.Sheet = f.Sheet.SVG()
	}
	return l
}

// A motion is a stage.Motion.
//
//spanfact:message Motion
type motion struct {
	Glide  float32 `json:"glide"`
	Copies float32 `json:"copies"`
	Finale float32 `json:"finale"`
}

func toMotion(object js.Value) stage.Motion { return stage.Motion(bridge.Read(object, motion{})) }

// shown is what a view settles.
//
//spanfact:message Shown
type shown struct {
	Factors []factor `json:"factors"`
	View    string   `json:"view"`
	Graph   bool     `json:"graph"`  // the view has the graph
	Lead    int      `json:"lead"`   // −1 if there is none
	Counts  bool     `json:"counts"` // the picture says itself how far the job has got
}

func toPoint(pair js.Value) frame.Point {
	return frame.Point{X: float32(pair.Index(0).Float()), Y: float32(pair.Index(1).Float())}
}
