package schedule_test

import (
	"slices"
	"testing"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// shortWords returns the words of one and two letters that keep picks.
func shortWords(d uint16, keep func(k int) bool) *words.List {
	list, k := words.Of(nil), 0
	for a := range d {
		for b := range d + 1 {
			if keep(k) {
				list.Add(nil, []uint16{a, b}[:2-b/d]...) // b = d stands for no second letter
			}
			k++
		}
	}
	return list
}

func checkFact2(t *testing.T, list *words.List, d int) (exception bool) {
	t.Helper()
	s, err := schedule.Table(list, d, nil)
	if err != nil {
		t.Fatal(err)
	}
	want := slices.Max(list.Loads(d))
	_, exception = list.Exception(d)
	if exception {
		want++
	}
	taken := map[[2]int32]bool{}
	for i := range list.Len() {
		for k, step := range s.StepsOf(i) {
			cell := [2]int32{int32(list.Word(i)[k]), step}
			if taken[cell] || step < 1 || k > 0 && step <= s.StepsOf(i)[k-1] {
				t.Fatalf("%v: illegal steps %v", list, s.Steps)
			}
			taken[cell] = true
		}
	}
	if s.Time != want {
		t.Fatalf("%v takes %d steps, want %d", list, s.Time, want)
	}
	return exception
}

func TestFact2OnEveryListOfThreeFactors(t *testing.T) {
	exceptions := 0
	for set := range 1 << 12 {
		if checkFact2(t, shortWords(3, func(k int) bool { return set>>k&1 == 1 }), 3) {
			exceptions++
		}
	}
	if exceptions == 0 {
		t.Error("no list met the exception")
	}
}

func TestFact2OnRandomLists(t *testing.T) {
	random := work.Random()
	for range 20_000 {
		d, share := 4+random.IntN(9), random.IntN(100)
		checkFact2(t, shortWords(uint16(d), func(int) bool { return random.IntN(100) <= share }), d)
	}
}
