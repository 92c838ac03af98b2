package graph

import (
	"cmp"
	"slices"

	"spanfact/engine/internal/view/frame"
)

// planRides gives the riders their sizes, and each a start and an end that are clear of those of the others.
// Between those they seldom meet, so they move smoothly.
func (s *spotlight) planRides(c *canvas) {
	s.byLength = s.byLength[:0]
	for i := range s.riders {
		s.byLength = append(s.byLength, &s.riders[i])
	}
	slices.SortStableFunc(s.byLength, func(a, b *rider) int { return cmp.Compare(a.path.length(), b.path.length()) })
	smallEnds := forEnd // a packet could hide one altogether
	if c.vertex.hasLabel() {
		smallEnds = 0
	}
	for _, r := range s.byLength {
		r.size(c, len(s.riders))
		r.inCrowd = len(s.riders) > maxSearchingRiders
		for !r.plan(&s.space, smallEnds) && r.shrink(c) {
			continue
		}
		s.space.take(r.boxAt(r.start), forStart)
		s.space.take(r.boxAt(r.end), forFinish)
		for k := 0; len(s.riders) <= maxTagged && k <= berthPieces; k++ {
			s.space.take(r.boxAt(frame.Lerp(r.start, r.end, float32(k)/berthPieces)), forBerth)
		}
	}
}

// plan finds a rider's start and end, and reports whether both are free.
func (r *rider) plan(s *space, alsoClearOf use) bool {
	clearOfTail := min(latestRiderStart, riderClearance*reachAlong(r.half, r.path.direction())/max(r.path.length(), 1))
	start, startIsFree := r.nearestFree(s, clearOfTail, frame.Point{}, forStart|alsoClearOf)
	end, endIsFree := r.nearestFree(s, 1, frame.Point{}, forFinish|alsoClearOf)
	r.start, r.end = min(start, end), end
	return startIsFree && endIsFree
}

// nearestFree returns the place along its arc, nearest to one that is wanted, at which a rider covers no label, no
// arrowhead and no other rider. The arc is first shifted aside.
func (r *rider) nearestFree(s *space, wanted float32, aside frame.Point, others use) (t float32, ok bool) {
	stride := riderStride / max(r.path.length(), 1)
	strides := maxRiderStrides
	if r.inCrowd {
		strides = maxStridesInCrowd
	}
	for k := range strides {
		for _, t := range [...]float32{wanted - float32(k)*stride, wanted + float32(k)*stride} {
			if t < 0 || t > 1 {
				continue
			}
			box := frame.Centred(r.path.At(t).Add(aside), r.half)
			whole := !r.isPill() || s.holds(box) // no text may be cut off
			if whole && s.free(box, forLabel|forArrowhead|others) {
				return t, true
			}
		}
	}
	return wanted, false
}

// place finds where a rider stands when it has come some of the way. If something is there already, it takes the
// nearest free place along its arc or just beside it. Failing that, it squeezes through as a small mark.
func (r *rider) place(s *space, through float32) {
	small := *r
	small.text, small.address, small.half = "", "", frame.Pt(squeezedRider/2, squeezedRider/2)
	r.at, r.placed = r.freePlace(s, through, 1)
	r.squeezed = !r.placed && !r.inCrowd
	if r.squeezed {
		r.at, r.placed = small.freePlace(s, through, maxSidesteps)
	}
}

// freePlace tries the arc itself, and then some lanes on each side of it.
func (r *rider) freePlace(s *space, through float32, lanes int) (at frame.Point, ok bool) {
	sidestep := r.path.direction().Right().Scale(r.half.Y + riderSidestep)
	for lane := range lanes + 1 {
		for _, aside := range [...]frame.Point{sidestep.Scale(float32(lane)), sidestep.Scale(-float32(lane))} {
			if t, ok := r.nearestFree(s, frame.Lerp(r.start, r.end, through), aside, forPacket); ok {
				return r.path.At(t).Add(aside), true
			}
		}
	}
	return at, false
}

// berth returns the side of the square that is kept free for a rider on a short arc, which has no other place to be.
// On a longer arc it is 0.
func (r *rider) berth() float32 {
	if r.path.length() >= shortArc {
		return 0
	}
	return minRiderSide + r.path.length()/2
}

func (r *rider) boxAt(t float32) frame.Box { return frame.Centred(r.path.At(t), r.half) }

func (r *rider) box() frame.Box {
	if r.squeezed {
		return frame.Around(r.at, squeezedRider)
	}
	return frame.Centred(r.at, r.half)
}
