package graph

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/art"
)

// A pilePainter draws the packets in focus that wait, as a pile beside their vertex.
type pilePainter struct{ *canvas }

// each visits the piles that are drawn, each with its spot and the box of its top card.
func (p pilePainter) each(visit func(spot int, box frame.Box)) {
	tooSmall := p.vertex.radius < minRadiusForPiles && !p.Focus.OnePacket()
	if !p.Focus.OneVertex() || p.Collision.Found || tooSmall || p.gliding() {
		return
	}
	for spot, queue := range p.traffic.Queues {
		if queue.Count == 0 || !p.present(spot) || p.strength(spot) < minStrengthForPiles {
			continue
		}
		side, at := p.piles.side*p.perspective(spot), p.centre(spot).Add(p.piles.offset(p.geometry, spot))
		if p.Box.Grown(-side / 2).Has(at) {
			visit(spot, frame.Around(at, side))
		}
	}
}

func (p pilePainter) paint() { p.each(p.paintPile) }

func (p pilePainter) paintPile(spot int, box frame.Box) {
	queue, at, side := p.traffic.Queues[spot], box.Centre(), box.Width()
	count := int(queue.Count)
	art.Pile(p.pen, at, side, count, p.Style.Theme)
	if p.tileSide() > 0 {
		art.Tile(p.pen, art.PieceOf(p.traffic.Run, queue.Origin, queue.Destination), box)
	}
	if count > 1 {
		away := p.piles.offset(p.geometry, spot) // the count keeps off the vertex's label
		corner := frame.Pt(sign(away.X), sign(away.Y)).Scale(pileCountOffset * side)
		p.badge(at.Add(corner), pileCounts.Of(count), p.Style.PointedFont(pileFont), p.Style.Muted)
	}
}

// The counts on piles have a sign, so that they do not look like names of vertices.
var pileCounts = frame.NewNumbered("×", numbersWrittenAhead)

// pilePlaces say how large the piles are, and on which side of each vertex they stand.
type pilePlaces struct {
	side      float32
	ways      []frame.Point // from each spot; empty for a larger graph, where all piles stand at the top right
	obstacles []frame.Point // the spots, and then points along the arcs
}

// offset returns where a spot's pile stands, seen from the spot.
func (p *pilePlaces) offset(g *geometry, spot int) frame.Point {
	way := frame.Pt(diagonalWay, -diagonalWay)
	if len(p.ways) > 0 {
		way = p.ways[spot]
	}
	distance := g.vertex.radius*g.perspective(spot) + pileDistance*p.side + pileGap
	return way.Scale(distance).Add(frame.Pt(sign(way.X)*g.vertex.stretch, 0))
}

// find looks, for each vertex of a graph with few arcs, for the direction in which a pile covers least.
func (p *pilePlaces) find(g *geometry) {
	p.ways, p.side = p.ways[:0], pileSide(g)
	search := len(g.graph.Head) <= maxArcsForPileSearch && g.Focus.OneVertex() && !g.gliding()
	if search {
		p.listObstacles(g)
	}
	for spot := 0; search && spot < len(g.local); spot++ {
		p.ways = append(p.ways, p.clearestWay(g, spot))
	}
}

func (p *pilePlaces) listObstacles(g *geometry) {
	p.obstacles = append(p.obstacles[:0], g.local...)
	for arc := range g.graph.Head {
		if !g.shown(arc) {
			continue
		}
		s := g.curve(arc, 0)
		pieces := min(maxObstaclesPerArc, 2+int(s.length()/obstacleSpacing))
		for k := range pieces + 1 {
			p.obstacles = append(p.obstacles, s.At(float32(k)/float32(pieces)).Sub(g.Box.Low))
		}
	}
}

func (p *pilePlaces) clearestWay(g *geometry, spot int) (best frame.Point) {
	reach := g.vertex.radius + pileDistance*p.side + pileGap
	half := frame.Pt(1, 1).Scale(pileHalfExtent * p.side)
	most := float32(-1)
	for k := range pileWays {
		way := frame.Polar(1, (float64(k)+firstPileWay)/pileWays)
		pile := g.local[spot].Add(way.Scale(reach))
		clearance := 2 * reach * 2 * reach // squared; more than this is no better
		for i, obstacle := range p.obstacles {
			d := obstacle.Sub(pile)
			squared := d.X*d.X + d.Y*d.Y
			if i >= len(g.local) {
				clearance = min(clearance, squared)
			} else if i != spot { // a vertex is wider than an arc, so it counts as twice as near
				clearance = min(clearance, squared/(2*2))
			}
		}
		if clearance > most && g.holds(pile, half) {
			best, most = way, clearance
		}
	}
	return best
}

func pileSide(g *geometry) float32 {
	if g.Focus.OnePacket() {
		return g.Style.Pointed(onePacketPileSide)
	}
	return g.Style.Pointed(oneVertexPileSide)
}
