package solid

import (
	"math"
	"slices"

	"spanfact/engine/internal/view/layout"
)

// lattice draws a product of cycles, whose vertex number has the last side as its lowest digit. Three
// sides make a box. A fourth puts boxes one inside another, and further ones set copies side by side.
func lattice(sides []int) []vector {
	const (
		innermostShrink = 0.55 // the innermost box is smaller than the outermost by this fraction
		shiftGrowth     = 2.2  // after copies along all three axes, the next copies are this many times further apart
	)
	points, size := []vector{{}}, 0.0
	for k := range sides {
		side := sides[len(sides)-1-k]
		var grown []vector
		for i := range side {
			for _, p := range points {
				offset := float64(i) - float64(side-1)/2
				switch {
				case k < 3:
					p[k] = offset
					size = max(size, float64(side))
				case k == 3:
					p = vector{}.plus(p, 1-innermostShrink*float64(i)/float64(side-1))
				default:
					p[(k-4)%3] += offset * size * math.Pow(shiftGrowth, float64((k-4)/3))
				}
				grown = append(grown, p)
			}
		}
		points = grown
	}
	return points
}

// torus puts a product of two cycles on a ring torus, with the longer cycle round the hole. It returns nil for any
// other graph.
func torus(adjacency layout.Adjacency) []vector {
	if slices.ContainsFunc(adjacency, func(neighbours []int32) bool { return len(neighbours) != 4 }) {
		return nil
	}
	// Try each way to choose two of the four neighbours of vertex 0 as east and west.
	for _, way := range [][4]int{{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}, {2, 3, 0, 1}, {1, 3, 0, 2}, {1, 2, 0, 3}} {
		around := adjacency[0]
		rows := torusRows(adjacency, around[way[0]], around[way[1]], around[way[2]], around[way[3]])
		if rows != nil && len(rows[0]) >= len(rows) {
			return wrapOnTorus(rows)
		}
	}
	return nil
}

// wrapOnTorus leads each row round the hole, and each column round the tube.
func wrapOnTorus(rows [][]int32) []vector {
	const (
		// The radius of the tube follows the ratio of the two cycles, so that the cells are nearly square.
		tubePerRatio     = 0.95
		minTube, maxTube = 0.2, 0.46
		// The rows and columns start this fraction of a cell off the axes, so that vertices do not hide each other.
		rowOffset, columnOffset = 0.12, 0.2
	)
	points := make([]vector, len(rows)*len(rows[0]))
	tube := min(maxTube, max(minTube, tubePerRatio*float64(len(rows))/float64(len(rows[0]))))
	for i, row := range rows {
		up, out := math.Sincos(2 * math.Pi * (float64(i) + rowOffset) / float64(len(rows)))
		for j, v := range row {
			sin, cos := math.Sincos(2 * math.Pi * (float64(j) + columnOffset) / float64(len(row)))
			points[v] = vector{(1 + tube*out) * cos, tube * up, (1 + tube*out) * sin}
		}
	}
	return points
}

// torusRows lays out a graph of degree 4 in rows and columns that wrap round, given the four neighbours of vertex 0. It
// returns nil if the graph is not such a grid.
func torusRows(adjacency layout.Adjacency, east, west, south, north int32) [][]int32 {
	// corner returns the fourth vertex of the square through a, b and c, which is opposite b. It returns −1 if there is
	// no such square.
	corner := func(a, b, c int32) int32 {
		for _, v := range adjacency[a] {
			if v != b && slices.Contains(adjacency[c], v) {
				return v
			}
		}
		return -1
	}
	// line goes straight from 0 through next until it is back at 0. It keeps track of the neighbours on its left and
	// right, because at each vertex the one remaining neighbour is then the way straight on.
	line := func(next, left, right int32) []int32 {
		vertices := []int32{0}
		for here := int32(0); next != 0 && len(vertices) <= len(adjacency); {
			left, right = corner(left, here, next), corner(right, here, next)
			if min(left, right) < 0 {
				return nil
			}
			at := slices.IndexFunc(adjacency[next], func(v int32) bool { return v != here && v != left && v != right })
			vertices = append(vertices, next)
			here, next = next, adjacency[next][at]
		}
		return vertices
	}
	first, column := line(east, south, north), line(south, east, west)
	if len(first) < 3 || len(column) < 3 || len(first)*len(column) != len(adjacency) {
		return nil
	}
	rows := [][]int32{first}
	for i, v := range column[1:] {
		row := []int32{v}
		for j := 1; j < len(first) && row[j-1] >= 0; j++ {
			row = append(row, corner(rows[i][j], rows[i][j-1], row[j-1]))
		}
		if slices.Contains(row, -1) {
			return nil
		}
		rows = append(rows, row)
	}
	for i, row := range rows {
		for j, v := range row {
			if !slices.Contains(adjacency[v], row[(j+1)%len(row)]) ||
				!slices.Contains(adjacency[v], rows[(i+1)%len(rows)][j]) {
				return nil
			}
		}
	}
	distinct := slices.Compact(slices.Sorted(slices.Values(slices.Concat(rows...))))
	if len(distinct) < len(adjacency) {
		return nil
	}
	return rows
}
