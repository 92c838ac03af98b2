// Package graphfile turns a file that holds a graph or a group into a scene. It finds the
// format from the content; docs/files.md lists those that it knows.
package graphfile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"spanfact/engine/internal/files/formats"
	"spanfact/engine/internal/files/textfile"
	"spanfact/engine/internal/limit"
	"spanfact/engine/scene"
)

// MaxBytes is the size of the largest file that Read takes.
const MaxBytes = limit.FileBytes

// Options settle what a file leaves open.
//
//spanfact:message FileOptions
type Options struct {
	Index int `json:"index"` // which graph of several, from 0
	// Reading is "arcs" or "edges" for a list that does not say. Left empty, the list is read as
	// arcs if that is regular, and otherwise as edges.
	Reading string `json:"reading"`
	// As names the format, where the text fits several. A Result's Readings have the names.
	As string `json:"as"`
}

// A Result is what Read found.
//
//spanfact:message FileResult
type Result struct {
	Graphs int    `json:"graphs"` // in the file; set even if the one asked for is unusable
	Other  string `json:"other"`  // the other Reading of an edge list, if that is regular too
	// Notices are those of the reading that was taken, with the lines that it passed over.
	Notices []string `json:"notices"`
	// Readings are the different graphs that the text may soundly mean. The first was taken.
	Readings []Reading `json:"readings"`

	graph, delta, h, data string
}

// Apply returns the scene with the file's graph in place of its own.
func (r Result) Apply(sc scene.Scene) scene.Scene {
	sc.Graph, sc.Group, sc.Delta, sc.H, sc.Data = r.graph, "", r.delta, r.h, r.data
	return sc
}

// Text returns any text file as UTF-8 with plain line ends, however it was saved.
func Text(file []byte) (string, error) {
	text, _, err := textfile.Decode(file)
	return text, err
}

// Read reads a file.
func Read(file []byte, options Options) (Result, error) {
	r := Result{Notices: []string{}}
	if len(file) > MaxBytes {
		return r, fmt.Errorf("the file is larger than %d MB, which is the limit", MaxBytes/1_000_000)
	}
	text, guessed, err := textfile.Decode(file)
	if err != nil {
		return r, err
	}
	if guessed {
		r.Notices = append(r.Notices, "The file is not UTF-8, and was read as Windows-1252.")
	}
	err = r.read(text, options)
	return r, err
}

func (r *Result) read(text string, options Options) error {
	if !slices.Contains([]string{"", arcs, edges}, options.Reading) {
		return fmt.Errorf("there is no reading %.20q; choose arcs or edges", options.Reading)
	}
	file := formats.Open(text)
	r.Graphs = len(file.Graphs)
	if options.Index < 0 || options.Index >= r.Graphs {
		return fmt.Errorf("there is no graph %d; the file holds %d", options.Index+1, r.Graphs)
	}
	sketches, err := selectByName(file.Graphs[options.Index](), options.As)
	if err != nil {
		return err
	}
	for _, s := range sketches {
		s.Notices = slices.Concat(r.Notices, file.Notices, s.Notices)
		s.Skipped = s.Skipped.With(file.Skipped)
	}
	r.Readings, err = usableReadings(sketches, options)
	if err != nil {
		return err
	}
	taken := r.Readings[0]
	r.Notices = taken.Notices
	r.graph, r.delta, r.h, r.data = taken.graph, taken.delta, taken.h, taken.data
	for _, other := range r.Readings[1:] {
		if other.Options.As == taken.Options.As {
			r.Other = other.Options.Reading
		}
		if options.As == "" && (options.Reading == "" || other.Options.As != taken.Options.As) {
			notice := fmt.Sprintf("The text is ambiguous. It was taken for %s (%s), but may be %s (%s).",
				taken.Format, taken.Size, other.Format, other.Size)
			r.Notices = append(slices.Clip(r.Notices), notice)
		}
	}
	return nil
}

// selectByName returns the readings that go by a name, or all if none is given.
func selectByName(sketches []*formats.Sketch, name string) ([]*formats.Sketch, error) {
	if name == "" || len(sketches) == 1 && sketches[0].Err != nil {
		return sketches, nil
	}
	var names []string
	for _, s := range sketches {
		if s.As == name {
			s.Rank = formats.Likely
			return []*formats.Sketch{s}, nil
		} else if s.As != "" {
			names = append(names, s.As)
		}
	}
	if len(sketches) == 1 || names == nil {
		return nil, fmt.Errorf("it cannot be read as %.30q, but only as %s; leave that out",
			name, cmp.Or(sketches[0].Format, "it is"))
	}
	return nil, fmt.Errorf("it cannot be read as %.30q; choose %s", name, strings.Join(names, " or "))
}
