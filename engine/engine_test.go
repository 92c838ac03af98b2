package engine_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"spanfact/engine"
	"spanfact/engine/scene"
)

func parse(t testing.TB, text string) scene.Scene {
	t.Helper()
	sc, _, err := scene.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return sc
}

func summary(t testing.TB, text string) engine.Summary {
	t.Helper()
	s, err := new(engine.Engine).Summary(t.Context(), parse(t, text))
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return s
}

// table returns the rows of a CSV export as numbers, with −1 for an empty field.
func table(t *testing.T, e *engine.Engine, format, text string) [][]int {
	t.Helper()
	var out bytes.Buffer
	if err := e.Write(t.Context(), &out, format, parse(t, text)); err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(&out).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	rows := make([][]int, len(records)-1)
	for i := range rows {
		for _, field := range records[i+1] {
			x, err := strconv.Atoi(field)
			if err != nil {
				x = -1
			}
			rows[i] = append(rows[i], x)
		}
	}
	return rows
}

// replay moves every packet by the printed sends alone, as an outside program would.
func replay(t *testing.T, text string) engine.Summary {
	t.Helper()
	var e engine.Engine
	s, err := e.Summary(t.Context(), parse(t, text))
	if err != nil {
		t.Fatal(err)
	}
	n := s.Vertices
	head, booked := map[[2]int]int{}, map[[2]int]int{}
	for _, arc := range table(t, &e, "arcs", text) {
		head[[2]int{arc[0], arc[2]}] = arc[1]
	}
	at, since, last := make([]int, n*n), make([]int, n*n), 0
	for packet := range at {
		at[packet] = packet / n
	}
	for _, send := range table(t, &e, "sends", text) {
		step, packet, arc := send[0], send[1]*n+send[2], [2]int{send[3], send[5]}
		if step < last || head[arc] != send[4] || booked[arc] == step || at[packet] != send[3] ||
			since[packet] == step {
			t.Fatalf("%s: illegal send %v", text, send)
		}
		last, booked[arc], at[packet], since[packet] = step, step, send[4], step
	}
	for packet, v := range at {
		if v != packet%n {
			t.Fatalf("%s: the packet %d → %d ends at %d", text, packet/n, packet%n, v)
		}
	}
	if last != s.Time || !s.Verified {
		t.Fatalf("%s: last send in step %d, but the summary is %+v", text, last, s)
	}
	return s
}

func TestCPValues(t *testing.T) {
	for _, want := range []struct {
		graph          string
		n, theta, time int
		loads          []int
	}{
		{"2,2", 6, 4, 5, []int{3, 5}},
		{"3,2", 12, 7, 7, []int{5, 7, 7}},
		{"3,3", 24, 19, 26, []int{10, 19, 26}},
		{"4,3", 60, 39, 47, []int{21, 39, 47, 47}},
		{"4,4", 120, 99, 154, []int{39, 80, 121, 154}},
		{"5,3", 120, 65, 74, []int{36, 65, 74, 74, 74}},
		{"5,5", 720, 617, 1044, []int{184, 387, 616, 852, 1044}},
		{"7,7", 40320, 36183, 69264, nil},
	} {
		s := summary(t, "graph=cp:"+want.graph)
		if s.Vertices != want.n || s.Theta != want.theta || s.Time != want.time ||
			want.loads != nil && !slices.Equal(s.Loads, want.loads) {
			t.Errorf("got %+v %+v, want %+v", s, s.Measures, want)
		}
		optimal := want.theta == want.time
		if !s.Spanning || !s.Short || !s.Minimum || s.Optimal != optimal || s.Balanced != optimal {
			t.Errorf("G(%s): %+v", want.graph, s.Measures)
		}
	}
}

func TestMMSValues(t *testing.T) {
	for _, want := range [][6]int{{5, 50, 7, 13, 13, 13}, {9, 162, 13, 24, 25, 21}, {13, 338, 19, 35, 37, 29}} {
		s := replay(t, fmt.Sprint("graph=mms:", want[0]))
		got := [6]int{want[0], s.Vertices, s.Degree, s.Theta, s.Time, s.Loads[0]}
		if got != want || s.Diameter != 2 {
			t.Errorf("q, n, d, θ, time, fix-r load = %v, want %v", got, want)
		}
	}
	for _, q := range []int{17, 25, 49} {
		s := summary(t, fmt.Sprint("graph=mms:", q))
		if !s.Verified || !s.Short || s.Time != 3*q-2 {
			t.Errorf("q = %d: %+v", q, s)
		}
	}
}

func TestEveryCPGraphUpTo400Vertices(t *testing.T) {
	for d := 1; d < 400; d++ {
		for diameter, n := 1, d+1; diameter <= d && n <= 400; diameter, n = diameter+1, n*(d+1-diameter) {
			text, build := fmt.Sprintf("graph=cp:%d,%d", d, diameter), replay
			if diameter == 1 && d > 20 { // complete graphs: the engine's own replay is enough
				build = func(t *testing.T, text string) engine.Summary { return summary(t, text) }
			}
			s := build(t, text)
			if s.Vertices != n || s.Diameter != diameter || !s.Replayed || !s.Verified || !s.Short || !s.Minimum {
				t.Errorf("%s: %+v %+v", text, s, s.Measures)
			}
		}
	}
}

func TestOtherFamilies(t *testing.T) {
	for graph, want := range map[string][3]int{ // vertices, degree, diameter
		"hypercube:1":        {2, 1, 1},
		"hypercube:6":        {64, 6, 6},
		"torus:4,6":          {24, 4, 5},
		"torus:2,3,3":        {18, 5, 3},
		"torus:7":            {7, 2, 3},
		"circulant:13:1,5":   {13, 2, 5},
		"circulant:8:1,-1,4": {8, 3, 2},
		"star:5":             {120, 4, 6},
		"pancake:5":          {120, 4, 5},
		"kautz:2,3":          {12, 2, 3},
		"kautz:3,4":          {108, 3, 4},
		"kautz:1,3":          {2, 1, 1},
		"petersen":           {10, 3, 2},
		"desargues":          {20, 3, 5},
		"coset&delta=(1,2),(1,3,2),(1,4,3,2)&h=(3,4)": {12, 3, 2},
		"coset&delta=(1,2),(1,2,3,4)":                 {24, 2, 6},
		"coset&delta=(1,2,3)&h=(4,5)":                 {3, 1, 2},
	} {
		s := replay(t, "graph="+graph)
		if [3]int{s.Vertices, s.Degree, s.Diameter} != want {
			t.Errorf("%s: %+v, want %v", graph, s, want)
		}
	}
}

func TestCayleyWordsAreShortAndBalanced(t *testing.T) {
	for _, graph := range []string{"hypercube:4", "hypercube:6", "torus:5,5", "torus:8,8", "star:5", "pancake:7"} {
		s := summary(t, "graph="+graph)
		if !s.Optimal {
			t.Errorf("%s: θ = %d, loads %v", graph, s.Theta, s.Loads)
		}
	}
	// Five equal loads are impossible here: the two even flips come an odd number of times in any shortest list.
	s := summary(t, "graph=pancake:6")
	if !s.Short || s.Max != s.Theta+1 || (s.Loads[2]+s.Loads[3])%2 != 1 {
		t.Errorf("pancake:6: θ = %d, loads %v", s.Theta, s.Loads)
	}
}

func TestWithoutAListPacketsTakeShortestPaths(t *testing.T) {
	var e engine.Engine
	s := summary(t, "graph=kautz:3,4")
	hops, arcs := len(table(t, &e, "sends", "graph=kautz:3,4")), s.Vertices*s.Degree
	if s.Method != "direct" || s.Measures != nil || (hops+arcs-1)/arcs != s.Theta {
		t.Errorf("%d hops, %+v", hops, s)
	}
}

func TestNaivePlanCollides(t *testing.T) {
	s := summary(t, "plan=naive")
	if s.Verified || s.Minimum || s.Time != 2 || !strings.Contains(s.Fault, "both need the arc") {
		t.Errorf("%+v", s)
	}
}

func TestBadScenesNameTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"graph=mms:7": "mms:7: q must be a prime power that is 1 mod 4; the nearest are 5 and 9",

		// Only a part of each other message is given.
		"graph=mms:21":                        "the nearest are 17 and 25",
		"graph=mms:-3":                        "the smallest is 5",
		"graph=mms:2000000001":                "the limit is 65,536",
		"graph=cp:2,3":                        "1 ≤ D ≤ d",
		"graph=cp:30,30":                      "the limit is 65,536",
		"graph=cp:99999999999999999999999,9":  "the limit is 65,536",
		"graph=cp:5000,1":                     "the limit is 1,000",
		"graph=cp:3":                          "like cp:3,2",
		"graph=cp:x,2":                        `"x" is not a whole number`,
		"graph=hypercube:64":                  "the limit is 65,536",
		"graph=star:21":                       "the limit is 65,536",
		"graph=torus:65536,65536,65536,65536": "the limit is 65,536",
		"graph=torus:1,4":                     "a side of 1",
		"graph=kautz:2,11":                    "the limit is 2,000",
		"graph=circulant:60000:1":             "letters of words",
		"graph=circulant:12:2,4":              "multiples of 2",
		"graph=circulant:12:1,13":             "1 and 13 are the same",
		"graph=moebius":                       "no such graph",
		"graph=coset":                         "Δ is empty",
		"delta=(1,2),(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16)": "more than 65,536 cosets",
		"delta=(1,2),(2,3)&h=(2,3)":                            "condition (i) fails: (2,3)",
		"delta=(1,2)&h=(2,3)": "condition (ii) fails: " +
			"(2,3) from H times (1,2) from Δ is (1,3,2)",
		"delta=(1,2),(1,3),(1,2,3)&h=(2,3)": "condition (iii) fails: (1,2) and (1,2,3)",
		"from=99":                           "from=99: G(3,2) has no such vertex",
		"hide=4":                            "factors 1 to 3",
		"words=3:9":                         "no factor 9",
		"table=1.2:3":                       "word 1 has no letter 2",
	} {
		_, err := new(engine.Engine).Summary(t.Context(), parse(t, text))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestLongWorkReportsProgressAndStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	after := 0
	e := engine.Engine{Progress: func(activity string, _ float64) {
		if ctx.Err() != nil {
			after++
		}
		if activity == "Verifying" {
			cancel()
		}
	}}
	if _, err := e.Summary(ctx, parse(t, "graph=cp:9,5")); !errors.Is(err, context.Canceled) || after > 0 {
		t.Errorf("error %v, and %d reports after the cancellation", err, after)
	}
}
