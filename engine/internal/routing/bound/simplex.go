package bound

import (
	"math/big"
	"slices"
)

// solveExactly finds the best weights by column generation. A column is one way to route all packets, summed up as the
// number of times that they cross each orbit of arcs. The master programme runs such routings side by side, as fast as
// the arcs allow. Its prices are then used as weights, and the lightest paths under them give the next column.
func (p *prover) solveExactly() {
	const maxRounds = 600
	m := newMaster(p.arcs.Size)
	_, column := p.try(p.best.Weight)
	m.add(column)
	for round := 0; round < maxRounds && !p.done() && p.best.Steps < m.steps(); round++ {
		// The prices swing wildly at first. To steady them, first try weights halfway between them and the best so far.
		prices, halfway := m.prices(), scaled(p.best.Weight, maxWeight)
		for kind, w := range prices {
			halfway[kind] = (halfway[kind] + w) / 2
		}
		_, column = p.try(halfway)
		improved := m.add(column)
		if !improved {
			_, column = p.try(prices)
			improved = m.add(column)
		}
		if !improved {
			return
		}
	}
}

// A master maximises Σ x subject to Σ x·column ≤ capacity, by the revised simplex method.
// All its numbers are integers over the common denominator scale (Bareiss's pivoting).
type master struct {
	columns [][]int64
	// Each of the rows holds a row of the inverse of the basis, and then a number of the solution. The last row is
	// different: it holds the prices, and then the objective.
	rows  [][]big.Int
	scale big.Int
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

// steps returns the time that the best mix of the columns takes, rounded up. No weights can prove more.
func (m *master) steps() int {
	rate := &m.objective()[len(m.rows)-1]
	steps := new(big.Int).Add(&m.scale, rate)
	return int(steps.Sub(steps, big.NewInt(1)).Quo(steps, rate).Int64())
}

// prices returns the dual solution, scaled to weights.
func (m *master) prices() []int64 {
	const keptBits = 40 // few enough that scaled cannot overflow
	exact := m.objective()[:len(m.rows)-1]
	longest, prices := 0, make([]int64, len(exact))
	for i := range exact {
		longest = max(longest, exact[i].BitLen())
	}
	for i := range exact {
		prices[i] = max(0, new(big.Int).Rsh(&exact[i], uint(max(0, longest-keptBits))).Int64())
	}
	return scaled(prices, maxWeight)
}

// dot sets sum to the inner product of a row and a column.
func dot(sum *big.Int, row []big.Int, column []int64) {
	var term big.Int
	sum.SetInt64(0)
	for i, x := range column {
		sum.Add(sum, term.Mul(term.SetInt64(x), &row[i]))
	}
}

// add takes a new column, solves the programme again, and reports whether the solution changed.
func (m *master) add(column []int64) (changed bool) {
	const maxPivotsPerRow = 20 // the simplex method can go round in circles, so its steps are limited
	m.columns = append(m.columns, column)
	for range maxPivotsPerRow * len(column) {
		entering := m.entering()
		if entering == nil {
			break
		}
		m.pivot(entering)
		changed = true
	}
	return changed
}

// entering returns the column that should enter the basis next, written in terms of the basis. It returns nil if the
// solution is optimal.
func (m *master) entering() []big.Int {
	k := len(m.rows) - 1
	entering := make([]big.Int, k+1)
	negative := slices.IndexFunc(m.objective()[:k], func(y big.Int) bool { return y.Sign() < 0 })
	if negative >= 0 { // a price is negative, so the slack variable of its row comes back in
		for i := range entering {
			entering[i].Set(&m.rows[i][negative])
		}
		return entering
	}
	best := m.cheapest()
	if best == nil {
		return nil
	}
	for i := range entering {
		dot(&entering[i], m.rows[i], best)
	}
	entering[k].Sub(&entering[k], &m.scale)
	return entering
}

// cheapest returns the column that costs least at the present prices. A column adds 1 to the objective, so the result
// is nil if none costs less than that.
func (m *master) cheapest() (best []int64) {
	var least, cost big.Int
	least.Set(&m.scale)
	for _, column := range m.columns {
		dot(&cost, m.objective(), column)
		if cost.Cmp(&least) < 0 {
			best = column
			least.Set(&cost)
		}
	}
	return best
}

// leavingRow is the ratio test. It returns the row whose variable reaches zero first as the entering one grows.
func (m *master) leavingRow(entering []big.Int) int {
	k, leaving := len(m.rows)-1, -1
	var a, b big.Int
	hasLessRatio := func(i, j int) bool {
		a.Mul(&m.rows[i][k], &entering[j])
		b.Mul(&m.rows[j][k], &entering[i])
		return a.Cmp(&b) < 0
	}
	for i := range k {
		if entering[i].Sign() > 0 && (leaving < 0 || hasLessRatio(i, leaving)) {
			leaving = i
		}
	}
	return leaving
}

// pivot brings a column into the basis. Every division in it is exact.
func (m *master) pivot(entering []big.Int) {
	leaving := m.leavingRow(entering)
	var a, b big.Int
	for i, row := range m.rows {
		if i == leaving {
			continue
		}
		for j := range row {
			a.Mul(&row[j], &entering[leaving])
			b.Mul(&entering[i], &m.rows[leaving][j])
			a.Sub(&a, &b)
			row[j].Quo(&a, &m.scale)
		}
	}
	m.scale.Set(&entering[leaving])
}
