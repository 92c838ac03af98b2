package group

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/limit"
)

// Parse reads a list of permutations as GAP and Sage print it, with or without
// a wrapper such as Group([ … ]), or in the bracket-free form that Link writes.
func Parse(text string) ([]Perm, error) {
	text = unwrap(text)
	if isLinkForm(text) {
		text = "(" + strings.NewReplacer(",", "),(", "-", ")(", ".", ",", "e", "").Replace(text) + ")"
	}
	var perms []Perm
	var cycles [][]int
	finish := func() {
		if cycles != nil {
			perms = append(perms, fromCycles(cycles))
			cycles = nil
		}
	}
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		if len(perms) >= limit.Generators {
			return nil, fmt.Errorf("there are more than %s permutations; list fewer", limit.Commas(limit.Generators))
		}
		if text[0] == ',' || text[0] == ';' {
			finish()
			text = text[1:]
			continue
		}
		inside, rest, closed := strings.Cut(text[1:], ")")
		if text[0] != '(' || !closed {
			return nil, fmt.Errorf("%.20q is not a cycle; write permutations like (1,2),(1,2,3)(4,5)", text)
		}
		cycle, err := parseCycle(inside, cycles)
		if err != nil {
			return nil, err
		}
		cycles = append(cycles, cycle)
		text = rest
	}
	finish()
	return perms, nil
}

// isLinkForm reports whether a text is in the form that Link writes.
func isLinkForm(text string) bool {
	for perm := range strings.SplitSeq(text, ",") {
		first, rest, _ := strings.Cut(perm, ".")
		startsWithPoint := first != "" && strings.Trim(first, "0123456789") == ""
		hasMorePoints := rest != "" && strings.Trim(rest, "0123456789.-") == ""
		isCycles := startsWithPoint && hasMorePoints
		if perm != "e" && !isCycles {
			return false
		}
	}
	return true
}

var lineBreaks = strings.NewReplacer("\\\r\n", "", "\\\n", "", "\n>", "")

// unwrap removes what GAP and Sage put around a list of generators, and GAP's line continuations.
func unwrap(text string) string {
	text = lineBreaks.Replace(text)
	if _, list, ok := strings.Cut(text, "["); ok {
		list, _, _ = strings.Cut(list, "]")
		return strings.NewReplacer("'", "", `"`, "").Replace(list)
	}
	const call = "group"
	end := strings.LastIndex(text, ")")
	for at := 0; at+len(call) < end; at++ {
		if !strings.EqualFold(text[at:at+len(call)], call) {
			continue
		}
		if inside, ok := strings.CutPrefix(strings.TrimLeft(text[at+len(call):end], " \t\r\n\f"), "("); ok {
			return inside
		}
	}
	return text
}

// parseCycle reads the points between two brackets. None may be in an earlier cycle of the same permutation.
func parseCycle(text string, earlier [][]int) ([]int, error) {
	var cycle []int
	used := slices.Concat(earlier...)
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, ",", " ")) {
		x, err := strconv.Atoi(word)
		switch {
		case err != nil && !errors.Is(err, strconv.ErrRange):
			return nil, fmt.Errorf("%.20q in (%.40s) is not a point; points are whole numbers from 1", word, text)
		case x < 1 || x > limit.Points:
			const format = "point %.20s is out of range; number the points from 1 to at most %d"
			return nil, fmt.Errorf(format, word, limit.Points)
		case slices.Contains(cycle, x-1) || slices.Contains(used, x-1):
			return nil, fmt.Errorf("point %d comes twice in one permutation, at (%.40s); "+
				"use disjoint cycles, and put a comma between permutations", x, text)
		}
		cycle = append(cycle, x-1)
	}
	return cycle, nil
}

func fromCycles(cycles [][]int) Perm {
	p := Identity(slices.Max(append(slices.Concat(cycles...), 0)) + 1)
	for _, c := range cycles {
		for i, x := range c {
			p[x] = int32(c[(i+1)%len(c)])
		}
	}
	return p
}

var linkForm = strings.NewReplacer("()", "e", ")(", "-", ",", ".", "(", "", ")", "")

// Link writes permutations without brackets, because Markdown and chat programs take a bracket for the end of a link.
// So (1,2),(1,2,3)(4,5) becomes 1.2,1.2.3-4.5, and () becomes e.
func Link(perms []Perm) string {
	parts := make([]string, len(perms))
	for i, p := range perms {
		parts[i] = linkForm.Replace(p.String())
	}
	return strings.Join(parts, ",")
}
