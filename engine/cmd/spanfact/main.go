// Spanfact prints the schedule of a scene. Run it with --help for the commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"spanfact/engine"
	"spanfact/engine/scene"
)

var commands = [][2]string{
	{"summary", "JSON: size, bounds, time, loads and verdicts"},
	{"arcs", "CSV tail,head,factor"},
	{"words", "one line per word: each factor with its step, as F2@5"},
	{"sends", "CSV step,origin,destination,tail,head,factor"},
	{"bound", "CSV tail,head,factor,weight: the certificate of the lower bound"},
	{"search", "JSON: is there a spanning factorization, and a short one?"},
	{"svg", "the picture at time t"},
}

const usage = `Usage: spanfact COMMAND SCENE

Commands:
%s
A scene is the part of a link after #, or the whole link:
  graph  cp:d,D  mms:q  hypercube:k  torus:a,b,…  circulant:n:s,s,…  star:k
         pancake:k  kautz:d,D  petersen  desargues  coset (with delta and h)
  task   transpose  broadcast  sum
  plan   words  best  naive  search

Vertices count from 0; factors and steps count from 1. Bad input exits with 2.

Examples:
  spanfact summary graph=cp:4,3
  spanfact summary 'graph=cp:4,4&plan=best'
  spanfact search graph=desargues
  spanfact words graph=mms:5
  spanfact sends 'graph=hypercube:3&plan=naive' > sends.csv
  spanfact arcs 'graph=coset&delta=(1,2),(1,3)&h=(2,3)'
`

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(args []string, stdout, stderr io.Writer) int {
	say := func(message any) { _, _ = fmt.Fprintln(stderr, "spanfact:", message) }
	if slices.ContainsFunc(args, func(a string) bool { return a == "--help" || a == "-h" }) || slices.Equal(args, []string{"help"}) {
		_, _ = io.WriteString(stdout, help())
		return 0
	}
	sc, notices, err := parse(args)
	for _, notice := range notices {
		say(notice)
	}
	if err == nil {
		err = new(engine.Engine).Write(context.Background(), stdout, strings.ToLower(args[0]), sc)
	}
	if err != nil {
		say(err)
		return 2
	}
	return 0
}

func help() string {
	var list strings.Builder
	for _, c := range commands {
		fmt.Fprintf(&list, "  %-10s %s\n", c[0], c[1])
	}
	return fmt.Sprintf(usage, list.String())
}

func parse(args []string) (sc scene.Scene, notices []string, err error) {
	switch {
	case len(args) > 0 && !slices.ContainsFunc(commands, func(c [2]string) bool { return strings.EqualFold(c[0], args[0]) }):
		return sc, nil, fmt.Errorf("there is no command %.40q; spanfact --help lists them", args[0])
	case len(args) != 2:
		return sc, nil, errors.New("give a command and a scene, as in: spanfact summary graph=cp:3,2; spanfact --help says more")
	}
	return scene.Parse(args[1])
}
