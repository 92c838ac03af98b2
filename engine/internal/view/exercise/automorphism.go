package exercise

import (
	"errors"
	"slices"
	"strings"

	"spanfact/engine/internal/graph/symmetry"
	"spanfact/engine/internal/view/board"
)

// automorphism asks for an automorphism that takes the scene's vertex from to its vertex to.
// The answer lists the images of the other vertices, nearest first.
func automorphism(a *attempt) error {
	g := a.Graph
	if err := a.requireGraph(); err != nil {
		return err
	}
	if a.to < 0 {
		return errors.New("give a vertex and its image as from and to")
	}
	_, order := g.Distances(a.from)
	if err := a.readAnswer(g.N-1, g.N, func() (answer []int) {
		p := symmetry.Carrying(g.N, a.Automorphisms(), a.from, a.to)
		for i := 1; i < len(p); i++ {
			answer = append(answer, int(p[order[i]]))
		}
		return answer
	}); err != nil {
		return err
	}
	a.ask("Build an automorphism that takes %s to %s.", a.Labels[a.from], a.Labels[a.to])
	a.board.Unnamed, a.pose.Arc = true, slices.Repeat([]board.Tone{board.Grey}, len(g.Head))
	images, pairs := extended([]int{int(a.to)}, a.answer...), []string{}
	for k, image := range images {
		if a.showMisfit(order[:k+1], images[:k+1]) {
			a.offerVertices(a.Labels, func(v int) []int { return extended(a.answer[:k-1], v) })
			a.offerUndo()
			return nil
		}
		a.pose.Vertex[image], a.pose.Notes[image] = board.Lit, "gets "+a.Labels[order[k]]
		pairs = append(pairs, a.Labels[order[k]]+" ↦ "+a.Labels[image])
	}
	if len(images) == g.N {
		a.right("Every arc goes to an arc under %s.", strings.Join(pairs, ", "))
		return nil
	}
	a.unfinished("So far %s. Where does %s go? Click that vertex.",
		strings.Join(pairs, ", "), a.Labels[order[len(images)]])
	a.offerVertices(a.Labels, func(v int) []int { return extended(a.answer, v) })
	a.offerUndo()
	return nil
}

// showMisfit reports whether the image of the last vertex disagrees with an earlier one, and then shows why.
func (a *attempt) showMisfit(vertices []int32, images []int) bool {
	last := len(vertices) - 1
	for k := range last {
		if images[k] == images[last] {
			a.pose.Vertex[images[k]] = board.Bad
			a.wrong("Both %s and %s would go to %s.",
				a.Labels[vertices[k]], a.Labels[vertices[last]], a.Labels[images[k]])
			return true
		}
		for _, ends := range [][2]int{{k, last}, {last, k}} {
			u, v, x, y := vertices[ends[0]], vertices[ends[1]], int32(images[ends[0]]), int32(images[ends[1]])
			before, after := a.arcsBetween(u, v), a.arcsBetween(x, y)
			if len(before) == len(after) {
				continue
			}
			for _, arc := range slices.Concat(before, after) {
				a.pose.Arc[arc] = board.Bad
			}
			a.pose.Vertex[x], a.pose.Vertex[y] = board.Bad, board.Bad
			a.wrong("There is %s from %s to %s, but %s from %s to %s.",
				anArc(before), a.Labels[u], a.Labels[v], anArc(after), a.Labels[x], a.Labels[y])
			a.add("Where else can %s go?", a.Labels[vertices[last]])
			return true
		}
	}
	return false
}

func (a *attempt) arcsBetween(u, v int32) (arcs []int) {
	for f := range uint16(a.Graph.D) {
		arc := a.Graph.Arc(f, u)
		if a.Graph.Head[arc] == v {
			arcs = append(arcs, arc)
		}
	}
	return arcs
}

func anArc(arcs []int) string {
	return []string{"no arc", "an arc", "more than one arc"}[min(len(arcs), 2)]
}
