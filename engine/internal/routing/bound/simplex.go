package bound

import (
	"math/big"
	"slices"
)

// solveExactly finds the best weights by column generation. A column is one way to route all
// packets, summed up as its crossings of each orbit. The master programme runs such
// routings side by side as fast as the arcs allow; its prices are weights, and the
// lightest paths under them are the next column.
func (p *prover) solveExactly() {
	const mostRounds = 600
	m := newMaster(p.arcs.Size)
	_, column := p.try(p.best.Weight)
	m.add(column)
	for round := 0; round < mostRounds && !p.done() && p.best.Steps < m.steps(); round++ {
		// Prices swing wildly at first. Asking halfway to the best so far steadies them.
		prices, halfway := m.prices(), scaled(p.best.Weight, maxWeight)
		for kind, w := range prices {
			halfway[kind] = (halfway[kind] + w) / 2
		}
		_, column = p.try(halfway)
		if m.add(column) {
			continue
		}
		_, column = p.try(prices)
		if !m.add(column) {
			return
		}
	}
}

// A master maximises Σ x subject to Σ x·column ≤ capacity, by the revised simplex method.
// All its numbers are integers over the common denominator scale (Bareiss's pivoting).
type master struct {
	columns [][]int64
	rows    [][]big.Int // the inverse of the basis, then the solution; the last row is the prices and the objective
	scale   big.Int
}

func newMaster(capacity []int) *master {
	k := len(capacity)
	m := &master{rows: make([][]big.Int, k+1)}
	m.scale.SetInt64(1)
	for i := range m.rows {
		m.rows[i] = make([]big.Int, k+1)
		if i < k {
			m.rows[i][i].SetInt64(1)
			m.rows[i][k].SetInt64(int64(capacity[i]))
		}
	}
	return m
}

func (m *master) objective() []big.Int { return m.rows[len(m.rows)-1] }

// steps returns the time that the best mix of the columns takes, rounded up. No weights prove more.
func (m *master) steps() int {
	rate := &m.objective()[len(m.rows)-1]
	steps := new(big.Int).Add(&m.scale, rate)
	return int(steps.Sub(steps, big.NewInt(1)).Quo(steps, rate).Int64())
}

// prices returns the dual solution, scaled to weights.
func (m *master) prices() []int64 {
	exact := m.objective()[:len(m.rows)-1]
	longest, prices := 0, make([]int64, len(exact))
	for i := range exact {
		longest = max(longest, exact[i].BitLen())
	}
	for i := range exact {
		prices[i] = max(0, new(big.Int).Rsh(&exact[i], uint(max(0, longest-40))).Int64())
	}
	return scaled(prices, maxWeight)
}

func dot(sum *big.Int, row []big.Int, column []int64) *big.Int {
	var term big.Int
	sum.SetInt64(0)
	for i, x := range column {
		sum.Add(sum, term.Mul(term.SetInt64(x), &row[i]))
	}
	return sum
}

// add takes a column, solves again, and reports whether anything changed.
func (m *master) add(column []int64) (changed bool) {
	m.columns = append(m.columns, column)
	k := len(column)
	entering := make([]big.Int, k+1)
	for range 20 * k { // a guard against cycling
		negative := slices.IndexFunc(m.objective()[:k], func(y big.Int) bool { return y.Sign() < 0 })
		if negative >= 0 {
			for i := range entering { // a slack comes back in
				entering[i].Set(&m.rows[i][negative])
			}
		} else if best := m.cheapest(); best != nil {
			for i := range entering {
				dot(&entering[i], m.rows[i], best)
			}
			entering[k].Sub(&entering[k], &m.scale)
		} else {
			break
		}
		m.pivot(entering)
		changed = true
	}
	return changed
}

// cheapest returns the column that costs least at the present prices, if it costs less than it brings.
func (m *master) cheapest() (best []int64) {
	var least, cost big.Int
	least.Set(&m.scale)
	for _, column := range m.columns {
		if dot(&cost, m.objective(), column).Cmp(&least) < 0 {
			best = column
			least.Set(&cost)
		}
	}
	return best
}

func (m *master) pivot(entering []big.Int) {
	k, leaving := len(m.rows)-1, -1
	var a, b big.Int
	for i := range k {
		if entering[i].Sign() > 0 && (leaving < 0 || a.Mul(&m.rows[i][k], &entering[leaving]).Cmp(b.Mul(&m.rows[leaving][k], &entering[i])) < 0) {
			leaving = i
		}
	}
	for i, row := range m.rows {
		for j := 0; j <= k && i != leaving; j++ {
			a.Sub(a.Mul(&row[j], &entering[leaving]), b.Mul(&entering[i], &m.rows[leaving][j]))
			row[j].Quo(&a, &m.scale)
		}
	}
	m.scale.Set(&entering[leaving])
}
