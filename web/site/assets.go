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
	Size int    `json:"size"`          // in bytes, for a progress bar; 0 if the asset is Raw
	Raw  bool   `json:"raw,omitempty"` // it is not compressed, whatever its name says
	data []byte
}

// A site collects assets by name. It keeps the first error, and later steps then do nothing.
type site struct {
	assets    map[string]asset
	unlisted  map[string][]byte // by path; neither the manifest nor the one-file page includes these files
	address   string            // the URL at which the site will be published, with a final slash; may be empty
	dev       bool              // in development, nothing is compressed and names hold no hash
	course    course
	toBuild   course // all of the course, or only the lessons that an update names
	pageStyle []byte // the page's style sheet, before its fonts' names are replaced by addresses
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

// hashBytes is how much of a file's SHA-256 hash goes into its name.
const hashBytes = 6

// shortHash returns the part of a file's name that depends on its content.
func shortHash(data []byte) string {
	hash := sha256.Sum256(data)
	return fmt.Sprintf("%x", hash[:hashBytes])
}

// add adds an asset as it is.
func (s *site) add(name string, data []byte) {
	if s.dev {
		s.assets[name] = asset{URL: "assets/" + name, Raw: true, data: data}
		return
	}
	extension := path.Ext(name)
	url := fmt.Sprintf("assets/%s.%s%s", strings.TrimSuffix(name, extension), shortHash(data), extension)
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
	w, _ := gzip.NewWriterLevel(&zipped, gzip.BestCompression) // this fails only if the level is invalid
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

// These are Brotli's levels of quality. The best one takes much longer to compress.
const bestQuality, fastQuality = "11", "9"

// addBrotli adds an asset that the page decodes with WebAssembly. Brotli makes a Go program a fifth smaller than
// gzip would, which more than pays for its decoder.
func (s *site) addBrotli(name, quality string, data []byte) {
	if !s.dev {
		data = s.run(data, nil, "node", "web/compress.mjs", name, quality)
	}
	s.add(name+".bin", data)
}

// compiledForSize are packages that do little or nothing in a frame. They are compiled without inlining,
// which makes the first download some 3% smaller.
var compiledForSize = []string{
	"encoding/json", "fmt", "os", "time",
	"spanfact/engine",
	"spanfact/engine/scene",
	"spanfact/engine/internal/files/export",
	"spanfact/engine/internal/routing/paper",
	"spanfact/engine/internal/view/exercise",
	"spanfact/engine/internal/view/figure",
	"spanfact/engine/internal/view/film",
	"spanfact/engine/internal/view/layout/textbook",
	"spanfact/engine/internal/view/panel",
	"spanfact/engine/internal/view/stage/parts/chart",
	"spanfact/engine/internal/view/stage/parts/table",
}

// programs adds the Go programs.
func (s *site) programs() {
	// This folder is kept between builds, so that Go links only the programs that have changed.
	dir := filepath.Join("web", "node_modules", ".cache", "spanfact", "wasm")
	s.fail(os.MkdirAll(dir, 0o755))
	args := []string{"go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", dir}
	for _, name := range compiledForSize {
		args = append(args, "-gcflags="+name+"=-l")
	}
	s.run(nil, forWasm, append(args, "./wasm/worker", "./wasm/stage", "./wasm/files")...)
	s.addBrotli("worker", bestQuality, s.program(dir, "worker")) // the first motion waits for this download
	s.addBrotli("stage", fastQuality, s.program(dir, "stage"))
	s.addBrotli("files", fastQuality, s.program(dir, "files"))
}

// program reads a linked program, and readies it for compression.
func (s *site) program(dir, name string) []byte {
	data := s.read(filepath.Join(dir, name))
	if s.dev || s.err != nil {
		return data
	}
	data, err := joinSegments(data)
	s.fail(err)
	return data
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
