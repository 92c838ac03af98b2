package verify

import "slices"

// A bookings records which slots are booked, a slot being one arc in one step. It has a bit
// for every slot, unless nearly all stay empty, as behind a narrow bridge. Then it lists the bookings.
type bookings struct {
	bits   []uint64
	listed []int
}

func newBookings(slots, expected int) *bookings {
	if slots/64 > expected {
		return &bookings{listed: make([]int, 0, expected)}
	}
	return &bookings{bits: make([]uint64, slots/64+1)}
}

// book takes a slot, and reports whether it is known to be taken already.
func (l *bookings) book(slot int) (taken bool) {
	if l.bits == nil {
		l.listed = append(l.listed, slot)
		return false
	}
	taken = l.bits[slot/64]>>(slot%64)&1 != 0
	l.bits[slot/64] |= 1 << (slot % 64)
	return taken
}

// bookedTwice returns a listed slot that was booked twice, or −1.
func (l *bookings) bookedTwice() int {
	slices.Sort(l.listed)
	for i := 1; i < len(l.listed); i++ {
		if l.listed[i] == l.listed[i-1] {
			return l.listed[i]
		}
	}
	return -1
}
