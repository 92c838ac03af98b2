package engine

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/scene"
)

// clicked is what the reader has clicked in the chooser of groups: a group by its name, and the elements
// for Δ and for H by their places in its list.
//
//spanfact:message Clicked
type clicked struct {
	Group string `json:"group"`
	Delta []int  `json:"delta"`
	H     []int  `json:"h"`
}

// chosen is the reply to "group".
//
//spanfact:message Chosen
type chosen struct {
	Title    string    `json:"title"`
	Elements []element `json:"elements"`
	Says     string    `json:"says"`
	Scene    string    `json:"scene"` // empty until there is a graph
}

// An element is one member of a named group, as the chooser shows it.
//
//spanfact:message GroupElement
type element struct {
	Name   string `json:"name"`
	Order  int    `json:"order"`
	Coset  int    `json:"coset"`  // 0 in H, and −1 if the generators do not reach it
	Factor int    `json:"factor"` // its place in Δ, or −1
}

// choose answers the page's chooser of groups.
func choose(c clicked) (*chosen, error) {
	table, err := group.Named(c.Group)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(slices.Concat(c.Delta, c.H), func(i int) bool { return i < 0 || i >= len(table.Elements) }) {
		return nil, fmt.Errorf("%s has no such element", table.Title)
	}
	choice, reply := table.Choose(c.Delta, c.H), &chosen{Title: table.Title}
	reached := 0
	for i, p := range table.Elements {
		order := 1
		for power := p; power.FirstMoved() >= 0; power = power.Mul(p) {
			order++
		}
		entry := element{table.Names[i], order, choice.Coset[i], slices.Index(choice.Delta, i)}
		reply.Elements = append(reply.Elements, entry)
		if choice.Coset[i] >= 0 {
			reached++
		}
	}
	size := reached / choice.Vertices
	if len(choice.Delta) == 0 {
		reply.Says = "Click an element to make it a generator."
		if size > 1 {
			reply.Says = fmt.Sprintf("H has %d elements. Choose a generator outside it.", size)
		}
		return reply, nil
	}
	reply.Says = fmt.Sprintf("%d vertices, of degree %d.", choice.Vertices, len(choice.Delta))
	if size > 1 {
		reply.Says += fmt.Sprintf(" Each is a coset of %d elements.", size)
	}
	if slices.ContainsFunc(choice.Delta, func(d int) bool { return !slices.Contains(c.Delta, d) }) {
		reply.Says += " The dashed generators come with yours, so that every element of a coset sees the same arcs."
	}
	if reached < len(table.Elements) {
		reply.Says += fmt.Sprintf(" This reaches %d of the %d elements; add a faint one to reach more.",
			reached, len(table.Elements))
	}
	reply.Scene = scene.Scene{
		Graph: "coset",
		Group: c.Group,
		Delta: group.Link(table.Perms(choice.Delta)),
		H:     group.Link(table.Perms(choice.H)),
	}.GraphKey()
	return reply, nil
}

// clicks returns what the chooser needs to show a scene's group, or nil if it has none by name.
func clicks(sc scene.Scene) *clicked {
	table, err := group.Named(sc.Group)
	if err != nil {
		return nil
	}
	delta, h, _ := resolve.Source(sc).Generators() // this cannot fail, since the scene has been built
	c := &clicked{sc.Group, []int{}, []int{}}
	for _, p := range delta {
		c.Delta = append(c.Delta, table.Index(p))
	}
	for _, p := range h {
		c.H = append(c.H, table.Index(p))
	}
	return c
}
