package traffic

import "spanfact/engine/internal/routing/schedule"

// A Collision is an arc, and two packets that take it in the same step. The zero value is no collision.
type Collision struct {
	Found bool
	Arc   int
	Hops  [2]Hop
}

// On reports whether the collision is on an arc.
func (c *Collision) On(arc int) bool { return c.Found && c.Arc == arc }

// Collision picks one collision of the step for a picture to point out. Where the packets are listed, it takes the
// arc with the most room, in pixels. An arc whose room is negative is out of sight.
func (s *State) Collision(room func(arc int) float32, hidden []bool) (best Collision) {
	const noticeablyMore = 1 // so that rounding does not choose among arcs that are alike
	if s.Clashes == 0 || s.Task == schedule.Sum && s.Focus.OneVertex() {
		return Collision{}
	}
	most := float32(-1)
	for _, hop := range s.Moving {
		if s.Riders(int(hop.Factor), hop.Tail) < 2 {
			continue
		}
		pixels := room(s.ArcOf(hop.Send))
		if pixels <= most+noticeablyMore {
			continue
		}
		c := s.collisionWith(hop)
		if c.Found {
			best, most = c, pixels
		}
	}
	if best.Found || s.Focus.OneVertex() {
		return best
	}
	return s.firstCollision(hidden)
}

// firstCollision needs no list of packets, so it serves a graph of any size.
func (s *State) firstCollision(hidden []bool) Collision {
	for _, letter := range s.Cells(s.Step) {
		i := s.Words.Holding(letter)
		hop := s.HopOf(i, letter, s.Origins(i)[0])
		if s.Riders(int(hop.Factor), hop.Tail) < 2 || hidden[hop.Factor] {
			continue
		}
		c := s.collisionWith(hop)
		if c.Found {
			return c
		}
	}
	return Collision{}
}

// collisionWith looks for another packet that takes the same arc in this step.
func (s *State) collisionWith(hop Hop) Collision {
	for _, letter := range s.Cells(s.Step) {
		i := s.Words.Holding(letter)
		if s.Words.Letters[letter] != hop.Factor || i == hop.Word {
			continue
		}
		before := s.Words.Letters[s.Words.Start[i]:letter]
		for _, origin := range s.Origins(i) {
			if s.Graph.Walk(origin, before) == hop.Tail {
				return Collision{true, s.ArcOf(hop.Send), [2]Hop{hop, s.HopOf(i, letter, origin)}}
			}
		}
	}
	return Collision{}
}
