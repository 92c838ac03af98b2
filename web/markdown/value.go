package markdown

import (
	"regexp"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

var kindValue = ast.NewNodeKind("Value")

// A value is a name in double braces, which the page replaces by the engine's figure for the present scene.
// After the word "choose" it is a parameter of the graph, or "graph", which the reader can change there.
// The scanner's tokens have the same form.
type value struct {
	ast.BaseInline
	name string
}

func (*value) Kind() ast.NodeKind          { return kindValue }
func (v *value) Dump(source []byte, n int) { ast.DumpHelper(v, source, n, nil, nil) }

type valueParser struct{}

var valuePattern = regexp.MustCompile(`^\{\{((?:choose |` + tokenMark + `)?\w{1,30})\}\}`)

func (valueParser) Trigger() []byte { return []byte{'{'} }

func (valueParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	match := valuePattern.FindSubmatch(line)
	if match == nil {
		return nil
	}
	block.Advance(len(match[0]))
	return &value{name: string(match[1])}
}
