package layout

import (
	"cmp"
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
)

// A cluster is a vertex, or a ring of smaller clusters.
type cluster struct {
	vertex int32
	parts  []*cluster
	label  string
}

// Nested draws vertices that are strings over an alphabet as rings within rings:
// one large ring for each first letter, and so on. Inside a ring the letters go
// round in cyclic order, so each part leans toward the large ring of its own letter.
func Nested(strings [][]int, alphabet int, label func(first int) string) Layout {
	all := make([]int32, len(strings))
	for v := range all {
		all[v] = int32(v)
	}
	var split func(vertices []int32, depth, after int) *cluster
	split = func(vertices []int32, depth, after int) *cluster {
		if len(vertices) == 1 {
			return &cluster{vertex: vertices[0]}
		}
		byLetter := make([][]int32, alphabet)
		for _, v := range vertices {
			byLetter[strings[v][depth]] = append(byLetter[strings[v][depth]], v)
		}
		c := &cluster{}
		for k := range alphabet {
			letter := (after + 1 + k) % alphabet
			if byLetter[letter] != nil {
				c.parts = append(c.parts, split(byLetter[letter], depth+1, letter))
				if depth == 0 {
					c.parts[len(c.parts)-1].label = label(letter)
				}
			}
		}
		return c
	}
	return drawClusters(split(all, 0, -1), len(strings))
}

func drawClusters(root *cluster, n int) Layout {
	l := Layout{Pos: make([]Point, n)}
	turn := -0.5 / float64(len(root.parts))
	if len(root.parts)%2 == 0 {
		turn *= 2
	}
	l.place(root, Point{}, 1, turn, 0)
	return l
}

// place fits c into the disc with the given centre and radius.
func (l *Layout) place(c *cluster, centre Point, radius float32, turn float64, depth int) {
	k := len(c.parts)
	if k == 0 {
		l.Pos[c.vertex] = centre
		return
	}
	leaves := len(c.parts[0].parts) == 0
	share := float32(math.Sin(math.Pi/float64(max(k, 3)))) * 0.74
	if k == 4 && len(c.parts[0].parts) == 3 && depth == 0 { // or the four inner vertices crowd the middle
		share *= 0.8
	}
	inner := radius * share / (1 + share)
	if leaves {
		inner = 0
	}
	packed := k > 14 && !leaves && c.parts[0].label == "" // too many for one ring: fill the disc like a sunflower
	if packed {
		inner = 0.62 * radius / float32(math.Sqrt(float64(k)))
	}
	for i, part := range c.parts {
		angle := turn + (float64(i)+0.5)/float64(k)
		offset := Polar(radius-inner, angle)
		if packed {
			offset = Polar(radius*float32(math.Sqrt((float64(i)+0.5)/float64(k))), float64(i)*0.381966)
		}
		if depth == 0 && !leaves {
			offset.X *= aspectRatio
			l.Discs = append(l.Discs, Disc{centre.Add(offset), inner, part.label})
		}
		l.place(part, centre.Add(offset), inner, angle, depth+1)
	}
}

// Cycles draws a Cayley graph as the cycles of one generator, the one of highest
// order. If all are involutions it uses the cycles in which the first two
// alternate. Each further generator gathers rings into a larger ring.
func Cycles(g *digraph.Graph) Layout {
	step := []uint16{0}
	for f := range uint16(g.D) {
		if len(cycle(g, 0, []uint16{f})) > len(cycle(g, 0, step)) {
			step[0] = f
		}
	}
	if len(cycle(g, 0, step)) == 2 && g.D > 1 {
		step = []uint16{0, 1}
	}
	var rings [][]int32
	var clusters []*cluster
	owner := slices.Repeat([]int{-1}, g.N)
	for v := range int32(g.N) {
		if owner[v] >= 0 {
			continue
		}
		ring, c := cycle(g, v, step), &cluster{}
		for _, u := range ring {
			owner[u], c.parts = len(clusters), append(c.parts, &cluster{vertex: u})
		}
		rings, clusters = append(rings, ring), append(clusters, c)
	}
	for f := int(slices.Max(step)) + 1; len(clusters) > 1; f++ {
		clusters = mergeClusters(g, f, clusters, owner)
	}
	l := drawClusters(clusters[0], g.N)
	if len(rings[0]) <= 64 && len(g.Head) <= 50_000 {
		for range 4 {
			for _, ring := range rings {
				l.orientRing(g, ring)
			}
		}
	}
	return l
}

func cycle(g *digraph.Graph, start int32, step []uint16) []int32 {
	ring := []int32{start}
	for {
		v := g.Head[g.Arc(step[(len(ring)-1)%len(step)], ring[len(ring)-1])]
		if v == start {
			return ring
		}
		ring = append(ring, v)
	}
}

// mergeClusters joins the clusters that the first few factors connect, and updates owner to match.
func mergeClusters(g *digraph.Graph, factors int, clusters []*cluster, owner []int) []*cluster {
	var joined []*cluster
	next, placed := slices.Repeat([]int{-1}, g.N), make([]bool, len(clusters))
	for start := range int32(g.N) {
		if next[start] >= 0 {
			continue
		}
		c := &cluster{}
		next[start] = len(joined)
		for stack := []int32{start}; len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if !placed[owner[v]] {
				placed[owner[v]], c.parts = true, append(c.parts, clusters[owner[v]])
			}
			for f := range factors {
				w := g.Factor(f)[v]
				if next[w] < 0 {
					next[w], stack = len(joined), append(stack, w)
				}
			}
		}
		if len(c.parts) == 1 {
			c = c.parts[0]
		}
		joined = append(joined, c)
	}
	copy(owner, next)
	return joined
}

// orientRing turns or flips a ring so that the arcs out of it are as short as can be.
func (l *Layout) orientRing(g *digraph.Graph, ring []int32) {
	k := len(ring)
	places := make([]Point, k)
	for i, v := range ring {
		places[i] = l.Pos[v]
	}
	arrange := func(way int) (cost float32) {
		for i, v := range ring {
			l.Pos[v] = places[(way+k+i*(1-way/k*2))%k]
		}
		for _, v := range ring {
			for a := int(v); a < len(g.Head); a += g.N {
				d := l.Pos[g.Head[a]].Sub(l.Pos[v])
				cost += d.X*d.X + d.Y*d.Y
			}
		}
		return cost
	}
	ways := make([]int, 2*k)
	for i := range ways {
		ways[i] = i
	}
	arrange(slices.MinFunc(ways, func(a, b int) int { return cmp.Compare(arrange(a), arrange(b)) }))
}
