// Package film makes an SVG that plays a stage in a loop, with no script. It is made of the same frames as any other
// picture.
package film

import (
	"cmp"
	"fmt"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage"
)

const (
	maxSteps = 200
	megabyte = 1_000_000
	maxBytes = 8 * megabyte
)

// In seconds.
const (
	restOnPose   = 1.6
	finaleLength = 2.2
	restAtEnd    = 2.5
)

// SVG returns the animation of a stage in its present view.
func SVG(s *stage.Stage) (string, error) {
	steps := s.Board().Time()
	if steps > maxSteps {
		return "", limit.Exceeded("steps in an animation", steps, maxSteps)
	}
	overlay := &s.Frame(0).Overlay
	frame.RecordMovers(overlay, true)
	defer frame.RecordMovers(overlay, false)

	r, speed := &reel{}, cmp.Or(s.View().Scene.Speed, 1)
	seconds := 1 / (s.Rate() * speed)
	for step := range steps {
		during := func(x float64) *frame.Frame { return s.Frame(float64(step) + x) }
		if s.Board().Sends() {
			r.slide(seconds, during)
		} else {
			r.hold(during(0), restOnPose/speed)
			r.flip(seconds, during)
		}
		if r.bytes > maxBytes {
			const advice = "choose view=tiles, or a smaller graph"
			return "", fmt.Errorf("that animation passes the limit of %d MB in step %d; %s",
				maxBytes/megabyte, step+1, advice)
		}
	}
	end := float64(steps)
	s.Frame(end)
	if s.TurnsOver() {
		r.flip(finaleLength, func(x float64) *frame.Frame {
			s.SetMotion(stage.Motion{Finale: float32(1 - x)})
			return s.Frame(end)
		})
		s.SetMotion(stage.Motion{})
	}
	r.hold(s.Frame(end), restAtEnd)
	return frame.SVGDocument(s.Frame(end), "", r.svg()), nil
}
