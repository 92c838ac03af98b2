package panel

import (
	"fmt"
	"math/big"

	"spanfact/engine/internal/routing/paper"
	"spanfact/engine/internal/routing/words"
)

// erratum adds a row that compares what the paper prints, and the correction, with what the graph shows.
func (b *builder) erratum(what string, printed, corrected, actual any) {
	if len(b.Rows) == 0 {
		b.row("", "printed", "corrected", "counted")
	}
	truth := fmt.Sprint(actual)
	asPrinted := Cell{Text: fmt.Sprint(printed), Bad: fmt.Sprint(printed) != truth}
	asCorrected := b.check(fmt.Sprint(corrected) == truth, fmt.Sprint(corrected))
	b.row(what, asPrinted, asCorrected, truth)
}

func erratumMu(b *builder) {
	d, diameter := b.Params[0], b.Params[1]
	first, second := paper.PrintedMu(d, diameter)
	corrected, load := paper.Mu(d, diameter).RatString(), b.Words.Loads(d)[d-1]
	b.erratum("μ, first form", first, corrected, load)
	b.erratum("μ, second form", second.RatString(), corrected, load)
}

func erratumTheta(b *builder) {
	theta := paper.Theta(b.Params[0], b.Params[1])
	printed := new(big.Rat).Quo(theta, big.NewRat(int64(b.Graph.N), 1))
	counted := big.NewRat(int64(b.Metric.Total), int64(len(b.Graph.Head)))
	b.erratum("θ", printed.RatString(), theta.RatString(), counted.RatString())
}

// erratumSum is the sum of T(c,t+1) in the proof of Theorem 14, at t = 1.
func erratumSum(b *builder) {
	if b.Params[1] < 3 {
		_ = b.switchTo("graph=cp:3,3") // this cannot fail
	}
	d, k, tree := b.cp()
	counted, less := 0, (k-2)*paper.Falling(d-1, k-3)
	for c := 1; c < d; c++ {
		counted += len(tree.Leaves(tree.Labelled(c, 2)[0], k))
	}
	b.erratum("sum of T(c,2)", (d-2)*paper.Falling(d-1, k-2)-less, (d-1)*paper.Falling(d-1, k-2)-less, counted)
}

func erratumRenaming(b *builder) {
	r := paper.FailedRenaming(b.Network)
	if r == nil {
		_ = b.switchTo("graph=cp:3,2") // this cannot fail
		r = paper.FailedRenaming(b.Network)
	}
	b.row("", "by the proof", "on the graph")
	walk := words.Format(r.Word) + " from " + b.Labels[r.From]
	b.row(walk, Cell{Text: b.Labels[r.Claimed], Bad: true}, b.Labels[r.Actual])
}

func erratumThetaH(b *builder) {
	b.erratum("θ", paper.PrintedThetaH(b.Params[0]), paper.ThetaH(b.Params[0]), b.Metric.Theta)
}

func erratumConjugate(b *builder) {
	images := paper.NewPresentation(b.Params[0]).Conjugates()
	b.erratum("h f₁ h⁻¹ takes (0,0,0) to", b.Labels[images[1]], b.Labels[images[2]], b.Labels[images[0]])
}

func erratumBracket(b *builder) {
	b.row("if [u,v] means", "[x,y] = c", "h g₁ h⁻¹ = g₁[g₁,h]")
	verdict := map[bool]Cell{true: {Text: "holds"}, false: {Text: "fails", Bad: true}}
	for _, r := range paper.NewPresentation(b.Params[0]).Readings() {
		b.row(r.Text, verdict[r.Statement], verdict[r.Proof])
	}
}

// prime returns the presentation for the reader's q if it is prime, and otherwise for 5.
func (b *builder) prime() *paper.Presentation {
	p := paper.NewPresentation(b.Params[0])
	if p.P == p.Q {
		return p
	}
	_ = b.switchTo("graph=mms:5") // this cannot fail
	return paper.NewPresentation(5)
}

func erratumNeighbours(b *builder) {
	p := b.prime()
	b.erratum("cross-over neighbours reached", len(p.CrossOvers(p.Y)), len(p.CrossOvers(p.Alpha)), b.Graph.D-b.FixR)
}

func erratumAlpha(b *builder) {
	p := b.prime()
	b.erratum("α takes (0,0,0) to", b.Labels[p.PrintedAlpha()[0]], b.Labels[p.Alpha[0]], b.Labels[0])
}

func erratumPrime(b *builder) {
	const q = 9
	p := paper.NewPresentation(q)
	b.Heading = "H₉"
	b.erratum("order of x", q, p.P, p.Order(p.X))
	b.erratum("order of ⟨x,y⟩", q*q*q, p.P*p.P*p.P, p.Order(p.X, p.Y))
	b.erratum("order of Γ", 2*(q-1)*q*q*q, 2*(q-1)*q*q*q, p.Order(p.X, p.Eta))
}
