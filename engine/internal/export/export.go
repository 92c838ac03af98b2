// Package export writes a plan for other programs to read.
package export

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"spanfact/engine/internal/plan"
	"spanfact/engine/internal/work"
	"spanfact/engine/scene"
)

// A job is one export. Errors of out are sticky, and surface when it is flushed.
type job struct {
	*plan.Plan
	scene scene.Scene
	meter *work.Meter
	out   *bufio.Writer
}

func (j job) printf(format string, args ...any) { _, _ = fmt.Fprintf(j.out, format, args...) }

func (j job) json(value any) error {
	encoder := json.NewEncoder(j.out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

var formats = map[string]func(job) error{
	"summary": func(j job) error { return j.json(j.Summary()) },
	"arcs":    job.arcs,
	"words":   job.words,
	"sends":   job.sends,
	"bound":   job.bound,
	"search":  job.search,
	"svg":     job.svg,
}

// Write writes the plan of a resolved scene in the named format.
func Write(w io.Writer, format string, p *plan.Plan, sc scene.Scene, meter *work.Meter) error {
	write, ok := formats[format]
	if !ok {
		return fmt.Errorf("there is no format %.40q", format)
	}
	out := bufio.NewWriterSize(w, 1<<16)
	if err := write(job{p, sc, meter, out}); err != nil {
		return err
	}
	return out.Flush()
}
