package markdown

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
)

var (
	fenceStart   = regexp.MustCompile("^([ \t>]*(?:[-*+] +|\\d+[.)] +)?)(`{3,}|~{3,})([^`]*)$")
	fenceName    = regexp.MustCompile(`^[\s{.]*(=?[\w-]*)`)
	rule         = regexp.MustCompile(`^ {0,3}(?:(?:-[ \t]*){3,}|(?:\*[ \t]*){3,}|(?:_[ \t]*){3,})$`)
	heading      = regexp.MustCompile(`^ {0,3}(#{1,6})(?:[ \t]|$)`)
	underline    = regexp.MustCompile(`^(?:={3,}|-{3,})\s*$`)
	plainStart   = regexp.MustCompile(`^[\pL\d]`)
	noteStart    = regexp.MustCompile(`(?i)^[ \t]*(?:notes?:|\?\?\?\s*$)`)
	divStart     = regexp.MustCompile(`^(?::{3,}\s*([^:\s].*?)[\s:]*|<(?:div|section|center)\b([^<>]*)>)$`)
	divEnd       = regexp.MustCompile(`^(?::{3,}|</(?:div|section|center)>)$`)
	className    = regexp.MustCompile(`[\w-]+`)
	footnoteText = regexp.MustCompile(`^\[\^([^\]\s]+)\]:`)
	property     = regexp.MustCompile(`^(?:class|name|layout|count|template|exclude|background-\w+): `)
)

// blockLine reads a line that is a mark of its own, and what belongs to it. It reports whether there was one.
func (s *scanner) blockLine() bool {
	line := s.lineAt(s.at)
	text, d := strings.TrimSpace(line), s.dialect
	if s.titled && text != "" && !strings.HasPrefix(text, "<!--") && !slices.Contains(s.classes(text), "notes") {
		s.write("\n---\n")
		s.titled = false
	}
	switch {
	case fenceStart.MatchString(strings.TrimRight(line, "\n")):
		s.fence()
	case text == "--" && d.name == remark, text == ". . .", text == `\pause`, text == "{{< pause >}}":
		s.block(piece{html: `<div class="pause"></div>`})
		s.skip(len(line))
	case s.endsSlide(line) && (len(s.divs) == 0 || d.name != pandoc || !heading.MatchString(line)):
		s.closeDivs()
		if text == "--" {
			s.write("\n---\n")
			s.skip(len(line))
			return true
		}
		return false
	case heading.MatchString(line) && len(s.divs) > 0 && d.name == pandoc: // the title of a callout
		s.write("######"[:max(0, 6-len(heading.FindStringSubmatch(line)[1]))])
		s.skip(strings.IndexByte(line, '#'))
		return false
	case s.startsNote(line):
		s.restOfSlide(len(noteStart.FindString(line)))
	case divStart.MatchString(text):
		s.openDiv(line, text)
	case divEnd.MatchString(text):
		s.closeDiv()
		s.skip(len(line))
	case d.name == pandoc && tableCaption.MatchString(line):
		s.caption(line)
	case footnoteText.MatchString(line):
		s.defineFootnote(line)
	case d.name == remark && property.MatchString(line) && s.atTop():
		s.skip(len(line))
	case s.isUnderlinedHeading(line):
		under := s.lineAt(s.at + len(line))
		s.write("\n" + map[byte]string{'=': "# ", '-': "## "}[under[0]])
		s.inline()
		if strings.HasPrefix(s.rest(), under) {
			s.skip(len(under))
		}
	default:
		return false
	}
	return true
}

// startsNote reports whether a line makes the rest of its slide a note. In Marp and Pandoc, the mark counts only if it
// stands alone.
func (s *scanner) startsNote(line string) bool {
	mark := noteStart.FindString(line)
	if s.depth > 0 || mark == "" {
		return false
	}
	return s.dialect.name != marp && s.dialect.name != pandoc || blank(line[len(mark):])
}

// isUnderlinedHeading reports whether the present line is a heading because the next one underlines it.
func (s *scanner) isUnderlinedHeading(line string) bool {
	allowed := s.dialect.name == marp || s.dialect.name == pandoc
	return allowed && plainStart.MatchString(line) && underline.MatchString(s.lineAt(s.at+len(line)))
}

// endsSlide reports whether a line ends a slide.
func (s *scanner) endsSlide(line string) bool {
	match := heading.FindStringSubmatch(strings.TrimRight(line, "\n"))
	if match != nil {
		return s.dialect.splits(len(match[1]))
	}
	if s.dialect.name == reveal {
		return verticals.MatchString(line) || rules.MatchString(line)
	}
	return rule.MatchString(strings.TrimRight(line, "\n"))
}

func (s *scanner) atTop() bool {
	written := bytes.TrimSpace(s.out.Bytes())
	return len(written) == 0 || bytes.HasSuffix(written, []byte("---"))
}

// fenced returns the length of the fenced block that begins at a place, and its name. The length is 0 if none does.
func (s *scanner) fenced(at int) (length int, name string) {
	first := s.lineAt(at)
	match := fenceStart.FindStringSubmatch(strings.TrimRight(first, "\n"))
	if match == nil {
		return 0, ""
	}
	for length = len(first); at+length < len(s.source); {
		line := s.lineAt(at + length)
		if strings.Contains(match[1], ">") && !strings.Contains(line, ">") { // its quotation is over
			break
		}
		length += len(line)
		mark := strings.Trim(line, " \t>\n")
		if strings.HasPrefix(mark, match[2]) && strings.Trim(mark, match[2][:1]) == "" {
			break
		}
	}
	return length, strings.ToLower(fenceName.FindStringSubmatch(match[3])[1])
}

// fence hands a block of code on to goldmark. A block of raw output for another format is dropped, except for the
// macros that it defines.
func (s *scanner) fence() {
	length, name := s.fenced(s.at)
	_, body, _ := strings.Cut(s.rest()[:length], "\n")
	body = strings.TrimRight(body, "`~ \t\n")
	switch {
	case name == "math", strings.HasPrefix(name, "=") && definition.MatchString(body):
		s.block(piece{html: s.formula(body, true)})
		s.skip(length)
	case strings.HasPrefix(name, "="), strings.Contains(body, "#| include: false"):
		s.skip(length)
	default:
		s.copyThrough(length)
	}
}

// restOfSlide takes what follows a mark, up to the next slide, as a note. A scene in it still counts.
func (s *scanner) restOfSlide(mark int) {
	after := s.lineAt(s.at + mark)
	if s.dialect.name == native && !blank(after) && !strings.HasPrefix(after, " "+emptied) {
		s.problem(s.line, "From here to the end of the slide is a speaker's note. To show it, write **Note:**.")
	}
	for end := len(s.lineAt(s.at)); ; {
		length, name := s.fenced(s.at + end)
		line := s.lineAt(s.at + end)
		if line != "" && !s.endsSlide(line) && name != "scene" {
			end += max(length, len(line))
			continue
		}
		s.block(piece{note: s.takeNote(mark, end)})
		s.skip(end)
		if name != "scene" {
			return
		}
		s.copyThrough(length)
		mark, end = 0, 0
	}
}

// classes returns the words of the line that opens a div.
func (*scanner) classes(text string) []string {
	match := divStart.FindStringSubmatch(text)
	if match != nil {
		return className.FindAllString(strings.ToLower(match[1]+match[2]), -1)
	}
	return nil
}

var foldTitles = map[string]string{"proof": "The proof in full", "hint": "Hint", "solution": "Solution"}

func (s *scanner) openDiv(line, text string) {
	classes := s.classes(text)
	first := func(names ...string) string {
		at := slices.IndexFunc(classes, func(class string) bool { return slices.Contains(names, class) })
		if at >= 0 {
			return classes[at]
		}
		return ""
	}
	if first("notes", "note", "speaker-notes") != "" || first("content-hidden") != "" && first("when-format") == "" {
		s.noteDiv(len(line))
		return
	}
	open, end, length := "<div>", "</div>", len(line)
	class := first("columns", "column", "incremental", "nonincremental", "fragment", "proof", "hint", "solution")
	switch {
	case foldTitles[class] != "":
		_, title, _ := strings.Cut(strings.Trim(text, ": "), " ")
		if strings.ContainsAny(text, "{<") && !strings.HasPrefix(text, "::: "+class) {
			title = ""
		}
		summary := html.EscapeString(cmp.Or(title, foldTitles[class]))
		open = fmt.Sprintf(`<details class="%s"><summary>%s</summary>`, class, summary)
		end = "</details>\n"
		if class == "solution" { // with room for the engine to work the example
			end = "<p data-worked></p>" + end
		}
	case class == "column" && columnWidth.MatchString(text):
		open = `<div class="column" style="flex:` + columnWidth.FindStringSubmatch(text)[1] + `">`
	case s.nameOf(text) != "" && !strings.Contains(text, "#fig-") && !strings.Contains(text, "#tbl-"):
		open, length = s.openTheorem(s.nameOf(text), line)
	case strings.Contains(text, "callout") || first("theorem", "lemma", "definition", "block") != "":
		open = `<div class="box">`
	case class != "":
		open = `<div class="` + class + `">`
	case first("layout-ncol") != "":
		open = `<div class="columns">`
	}
	s.block(piece{html: open})
	s.divs = append(s.divs, end)
	s.skip(length)
}

// noteDiv takes a div as a note. One that is never closed ends with its slide.
func (s *scanner) noteDiv(opening int) {
	depth, slideEnd := 1, 0
	for end := opening; s.at+end < len(s.source); {
		line := s.lineAt(s.at + end)
		length, _ := s.fenced(s.at + end)
		text := strings.TrimSpace(line)
		switch {
		case slices.Contains(s.classes(text), "notes") && slideEnd > 0:
			end = len(s.source) // this is the next slide's note, so the first one was left open
		case divStart.MatchString(text):
			depth++
		case divEnd.MatchString(text):
			depth--
			if depth == 0 {
				s.block(piece{note: s.takeNote(opening, end)})
				s.skip(end + len(line))
				return
			}
		case slideEnd == 0 && s.endsSlide(line):
			slideEnd = end
		}
		end += max(length, len(line))
	}
	s.unclosed(opening, cmp.Or(slideEnd, len(s.rest())))
}

func (s *scanner) unclosed(opening, end int) {
	s.problem(s.line, "This note is never closed, so it runs to the end of the slide.")
	s.block(piece{note: s.takeNote(opening, end)})
	s.skip(end)
}

func (s *scanner) closeDiv() {
	last := len(s.divs) - 1
	if last >= 0 {
		s.block(piece{html: s.divs[last]})
		s.divs = s.divs[:last]
	}
}

func (s *scanner) closeDivs() {
	for len(s.divs) > 0 {
		s.closeDiv()
	}
}

// defineFootnote reads a footnote's text, which goes on while lines are indented.
func (s *scanner) defineFootnote(line string) {
	match, end := footnoteText.FindStringSubmatch(line), len(line)
	for {
		next := s.lineAt(s.at + end)
		if blank(next) || next[0] != ' ' && next[0] != '\t' {
			break
		}
		end += len(next)
	}
	s.footnotes[match[1]] = footnote{s.rest()[len(match[0]):end], s.line}
	s.skip(end)
}
