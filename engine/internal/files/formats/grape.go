package formats

import (
	"slices"
	"strconv"
)

// readGRAPE reads a graph's record. It lists the neighbours of one vertex in each orbit of a group,
// and the group carries them to the others.
func (p *program) readGRAPE(rec node) *Sketch {
	s, at := &Sketch{Format: "a graph of GRAPE"}, int(rec.Line)
	get := func(key string) node {
		value, ok := field(rec, key)
		if !ok {
			s.fail(at, "this record has no %s, as a graph of GRAPE has; "+
				"print the whole graph, or the list of its edges", key)
		}
		for meaningOf(value) == wrapper && len(value.Items) == 2 {
			value = value.Items[1]
		}
		return value
	}
	lists, firsts := get("adjacencies"), get("representatives")
	n, _ := whole(get("order").Text)
	s.addNumbered(n, 1)
	s.expectCount(int(firsts.Line), "representatives, and so lists", len(firsts.Items), len(lists.Items))
	if s.Err != nil {
		return s
	}
	moves := p.moves(s, get("group"), n)
	neighbours := make([][]int32, n)
	for i, first := range firsts.Items {
		list := []int32{}
		for _, item := range lists.Items[i].Items {
			list = append(list, s.knownVertex(int(item.Line), item.Text))
		}
		v := s.knownVertex(int(first.Line), first.Text)
		if s.Err != nil {
			continue
		}
		consistent := p.carry(neighbours, v, list, moves)
		if !consistent {
			s.fail(at, "the group does not keep the edges at vertex %d, so the record is damaged; print it again", v+1)
		}
	}
	names, _ := field(rec, "names")
	for v, list := range neighbours {
		if list == nil {
			s.fail(at, "vertex %d is in the orbit of no representative, so the record is damaged; print it again", v+1)
		}
		if len(names.Items) == n {
			s.label(int32(v), names.Items[v].String())
		}
		for _, head := range list {
			s.link(int32(v), head, false)
		}
	}
	return s
}

// moves returns the generators of a record's group, as permutations of its n vertices.
func (p *program) moves(s *Sketch, value node, n int) (moves [][]int32) {
	g := p.readings(value, 1)[0]
	if g.Group == nil && g.Err == nil {
		s.fail(int(value.Line), "the record's group is not given by its generators; print the record with Print")
	}
	s.failWith(g.Err)
	if s.Err != nil {
		return nil
	}
	for _, perm := range g.Group.perms {
		move := make([]int32, n)
		for v := range move {
			move[v] = int32(v)
		}
		for _, cycle := range perm {
			for k, x := range cycle {
				v := s.knownVertex(int(value.Line), strconv.Itoa(x))
				if s.Err == nil {
					move[v] = s.knownVertex(int(value.Line), strconv.Itoa(cycle[(k+1)%len(cycle)]))
				}
			}
		}
		moves = append(moves, move)
		p.work += n
	}
	return moves
}

// carry gives each vertex of an orbit the image of the first one's neighbours. It reports whether all ways there agree.
func (p *program) carry(neighbours [][]int32, first int32, list []int32, moves [][]int32) bool {
	slices.Sort(list)
	if neighbours[first] != nil {
		return false
	}
	neighbours[first] = list
	for queue := []int32{first}; len(queue) > 0 && p.work <= maxWork; queue = queue[1:] {
		for _, move := range moves {
			image := make([]int32, len(list))
			for k, head := range neighbours[queue[0]] {
				image[k] = move[head]
			}
			slices.Sort(image)
			p.work += len(list) + 1
			if neighbours[move[queue[0]]] == nil {
				neighbours[move[queue[0]]] = image
				queue = append(queue, move[queue[0]])
			} else if !slices.Equal(neighbours[move[queue[0]]], image) {
				return false
			}
		}
	}
	return true
}
