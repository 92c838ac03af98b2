package markdown

import (
	"regexp"
	"strings"
	"testing"
)

func TestRender(t *testing.T) {
	for _, c := range []struct{ source, want string }{
		{"$a_1 < b_1$ and *so*", `<span class="tex" data-line="1">a_1 &lt; b_1</span> and <em>so</em>`},
		{
			"($x$), the $n$th",
			`<span class="unbroken">(<span class="tex" data-line="1">x</span>),</span> the ` +
				`<span class="unbroken"><span class="tex" data-line="1">n</span>th</span>`,
		},
		{"$$x$$. So", `<span class="tex display" data-line="1">x.</span> So`},
		{"> $$x\n> y$$", "<span class=\"tex display\" data-line=\"1\">x\ny</span>"},
		{"from $5 to $6", "from $5 to $6"},
		{"{{n}} vertices", `<span data-value="n">…</span> vertices`},
		{"[go](scene:t=1&from=0)", `data-scene="t=1&amp;from=0">go</a>`},
		{"[x](JavaScript:alert(1))", "<p>x</p>"},
		{"<javascript:alert(1)>", "<p>javascript:alert(1)</p>"},
		{"<b onclick=x>bold</b>", "&lt;b onclick=x&gt;"},
		{
			"![far](https://a.b/c.png)",
			`<span class="picture" data-src="https://a.b/c.png" data-line="1"><em>far</em></span>`,
		},
		{"# A {style=\"color:red\"}", "<h2>A</h2>"},
		{"```live\n\"><i>\n```", `data-live="&#34;&gt;&lt;i&gt;"`},
		{"| a |\n|---|\n| $x$ |\n\n.", "<td><span"},
	} {
		if slides, err := Render([]byte(c.source)); err != nil || !strings.Contains(slides[0].HTML, c.want) {
			t.Errorf("%q gives %+v, %v; want %q", c.source, slides, err, c.want)
		}
	}
}

func TestSlides(t *testing.T) {
	const source = "# One\ntext\n---\nmore\n\n## Three {#third}\n\n```scene\ngraph=petersen\nt=1\n```\n### Within\n"
	slides, _ := Render([]byte(source))
	if len(slides) != 3 {
		t.Fatalf("%+v", slides)
	}
	if slides[2].Anchor != "third" || slides[2].Scene != "graph=petersen&t=1" || slides[2].SceneLine != 9 {
		t.Errorf("%+v", slides)
	}
}

var active = regexp.MustCompile(`(?i)<(script|iframe|object|svg|style)|<[^>"]*("[^"]*"[^>"]*)*\son\w+=|href="[^#h]`)

func FuzzNothingActiveGetsThrough(f *testing.F) {
	for _, seed := range []string{
		"<script>",
		"[a](http://\"onclick=x)",
		"$<svg>$",
		"# a {onclick=x}",
		"```\"><script>\n```",
		"[a]\n\n[a]: data:x",
		"$$",
	} {
		f.Add(seed)
	}
	for _, deck := range decks(f) {
		f.Add(deck[:min(len(deck), 2000)])
	}
	f.Fuzz(func(t *testing.T, source string) {
		slides, _ := Render([]byte(source))
		for _, slide := range slides {
			if active.MatchString(slide.HTML + slide.Notes) {
				t.Errorf("%q gives %q", source, slide.HTML)
			}
		}
	})
}

func TestAFoldEndsAtItsFenceOrAtTheNextSlide(t *testing.T) {
	const source = "# A\n\n::: proof <Why>\nSo *it* is.\n:::\nAfter.\n\n::: hint\nOpen.\n\n## B\n\n::: other\n"
	slides, _ := Render([]byte(source))
	want := "<h2>A</h2>\n" +
		"<details class=\"proof\"><summary>&lt;Why&gt;</summary><p>So <em>it</em> is.</p>\n</details>\n" +
		"<p>After.</p>\n" +
		"<details class=\"hint\"><summary>Hint</summary><p>Open.</p>\n</details>\n"
	if len(slides) != 2 || slides[0].HTML != want || strings.Contains(slides[1].HTML, ":::") {
		t.Errorf("%+v", slides)
	}
}
