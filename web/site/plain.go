package main

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"html/template"
	"path"
	"regexp"
	"slices"
	"strings"

	"spanfact/engine/scene"
)

// A plainPage is what web/plain.html is filled in with: a lesson that needs no script.
type plainPage struct {
	Lesson       *lesson
	Card         card
	Style, Icon  string
	Body         template.HTML
	Before, Next *lesson
}

// A card is what a search engine or a chat program shows for a link.
type card struct{ Title, Description, Address, Picture string }

// card returns the card of a page of the site. Its addresses are absolute if the site's address is known.
func (s *site) card(title, description, page string) card {
	c := card{
		Title:       title,
		Description: description,
		Picture:     strings.Repeat("../", strings.Count(page, "/")) + s.assets["preview.png"].URL,
	}
	if s.address != "" {
		c.Address, c.Picture = s.address+page, s.address+s.assets["preview.png"].URL
	}
	return c
}

// plainPages adds a page for each lesson, and the files of their figures.
func (s *site) plainPages() {
	s.prepare(s.toBuild)
	if s.err != nil {
		return
	}
	c, files := s.course, s.unlisted
	var sitemap strings.Builder
	addToSitemap := func(page string) {
		fmt.Fprintf(&sitemap, "<url><loc>%s</loc></url>\n", html.EscapeString(s.address+page))
	}
	addToSitemap("")
	t, err := template.ParseFiles("web/plain.html", "web/card.html")
	s.fail(err)
	order := slices.DeleteFunc(slices.Clone(c), func(l *lesson) bool { return l.Part == "Reference" })
	for _, l := range s.toBuild {
		name := "lessons/" + l.IDs[0] + ".html"
		body := s.plainBody(c, l, files)
		p := plainPage{Lesson: l, Body: template.HTML(body), Card: s.card(l.Title, summarize(body), name),
			Style: "../" + s.assets["plain.css"].URL, Icon: "../" + s.assets["icon.svg"].URL}
		at := slices.Index(order, l)
		if at >= 0 {
			if at > 0 {
				p.Before = order[at-1]
			}
			if at+1 < len(order) {
				p.Next = order[at+1]
			}
		}
		var page bytes.Buffer
		if s.err == nil {
			s.fail(t.Execute(&page, p))
		}
		files[name] = page.Bytes()
		addToSitemap(name)
	}
	if s.address != "" {
		const header = `<?xml version="1.0" encoding="UTF-8"?>` + "\n" +
			`<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">` + "\n"
		files["sitemap.xml"] = []byte(header + sitemap.String() + "</urlset>\n")
	}
}

var (
	paragraph   = regexp.MustCompile(`(?s)<p>(?:[^<]|<[^e]).*?</p>`)
	tags        = regexp.MustCompile(`<[^>]*>`)
	anchors     = regexp.MustCompile(`<a href="#[^>]*>`)
	livePanel   = regexp.MustCompile(`<div class="live" data-live="([^"]*)"></div>`)
	plainMarkup = strings.NewReplacer(
		"<h2>", "<h1>", "</h2>", "</h1>",
		"<h3>", "<h2>", "</h3>", "</h2>",
		"<h4>", "<h3>", "</h4>", "</h3>",
		` tabindex="0"`, "",
		`<details class="proof">`, `<details class="proof" open>`,
	)
)

// summarize returns the text of a page's first paragraph that is not an aside.
func summarize(body string) string {
	return html.UnescapeString(tags.ReplaceAllString(mathMLOnly(paragraph.FindString(body)), ""))
}

// plainBody returns the slides of a lesson as HTML that needs no script, and adds their figures to files.
func (s *site) plainBody(c course, l *lesson, files map[string][]byte) string {
	var b strings.Builder
	shown := ""
	for i, slide := range l.Slides {
		text := livePanel.ReplaceAllStringFunc(slide.HTML, func(div string) string {
			return s.plainPanel(l.scenes[i], livePanel.FindStringSubmatch(div)[1])
		})
		text = anchors.ReplaceAllStringFunc(plainMarkup.Replace(text), func(a string) string {
			return `<a href="` + c.plainAddress(a, l.scenes[i]) + `">`
		})
		if l.Part != "Reference" || slide.Scene != "" {
			link := fmt.Sprintf("%s&slide=%d", l.scenes[i], i)
			figure, file := s.plainFigure(l.scenes[i], link, files)
			if file != shown {
				text, shown = text+figure, file
			}
		}
		if slide.Anchor != "" { // a link to the live page names a slide by its number
			fmt.Fprintf(&b, `<span id="part-%d"></span>`, i)
		}
		id := cmp.Or(slide.Anchor, fmt.Sprint("part-", i))
		fmt.Fprintf(&b, `<section class="slide" id="%s">%s</section>`+"\n", html.EscapeString(id), text)
	}
	if l.IDs[0] == "contents" {
		b.WriteString(`<section class="slide"><ol>`)
		for _, other := range c {
			if other != l {
				fmt.Fprintf(&b, `<li><a href="%s.html">%s</a></li>`, other.IDs[0], html.EscapeString(other.Title))
			}
		}
		b.WriteString("</ol></section>")
	}
	return b.String()
}

// plainAddress converts a link of the live page into the address that it has on a plain page, escaped for HTML.
func (c course) plainAddress(anchor, shown string) string {
	value := func(name string) string {
		_, rest, _ := strings.Cut(anchor, " "+name+`="`)
		value, _, _ := strings.Cut(rest, `"`)
		return value
	}
	id := value("data-lesson")
	switch {
	case id != "" && c.find(id).IDs[0] != id:
		return c.find(id).IDs[0] + ".html#" + id
	case id != "":
		return id + ".html"
	case value("data-term") != "":
		return "glossary.html#" + value("data-term")
	case value("data-scene") != "":
		sc, _, _ := scene.Parse(shown)
		return "../#" + html.EscapeString(sc.GraphKey()) + "&amp;" + value("data-scene")
	}
	return "../" + value("href")
}

// These are the sizes of a figure on a plain page, in CSS pixels.
const (
	wideWidth, wideHeight     = 760, 470
	narrowWidth, narrowHeight = 320, 330
	narrowStackedHeight       = 520 // leaves room for the tiles under the graph
	maxNarrowScreen           = 779 // the widest screen that gets the narrow figure
)

// plainFigure returns the markup of a still and the name of its file, which it adds to files.
// A scene that would play is stopped at the time that shows the most.
func (s *site) plainFigure(text, link string, files map[string][]byte) (markup, name string) {
	p, sc := s.pictureAtSize(text, wideWidth, wideHeight)
	if p == nil {
		return "", ""
	}
	t := timeForStill(p, sc)
	still := func() string {
		svg := []byte(p.Frame(t).SVG())
		name := "lessons/figures/" + shortHash(svg) + ".svg"
		files[name] = svg
		return name
	}
	name, caption := still(), html.EscapeString(p.Status(t))
	height := float32(narrowHeight)
	if p.Shows() == "both" {
		height = narrowStackedHeight
	}
	// A narrow screen gets a figure of its own, because shrinking the wide one would shrink its text too.
	p.SetView(viewOf(sc, narrowWidth, height))
	narrow := fmt.Sprintf(`<source media="screen and (max-width: %dpx)" srcset="figures/%s" width="%d" height="%v">`,
		maxNarrowScreen, path.Base(still()), narrowWidth, height)
	wide := fmt.Sprintf(`<img src="figures/%s" width="%d" height="%d" alt="%s">`,
		path.Base(name), wideWidth, wideHeight, caption)
	markup = fmt.Sprintf(
		`<figure><picture>%s%s</picture><figcaption>%s <a href="../#%s">Play it</a></figcaption></figure>`,
		narrow, wide, caption, html.EscapeString(link),
	)
	return markup, name
}

// plainPanel returns a live panel as a table.
func (s *site) plainPanel(shown, name string) string {
	var panels []struct {
		Title, Note string
		Rows        [][]struct {
			Text string
			Bad  bool
		}
	}
	s.ask(map[string]any{"op": "panels", "scene": shown, "panels": []string{name}}, &panels)
	if len(panels) == 0 {
		return ""
	}
	p := panels[0]
	var b strings.Builder
	if name == "exercise" && len(p.Rows) == 0 {
		return `<div class="live"><p class="heading">` + html.EscapeString(p.Title) + "</p></div>"
	}
	var rows strings.Builder
	for _, row := range p.Rows {
		rows.WriteString("<tr>")
		for k, cell := range row {
			tag, class := "td", ""
			if k == 0 {
				tag = "th"
			}
			if cell.Bad {
				class = ` class="bad"`
			}
			fmt.Fprintf(&rows, `<%s%s>%s</%[1]s>`, tag, class, html.EscapeString(cell.Text))
		}
		rows.WriteString("</tr>")
	}
	if rows.Len() > 0 {
		b.WriteString(`<div class="scroller"><table>` + rows.String() + "</table></div>")
	}
	if p.Note != "" && name != "exercise" {
		b.WriteString("<p>" + html.EscapeString(p.Note) + "</p>")
	}
	if b.Len() == 0 {
		return ""
	}
	return `<div class="live"><p class="heading">` + html.EscapeString(p.Title) + "</p>" + b.String() + "</div>"
}
