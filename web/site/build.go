package main

import (
	"bytes"
	"html/template"
	"os"
	"path"
	"path/filepath"
	"slices"
)

var fonts = map[string]string{
	"text.woff2":  "web/node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
	"greek.woff2": "web/node_modules/@fontsource-variable/inter/files/inter-greek-wght-normal.woff2",
	"math.woff2":  "web/node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
}

// page is what web/index.html is filled in with.
type page struct {
	Assets   map[string]asset
	Families any
	Posters  [2]template.HTML // the default scene, light and dark
	Lesson   template.HTML
}

func build(dir string) error {
	s := &site{assets: map[string]asset{}}
	lessons := s.lessons("assets/lessons", "assets/lecture.md")
	s.fail(lessons.complete())
	s.add("lecture.md", s.read("assets/lecture.md"))
	s.pack("lessons", s.json(lessons))
	s.pack("gallery", s.json(s.gallery("assets/gallery.json")))
	s.program("worker")
	s.program("stage")
	s.program("deck")
	s.add("formulas.js", s.bundle("web/src/formulas.ts"))
	runtime := s.read(filepath.Join(s.goroot(), "lib/wasm/wasm_exec.js"))
	s.add("go.js", runtime)
	s.add("worker.js", slices.Concat(runtime, s.bundle("web/src/worker.ts")))
	s.add("page.js", s.bundle("web/src/main.ts"))
	s.add("icon.svg", s.read("assets/icon.svg"))
	s.add("licences.txt", s.licences())
	style := s.bundle("web/style/page.css")
	for name, file := range fonts {
		s.add(name, s.read(file))
		style = bytes.ReplaceAll(style, []byte(name), []byte(path.Base(s.assets[name].URL)))
	}
	s.add("page.css", style)
	if s.err != nil {
		return s.err
	}
	p := page{Assets: s.assets, Lesson: lessons.opening()}
	s.ask(map[string]any{"op": "families"}, &p.Families)
	for i, theme := range []string{"theme=light", "theme=dark"} {
		p.Posters[i] = template.HTML(s.picture(theme, 760, 500, 0))
	}
	index := s.page(p)
	if s.err != nil {
		return s.err
	}
	s.fail(os.RemoveAll(dir))
	s.write(dir, "index.html", index)
	for _, a := range s.assets {
		s.write(dir, a.URL, a.data)
	}
	return s.err
}

func (s *site) page(p page) []byte {
	var html bytes.Buffer
	t, err := template.New("index.html").Funcs(template.FuncMap{"icon": icon}).ParseFiles("web/index.html", "web/dialogs.html", "assets/icons.svg")
	if err == nil {
		err = t.Execute(&html, p)
	}
	s.fail(err)
	return html.Bytes()
}

func icon(name string) template.HTML {
	return template.HTML(`<svg class="icon" aria-hidden="true"><use href="#icon-` + name + `"/></svg>`)
}
