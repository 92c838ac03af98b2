package film

import (
	"slices"
	"strings"

	"spanfact/engine/internal/view/frame"
)

// A reel is an animation being put together. What stands still is a run of stills that share their shapes, and
// each mover has a path of its own.
type reel struct {
	starts []float64 // of each still, in seconds
	end    float64
	shapes []shape
	paths  []path
	bytes  int // about as many as its SVG will have
}

// A shape is one line of SVG, with the stills that it is in.
type shape struct {
	svg    string
	stills []int
}

// A path is a mover's shapes, and how far it has gone at some times.
type path struct {
	svg     string
	start   frame.Point
	times   []float64
	offsets []frame.Point
}

// A change gives its frame for each fraction of its time.
type change func(x float64) *frame.Frame

// flip adds a change that has no movers, as a quick run of stills.
func (r *reel) flip(seconds float64, during change) {
	const minStills, stillsPerSecond = 6, 11
	stills := max(minStills, int(seconds*stillsPerSecond))
	for k := range stills {
		r.hold(during(float64(k)/float64(stills)), seconds/float64(stills))
	}
}

// slide adds one step of a schedule, as one still with movers that slide over it.
func (r *reel) slide(seconds float64, during change) {
	const (
		samples      = 8
		inside       = 0.001 // at the very ends of a step no packet is on an arc
		bytesPerPath = 300
	)
	pathOf := map[frame.MoverID]int{}
	for k := range samples + 1 {
		x := float64(k) / samples
		overlay := &during(frame.Clamp(x, inside, 1-inside)).Overlay
		for _, m := range frame.Movers(overlay) {
			if _, known := pathOf[m.ID]; !known {
				svg := frame.SVGElements(m.Shapes(overlay))
				pathOf[m.ID] = len(r.paths)
				r.paths = append(r.paths, path{svg: svg, start: m.At})
				r.bytes += len(svg) + bytesPerPath
			}
			p := &r.paths[pathOf[m.ID]]
			p.times = append(p.times, r.end+x*seconds)
			p.offsets = append(p.offsets, m.At.Sub(p.start))
		}
	}
	r.hold(during(0.5), seconds)
}

// hold adds a still. A shape that an earlier still has, in the same order, is not written again.
func (r *reel) hold(f *frame.Frame, seconds float64) {
	still := len(r.starts)
	r.starts = append(r.starts, r.end)
	r.end += seconds
	var lines []string
	for _, layer := range []*frame.Layer{&f.Ground, &f.Sheet, frame.WithoutMovers(&f.Overlay)} {
		lines = slices.AppendSeq(lines, strings.Lines(frame.SVGElements(layer)))
	}
	places := map[string][]int{}
	for i, s := range r.shapes {
		places[s.svg] = append(places[s.svg], i)
	}
	var merged []shape
	next := 0
	for k, match := range matchInOrder(lines, places) {
		if match < 0 {
			merged = append(merged, shape{lines[k], []int{still}})
			r.bytes += len(lines[k])
			continue
		}
		r.shapes[match].stills = append(r.shapes[match].stills, still)
		merged = append(merged, r.shapes[next:match+1]...)
		next = match + 1
	}
	r.shapes = slices.Concat(merged, r.shapes[next:])
}

// matchInOrder matches as many lines as it can with places that rise, and gives the others −1. That is a longest
// common subsequence, by the method of Hunt and Szymanski (1977).
func matchInOrder(lines []string, places map[string][]int) []int {
	type link struct {
		line, place int
		before      *link
	}
	var ends []*link // of the best chain of each length
	for line, text := range lines {
		for _, place := range slices.Backward(places[text]) {
			k, same := slices.BinarySearchFunc(ends, place, func(l *link, place int) int { return l.place - place })
			if same {
				continue
			}
			l := &link{line: line, place: place}
			if k > 0 {
				l.before = ends[k-1]
			}
			ends = slices.Replace(ends, k, min(k+1, len(ends)), l)
		}
	}
	matches := slices.Repeat([]int{-1}, len(lines))
	if len(ends) > 0 {
		for l := ends[len(ends)-1]; l != nil; l = l.before {
			matches[l.line] = l.place
		}
	}
	return matches
}
