package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

// licences returns the licence of everything that the site bundles: Go, the modules
// linked into the WebAssembly, and the npm packages that are not only for development.
// If a package's own licence file leaves something out, web/licences has the rest under the package's name.
func (s *site) licences() []byte {
	folders := map[string]string{"Go": s.goroot()}
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	modules := s.run(nil, forWasm, "go", "list", "-deps", "-f", format, "./wasm/...")
	for line := range strings.Lines(string(modules)) {
		if name, folder, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok {
			folders[name] = folder
		}
	}
	var manifest struct{ Dependencies map[string]string }
	s.fail(json.Unmarshal(s.read("web/package.json"), &manifest))
	for name, version := range manifest.Dependencies {
		folders[name+" "+version] = "web/node_modules/" + name
	}
	text := bytes.NewBufferString("\ufeffspanfact bundles the following software and fonts.\n")
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		files, _ := filepath.Glob(filepath.Join(folders[name], "[Ll][Ii][Cc][Ee][Nn][CcSs][Ee]*"))
		switch {
		case len(files) > 0:
			fmt.Fprintf(text, "\n======== %s ========\n\n%s\n", name, s.read(files[0]))
		case name == "Go": // some distributions keep the file elsewhere
			text.WriteString("\n======== Go ========\n\n")
			text.WriteString("Copyright The Go Authors. BSD 3-clause licence, as for golang.org/x below.\n")
		default:
			s.fail(fmt.Errorf("%s has no licence file", name))
		}
		supplements, _ := filepath.Glob(filepath.Join("web/licences", strings.Fields(name)[0]+".txt"))
		for _, file := range supplements {
			fmt.Fprintf(text, "%s\n", s.read(file))
		}
	}
	return text.Bytes()
}
