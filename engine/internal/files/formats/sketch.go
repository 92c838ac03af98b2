package formats

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/limit"
)

// A Rank says when a reading counts. A reading is usable if it gives a regular, connected graph.
type Rank int

// The ranks.
const (
	Likely      Rank = iota // the text has this shape, so if no reading is usable, this one says why
	Possible                // it counts if it is usable
	Alternative             // it counts if it is usable, and so is an earlier one
	Fallback                // it counts if it is usable, and no other is
)

// A Direction says what a file leaves open about its links.
type Direction int

// The directions.
const (
	Marked     Direction = iota // each link gives its own direction
	Typed                       // each link gives its direction, but a person may overrule it
	ArcsFirst                   // they are arcs, or else edges
	EdgesFirst                  // they are edges, or else arcs
	Lists                       // they are arcs, or else edges that are each listed once
)

// A Sketch is one reading of a text as a graph or a group, before any check of its degrees.
type Sketch struct {
	Format    string // such as "an edge list"
	As        string // the name by which to ask for this reading among others
	Rank      Rank
	Links     []Link
	Direction Direction
	Group     *Group // in the place of links
	Notices   []string
	Skipped   SkippedLines
	Err       error // the first fault in the text, or limit passed

	ids, labels []string
	index       map[string]int32
	checks      []func() // checks that must wait until the whole graph has been read
}

// A Link is an arc, or an edge if it is TwoWay.
type Link struct {
	From, To int32
	TwoWay   bool
}

func (s *Sketch) fail(line int, format string, args ...any) *Sketch {
	return s.failWith(atLine(line, format, args...))
}

func (s *Sketch) failWith(err error) *Sketch {
	s.Err = cmp.Or(s.Err, err)
	return s
}

func (s *Sketch) ranked(rank Rank) *Sketch {
	s.Rank = rank
	return s
}

func (s *Sketch) notice(format string, args ...any) {
	const most = 8
	if len(s.Notices) < most {
		s.Notices = append(s.Notices, fmt.Sprintf(format, args...))
	}
}

// expectCount fails unless the count that a line declares is one of those in have. A text may count in several ways,
// so there may be several, and the message names the first.
func (s *Sketch) expectCount(line int, things string, declared int, have ...int) {
	if !slices.Contains(have, declared) {
		s.fail(line, "this declares %s %s, but there are %s; "+
			"the text is cut short or changed, so copy it again whole, or correct the count",
			limit.Commas(declared), things, limit.Commas(have[0]))
	}
}

// checkCounts compares the counts that were passed on the way with the graph, now that it is read.
func (s *Sketch) checkCounts() {
	for _, check := range s.checks {
		check()
	}
	s.checks = nil
}

// vertex returns the vertex with an identifier, and adds it if it is new.
func (s *Sketch) vertex(id string) int32 {
	v, ok := s.index[id]
	if ok || s.Err != nil {
		return v
	}
	if len(s.ids) == limit.DirectVertices {
		s.Err = tooMany("vertices", limit.DirectVertices)
		return 0
	}
	if s.index == nil {
		s.index = map[string]int32{}
	}
	s.index[id] = int32(len(s.ids))
	s.ids = append(s.ids, id)
	s.labels = append(s.labels, "")
	return int32(len(s.ids) - 1)
}

func (s *Sketch) hasVertex(id string) bool {
	_, ok := s.index[id]
	return ok
}

// addNumbered adds n vertices, with identifiers counting from first.
func (s *Sketch) addNumbered(n, first int) {
	if n > limit.DirectVertices {
		s.failWith(limit.Exceeded("vertices", n, limit.DirectVertices))
		return
	} else if n < 0 {
		s.failWith(fmt.Errorf("%d is no number of vertices; correct it", n))
	}
	for v := range n {
		s.vertex(strconv.Itoa(first + v))
	}
}

// knownVertex returns a vertex that has been declared.
func (s *Sketch) knownVertex(line int, id string) int32 {
	v, ok := s.index[id]
	if x, isNumber := whole(id); !ok && isNumber {
		v, ok = s.index[strconv.Itoa(x)]
	}
	if !ok && len(s.ids) > 0 {
		s.fail(line,
			"%.30q is not a vertex; those run from %.30s to %.30s, so correct it, or copy the text again whole",
			id, s.ids[0], s.ids[len(s.ids)-1])
	} else if !ok {
		s.fail(line, "%.30q comes before any vertex is declared", id)
	}
	return v
}

const maxLinks = limit.DirectVertices * limit.Degree

func (s *Sketch) link(from, to int32, twoWay bool) {
	if len(s.Links) == maxLinks {
		s.failWith(tooMany("arcs", maxLinks))
	} else if s.Err == nil {
		s.Links = append(s.Links, Link{from, to, twoWay})
	}
}

func (s *Sketch) label(v int32, text string) {
	if s.Err == nil {
		s.labels[v] = strings.TrimSpace(text)
	}
}

// withoutLinks returns a reading with the same vertices, and no links yet.
func (s *Sketch) withoutLinks(format, as string, rank Rank) *Sketch {
	return &Sketch{
		Format:  format,
		As:      as,
		Rank:    rank,
		Err:     s.Err,
		Skipped: s.Skipped,
		ids:     s.ids,
		labels:  s.labels,
		index:   s.index,
	}
}

// Mutual reports whether there are links, and each has a partner that goes the other way.
func (s *Sketch) Mutual() bool {
	var up, down []int64
	for _, l := range s.Links {
		if l.From < l.To {
			up = append(up, int64(l.From)<<32|int64(l.To))
		} else if l.From > l.To {
			down = append(down, int64(l.To)<<32|int64(l.From))
		}
	}
	slices.Sort(up)
	slices.Sort(down)
	return len(up) > 0 && slices.Equal(up, down)
}

// countOnce handles a file that lists every edge from both ends. It turns each listing into an arc, so that the two
// make one edge together, and reports whether it did.
func (s *Sketch) countOnce() bool {
	if slices.ContainsFunc(s.Links, func(l Link) bool { return !l.TwoWay }) || !s.Mutual() {
		return false
	}
	for i := range s.Links {
		s.Links[i].TwoWay = false
	}
	s.notice("Every edge is listed from both ends, and was counted once.")
	return true
}

// undirect makes every link an edge, and merges it with any that goes the other way.
func (s *Sketch) undirect() {
	unmatched := map[Link]int{}
	s.Links = slices.DeleteFunc(s.Links, func(l Link) bool {
		back := Link{From: l.To, To: l.From}
		if unmatched[back] > 0 {
			unmatched[back]--
			return true
		}
		unmatched[Link{From: l.From, To: l.To}]++
		return false
	})
	for i := range s.Links {
		s.Links[i].TwoWay = true
	}
	s.Direction = Marked
}

// hasEqualDegrees reports whether as many links touch each vertex as any other, as they do in every regular reading.
func (s *Sketch) hasEqualDegrees() bool {
	touching := make([]int, max(1, len(s.ids)))
	for _, l := range s.Links {
		touching[l.From]++
		touching[l.To]++
	}
	return slices.Min(touching) == slices.Max(touching)
}

func (s *Sketch) hasLoop() bool {
	return slices.ContainsFunc(s.Links, func(l Link) bool { return l.From == l.To })
}

func tooMany(things string, most int) error {
	return fmt.Errorf("the file has more than %s %s, which is the limit", limit.Commas(most), things)
}

var errNesting = fmt.Errorf("the file nests more than %d levels deep, which is the limit", limit.Nesting)

func atLine(line int, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

// Numbered returns the vertices' names, and the links between their places. Vertices whose
// identifiers are all numbers come in order of size, and others as the file brings them.
// Labels serve as names if they tell the vertices apart.
func (s *Sketch) Numbered() ([]string, []Link) {
	order, values, numeric := make([]int, len(s.ids)), make([]int, len(s.ids)), true
	for v, id := range s.ids {
		var err error
		values[v], err = strconv.Atoi(id)
		order[v], numeric = v, numeric && err == nil
	}
	if numeric {
		slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(values[u], values[v]) })
	}
	ids, labels, place := make([]string, len(order)), make([]string, len(order)), make([]int32, len(order))
	for k, v := range order {
		ids[k] = digraph.Name(s.ids[v])
		labels[k] = digraph.Name(cmp.Or(strings.TrimSpace(s.labels[v]), s.ids[v]))
		place[v] = int32(k)
	}
	links := make([]Link, len(s.Links))
	for i, l := range s.Links {
		links[i] = Link{place[l.From], place[l.To], l.TwoWay}
	}
	if len(slices.Compact(slices.Sorted(slices.Values(labels)))) < len(labels) {
		return ids, links
	}
	return labels, links
}
