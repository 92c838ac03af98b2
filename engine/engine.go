// Package engine builds the schedules of Dougherty and Faber's paper "Network
// routing on regular directed graphs from spanning factorizations".
//
// The conventions, here and in every package below:
//
//   - Permutations compose right to left. The vertices of a coset graph are the left
//     cosets gH, and its arcs are (gH, gδH).
//   - A factor is a set of arcs that leaves and enters every vertex once. A word is a
//     string of factors, read left to right. The load of a factor is how often it
//     occurs in the list of words.
//   - In one step an arc carries at most one packet, and a packet crosses at most one
//     arc. Packets wait at vertices for free.
//   - In all output, vertices count from 0, and factors and steps from 1.
//
// A scene gives the same schedule on every machine: searches count work and not
// seconds, take a fixed seed, and decide with integers.
package engine

import (
	"context"
	"encoding/json"
	"io"

	"spanfact/engine/internal/cache"
	"spanfact/engine/internal/files/export"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/view/draw"
	"spanfact/engine/internal/work"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

// HeapLimit is a value for debug.SetMemoryLimit.
// With it, a program that builds one scene at a time stays within 600 MB.
const HeapLimit = 450 << 20

// An Engine builds scenes, and remembers the last graph. The zero value is ready.
// It is not safe for concurrent use.
type Engine struct {
	// Progress, if set, is told what is being computed and what fraction of it is done.
	Progress func(activity string, done float64)
	// Notify, if set, is told of each value in a scene that had no effect.
	Notify func(notice string)
	cache  cache.Cache
}

// A job is a scene that has been built.
type job struct {
	*plan.Plan
	scene   scene.Scene // with its defaults filled in, and its vertices as numbers
	notices []string
	meter   *work.Meter
}

func (e *Engine) build(ctx context.Context, sc scene.Scene) (job, error) {
	sc, notices, err := sc.Normal()
	if err != nil {
		return job{}, err
	}
	meter := work.NewMeter(ctx, e.Progress)
	p, sc, err := e.cache.Plan(sc, meter)
	if err != nil {
		return job{}, err
	}
	return job{p, sc, append(notices, p.Notices...), meter}, nil
}

func (e *Engine) notify(notices []string) {
	for _, notice := range notices {
		if e.Notify != nil {
			e.Notify(notice)
		}
	}
}

// Summary builds a scene's schedule, verifies it, and returns its figures.
func (e *Engine) Summary(ctx context.Context, sc scene.Scene) (Summary, error) {
	s, err := e.Schedule(ctx, sc)
	if err != nil {
		return Summary{}, err
	}
	return s.Summary, nil
}

// Schedule builds a scene's schedule and verifies it.
func (e *Engine) Schedule(ctx context.Context, sc scene.Scene) (*Schedule, error) {
	j, err := e.build(ctx, sc)
	if err != nil {
		return nil, err
	}
	j.addBoardNotices()
	e.notify(j.notices)
	return &Schedule{j.summary(), j.Plan}, nil
}

// Write writes a scene in a format, which is any command of the command line.
func (e *Engine) Write(ctx context.Context, w io.Writer, format string, sc scene.Scene) error {
	j, err := e.build(ctx, sc)
	if err != nil {
		return err
	}
	j.addBoardNotices()
	if err := j.write(w, format, export.DefaultSize); err != nil {
		return err
	}
	e.notify(append(j.notices, export.Notices(format, j.scene)...))
	return nil
}

// Drawing returns a scene's board, encoded for picture.Decode. Only the same build can decode it.
func (e *Engine) Drawing(ctx context.Context, sc scene.Scene) ([]byte, error) {
	j, err := e.build(ctx, sc)
	if err != nil {
		return nil, err
	}
	board, err := j.draw()
	if err == nil {
		e.notify(j.notices)
	}
	return board, err
}

// addBoardNotices adds the notices that draw would, for an output that needs no board.
func (j *job) addBoardNotices() { j.notices = append(j.notices, draw.Notices(j.Plan, j.scene)...) }

// draw returns the encoded board, and removes from the job's scene whatever has no effect on it.
func (j *job) draw() ([]byte, error) {
	if err := j.meter.Tick("Laying out", 0, 1); err != nil {
		return nil, err
	}
	board, notices, err := draw.Board(j.Plan, &j.scene)
	if err != nil {
		return nil, err
	}
	j.notices = append(j.notices, notices...)
	return board.Encode(), nil
}

func (j *job) write(w io.Writer, format string, size picture.Point) error {
	if format != "summary" {
		return export.Write(w, format, j.Plan, j.scene, size, j.meter)
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(j.summary())
}
