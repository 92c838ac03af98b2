package stage

import (
	"fmt"
	"image/color"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// replay moves every packet send by send, and returns the step after which each pair's packet is at its destination.
func replay(p *Stage) [][]int {
	x, n := p.Subject().Run, p.board.Graph.N
	arrival := make([][]int, n)
	for u := range arrival {
		arrival[u] = slices.Repeat([]int{traffic.Never}, n)
	}
	for step := 1; step <= x.Time; step++ {
		last := map[[2]int32]bool{}
		for s := range x.Sends(step) {
			if s.Head == s.Destination && s.Origin != s.Destination && int(slices.Max(x.StepsOf(s.Word))) == step {
				last[[2]int32{s.Origin, s.Destination}] = true
			}
		}
		for pair := range last {
			arrival[pair[0]][pair[1]] = min(arrival[pair[0]][pair[1]], step)
		}
	}
	return arrival
}

// covers reports whether a point is in a convex polygon, whichever way its corners go round.
func covers(corners []frame.Point, at frame.Point) bool {
	left, right := false, false
	for i, from := range corners {
		across, to := corners[(i+1)%len(corners)].Sub(from).Right(), at.Sub(from)
		side := across.X*to.X + across.Y*to.Y
		left, right = left || side < 0, right || side > 0
	}
	return !left || !right
}

// colourAt paints a layer's patches at one point.
func colourAt(l *frame.Layer, at frame.Point) (c color.NRGBA) {
	for _, patch := range l.Patches {
		if !covers(patch.Corners, at) {
			continue
		}
		if patch.Cells != nil {
			column, row := boxOf(patch).CellAt(at, patch.Cells.Columns, patch.Cells.Rows)
			if !patch.Cells.On[row*patch.Cells.Columns+column] {
				continue
			}
		}
		opaque := patch.Colour
		opaque.A = frame.Opaque
		c = frame.Blend(c, opaque, float32(patch.Colour.A)/frame.Opaque)
	}
	return c
}

func boxOf(p frame.Patch) frame.Box { return frame.Box{Low: p.Corners[0], High: p.Corners[2]} }

// covered returns the patches that hide tiles. The first is on the sheet to send, and the last on the one received.
func covered(f *frame.Frame) []frame.Patch {
	return slices.DeleteFunc(slices.Clone(f.Sheet.Patches), func(p frame.Patch) bool { return p.Cells == nil })
}

func sheets(s *Stage) (toSend, received frame.Box) {
	patches := covered(s.Frame(0))
	return boxOf(patches[0]), boxOf(patches[len(patches)-1])
}

func TestDeliveriesAgreeWithAReplay(t *testing.T) {
	for _, text := range []string{
		"", "graph=cp:3,3", "graph=mms:5", "graph=kautz:2,4", "graph=desargues&plan=best",
		"graph=torus:4,6&plan=best", "words=5:1.1.1", "words=7:1.2.1", "plan=naive", "task=broadcast",
		"graph=kautz:2,3&task=broadcast",
	} {
		p := open(t, text+"&view=tiles")
		arrival, n, pane := replay(p), p.board.Graph.N, p.panes[0]
		_, sheet := sheets(p)
		counted := map[schedule.Task]string{
			schedule.Transpose: "tiles delivered",
			schedule.Broadcast: "copies delivered",
		}
		for half := range 2*p.board.Time() + 1 {
			done, delivered, received := half/2, 0, make([]int, n)
			f := p.Frame(float64(half) / 2)
			for u := range n {
				for v := range n {
					there := arrival[u][v] <= done
					if there {
						delivered, received[v] = delivered+1, received[v]+1
					}
					if pane.traffic.Task == schedule.Broadcast || u == v || n > 24 && (u+v)%7 > 0 {
						continue
					}
					shown := colourAt(&f.Sheet, sheet.Cell(v, u, n, n).Centre()) != style.Light.Backdrop
					if shown != there {
						t.Fatalf("%q at %v: the tile from %d to %d is shown: %v", text, float64(half)/2, u, v, shown)
					}
				}
			}
			for v, want := range received {
				got := pane.traffic.Tally.Received(v, pane.traffic.Completed())
				if got != want {
					t.Fatalf("%q after %d: the tally of %d is %d, want %d", text, done, v, got, want)
				}
			}
			want := fmt.Sprintf("%d of %d %s<", delivered, n*(n-1), counted[pane.traffic.Task])
			if !strings.Contains(strings.ReplaceAll(f.Sheet.SVG(), ",", ""), ">"+want) {
				t.Fatalf("%q at %v does not say %q", text, float64(half)/2, want)
			}
		}
	}
}

func TestASumCountsItsAdditions(t *testing.T) {
	for _, text := range []string{"task=sum", "graph=kautz:2,3&task=sum"} {
		p, sends := open(t, text+"&view=graph"), 0
		for step := 1; step <= p.board.Time(); step++ {
			for range p.Subject().Run.Sends(step) {
				sends++
			}
			want := fmt.Sprintf(">%d of 132 additions made", sends)
			if !strings.Contains(p.Frame(float64(step)).SVG(), want) {
				t.Errorf("%s does not say %q", text, want)
			}
		}
	}
}

func TestASampledSheetFillsAsThePacketsArrive(t *testing.T) {
	for _, text := range []string{"graph=cp:6,6", "graph=mms:25", "graph=hypercube:12"} {
		p := open(t, text+"&view=tiles")
		for _, part := range []float64{0.5, 0.8, 0.95} {
			f := p.Frame(float64(int(part * float64(p.board.Time()))))
			patches := covered(f)
			missing, hidden := patches[len(patches)-1].Cells.On, 0
			for _, on := range missing {
				if on {
					hidden++
				}
			}
			shown := 1 - float64(hidden)/float64(len(missing))
			want := float64(f.Delivered) / float64(f.Packets)
			if shown < want-0.02 || shown > want+0.02 {
				t.Errorf("%s: %.3f of the sheet is filled, and %.3f is delivered", text, shown, want)
			}
		}
	}
}

func TestTheEndShowsTheDrawingTurnedOver(t *testing.T) {
	p := open(t, "view=tiles")
	toSend, received := sheets(p)
	f, unlike := p.Frame(7), 0
	for u := range 12 {
		for v := range 12 {
			before, after := toSend.Cell(v, u, 12, 12).Centre(), received.Cell(u, v, 12, 12).Centre()
			if u != v && colourAt(&f.Sheet, before) != colourAt(&f.Sheet, after) {
				t.Errorf("tile %d,%d is not at %d,%d", u, v, v, u)
			}
			if colourAt(&f.Sheet, before) != colourAt(&f.Sheet, received.Cell(v, u, 12, 12).Centre()) {
				unlike++
			}
		}
	}
	if unlike < 100 {
		t.Errorf("only %d tiles show that the drawing has turned", unlike)
	}
}

func TestATileLeadsToItsRouteAndBack(t *testing.T) {
	p := open(t, "view=job&lead=none")
	toSend, received := sheets(p)
	h := p.SetHover(p.Pick(toSend.Cell(10, 0, 12, 12).Centre(), 0, 3), nil, nil)
	strong := 0
	for _, stroke := range slices.Concat(p.Frame(0).Ground.Strokes, p.Frame(0).Overlay.Strokes) {
		if stroke.Colour.A == frame.Opaque {
			strong++
		}
	}
	if p.Describe() != "12 → 42 by F₁F₃, in steps 3, 5" || strong != 2 {
		t.Errorf("%+v: %s", h, p.Describe())
	}
	p.SetHover(pointing.Hover{Vertex: -1, Factor: -1, Word: h.Word, Origin: -1, Destination: -1}, nil, nil)
	for origin := range int32(12) {
		cell := received.Cell(int(p.board.Graph.Walk(origin, p.Subject().Run.Words.Word(h.Word))), int(origin), 12, 12)
		if colourAt(&p.Frame(0).Overlay, cell.At(frame.Pt(0.5, 0)).Sub(frame.Pt(0, 0.7))) != style.Light.Ink {
			t.Errorf("the word does not light its tile from %d", origin)
		}
	}
	p.Frame(7)
	turned := p.Pick(received.Cell(0, 10, 12, 12).Centre(), 7, 3)
	if turned.Origin != 0 || turned.Destination != 10 {
		t.Errorf("after the turn: %+v", turned)
	}
}

func TestEveryPacketOfOneOriginMovesWaitsOrHasArrived(t *testing.T) {
	for _, text := range []string{"", "graph=kautz:2,4", "layout=factors"} {
		p := open(t, text+"&from=2")
		state, most := p.panes[0].traffic, 0
		for step := 1; step <= p.board.Time(); step++ {
			p.Frame(float64(step) - 0.5)
			waiting := 0
			for _, q := range state.Queues {
				waiting += int(q.Count)
			}
			most = max(most, waiting)
			moving, arrived := len(state.Moving), state.Routes.Settled(step-1)
			if waiting+moving+arrived != p.board.Graph.N-1 {
				t.Errorf("%q, step %d: %d wait, %d move and %d have arrived", text, step, waiting, moving, arrived)
			}
		}
		if most == 0 {
			t.Errorf("%q: no packet ever waits", text)
		}
	}
}

func TestACollisionNamesItsArcAndPackets(t *testing.T) {
	for _, text := range []string{"plan=naive", "table=1.1:2", "graph=mms:13&plan=naive", "plan=naive&view=tiles"} {
		p := open(t, text)
		svg := p.Frame(1.5).SVG()
		a, b := p.panes[0].collision.Hops[0], p.panes[0].collision.Hops[1]
		if a.Tail != b.Tail || a.Factor != b.Factor || a.Word == b.Word || !strings.Contains(svg, "Collision") {
			t.Errorf("%s: %+v and %+v", text, a, b)
		}
		if p.composition.graph && !strings.Contains(svg, p.board.Labels[b.Origin]+" → "+p.board.Labels[b.Destination]) {
			t.Errorf("%s: the second packet is not named", text)
		}
	}
	if strings.Contains(open(t, "table=1.1:2").Frame(2.5).SVG(), "Collision") {
		t.Error("a step without a collision shows one")
	}
}

func TestEverySceneOpensOnItsGraph(t *testing.T) {
	for text, want := range map[string]string{
		"":                           "both",
		"lesson=start":               "job",
		"lesson=start&mode=explore":  "both",
		"graph=cp:4,3":               "both",
		"graph=mms:13":               "both",
		"graph=mms:5&from=0":         "both",
		"graph=mms:5&layout=factors": "graph",
		"graph=cp:3,3&race=1":        "both",
		"cam=0,0,2":                  "graph",
		"figure=bound&view=tiles":    "graph",
	} {
		got := open(t, text).Shows()
		if got != want {
			t.Errorf("%q shows %s, want %s", text, got, want)
		}
	}
}

func TestOneOfARaceFinishesFirst(t *testing.T) {
	p := open(t, "graph=cp:3,3&race=1")
	for time, want := range map[float64]int{20.5: 0, 21: 1, 25.5: 1, 26: 2} {
		got := strings.Count(p.Frame(time).SVG(), "Finished")
		if got != want {
			t.Errorf("at %v, %d have finished", time, got)
		}
	}
}
