// Package export writes a plan for other programs to read.
package export

import (
	"bufio"
	"fmt"
	"io"

	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/work"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

// A job is one export. Its writer keeps the first error until it is flushed, so single writes need no check.
type job struct {
	*plan.Plan
	scene scene.Scene
	size  picture.Point
	meter *work.Meter
	out   *bufio.Writer
}

func (j job) printf(format string, args ...any) { _, _ = fmt.Fprintf(j.out, format, args...) }

// A format is one kind of file.
type format struct {
	write     func(job) error
	overrides []string // the keys that it sets for itself
	isPicture bool     // it refuses a graph that is too large, before it has written anything
}

var formats = map[string]format{
	"arcs":      {write: job.arcs},
	"words":     {write: job.words},
	"sends":     {write: job.sends},
	"bound":     {write: job.bound},
	"search":    {write: job.search, overrides: []string{"task", "words", "table"}},
	"tikz":      {write: job.tikz, isPicture: true},
	"beamer":    {write: job.beamer, isPicture: true},
	"timetable": {write: job.timetable, overrides: []string{"figure", "race"}},
	"dot":       {write: job.dot, overrides: []string{"figure", "race", "view"}},
	"digraph6":  {write: job.digraph6},
	"msccl":     {write: job.msccl},
	"animation": {write: job.animation, isPicture: true},
	"svg":       {write: job.svg, isPicture: true},
}

// DefaultSize is the size of a picture when there is no screen to take it from.
var DefaultSize = picture.Point{X: 800, Y: 560}

// Notices names the keys of a scene that a format overrides.
func Notices(format string, sc scene.Scene) (notices []string) {
	for _, key := range sc.Missed(formats[format].overrides) {
		notices = append(notices, fmt.Sprintf("The command %s does not use %s.", format, key))
	}
	return notices
}

// Write writes the plan of a resolved scene in the named format. A picture has the given size.
func Write(w io.Writer, format string, p *plan.Plan, sc scene.Scene, size picture.Point, meter *work.Meter) error {
	f, ok := formats[format]
	if !ok {
		return fmt.Errorf("there is no format %.40q", format)
	}
	out := bufio.NewWriterSize(w, 1<<16)
	err := f.write(job{p, sc, size, meter, out})
	if err != nil && f.isPicture && sc.View == "" && writesAsTiles(f, job{p, sc, size, meter, out}) {
		err = nil
	}
	if err != nil {
		return err
	}
	return out.Flush()
}

// writesAsTiles tries the view that does not grow with the graph. Released commands that name no view got that for
// a large graph, so they must not be refused now that the graph is the default.
func writesAsTiles(f format, j job) bool {
	j.scene.View = "tiles"
	return f.write(j) == nil
}
