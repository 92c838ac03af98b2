package graphfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/files/formats"
	"spanfact/engine/internal/files/packed"
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
	"spanfact/engine/scene"
)

const arcs, edges = "arcs", "edges"

// A Reading is one graph that a text may mean.
//
//spanfact:message FileReading
type Reading struct {
	Format  string  `json:"format"`  // such as "an edge list, as one-way arcs"
	Options Options `json:"options"` // that ask for it
	// Size is like "10 vertices, 15 edges, degree 3". For generators that make no coset graph, it says why.
	Size    string   `json:"size"`
	Notices []string `json:"notices"`
	// DirectionNotice is the one of Notices that says whether links were read as arcs or as edges, if there is one.
	// Format says that too, more briefly.
	DirectionNotice string `json:"directionNotice"`

	graph, delta, h, data string
}

// Apply returns the scene with this graph in place of its own.
func (r Reading) Apply(sc scene.Scene) scene.Scene {
	return Result{graph: r.graph, delta: r.delta, h: r.h, data: r.data}.Apply(sc)
}

// usableReadings returns the readings that give a regular, connected graph, with each graph only once. If there are
// none, the error says what is wrong with the likeliest reading.
func usableReadings(sketches []*formats.Sketch, options Options) (all []Reading, err error) {
	var unmet []Reading // generators that break a condition, which the page can offer to mend
	var likely string   // the format that err is about
	for _, fallback := range []bool{false, true} {
		for _, s := range sketches {
			inThisRound := (s.Rank == formats.Fallback) == fallback
			if !inThisRound || fallback && all != nil || s.Rank == formats.Alternative && all == nil {
				continue
			}
			if len(sketches) > 1 {
				options.As = s.As
			}
			readings, fault := buildReadings(s, options)
			if fault != nil && s.Rank == formats.Likely && err == nil {
				err, unmet, likely = fault, readings, s.Format
			}
			for _, r := range readings {
				if all == nil && s.Rank != formats.Likely && likely != "" && likely != formats.Code {
					const format = "It was taken for %s, since as %s it gives no regular graph."
					r.Notices = append(slices.Clip(r.Notices), fmt.Sprintf(format, r.Format, likely))
				}
				sameGraph := func(other Reading) bool { return other.data == r.data && other.delta == r.delta }
				if fault == nil && !slices.ContainsFunc(all, sameGraph) {
					all = append(all, r)
				}
			}
		}
	}
	switch {
	case all != nil:
		return all, nil
	case unmet != nil:
		return unmet, nil
	case err == nil:
		_, err = buildReadings(sketches[0], options)
	}
	return nil, cmp.Or(err, errUnknownFormat)
}

var errUnknownFormat = errors.New(
	"the text is in no format that spanfact knows; an edge list has two vertices on each line",
)

func readAs(format string, err error) error {
	if format == "" || err == nil {
		return err
	}
	return fmt.Errorf("read as %s, %w", format, err)
}

// buildReadings returns the graphs that a sketch gives: two if its links may be arcs or edges.
func buildReadings(s *formats.Sketch, options Options) (readings []Reading, err error) {
	if s.Err != nil {
		return nil, readAs(s.Format, s.Err)
	}
	base := Reading{Format: s.Format, Options: options, Notices: append([]string{}, s.Notices...)}
	passed := s.Skipped.String()
	if passed != "" {
		base.Notices = append(base.Notices, passed)
	}
	if options.Reading != "" && s.Direction == formats.Marked {
		base.Notices = append(base.Notices, fmt.Sprintf("Ignored the reading %.20q, "+
			"since the file gives its own directions.", options.Reading))
		base.Options.Reading = ""
	}
	if s.Group != nil {
		return buildGroupReading(s.Group, base)
	}
	names, links := s.Numbered()
	links = slices.DeleteFunc(links, func(l formats.Link) bool { return l.From == l.To })
	loops := len(s.Links) - len(links)
	if loops > 0 {
		base.Notices = append(base.Notices, fmt.Sprintf("Loops carry nothing; dropped: %d.", loops))
	}
	var faults []error
	ways := directions(s, options.Reading)
	for _, way := range ways {
		g, fault := build(names, links, way)
		faults = append(faults, fault)
		if fault == nil {
			r := base
			r.graph = "file"
			r.data = packed.Pack(g, names)
			r.Size = describeSize(g)
			readings = append(readings, r.directed(way, s.Format == "an edge list", faults[0] != nil))
		} else if way == options.Reading { // no other may stand in for the one that was asked for
			break
		}
	}
	if readings != nil {
		return readings, nil
	}
	err = nearestFault(ways, faults)
	if loops > 0 {
		err = fmt.Errorf("without its loops, which carry nothing, %w", err)
	}
	return nil, readAs(s.Format, err)
}

// directions returns the ways to try of taking a sketch's links. An empty one takes each as it is.
func directions(s *formats.Sketch, asked string) []string {
	switch {
	case s.Direction == formats.Marked || s.Direction == formats.Typed && asked == "":
		return []string{""}
	case asked == "" && s.Direction == formats.Lists && s.Mutual():
		return []string{""}
	case asked == edges || asked == "" && s.Direction == formats.EdgesFirst && !s.Mutual():
		return []string{edges, arcs}
	}
	return []string{arcs, edges}
}

// directed says in a reading how links that have no direction were taken.
func (r Reading) directed(way string, byLines, second bool) Reading {
	if way == "" {
		return r
	}
	kind, unit := map[string]string{arcs: "one-way arc", edges: "two-way edge"}[way], "link"
	if byLines {
		unit = "line"
	}
	notice := fmt.Sprintf("Each %s was read as a %s.", unit, kind)
	if second {
		notice = fmt.Sprintf("Each %s was read as a %s, since only then is the graph regular.", unit, kind)
	}
	r.Format += ", as " + kind + "s"
	r.Options.Reading = way
	r.DirectionNotice = notice
	r.Notices = append(slices.Clip(r.Notices), notice)
	return r
}

// nearestFault returns the fault of the way that comes nearer to a regular graph.
func nearestFault(ways []string, faults []error) error {
	wrong := func(k int) int {
		if irregular, ok := errors.AsType[*digraph.IrregularError](faults[k]); ok {
			return irregular.AtFault
		}
		return 0
	}
	if len(faults) == 1 {
		return faults[0]
	}
	k := slices.Index(ways, edges)
	if wrong(1-k) < wrong(k) || wrong(1-k) == 0 {
		k = 1 - k
	}
	if wrong(k) == 0 {
		return faults[k]
	}
	return fmt.Errorf("as %s, %w. As %s, it is not regular either", ways[k], faults[k], ways[1-k])
}

func build(names []string, links []formats.Link, way string) (*digraph.Graph, error) {
	all := make([][2]int32, 0, len(links))
	for _, l := range links {
		all = append(all, [2]int32{l.From, l.To})
		if way == edges || way == "" && l.TwoWay {
			all = append(all, [2]int32{l.To, l.From})
		}
	}
	return digraph.FromArcs(names, all)
}

// describeSize counts edges if every arc has a partner that goes back.
func describeSize(g *digraph.Graph) string {
	var s formats.Sketch
	for a, head := range g.Head {
		s.Links = append(s.Links, formats.Link{From: int32(a % g.N), To: head})
	}
	count, things := len(g.Head), arcs
	if s.Mutual() {
		count, things = count/2, edges
	}
	if count == 1 {
		things = "edge"
	}
	return fmt.Sprintf("%s vertices, %s %s, degree %d", limit.Commas(g.N), limit.Commas(count), things, g.D)
}

// buildGroupReading returns its reading even with an error, if the generators were read whole.
func buildGroupReading(g *formats.Group, r Reading) ([]Reading, error) {
	delta, h, err := g.Generators()
	if err != nil {
		return nil, readAs(r.Format, err)
	}
	if len(delta) == 0 {
		return nil, readAs(r.Format, errors.New("there are no generators; list some, like (1,2),(1,2,3)"))
	}
	r.graph, r.delta, r.h = "coset", group.Link(delta), group.Link(h)
	cosets, err := group.CosetGraph(delta, h, nil)
	if err != nil {
		r.Size = "no graph yet: " + err.Error()
	} else {
		r.Size = describeSize(cosets.Graph)
	}
	return []Reading{r}, err
}
