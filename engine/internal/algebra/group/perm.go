// Package group works with permutation groups and their coset graphs.
//
// Permutations compose right to left, so a.Mul(b) applies b first. Points count
// from 0 here, and from 1 in text.
package group

import (
	"slices"
	"strconv"
	"strings"
)

// A Perm lists the image of each point.
type Perm []int32

// Identity returns the identity on n points.
func Identity(n int) Perm {
	p := make(Perm, n)
	for i := range p {
		p[i] = int32(i)
	}
	return p
}

// Mul returns p∘q.
func (p Perm) Mul(q Perm) Perm {
	r := make(Perm, len(q))
	for i, x := range q {
		r[i] = p[x]
	}
	return r
}

// Inverse returns p⁻¹.
func (p Perm) Inverse() Perm {
	r := make(Perm, len(p))
	for i, x := range p {
		r[x] = int32(i)
	}
	return r
}

// Pow returns p^k for any integer k.
func (p Perm) Pow(k int) Perm {
	r := Identity(len(p))
	for _, c := range p.Cycles() {
		shift := k%len(c) + len(c)
		for i, x := range c {
			r[x] = c[(i+shift)%len(c)]
		}
	}
	return r
}

// Equal reports whether p and q are the same permutation.
func (p Perm) Equal(q Perm) bool { return slices.Equal(p, q) }

// FirstMoved returns the least point that p moves, or −1 for the identity.
func (p Perm) FirstMoved() int {
	for i, x := range p {
		if int(x) != i {
			return i
		}
	}
	return -1
}

// Cycles returns the cycles of p that are longer than one point.
func (p Perm) Cycles() [][]int32 {
	var cycles [][]int32
	seen := make([]bool, len(p))
	for i := range p {
		var c []int32
		for x := int32(i); !seen[x] && p[x] != x; x = p[x] {
			seen[x] = true
			c = append(c, x)
		}
		if c != nil {
			cycles = append(cycles, c)
		}
	}
	return cycles
}

// String writes p as GAP does: (1,2,3)(4,5).
func (p Perm) String() string {
	if p.FirstMoved() < 0 {
		return "()"
	}
	var b strings.Builder
	for _, c := range p.Cycles() {
		separator := "("
		for _, x := range c {
			b.WriteString(separator + strconv.Itoa(int(x)+1))
			separator = ","
		}
		b.WriteByte(')')
	}
	return b.String()
}

// Format writes a list of permutations as GAP does.
func Format(perms []Perm) string {
	parts := make([]string, len(perms))
	for i, p := range perms {
		parts[i] = p.String()
	}
	return strings.Join(parts, ",")
}

// Widen makes every permutation in the lists act on the same points, and returns the number of points.
func Widen(lists ...[]Perm) int {
	n := 1
	for _, p := range slices.Concat(lists...) {
		n = max(n, len(p))
	}
	for _, list := range lists {
		for i, p := range list {
			list[i] = Identity(n)
			copy(list[i], p)
		}
	}
	return n
}
