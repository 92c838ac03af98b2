// Package field is arithmetic in the finite field GF(q).
package field

import (
	"fmt"
	"strconv"
	"strings"
)

// A Field is GF(Q) with Q a power of the prime P. An element is a number below Q
// whose digits in base P are the coefficients of a polynomial in the primitive root z.
type Field struct {
	P, Q int
	exp  []int // exp[k] is z^k
	log  []int // log[z^k] is k
}

// Prime returns the prime of which q is a power, or 0 if there is none.
func Prime(q int) int {
	if q < 2 {
		return 0
	}
	p := 2
	for q%p != 0 {
		p++
		if p*p > q {
			return q
		}
	}
	for q%p == 0 {
		q /= p
	}
	if q != 1 {
		return 0
	}
	return p
}

// New returns GF(q).
func New(q int) (*Field, error) {
	f := &Field{P: Prime(q), Q: q}
	if f.P == 0 {
		return nil, fmt.Errorf("%d is not a prime power", q)
	}
	// With q = p^k, try each rule z^k = r until the powers of z reach every nonzero element.
	r := 1
	for !f.fillTables(r) {
		r++
	}
	return f, nil
}

// fillTables lists the powers of z under the rule z^k = r, and reports whether they reach every nonzero element.
func (f *Field) fillTables(r int) bool {
	f.exp, f.log = f.exp[:0], make([]int, f.Q)
	top := f.Q / f.P
	for x := 1; len(f.exp) < f.Q-1; {
		f.log[x] = len(f.exp)
		f.exp = append(f.exp, x)
		// Multiplying by z moves every digit up one place. The digit that falls off the top counts copies of z^k = r.
		carry := x / top
		x = x % top * f.P
		for range carry {
			x = f.Add(x, r)
		}
		if x == 1 {
			return len(f.exp) == f.Q-1
		}
	}
	return false
}

// Add returns a + b.
func (f *Field) Add(a, b int) int {
	sum := 0
	for place := 1; place < f.Q; place *= f.P {
		sum += (a/place + b/place) % f.P * place
	}
	return sum
}

// Neg returns −a.
func (f *Field) Neg(a int) int { return f.Mul(a, f.P-1) }

// Mul returns a·b.
func (f *Field) Mul(a, b int) int {
	if a == 0 || b == 0 {
		return 0
	}
	return f.Power(f.log[a] + f.log[b])
}

// Inv returns 1/a for nonzero a.
func (f *Field) Inv(a int) int { return f.Power(f.Q - 1 - f.log[a]) }

// Power returns z^k for k ≥ 0.
func (f *Field) Power(k int) int { return f.exp[k%(f.Q-1)] }

// Square reports whether a is a square, for odd Q. Zero counts as a square.
func (f *Field) Square(a int) bool { return f.log[a]%2 == 0 }

// Name writes a as a number in a prime field, and otherwise as a polynomial in z.
func (f *Field) Name(a int) string {
	if a < f.P {
		return strconv.Itoa(a)
	}
	var terms []string
	for k := 0; a > 0; k, a = k+1, a/f.P {
		c := a % f.P
		if c == 0 {
			continue
		}
		term := ""
		if c > 1 || k == 0 {
			term = strconv.Itoa(c)
		}
		if k > 0 {
			term += "z"
		}
		if k > 1 {
			term += string([]rune("²³⁴⁵⁶⁷⁸⁹")[k-2])
		}
		terms = append([]string{term}, terms...)
	}
	return strings.Join(terms, "+")
}
