package film

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/view/frame"
)

// svg writes the reel with SMIL animations.
func (r *reel) svg() string {
	var b strings.Builder
	bounds := append(slices.Clip(r.starts), r.end)
	for rest := r.shapes; len(rest) > 0; {
		stills := rest[0].stills
		var spans []float64
		for _, still := range stills {
			spans = append(spans, bounds[still], bounds[still+1])
		}
		b.WriteString(r.openGroup(spans...))
		for len(rest) > 0 && slices.Equal(rest[0].stills, stills) { // neighbours that come and go together
			b.WriteString(rest[0].svg)
			rest = rest[1:]
		}
		b.WriteString("</g>\n")
	}
	for _, p := range r.paths {
		offsets := []string{"0,0"}
		for _, offset := range p.offsets {
			offsets = append(offsets, frame.SVGPoint(offset))
		}
		offsets = append(offsets, "0,0")
		b.WriteString(r.openGroup(p.times[0], p.times[len(p.times)-1]))
		b.WriteString(`<animateTransform attributeName="transform" type="translate"`)
		b.WriteString(r.timing(slices.Concat([]float64{0}, p.times, []float64{r.end}), offsets))
		b.WriteString(p.svg + "</g>\n")
	}
	return frame.SVGGroup(b.String())
}

// openGroup opens a group that is seen between each pair of times.
func (r *reel) openGroup(spans ...float64) string {
	times, displays := []float64{0}, []string{"none"}
	for i, t := range spans {
		display := [...]string{"inline", "none"}[i%2]
		if t == times[len(times)-1] {
			displays[len(displays)-1] = display
		} else if t < r.end {
			times, displays = append(times, t), append(displays, display)
		}
	}
	if !slices.Contains(displays, "none") {
		return "<g>"
	}
	opening := `<g display="` + displays[0] + `"><animate attributeName="display" calcMode="discrete"`
	return opening + r.timing(times, displays)
}

// timing ends an element with the attributes that take it through values at some times, in every loop.
func (r *reel) timing(times []float64, values []string) string {
	const precision = 1e5
	keys := make([]string, len(times))
	for i, t := range times {
		keys[i] = strconv.FormatFloat(math.Round(precision*t/r.end)/precision, 'f', -1, 64)
	}
	return fmt.Sprintf(` dur="%.3fs" repeatCount="indefinite" keyTimes="%s" values="%s"/>`,
		r.end, strings.Join(keys, ";"), strings.Join(values, ";"))
}
