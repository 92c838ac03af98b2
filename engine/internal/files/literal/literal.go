// Package literal parses what Python, Sage, GAP, Magma, Mathematica, MATLAB and JSON have in common:
// numbers, strings, names, lists, calls and operators. It gives them no meaning, and runs nothing.
package literal

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/limit"
)

// A Kind says what sort of expression a Node is.
type Kind uint8

// The kinds, with what a node's Text and Items hold.
const (
	Number  Kind = iota // as written
	String              // without quotes
	Name                // with any dots
	List                // the opening bracket; the entries
	Call                // the opening bracket; what is called, and then the arguments
	Product             // nothing; lists in round brackets that follow each other, of which the first may be a call
	Op                  // the operator; its two sides
)

// A Node is an expression.
type Node struct {
	Text  string
	Items []Node
	Line  int32
	Kind  Kind
}

// Scalar reports whether a node has no parts.
func (n Node) Scalar() bool { return n.Kind <= Name }

// Is reports whether a node is an operator, one of some.
func (n Node) Is(ops ...string) bool { return n.Kind == Op && slices.Contains(ops, n.Text) }

// String writes a node on one line, as Python would, but without quotes.
func (n Node) String() string {
	if n.Scalar() {
		return n.Text
	}
	parts := make([]string, len(n.Items))
	for i, item := range n.Items {
		parts[i] = item.String()
	}
	switch n.Kind {
	case List:
		return n.Text + strings.Join(parts, ", ") + closers[n.Text]
	case Call:
		return parts[0] + n.Text + strings.Join(parts[1:], ", ") + closers[n.Text]
	}
	return strings.Join(parts, n.Text)
}

// A Statement is an expression outside all brackets, or text that could not be parsed as one.
type Statement struct {
	Node
	Source      string
	First, Last int  // lines
	Comma       bool // whether a comma follows it
	Err         error
}

// The limits on a text.
const (
	MaxNodes      = 6_500_000 // enough for the largest matrix, and for a list of the most arcs
	MaxStatements = 100_000   // other than bare lists
)

// ErrLimit marks the errors after which nothing more is read.
var ErrLimit = errors.New("which is the limit")

var closers = map[string]string{"(": ")", "[": "]", "{": "}", "<": ">"}

type parser struct {
	scanner
	depth, nodes int
	within       string // the innermost open bracket
}

var caption = regexp.MustCompile(`^\pL[\pL\d _-]{0,60}:[ \t]+`)

// Parse returns the statements of a text, and the numbers of the lines that have comments. After an error it goes on
// with the next line.
func Parse(text string) (statements []Statement, comments []int) {
	p := parser{scanner: scanner{text: joinLines(text), line: 1}}
	named := 0
	for p.skipSpace(true); p.at < len(p.text); p.skipSpace(true) {
		if p.take(";") || p.take("$") {
			continue
		}
		start, s := p.at, Statement{First: p.line}
		if !p.has("(") && !p.has("[") {
			p.at += len(caption.FindString(p.text[p.at:min(len(p.text), p.at+80)]))
			named++
			if named > MaxStatements {
				p.fail("the text has more than %s statements, %w", limit.Commas(MaxStatements), ErrLimit)
			}
		}
		s.Node = p.expression()
		p.skipSpace(false)
		s.Comma = p.err == nil && p.take(",")
		if !s.Comma && p.at < len(p.text) && !p.has("\n") && !p.has(";") {
			p.unexpected()
		}
		if p.err != nil {
			p.at += len(p.restOfLine())
		}
		s.Source = p.text[start:p.at]
		s.Last = p.line
		s.Err = p.err
		statements = append(statements, s)
		p.err = nil
		if errors.Is(s.Err, ErrLimit) {
			break
		}
	}
	return statements, p.comments
}

// descend goes one level deeper, and fails if that passes the limit on nesting.
func (p *parser) descend() {
	p.depth++
	if p.depth > limit.Nesting {
		p.fail("the text nests more than %d levels deep, %w", limit.Nesting, ErrLimit)
	}
}

func (p *parser) count(nodes int) {
	p.nodes += nodes
	if p.nodes > MaxNodes {
		p.fail("the text has more than %s numbers, names and lists, %w", limit.Commas(MaxNodes), ErrLimit)
	}
}

// expression groups operators from the right, with no precedence. That is enough, because no expression in which
// precedence matters has a meaning here.
func (p *parser) expression() Node {
	defer func(depth int) { p.depth = depth }(p.depth)
	left := p.operand()
	for p.err == nil {
		before := p.at
		p.skipSpace(p.within != "")
		touching := p.at == before
		switch {
		case p.has("(") && (left.Kind == Product || left.Text == "(" && !left.Scalar()):
			if left.Kind != Product {
				left = Node{Kind: Product, Items: []Node{left}, Line: left.Line}
			}
			left.Items = append(left.Items, p.list("("))
		case p.has("(") && (left.Kind == Name || touching), p.has("[") && touching && left.Kind != List,
			p.has("<") && left.Kind == Name && !p.has("<-") && !p.has("<="):
			args := p.list(p.text[p.at : p.at+1])
			p.descend()
			if p.err == nil {
				left = Node{Kind: Call, Text: args.Text, Items: append([]Node{left}, args.Items...), Line: left.Line}
			}
		default:
			op := p.operator(p.within, touching)
			if op == "" {
				return left
			}
			p.descend()
			if p.err != nil {
				return left
			}
			p.skipSpace(true)
			return Node{Kind: Op, Text: op, Items: []Node{left, p.expression()}, Line: left.Line}
		}
	}
	return left
}

func (p *parser) operand() Node {
	p.count(1)
	if p.has("(") || p.has("[") || p.has("{") {
		return p.list(p.text[p.at : p.at+1])
	}
	return p.scalar()
}

// list reads entries with commas or spaces between. A semicolon ends a row, as in MATLAB, and a range is written out.
func (p *parser) list(open string) Node {
	defer func(depth int, within string) { p.depth, p.within = depth, within }(p.depth, p.within)
	n, end := Node{Kind: List, Text: open, Line: int32(p.line)}, closers[open]
	var rows []Node
	endRow := func() {
		if len(n.Items) > 0 {
			rows = append(rows, Node{Kind: List, Text: open, Items: n.Items, Line: n.Items[0].Line})
			n.Items = nil
		}
	}
	p.at++
	p.within = open
	p.descend()
	for closed := false; !closed && p.err == nil; {
		p.skipSpace(true)
		switch {
		case p.at == len(p.text):
			lastLine := strings.Count(strings.TrimRight(p.text, " \t\n"), "\n") + 1
			p.err = fmt.Errorf("line %d: the text ends inside the %s that opens on line %d; "+
				"it is cut short, so copy it again whole", lastLine, open, n.Line)
		case p.take(end):
			closed = true
		case open == "[" && p.take(";"):
			endRow()
		default:
			n.Items = p.appendEntry(n.Items, p.expression())
			p.skipSpace(true)
			if p.err == nil {
				hadComma := p.take(",")
				if !hadComma && open == "<" { // Magma writes Graph< n | edges >
					p.take("|")
				}
			}
		}
	}
	if rows != nil {
		endRow()
		n.Items = rows
	}
	return n
}

func (p *parser) appendEntry(items []Node, entry Node) []Node {
	if !entry.Is("..") {
		return append(items, entry)
	}
	from, fromErr := strconv.ParseInt(entry.Items[0].Text, 10, 32)
	to, toErr := strconv.ParseInt(entry.Items[1].Text, 10, 32)
	step := int64(1)
	if len(items) == 1 { // [1, 3 .. 9]
		first, _ := strconv.ParseInt(items[0].Text, 10, 32)
		step = from - first
	}
	if fromErr != nil || toErr != nil || step == 0 {
		return append(items, entry)
	}
	for x := from; (to-x)*step >= 0 && p.err == nil; x += step {
		p.count(1)
		items = append(items, Node{Kind: Number, Text: strconv.FormatInt(x, 10), Line: entry.Line})
	}
	return items
}
