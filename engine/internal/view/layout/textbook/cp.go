package textbook

import (
	"cmp"
	"math"
	"slices"

	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/view/layout"
)

// cyclePrefix draws G(d,D), if it has a better drawing than a search for few crossings finds.
func cyclePrefix(d, diameter int) layout.Layout {
	switch {
	case diameter == 1:
		return circle(d + 1)
	case d == 2:
		return layout.Layout{}
	case d == 3 && diameter == 2:
		return fromTable(placesInG32, latticeStretch)
	case d == 3:
		return fromTable(placesInG33, freeStretch)
	}
	return sectors(family.Arrangements(d+1, diameter), d+1)
}

// placesInG32 are a heptagon round five inner vertices, with a mirror line. Like placesInG33 they are in dictionary
// order, and were annealed against crossings, short arcs, narrow angles, and arcs that pass close to a vertex.
var placesInG32 = [][2]int8{
	{0, -20}, {-7, 7}, {-20, 11}, // 1…
	{0, -5}, {20, -13}, {10, -9}, // 2…
	{-20, -13}, {7, 7}, {9, 20}, // 3…
	{-10, -9}, {20, 11}, {-9, 20}, // 4…
}

// placesInG33 give each corner of the drawing to the six strings that lack one letter. Those make a copy of G(2,2):
// two triangles of F₂, which F₁ joins. Only F₃ runs between the copies.
var placesInG33 = [][2]int8{
	{4, -5}, {-6, 16}, {16, -20}, {-11, -20}, {-13, 1}, {-11, -11}, // 1…
	{6, -16}, {-4, 5}, {13, -1}, {11, 11}, {-16, 20}, {11, 20}, // 2…
	{11, -11}, {-1, -13}, {20, -11}, {20, 16}, {-16, -6}, {5, 4}, // 3…
	{-20, 11}, {-20, -16}, {-11, 11}, {1, 13}, {-5, -4}, {16, 6}, // 4…
}

func fromTable(places [][2]int8, stretch float32) layout.Layout {
	l := layout.Layout{Stretch: stretch, Straight: true}
	for _, p := range places {
		l.Pos = append(l.Pos, layout.Point{X: float32(p[0]), Y: float32(p[1])})
	}
	return l.Normalized()
}

// sectors spreads strings evenly over a ring, with a sector for each first letter. Adding 1 to every letter turns the
// drawing by one sector. The strings come in dictionary order.
func sectors(strings [][]int, alphabet int) layout.Layout {
	places := sectorPlaces(len(strings)/alphabet, alphabet)
	l := layout.Layout{Pos: make([]layout.Point, len(strings)), Stretch: freeStretch}
	turned := make([]int, len(strings[0]))
	for v, s := range strings {
		for i, letter := range s {
			turned[i] = (letter - s[0] + alphabet) % alphabet
		}
		model, _ := slices.BinarySearchFunc(strings, turned, slices.Compare)
		l.Pos[v] = layout.Polar(places[model].radius, (float64(s[0])+places[model].along)/float64(alphabet))
	}
	return l
}

// A sectorPlace is at a distance from the centre, and from −½ to ½ of the way along its sector.
type sectorPlace struct {
	radius float32
	along  float64
}

// sectorPlaces returns count places in one of several sectors, in clockwise order. They stand in curved rows, which
// are about as far apart as the places in a row.
func sectorPlaces(count, sectors int) []sectorPlace {
	const (
		gap     = 0.6 // between two sectors, in places
		maxHole = 0.7 // the radius of the innermost row
	)
	spacing := math.Sqrt(math.Pi / float64(count*sectors))
	hole := min(maxHole, (1+gap)*spacing*float64(sectors)/(2*math.Pi)) // there a sector has room for one place
	spacing *= math.Sqrt(1 - hole*hole)
	rows := max(2, 1+int((1-hole)/spacing))
	var places []sectorPlace
	for row := range rows {
		radius := 1 - (1-hole)*float64(row)/float64(rows-1)
		rowsLeft := float64(rows - row)
		share := radius / (rowsLeft * (radius + hole) / 2) // of the length of this row and those inside it
		left := count - len(places)
		inRow := min(left, int(math.Round((float64(left)+gap*rowsLeft)*share-gap)))
		for i := range inRow {
			along := (float64(i) - float64(inRow-1)/2) / (float64(inRow) + gap)
			places = append(places, sectorPlace{float32(radius), along})
		}
	}
	slices.SortStableFunc(places, func(a, b sectorPlace) int { return cmp.Compare(a.along, b.along) })
	return places
}
