package digraph

// Factorize rearranges the arcs of a regular graph so that every slot is a
// factor (Fact 1). It peels perfect matchings off the bipartite double, in which
// each arc joins the copy u′ of its tail to the copy v″ of its head.
// origin[a] is the arc of g that became arc a.
func Factorize(g *Graph) (factored *Graph, origin []int32) {
	m := matcher{
		g:      g.Clone(),
		origin: make([]int32, len(g.Head)),
		tailOf: make([]int32, g.N),
		via:    make([]int32, g.N),
		seen:   make([]int, g.N),
	}
	for a := range m.origin {
		m.origin[a] = int32(a)
	}
	for f := range g.D {
		for v := range m.tailOf {
			m.tailOf[v] = -1
		}
		for u := range g.N {
			m.augment(f, int32(u))
		}
	}
	return m.g, m.origin
}

// A matcher fills one slot at a time with a perfect matching. Once a tail is matched, its arc stands in that slot.
type matcher struct {
	g      *Graph
	origin []int32
	tailOf []int32 // the tail that is matched to each head, or −1
	via    []int32 // the arc by which the search reached each head
	seen   []int   // the last search that reached each head
	search int     // the number of the current search
	queue  []int32
}

// augment matches the tail root in slot f, by a shortest alternating path. Hall's theorem says that there is one.
func (m *matcher) augment(f int, root int32) {
	g := m.g
	m.search++
	m.queue = append(m.queue[:0], root)
	for i := 0; ; i++ {
		for a := f*g.N + int(m.queue[i]); a < len(g.Head); a += g.N {
			v := g.Head[a]
			if m.seen[v] == m.search {
				continue
			}
			m.seen[v], m.via[v] = m.search, int32(a)
			if m.tailOf[v] < 0 {
				m.flip(f, root, v)
				return
			}
			m.queue = append(m.queue, m.tailOf[v])
		}
	}
}

// flip follows the alternating path back from the free head v to root, and moves each of its new arcs into slot f.
func (m *matcher) flip(f int, root, v int32) {
	head := m.g.Head
	for {
		a := int(m.via[v])
		u := a % m.g.N
		slot := f*m.g.N + u
		m.tailOf[v] = int32(u)
		v = head[slot] // the head that u gives up
		head[a], head[slot] = head[slot], head[a]
		m.origin[a], m.origin[slot] = m.origin[slot], m.origin[a]
		if int32(u) == root {
			return
		}
	}
}

// Clash returns a slot f and two tails whose arcs in it share a head, which shows that the slot is not a factor.
// ok is false if every slot is a factor.
func (g *Graph) Clash() (f int, u, v int32, ok bool) {
	tail := make([]int32, g.N) // the tail that leads to each head plus one, or 0 if there is none yet
	for f := range g.D {
		clear(tail)
		for v, w := range g.Factor(f) {
			if tail[w] != 0 {
				return f, tail[w] - 1, int32(v), true
			}
			tail[w] = int32(v) + 1
		}
	}
	return 0, 0, 0, false
}
