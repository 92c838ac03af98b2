package main

import (
	"archive/zip"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"html/template"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
)

var mediaTypes = map[string]string{".svg": "image/svg+xml", ".woff2": "font/woff2"}

func dataURL(a asset) string {
	return "data:" + mediaTypes[path.Ext(a.URL)] + ";base64," + base64.StdEncoding.EncodeToString(a.data)
}

// oneFile returns the page with every asset within it, to run from a single file.
func (s *site) oneFile() []byte {
	p := s.page()
	var b strings.Builder
	for _, name := range slices.Sorted(maps.Keys(s.assets)) {
		if !slices.Contains([]string{"page.js", "support.js", "page.css", "plain.css", "preview.png", "icon.svg", "text.woff2", "greek.woff2"}, name) {
			fmt.Fprintf(&b, `<script type="text/plain" data-asset="%s">%s</script>`+"\n", name, base64.StdEncoding.EncodeToString(s.assets[name].data))
		}
	}
	sources := []string{"blob:"}
	for _, name := range []string{"support.js", "page.js"} {
		script := s.assets[name].data // esbuild has escaped any closing tag in it
		hash := sha256.Sum256(script)
		fmt.Fprintf(&b, "<script>%s</script>", script)
		sources = append(sources, "'sha256-"+base64.StdEncoding.EncodeToString(hash[:])+"'")
	}
	p.Policy = fmt.Sprintf(policy, strings.Join(sources, " "))
	p.Style, p.OneFile = template.CSS(s.withFonts(s.pageStyle, dataURL)), template.HTML(b.String())
	return s.render(p)
}

// archive zips the built site.
func archive(dir, name string) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	w := zip.NewWriter(file)
	return errors.Join(w.AddFS(os.DirFS(dir)), w.Close(), file.Close())
}
