package schedule

import (
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/pq"
	"spanfact/engine/internal/routing/words"
)

// Tree schedules a broadcast on a hierarchical list, sending each edge of its
// tree once. In each step every factor takes its ready edge with the largest
// subtree. ok is false if the list is not hierarchical.
func Tree(list *words.List, d int) (s *Schedule, ok bool) {
	parent, ok := list.Parents()
	if !ok {
		return nil, false
	}
	children := make([][]int32, len(parent))
	size := make([]int, len(parent)) // the number of each word's descendants
	var arrived []int32              // the words whose packet arrived in the last step
	for i, p := range parent {
		if p < 0 {
			arrived = append(arrived, int32(i))
			continue
		}
		children[p] = append(children[p], int32(i))
		for ; p >= 0; p = parent[p] {
			size[p]++
		}
	}
	steps, ready := make([]int32, len(list.Letters)), make([]pq.Queue, d)
	for time := int32(1); len(arrived) > 0; time++ {
		for _, i := range arrived {
			for _, c := range children[i] {
				lastLetter := list.Letters[list.Start[c+1]-1]
				ready[lastLetter].Push(uint64(len(size)-size[c])<<32 | uint64(c))
			}
		}
		arrived = arrived[:0]
		for f := range ready {
			if len(ready[f]) > 0 {
				i := int32(uint32(ready[f].Pop()))
				copy(steps[list.Start[i]:], steps[list.Start[parent[i]]:list.Start[parent[i]+1]])
				steps[list.Start[i+1]-1] = time
				arrived = append(arrived, i)
			}
		}
	}
	return New(Broadcast, list, steps, nil), true
}

// Backwards takes a broadcast on the graph back, and runs it in reverse. The result is a sum on the graph that has
// every arc of back turned round, because partial sums meet wherever copies of the packet parted.
func Backwards(back *digraph.Graph, broadcast *Schedule) *Schedule {
	n := back.N
	// Reversed, a route from a class's first vertex to v starts at v. So it moves to the list of the class of v.
	byClass := make([][]int, broadcast.Words.Len()/n)
	for class := range byClass {
		root := int32(max(0, slices.Index(broadcast.Class, int32(class))))
		for i := class * n; i < (class+1)*n; i++ {
			owner := broadcast.First(back.Walk(root, broadcast.Words.Word(i))) / n
			byClass[owner] = append(byClass[owner], i)
		}
	}
	list, steps := words.Of(), make([]int32, 0, len(broadcast.Steps))
	for _, i := range slices.Concat(byClass...) {
		list.Add(broadcast.Words.Word(i))
		for _, step := range slices.Backward(broadcast.StepsOf(i)) {
			steps = append(steps, int32(broadcast.Time)+1-step)
		}
	}
	return New(Sum, list.Reversed(), steps, broadcast.Class)
}
