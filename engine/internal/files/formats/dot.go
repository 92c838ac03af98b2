package formats

import (
	"cmp"
	"html"
	"slices"
	"strings"

	"spanfact/engine/internal/limit"
)

// A dotReader follows Graphviz's grammar, and its rules for defaults, subgraphs, keys and strict graphs.
// Gonum's parser is not enough: it refuses lists of nodes and joined strings.
type dotReader struct {
	dotScanner
	skimming       bool // whether it reads only to find where the graph ends
	strict, oneWay bool
	looks          []dotLook       // the look of each link
	named          map[dotEdge]int // the links that a later statement can mean again
	work           int
}

type dotEdge struct {
	from, to int32
	key      string
}

// A dotLook is the attributes dir, arrowhead, arrowtail and style, as far as they matter. A 0 is not set.
type dotLook [4]byte

func (l dotLook) over(under dotLook) dotLook {
	for i := range l {
		l[i] = cmp.Or(l[i], under[i])
	}
	return l
}

// A dotScope is a graph or a subgraph.
type dotScope struct {
	parent   *dotScope
	depth    int
	defaults dotLook
	members  map[int32]bool
	children map[string]*dotScope
}

func readDOT(text string) (f File) {
	skim := dotReader{dotScanner: dotScanner{Sketch: &Sketch{}, text: text, line: 1}, skimming: true}
	for skim.next(); !skim.is("") && len(f.Graphs) < maxGraphs; {
		start := skim.dotScanner
		skim.graph()
		f.Graphs = append(f.Graphs, func() []*Sketch {
			r := dotReader{dotScanner: start, named: map[dotEdge]int{}}
			r.Sketch = &Sketch{Format: "DOT"}
			r.graph()
			return byArrowheads(r.Sketch, r.allArrowheads())
		})
	}
	f.Skipped = skim.Skipped
	if skim.Err != nil {
		return unreadable("DOT", skim.Err)
	}
	return f
}

func (r *dotReader) graph() {
	r.strict = r.take("strict")
	r.oneWay = r.take("digraph")
	if !r.oneWay {
		r.need("graph")
	}
	if r.token.isName {
		r.next()
	}
	r.body(&dotScope{})
}

func (r *dotReader) body(scope *dotScope) {
	if scope.depth >= limit.Nesting {
		r.failWith(errNesting)
	}
	for r.need("{"); r.Err == nil && !r.is("}") && !r.is(""); r.take(";") {
		kind := r.token.text
		if r.take("node") || r.take("edge") || r.take("graph") {
			if r.token.isName { // this names a macro, which Graphviz accepts and ignores
				r.next()
				r.need("=")
			}
			if !r.is("[") {
				r.unexpected("[")
			}
			look, _, _ := r.attributes()
			if kind == "edge" {
				scope.defaults = look.over(scope.defaults)
			}
		} else {
			r.statement(scope)
		}
	}
	r.need("}")
}

// A dotEnd is one side of an arrow: some nodes, or a subgraph, which may still grow before the statement is over.
type dotEnd struct {
	nodes []int32
	scope *dotScope
}

func (r *dotReader) statement(scope *dotScope) {
	var ends []dotEnd
	arrow := map[bool]string{true: "->", false: "--"}[r.oneWay]
	for more := true; more && r.Err == nil; more = r.take(arrow) {
		if !r.token.isName {
			ends = append(ends, dotEnd{scope: r.subgraph(scope)})
			continue
		}
		first := r.name()
		if ends == nil && r.take("=") {
			r.name()
			return
		}
		nodes := []int32{r.mention(scope, first)}
		for r.take(",") {
			nodes = append(nodes, r.mention(scope, r.name()))
		}
		ends = append(ends, dotEnd{nodes: nodes})
	}
	if r.is("--") || r.is("->") {
		r.fail(r.line, "%s does not go in this kind of graph; a digraph has ->, and a graph has --", r.token.text)
	}
	look, key, label := r.attributes()
	if r.skimming || r.Err != nil {
		return
	}
	for _, v := range ends[0].nodes {
		if len(ends) == 1 && label != "" {
			r.label(v, label)
		}
	}
	for k := 1; k < len(ends) && r.Err == nil; k++ {
		r.join(scope, ends[k-1].vertices(), ends[k].vertices(), look, key)
	}
}

func (e dotEnd) vertices() []int32 {
	if e.scope != nil {
		for v := range e.scope.members {
			e.nodes = append(e.nodes, v)
		}
		slices.Sort(e.nodes)
	}
	return e.nodes
}

// mention returns a node, which joins its subgraph and those around that. Any port is passed over.
func (r *dotReader) mention(scope *dotScope, name dotToken) int32 {
	for parts := 0; parts < 2 && r.take(":"); parts++ {
		r.name()
	}
	if r.skimming {
		return 0
	}
	v := r.vertex(name.text)
	for ; scope.parent != nil && !scope.members[v]; scope = scope.parent {
		scope.members[v] = true
		r.spend(1)
	}
	return v
}

func (r *dotReader) spend(work int) {
	r.work += work
	if r.work > 3*maxLinks {
		r.failWith(tooMany("arcs and members of subgraphs", 3*maxLinks))
	}
}

func (r *dotReader) subgraph(parent *dotScope) *dotScope {
	name := ""
	if r.take("subgraph") && r.token.isName {
		name = r.name().text
	} else if !r.is("{") {
		r.unexpected("a name")
	}
	scope := parent.children[name]
	if scope == nil {
		scope = &dotScope{parent: parent, depth: parent.depth + 1, members: map[int32]bool{}}
	}
	if name != "" && !r.skimming {
		if parent.children == nil {
			parent.children = map[string]*dotScope{}
		}
		parent.children[name] = scope
	}
	r.body(scope)
	return scope
}

// attributes reads any lists of attributes, and returns the values that matter here.
func (r *dotReader) attributes() (look dotLook, key, label string) {
	for r.take("[") {
		for r.token.isName {
			name := r.name()
			r.need("=")
			value := r.name()
			shown := map[bool]byte{true: 'y', false: 'n'}
			switch name.text {
			case "dir":
				look[0] = map[string]byte{"forward": '>', "back": '<', "both": '=', "none": '-', "": '?'}[value.text]
				if look[0] == 0 {
					look[0] = '?'
					r.notice("Line %d: dir=%.20s means nothing to Graphviz, and was passed over.", r.line, value.text)
				}
			case "arrowhead":
				look[1] = shown[value.text != "none"]
			case "arrowtail":
				look[2] = shown[value.text != "none"]
			case "style":
				look[3] = shown[!strings.Contains(value.text, "invis")]
			case "key":
				key = value.text
			case "label":
				if !value.html && value.text != `\N` {
					label = html.UnescapeString(value.text)
				}
			}
			_ = r.take(",") || r.take(";")
		}
		r.need("]")
	}
	return look, key, label
}

func (r *dotReader) join(scope *dotScope, tails, heads []int32, look dotLook, key string) {
	fresh := look
	for ; scope != nil; scope = scope.parent {
		fresh = fresh.over(scope.defaults)
	}
	r.spend((len(tails) + 1) * (len(heads) + 1) / 2)
	if r.Err != nil {
		return
	}
	for _, u := range tails {
		for _, v := range heads {
			edge := dotEdge{u, v, key}
			if !r.oneWay {
				edge.from, edge.to = min(u, v), max(u, v)
			}
			if r.strict {
				edge.key = ""
			}
			if k, again := r.named[edge]; again {
				r.looks[k] = look.over(r.looks[k])
				continue
			}
			r.link(u, v, !r.oneWay)
			if r.Err != nil {
				return
			}
			r.looks = append(r.looks, fresh)
			if r.strict || key != "" {
				r.named[edge] = len(r.looks) - 1
			}
		}
	}
}

func (r *dotReader) allArrowheads() []arrowheads {
	all := make([]arrowheads, len(r.looks))
	for i, look := range r.looks {
		dir := look[0]
		if dir == 0 || dir == '?' {
			dir = map[bool]byte{true: '>', false: '-'}[r.oneWay]
		}
		all[i] = arrowheads{
			drawn:    true,
			atSource: (dir == '<' || dir == '=') && look[2] != 'n',
			atTarget: (dir == '>' || dir == '=') && look[1] != 'n',
			hidden:   look[3] == 'n',
		}
	}
	return all
}
