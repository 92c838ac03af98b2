package markdown

import (
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func decks(t testing.TB) map[string]string {
	all := map[string]string{}
	files, _ := filepath.Glob("testdata/*md")
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		all[filepath.Base(file)] = string(text)
	}
	return all
}

func read(t *testing.T, source string) Document {
	t.Helper()
	d, err := Read(source)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

var tags = regexp.MustCompile(`<[^>]*>`)

// seen returns the words of each slide, with a bar between slides.
func seen(d Document) string {
	var all []string
	for _, slide := range d.Slides {
		text := html.UnescapeString(tags.ReplaceAllString(slide.HTML, " "))
		all = append(all, strings.Join(strings.Fields(text), " "))
	}
	return strings.Join(all, " | ")
}

func TestDecksOfOtherTools(t *testing.T) {
	all := decks(t)
	for name, want := range map[string]struct {
		slides        int
		shown, hidden []string
	}{
		"marp.md": {
			slides: 4,
			shown:  []string{"| Part two A subtitle Text. |"},
			hidden: []string{"SECRET", "Answer is 42", "gaia", "_class", "color", "bg right", "w:300", "<"},
		},
		"quarto.qmd": {
			slides: 5,
			shown:  []string{"Routing, week 3 Department of Mathematics |", "first second", "Left Right", "Answer"},
			hidden: []string{"SECRET", ":::", "format:", ". . .", "[^1]", "{"},
		},
		"reveal.md": {
			slides: 3,
			shown:  []string{"Visible text", "item"},
			hidden: []string{"SECRET", ".element", "--", "<aside", "???"},
		},
		"maths.md": {
			slides: 8,
			shown:  []string{"It costs $5 and $6. Or between $5-$10. Escaped $7.", "|V| 12", "a + b - c = d"},
			hidden: []string{`\(`, `\[`, "$$"},
		},
		"macros.md":    {slides: 2},
		"long.md":      {slides: 5},
		"very-long.md": {slides: 2},
		"backwards.md": {slides: 3},
	} {
		d := read(t, all[name])
		if len(d.Slides) != want.slides {
			t.Errorf("%s has %d slides, want %d", name, len(d.Slides), want.slides)
		}
		for _, text := range slices.Concat(want.shown, want.hidden) {
			if strings.Contains(seen(d), text) != slices.Contains(want.shown, text) {
				t.Errorf("%s is wrong about %q: %s", name, text, seen(d))
			}
		}
		var notes string
		for _, slide := range d.Slides {
			notes += slide.Notes
		}
		if strings.Count(notes, "SECRET") != strings.Count(all[name], "SECRET") {
			t.Errorf("%s lost a note: %s", name, notes)
		}
	}
}

// dialects has a deck of each kind, and what the audience sees of it.
var dialects = []struct{ source, want string }{
	// The rules of the first release.
	{"# A\nx\n## B\ny\n### C\nz", "A x | B y C z"},
	{"a\n---\nb\n\n***\n\nc", "a | b | c"},
	{"---\n# A\n---\n---\n# B\n---\n", "A | B"},
	{"# A\n## B", "A | B"},
	{"---\nJust: a line\n---\n# B", "Just: a line | B"},
	{"# A\n```\n# no\n---\nNote:\n```", "A # no --- Note:"},
	{"# A\n<script>alert(1)</script>", "A <script>alert(1)</script>"},
	{"# A\n`<!-- code -->` and `$x$`", "A <!-- code --> and $x$"},
	{"# A\n**Note:** this is for all.", "A Note: this is for all."},
	{"# A\nA [link](https://a.b/$x$_y)", "A A link"},

	{"---\nmarp: true\n---\n# A\n## B\n<!-- SECRET -->\n\n---\n\nc", "A B | c"},
	{"---\nmarp: true\nheadingDivider: 2\n---\n# A\n## B\n### C", "A | B C"},
	{"---\nmarp: true\n---\nTitle\n---\ntext", "Title text"},
	{"---\nmarp: true\n---\n# <!-- fit --> A\n<!--\n_class: lead\nSECRET\n-->", "A"},
	{"% T\n% Me\n\n# A\n\nx\n\n## B\n\ny", "T Me | A x B y"},
	{"---\ntitle: T\nformat:\n  revealjs:\n    slide-level: 3\n---\n## A\n### B\nx", "T | A | B x"},
	{"---\ntitle: T\nauthor:\n- name: P\n- name: Q\nformat: beamer\n---\n## A\nx^2^", "T P, Q | A x 2"},
	{"---\nformat: revealjs\n---\n## A\n::: {.callout-note}\n## Mind\nx\n:::\n## B", "A Mind x | B"},
	{"---\nformat: revealjs\n---\n## A\n## B {visibility=\"hidden\"}\nx\n## C", "A | C"},
	{"---\nformat: revealjs\n---\n## A\n[b]{.fragment} ![c](d.png){width=3}", "A b c"},
	{"---\nformat: revealjs\n---\n$$x$$ {#eq-a}\nSee @eq-a.", `x\label{eq-a} See Equation \ref{eq-a} .`},
	{"#\u00a0A\n-\u00a0b\n#\u00a0C", "A b | C"},
	{
		"---\nformat: revealjs\n---\nBy @thm-a --- see 1--3\n\n" +
			"::: {#thm-a}\n## Hall\nx\n:::\n\n| a |\n| --- |\n\n: Cap {#tbl-b}",
		"By Theorem 1 — see 1–3 Theorem 1 (Hall) x a Table 1: Cap",
	},
	{"# A\n::: notes\n## SECRET\n::: inner\nSECRET\n:::\nSECRET\n:::\nx", "A x"},
	{"# A\n::: notes\nSECRET\n\n# B\n::: notes\nSECRET\n:::", "A | B"},
	{"# A\n<!-- SECRET\n\n# B", "A | B"},
	{"# A\nIt is $5 <!-- SECRET $ -->", "A It is $5"},
	{"# A\nNotes: SECRET\n\n- SECRET\n\n# B", "A | B"},
	{"# A\n<ASIDE CLASS='notes'>\n\nSECRET\n\n</ASIDE>\nx", "A x"},
	{"## A\n## B\n\n--\n\nc\n\nnote:\nSECRET\n\n---\n\nd", "A B | c | d"},
	{"<!-- .slide: data-notes=\"SECRET\" -->\n# A\n\n---\n\nb", "A | b"},
	{"class: center\n# A\n--\nx\n???\nSECRET\n---\n# B", "A x | B"},
	{
		"# A\n> $$\n> a\n> - b\n> $$\n\n| x |\n|-|\n| $|a|$ |\n\n\\(a_1 * b_1 * c\\) ^[n]",
		"A a - b x |a| a_1 * b_1 * c 1 1 n",
	},
}

func TestSlidesSplitAsTheirOwnToolSplitsThem(t *testing.T) {
	for _, deck := range dialects {
		got := seen(read(t, deck.source))
		if got != deck.want {
			t.Errorf("%q shows %q, want %q", deck.source, got, deck.want)
		}
	}
}

func TestThePublicTextMakesTheSameSlidesAndHasNoNote(t *testing.T) {
	all := decks(t)
	for _, deck := range dialects {
		all[deck.source] = deck.source
	}
	for name, source := range all {
		d := read(t, source)
		public := read(t, d.Public)
		if strings.Contains(d.Public, "SECRET") || seen(public) != seen(d) {
			t.Errorf("%q becomes %q", name, d.Public)
		}
		if slices.ContainsFunc(public.Slides, func(s Slide) bool { return s.Notes != "" }) {
			t.Errorf("%q keeps a note: %+v", name, public.Slides)
		}
	}
}

func TestProblemsAndSlidesKnowTheirLines(t *testing.T) {
	d := read(t, "---\ntitle: T\nformat: revealjs\n---\n\n## A\n\n$$\nx\n$$\n\n{{< video a >}}\n\n"+
		"## B\n\n```scene\nt=1\n```\n\n<!-- open")
	var lines []int
	for _, p := range d.Problems {
		lines = append(lines, p.Line)
	}
	slidesKnow := d.Slides[0].Line == 1 && d.Slides[1].Line == 6 && d.Slides[2].Line == 14
	if !slices.Equal(lines, []int{12, 20}) || !slidesKnow || d.Slides[2].SceneLine != 17 {
		t.Errorf("%+v", d)
	}
}

func TestDeepNestingIsRefused(t *testing.T) {
	if _, err := Read("# A\n" + strings.Repeat("> ", 100_000)); err == nil || !strings.Contains(err.Error(), "line 2") {
		t.Error(err)
	}
}

func TestANoBreakSpaceStaysOnlyAmongOrdinaryOnes(t *testing.T) {
	got := read(t, "a\u00a0b\u00a0c\n\nsee Fact\u00a01").Slides[0].HTML
	if got != "<p>a b c</p>\n<p>see Fact\u00a01</p>\n" {
		t.Errorf("%q", got)
	}
}
