package formats

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/files/literal"
)

// readNodeLink reads the JSON of NetworkX, D3, Cytoscape, vis.js, graphology and the JSON Graph Format.
func readNodeLink(root node) *Sketch {
	s := &Sketch{Format: "node-link JSON", Direction: ArcsFirst}
	if inner, ok := field(root, "graph"); ok {
		if _, nested := field(inner, "nodes", "edges"); nested {
			root = inner
		}
	}
	oneWay := true
	options, _ := field(root, "options")
	for _, holder := range []node{root, options} {
		if said, ok := field(holder, "directed", "type"); ok {
			if value, known := truth(said.Text); known {
				oneWay, s.Direction = value, Marked
			}
		}
	}
	nodes, edges := parts(s, root)
	for i, n := range nodes {
		id, ok := field(n, "id", "key", "name")
		switch {
		case n.Is(":"): // the nodes are a dictionary, whose keys are their ids
			id, n = n.Items[0], n.Items[1]
		case !ok && (isDictionary(n) || n.Text == "{"):
			id = node{Kind: literal.Number, Text: strconv.Itoa(i)}
		case !ok:
			id = n
		}
		v := s.vertex(identifier(id))
		if int(v) != i {
			return s.fail(int(n.Line), "a second node has the id %.30q; give each its own", identifier(id))
		}
		if label, ok := field(n, "label", "name"); ok {
			s.label(int32(i), label.String())
		}
	}
	if lists, ok := field(root, "adjacency"); ok { // these lists have each edge from both ends
		s.expectCount(int(lists.Line), "nodes, and so lists", len(nodes), len(lists.Items))
		for v, list := range lists.Items {
			for _, neighbour := range list.Items {
				id, _ := field(neighbour, "id")
				s.link(int32(v), s.declaredAs(int(neighbour.Line), identifier(id)), false)
			}
		}
		return s
	}
	s.linkAll(edges, oneWay)
	return s
}

// parts returns the nodes and the edges, each without Cytoscape's wrapping.
func parts(s *Sketch, root node) (nodes, edges []node) {
	if elements, ok := field(root, "elements"); ok {
		s.Format, root = "Cytoscape JSON", elements
	}
	unwrapped := func(list node) []node {
		items := slices.Clone(list.Items)
		for i, item := range items {
			_, own := field(item, "id", "source")
			if data, ok := field(item, "data"); ok && !own {
				items[i] = data
			}
		}
		return items
	}
	if !isDictionary(root) {
		for _, item := range unwrapped(root) {
			if _, isEdge := field(item, "source", "from", "target", "to"); isEdge {
				edges = append(edges, item)
			} else {
				nodes = append(nodes, item)
			}
		}
		return nodes, edges
	}
	nodeList, _ := field(root, "nodes", "vertices")
	edgeList, ok := field(root, "links", "edges", "adjacency")
	if !ok {
		s.fail(int(root.Line), `there is no list of "links" or "edges"; export the graph again with them`)
	}
	return unwrapped(nodeList), unwrapped(edgeList)
}

func (s *Sketch) linkAll(edges []node, oneWay bool) {
	ends := make([][2]string, len(edges))
	declared, byPlace := len(s.ids) > 0, false
	for i, e := range edges {
		source, hasSource := field(e, "source", "from")
		target, hasTarget := field(e, "target", "to")
		if isList(e) && !isDictionary(e) && len(e.Items) >= 2 {
			source, target = e.Items[0], e.Items[1]
		} else if !hasSource || !hasTarget {
			s.fail(int(e.Line), "the edge %.60q lacks a source or a target; correct it", e.String())
			return
		}
		ends[i] = [2]string{identifier(source), identifier(target)}
		// D3 and older NetworkX refer to a node by its place in the list.
		if _, isID := s.index[ends[i][0]]; declared && !isID && source.Kind == literal.Number {
			byPlace = byPlace || !isWhole(s.ids[0]) || ends[i][0] == "0"
		}
	}
	for i, e := range edges {
		var v [2]int32
		for k, id := range ends[i] {
			place, ok := whole(id)
			switch {
			case !declared:
				v[k] = s.vertex(id)
			case byPlace && ok && place >= 0 && place < len(s.ids):
				v[k] = int32(place)
			default:
				v[k] = s.declaredAs(int(e.Line), id)
			}
		}
		arrows, _ := field(e, "arrows") // of vis.js
		back, forth := strings.Contains(arrows.String(), "from"), strings.Contains(arrows.String(), "to")
		if back {
			s.link(v[1], v[0], forth)
			continue
		}
		said, _ := field(e, "directed")
		denied, _ := field(e, "undirected")
		value, known := truth(cmp.Or(said.Text, denied.Text))
		if known {
			s.Direction = Marked
		}
		s.link(v[0], v[1], known && value == (said.Text == "") || !known && !oneWay)
	}
}
