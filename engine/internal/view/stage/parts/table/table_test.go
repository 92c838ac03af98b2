package table

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/testboard"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

// open returns the tables of a scene on a stage of some width, and their ground.
func open(t testing.TB, text string, width, textScale float32) (*Part, *frame.Layer) {
	t.Helper()
	b, sc := testboard.Of(t, text)
	s := Setting{
		Box:   frame.Box{High: frame.Pt(width, 516)},
		Style: style.New(b, style.Light, style.NewLabels(b.Labels, nil), textScale, sc.Hide),
		Focus: traffic.Everything,
		Bound: b.Bound,
	}
	if sc.To != "" {
		from, _ := strconv.Atoi(sc.From)
		to, _ := strconv.Atoi(sc.To)
		s.Focus = traffic.Focus{Vertex: int32(from), Far: int32(to)}
	}
	for i := range b.Panes {
		s.Censuses = append(s.Censuses, NewCensus(b, &b.Panes[i], traffic.NewRun(b, &b.Panes[i].Schedule)))
	}
	p, ground := New(s), &frame.Layer{}
	p.DrawGround(frame.Redraw(ground))
	return p, ground
}

// A replayed cell has the number of packets on each of its arcs, and the last word that sends one.
type replayed struct {
	packets map[int32]int
	word    []uint16
	letter  int
}

// replay walks every word from every origin. It returns the cell of each factor and step.
func replay(run *traffic.Run) map[[2]int]replayed {
	cells := map[[2]int]replayed{}
	for origin := range int32(run.Graph.N) {
		for i, end := run.WordsOf(origin); i < end; i++ {
			at, word := origin, run.Words.Word(i)
			first, last := run.Sent(i)
			for k, f := range word {
				letter := run.Words.Start[i] + int32(k)
				if letter >= first && letter < last {
					key := [2]int{int(f), int(run.Steps[letter])}
					packets := cells[key].packets
					if packets == nil {
						packets = map[int32]int{}
					}
					packets[at]++
					cells[key] = replayed{packets, word, k}
				}
				at = run.Graph.Factor(int(f))[at]
			}
		}
	}
	return cells
}

func boxOf(p frame.Patch) frame.Box { return frame.Box{Low: p.Corners[0], High: p.Corners[2]} }

// colourAt returns the colour of the topmost rectangle at a point.
func colourAt(l *frame.Layer, at frame.Point) color.NRGBA {
	for _, p := range slices.Backward(l.Patches) {
		if len(p.Corners) == 4 && boxOf(p).Has(at) {
			return p.Colour
		}
	}
	return color.NRGBA{}
}

// paintedShare returns how much of a box's height has a colour, down its middle.
func paintedShare(l *frame.Layer, b frame.Box, colour color.NRGBA) (share float64) {
	for _, p := range l.Patches {
		if p.Colour == colour && boxOf(p).Has(frame.Pt(b.Centre().X, b.High.Y-0.1)) {
			share += float64(boxOf(p).Size().Y / b.Size().Y)
		}
	}
	return share
}

// read returns the texts in a box, with brackets round one that is white.
func read(l *frame.Layer, b frame.Box) (all string) {
	for _, text := range l.Texts {
		switch {
		case !b.Has(text.At):
		case text.Colour == style.Light.Paper:
			all += "[" + text.Text + "]"
		default:
			all += text.Text
		}
	}
	return all
}

func (r replayed) text() (text string) {
	most := 0
	for _, packets := range r.packets {
		most = max(most, packets)
	}
	if most > 1 {
		return fmt.Sprintf("[×%d]", most)
	}
	for k, f := range r.word {
		if k == r.letter {
			text += "[" + words.Letter(int(f)) + "]"
		} else {
			text += words.Letter(int(f))
		}
	}
	return text
}

func TestEachCellSaysWhatAReplaySends(t *testing.T) {
	for _, text := range []string{
		"", "graph=cp:3,3", "task=broadcast", "task=sum", "plan=naive", "table=1.1:5", "hide=2", "figure=layer:1",
		"graph=cp:2,2&race=1", "graph=petersen&task=broadcast&plan=naive",
	} {
		p, ground := open(t, text, 1000, 1)
		for _, table := range p.tables {
			cells := replay(table.run)
			for row, f := range p.factors {
				for step := 1; step <= table.run.Time; step++ {
					got, want := read(ground, p.span(&table, row, step-1, step)), cells[[2]int{f, step}].text()
					if got != want && (!table.run.Direct() || strings.Contains(got+want, "×")) {
						t.Errorf("%q: factor %d in step %d reads %q, want %q", text, f+1, step, got, want)
					}
				}
			}
		}
	}
}

func TestEachBarIsAsHighAsAReplayIsBusy(t *testing.T) {
	for text, width := range map[string]float32{
		"graph=cp:4,4": 1000, "graph=cp:5,4&race=1": 200, "graph=kautz:3,4": 1000, "graph=torus:8&plan=best": 1000,
		"graph=torus:81": 300, "graph=cp:5,4&task=sum": 700,
	} {
		p, ground := open(t, text, width, 1)
		for _, table := range p.tables {
			cells, stride := replay(table.run), p.stepsToABar(table.Census)
			for row, f := range p.factors {
				for from := 0; from < table.run.Time; from += stride {
					to, busy := min(from+stride, table.run.Time), 0
					for step := from + 1; step <= to; step++ {
						busy += len(cells[[2]int{f, step}].packets)
					}
					want := float64(busy) / float64(table.run.Graph.N*(to-from))
					got := paintedShare(ground, p.filled(p.span(&table, row, from, to)), p.Style.Factors[f].Colour)
					if math.Abs(got-want) > 1.1/float64(p.rowHeight) || (got == 0) != (want == 0) {
						t.Fatalf("%q: factor %d after step %d is %.3f high, want %.3f", text, f+1, from, got, want)
					}
				}
			}
		}
	}
}

func TestLayersAreBracketedOnlyWhereTheyAre(t *testing.T) {
	for text, want := range map[string][]int{
		"graph=cp:3,3":                {0, 10, 18, 26},
		"graph=cp:3,3&figure=layer:1": {0, 10},
		"graph=cp:3,3&plan=best":      nil,
		"graph=cp:3,3&plan=naive":     nil,
		"graph=cp:3,3&table=1.1:20":   nil,
		"graph=complete:5":            nil,
		"task=sum":                    nil,
	} {
		p, ground := open(t, text, 1000, 1)
		if !slices.Equal(p.tables[0].layerEnds, want) || strings.Contains(ground.SVG(), "layer 1") != (want != nil) {
			t.Errorf("%q: layers end at %v, want %v", text, p.tables[0].layerEnds, want)
		}
	}
}

func TestTheBoundStandsWhereTheBestTableEnds(t *testing.T) {
	p, ground := open(t, "graph=cp:3,3&race=1", 1000, 1)
	for _, table := range p.tables {
		if colourAt(ground, frame.Pt(p.x(21), table.top+1)) == p.Style.Factors[0].Colour {
			t.Errorf("%s is not parted after step 21", table.name)
		}
	}
	dash := slices.IndexFunc(ground.Patches, func(patch frame.Patch) bool { return patch.Colour == p.Style.Ink })
	if frame.Abs(boxOf(ground.Patches[dash]).Centre().X-p.x(p.tables[1].run.Time)) > 0.01 {
		t.Errorf("the line is at %v", ground.Patches[dash].Corners)
	}
	for _, want := range []string{"lower bound: 21 steps", "The paper's way: 26 steps", "Best found: 21 steps"} {
		if !strings.Contains(ground.SVG(), want) {
			t.Errorf("nothing says %q", want)
		}
	}
}

func TestTheBackRowCanReadASmallTable(t *testing.T) {
	_, ground := open(t, "", 780, 1.22)
	for _, text := range ground.Texts {
		if strings.HasPrefix(text.Text, "F") && text.Size < 20 {
			t.Errorf("%s is %v px", text.Text, text.Size)
		}
	}
}

func TestOnlyTheFollowedPacketIsBold(t *testing.T) {
	for _, text := range []string{"", "&task=broadcast", "&task=sum", "&graph=cp:4,4", "&graph=kautz:3,3"} {
		p, ground := open(t, "from=0&to=10"+text, 1000, 1)
		table := &p.tables[0]
		var got, want [][2]int
		for k, step := range table.run.StepsOf(table.followed) {
			want = append(want, [2]int{int(step), int(table.run.Words.Word(table.followed)[k])})
		}
		for step := 1; step <= table.run.Time; step++ {
			for f, factor := range p.Style.Factors {
				if slices.ContainsFunc(ground.Patches, func(patch frame.Patch) bool {
					return patch.Colour == factor.Colour && p.span(table, f, step-1, step).Has(boxOf(patch).Centre())
				}) {
					got = append(got, [2]int{step, f})
				}
			}
		}
		if len(want) == 0 || !slices.Equal(got, want) {
			t.Errorf("%q: the bold cells are %v, want %v", text, got, want)
		}
	}
}

func TestPointingAtACell(t *testing.T) {
	p, _ := open(t, "hide=1", 1000, 1)
	table := &p.tables[0]
	cells := replay(table.run)
	for row, f := range p.factors {
		for step := 1; step <= table.run.Time; step++ {
			at := p.span(table, row, step-1, step).Centre()
			h := p.Pick(at)
			time, ok := p.StepAt(at)
			word := cells[[2]int{f, step}].word
			if h.Factor != f || !slices.Equal(table.run.Words.Word(h.Word), word) || !ok || time != float64(step)-0.5 {
				t.Errorf("factor %d in step %d: %+v at time %v", f+1, step, h, time)
			}
		}
	}
	name := frame.Pt(p.left/2, table.top+1)
	if _, ok := p.StepAt(name); ok || p.Pick(name).Word >= 0 || p.Pick(name).Factor != 1 {
		t.Errorf("the name of a row picks %+v", p.Pick(name))
	}
	if p.Pick(frame.Pt(p.x(1), p.bottom+1)) != pointing.Nothing() {
		t.Error("the axis picks something")
	}
}

func TestALongTableHasFewShapes(t *testing.T) {
	for _, text := range []string{"graph=hypercube:13", "graph=cp:6,6", "graph=complete:1000", "graph=torus:700"} {
		_, ground := open(t, text, 1900, 1)
		if len(ground.Patches) > 3000 {
			t.Errorf("%q has %d patches", text, len(ground.Patches))
		}
	}
}
