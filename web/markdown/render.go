package markdown

import (
	"cmp"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"
)

// slideRenderer renders the nodes that differ from plain Markdown, and notes on the slide what they refer to.
type slideRenderer struct {
	*scanner
	slide  Slide
	cited  []footnote
	hidden bool // the slide is to be left out
}

// A tag returns the markup that opens and closes a node.
type tag func(source []byte, node ast.Node) (open, end string)

func (r *slideRenderer) RegisterFuncs(to renderer.NodeRendererFuncRegisterer) {
	for kind, render := range map[ast.NodeKind]tag{
		kindValue: r.value, ast.KindList: r.list, ast.KindHeading: r.heading, ast.KindFencedCodeBlock: r.fence,
		ast.KindLink: r.link, ast.KindAutoLink: r.autoLink, ast.KindImage: r.image,
	} {
		var ends []string
		to.Register(kind, func(w util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
			var markup string
			if entering {
				open, end := render(source, node)
				markup = open
				ends = append(ends, end)
			} else {
				markup, ends = ends[len(ends)-1], ends[:len(ends)-1]
			}
			_, err := w.WriteString(markup)
			if kind == ast.KindImage {
				return ast.WalkSkipChildren, err
			}
			return ast.WalkContinue, err
		})
	}
}

// refer notes a reference, and returns its target escaped.
func (r *slideRenderer) refer(kind, target string) string {
	r.slide.Refs = append(r.slide.Refs, Ref{kind, target})
	return html.EscapeString(target)
}

func (r *slideRenderer) value(_ []byte, node ast.Node) (open, end string) {
	name := node.(*value).name
	if number, ok := strings.CutPrefix(name, tokenMark); ok {
		k, _ := strconv.Atoi(number)
		return r.piece(r.pieces[k]), ""
	}
	if name, ok := strings.CutPrefix(name, "choose "); ok {
		return fmt.Sprintf(`<span data-choice="%s">…`, r.refer("choice", name)), "</span>"
	}
	return fmt.Sprintf(`<span data-value="%s">…`, r.refer("value", name)), "</span>"
}

func (r *slideRenderer) piece(p piece) string {
	r.hidden = r.hidden || p.hides
	if p.note != nil {
		r.slide.Notes += r.renderApart(p.note.text, p.note.line)
	}
	if f, defined := r.footnotes[p.footnote]; defined {
		if !slices.Contains(r.cited, f) {
			r.cited = append(r.cited, f)
		}
		return fmt.Sprintf("<sup>%d</sup>", slices.Index(r.cited, f)+1)
	} else if p.footnote != "" {
		return html.EscapeString(p.source)
	}
	if p.block {
		return blockMark + p.html + blockMark
	}
	return p.html
}

// list marks a list that is shown an item at a time: in Marp by its bullets, and in Quarto by the front matter.
func (r *slideRenderer) list(_ []byte, node ast.Node) (open, end string) {
	list, tag, more := node.(*ast.List), "ul", ""
	if list.IsOrdered() {
		tag = "ol"
		if list.Start != 1 {
			more = fmt.Sprintf(` start="%d"`, list.Start)
		}
	}
	if r.dialect.incremental || r.dialect.name == marp && (list.Marker == '*' || list.Marker == ')') {
		more += ` class="incremental"`
	}
	return "<" + tag + more + ">\n", "</" + tag + ">\n"
}

// heading keeps an anchor for the slide, and lets no attribute into the page.
func (r *slideRenderer) heading(_ []byte, node ast.Node) (open, end string) {
	if id, ok := node.AttributeString("id"); ok {
		r.slide.Anchor = fmt.Sprintf("%s", id)
	}
	if visibility, ok := node.AttributeString("visibility"); ok && fmt.Sprintf("%s", visibility) == "hidden" {
		r.hidden = true
	}
	level := min(6, node.(*ast.Heading).Level+1)
	return fmt.Sprintf("<h%d>", level), fmt.Sprintf("</h%d>\n", level)
}

func (r *slideRenderer) fence(source []byte, node ast.Node) (open, end string) {
	block := node.(*ast.FencedCodeBlock)
	body := string(block.Lines().Value(source))
	line, name := r.lineOf(node.Pos())+1, ""
	if block.Info != nil {
		name = fenceName.FindStringSubmatch(string(block.Info.Segment.Value(source)))[1]
	}
	switch strings.ToLower(name) {
	case "scene":
		r.slide.Bare = strings.TrimSpace(body) == "none"
		if r.slide.Bare {
			return "", ""
		}
		r.slide.Scene = strings.Join(strings.FieldsFunc(body, func(c rune) bool { return c == '\n' }), "&")
		r.slide.SceneLine = line
		return "", ""
	case "exercise":
		for variant := range strings.Lines(strings.TrimSpace(body)) {
			scene, solution, _ := strings.Cut(variant, "=>")
			exercise := Exercise{strings.TrimSpace(scene), cmp.Or(strings.TrimSpace(solution), "solution")}
			r.slide.Exercises = append(r.slide.Exercises, exercise)
			r.slide.Scene, r.slide.SceneLine = r.slide.Exercises[0].Scene, line
		}
		return `<div class="live" data-live="exercise">`, "</div>\n"
	case "controls":
		r.slide.Controls = strings.Fields(body)
		return "", ""
	case "live":
		return fmt.Sprintf(`<div class="live" data-live="%s">`, r.refer("live", strings.TrimSpace(body))), "</div>\n"
	}
	return "<pre><code>" + html.EscapeString(cellOptions.ReplaceAllString(body, "")), "</code></pre>\n"
}

// cellOptions are the lines that Quarto reads at the top of a block of code.
var cellOptions = regexp.MustCompile(`^(?:(?:#|//|%%)\| .*\n)+`)

func (r *slideRenderer) link(_ []byte, node ast.Node) (open, end string) {
	return r.anchor(string(node.(*ast.Link).Destination))
}

func (r *slideRenderer) autoLink(source []byte, node ast.Node) (open, end string) {
	link := node.(*ast.AutoLink)
	open, end = r.anchor(string(link.URL(source)))
	return open + html.EscapeString(string(link.Label(source))), end
}

// anchor links to a scene, a lesson, a term or a web page, or names a vertex or a word. Any other address leaves plain
// text.
func (r *slideRenderer) anchor(address string) (open, end string) {
	scheme, target, _ := strings.Cut(address, ":")
	scheme = strings.ToLower(scheme)
	switch scheme {
	case "scene", "term":
		return fmt.Sprintf(`<a href="#" role="button" data-%s="%s">`, scheme, r.refer(scheme, target)), "</a>"
	case "vertex", "word":
		return fmt.Sprintf(`<span data-%s="%s" tabindex="0">`, scheme, r.refer(scheme, target)), "</span>"
	case "lesson":
		return fmt.Sprintf(`<a href="#lesson=%s" data-lesson="%[1]s">`, r.refer(scheme, target)), "</a>"
	case "explore":
		return fmt.Sprintf(`<a href="#mode=explore&amp;%s" data-explore="%[1]s">`, r.refer("scene", target)), "</a>"
	case "present":
		return fmt.Sprintf(`<a href="#lesson=%s&amp;mode=present">`, r.refer("lesson", target)), "</a>"
	case "http", "https":
		const format = `<a href="%s" target="_blank" rel="noopener noreferrer">`
		return fmt.Sprintf(format, html.EscapeString(address)), "</a>"
	}
	r.refer("link", address)
	return "", ""
}

var (
	embedded = regexp.MustCompile(`^data:image/(png|jpeg|gif|webp|avif|svg\+xml)[;,]`)
	// imageWords are what Marp writes in the place of a description.
	imageWords = regexp.MustCompile(`^(?:bg|left|right|fit|cover|contain|auto|vertical|center|\d+%|` +
		`(?:[wh]|width|height|left|right|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|` +
		`saturate|sepia):\S*)$`)
)

func (r *slideRenderer) image(source []byte, node ast.Node) (open, end string) {
	var words []string
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		_ = ast.Walk(child, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
			if text, ok := n.(*ast.Text); ok && entering {
				words = append(words, html.EscapeString(string(text.Value(source))))
			} else if _, ok := n.(*value); ok && entering {
				open, end := r.value(source, n)
				words = append(words, open+end)
			}
			return ast.WalkContinue, nil
		})
	}
	caption := strings.Join(words, "")
	if r.dialect.name == marp {
		caption = strings.Join(slices.DeleteFunc(strings.Fields(caption), imageWords.MatchString), " ")
	}
	return picture(string(node.(*ast.Image).Destination), caption, r.lineOf(node.Pos())), ""
}

// picture shows an image that is embedded in the file, with its caption below. For any other image it only records the
// address, because the page never asks another host for anything, but may have been given that file too.
func picture(address, caption string, line int) string {
	if caption != "" {
		caption = "<em>" + caption + "</em>"
	}
	if embedded.MatchString(address) {
		return fmt.Sprintf(`<span class="picture"><img alt="" src="%s">%s</span>`, html.EscapeString(address), caption)
	}
	const format = `<span class="picture" data-src="%s" data-line="%d">%s</span>`
	return fmt.Sprintf(format, html.EscapeString(address), line, caption)
}
