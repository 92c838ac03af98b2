package verify

import "slices"

// A bookings records which slots are taken, where a slot is one arc in one step. It usually has a bit for every slot.
// But if nearly all slots stay empty, as they do behind a narrow bridge, it saves memory by listing the taken ones.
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

// book takes a slot, and reports whether it was taken already. A list cannot tell that at once, so bookedTwice must
// also be asked at the end.
func (b *bookings) book(slot int) (taken bool) {
	if b.bits == nil {
		b.listed = append(b.listed, slot)
		return false
	}
	taken = b.bits[slot/64]>>(slot%64)&1 != 0
	b.bits[slot/64] |= 1 << (slot % 64)
	return taken
}

// bookedTwice returns a listed slot that was booked twice, or −1.
func (b *bookings) bookedTwice() int {
	slices.Sort(b.listed)
	for i := 1; i < len(b.listed); i++ {
		if b.listed[i] == b.listed[i-1] {
			return b.listed[i]
		}
	}
	return -1
}
