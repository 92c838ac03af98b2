package stage

import (
	"math"

	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
)

// The graph gets a share of the pane's width or height in this range.
const (
	minGraphShare  = 0.4
	maxGraphShare  = 0.8
	graphShareStep = 0.02
)

const (
	loneSheetShare  = 0.45 // of the width, for each of two sheets with no graph between them
	graphImportance = 1.5  // a sheet's is 1

	// The width that a graph wants, for a height of 1.
	roundGraph = 1.05
	wideGraph  = 1.5
)

// A sharing gives a box to the graph and to each sheet.
type sharing struct{ graph, toSend, received frame.Box }

func across(from, to float32) frame.Box {
	return frame.Box{Low: frame.Pt(from, 0), High: frame.Pt(to, 1)}
}
func down(from, to float32) frame.Box {
	return frame.Box{Low: frame.Pt(0, from), High: frame.Pt(1, to)}
}

// sharings lists the ways to share the unit box. A race leaves out what there is to send.
func sharings(withGraph, race bool) (all []sharing) {
	whole, none := frame.UnitBox, frame.Box{}
	switch {
	case !withGraph && race:
		return []sharing{{whole, none, whole}}
	case !withGraph:
		return []sharing{
			{whole, across(0, loneSheetShare), across(1-loneSheetShare, 1)},
			{whole, down(0, 0.5), down(0.5, 1)},
		}
	}
	for g := float32(minGraphShare); g < maxGraphShare; g += graphShareStep {
		left, right, top, bottom := across(0, g), across(g, 1), down(0, g), down(g, 1)
		if race {
			all = append(all, sharing{left, none, right}, sharing{top, none, bottom})
			continue
		}
		all = append(all,
			sharing{across(0.5-g/2, 0.5+g/2), across(0, 0.5-g/2), across(0.5+g/2, 1)},
			sharing{left, right.Part(down(0, 0.5)), right.Part(down(0.5, 1))},
			sharing{top, bottom.Part(across(0, 0.5)), bottom.Part(across(0.5, 1))},
		)
	}
	return all
}

func graphShape(b *board.Board) float32 {
	if b.Poses[0].Apart || b.Layout == "layers" {
		return wideGraph
	}
	return roundGraph
}

// share applies to a box the sharing that makes the graph and the sheets largest.
// sheetIn returns the square that a sheet fills of the box that it is given.
func share(box frame.Box, ways []sharing, graphShape float32, sheetIn func(frame.Box) frame.Box) (best sharing) {
	most := -1.0
	for _, way := range ways {
		s := sharing{graph: box.Part(way.graph), received: sheetIn(box.Part(way.received))}
		graphSide := min(s.graph.Width()/graphShape, s.graph.Size().Y)
		merit := math.Pow(float64(graphSide), graphImportance) * float64(s.received.Width())
		if merit > most {
			if !way.toSend.Empty() {
				s.toSend = sheetIn(box.Part(way.toSend))
			}
			best, most = s, merit
		}
	}
	return best
}
