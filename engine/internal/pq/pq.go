// Package pq is a priority queue of integers. Callers pack a priority and an
// index into one number, which keeps the inner loops of the schedulers free of
// the interface calls and allocations of container/heap.
package pq

import "math/bits"

// A Queue is a binary heap. The zero value is empty.
type Queue []uint64

// Push adds x.
func (q *Queue) Push(x uint64) {
	*q = append(*q, x)
	q.rise(len(*q)-1, x)
}

// rise fills the hole at i with x, after moving the hole up past every parent that is larger than x.
func (q Queue) rise(i int, x uint64) {
	for ; i > 0 && q[(i-1)/2] > x; i = (i - 1) / 2 {
		q[i] = q[(i-1)/2]
	}
	q[i] = x
}

// Pop removes and returns the least number.
func (q *Queue) Pop() uint64 {
	h := *q
	least, x := h[0], h[len(h)-1]
	h = h[:len(h)-1]
	*q = h
	if len(h) == 0 {
		return least
	}
	// Taking the least number leaves a hole at the root. The hole is moved all the way down to a leaf, because that
	// needs no branch that the processor could mispredict. Then x rises from there, and it seldom has far to go.
	i := 0
	for child := 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) {
			_, less := bits.Sub64(h[child+1], h[child], 0)
			child += int(less)
		}
		h[i] = h[child]
	}
	h.rise(i, x)
	return least
}
