package formats

import (
	"math"
	"slices"
	"strings"

	"spanfact/engine/internal/files/literal"
	"spanfact/engine/internal/limit"
)

// The names of readings.
const (
	asPairs  = "edge-list"
	asRules  = "arrows"
	asLists  = "lists" // a vertex, and then its neighbours
	asRows   = "rows"  // row k is the neighbours of vertex k
	asMatrix = "matrix"
	asGroup  = "group"
)

// shapes returns the readings of a list that no function explains.
func (p *program) shapes(list node) []*Sketch {
	items := list.Items
	wrapsOneList := func(n node) bool { return n.Text == "[" && len(n.Items) == 1 && isList(n.Items[0]) }
	switch {
	case len(items) == 0:
		return failed("a list", list, "the list is empty")
	case isDictionary(list):
		return []*Sketch{p.readDictionary(list)}
	case isDictionary(items[0]):
		return []*Sketch{readNodeLink(list)}
	case isRule(items[0]):
		return []*Sketch{rulesOf(list)}
	case items[0].Kind == literal.Number || flat(list) && isEntry(items[0].Text):
		if items[0].Line == items[len(items)-1].Line {
			return failed("a list",
				list, "one row of numbers is no graph; paste a list of pairs, of neighbours, or of a matrix's rows")
		}
		return []*Sketch{matrixOf(square(list))}
	case !all(items, isList) || slices.ContainsFunc(items, wrapsOneList):
		return []*Sketch{p.groupOf(list, items)}
	}
	var readings []*Sketch
	numeric, tuples := all(items, wholeNumbers), items[0].Text == "("
	entries := all(items, func(row node) bool {
		return flat(row) && all(row.Items, func(n node) bool { return n.Kind == literal.Number || isEntry(n.Text) })
	})
	width := len(items[0].Items)
	if entries && (width == len(items) || width > 3 && mostlyBinary(rowsIn(list)...)) {
		readings = append(readings, matrixOf(list))
		if mostlyBinary(rowsIn(list)...) {
			return readings
		}
	}
	pairs := pairsOf(list)
	if width == 2 || width == 3 && (tuples || !numeric) {
		readings = append(readings, pairs)
	} else if width == 3 {
		readings = append(readings, pairs.ranked(Alternative))
	}
	if numeric && !tuples {
		// A list of pairs that has as many pairs as vertices is a mere cycle, and then mostly has a loop as rows.
		rows := rowsOf(list)
		if width != 2 || rows.Err == nil && !rows.hasLoop() {
			readings = slices.Insert(readings, 0, rows)
		} else {
			readings = append(readings, rows.ranked(Fallback))
		}
	}
	if len(readings) > 1 && width == 2 && len(items) == 2 { // two pairs are not a 2×2 matrix of weights
		readings = slices.DeleteFunc(readings, func(s *Sketch) bool { return s.As == asMatrix && s.hasLoop() })
	}
	return p.withGroup(readings, list, width)
}

// withGroup adds the reading of the inner lists as permutations, if they can be read so.
func (p *program) withGroup(readings []*Sketch, list node, width int) []*Sketch {
	g, items := p.groupOf(list, list.Items), list.Items
	const few = 8
	swaps := all(items, func(n node) bool { return len(n.Items) == 2 && wholeNumbers(n) })
	tuples := items[0].Text == "("
	switch {
	case len(readings) == 0:
		return []*Sketch{g}
	case !tuples:
		if g.Err == nil && width > 2 {
			readings = append(readings, g.ranked(Fallback))
		}
	case !swaps && all(items, wholeNumbers) && (len(items) <= few || readings[0].Err != nil):
		for _, s := range readings {
			s.Rank = Possible
		}
		return append([]*Sketch{g}, readings...)
	case g.Err != nil || !swaps || g.Group.swapsOrder() > limit.Vertices:
	case g.Group.fromZero() && list.Text != "": // as Python prints edges
	default:
		g.notice("The pairs were taken for transpositions, and not for the edges of a graph.")
		if p.system == "gap>" || !readings[0].hasEqualDegrees() {
			return []*Sketch{g, readings[0].ranked(Possible)}
		}
		readings = append(readings, g.ranked(Possible))
	}
	return readings
}

func rowsIn(list node) []row {
	rows := make([]row, len(list.Items))
	for i, n := range list.Items {
		rows[i] = row{int(n.Line), make([]string, len(n.Items))}
		for k, cell := range n.Items {
			rows[i].cells[k] = cell.String()
		}
	}
	return rows
}

// square cuts a flat list into the rows of a square, or else at the ends of its lines.
func square(list node) node {
	rows, side := node{Line: list.Line}, int(math.Sqrt(float64(len(list.Items))))
	isSquare := side*side == len(list.Items)
	for i, n := range list.Items {
		if i == 0 || isSquare && i%side == 0 || !isSquare && n.Line != list.Items[i-1].Line {
			rows.Items = append(rows.Items, node{Kind: literal.List, Line: n.Line})
		}
		row := &rows.Items[len(rows.Items)-1]
		row.Items = append(row.Items, n)
	}
	return rows
}

func matrixOf(list node) *Sketch {
	if len(list.Items) == 0 {
		return failed("a matrix", list, "the list is empty")[0]
	}
	return grid{rows: rowsIn(list)}.read()
}

func rowsOf(list node) *Sketch { return readRows(rowsIn(list)) }

func pairsOf(list node) *Sketch {
	s := &Sketch{Format: "a list of pairs", As: asPairs, Direction: ArcsFirst}
	for _, pair := range list.Items {
		width := len(pair.Items)
		isPair := isList(pair) && (width == 2 || width == 3) // a third item is a weight or a label
		if !isPair || width != len(list.Items[0].Items) && isWholeNumber(pair.Items[width-1]) {
			return s.fail(int(pair.Line), "%.60q is not a pair like the others; correct it, or copy the list again",
				pair.String())
		}
		s.link(s.vertex(identifier(pair.Items[0])), s.vertex(identifier(pair.Items[1])), false)
		if len(pair.Items) == 3 && pair.Items[2].Kind == literal.Number && s.Notices == nil {
			s.notice("The third number of each pair was taken for a weight or a key, and passed over.")
		}
	}
	if len(list.Items) > 0 && all(list.Items, func(pair node) bool { return pair.Text == "{" }) { // sets have no order
		s.Direction = EdgesFirst
		if s.Mutual() {
			s.Direction = ArcsFirst
		}
	}
	return s
}

func zipped(tails, heads node) *Sketch {
	s := &Sketch{Format: "lists of tails and heads", As: asPairs, Direction: ArcsFirst}
	s.expectCount(int(tails.Line), "tails, and so heads", len(tails.Items), len(heads.Items))
	if s.Err == nil {
		for i, tail := range tails.Items {
			s.link(s.vertex(identifier(tail)), s.vertex(identifier(heads.Items[i])), false)
		}
	}
	return s
}

// rule returns the ends of one of Mathematica's edges, also within a wrapper that styles it.
func rule(n node) (ends []node, twoWay bool) {
	_, name := callee(n)
	switch {
	case n.Is("->", "<->"):
		return n.Items, n.Text == "<->"
	case len(n.Items) >= 3 && slices.Contains([]string{"DirectedEdge", "Rule", "UndirectedEdge", "TwoWayRule"}, name):
		return n.Items[1:3], !strings.HasPrefix(name, "D") && name != "Rule"
	case len(n.Items) >= 2 && slices.Contains([]string{"Style", "Labeled", "Property", "Annotation", "Tooltip"}, name):
		return rule(n.Items[1])
	}
	return nil, false
}

func isRule(n node) bool {
	ends, _ := rule(n)
	return ends != nil
}

func rulesOf(list node) *Sketch {
	s := &Sketch{Format: "a list of edges from Mathematica", As: asRules}
	for _, item := range list.Items {
		ends, twoWay := rule(item)
		if ends == nil || ends[1].Kind == literal.Op {
			return s.fail(int(item.Line), "%.60q is not an edge like the others; correct it, or paste EdgeList[g]",
				item.String())
		}
		s.link(s.vertex(identifier(ends[0])), s.vertex(identifier(ends[1])), twoWay)
	}
	return s
}

// readDictionary reads a dictionary from each vertex to its neighbours, or else one that is the record of a graph.
func (p *program) readDictionary(dict node) *Sketch {
	if _, ok := field(dict, "nodes", "links", "edges", "elements", "graph", "adjacency"); ok {
		return readNodeLink(dict)
	}
	s := &Sketch{Format: "a dictionary of neighbours", As: asLists, Direction: Lists}
	for i, entry := range dict.Items {
		if !entry.Is(":") || !isList(entry.Items[1]) {
			return s.fail(int(entry.Line), "%.60q is not a vertex with a list of its neighbours; correct it",
				entry.String())
		}
		v := s.vertex(identifier(entry.Items[0]))
		if int(v) != i {
			return s.fail(int(entry.Line), "vertex %.30q has a second list; join the two", identifier(entry.Items[0]))
		}
	}
	for v, entry := range dict.Items {
		for _, neighbour := range entry.Items[1].Items {
			count := 1
			if neighbour.Is(":") { // with attributes, or in a multigraph with those of each edge
				edges := neighbour.Items[1]
				hasAttributes := func(e node) bool { return e.Is(":") && e.Items[1].Text == "{" }
				if isDictionary(edges) && all(edges.Items, hasAttributes) || edges.Text == "[" {
					count = len(edges.Items)
				}
				neighbour = neighbour.Items[0]
			}
			for range count {
				s.link(int32(v), s.vertex(identifier(neighbour)), false)
			}
		}
	}
	return s
}
