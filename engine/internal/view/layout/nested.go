package layout

import (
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
	// split groups vertices by their letter at the given depth. The groups go round from the letter that follows after.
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

// drawClusters fits a cluster of n vertices into the unit disc. With an odd number of parts, the first is at the top.
// With an even number, the first two are on either side of the top.
func drawClusters(root *cluster, n int) Layout {
	l := Layout{Pos: make([]Point, n)}
	turn := -0.5 / float64(len(root.parts))
	if len(root.parts)%2 == 0 {
		turn *= 2
	}
	l.place(root, Point{}, 1, turn, 0)
	return l
}

// place fits c into the disc with the given centre and radius. Its parts go round the disc, starting from turn.
func (l *Layout) place(c *cluster, centre Point, radius float32, turn float64, depth int) {
	const (
		partSize          = 0.74 // compared with parts so large that they touch
		fourTrianglesSize = 0.8  // four triangles are smaller still, or their inner vertices would crowd the middle

		// More parts than this do not fit one ring, so they fill the disc like the seeds of a sunflower.
		maxInRing   = 14
		seedSize    = 0.62     // compared with parts that have the whole area of the disc between them
		goldenAngle = 0.381966 // as a fraction of a turn
	)
	k := len(c.parts)
	if k == 0 {
		l.Pos[c.vertex] = centre
		return
	}
	leaves := len(c.parts[0].parts) == 0
	share := float32(math.Sin(math.Pi/float64(max(k, 3)))) * partSize // a part's radius over its distance from centre
	if k == 4 && len(c.parts[0].parts) == 3 && depth == 0 {
		share *= fourTrianglesSize
	}
	inner := radius * share / (1 + share) // the radius of each part
	if leaves {
		inner = 0
	}
	sunflower := k > maxInRing && !leaves && c.parts[0].label == ""
	if sunflower {
		inner = seedSize * radius / float32(math.Sqrt(float64(k)))
	}
	for i, part := range c.parts {
		angle := turn + (float64(i)+0.5)/float64(k)
		offset := Polar(radius-inner, angle)
		if sunflower {
			offset = Polar(radius*float32(math.Sqrt((float64(i)+0.5)/float64(k))), float64(i)*goldenAngle)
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
	const (
		// Rings are turned to shorten the arcs between them, unless that would take too long.
		maxOrientedRing = 64
		maxOrientedArcs = 50_000
		orientRounds    = 4
	)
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
	owner := slices.Repeat([]int{-1}, g.N) // the cluster that holds each vertex
	for v := range int32(g.N) {
		if owner[v] >= 0 {
			continue
		}
		ring, c := cycle(g, v, step), &cluster{}
		for _, u := range ring {
			owner[u] = len(clusters)
			c.parts = append(c.parts, &cluster{vertex: u})
		}
		rings = append(rings, ring)
		clusters = append(clusters, c)
	}
	for f := int(slices.Max(step)) + 1; len(clusters) > 1; f++ {
		clusters = mergeClusters(g, f, clusters, owner)
	}
	l := drawClusters(clusters[0], g.N)
	if len(rings[0]) <= maxOrientedRing && len(g.Head) <= maxOrientedArcs {
		for range orientRounds {
			for _, ring := range rings {
				l.orientRing(g, ring)
			}
		}
	}
	return l
}

// cycle returns the vertices that are met by following the factors in step over and over, from start until it is back.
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

// mergeClusters joins the clusters that are connected by the factors 0 … factors−1, and updates owner to match.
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
				placed[owner[v]] = true
				c.parts = append(c.parts, clusters[owner[v]])
			}
			for f := range factors {
				w := g.Factor(f)[v]
				if next[w] < 0 {
					next[w] = len(joined)
					stack = append(stack, w)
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

// orientRing turns or flips a ring so that the arcs out of it are as short as they can be.
func (l *Layout) orientRing(g *digraph.Graph, ring []int32) {
	k := len(ring)
	places := make([]Point, k)
	for i, v := range ring {
		places[i] = l.Pos[v]
	}
	// The ways 0 … k−1 turn the ring, and the ways k … 2k−1 also flip it.
	arrange := func(way int) {
		direction := 1 - way/k*2
		for i, v := range ring {
			l.Pos[v] = places[(way+k+i*direction)%k]
		}
	}
	best, least := 0, float32(0)
	for way := range 2 * k {
		arrange(way)
		cost := l.squaredLengths(g, ring)
		if way == 0 || cost < least {
			best, least = way, cost
		}
	}
	arrange(best)
}

// squaredLengths adds up the squared lengths of the arcs out of the given vertices.
func (l *Layout) squaredLengths(g *digraph.Graph, tails []int32) (sum float32) {
	for _, v := range tails {
		for a := int(v); a < len(g.Head); a += g.N {
			d := l.Pos[g.Head[a]].Sub(l.Pos[v])
			sum += d.X*d.X + d.Y*d.Y
		}
	}
	return sum
}
