package formats

import (
	"slices"
	"strings"

	"spanfact/engine/internal/files/literal"
	"spanfact/engine/internal/limit"
)

// A meaning is what a function of some tool does with its arguments.
type meaning int

const (
	unknown    meaning = iota
	wrapper            // only wraps its data, or converts it in a way that does not matter here
	undirected         // makes a graph
	directed           // makes a digraph
	record             // makes a record, which is how GRAPE writes a graph
	generators         // makes the group that its arguments generate
	subgroup           // does the same, except that its first argument is the group that holds them
	namedGroup
	cayley
)

func (m meaning) makesGraph() bool { return m == undirected || m == directed || m == record }

var meanings = func() map[string]meaning {
	all := map[string]meaning{}
	for m, names := range map[meaning]string{
		wrapper: "array asarray matrix immutablematrix immutable list tuple set sorted tensor dataframe " +
			"csr_matrix csr_array sparse logical matrixform normal adjacency adjacencygraph " +
			"edgeview outedgeview edgedataview outedgedataview multiedgeview outmultiedgeview " +
			"multiedgedataview outmultiedgedataview adjacencyview multiadjacencyview " +
			"from_graph6_bytes from_sparse6_bytes node_link_graph print",
		undirected: "graph multigraph undirectedgraph from_edgelist from_dict_of_lists from_dict_of_dicts " +
			"from_numpy_array from_numpy_matrix tuplelist digraphsymmetricclosure",
		directed: "digraph multidigraph digraphnc digraphbyedges digraphbyoutneighbours digraphbyoutneighbors " +
			"digraphbyadjacencymatrix digraphfromgraph6string digraphfromdigraph6string " +
			"digraphfromsparse6string digraphfromdisparse6string",
		record:     "rec",
		generators: "group permutationgroup groupbygenerators groupwithgenerators permgroup",
		subgroup:   "sub subgroup subgroupnc",
		namedGroup: "symmetricgroup sym alternatinggroup alt dihedralgroup cyclicgroup cyclicpermutationgroup",
		cayley:     "cayleygraph cayleydigraph cayley_graph",
	} {
		for name := range strings.FieldsSeq(names) {
			all[name] = m
		}
	}
	return all
}()

func meaningOf(n node) meaning {
	_, name := callee(n)
	return meanings[strings.ToLower(name)]
}

// readings returns the ways in which a value may be a graph or a group.
func (p *program) readings(n node, depth int) []*Sketch {
	n = p.resolve(n)
	if depth > limit.Nesting {
		return failed(Code, n, "%w", errNesting)
	}
	m := meaningOf(n)
	switch {
	case m == record:
		return []*Sketch{p.readGRAPE(n)}
	case m >= generators:
		return p.groupCall(n, depth)
	case m != unknown:
		return p.graphCall(n, m, depth)
	case n.Kind == literal.String:
		return []*Sketch{decodeNauty(line{int(n.Line), strings.TrimSpace(n.Text)})}
	case n.Kind == literal.Product || isPermCall(n) || isRule(n) || n.Text == "(" && wholeNumbers(n):
		return p.shapes(node{Kind: literal.List, Items: []node{n}, Line: n.Line})
	case isList(n):
		return p.shapes(n)
	case n.Scalar():
		return failed(Code, n, "%.30q has no value that is written out above; paste that too", n.Text)
	}
	what := n.Text
	if n.Kind == literal.Call {
		what = n.Items[0].String()
	} else if n.Is(".") {
		what += n.Items[1].String()
	}
	return failed(Code, n, "%.40q would have to be worked out, and code is never run; "+
		"paste what the tool prints for the edges or the generators", what)
}

func failed(format string, at node, message string, args ...any) []*Sketch {
	return []*Sketch{(&Sketch{Format: format}).fail(int(at.Line), message, args...)}
}

// arguments sorts the arguments of a call into the counts that it declares, and the data.
func (p *program) arguments(call node) (counts []int, data []node) {
	args := positional(call)
	for _, key := range []string{"n", "data", "edges", "incoming_graph_data"} {
		if value, ok := field(call, key); ok {
			args = append(args, value)
		}
	}
	for _, arg := range args {
		arg = p.resolve(arg)
		switch {
		case isWholeNumber(arg) && data == nil:
			count, _ := whole(arg.Text)
			counts = append(counts, count)
		case isSetting(arg):
		case arg.Scalar() && data != nil, isList(arg) && len(arg.Items) > 0 && data != nil && all(arg.Items, isStyle):
		default:
			data = append(data, arg)
		}
	}
	return counts, data
}

// isSetting reports whether an argument is something like a ring, a type or a filter, which says nothing of the graph.
func isSetting(arg node) bool {
	if arg.Kind == literal.Call {
		return meaningOf(arg) == unknown && !holdsData(arg) && !isRule(arg)
	}
	return arg.Kind == literal.Name
}

// isVerticesAndEdges reports whether a node is like Sage's [vertices, edges].
func isVerticesAndEdges(n node) bool {
	return len(n.Items) == 2 && flat(n.Items[0]) && isList(n.Items[1]) && !flat(n.Items[1])
}

func isStyle(n node) bool {
	return isOption(n) && len(n.Items[0].Text) > 8 && n.Items[0].Text[0] <= 'Z'
}

// graphCall reads a call that makes a graph, or only wraps its data.
func (p *program) graphCall(call node, m meaning, depth int) []*Sketch {
	_, name := callee(call)
	name = strings.ToLower(name)
	counts, data := p.arguments(call)
	if len(data) == 1 && m != wrapper && isVerticesAndEdges(data[0]) {
		data = data[0].Items
	}
	var vertices []node
	var readings []*Sketch
	switch {
	case len(data) == 0:
		return []*Sketch{(&Sketch{Format: Code}).failWith(errNotRun(int(call.Line)))}
	case len(data) == 1 && strings.Contains(name, "matrix") && flat(data[0]):
		readings = []*Sketch{matrixOf(square(data[0]))}
	case len(data) == 1 && data[0].Kind == literal.String && name == "digraph" && !isWholeNauty(data[0].Text):
		// Sage writes digraph6 without its mark.
		readings = []*Sketch{decodeNauty(line{int(call.Line), "&" + data[0].Text})}
	case len(data) == 1:
		readings = p.readings(data[0], depth+1)
	case call.Text == "<": // Magma lists the edges one by one
		readings = []*Sketch{pairsOf(node{Items: data})}
	case flat(data[0]) && flat(data[1]): // tails, heads, and perhaps weights
		readings = []*Sketch{zipped(data[0], data[1])}
	case len(data) == 2 && isList(data[0]) && isList(data[1]) && !slices.ContainsFunc(data[1].Items, node.Scalar):
		vertices, readings = data[0].Items, p.shapes(data[1])
	default:
		return failed(Code, call, "these arguments of %.30s are not understood; "+
			"paste what the tool prints for the edges", name)
	}
	readings = preferred(readings, name, call, data[0])
	for _, s := range readings {
		if s.Group != nil {
			continue
		}
		for _, v := range vertices {
			s.vertex(identifier(v))
		}
		if vertices != nil {
			s.expectCount(int(call.Line), "vertices", len(vertices), len(s.ids))
		}
		for _, count := range counts {
			s.expectCount(int(call.Line), "vertices", count, len(s.ids))
		}
		applyDirection(s, call, m, name)
	}
	return readings
}

// preferred drops the readings that a function rules out.
func preferred(readings []*Sketch, name string, call, data node) []*Sketch {
	_, exact := callee(call)
	isMagmaSets := call.Text == "<" && data.Text == "[" && len(data.Items) > 0 && data.Items[0].Text == "{"
	var want []string
	switch {
	case strings.Contains(name, "edge"), name == "tuplelist":
		want = []string{asPairs}
	case strings.Contains(name, "neighb"), exact == "Digraph" && call.Text == "(", isMagmaSets:
		want = []string{asRows}
	case strings.Contains(name, "matrix"), strings.Contains(name, "numpy"),
		name == "adjacency", name == "adjacencygraph":
		want = []string{asMatrix}
	case meaningOf(call) != wrapper:
		want = []string{asPairs, asMatrix}
	default:
		return readings
	}
	if want[0] == asRows && isList(data) && all(data.Items, wholeNumbers) {
		return []*Sketch{rowsOf(data)}
	}
	kept := slices.DeleteFunc(slices.Clone(readings), func(s *Sketch) bool { return !slices.Contains(want, s.As) })
	if len(kept) == 0 {
		return readings
	}
	kept[0].Rank = Likely
	return kept
}

// applyDirection gives a reading the directions that its call asks for.
func applyDirection(s *Sketch, call node, m meaning, name string) {
	option, said := field(call, "directed", "DirectedEdges", "create_using", "mode")
	if oneWay, ok := truth(option.Text); said && ok {
		m = map[bool]meaning{true: directed, false: undirected}[oneWay]
	} else if said && strings.Contains(option.String(), "DiGraph") || strings.HasPrefix(name, "out") {
		m = directed
	} else if strings.Contains(name, "edge") && strings.HasSuffix(name, "view") {
		m = undirected
	}
	switch {
	case m == directed:
		s.Direction = Marked
	case m != undirected || s.As == asRules && !said && name == "graph": // Mathematica's Graph has both kinds
	case s.As == asPairs && strings.HasPrefix(name, "multi"), s.As == asRules:
		for i := range s.Links {
			s.Links[i].TwoWay = true
		}
		s.Direction = Marked
	default:
		s.undirect()
	}
}
