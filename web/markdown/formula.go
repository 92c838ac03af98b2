package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

var kindFormula = ast.NewNodeKind("Formula")

// A formula is TeX between $ signs, or between $$ signs to be displayed.
type formula struct {
	ast.BaseInline
	tex     []byte
	display bool
}

func (*formula) Kind() ast.NodeKind          { return kindFormula }
func (f *formula) Dump(source []byte, n int) { ast.DumpHelper(f, source, n, nil, nil) }

type formulaParser struct{}

func (formulaParser) Trigger() []byte { return []byte{'$'} }

// Parse follows Pandoc's rule, by which "$5 or $6" is no formula: inline TeX neither
// starts nor ends with a space, and no digit follows it.
func (formulaParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	const longest = 4000
	line, _ := block.PeekLine()
	fence := []byte("$")
	if bytes.HasPrefix(line, []byte("$$")) {
		fence = line[:2]
	}
	f := &formula{display: len(fence) == 2}
	block.Advance(len(fence))
	for line, _ = block.PeekLine(); line != nil && len(f.tex) < longest; line, _ = block.PeekLine() {
		for i := 0; i < min(len(line), longest); i++ {
			if line[i] == '\\' {
				i++
			} else if bytes.HasPrefix(line[i:], fence) {
				f.tex = append(f.tex, line[:i]...)
				block.Advance(i + len(fence))
				if len(f.tex) == 0 || !f.display && (len(bytes.TrimSpace(f.tex)) < len(f.tex) || util.IsNumeric(block.Peek())) {
					return nil
				}
				return f
			}
		}
		f.tex = append(f.tex, line[:min(len(line), longest)]...)
		block.AdvanceLine()
	}
	return nil
}
