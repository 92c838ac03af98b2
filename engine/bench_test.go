package engine_test

import (
	"runtime"
	"testing"

	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/routing/schedule"
)

// BenchmarkBuild builds and schedules families of growing size. Time that is linear
// in the letters shows as a steady ns/letter. MB counts every allocation, so the peak is lower.
func BenchmarkBuild(b *testing.B) {
	for _, graph := range []string{
		"cp:5,5", "cp:6,6", "cp:7,7", "hypercube:10", "hypercube:16", "star:6", "star:8", "torus:30,30",
		"torus:120,120",
	} {
		b.Run(graph, func(b *testing.B) {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			letters := 0
			for b.Loop() {
				network, err := family.Build(graph, nil)
				if err == nil {
					_, err = schedule.Table(network.Words, network.Graph.D, nil)
				}
				if err != nil {
					b.Fatal(err)
				}
				letters += len(network.Words.Letters)
			}
			runtime.ReadMemStats(&after)
			b.ReportMetric(float64(b.Elapsed())/float64(letters), "ns/letter")
			b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/1e6/float64(b.N), "MB")
		})
	}
}

// BenchmarkBest reports the time for each orbit of packets, which symmetry makes far fewer than n².
func BenchmarkBest(b *testing.B) {
	for _, graph := range []string{"cp:4,4", "cp:5,3", "kautz:3,4", "cp:5,5", "cp:6,4", "kautz:3,6"} {
		b.Run(graph, func(b *testing.B) {
			network, err := plan.Load(plan.Source{Graph: graph}, nil)
			if err != nil {
				b.Fatal(err)
			}
			representatives := symmetry.VertexOrbits(network.Graph.N, symmetry.Commuting(network.Graph)).Reps
			orbits := len(representatives) * network.Graph.N
			for b.Loop() {
				summary(b, "plan=best&graph="+graph)
			}
			b.ReportMetric(float64(orbits), "orbits")
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*orbits), "µs/orbit")
		})
	}
}
