// Sweep builds and draws the largest scenes that the limits allow, each in a process of its own. It reports the time,
// the memory and the longest stretch that could not be cancelled. It fails if a scene exceeds maxTime or maxMemory.
package main

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"time"

	"spanfact/engine"
	"spanfact/engine/scene"
)

const (
	maxTime   = 15 * time.Second
	maxMemory = 600 << 20 // bytes

	sampleInterval = 5 * time.Millisecond // between two looks at the time and the memory
)

func main() {
	one := flag.String("scene", "", "measure this scene alone")
	seed := flag.Uint64("seed", 1, "of the graphs drawn at random")
	randomCount := flag.Int("random", 6, "how many graphs to draw at random")
	only := flag.String("only", "", "take only the scenes that match this regular expression")
	flag.Parse()
	if *one != "" {
		os.Exit(measure(*one))
	}
	failures := 0
	wanted := regexp.MustCompile(*only)
	for _, graph := range extremeGraphs(rand.New(rand.NewPCG(*seed, 0)), *randomCount) {
		for _, rest := range []string{
			"", "&task=sum", "&plan=best", "&plan=best&task=broadcast", "&plan=search&layout=stress",
		} {
			link := "graph=" + graph + rest
			if wanted.MatchString(link) {
				fmt.Printf("%-36.36s %-28s", graph, rest)
				child := exec.Command(os.Args[0], "-scene", link)
				child.Stdout, child.Stderr = os.Stdout, os.Stderr
				if child.Run() != nil {
					failures++
				}
			}
		}
	}
	if failures > 0 {
		fmt.Fprintf(os.Stderr, "sweep: %d scenes took more than %v or %d MB\n", failures, maxTime, maxMemory>>20)
		os.Exit(1)
	}
}

// memory returns how many bytes of the machine's memory the process holds.
func memory() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() - samples[1].Value.Uint64()
}

// measure prints one line about a scene, and returns the exit status.
func measure(link string) int {
	debug.SetMemoryLimit(engine.HeapLimit)
	start, ended := time.Now(), make(chan string)
	go func() { ended <- build(link) }()
	var peak uint64
	for outcome, tick := "", time.Tick(sampleInterval); ; {
		select {
		case outcome = <-ended:
		case <-tick:
		}
		peak = max(peak, memory())
		failed := time.Since(start) > maxTime || peak > maxMemory
		if failed {
			outcome = "MISSED"
		}
		if outcome != "" {
			fmt.Printf("%5.1f s %4d MB  %s\n", time.Since(start).Seconds(), peak>>20, outcome)
			if failed {
				return 1
			}
			return 0
		}
	}
}

// build builds a scene. It describes the longest gap between two reports of progress, or why the scene was refused.
func build(link string) (outcome string) {
	last, lastActivity := time.Now(), ""
	var longest time.Duration
	e := engine.Engine{Progress: func(activity string, _ float64) {
		gap := time.Since(last)
		if gap > longest {
			longest, outcome = gap, fmt.Sprintf("deaf for %.1f s in %.24q", gap.Seconds(), lastActivity)
		}
		last, lastActivity = time.Now(), activity
	}}
	sc, _, err := scene.Parse(link)
	if err == nil {
		_, err = e.Drawing(context.Background(), sc)
	}
	e.Progress("", 1) // so that the last stretch is measured too
	if err != nil {
		_, reason, _ := strings.Cut(err.Error(), ": ")
		return fmt.Sprintf("refused: %.50s", reason)
	}
	return outcome
}
