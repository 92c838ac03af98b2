package engine_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"spanfact/engine"
	"spanfact/engine/scene"
)

func Example() {
	var e engine.Engine
	s, err := e.Summary(context.Background(), scene.Scene{Graph: "cp:4,3"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("A", s.Task, "of", s.Title, "takes", s.Time, "steps, and θ is", s.Theta)
	// Output: A transpose of G(4,3) takes 47 steps, and θ is 39
}

// Only a table of words has Measures. The best schedule of G(4,3) is direct, so there s.Optimal would panic.
func ExampleSummary() {
	var e engine.Engine
	for _, plan := range []string{"words", "best"} {
		s, err := e.Summary(context.Background(), scene.Scene{Graph: "cp:4,3", Plan: plan})
		if err != nil {
			log.Fatal(err)
		}
		if s.Measures == nil {
			fmt.Printf("%s: %d steps, with no table of words\n", plan, s.Time)
			continue
		}
		fmt.Printf("%s: %d steps, loads %v, optimal %v\n", plan, s.Time, s.Loads, s.Optimal)
	}
	// Output:
	// words: 47 steps, loads [21 39 47 47], optimal false
	// best: 43 steps, with no table of words
}

func ExampleEngine_Schedule() {
	var e engine.Engine
	s, err := e.Schedule(context.Background(), scene.Scene{Graph: "cp:2,2"})
	if err != nil {
		log.Fatal(err)
	}
	g := s.Graph()
	fmt.Println(g.Labels, g.Factors)
	fmt.Printf("%+v\n", s.Words()[3])
	for send := range s.Sends() {
		if send.Origin == 0 && send.Destination == 5 {
			fmt.Printf("step %d: %s → %s by F%d\n", send.Step, g.Labels[send.Tail], g.Labels[send.Head], send.Factor)
		}
	}
	// Output:
	// [12 13 21 23 31 32] [[2 4 0 5 1 3] [4 2 5 0 3 1]]
	// {Factors:[1 2] Steps:[2 4]}
	// step 2: 12 → 21 by F1
	// step 4: 21 → 32 by F2
}

func ExampleVerify() {
	// A cycle of four vertices, with one factor each way round.
	square := engine.Graph{Factors: [][]int{{1, 2, 3, 0}, {3, 0, 1, 2}}}
	list := []engine.Word{
		{},
		{Factors: []int{1}, Steps: []int{1}},
		{Factors: []int{2}, Steps: []int{1}},
		{Factors: []int{1, 1}, Steps: []int{1, 2}},
	}
	if fault, ok := errors.AsType[*engine.Fault](engine.Verify(context.Background(), square, list)); ok {
		fmt.Println(fault.Words, fault)
	}
	list[3].Steps = []int{2, 3}
	fmt.Println(engine.Verify(context.Background(), square, list))
	// Output:
	// [1 3] In step 1 the packets 0 → 1 and 0 → 2 both need the arc from 0 to 1.
	// <nil>
}
