package engine_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"testing"

	"spanfact/engine"
	"spanfact/engine/scene"
)

func progression(n, gap, last int) string {
	spec := fmt.Sprintf("circulant:%d:1", n)
	for step := gap; step <= last; step += gap {
		spec += fmt.Sprint(",", step)
	}
	return spec
}

// A table with a cell for each factor and step would take over a gigabyte here.
func TestANearlyEmptyTableIsVerifiedInLittleMemory(t *testing.T) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	s, err := new(engine.Engine).Summary(t.Context(), scene.Scene{Graph: progression(24000, 600, 23400)})
	runtime.ReadMemStats(&after)
	allocated := (after.TotalAlloc - before.TotalAlloc) >> 20
	if err != nil || !s.Verified || allocated > 600 {
		t.Errorf("verified %v, %d MB allocated in all, error %v", s.Verified, allocated, err)
	}
}

func TestEachActivityCanBeCancelled(t *testing.T) {
	for activity, sc := range map[string]scene.Scene{
		"Choosing the words":            {Graph: progression(60000, 250, 49750)},
		"Enumerating cosets":            {Delta: "(1,2),(1,2,3,4,5,6,7,8)"},
		"Searching for a spanning list": {Graph: "kautz:2,5"},
		"Proving a lower bound":         {Graph: "kautz:2,5"},
		"Routing packets":               {Graph: "kautz:2,5"},
		"Growing the trees":             {Graph: "kautz:2,5", Task: "sum"},
		"Verifying":                     {Graph: "kautz:2,5"},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		later := 0
		e := engine.Engine{Progress: func(now string, _ float64) {
			if ctx.Err() != nil {
				later++
			} else if now == activity {
				cancel()
			}
		}}
		if _, err := e.Summary(ctx, sc); !errors.Is(err, context.Canceled) || later > 1 {
			t.Errorf("%s: %v, after %d more reports", activity, err, later)
		}
		cancel()
	}
}
