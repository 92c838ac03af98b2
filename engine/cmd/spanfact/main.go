// Spanfact prints the schedule of a scene. Run it with --help for the commands.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"unicode/utf8"

	"spanfact/engine"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/scene"
)

// A command is a format that the engine can write.
type command struct{ name, description string }

// exitBadInput is the exit status after any error.
const exitBadInput = 2

var commands = []command{
	{"summary", "JSON: size, bounds, time, loads and verdicts"},
	{"arcs", "CSV tail,head,factor"},
	{"words", "one line per word: each factor with its step, as F2@5"},
	{"sends", "CSV step,origin,destination,tail,head,factor"},
	{"bound", "CSV tail,head,factor,weight: the certificate of the lower bound"},
	{"search", "JSON: is there a spanning factorization, and a short one?"},
	{"svg", "the picture at time t"},
	{"animation", "the whole run as an SVG that plays by itself"},
	{"tikz", "the same for LaTeX"},
	{"beamer", "the whole schedule as Beamer overlays"},
	{"timetable", "the timetable as a LaTeX table"},
	{"dot", "the graph for Graphviz, coloured by factor"},
	{"digraph6", "the graph for nauty"},
	{"msccl", "the transpose as an algorithm for msccl-tools"},
}

const usage = `Usage: spanfact COMMAND SCENE [FILE] [--index=N] [--as=NAME] [--arcs | --edges]

Commands:
%s
A scene is the part of a link after #, or the whole link:
%s
FILE, or - for standard input, takes the place of graph. It may be graph6 or a
relative, DOT, GraphML, GML, GEXF, Pajek, DIMACS, METIS, Matrix Market, JSON, a
list of edges or neighbours, a matrix, or a graph or a group as GAP, Sage, Magma,
Mathematica or Python prints it.
  --index=N         take graph N of a file that holds many, counting from 1
  --as=NAME         settle a text that fits two formats; the notice gives the name
  --arcs, --edges   read an edge list as one-way arcs, or as two-way edges

Vertices count from 0; factors and steps count from 1. Bad input exits with 2.

Examples:
  spanfact summary graph=cp:4,3
  spanfact summary 'graph=cp:4,4&plan=best'
  spanfact search graph=desargues
  spanfact words graph=mms:5
  spanfact sends 'graph=hypercube:3&plan=naive' > sends.csv
  spanfact arcs 'graph=coset&delta=(1,2),(1,3)&h=(2,3)'
  echo 'IsP@OkWHG' | spanfact summary plan=best -
`

func main() {
	debug.SetMemoryLimit(engine.HeapLimit)
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	say := func(message any) { _, _ = fmt.Fprintln(stderr, "spanfact:", message) }
	if slices.Contains(args, "--help") || slices.Contains(args, "-h") || slices.Equal(args, []string{"help"}) {
		_, _ = io.WriteString(stdout, help())
		return 0
	}
	format, sc, notices, err := parse(args, stdin)
	for _, notice := range notices {
		say(notice)
	}
	if err == nil {
		e := engine.Engine{Notify: func(notice string) { say(notice) }}
		err = e.Write(context.Background(), stdout, format, sc)
	}
	if err != nil {
		say(err)
		return exitBadInput
	}
	return 0
}

func help() string {
	var list strings.Builder
	for _, c := range commands {
		fmt.Fprintf(&list, "  %-10s %s\n", c.name, c.description)
	}
	return fmt.Sprintf(usage, list.String(), keysHelp())
}

// keysHelp lists the families, and the values of the keys that choose what is done on a graph.
func keysHelp() string {
	var graphs []string
	for _, kind := range family.Kinds {
		graphs = append(graphs, kind.Syntax)
	}
	var text strings.Builder
	text.WriteString(keyHelp("graph", append(graphs, "coset (with delta and h)")))
	for _, key := range scene.Declarations() {
		if key.Choices != nil && key.Traits&scene.PerExample != 0 {
			text.WriteString(keyHelp(key.Name, key.Choices))
		}
	}
	return text.String()
}

// keyHelp writes a key and its values, on as many lines as they need.
func keyHelp(name string, values []string) string {
	const maxWidth = 80
	text, line := "", fmt.Sprintf("  %-6s %s", name, values[0])
	for _, value := range values[1:] {
		if utf8.RuneCountInString(line+"  "+value) <= maxWidth {
			line += "  " + value
			continue
		}
		text += line + "\n"
		line = fmt.Sprintf("  %-6s %s", "", value)
	}
	return text + line + "\n"
}
