package graph

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/art"
	"spanfact/engine/internal/view/stage/traffic"
)

// A pilePainter draws the packets that wait as a pile beside their vertex.
type pilePainter struct{ *canvas }

// The counts on piles have a sign, so that they do not look like names of vertices.
var pileCounts = frame.NewNumbered("×", maxPileCount+1)

func (p pilePainter) paint() {
	wouldCover := p.vertex.cramped && len(p.piles.ways) == 0 && p.Focus.All()
	tooSmall := p.vertex.radius < minRadiusForPiles && !p.Focus.OnePacket()
	if wouldCover || tooSmall || p.gliding() {
		return
	}
	for spot, queue := range p.traffic.Queues {
		if queue.Count > 0 && p.present(spot) && p.strength(spot) >= minStrengthForPiles {
			p.paintPile(spot, queue)
		}
	}
}

func (p pilePainter) paintPile(spot int, queue traffic.Queue) {
	side, count := p.piles.side*p.perspective(spot), int(queue.Count)
	at := p.centre(spot).Add(p.piles.offset(p.geometry, spot))
	if !p.Box.Grown(-side / 2).Has(at) {
		return
	}
	art.Pile(p.pen, at, side, count, p.Style.Theme)
	written := frame.Text{}
	if p.tileSide() > 0 {
		art.Tile(p.pen, art.PieceOf(p.traffic.Run, queue.Origin, queue.Destination), frame.Around(at, side))
	} else {
		written = frame.Fit(at, pileFont*side, pileTextWidth*side, p.Style.Ink, pileCount(count))
		p.pen.Write(written)
	}
	if written.Text == "" && p.Focus.OneVertex() && count > 1 {
		size := max(pileBadgeFontShare*side, p.Style.Font(pileBadgeFont))
		p.badge(at.Add(frame.Pt(-side, side).Scale(pileBadgeOffset)), numerals.Of(count), size, p.Style.Muted)
	}
}

func pileCount(count int) string {
	if count > maxPileCount {
		return "…"
	}
	return pileCounts.Of(count)
}

// pilePlaces say how large the piles are, and on which side of each vertex they stand.
type pilePlaces struct {
	side        float32
	shortestArc float32       // in pixels
	ways        []frame.Point // from each spot; empty for a larger graph, where all piles stand at the top right
	obstacles   []frame.Point // the spots, and then points along the arcs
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
	p.ways, p.shortestArc = p.ways[:0], g.arc.room
	search := len(g.graph.Head) <= maxArcsForPileSearch && !g.board.PosesOnly() && !g.gliding()
	if search {
		p.listObstacles(g)
	}
	p.side = pileSide(g, p.shortestArc)
	for spot := 0; search && spot < len(g.local); spot++ {
		p.ways = append(p.ways, p.clearestWay(g, spot))
	}
}

// listObstacles also measures the shortest arc.
func (p *pilePlaces) listObstacles(g *geometry) {
	p.obstacles = append(p.obstacles[:0], g.local...)
	for arc := range g.graph.Head {
		if !g.shown(arc) {
			continue
		}
		s := g.curve(arc, 0)
		length := s.To.Sub(s.From).Len()
		if len(g.depth) == 0 { // in a solid it would change with every turn
			p.shortestArc = min(p.shortestArc, length)
		}
		pieces := min(maxObstaclesPerArc, 2+int(length/obstacleSpacing))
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

func pileSide(g *geometry, shortestArc float32) float32 {
	radius, scale := g.vertex.radius, g.Style.TextScale
	switch {
	case g.Focus.OnePacket():
		return max(boldPilePerRadius*radius, onePacketSide*scale)
	case g.Focus.OneVertex():
		return max(boldPilePerRadius*radius, oneVertexPileSide*scale, countedPileSide)
	case !g.Tiles && radius >= minRadiusForCountedPile && g.arc.room >= minRoomForCountedPile:
		return max(boldPilePerRadius*radius, countedPileSide)
	}
	return min(pilePerRadius*radius, pileShareOfRoom*g.arc.room, max(pileOnShortArcs, pileShareOfArc*shortestArc))
}
