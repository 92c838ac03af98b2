// Package markdown renders lessons and decks, also those written for Marp, Quarto, Pandoc, reveal.js and remark.
//
// A scanner first lifts out what Markdown must not see: notes, formulas, and the marks of each dialect.
// goldmark parses the rest, without raw HTML, so that a deck from anywhere is safe to show.
// docs/decks.md describes the syntax.
package markdown

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// A Slide is one idea.
//
//spanfact:message Slide
type Slide struct {
	HTML   string `json:"html"`
	Anchor string `json:"anchor"` // from a heading that ends in {#anchor}
	Line   int    `json:"line"`   // on which it begins
	// Notes are for the speaker alone, as HTML.
	Notes string `json:"notes,omitempty"`
	// Scene is the text of the slide's scene block, which begins on line SceneLine.
	Scene     string `json:"scene"`
	SceneLine int    `json:"sceneLine"`
	// Bare says that the slide puts the figure away, until a later one has a scene.
	Bare bool `json:"bare,omitempty"`
	// Controls are those that the slide speaks of, from its controls block.
	Controls []string `json:"controls,omitempty"`
	// Exercises are the lines of its exercise block. The first is also its Scene, and the others are "another one".
	Exercises []Exercise `json:"exercises,omitempty"`
	Refs      []Ref      `json:"-"`
}

// An Exercise is a scene that sets one, and the answer that is shown as its solution.
//
//spanfact:message Exercise
type Exercise struct {
	Scene    string `json:"scene"`
	Solution string `json:"solution"`
}

// A Ref is something that a slide mentions and a build can check.
type Ref struct {
	Kind   string // "scene", "lesson", "term", "live", "value", "choice", "vertex", "word" or "link"
	Target string
}

// A Problem is something in a deck that may not come out as its author meant.
//
//spanfact:message Problem
type Problem struct {
	Line int    `json:"line"`
	Text string `json:"text"`
}

// A Document is a deck.
//
//spanfact:message Document
type Document struct {
	Slides   []Slide   `json:"slides"`
	Problems []Problem `json:"problems"`
	// Public is the source with its notes emptied. It makes the same slides.
	Public string `json:"public"`
}

// Render returns the slides of a document.
func Render(source []byte) ([]Slide, error) {
	d, err := Read(string(source))
	return d.Slides, err
}

var tooDeep = regexp.MustCompile(`(?m)^(?:[ \t]*(?:>|[+*] |\d+[.)] )(?:- )*){65}`)

// Read renders a document whose lines end in plain newlines. Formulas are left as TeX, in elements of class "tex".
func Read(source string) (Document, error) {
	place := tooDeep.FindStringIndex(source)
	if place != nil {
		return Document{}, fmt.Errorf("line %d nests more than 64 quotations or lists, which is the limit",
			strings.Count(source[:place[0]], "\n")+1)
	}
	s := scan(source)
	slides, err := s.render(s.dialect.splits)
	slices.SortStableFunc(s.problems, func(a, b Problem) int { return a.Line - b.Line })
	return Document{append([]Slide{}, slides...), append([]Problem{}, s.problems...), s.public()}, err
}

// render has goldmark parse what the scanner left, and cuts the result into slides. splits says whether a heading of
// some level starts a slide, and is asked about a horizontal rule with the level 0.
func (s *scanner) render(splits func(level int) bool) (slides []Slide, err error) {
	r, source := &slideRenderer{scanner: s, slide: Slide{Line: 1}}, s.out.Bytes()
	md := goldmark.New(
		goldmark.WithParser(newParser()),
		goldmark.WithExtensions(extension.Table, extension.Strikethrough),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(r, 1))),
	)
	var html bytes.Buffer
	finish := func(next int) {
		r.slide.HTML = keepPunctuation(s.restore(html.String()) + r.footer())
		html.Reset()
		switch {
		case r.hidden:
			r.slide = Slide{}
		case !isEmpty(r.slide.HTML) || r.slide.Scene != "":
			slides = append(slides, r.slide)
			r.slide = Slide{}
		case strings.Contains(r.slide.HTML, `class="tex`): // it has only definitions, which the next slide takes
			html.WriteString(r.slide.HTML)
		}
		r.slide.Line, r.hidden = next, false
	}
	for node := md.Parser().Parse(text.NewReader(source)).FirstChild(); node != nil; node = node.NextSibling() {
		isRule := node.Kind() == ast.KindThematicBreak
		if heading, ok := node.(*ast.Heading); ok && splits(heading.Level) {
			finish(s.lineOf(node.Pos()))
		} else if isRule && splits(0) && (s.dialect.name != reveal || source[node.Pos()] == '-') {
			finish(s.lineOf(node.Pos()) + 1)
			continue
		}
		if err := md.Renderer().Render(&html, source, node); err != nil {
			return nil, err
		}
	}
	finish(0)
	if len(slides) > 0 {
		slides[len(slides)-1].Notes += r.slide.Notes
	}
	return slides, nil
}

// renderApart renders a note or a footnote, which begins on some line.
func (s *scanner) renderApart(text string, line int) string {
	const deepest = 3
	if s.depth >= deepest {
		return ""
	}
	inner := &scanner{
		source:    dedent(text),
		line:      line,
		depth:     s.depth + 1,
		footnotes: s.footnotes,
		labels:    s.labels,
		dialect:   dialect{name: s.dialect.name},
	}
	inner.run()
	slides, _ := inner.render(func(int) bool { return false }) // writing to memory cannot fail
	s.problems = append(s.problems, inner.problems...)
	if len(slides) == 0 {
		return ""
	}
	return slides[0].HTML
}

// dedent takes the indentation off a text that was set in, which Markdown would read as code.
func dedent(text string) string {
	lines, least := strings.Split(text, "\n"), len(text)
	for _, line := range lines[1:] {
		if !blank(line) {
			least = min(least, len(line)-len(strings.TrimLeft(line, " \t")))
		}
	}
	for i, line := range lines[1:] {
		lines[i+1] = line[min(least, len(line)):]
	}
	return strings.TrimLeft(strings.Join(lines, "\n"), " \t")
}

// footer returns the slide's footnotes.
func (r *slideRenderer) footer() string {
	var b strings.Builder
	for i, f := range r.cited {
		fmt.Fprintf(&b, `<div class="footnote"><sup>%d</sup>%s</div>`, i+1, r.renderApart(f.text, f.line))
	}
	r.cited = nil
	return b.String()
}

// newParser is goldmark's parser without HTML, and without headings made by
// underlining, whose dashes would be taken for the end of a slide.
func newParser() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(
			util.Prioritized(parser.NewThematicBreakParser(), 200),
			util.Prioritized(parser.NewListParser(), 300),
			util.Prioritized(parser.NewListItemParser(), 400),
			util.Prioritized(parser.NewCodeBlockParser(), 500),
			util.Prioritized(parser.NewATXHeadingParser(parser.WithHeadingAttribute()), 600),
			util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
			util.Prioritized(parser.NewBlockquoteParser(), 800),
			util.Prioritized(parser.NewParagraphParser(), 1000)),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100),
			util.Prioritized(valueParser{}, 160),
			util.Prioritized(parser.NewLinkParser(), 200),
			util.Prioritized(parser.NewAutoLinkParser(), 300),
			util.Prioritized(parser.NewEmphasisParser(), 500)),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...))
}
