package graph

import (
	"fmt"
	"slices"
	"testing"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/testboard"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/style"
	"spanfact/engine/internal/view/stage/traffic"
)

const lead = 3

var (
	laptopBox = frame.Pt(1030, 495)
	phoneBox  = frame.Pt(390, 350)
)

// A show is the part with a lead, and the layers of its last frame.
type show struct {
	*Part
	lit             *pointing.Highlight
	ground, overlay frame.Layer
}

func withLead(t *testing.T, text string, size frame.Point) *show {
	t.Helper()
	b, sc := testboard.Of(t, text)
	labels := style.NewLabels(b.Labels, nil)
	p := New(Measure(b), traffic.NewState(b, &b.Panes[0].Schedule), &Raster{})
	p.Place(Placement{Setting: &Setting{
		Box:    frame.BoxAt(frame.Pt(0, 34), size),
		Style:  style.New(b, style.Light, labels, 1, nil),
		Focus:  traffic.Focus{Vertex: -1, Far: -1, Lead: lead},
		Camera: sc.Camera,
		Stride: 1,
		Tiles:  true,
		Bands:  true,
	}})
	return &show{Part: p, lit: &pointing.Highlight{Hover: pointing.Nothing()}}
}

func (s *show) drawAt(time float64) {
	c := &s.canvas
	content := Content{Clock: traffic.ClockAt(time, c.traffic.Time), Highlight: s.lit}
	c.traffic.Seek(traffic.Query{Phase: content.Clock.Phase(), Focus: c.Focus})
	s.DrawGround(frame.Redraw(&s.ground), content)
	s.DrawOverlay(frame.Redraw(&s.overlay), content)
}

// someSteps returns every step of a short schedule, and about 16 of a long one.
func (s *show) someSteps() (steps []int) {
	last := s.canvas.traffic.Time
	for step := 1; step <= last; step += 1 + last/16 {
		steps = append(steps, step)
	}
	return steps
}

// strongAlong reports whether a stroke of the full colour of an arc's factor ends at the arc's head.
func (s *show) strongAlong(arc int) bool {
	c := &s.canvas
	_, head := c.ends(arc)
	return slices.ContainsFunc(slices.Concat(s.ground.Strokes, s.overlay.Strokes), func(stroke frame.Stroke) bool {
		reach := c.emphasizedRadius(head) + c.vertex.stretch + stroke.Arrow + 4
		return stroke.Colour == c.factorColour(arc) && stroke.To.Sub(c.centre(head)).Len() < reach
	})
}

func TestTheBoldPacketsAreTheLeadsSends(t *testing.T) {
	for _, text := range []string{
		"", "graph=cp:4,3", "graph=mms:5", "graph=torus:6,6", "graph=desargues&plan=best", "layout=factors",
		"graph=cp:3,3&task=broadcast", "graph=cp:3,3&task=sum", "graph=kautz:2,3&task=sum", "graph=kautz:2,4&plan=best",
	} {
		s := withLead(t, text, laptopBox)
		state, reached := s.canvas.traffic, map[int32]bool{lead: true}
		for step := 1; step <= state.Time; step++ {
			s.drawAt(float64(step) - 0.5)
			for v := range int32(state.Graph.N) {
				if state.Reached(v) != reached[v] {
					t.Fatalf("%q, step %d: vertex %d is filled: %v", text, step, v, !reached[v])
				}
			}
			var want, got []schedule.Send
			for send := range state.Sends(step) {
				switch {
				case state.Task == schedule.Sum && send.Destination == lead:
					want, reached[send.Tail] = append(want, send), true
				case state.Task != schedule.Sum && send.Origin == lead:
					want = append(want, send)
					reached[send.Head] = reached[send.Head] || send.Head == send.Destination
				}
			}
			for _, r := range s.canvas.spotlight.riders {
				got = append(got, r.Send)
				if !r.placed || !s.strongAlong(r.arc) {
					t.Errorf("%q, step %d: %+v is not drawn boldly", text, step, r.Send)
				}
			}
			slices.SortFunc(want, func(a, b schedule.Send) int { return state.ArcOf(a) - state.ArcOf(b) })
			if !slices.Equal(got, want) {
				t.Fatalf("%q, step %d: bold are %v, want %v", text, step, got, want)
			}
		}
	}
}

func TestABoldPacketTrailsItsRoute(t *testing.T) {
	s, trailed := withLead(t, "graph=cp:4,3", laptopBox), 0
	g := s.canvas.graph
	for _, step := range s.someSteps() {
		s.drawAt(float64(step) - 0.5)
		for _, r := range s.canvas.spotlight.riders {
			word, at := s.canvas.traffic.Words.Word(r.Word), int32(lead)
			for k := 0; at != r.Tail; k++ {
				if !s.strongAlong(g.Arc(word[k], at)) {
					t.Errorf("step %d: letter %d of word %d has no trail", step, k, r.Word)
				}
				at, trailed = g.Walk(at, word[k:k+1]), trailed+1
			}
		}
	}
	if trailed == 0 {
		t.Error("no packet had come from anywhere")
	}
}

// covering describes the first packet that covers a label, the arrowhead of its arc, or a bold packet.
func (s *show) covering() string {
	c := &s.canvas
	var labels []frame.Box
	for _, text := range s.ground.Texts {
		labels = append(labels, frame.Centred(text.At, frame.Pt(frame.ProseWidth(text.Text)/2, 0.37).Scale(text.Size)))
	}
	for _, tag := range c.spotlight.tags {
		labels = append(labels, frame.Centred(tag.at, tag.half()))
	}
	var bold []frame.Box
	for _, r := range c.spotlight.riders {
		if !r.placed {
			continue
		}
		head := r.path.Arrowhead()
		middle := head[1].Toward(head[2], 0.5).Toward(head[0], 0.3).Sub(r.path.wrap)
		box := r.box()
		switch {
		case slices.ContainsFunc(labels, box.Meets):
			return fmt.Sprintf("%+v covers a label", r.Send)
		case slices.ContainsFunc(bold, box.Meets):
			return fmt.Sprintf("%+v covers another bold packet", r.Send)
		case r.path.Arrow > 0 && (box.Has(middle) || box.Has(head[0].Sub(r.path.wrap))):
			return fmt.Sprintf("%+v covers its arrowhead", r.Send)
		}
		bold = append(bold, r.box())
	}
	for _, m := range s.overlay.Marks {
		isQuietPacket := m.Fill.A < frame.Opaque && m.Fill.A > 0 && m.Radius <= maxQuietPacket
		if isQuietPacket && slices.ContainsFunc(labels, frame.Around(m.At, 2*m.Radius).Meets) {
			return fmt.Sprintf("the quiet packet at %v covers a label", m.At)
		}
	}
	return ""
}

func TestNoPacketCoversALabelAnArrowheadOrABoldPacket(t *testing.T) {
	for _, text := range []string{
		"", "graph=cp:3,3", "graph=cp:4,3", "graph=cp:5,4", "graph=mms:5", "graph=mms:9", "graph=torus:6,6",
		"graph=torus:4,4,4", "graph=hypercube:4", "graph=petersen", "graph=complete:9", "graph=bubble:4",
		"layout=factors", "layout=layers", "graph=cp:3,3&task=sum", "graph=mms:5&task=broadcast",
	} {
		for _, size := range []frame.Point{laptopBox, phoneBox} {
			s := withLead(t, text, size)
			for _, step := range s.someSteps() {
				for _, through := range []float64{0.02, 0.25, 0.4, 0.5, 0.6, 0.75, 1} {
					s.drawAt(float64(step-1) + through)
					fault := s.covering()
					if fault != "" {
						t.Fatalf("%q in %v at t=%v: %s", text, size, float64(step-1)+through, fault)
					}
				}
			}
		}
	}
}

func TestTheCheckFindsAPacketOnALabel(t *testing.T) {
	s := withLead(t, "", laptopBox)
	s.drawAt(0.5)
	s.canvas.spotlight.riders[0].at = s.Where(5)
	if s.covering() == "" {
		t.Error("a packet on a vertex's label went unseen")
	}
}

func TestEveryBoldPacketFindsRoom(t *testing.T) {
	for _, text := range []string{
		"", "graph=cp:3,3", "graph=cp:4,3", "graph=cp:5,5", "graph=mms:5", "graph=torus:6,6", "graph=torus:4,4,4",
		"graph=hypercube:4",
	} {
		for _, size := range []frame.Point{laptopBox, phoneBox} {
			s := withLead(t, text, size)
			for _, step := range s.someSteps() {
				for _, through := range []float64{0.1, 0.5, 0.9} {
					s.drawAt(float64(step-1) + through)
					if slices.ContainsFunc(s.canvas.spotlight.riders, func(r rider) bool { return !r.placed }) {
						t.Errorf("%q in %v at t=%v: a packet is missing", text, size, float64(step-1)+through)
					}
				}
			}
		}
	}
}

func TestACellLightsItsWordFromEveryOrigin(t *testing.T) {
	s := withLead(t, "graph=cp:3,3", laptopBox)
	run := s.canvas.traffic.Run
	subject := pointing.Subject{Graph: run.Graph, Run: run, Focus: s.canvas.Focus}
	for step := 1; step <= run.Time; step++ {
		for f, cell := range run.Column(step) {
			for _, entry := range cell.Entries {
				hover := pointing.Hover{Vertex: -1, Factor: f, Word: entry.Word, Origin: -1, Destination: -1}
				s.lit = subject.Light(pointing.Request{Hover: hover, Step: step, Drawn: s.HasArc}, []*traffic.Run{run})
				s.drawAt(2.5)
				riders, sends := s.canvas.spotlight.riders, slices.Collect(run.Sends(step))
				for _, r := range riders {
					if r.Word != entry.Word || int(r.Factor) != f || !slices.Contains(sends, r.Send) || !r.placed {
						t.Fatalf("the cell of factor %d in step %d lights %+v", f, step, r.Send)
					}
				}
				if len(riders) != run.Graph.N {
					t.Fatalf("the cell of factor %d in step %d lights %d arcs", f, step, len(riders))
				}
			}
		}
	}
}
