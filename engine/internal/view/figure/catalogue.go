package figure

import (
	"maps"
	"slices"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/view/board"
)

// A figure declares what one value of the key figure draws, and what it needs.
type figure struct {
	draw  func(subject) (*board.Board, error)
	takes argument // checks what follows the name: see argument.go. If it is nil, draw must check that itself.

	// On any other graph the schedule is shown instead, with a notice.
	family      string // empty for any
	maxVertices int    // required; the most on which the figure can still be read, or limit.Vertices for any graph

	// reads lists the keys that change the figure, among those with the trait scene.NotInFigures.
	// If the scene sets another of those, the reader gets a notice.
	reads         []string
	lessonReads   []string // further keys, which a lesson shows beside the figure
	splitsFactors bool     // it can be drawn with layout=factors
}

// figures holds every figure by its name. To add one, write its function, list it here, describe it in docs/links.md,
// and give it a line in engine/picture/testdata/snapshots.txt.
var figures = map[string]figure{
	"graph": {
		draw:          plain,
		takes:         nothing,
		maxVertices:   limit.Vertices,
		reads:         []string{"layout", "hide"},
		splitsFactors: true,
	},
	"fold": {
		draw:        fold,
		takes:       nothing,
		maxVertices: 120,
		reads:       []string{"layout", "hide"},
	},
	"generators": {
		draw:        generators,
		takes:       nothing,
		maxVertices: 120,
		reads:       []string{"layout", "hide"},
	},
	"carry": {
		draw:        carry,
		takes:       aVertex,
		maxVertices: 720,
		reads:       []string{"from", "layout", "hide"},
	},
	"copies": {
		draw:          copies,
		takes:         nothing,
		maxVertices:   360,
		reads:         []string{"words", "from", "layout", "hide"},
		splitsFactors: true,
	},
	"double": {
		draw:        double,
		takes:       nothing,
		maxVertices: 60,
		reads:       []string{"layout", "hide"},
	},
	"walk": {
		lessonReads:   []string{"words"},
		draw:          walk,
		maxVertices:   5040,
		reads:         []string{"from", "to", "layout", "hide"},
		splitsFactors: true,
	},
	"layer": {
		draw:          layer,
		maxVertices:   5040,
		reads:         []string{"from", "to", "layout", "hide"},
		splitsFactors: true,
	},
	"bound": {
		draw:        bottleneck,
		takes:       nothing,
		maxVertices: limit.Vertices,
		reads:       []string{"layout", "hide"},
	},
	"loads": {
		draw:        loads,
		takes:       nothing,
		maxVertices: limit.Vertices,
		reads:       []string{"words"},
	},
	"imbalance": {
		draw:        imbalance,
		takes:       nothing,
		maxVertices: limit.Vertices,
	},
	"translate": {
		draw:        translate,
		takes:       aVertex,
		maxVertices: 120,
		reads:       []string{"layout", "hide"},
	},
	"attempt": {
		draw:        attempt,
		takes:       aVertex,
		maxVertices: 20,
		reads:       []string{"layout", "hide"},
	},
	"letters": {
		draw:        letters,
		family:      "cp",
		maxVertices: 5040,
		reads:       []string{"from"},
	},
	"tree": {
		draw:        tree,
		takes:       oneOf("all"),
		family:      "cp",
		maxVertices: 840,
		reads:       []string{"from", "hide"},
	},
	"count": {
		draw:        count,
		family:      "cp",
		maxVertices: 840,
		reads:       []string{"from", "hide"},
	},
	"plus": {
		draw:        plus,
		takes:       aVertex,
		family:      "paley",
		maxVertices: 49,
	},
	"times": {
		draw:        times,
		takes:       aVertex,
		family:      "paley",
		maxVertices: 49,
	},
	"families": {
		draw:        families,
		takes:       nothing,
		family:      "mms",
		maxVertices: 338,
		reads:       []string{"layout", "hide"},
	},
	"kinds": {
		draw:        kinds,
		takes:       oneOf("0", "1", "2", "3"),
		family:      "mms",
		maxVertices: 338,
		reads:       []string{"from", "layout", "hide"},
	},
	"move": {
		draw:        move,
		family:      "mms",
		maxVertices: 338,
		reads:       []string{"layout", "hide"},
	},
}

// Names lists the figures.
func Names() []string { return slices.Sorted(maps.Keys(figures)) }
