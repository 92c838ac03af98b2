package main

import (
	"bytes"
	"fmt"
	"html/template"
	"maps"
	"os"
	"path"
	"path/filepath"
)

var textFonts = map[string]string{
	"text.woff2":  "web/node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
	"greek.woff2": "web/node_modules/@fontsource-variable/inter/files/inter-greek-wght-normal.woff2",
}

// page is what web/index.html is filled in with.
type page struct {
	Assets   map[string]asset
	Index    index
	Policy   string
	Icon     template.URL
	Families any
	Card     card
	Lesson   template.HTML

	// These are used only by the one-file page.
	Style   template.CSS
	OneFile template.HTML // the assets and the script
}

// An index is what the page knows of the site before any download.
//
//spanfact:message Index
type index struct {
	Lessons []entry `json:"lessons"`
}

// policy is the Content Security Policy, which keeps the page from asking any other host for anything.
// Its %s stands for the allowed sources of scripts.
const policy = "default-src 'none'; " +
	"script-src %s 'wasm-unsafe-eval'; " +
	"worker-src 'self' blob:; " +
	"connect-src 'self' blob:; " +
	"style-src 'self' 'unsafe-inline'; " +
	"img-src 'self' data: blob:; " +
	"font-src 'self' data:; " +
	"media-src blob:; " +
	"base-uri 'none'"

const description = "Watch every computer of a network send a tile to every other, without collision, " +
	"from one small table. A paper by Dougherty and Faber, made explorable."

// A part makes some of the site's files. It may use the addresses of those that earlier parts have made.
type part struct {
	name string
	make func(*site)
}

var parts = []part{
	{"static", (*site).staticFiles},
	{"scripts", (*site).scripts},
	{"styles", (*site).styles},
	{"lessons", (*site).lessonTexts},
	{"pictures", (*site).pictures},
	{"programs", (*site).programs},
	{"page", (*site).frontPage},
	{"plain", (*site).plainPages},
}

// build makes the whole site afresh.
func build(dir, address string) error {
	s := newSite(address)
	s.course = s.readCourse(lessonFolder, exampleDeck)
	s.toBuild = s.course
	for _, p := range parts {
		if s.err == nil {
			p.make(s)
		}
	}
	if s.err != nil {
		return s.err
	}
	s.unlisted["spanfact.html"] = s.oneFile()
	s.fail(os.RemoveAll(dir))
	for name, data := range s.files() {
		s.write(dir, name, data)
	}
	return s.err
}

// files returns all that has been made, by its path in the site.
func (s *site) files() map[string][]byte {
	files := maps.Clone(s.unlisted)
	for _, a := range s.assets {
		if a.data != nil {
			files[a.URL] = a.data
		}
	}
	return files
}

// staticFiles adds what comes from libraries, and the pictures that the engine does not draw.
func (s *site) staticFiles() {
	s.formulaFonts()
	for name, file := range textFonts {
		s.add(name, s.run(nil, nil, "node", "web/weights.mjs", file))
	}
	s.addGzipped("brotli", s.read("web/node_modules/brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm"))
	s.add("preview.png", s.read("assets/preview.png"))
	s.add("icon.svg", s.read("assets/icon.svg"))
	s.add("licences.txt", s.licences())
}

func (s *site) scripts() {
	runtime := filepath.Join(s.goroot(), "lib/wasm/wasm_exec.js")
	for name, text := range s.bundle(map[string][]string{
		"go.js":       {runtime},
		"worker.js":   {runtime, "web/src/core/worker.ts"},
		"page.js":     {"web/src/main.ts"},
		"support.js":  {"web/src/support.ts"},
		"speaker.js":  {"web/src/present/notes-window.ts"},
		"zip.js":      {"web/src/present/zip.ts"},
		"katex.js":    {"web/src/present/katex.ts"},
		"temml.js":    {"web/src/present/temml.ts"},
		"encoders.js": {"web/src/share/encoders.ts"},
	}) {
		s.add(name, []byte(text))
	}
}

func (s *site) styles() {
	styleSheets := s.bundle(map[string][]string{
		"page":  {"web/style/page.css"},
		"plain": {"web/style/plain.css"},
		"temml": {"web/style/temml.css"},
		"katex": {"web/node_modules/katex/dist/katex.css"},
	})
	fileName := func(font asset) string { return path.Base(font.URL) }
	s.pageStyle = []byte(styleSheets["page"])
	s.add("page.css", s.withFonts(s.pageStyle, fileName))
	s.add("plain.css", s.withFonts([]byte(styleSheets["plain"]), fileName))
	s.addGzipped("temml-style", []byte(styleSheets["temml"]))
	s.addGzipped("katex-style", []byte(styleSheets["katex"]))
}

func (s *site) frontPage() { s.unlisted["index.html"] = s.render(s.page()) }

func (s *site) page() page {
	start := s.course.find("start")
	s.prepare(course{start})
	p := page{
		Assets: s.assets,
		Policy: fmt.Sprintf(policy, "'self' blob:"),
		// The icon is embedded, because a browser would otherwise fetch it again whenever the address changes.
		Icon:   template.URL(dataURL(asset{URL: "icon.svg", data: s.read("assets/icon.svg")})),
		Card:   s.card("spanfact: a transpose, made visible", description, ""),
		Lesson: start.html(),
	}
	for _, l := range s.course {
		p.Index.Lessons = append(p.Index.Lessons, l.entry)
	}
	s.ask(map[string]any{"op": "families"}, &p.Families)
	return p
}

// withFonts replaces the name of each font in a style sheet with that font's address.
func (s *site) withFonts(style []byte, address func(font asset) string) []byte {
	for name, a := range s.assets {
		if path.Ext(name) == ".woff2" {
			style = bytes.ReplaceAll(style, []byte(name), []byte(address(a)))
		}
	}
	return style
}

func (s *site) render(p page) []byte {
	var html bytes.Buffer
	files := []string{
		"web/index.html", "web/card.html", "web/drawers.html", "web/dialogs.html", "web/talk.html", "assets/icons.svg",
	}
	t, err := template.New("index.html").Funcs(template.FuncMap{"icon": icon}).ParseFiles(files...)
	if err == nil {
		err = t.Execute(&html, p)
	}
	s.fail(err)
	return html.Bytes()
}

func icon(name string) template.HTML {
	return template.HTML(`<svg class="icon" aria-hidden="true"><use href="#icon-` + name + `"/></svg>`)
}
