package film

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"spanfact/engine/internal/testboard"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage"
)

func open(t *testing.T, text string) *stage.Stage {
	t.Helper()
	b, sc := testboard.Of(t, text)
	s := stage.New(b)
	s.SetView(stage.View{Scene: sc, Width: 740, Height: 490})
	return s
}

func TestAnAnimationShowsEachStillAsItsFrame(t *testing.T) {
	p, r := open(t, ""), &reel{}
	var want []string
	for step := range 8 {
		f := p.Frame(float64(step))
		want = append(want, frame.SVGElements(&f.Ground)+frame.SVGElements(&f.Sheet)+frame.SVGElements(&f.Overlay))
		r.hold(f, 1)
	}
	for still, elements := range want {
		var shown strings.Builder
		for _, s := range r.shapes {
			if slices.Contains(s.stills, still) {
				shown.WriteString(s.svg)
			}
		}
		if shown.String() != elements {
			t.Errorf("still %d is not its frame", still)
		}
	}
	all := len(strings.Join(want, ""))
	if r.bytes > all*2/3 {
		t.Errorf("the stills take %d bytes, and the frames %d", r.bytes, all)
	}
}

func TestAnAnimationMovesEveryPacketWithoutScript(t *testing.T) {
	for text, sends := range map[string]int{
		"":               228,
		"view=graph":     228,
		"from=0":         19,
		"task=broadcast": 132,
		"figure=copies":  0,
	} {
		svg, err := SVG(open(t, text))
		if err == nil {
			err = xml.Unmarshal([]byte(svg), new(struct{}))
		}
		got := strings.Count(svg, "<animateTransform")
		if err != nil || got != sends || strings.Contains(svg, "script") || !strings.Contains(svg, "indefinite") {
			t.Errorf("%q: %d movers, want %d; %v", text, got, sends, err)
		}
	}
	if _, err := SVG(open(t, "graph=cp:5,5")); err == nil || !strings.Contains(err.Error(), "1,044 steps") {
		t.Errorf("got %v", err)
	}
}
