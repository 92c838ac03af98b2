package graph

import (
	"slices"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/memo"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/traffic"
)

// A spotlight is the few packets that are bold in a phase, with what is written about them. They are the packets of
// one vertex, or, while a cell of the timetable is pointed at, those of one word from every origin.
type spotlight struct {
	found, settled memo.Value[spotlightKey]

	riders   []rider  // in the order of their arcs
	width    float32  // of their arcs
	byLength []*rider // those on the shortest arcs first, because they have the fewest places to choose from
	tags     []tag
	jam      frame.Point // where the packets of a collision stand
	space    space
}

type spotlightKey struct {
	placement Placement
	phase     traffic.Phase
	highlight *pointing.Highlight
	collision traffic.Collision
}

func keyOf(c *canvas) spotlightKey {
	return spotlightKey{c.placement, c.Clock.Phase(), c.Highlight, c.Collision}
}

// find brings the list of riders and their arcs up to date. Their sizes and tags follow in settle.
func (s *spotlight) find(c *canvas) { s.found.Derive(keyOf(c), func() { s.list(c) }) }

func (s *spotlight) list(c *canvas) {
	s.riders = s.riders[:0]
	if cell, ok := c.Highlight.Cell(c.traffic.Run); ok {
		for _, origin := range c.traffic.Origins(cell.Word) {
			if c.graph.N <= maxBoldOrigins {
				s.add(c, c.traffic.HopOf(cell.Word, c.traffic.Words.Start[cell.Word]+int32(cell.Letter), origin))
			}
		}
	} else if c.Focus.HasSpotlight() || c.allAreTiles() {
		for _, hop := range c.traffic.Moving {
			if isBold(c, hop) {
				s.add(c, hop)
			}
		}
	}
	slices.SortStableFunc(s.riders, func(a, b rider) int { return a.arc - b.arc })
	s.mergeSharers()
	s.width = boldArcWidth(c, len(s.riders))
	for i := range s.riders {
		r := &s.riders[i]
		r.path = c.boldPath(r.arc, s.width)
	}
}

// isBold reports whether a moving packet in the spotlight is drawn boldly.
func isBold(c *canvas, hop traffic.Hop) bool {
	arc := c.traffic.ArcOf(hop.Send)
	route, routeIsLit := c.Highlight.Route(c.traffic.Run)
	switch {
	case c.traffic.AtRest(), c.Collision.On(arc):
		return false
	case c.Focus.OneVertex():
		return true
	case routeIsLit && c.Focus.HasLead(): // two bold things would compete
		return route == pointing.Route{Origin: hop.Origin, Word: hop.Word}
	}
	return c.traffic.RidersOn(arc) == 1
}

func (s *spotlight) add(c *canvas, hop traffic.Hop) {
	if !c.Style.Hidden[hop.Factor] {
		s.riders = append(s.riders, rider{Hop: hop, arc: c.traffic.ArcOf(hop.Send), sharing: 1})
	}
}

// mergeSharers leaves one rider for each arc.
func (s *spotlight) mergeSharers() {
	kept := s.riders[:0]
	for _, r := range s.riders {
		if len(kept) > 0 && kept[len(kept)-1].arc == r.arc {
			kept[len(kept)-1].sharing++
		} else {
			kept = append(kept, r)
		}
	}
	s.riders = kept
}

// rides reports whether a bold packet is on an arc.
func (s *spotlight) rides(arc int) bool {
	_, found := slices.BinarySearchFunc(s.riders, arc, func(r rider, arc int) int { return r.arc - arc })
	return found
}

// boldArcWidth makes the arcs thinner as more of them are bold.
func boldArcWidth(c *canvas, count int) float32 {
	if c.allAreTiles() && !c.lightsCell() {
		return c.arc.width
	}
	share := min(1, max(thinnestBold, float32(fullyBoldArcs)/float32(max(1, count))))
	return share * boldWidth * c.Style.TextScale * c.smallness()
}

// settle gives the riders their sizes, and writes what there is room for. The ground must have been drawn.
func (s *spotlight) settle(c *canvas) {
	s.settled.Derive(keyOf(c), func() {
		s.find(c)
		s.space.reset(c.Box)
		for _, label := range c.groundLabels {
			s.space.take(textBox(label), forLabel)
		}
		for i := range s.riders {
			s.space.takeArrowhead(s.riders[i].path)
		}
		if c.Collision.Found {
			s.jam = c.findJam(&s.space)
			s.space.take(c.jamBox(s.jam), forLabel)
		}
		pilePainter{c}.each(func(_ int, box frame.Box) { s.space.take(box.Grown(box.Width()/2), forLabel) })
		s.tags = s.tags[:0]
		tagWriter{c, s}.nameVertices()
		s.planRides(c)
		tagWriter{c, s}.tagArcs()
	})
}

// eachTrailArc visits the arcs that a packet has come by. A partial sum has come by many, so for that it visits the
// arcs that lie ahead, which show whose total it belongs to.
func eachTrailArc(c *canvas, hop traffic.Hop, visit func(arc int)) {
	at, letters := hop.Origin, c.traffic.Words.Word(hop.Word)
	if c.traffic.Task == schedule.Sum {
		at, letters = hop.Head, letters[hop.Done+1:]
	} else {
		letters = letters[:hop.Done]
	}
	for _, f := range letters {
		arc := c.graph.Arc(f, at)
		if !c.Style.Hidden[f] {
			visit(arc)
		}
		at = c.graph.Head[arc]
	}
}
