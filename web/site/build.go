package main

import (
	"bytes"
	"fmt"
	"html/template"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"

	"spanfact/engine/scene"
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

	// For the one-file page only:
	Style   template.CSS
	OneFile template.HTML // the assets and the script
}

// An index is what the page knows of the site before any download.
//
//spanfact:message Index
type index struct {
	Lessons []entry  `json:"lessons"`
	Keys    []string `json:"keys"` // of a scene
}

// policy lets the page ask no other host for anything. Its gap takes the sources of scripts.
const policy = "default-src 'none'; script-src %s 'wasm-unsafe-eval'; worker-src 'self' blob:; connect-src 'self' blob:; " +
	"style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:; media-src blob:; base-uri 'none'"

const description = "Watch every computer of a network send a tile to every other, without collision, from one small table. A paper by Dougherty and Faber, made explorable."

func build(dir, address string) error {
	s := &site{assets: map[string]asset{}, unlisted: map[string][]byte{}, address: address}
	lessons := s.lessons("assets/lessons", "assets/lecture.md")
	s.fail(lessons.complete())
	if s.gather(lessons); s.err != nil {
		return s.err
	}
	style := s.bundle("web/style/page.css")
	beside := func(font asset) string { return path.Base(font.URL) }
	s.add("page.css", s.withFonts(style, beside))
	s.add("plain.css", s.withFonts(s.bundle("web/style/plain.css"), beside))
	p := page{Assets: s.assets, Policy: fmt.Sprintf(policy, "'self' blob:"), Lesson: lessons.opening()}
	// A browser would ask for the icon again whenever the address changes.
	p.Icon = template.URL(dataURL(s.assets["icon.svg"]))
	p.Index.Keys = scene.Keys()
	for _, l := range lessons {
		p.Index.Lessons = append(p.Index.Lessons, l.entry)
	}
	s.ask(map[string]any{"op": "families"}, &p.Families)
	p.Card = s.card("spanfact: a transpose, made visible", description, "")
	files := s.plainPages(lessons)
	files["index.html"], files["spanfact.html"] = s.page(p), s.page(s.inline(p, style))
	if s.err != nil {
		return s.err
	}
	s.fail(os.RemoveAll(dir))
	maps.Copy(files, s.unlisted)
	for name, data := range files {
		s.write(dir, name, data)
	}
	for _, a := range s.assets {
		s.write(dir, a.URL, a.data)
	}
	return s.err
}

// gather adds every asset but the style sheet, which names others.
func (s *site) gather(lessons course) {
	if s.err != nil {
		return
	}
	for _, l := range lessons {
		l.Stills = s.stills(l)
		s.pack("lesson-"+l.IDs[0], s.json(l.lessonText))
	}
	s.openings(lessons.find("start"))
	s.formulaAssets()
	s.add("preview.png", s.read("assets/preview.png"))
	s.squeeze("gallery", "11", s.json(s.gallery("assets/gallery.json")))
	s.program("worker", "11") // the first motion waits for this one
	s.program("stage", "9")
	s.program("files", "9")
	s.pack("brotli", s.read("web/node_modules/brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm"))
	runtime := s.bundle(filepath.Join(s.goroot(), "lib/wasm/wasm_exec.js"))
	s.add("go.js", runtime)
	s.add("worker.js", slices.Concat(runtime, s.bundle("web/src/core/worker.ts")))
	s.add("page.js", s.bundle("web/src/main.ts"))
	s.add("support.js", s.bundle("web/src/support.ts"))
	s.add("speaker.js", s.bundle("web/src/present/notes-window.ts"))
	s.add("zip.js", s.bundle("web/src/present/zip.ts"))
	s.add("encoders.js", s.bundle("web/src/share/encoders.ts"))
	s.add("icon.svg", s.read("assets/icon.svg"))
	s.add("lecture.md", s.read("assets/lecture.md"))
	s.add("licences.txt", s.licences())
	for name, file := range textFonts {
		s.add(name, s.run(nil, nil, "node", "web/weights.mjs", file))
	}
}

// withFonts points a style sheet to the fonts.
func (s *site) withFonts(style []byte, address func(font asset) string) []byte {
	for name, a := range s.assets {
		if path.Ext(name) == ".woff2" {
			style = bytes.ReplaceAll(style, []byte(name), []byte(address(a)))
		}
	}
	return style
}

func (s *site) page(p page) []byte {
	var html bytes.Buffer
	t, err := template.New("index.html").Funcs(template.FuncMap{"icon": icon}).ParseFiles("web/index.html", "web/card.html", "web/drawers.html", "web/dialogs.html", "web/talk.html", "assets/icons.svg")
	if err == nil {
		err = t.Execute(&html, p)
	}
	s.fail(err)
	return html.Bytes()
}

func icon(name string) template.HTML {
	return template.HTML(`<svg class="icon" aria-hidden="true"><use href="#icon-` + name + `"/></svg>`)
}
