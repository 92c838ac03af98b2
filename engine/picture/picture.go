// Package picture says what to draw at any time of a scene, as plain shapes. It knows no browser: Ebitengine, a 2D
// canvas, SVG and TikZ all draw the same Frame.
//
// Decode what engine.Engine.Drawing returns, set a View, and ask for the Frame at any time.
// Lengths are in CSS pixels from the top left corner.
package picture

import (
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/film"
	"spanfact/engine/internal/view/stage"
	"spanfact/engine/scene"
)

// A View is how one looks at a scene.
type View struct {
	Scene         scene.Scene // with From and To as numbers
	Width, Height float32     // 0 means 800 and 560
	Dark          bool
	Type          float32 // scales text and lines for a projector; 0 means 1
	// Pixels allows Frame.Pixels, at this many device pixels to a CSS pixel. At 0 everything is a shape.
	Pixels float32
	// MostArcs thins a larger graph to the arcs out of every k-th vertex. 0 means a million.
	MostArcs int
	// MostTiles samples a sheet with more rows of tiles than this. 0 leaves that to its pixels.
	MostTiles int
}

// A Picture turns a scene's board into frames. It is not safe for concurrent use.
type Picture stage.Stage

func (p *Picture) stage() *stage.Stage { return (*stage.Stage)(p) }

// Decode returns the picture of a board, as engine.Engine.Drawing returns it.
func Decode(encoded []byte) (*Picture, error) {
	b, err := board.Decode(encoded)
	if err != nil {
		return nil, err
	}
	return (*Picture)(stage.New(b)), nil
}

// Copy returns another picture of the same board, for a view of its own.
func (p *Picture) Copy() *Picture { return (*Picture)(stage.New(p.stage().Board())) }

// SetView changes the view. Vertices and factors that the graph lacks are ignored.
func (p *Picture) SetView(v View) {
	p.stage().SetView(stage.View{
		Scene:      v.Scene,
		Width:      v.Width,
		Height:     v.Height,
		Dark:       v.Dark,
		TextScale:  v.Type,
		PixelRatio: v.Pixels,
		MaxArcs:    v.MostArcs,
		MaxTiles:   v.MostTiles,
	})
}

// Frame returns the picture at time t. It is valid until the next call.
func (p *Picture) Frame(t float64) *Frame { return p.stage().Frame(t) }

// Animation returns the whole picture as an SVG that plays in a loop, with no script.
func (p *Picture) Animation() (string, error) { return film.SVG(p.stage()) }

// Caption says in a line what happens at time t.
func (p *Picture) Caption(t float64) string { return p.stage().Caption(t) }

// Status is like Caption, but when all origins are shown together it says how far the task has got.
func (p *Picture) Status(t float64) string { return p.stage().Status(t) }

// Time returns the last value of the clock.
func (p *Picture) Time() int { return p.stage().Board().Time() }

// Rate returns the steps to a second at speed 1.
func (p *Picture) Rate() float64 { return p.stage().Rate() }

// Labels returns the name of each vertex.
func (p *Picture) Labels() []string { return p.stage().Board().Labels }

// Factors returns the legend in the present view's theme. It is empty if the colours are not factors.
func (p *Picture) Factors() []Factor { return p.stage().Factors() }

// Job reports whether the picture is of a whole task being done.
func (p *Picture) Job() bool { return p.stage().Board().Job() }

// Shows returns the view in use: graph, tiles or both.
func (p *Picture) Shows() string { return p.stage().Shows() }

// Layout returns the name of the layout, with auto settled. It is empty for a figure that has its own.
func (p *Picture) Layout() string { return p.stage().Board().Layout }

// Where returns the place of a vertex. If it is drawn more than once, this is the first place.
func (p *Picture) Where(vertex int) Point { return p.stage().Where(vertex) }

// Column returns the timetable's cells for a step, one for each factor, or nil if nothing is sent in this picture.
func (p *Picture) Column(step int) []Cell { return p.stage().Column(step) }
