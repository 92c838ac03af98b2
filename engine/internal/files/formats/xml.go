package formats

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"spanfact/engine/internal/limit"
)

// An xmlReader reads GraphML and GEXF, which differ only in the names of attributes.
// A graph nested in a node is read as part of the outer one.
type xmlReader struct {
	graphs []*declaredGraph
	open   []string          // the elements around the present token
	keys   map[string]string // GraphML's, with the names of their attributes
	node   int32
	wanted string // what the present text is: "name", "directed" or nothing
}

func readXML(text string) (f File) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	decoder.Entity = xml.HTMLEntity
	r := xmlReader{keys: map[string]string{}}
	var err error
	for err == nil {
		line, _ := decoder.InputPos()
		var token xml.Token
		token, err = decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			err = r.start(token, line)
		case xml.EndElement:
			r.open, r.wanted = r.open[:len(r.open)-1], ""
		case xml.CharData:
			err = r.text(string(token[:min(len(token), 1000)]), line)
		}
	}
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		err = atLine(syntax.Line, "this is not valid XML (%s); export the graph again, or copy it whole", syntax.Msg)
	}
	if !errors.Is(err, io.EOF) {
		if strings.Contains(beginning(text), "<gexf") {
			return unreadable("GEXF", err)
		}
		return unreadable("GraphML", err)
	}
	for _, g := range r.graphs {
		g.checkCounts()
		f.Graphs = append(f.Graphs, g.resolve)
	}
	return f
}

func (r *xmlReader) graph() *declaredGraph { return r.graphs[len(r.graphs)-1] }

// isBetweenItems reports whether the reader is at a place where only elements belong, and no text.
func (r *xmlReader) isBetweenItems() bool {
	return len(r.open) == 0 || slices.Contains([]string{"graph", "nodes", "edges"}, r.open[len(r.open)-1])
}

// holdsLabel reports whether the text of an element is a node's label, given the element's name and its key.
func (r *xmlReader) holdsLabel(name, key string) bool {
	return name == "NodeLabel" || name == "data" && slices.Contains([]string{"label", "name"}, r.keys[key])
}

func (r *xmlReader) text(text string, line int) error {
	trimmed := strings.TrimSpace(text)
	switch {
	case r.wanted == "name" && len(r.graph().labels[r.node]) < 1000:
		r.graph().labels[r.node] += text
	case r.wanted == "directed":
		r.graph().direction(trimmed)
	case trimmed != "" && r.isBetweenItems():
		before, _, _ := strings.Cut(text, trimmed)
		line += strings.Count(before, "\n")
		return atLine(line, "%.40q stands outside any node or edge; mend it, or remove it", trimmed)
	}
	return nil
}

func (r *xmlReader) start(e xml.StartElement, line int) error {
	get := func(names ...string) string {
		for _, name := range names {
			at := slices.IndexFunc(e.Attr, func(a xml.Attr) bool { return a.Name.Local == name })
			if at >= 0 {
				return strings.TrimSpace(e.Attr[at].Value)
			}
		}
		return ""
	}
	name, inGraph := e.Name.Local, slices.Contains(r.open, "graph")
	r.open = append(r.open, name)
	switch {
	case len(r.open) > limit.Nesting:
		return errNesting
	case len(r.open) == 1 && name != "graphml" && name != "gexf":
		return fmt.Errorf("this XML file is <%.40s>, and only GraphML and GEXF can be read", name)
	case name == "key":
		r.keys[get("id")] = strings.ToLower(get("attr.name"))
	case name == "graph" && !inGraph:
		r.startGraph(get, line)
	case inGraph:
		r.within(name, get, line)
	}
	if len(r.graphs) > 0 {
		return r.graph().Err
	}
	return nil
}

func (r *xmlReader) startGraph(get func(...string) string, line int) {
	g := &declaredGraph{Sketch: Sketch{Format: map[string]string{"gexf": "GEXF", "graphml": "GraphML"}[r.open[0]]}}
	r.graphs = append(r.graphs, g)
	said, ok := get("edgedefault", "defaultedgetype"), false
	g.oneWay, ok = truth(said)
	if said == "" && g.Format == "GraphML" { // GEXF has a default, and GraphML requires one
		g.Format = "GraphML that has no edgedefault"
		g.checks = append(g.checks, func() {
			g.oneWay = !slices.ContainsFunc(g.edges, func(e declaredEdge) bool { return e.says })
			if g.oneWay {
				g.Direction = EdgesFirst
			} else {
				g.Format = "GraphML"
			}
		})
	} else if said != "" && !ok && said != "mixed" {
		g.fail(line, "%.30q is no direction; write directed or undirected", said)
	}
	r.count("nodes", get("parse.nodes"), line)
	r.count("edges", get("parse.edges"), line)
}

// count notes how many nodes or edges the file declares, if it does.
func (r *xmlReader) count(things, text string, line int) {
	if declared, ok := whole(text); ok {
		g := r.graph()
		g.checks = append(g.checks, func() {
			g.expectCount(line, things, declared, map[string]int{"nodes": len(g.ids), "edges": len(g.edges)}[things])
		})
	}
}

// within reads an element inside a graph.
func (r *xmlReader) within(name string, get func(...string) string, line int) {
	g, outer := r.graph(), r.open[:len(r.open)-1]
	inEdge, inNode := slices.Contains(outer, "edge"), slices.Contains(outer, "node")
	switch {
	case name == "hyperedge":
		g.fail(line, "a hyperedge is no arc; replace it by edges")
	case (name == "nodes" || name == "edges") && !inNode:
		r.count(name, get("count"), line)
	case name == "edge":
		g.edges = append(g.edges, declaredEdge{source: get("source"), target: get("target"), line: line})
		if _, says := truth(get("type")); says || g.Format == "GEXF" {
			g.direction(get("type"))
		}
		g.direction(get("directed", "isDirect"))
	case name == "node":
		r.node = g.node(line, get("id"), get("label", "mainText"))
	case inEdge && name == "Arrows": // of yEd
		g.edges[len(g.edges)-1].arrowheads = arrowheads{
			drawn:    true,
			atSource: cmp.Or(get("source"), "none") != "none",
			atTarget: cmp.Or(get("target"), "none") != "none",
		}
	case inEdge:
		if name == "data" && r.keys[get("key")] == "directed" {
			r.wanted = "directed"
		}
	case !inNode && get("source") != "":
		g.fail(line, "<%.30s> has a source, but is no edge; mend it", name)
	case inNode && g.labels[r.node] == "" && r.holdsLabel(name, get("key")):
		r.wanted = "name"
	}
}
