package matrix

import (
	"testing"

	"spanfact/engine/internal/testboard"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage"
)

func open(t *testing.T, text string) *stage.Stage {
	t.Helper()
	b, sc := testboard.Of(t, text)
	s := stage.New(b)
	s.SetView(stage.View{Scene: sc})
	return s
}

func TestAPacketEndsInTheTransposedCell(t *testing.T) {
	m := New(open(t, "from=0"))
	before := m.Pick(frame.Pt(10.5/12, 0.5/12), 0)
	after := m.Pick(frame.Pt(0.5/12, 10.5/12), 7)
	if before != after || before.Word != open(t, "from=0&to=10").Subject().Followed() {
		t.Errorf("%+v, then %+v", before, after)
	}
}

func TestDrawingAllocatesNothing(t *testing.T) {
	for _, text := range []string{"", "from=0&to=7", "graph=mms:13", "graph=kautz:3,4", "task=broadcast", "task=sum"} {
		m := New(open(t, text))
		allocations := testing.AllocsPerRun(3, func() { m.Draw(2.5, 64) })
		if allocations > 0 {
			t.Errorf("%q: %v allocations", text, allocations)
		}
	}
}
