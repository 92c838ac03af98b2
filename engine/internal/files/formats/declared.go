package formats

import "slices"

// A declaredGraph lists its nodes, and then edges that refer to them, as GML, GraphML and GEXF do.
type declaredGraph struct {
	Sketch
	edges []declaredEdge
	// oneWay is what holds for an edge that does not say.
	oneWay bool
}

type declaredEdge struct {
	source, target string
	line           int
	says, oneWay   bool
	arrowheads
}

// arrowheads says how an edge is drawn.
type arrowheads struct{ drawn, atSource, atTarget, hidden bool }

// node adds a node, whose id must be new.
func (d *declaredGraph) node(line int, id, label string) int32 {
	if _, taken := d.index[id]; taken || id == "" {
		d.fail(line, "this node's id is missing, or is %.30q like an earlier one's; give each its own", id)
	}
	v := d.vertex(id)
	d.label(v, label)
	return v
}

// direction records the direction that the last edge gives for itself, if it gives one.
func (d *declaredGraph) direction(text string) {
	e := &d.edges[len(d.edges)-1]
	if text != "" {
		e.oneWay, e.says = truth(text)
		if !e.says {
			d.fail(e.line, "%.30q is no direction; write true or false", text)
		}
	}
}

func (s *Sketch) declaredAs(line int, id string) int32 {
	v, ok := s.index[id]
	if !ok {
		s.fail(line, "this edge ends at %.40q, which is no node of the graph; correct it, or export the graph again",
			id)
	}
	return v
}

// resolve links the edges, which may have come before their nodes.
func (d *declaredGraph) resolve() []*Sketch {
	s, looks := d.withoutLinks(d.Format, "", Likely), make([]arrowheads, len(d.edges))
	s.Notices = d.Notices
	for i, e := range d.edges {
		oneWay := d.oneWay
		if e.says {
			oneWay = e.oneWay
		}
		s.link(s.declaredAs(e.line, e.source), s.declaredAs(e.line, e.target), !oneWay)
		looks[i] = e.arrowheads
	}
	if !slices.ContainsFunc(d.edges, func(e declaredEdge) bool { return e.says }) {
		s.Direction = d.Direction
	}
	return byArrowheads(s, looks)
}

// byArrowheads returns a graph as its links are drawn, and also as they are declared if that differs.
// A line with no arrowhead, or with two, goes both ways.
func byArrowheads(s *Sketch, looks []arrowheads) []*Sketch {
	drawn := s.withoutLinks(s.Format+", by its arrowheads", "drawn", Likely)
	for i, l := range s.Links {
		h := looks[i]
		if h.drawn && h.atSource && !h.atTarget {
			l = Link{l.To, l.From, false}
		} else if h.drawn {
			l.TwoWay = h.atSource == h.atTarget
		}
		if !looks[i].hidden {
			drawn.Links = append(drawn.Links, l)
		}
	}
	if s.Err != nil || slices.Equal(drawn.Links, s.Links) {
		return []*Sketch{s}
	}
	drawn.Notices = slices.Clip(s.Notices)
	if len(drawn.Links) < len(s.Links) {
		drawn.notice("Invisible edges were left out: %d.", len(s.Links)-len(drawn.Links))
	}
	drawn.countOnce()
	s.Format, s.As = s.Format+", without regard to arrowheads", "declared"
	return []*Sketch{drawn, s.ranked(Possible)}
}
