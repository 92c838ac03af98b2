package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
)

// An asset is a file of the site. Its URL holds a hash of its content, so a
// browser never mixes the files of two versions.
//
//spanfact:message Asset
type asset struct {
	URL  string `json:"url"`
	Size int    `json:"size"`          // for a progress bar; 0 if it is Raw
	Raw  bool   `json:"raw,omitempty"` // it is not compressed, whatever its name says
	data []byte
}

// A site collects assets by name. The first error sticks, and later steps do nothing.
type site struct {
	assets    map[string]asset
	unlisted  map[string][]byte // by path; neither the manifest nor the one-file page includes these files
	address   string            // where the site will stand, with a final slash; may be empty
	dev       bool              // nothing is compressed, and names hold no hash
	course    course
	toBuild   course // the lessons to build
	pageStyle []byte // with the plain names of its fonts
	err       error
}

func newSite(address string) *site {
	return &site{assets: map[string]asset{}, unlisted: map[string][]byte{}, address: address}
}

func (s *site) fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *site) add(name string, data []byte) {
	if s.dev {
		s.assets[name] = asset{URL: "assets/" + name, Raw: true, data: data}
		return
	}
	extension, hash := path.Ext(name), sha256.Sum256(data)
	url := fmt.Sprintf("assets/%s.%x%s", strings.TrimSuffix(name, extension), hash[:6], extension)
	s.assets[name] = asset{URL: url, Size: len(data), data: data}
}

// addGzipped adds an asset that the page unzips itself, since a plain host compresses nothing.
func (s *site) addGzipped(name string, data []byte) {
	if !s.dev {
		data = s.gzip(data)
	}
	s.add(name+".bin", data)
}

func (s *site) gzip(data []byte) []byte {
	var zipped bytes.Buffer
	w, _ := gzip.NewWriterLevel(&zipped, gzip.BestCompression) // a valid level
	_, err := w.Write(data)
	s.fail(errors.Join(err, w.Close()))
	return zipped.Bytes()
}

func (s *site) json(value any) []byte {
	data, err := json.Marshal(value)
	s.fail(err)
	return data
}

func (s *site) read(name string) []byte {
	data, err := os.ReadFile(name)
	s.fail(err)
	return data
}

// run returns what a command prints.
func (s *site) run(input []byte, env []string, command ...string) []byte {
	if s.err != nil {
		return nil
	}
	cmd := exec.Command(command[0], command[1:]...)
	var stderr bytes.Buffer
	cmd.Stdin, cmd.Stderr, cmd.Env = bytes.NewReader(input), &stderr, append(os.Environ(), env...)
	output, err := cmd.Output()
	if err != nil {
		s.fail(fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, stderr.String()))
	}
	return output
}

var forWasm = []string{"GOOS=js", "GOARCH=wasm"}

// addBrotli adds an asset that the page decodes with WebAssembly. Brotli makes a Go program a fifth smaller than
// gzip would, which more than pays for its decoder.
func (s *site) addBrotli(name, quality string, data []byte) {
	if !s.dev {
		data = s.run(data, nil, "node", "web/compress.mjs", name, quality)
	}
	s.add(name+".bin", data)
}

// programs adds the Go programs.
func (s *site) programs() {
	dir := filepath.Join("web", "node_modules", ".cache", "spanfact", "wasm") // Go links again only what has changed
	s.fail(os.MkdirAll(dir, 0o755))
	s.run(nil, forWasm, "go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", dir,
		"./wasm/worker", "./wasm/stage", "./wasm/files")
	s.addBrotli("worker", "11", s.read(filepath.Join(dir, "worker"))) // the first motion waits for this one
	s.addBrotli("stage", "9", s.read(filepath.Join(dir, "stage")))
	s.addBrotli("files", "9", s.read(filepath.Join(dir, "files")))
}

// bundle joins the files of each script or style sheet with all that they import, and returns the results by name.
func (s *site) bundle(bundles map[string][]string) map[string]string {
	var texts map[string]string
	output := s.run(s.json(map[string]any{"bundles": bundles, "dev": s.dev}), nil, "node", "web/bundle.mjs")
	if s.err == nil {
		s.fail(json.Unmarshal(output, &texts))
	}
	return texts
}

func (s *site) goroot() string {
	return strings.TrimSpace(string(s.run(nil, nil, "go", "env", "GOROOT")))
}

func (s *site) write(dir, name string, data []byte) {
	file := filepath.Join(dir, name)
	if s.err == nil {
		s.fail(errors.Join(os.MkdirAll(filepath.Dir(file), 0o755), os.WriteFile(file, data, 0o644)))
	}
}
