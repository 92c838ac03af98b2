// Package codestyle checks the two rules for this repository's Go code that the formatter and the linter cannot hold.
// Its test applies them to every file.
//
// The first rule is that the header of an if or a switch holds no statement, because a reader easily overlooks one
// there. Go's usual forms are the exception:
//
//	if err := f(); err != nil {
//	if v, ok := m[key]; ok {
//
// The second is that no line is wider than 120 columns. The formatter breaks long code, but not comments or strings.
package codestyle

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	maxColumns = 120
	tabColumns = 4
)

// Problem is a line that breaks a rule.
type Problem struct {
	File    string
	Line    int
	Message string
}

func (p Problem) String() string {
	return fmt.Sprintf("%s:%d: %s", p.File, p.Line, p.Message)
}

// Check returns the problems of one Go file, in the order of their lines. A generated file may have lines of any width.
func Check(name, source string) ([]Problem, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, name, source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	problems := crowdedHeaders(positions, file)
	if !ast.IsGenerated(file) {
		problems = append(problems, longLines(name, source)...)
	}
	slices.SortStableFunc(problems, func(a, b Problem) int { return a.Line - b.Line })
	return problems, nil
}

func longLines(name, source string) []Problem {
	var problems []Problem
	for i, line := range strings.Split(source, "\n") {
		line = strings.TrimSuffix(line, "\r")
		columns := utf8.RuneCountInString(line) + (tabColumns-1)*strings.Count(line, "\t")
		if columns > maxColumns {
			message := fmt.Sprintf("the line has %d columns; keep it within %d", columns, maxColumns)
			problems = append(problems, Problem{name, i + 1, message})
		}
	}
	return problems
}

// crowdedHeaders finds the headers that hold a statement, other than in one of Go's usual forms.
func crowdedHeaders(positions *token.FileSet, file *ast.File) []Problem {
	var problems []Problem
	for node := range ast.Preorder(file) {
		var statement ast.Stmt
		keyword := "switch"
		switch node := node.(type) {
		case *ast.IfStmt:
			if !isUsual(node) {
				statement, keyword = node.Init, "if"
			}
		case *ast.SwitchStmt:
			statement = node.Init
		case *ast.TypeSwitchStmt:
			statement = node.Init
		}
		if statement != nil {
			at := positions.Position(node.Pos())
			message := fmt.Sprintf("the header of this %s holds a statement; put it on a line of its own", keyword)
			problems = append(problems, Problem{at.Filename, at.Line, message})
		}
	}
	return problems
}

// isUsual reports whether the header declares the results of one expression, of which the last is an error or the
// boolean of "v, ok", and then tests that last result. Types are not looked up, so an error is known by its name, and
// a boolean by the way in which it is used.
func isUsual(header *ast.IfStmt) bool {
	declaration, ok := header.Init.(*ast.AssignStmt)
	if !ok || declaration.Tok != token.DEFINE || len(declaration.Rhs) != 1 {
		return false
	}
	last, ok := declaration.Lhs[len(declaration.Lhs)-1].(*ast.Ident)
	if !ok {
		return false
	}
	if last.Name == "err" || strings.HasSuffix(last.Name, "Err") {
		return mentions(header.Cond, last.Name)
	}
	return len(declaration.Lhs) > 1 && testsBoolean(header.Cond, last.Name)
}

func mentions(condition ast.Expr, name string) bool {
	for node := range ast.Preorder(condition) {
		if ident, ok := node.(*ast.Ident); ok && ident.Name == name {
			return true
		}
	}
	return false
}

// testsBoolean reports whether the name is the whole condition, or one of the parts that !, && and || join.
func testsBoolean(condition ast.Expr, name string) bool {
	switch e := ast.Unparen(condition).(type) {
	case *ast.Ident:
		return e.Name == name
	case *ast.UnaryExpr:
		return e.Op == token.NOT && testsBoolean(e.X, name)
	case *ast.BinaryExpr:
		isLogical := e.Op == token.LAND || e.Op == token.LOR
		return isLogical && (testsBoolean(e.X, name) || testsBoolean(e.Y, name))
	}
	return false
}
