package picture

import "math"

// A composition says which part of the view holds what.
type composition struct {
	graph, tiles bool
	band         float32 // the height of the heading, and of the count; 0 without them
}

// Job reports whether the picture is of a whole task being done.
func (p *Picture) Job() bool { return len(p.board.Panes) > 0 && !p.board.Partial }

// Shows returns the view in use: graph, tiles or both. If the scene names none, a graph that can be
// read is shown beside its tiles, and a denser one only when the scene is about its arcs.
func (p *Picture) Shows() string {
	const mostArcs = 200
	sc := &p.view.Scene
	chosen := sc.Layout != "auto" && sc.Layout != ""
	aboutArcs := chosen || sc.From != "" || len(sc.Hide)+len(sc.Table) > 0 || sc.Plan == "naive"
	switch {
	case !p.Job():
		return "graph"
	case sc.View != "":
		return sc.View
	case p.board.Placed || sc.Layout == "layers" || sc.Layout == "factors" || len(p.panes) > 1 && aboutArcs:
		return "graph"
	case len(p.panes) == 1 && (len(p.g.Head) <= mostArcs || !chosen && p.board.Layout == "solid"):
		if p.view.Width < 560 && p.view.Height < 400 { // no room for both
			return "graph"
		}
		return "both"
	case aboutArcs:
		return "graph"
	}
	return "tiles"
}

// Layout returns the name of the layout, with auto settled. It is empty for a figure that has its own.
func (p *Picture) Layout() string { return p.board.Layout }

// compose shares the view among the panes, and each pane among its graph and its sheets of tiles.
func (p *Picture) compose() {
	v, shows := &p.view, p.Shows()
	p.composition = composition{graph: shows != "tiles", tiles: shows != "graph"}
	if p.Job() && v.Height >= 200 {
		p.band = min(44*v.Type, max(32, v.Height/9))
	}
	count, whole := len(p.panes), box{Point{0, p.band}, Point{v.Width, v.Height}}
	for i, pane := range p.panes {
		if pane.area = whole.cell(i, 0, count, 1); v.Width < v.Height {
			pane.area = whole.cell(0, i, 1, count)
		}
		body := box{pane.area.low, pane.area.high.Sub(Point{Y: p.band})}
		if count > 1 {
			body.low.Y += 0.7 * p.band
		}
		graph := body
		if pane.toSend, pane.received = (box{}), (box{}); p.tiles {
			graph = p.share(pane, body)
		}
		pane.offset, p.size = graph.low, graph.size()
	}
}

// A sharing is the parts of a unit box for the graph and the two sheets.
type sharing struct{ graph, toSend, received box }

func across(from, to float32) box { return box{Point{from, 0}, Point{to, 1}} }
func down(from, to float32) box   { return box{Point{0, from}, Point{1, to}} }

// sharings shows visit the ways to share a pane. A race leaves out what there is to send.
func (p *Picture) sharings(visit func(sharing)) {
	race := len(p.panes) > 1
	switch {
	case !p.graph && race:
		visit(sharing{unitBox, box{}, unitBox})
	case !p.graph:
		visit(sharing{unitBox, across(0, 0.45), across(0.55, 1)})
		visit(sharing{unitBox, down(0, 0.5), down(0.5, 1)})
	}
	for g := float32(0.4); g < 0.8 && p.graph; g += 0.02 {
		if race {
			visit(sharing{across(0, g), box{}, across(g, 1)})
			visit(sharing{down(0, g), box{}, down(g, 1)})
			continue
		}
		visit(sharing{across(0.5-g/2, 0.5+g/2), across(0, 0.5-g/2), across(0.5+g/2, 1)})
		visit(sharing{across(0, g), across(g, 1).part(down(0, 0.5)), across(g, 1).part(down(0.5, 1))})
		visit(sharing{down(0, g), down(g, 1).part(across(0, 0.5)), down(g, 1).part(across(0.5, 1))})
	}
}

// share places a pane's sheets so that they and the graph are large, and returns the graph's box.
func (p *Picture) share(pane *pane, body box) (graph box) {
	most := -1.0
	p.sharings(func(s sharing) {
		room, sheet := body.part(s.graph).size(), p.sheetIn(body.part(s.received))
		shape := float32(1.05)
		if p.board.Layout == "factors" || p.board.Layout == "layers" {
			shape = 1.5
		}
		if merit := math.Pow(float64(min(room.X/shape, room.Y)), 1.5) * float64(sheet.size().X); merit > most {
			most, graph, pane.received, pane.toSend = merit, body.part(s.graph), sheet, box{}
			if !s.toSend.empty() {
				pane.toSend = p.sheetIn(body.part(s.toSend))
			}
		}
	})
	return graph
}

// sheetIn returns the square of tiles in a box that also holds its title and the names of the vertices.
func (p *Picture) sheetIn(b box) box {
	k := p.view.Type
	top, side, below := 6*k, 10*k, 10*k
	if p.band > 0 && len(p.panes) == 1 {
		top, below = 42*k, 22*k
	}
	fit := func() float32 { return max(4, min(b.size().X-2*side, b.size().Y-top-below)) }
	if size := p.lineFont(fit()); size > 0 {
		side, below = size*p.longest[0]+8*k, 22*k
	}
	length, n := fit(), float32(p.g.N)
	if cell := float32(int(length / n)); cell >= 2 && cell*n > 0.88*length { // whole pixels keep the grid even
		length = cell * n
	}
	corner := b.centre().Add(Point{Y: (top - below) / 2}).Sub(Point{length, length}.Scale(0.5))
	corner = Point{float32(int(corner.X)), float32(int(corner.Y))}
	return box{corner, corner.Add(Point{length, length})}
}

// lineFont returns the size at which the rows and columns of a sheet can be named, or 0.
func (p *Picture) lineFont(side float32) float32 {
	size := min(15*p.view.Type, side/float32(p.g.N)/max(1.15, p.longest[0]+0.3))
	if size < leastFont || p.band == 0 {
		return 0
	}
	return size
}
