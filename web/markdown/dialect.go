package markdown

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/goccy/go-yaml"
)

// The tools that a deck may be written for.
const (
	native = iota
	marp
	pandoc // and Quarto
	reveal
	remark
)

// A dialect is how a deck's own tool reads it.
type dialect struct {
	name        int
	levels      []int // of the headings that start a slide
	incremental bool  // every list comes an item at a time
}

// splits reports whether a heading of some level starts a slide. A rule has the level 0.
func (d dialect) splits(level int) bool { return level == 0 || slices.Contains(d.levels, level) }

func upTo(level int) []int { return []int{1, 2, 3, 4, 5, 6}[:min(max(level, 0), 6)] }

var (
	frontMatter = regexp.MustCompile(`(?s)^\s*---[ \t]*\n(.*?\n)(?:---|\.\.\.)[ \t]*(?:\n|$)`)
	knownKey    = regexp.MustCompile(`(?m)^\s?(title|subtitle|author|date|format|output|marp|theme|paginate|` +
		`headingDivider|size|math|style|class|tags|type|slideOptions|revealOptions|header-includes|layout)\s*:`)
	titleBlock  = regexp.MustCompile(`^\s*% (.*)\n(?:%(.*)\n)?(?:%(.*)\n)?`)
	codeBlocks  = regexp.MustCompile("(?ms)^ {0,3}(```|~~~).*?^ {0,3}(```|~~~)|`[^`\n]*`")
	rules       = regexp.MustCompile(`(?m)^---+[ \t]*$`)
	revealMarks = regexp.MustCompile(`(?mi)<!--\s*\.(slide|element):|<aside [^>]*notes|^notes?:[ \t]*$`)
	remarkMarks = regexp.MustCompile(`(?m)^\?\?\?[ \t]*$`)
	verticals   = regexp.MustCompile(`(?m)^--[ \t]*$`)
	marpMarks   = regexp.MustCompile(
		`<!--\s*(_?(class|paginate|backgroundColor|footer|header)|theme|headingDivider):|!\[bg[ \]]`,
	)
	divider         = regexp.MustCompile(`<!--\s*headingDivider:\s*(\d)`)
	headingWithText = regexp.MustCompile(`(?m)^(#{1,6}) .*\n\s*(?:[^#\s-]|- )`)
)

// readHead passes over the front matter, settles the dialect, and writes any title slide.
func (s *scanner) readHead() {
	meta := s.readMeta()
	body := codeBlocks.ReplaceAllString(s.source[s.at:], "code")
	has := func(keys ...string) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return meta[key] != nil })
	}
	ruled := rules.MatchString(body)
	d := &s.dialect
	switch {
	case has("marp", "paginate", "headingDivider") || !has("format", "output") && ruled && marpMarks.MatchString(body):
		d.name, d.levels = marp, levels(meta["headingDivider"])
		if divider.MatchString(body) {
			d.levels = upTo(int(divider.FindStringSubmatch(body)[1][0] - '0'))
		}
	case has("format", "output"):
		*d = dialect{pandoc, upTo(2), option(meta, "incremental") == true}
		level := append(levels(option(meta, "slide-level")), levels(option(meta, "slide_level"))...)
		if option(meta, "slide-level") != nil || len(level) > 0 {
			d.levels = level
		}
	case has("slideOptions", "revealOptions"), revealMarks.MatchString(body) && (ruled || verticals.MatchString(body)):
		d.name = reveal
	case ruled && remarkMarks.MatchString(body):
		d.name = remark
	case ruled && verticals.MatchString(body):
		d.name = reveal
	case has("title", "author"): // Pandoc takes the highest level of heading that has text right below it
		*d = dialect{pandoc, upTo(6), meta["incremental"] == true}
		for _, match := range headingWithText.FindAllStringSubmatch(body, -1) {
			d.levels = upTo(min(len(d.levels), len(match[1])))
		}
	default:
		d.levels = upTo(2)
	}
	for _, include := range texts(meta["header-includes"]) {
		for line := range strings.Lines(include) {
			if definition.MatchString(line) {
				s.block(piece{html: s.formula(line, true)})
			}
		}
	}
	if s.dialect.name == pandoc && has("title") {
		s.titleSlide(meta)
	}
}

// readMeta reads YAML between two rules, or Pandoc's lines that begin with %.
func (s *scanner) readMeta() map[string]any {
	meta := map[string]any{}
	titles := titleBlock.FindStringSubmatch(s.source)
	if titles != nil {
		s.skip(len(titles[0]))
		return map[string]any{"title": titles[1], "author": titles[2], "date": titles[3]}
	}
	const longest = 50_000
	match := frontMatter.FindStringSubmatch(s.source)
	if match == nil || len(match[1]) > longest || !knownKey.MatchString(match[1]) {
		return meta
	}
	withoutTabs := []byte(strings.ReplaceAll(match[1], "\t", "  "))
	if err := yaml.UnmarshalWithOptions(withoutTabs, &meta, yaml.AllowDuplicateMapKey()); err != nil {
		first, _, _ := strings.Cut(err.Error(), "\n")
		s.problem(1, "The front matter is not valid YAML, so only its plain lines were read: %s", first)
		for line := range strings.Lines(match[1]) {
			if key, value, ok := strings.Cut(line, ":"); ok {
				meta[key] = strings.Trim(value, " \t\n\"'")
			}
		}
	}
	s.skip(len(match[0]))
	return meta
}

// slideFormats are the output formats of Quarto and R Markdown that make slides.
var slideFormats = []string{
	"revealjs", "beamer", "revealjs::revealjs_presentation", "beamer_presentation", "ioslides_presentation",
}

// option finds a key at the top of the front matter, or under a format.
func option(meta map[string]any, key string) any {
	for _, outer := range []string{"format", "output"} {
		formats, _ := meta[outer].(map[string]any)
		for _, name := range slideFormats {
			options, _ := formats[name].(map[string]any)
			if options[key] != nil {
				return options[key]
			}
		}
	}
	return meta[key]
}

// levels reads a number as the levels up to it, and a list as those that it holds.
func levels(value any) (all []int) {
	for _, text := range texts(value) {
		var level int
		if _, err := fmt.Sscan(text, &level); err == nil {
			all = append(all, level)
		}
	}
	if _, listed := value.([]any); !listed && len(all) == 1 {
		return upTo(all[0])
	}
	return all
}

// texts flattens a YAML value into strings. An author who is given as a record counts as their name.
func texts(value any) (all []string) {
	switch value := value.(type) {
	case nil:
	case []any:
		for _, item := range value[:min(len(value), 100)] {
			if _, nested := item.([]any); !nested {
				all = append(all, texts(item)...)
			}
		}
	case map[string]any:
		if name, ok := value["name"].(string); ok {
			return []string{name}
		}
	default:
		return []string{strings.TrimSpace(fmt.Sprint(value))}
	}
	return all
}

func (s *scanner) titleSlide(meta map[string]any) {
	parts := []string{s.renderApart("# "+strings.Join(texts(meta["title"]), " "), 1)}
	for _, key := range []string{"subtitle", "author", "institute", "date"} {
		text := strings.Join(texts(meta[key]), ", ")
		isComputed := slices.Contains([]string{"today", "now", "last-modified", `\today`}, text) ||
			strings.HasPrefix(text, "`r ")
		if !isComputed {
			parts = append(parts, s.renderApart(text, 1))
		}
	}
	s.block(piece{html: `<div class="title">` + strings.Join(parts, "") + "</div>"})
	s.titled = true
}
