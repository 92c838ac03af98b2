package engine_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"spanfact/engine"
)

// recheck computes the bound from the printed weights alone, by Floyd and Warshall's method.
func recheck(t *testing.T, text string, n int) int {
	t.Helper()
	const far = 1 << 40
	dist, earned, paid := make([][]int, n), 0, 0
	for u := range dist {
		dist[u] = slices.Repeat([]int{far}, n)
		dist[u][u] = 0
	}
	for _, arc := range table(t, new(engine.Engine), "bound", text) {
		dist[arc[0]][arc[1]], earned = min(dist[arc[0]][arc[1]], arc[3]), earned+arc[3]
	}
	for k, via := range dist {
		for _, from := range dist {
			for v := range from {
				from[v] = min(from[v], from[k]+via[v])
			}
		}
	}
	for _, d := range slices.Concat(dist...) {
		paid += d
	}
	return (paid + earned - 1) / earned
}

func TestBestMeetsTheBound(t *testing.T) {
	for _, want := range []struct {
		graph  string
		steps  int
		method string
	}{
		{"cp:2,2", 5, "words"}, {"cp:3,3", 21, "words"}, {"cp:4,4", 118, "words"}, {"cp:5,5", 768, "words"},
		{"cp:4,3", 43, "direct"}, {"cp:5,3", 70, "direct"}, {"torus:4,6", 18, "words"}, {"hypercube:4", 8, "words"},
		{"hypercube:6", 32, "words"}, {"mms:9", 25, "words"}, {"desargues", 17, "direct"},
	} {
		text := "plan=best&graph=" + want.graph
		s := replay(t, text)
		if s.Time != want.steps || s.LowerBound != want.steps || s.Method != want.method ||
			recheck(t, text, s.Vertices) != want.steps {
			t.Errorf("got %+v, want %+v", s, want)
		}
	}
}

func TestBestIsCloseOnOtherGraphs(t *testing.T) {
	for _, graph := range []string{
		"cp:5,4", "cp:6,3", "kautz:2,5", "kautz:2,8", "kautz:3,4", "pancake:5", "torus:3,4,5", "torus:8",
		"torus:3,20", "circulant:100:1,9", "circulant:30:2,3",
	} {
		s := summary(t, "plan=best&graph="+graph)
		if s.Time > max(s.LowerBound+1, s.LowerBound*102/100) || s.Time > s.PaperTime ||
			recheck(t, "graph="+graph, s.Vertices) != s.LowerBound {
			t.Errorf("%s: %+v", graph, s)
		}
	}
}

// replayCollective runs a broadcast or a sum by its printed sends. What a vertex holds of
// an item is a sum of different powers of two, so a missing or doubled part shows.
func replayCollective(t *testing.T, text string) engine.Summary {
	t.Helper()
	var e engine.Engine
	s := summary(t, text)
	n, sum := s.Vertices, s.Task == "sum"
	holds, booked := make([]big.Int, n*n), map[[3]int]bool{}
	for i := range holds {
		item, v := i/n, i%n
		if sum || item == v {
			holds[i].SetBit(&holds[i], v, 1)
		}
	}
	sends := table(t, &e, "sends", text)
	for from, to := 0, 0; from < len(sends); from = to {
		var carried []*big.Int
		item := func(send []int) int { return send[map[bool]int{false: 1, true: 2}[sum]] * n }
		for ; to < len(sends) && sends[to][0] == sends[from][0]; to++ {
			send := sends[to]
			slot := [3]int{send[0], send[3], send[5]}
			if booked[slot] || !sum && send[2] != -1 {
				t.Fatalf("%s: illegal send %v", text, send)
			}
			booked[slot] = true
			carried = append(carried, new(big.Int).Set(&holds[item(send)+send[3]]))
		}
		for k, send := range sends[from:to] {
			at := &holds[item(send)+send[4]]
			at.Add(at, carried[k])
		}
	}
	everyone := new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), uint(n)), big.NewInt(1))
	for i := range holds {
		item := i / n
		if sum && item == i%n && holds[i].Cmp(everyone) != 0 ||
			!sum && holds[i].Cmp(new(big.Int).Lsh(big.NewInt(1), uint(item))) != 0 {
			t.Fatalf("%s: vertex %d holds %b of item %d", text, i%n, &holds[i], item)
		}
	}
	return s
}

func TestBroadcastAndSum(t *testing.T) {
	for _, graph := range []string{
		"cp:1,1", "cp:3,2", "cp:4,3", "cp:4,4", "mms:5", "hypercube:5", "torus:3,20", "circulant:40:1,2",
		"star:4", "pancake:5", "kautz:2,5", "petersen", "desargues",
	} {
		for _, task := range []string{"broadcast", "sum"} {
			text := fmt.Sprintf("graph=%s&task=%s", graph, task)
			paper, best := replayCollective(t, text), replayCollective(t, text+"&plan=best")
			want := max((best.Vertices+best.Degree-2)/best.Degree, best.Diameter)
			if best.LowerBound != want || best.Time > min(want+1, paper.Time) {
				t.Errorf("%s: %+v, and by words %d", text, best, paper.Time)
			}
		}
	}
	for _, task := range []string{"broadcast", "sum"} {
		s := summary(t, "graph=cp:7,6&task="+task)
		if !s.Verified || s.Replayed {
			t.Errorf("%+v", s)
		}
		s = summary(t, "plan=naive&task="+task)
		if s.Verified {
			t.Errorf("a %s without waiting passes", task)
		}
	}
}

func TestSearch(t *testing.T) {
	for graph, short := range map[string]string{"petersen": "found", "desargues": "none", "cp:3,2": "found"} {
		var out bytes.Buffer
		var got struct {
			Spanning, Short string
			Factors, Words  [][]int
		}
		if err := new(engine.Engine).Write(t.Context(), &out, "search", parse(t, "graph="+graph)); err != nil {
			t.Fatal(err)
		}
		err := json.Unmarshal(out.Bytes(), &got)
		if err != nil || got.Spanning != "found" || got.Short != short {
			t.Fatalf("%s: %s", graph, &out)
		}
		for u := range got.Factors[0] {
			ends := map[int]bool{}
			for _, word := range got.Words {
				v := u
				for _, f := range word {
					v = got.Factors[f-1][v]
				}
				ends[v] = true
			}
			if len(ends) != len(got.Factors[0]) || len(ends) != len(got.Words) {
				t.Errorf("%s: the words reach %d vertices from %d", graph, len(ends), u)
			}
		}
		s := replay(t, "plan=search&graph="+graph)
		if s.Short != (short == "found") || s.Search.Short != short {
			t.Errorf("%s: %+v", graph, s)
		}
	}
}
