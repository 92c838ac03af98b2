// Package pq is a priority queue of integers. Callers pack a priority and an
// index into one number, which keeps the inner loops of the schedulers free of
// the interface calls and allocations of container/heap.
package pq

// A Queue is a binary heap. The zero value is empty.
type Queue []uint64

// Push adds x.
func (q *Queue) Push(x uint64) {
	*q = append(*q, x)
	h := *q
	i := len(h) - 1
	for ; i > 0 && h[(i-1)/2] > x; i = (i - 1) / 2 {
		h[i] = h[(i-1)/2]
	}
	h[i] = x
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
	i := 0
	for child := 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) && h[child+1] < h[child] {
			child++
		}
		if h[child] >= x {
			break
		}
		h[i] = h[child]
	}
	h[i] = x
	return least
}
