// Package paper holds the paper's closed formulas, and beside them the same
// quantities counted on the real graph. Symbols and numbering are the paper's.
package paper

import (
	"math"
	"math/big"
)

// Falling returns (n)_k = n(n−1)…(n−k+1), which is 0 unless 0 ≤ k ≤ n.
func Falling(n, k int) int {
	if k < 0 || k > n {
		return 0
	}
	product := 1
	for i := range k {
		product *= n - i
	}
	return product
}

// N is n_k, the number of vertices of G(d,D) at distance k ≥ 1 from any one.
func N(d, k int) int { return Falling(d+1, k-1) * (d + 1 - k) }

// T is Lemma 10: the number of words of length k that continue one word labelled (c,t).
func T(d, k, c, t int) int {
	if c < 1 || c > d-t+1 {
		return 0
	}
	return Falling(d-t+1, k-t) - Falling(k-t, c)*Falling(d-t+1-c, k-t-c)
}

// V is Lemma 11: the number of words labelled (c,t).
func V(d, c, t int) int {
	if c > d-t+1 {
		return 0
	}
	return Falling(d+1, t-1)
}

// U is Lemma 12: the number of edges of factor j out of the words labelled (c,t), for t < D.
func U(d, j, c, t int) int {
	if j > t || j == t && c != 1 {
		return V(d, c, t)
	}
	return 0
}

// SFromT is Lemma 13, which computes S from T.
func SFromT(d, k, j, t int) int {
	if t == 1 {
		return T(d, k, j, 1)
	}
	if j < t-1 {
		return 0
	}
	sum := T(d, k, j-t+1, t)
	for c := 1; c <= d-t+1; c++ {
		sum += T(d, k, c, t)
	}
	return Falling(d+1, t-2) * sum
}

// S is Theorem 14: the number of words of length k whose letter t is factor j.
func S(d, k, j, t int) int {
	switch {
	case t == 1:
		return Falling(d, k-1) - Falling(k-1, j)*Falling(d-j, k-j-1)
	case j < t-1:
		return 0
	}
	sum := (d-k+1)*Falling(d-t+2, k-t) + Falling(d-t+1, k-t) - Falling(k-t, j-t+1)*Falling(d-j, k-j-1)
	return Falling(d+1, t-2) * sum
}

func ratio(a, b int) *big.Rat { return big.NewRat(int64(a), int64(b)) }

func bigFalling(n, k int) *big.Rat {
	return new(big.Rat).SetInt(new(big.Int).MulRange(int64(n-k+1), int64(n)))
}

// muTerm is the summand that the paper's second formula for μ has for k and t.
func muTerm(d, k, t int) *big.Rat {
	return ratio((d-k+1)*(d-t+2)+d-k+2, (d-t+3)*(d-k+2)*(d-t+2))
}

// Mu is the corrected formula for μ, the load of the last factor of G(d,D).
func Mu(d, diameter int) *big.Rat {
	mu := new(big.Rat)
	for k := 1; k <= diameter; k++ {
		// Each term times (d+1)_k is whole, so whole numbers suffice even at d = 160.
		scale := bigFalling(d+1, k).Num()
		sum := new(big.Int).Set(bigFalling(d, k-1).Num())
		for t := 2; t <= k; t++ {
			term := muTerm(d, k, t)
			whole := new(big.Int).Mul(scale, term.Num())
			sum.Add(sum, whole.Quo(whole, term.Denom()))
		}
		mu.Add(mu, new(big.Rat).SetInt(sum))
	}
	return mu
}

// ClosedMu is μ in closed form: n·(H_(d+1) − H_(d+1−D)), where H_k = 1 + 1/2 + … + 1/k.
func ClosedMu(d, diameter int) *big.Rat {
	sum := new(big.Rat)
	for k := d + 2 - diameter; k <= d+1; k++ {
		sum.Add(sum, ratio(1, k))
	}
	return sum.Mul(sum, bigFalling(d+1, diameter))
}

// DistanceSum is the sum of the distances from one vertex: nD − Σ (d+1)_k, over k from 0 to D−1.
func DistanceSum(d, diameter int) int {
	sum := diameter * Falling(d+1, diameter)
	for k := range diameter {
		sum -= Falling(d+1, k)
	}
	return sum
}

// Doublings are the degrees at which the lessons give the Imbalance.
var Doublings = []int{5, 10, 20, 40, 80, 160}

// Imbalance is μ/θ in G(d,d). Both are exact fractions, and only the quotient is rounded.
func Imbalance(d int) float64 {
	quotient, _ := new(big.Rat).Quo(ClosedMu(d, d), Theta(d, d)).Float64()
	return quotient
}

// Drift is ln d + γ − 1, which μ/θ approaches in G(d,d).
func Drift(d int) float64 {
	const euler = 0.5772156649015329
	return math.Log(float64(d)) + euler - 1
}

// PrintedMu evaluates the paper's two formulas for μ as they stand, with t from 0 to k−1.
func PrintedMu(d, diameter int) (first int, second *big.Rat) {
	second = new(big.Rat)
	for k := 1; k <= diameter; k++ {
		for t := range k {
			first += Falling(d+1, t-2) * ((d-k+1)*Falling(d-t+2, k-t) + Falling(d-t+1, k-t))
			second.Add(second, new(big.Rat).Mul(bigFalling(d+1, k), muTerm(d, k, t)))
		}
	}
	return first, second
}

// Theta is Σ k·n_k / d for G(d,D), before rounding up.
func Theta(d, diameter int) *big.Rat {
	theta := new(big.Rat)
	for k := 1; k <= diameter; k++ {
		theta.Add(theta, new(big.Rat).Mul(bigFalling(d+1, k-1), ratio(k*(d+1-k), d)))
	}
	return theta
}

// Ceil rounds a small non-negative fraction up.
func Ceil(x *big.Rat) int {
	return int((x.Num().Int64() + x.Denom().Int64() - 1) / x.Denom().Int64())
}
