package main

import (
	"strings"
	"testing"
)

// Each transcript is a command line, then its exit status and the start of what it prints.
const transcripts = `
$ words graph=cp:2,2
0
-
F1@1
F2@1
F1@2 F2@4
F2@2 F1@4
F2@3 F2@5

$ arcs graph=circulant:3:1
0
tail,head,factor
0,1,1
1,2,1
2,0,1

$ sends graph=circulant:3:1&colour=red
0
spanfact: Ignored the unknown key "colour".
step,origin,destination,tail,head,factor
1,0,1,0,1,1
1,1,2,1,2,1
1,2,0,2,0,1
2,0,2,0,1,1

$ svg graph=cp:3,2&figure=fold
0
spanfact: This figure needs a graph given by Δ and H, so the schedule is shown instead.
<svg

$ words graph=cp:7,5&plan=best
0
spanfact: This is the paper's schedule. To look for a faster one,

$ words graph=cp:2,2 --edges
0
spanfact: Ignored the flags, which are for a file.

$ words graph=cp:2,2 -
0
spanfact: Ignored the scene's graph, since the file takes its place.

$ summary graph=petersen
0
{
  "title": "Petersen graph",
  "task": "transpose",
  "vertices": 10,

$ summary graph=mms:7
2
spanfact: mms:7: q must be a prime power that is 1 mod 4; the nearest are 5 and 9

$ words graph=kautz:3,4
2
spanfact: this schedule is direct

$ summarize graph=cp:3,2
2
spanfact: there is no command "summarize"

$ summary
2
spanfact: give a command and a scene

$ arcs plan=words -
0
spanfact: Each line was read as a one-way arc.
spanfact: The text is ambiguous. ` +
	`It was taken for an edge list, as one-way arcs (3 vertices, 3 arcs, degree 1), ` +
	`but may be an edge list, as two-way edges (3 vertices, 3 edges, degree 2).
spanfact: For the other reading, add --edges.
tail,head,factor
0,1,1

$ digraph6 - --edges
0
spanfact: Each line was read as a two-way edge.
spanfact: For the other reading, add --arcs.
&B\o

$ summary - --as=matrix
2
spanfact: -: it cannot be read as "matrix", but only as an edge list

$ summary missing.g6
2
spanfact: missing.g6: no such file

$ summary - --index=2
2
spanfact: -: there is no graph 2; the file holds 1

$ --help
0
Usage: spanfact COMMAND SCENE`

func TestTranscripts(t *testing.T) {
	for transcript := range strings.SplitSeq(strings.TrimSpace(transcripts), "\n\n") {
		parts := strings.SplitN(transcript, "\n", 3)
		var stdout, stderr strings.Builder
		status := run(strings.Fields(parts[0])[1:], strings.NewReader("a b\nb c\nc a\n"), &stdout, &stderr)
		got := stderr.String() + stdout.String()
		if status != int(parts[1][0]-'0') || !strings.HasPrefix(got, parts[2]) || status != 0 && stdout.Len() > 0 {
			t.Errorf("%s\nexits %d and prints:\n%s", parts[0], status, got)
		}
	}
}

func TestTheExamplesInTheHelpWork(t *testing.T) {
	_, examples, _ := strings.Cut(help(), "Examples:\n")
	for line := range strings.Lines(examples) {
		before, after, _ := strings.Cut(strings.ReplaceAll(line, "'", ""), "spanfact")
		after, _, _ = strings.Cut(after, ">")
		args, input := strings.Fields(after), strings.TrimSuffix(strings.TrimPrefix(before, "  echo "), " | ")
		var stdout, stderr strings.Builder
		if run(args, strings.NewReader(input), &stdout, &stderr) != 0 || stdout.Len() == 0 || stderr.Len() > 0 {
			t.Errorf("%v: %s", args, &stderr)
		}
	}
}
