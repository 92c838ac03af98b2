package formats

import (
	"cmp"
	"html"
	"slices"
	"strings"

	"spanfact/engine/internal/limit"
)

// A gmlScanner splits GML into keys, values and brackets.
type gmlScanner struct {
	text string
	line int
}

// next returns the next token, with its quotes if it has any, or "" at the end.
func (s *gmlScanner) next() string {
	for s.text != "" {
		size := 1
		c := s.text[0]
		switch {
		case c == '#':
			size = len(s.text)
			end := strings.IndexByte(s.text, '\n')
			if end >= 0 {
				size = end
			}
		case c == '"':
			size = strings.IndexByte(s.text[1:], '"') + 2
		case c > ' ' && c != '[' && c != ']':
			for size < len(s.text) && s.text[size] > ' ' && s.text[size] != '[' && s.text[size] != ']' {
				size++
			}
		}
		token := s.text[:size]
		s.text, s.line = s.text[size:], s.line+strings.Count(token, "\n")
		if token[0] > ' ' && token[0] != '#' {
			return token
		}
	}
	return ""
}

// A gmlReader gathers graphs from keys and values.
type gmlReader struct {
	graphs []Graph
	g      *declaredGraph
	open   []string
	fields map[string]string // of the present node or edge, with those of its graphics
	yEd    bool              // whether the file is from yEd, which writes no arrow for a plain line
}

func readGML(text string) File {
	in := gmlScanner{text, 1}
	r := gmlReader{g: &declaredGraph{Sketch: Sketch{Format: "GML"}}, fields: map[string]string{}}
	for key := in.next(); key != "" && r.g.Err == nil; key = in.next() {
		if key == "]" && len(r.open) > 0 {
			r.close(in.line)
			continue
		}
		line := in.line
		value := in.next()
		key = strings.ToLower(key)
		switch {
		case key[0] != '_' && (key[0] < 'a' || key[0] > 'z') || value == "" || value == "]" || value == `"`:
			r.g.fail(line, "%.30q is no key with a value; mend it, or copy the text again whole", key)
		case value == "[":
			r.open = append(r.open, key)
			if len(r.open) > limit.Nesting {
				r.g.failWith(errNesting)
			} else if len(r.open) == 2 {
				clear(r.fields)
			}
		default:
			r.set(line, key, html.UnescapeString(strings.Trim(value, `"`)))
		}
	}
	if len(r.open) > 0 {
		r.g.fail(in.line, "the file ends inside %.30s [ … ]; it is cut short, so copy it again whole",
			r.open[len(r.open)-1])
	}
	if r.g.Err != nil {
		return unreadable("GML", r.g.Err)
	}
	return File{Graphs: r.graphs}
}

func (r *gmlReader) set(line int, key, value string) {
	depth := len(r.open)
	switch {
	case depth == 0:
		r.yEd = r.yEd || key == "creator" && value == "yFiles"
	case depth == 1 && key == "directed":
		var ok bool
		r.g.oneWay, ok = truth(value)
		if !ok {
			r.g.fail(line, "%.30q is no direction; write 1 or 0", value)
		}
	case depth == 1 && (key == "source" || key == "target" || key == "edge" || key == "node"):
		r.g.fail(line, "%s stands outside the brackets of an edge or a node; mend it", key)
	case depth == 2:
		r.fields[key] = value
	case depth == 3 && r.open[2] == "graphics":
		r.fields["graphics "+key] = value
	}
}

func (r *gmlReader) close(line int) {
	g, fields := r.g, r.fields
	switch {
	case slices.Equal(r.open, []string{"graph", "node"}):
		g.node(line, fields["id"], cmp.Or(fields["label"], fields["name"]))
	case slices.Equal(r.open, []string{"graph", "edge"}):
		arrow := fields["graphics arrow"]
		atSource, atTarget := fields["graphics sourcearrow"], fields["graphics targetarrow"]
		edge := declaredEdge{source: fields["source"], target: fields["target"], line: line}
		edge.arrowheads = arrowheads{
			drawn:    r.yEd || arrow+atSource+atTarget != "",
			atSource: arrow == "first" || arrow == "both" || atSource != "" && atSource != "none",
			atTarget: arrow == "last" || arrow == "both" || atTarget != "" && atTarget != "none",
		}
		g.edges = append(g.edges, edge)
		g.direction(fields["directed"])
	case len(r.open) == 2 && fields["source"] != "":
		g.fail(line, "%.30s has a source, but is no edge; mend it", r.open[1])
	case slices.Equal(r.open, []string{"graph"}):
		r.graphs = append(r.graphs, g.resolve)
		r.g = &declaredGraph{Sketch: Sketch{Format: "GML"}}
	}
	r.open = r.open[:len(r.open)-1]
}
