package formats

import (
	"cmp"
	"slices"
	"strings"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/files/literal"
	"spanfact/engine/internal/limit"
)

// groupCall reads a call that makes a group, or its Cayley graph.
func (p *program) groupCall(call node, depth int) []*Sketch {
	receiver, name := callee(call)
	args, m := positional(call), meaningOf(call)
	if list, ok := field(call, "gens", "generators"); ok {
		args = append(args, list)
	}
	if m == cayley && receiver != "" {
		args = slices.Insert(args, 0, node{Kind: literal.Name, Text: receiver, Line: call.Line})
	}
	switch {
	case m == namedGroup:
		return p.named(call, strings.ToLower(name))
	case m == cayley && len(args) == 1:
		return bothWays(p.readings(args[0], depth+1), call, args)
	case len(args) > 0 && (call.Text == "<" || m == cayley || m == subgroup && receiver == ""):
		if m == cayley {
			p.resolve(args[0]) // this marks it as used, so that it is not read as a group of its own
		}
		args = args[1:]
	}
	gens := args
	if len(args) > 0 {
		first := p.resolve(args[0])
		if isList(first) && first.Text != "(" && (len(first.Items) == 0 || !wholeNumbers(first)) {
			gens = first.Items
		}
	}
	s := p.groupOf(call, gens)
	s.Group.listed = false
	if degree, ok := whole(firstArgument(call)); ok && call.Text == "<" {
		for _, cycles := range s.Group.perms {
			last := slices.Max(append(slices.Concat(cycles...), 0))
			if last > degree {
				s.expectCount(int(call.Line), "points", degree, last)
			}
		}
	}
	return bothWays([]*Sketch{s}, call, args)
}

// bothWays adds the inverse of each generator, as GRAPE's CayleyGraph does unless it is told not to.
func bothWays(readings []*Sketch, call node, args []node) []*Sketch {
	_, name := callee(call)
	if name != "CayleyGraph" || call.Text != "(" || len(args) > 0 && args[len(args)-1].Text == "false" {
		return readings
	}
	for _, s := range readings {
		if s.Group == nil {
			continue
		}
		have := map[string]bool{}
		for _, p := range s.Group.perms {
			have[(&Group{perms: []perm{p}}).key()] = true
		}
		for _, p := range s.Group.perms {
			var inverse perm
			for _, cycle := range p {
				inverse = append(inverse, slices.Clone(cycle))
				slices.Reverse(inverse[len(inverse)-1])
			}
			if !have[(&Group{perms: []perm{inverse}}).key()] {
				s.Group.perms = append(s.Group.perms, inverse)
			}
		}
		s.notice("The inverses of the generators were added, as GRAPE's CayleyGraph adds them.")
	}
	return readings
}

// named returns the usual generators of a symmetric, alternating, dihedral or cyclic group.
func (p *program) named(call node, name string) []*Sketch {
	s := &Sketch{Format: "a group by its name", As: asGroup, Group: &Group{line: int(call.Line), named: true}}
	args := positional(call)
	var on []int
	if len(args) > 0 {
		last := p.resolve(args[len(args)-1])
		if n, ok := whole(last.Text); ok && n <= limit.Points {
			for x := range n {
				on = append(on, x+1)
			}
		} else if wholeNumbers(last) && len(last.Items) <= limit.Points {
			on = slices.Compact(slices.Sorted(slices.Values(points(s, last.Items))))
		}
	}
	n := len(on)
	p.work += n
	if n < 2 || n < 3 && (name[0] == 'a' || name[0] == 'd') {
		return []*Sketch{s.fail(int(call.Line), "%.40s needs a number of points from 3 to %d; "+
			"or write out its generators", call, limit.Points)}
	}
	python := p.system == ">>>" || call.Text == "[" // SymPy and Mathematica
	g := s.Group
	switch {
	case name[0] == 'c' || n == 2 || name[0] == 'a' && n == 3:
		g.perms = []perm{{on}}
	case name[0] == 's':
		g.perms = []perm{{on}, {on[:2]}}
	case name[0] == 'a' && python:
		g.perms = []perm{{on[:3]}, {on[1-n%2:]}}
	case name[0] == 'a':
		g.perms = []perm{{on[:n-1+n%2]}, {on[n-3:]}}
	default:
		return dihedral(s, on, p.system == "gap>" || len(args) > 1, python || p.system == "sage:")
	}
	return []*Sketch{s}
}

// dihedral has two readings, since GAP names the group by its order, and the other tools by its points.
func dihedral(s *Sketch, on []int, byOrder, byPoints bool) (readings []*Sketch) {
	add := func(format, as string, on []int) {
		var mirror perm
		for k := 1; 2*k < len(on); k++ {
			mirror = append(mirror, []int{on[k], on[len(on)-k]})
		}
		g := &Group{perms: []perm{{on}, mirror}, line: s.Group.line, named: true}
		readings = append(readings, &Sketch{Format: format, As: as, Err: s.Err, Group: g})
	}
	if !byOrder {
		add("a dihedral group by its number of points, as in Sage", "points", on)
	}
	if !byPoints && len(on)%2 == 0 && len(on) >= 6 {
		add("a dihedral group by its order, as in GAP", "order", on[:len(on)/2])
	}
	if readings == nil {
		return []*Sketch{s.fail(s.Group.line, "GAP's dihedral groups have an even order, and here 6 or more; "+
			"or write out the generators")}
	}
	return readings
}

// joinSingles makes one list of the permutations that stand alone. Beside a group or a graph they are passed over.
func (p *program) joinSingles(beside bool) {
	single := func(readings []*Sketch) bool { return readings[0].Group.single }
	beside = beside || slices.ContainsFunc(p.groups, func(readings []*Sketch) bool { return !single(readings) })
	seen := map[string]bool{}
	for _, readings := range p.groups {
		s, first := readings[0], p.groups[0][0]
		switch {
		case beside && single(readings):
			p.skipped.add(code, s.Group.line, s.Group.line)
		case !beside && s != first && !seen[s.Group.key()] && len(first.Group.perms) <= limit.Generators:
			first.failWith(s.Err)
			first.Group.perms = append(first.Group.perms, s.Group.perms...)
			fallthrough
		case !beside:
			seen[s.Group.key()] = true
		}
	}
	if beside {
		p.groups = slices.DeleteFunc(p.groups, single)
	} else {
		p.groups = p.groups[:min(1, len(p.groups))]
	}
}

// group makes one coset graph of a program's groups: the first gives Δ, and a second H.
func (p *program) group(besideGraphs bool) []Graph {
	slices.SortStableFunc(p.groups, func(a, b []*Sketch) int { return cmp.Compare(a[0].Group.line, b[0].Group.line) })
	p.joinSingles(besideGraphs)
	var distinct [][]*Sketch
	var keys []string
	for _, readings := range p.groups {
		s := readings[0]
		if s.Err != nil {
			return []Graph{fixedGraph(readings...)}
		}
		key := s.Group.key()
		if !slices.Contains(keys, key) {
			// A text may name the group first, and then list the generators that it wants.
			if len(distinct) == 1 && distinct[0][0].Group.named && s.Group.listed {
				s.notice("The list on line %d was taken for Δ, in the place of the named group's usual generators.",
					s.Group.line)
				distinct = nil
			}
			distinct = append(distinct, readings)
			keys = append(keys, key)
			if len(distinct) > 2 {
				return []Graph{fixedGraph(s.fail(s.Group.line, "this is a third group; "+
					"give one for Δ, and perhaps a second for H"))}
			}
		}
	}
	if len(distinct) == 0 {
		return nil
	}
	for _, s := range distinct[0] {
		if s.Group == nil {
			continue
		}
		if len(distinct) == 2 {
			s.Group.sub = distinct[1][0].Group.perms
			s.notice("The first group's generators were taken for Δ, and the second group for H.")
		}
		if delta, _, err := s.Group.Generators(); err == nil && s.Group.named {
			s.notice("Its usual generators were taken for Δ: %.200s. For others, list them.", group.Format(delta))
		} else if s.Group.fromZero() {
			s.notice("The points count from 0, and were each moved up by one.")
		}
	}
	return []Graph{fixedGraph(distinct[0]...)}
}
