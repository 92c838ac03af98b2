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

// A job is one export. Errors of out are sticky, and surface when it is flushed.
type job struct {
	*plan.Plan
	scene scene.Scene
	size  picture.Point
	meter *work.Meter
	out   *bufio.Writer
}

func (j job) printf(format string, args ...any) { _, _ = fmt.Fprintf(j.out, format, args...) }

var formats = map[string]func(job) error{
	"arcs":      job.arcs,
	"words":     job.words,
	"sends":     job.sends,
	"bound":     job.bound,
	"search":    job.search,
	"tikz":      job.tikz,
	"beamer":    job.beamer,
	"timetable": job.timetable,
	"dot":       job.dot,
	"digraph6":  job.digraph6,
	"msccl":     job.msccl,
	"animation": job.animation,
	"svg":       job.svg,
}

// DefaultSize is that of a picture when no screen gives one.
var DefaultSize = picture.Point{X: 800, Y: 560}

// overridden lists the keys that a format sets for itself.
var overridden = map[string][]string{
	"search":    {"task", "words", "table"},
	"dot":       {"figure", "race", "view"},
	"timetable": {"figure", "race"},
}

// Notices names the keys of a scene that a format overrides.
func Notices(format string, sc scene.Scene) (notices []string) {
	for _, key := range sc.Missed(overridden[format]) {
		notices = append(notices, fmt.Sprintf("The command %s does not use %s.", format, key))
	}
	return notices
}

// Write writes the plan of a resolved scene in the named format. A picture has the given size.
func Write(w io.Writer, format string, p *plan.Plan, sc scene.Scene, size picture.Point, meter *work.Meter) error {
	write, ok := formats[format]
	if !ok {
		return fmt.Errorf("there is no format %.40q", format)
	}
	out := bufio.NewWriterSize(w, 1<<16)
	if err := write(job{p, sc, size, meter, out}); err != nil {
		return err
	}
	return out.Flush()
}
