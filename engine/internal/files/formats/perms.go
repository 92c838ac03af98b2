package formats

import (
	"slices"
	"strings"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/files/literal"
	"spanfact/engine/internal/limit"
)

// A perm is disjoint cycles of two or more points, numbered as the text numbers them.
type perm [][]int

func isCycles(n node) bool { return n.Kind == literal.Product || isList(n) && n.Text == "(" }

func cyclesOf(n node) []node {
	if n.Kind == literal.Product {
		return n.Items
	}
	return []node{n}
}

// permCalls are the functions that make one permutation.
var permCalls = []string{
	"Permutation", "Cycles", "Cycle", "PermList", "PermutationGroupElement", "PermutationCycles", "Id",
}

func isPermCall(n node) bool {
	_, name := callee(n)
	return slices.Contains(permCalls, name)
}

// groupOf reads a list of permutations.
func (p *program) groupOf(at node, items []node) *Sketch {
	s := &Sketch{Format: "the generators of a group", As: asGroup, Group: &Group{line: int(at.Line), listed: true}}
	if len(items) > limit.Generators {
		return s.failWith(tooMany("permutations", limit.Generators))
	}
	for _, item := range items {
		cycles, seen := p.cycles(s, item, 0), map[int]bool{}
		// (123) is read as one large point, and was surely meant as (1,2,3).
		isPlausible := func(cycle []int) bool { return len(cycle) != 1 || cycle[0] < 10 }
		if len(cycles) > 0 && !isPermCall(item) && !slices.ContainsFunc(cycles, isPlausible) {
			return s.fail(int(item.Line), "%.40s moves no point; put commas between the points, like (1,2,3)", item)
		}
		// SymPy writes a cycle of one point, such as (3), to set the size.
		cycles = slices.DeleteFunc(cycles, func(cycle []int) bool { return len(cycle) < 2 })
		for _, x := range slices.Concat(cycles...) {
			if seen[x] {
				return s.fail(int(item.Line), "point %d comes twice in one permutation, at %.40s; "+
					"use disjoint cycles, and put a comma between permutations", x, item)
			}
			seen[x] = true
		}
		s.Group.perms = append(s.Group.perms, cycles)
		if s.Err != nil {
			break
		}
	}
	return s
}

// cycles reads one permutation, in the notation of any of the tools.
func (p *program) cycles(s *Sketch, n node, depth int) (cycles perm) {
	n = p.resolve(n)
	switch {
	case depth > 4 || s.Err != nil:
	case n.Is("!"): // Magma's G!(1,2)
		return p.cycles(s, n.Items[1], depth+1)
	case n.Kind == literal.String:
		inner, _ := literal.Parse(n.Text)
		if len(inner) == 1 && inner[0].Err == nil && isCycles(inner[0].Node) {
			return p.cycles(s, inner[0].Node, depth+1)
		}
	case n.Kind == literal.Product:
		for _, item := range n.Items {
			cycles = append(cycles, p.cycles(s, item, depth+1)...)
		}
		return cycles
	case isPermCall(n) && n.Items[0].Text == "Id":
		return nil
	case isPermCall(n), n.Kind == literal.Call && len(p.assigned[n.Items[0].Text]) > 0: // Sage's G("(1,2)")
		args := positional(n)
		if len(args) == 1 && !isWholeNumber(args[0]) {
			return p.cycles(s, args[0], depth+1)
		}
		return perm{points(s, args)}
	case isList(n) && n.Text == "(" && flat(n):
		return perm{points(s, n.Items)}
	case wholeNumbers(n):
		return fromImages(s, n)
	case isList(n) && all(n.Items, flat):
		for _, item := range n.Items {
			cycles = append(cycles, points(s, item.Items))
		}
		return cycles
	}
	s.fail(int(n.Line), "%.40q is not a permutation; write each out, like (1,2,3)(4,5), since code is never run",
		n.String())
	return nil
}

func points(s *Sketch, items []node) (list []int) {
	for _, item := range items {
		x, ok := whole(item.Text)
		if !ok || item.Kind != literal.Number || x < 0 {
			s.fail(int(item.Line), "%.20q is not a point; points are whole numbers, from 0 or from 1", item.String())
		}
		list = append(list, x)
	}
	return list
}

// fromImages reads a permutation from the images of 0, 1, 2, … or of 1, 2, 3, ….
func fromImages(s *Sketch, list node) (cycles perm) {
	images := points(s, list.Items)
	sorted := slices.Sorted(slices.Values(images))
	for k, x := range sorted {
		if sorted[0] > 1 || x != sorted[0]+k {
			s.fail(int(list.Line), "%.40q does not list each point once; write a cycle in round brackets",
				list.String())
			return nil
		}
	}
	seen := make([]bool, len(images))
	for start := range images {
		var cycle []int
		for k := start; !seen[k]; k = images[k] - sorted[0] {
			cycle = append(cycle, k+sorted[0])
			seen[k] = true
		}
		cycles = append(cycles, cycle)
	}
	return cycles
}

// A Group is generators, and perhaps those of a subgroup.
type Group struct {
	perms, sub []perm
	line       int
	listed     bool // the generators stand in a bare list
	single     bool // there is one generator, which stands alone
	named      bool // the generators are the usual ones of a group that was named
}

func (g *Group) fromZero() bool {
	movesZero := func(p perm) bool { return slices.Contains(slices.Concat(p...), 0) }
	return slices.ContainsFunc(slices.Concat(g.perms, g.sub), movesZero)
}

// swapsOrder returns the order of a group whose generators are transpositions, or a huge number.
func (g *Group) swapsOrder() int {
	order, block := 1, map[int]*[]int{}
	for _, p := range g.perms {
		for _, x := range p[0] {
			if block[x] == nil {
				block[x] = &[]int{x}
			}
		}
		into, from := block[p[0][0]], block[p[0][1]]
		for k := 0; into != from && k < len(*from); k++ {
			*into = append(*into, (*from)[k])
			block[(*from)[k]] = into
			order = limit.Times(order, len(*into)) / (k + 1)
			if order > limit.Vertices {
				return order
			}
		}
	}
	return order
}

// Generators returns Δ and the generators of H. If any point is 0, every point moves up by one.
func (g *Group) Generators() (delta, h []group.Perm, err error) {
	first := 1
	if g.fromZero() {
		first = 0
	}
	convert := func(perms []perm) (converted []group.Perm) {
		for _, p := range perms {
			last := slices.Max(append(slices.Concat(p...), first)) - first
			if last >= limit.Points {
				err = atLine(g.line, "point %d is out of range; a permutation may move at most %d points",
					last+first, limit.Points)
				return nil
			}
			images := group.Identity(last + 1)
			for _, cycle := range p {
				for k, x := range cycle {
					images[x-first] = int32(cycle[(k+1)%len(cycle)] - first)
				}
			}
			converted = append(converted, images)
		}
		return converted
	}
	delta, h = convert(g.perms), convert(g.sub)
	return delta, h, err
}

// expectOrder checks the order that a text declares for a group.
func (s *Sketch) expectOrder(declared string) {
	delta, _, err := s.Group.Generators()
	if s.Err != nil || err != nil {
		return
	}
	if g, err := group.Generate(group.Widen(delta), delta); err == nil && g.Order().String() != declared {
		s.fail(s.Group.line, "the order is declared as %.30s, but these generators give %.30s; "+
			"the text is cut short, so copy it again whole", declared, g.Order().String())
	}
}

// key is the same for two lists of the same generators, such as what was typed and its echo.
func (g *Group) key() string {
	perms, _, _ := (&Group{perms: append([]perm{{{0}}}, g.perms...)}).Generators()
	texts := strings.Split(group.Link(perms), ",")
	slices.Sort(texts)
	return strings.Join(slices.Compact(texts), ",")
}
