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
	Size int    `json:"size"`
	data []byte
}

// A site collects assets by name. The first error sticks, and later steps do nothing.
type site struct {
	assets   map[string]asset
	unlisted map[string][]byte // files by their paths, which the manifest leaves out and the one-file page does without
	address  string            // where the site will stand, with a final slash; may be empty
	err      error
}

func (s *site) fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *site) add(name string, data []byte) {
	extension := path.Ext(name)
	hash := sha256.Sum256(data)
	s.assets[name] = asset{fmt.Sprintf("assets/%s.%x%s", strings.TrimSuffix(name, extension), hash[:6], extension), len(data), data}
}

// pack adds an asset that the page unzips itself, since a plain host compresses nothing.
func (s *site) pack(name string, data []byte) { s.add(name+".bin", s.zip(data)) }

func (s *site) zip(data []byte) []byte {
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
	var complaint bytes.Buffer
	cmd.Stdin, cmd.Stderr, cmd.Env = bytes.NewReader(input), &complaint, append(os.Environ(), env...)
	output, err := cmd.Output()
	if err != nil {
		s.fail(fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, complaint.String()))
	}
	return output
}

var forWasm = []string{"GOOS=js", "GOARCH=wasm"}

// squeeze adds an asset that the page decodes with WebAssembly. Brotli makes a Go program a fifth smaller than
// gzip would, which more than pays for its decoder.
func (s *site) squeeze(name, quality string, data []byte) {
	s.add(name+".bin", s.run(data, nil, "node", "web/compress.mjs", name, quality))
}

// program adds a Go program.
func (s *site) program(name, quality string) {
	dir, err := os.MkdirTemp("", "spanfact")
	s.fail(err)
	out := filepath.Join(dir, name+".wasm")
	s.run(nil, forWasm, "go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", out, "./wasm/"+name)
	s.squeeze(name, quality, s.read(out))
	s.fail(os.RemoveAll(dir))
}

func (s *site) bundle(entry string) []byte {
	return s.run(nil, nil, "node", "web/bundle.mjs", entry)
}

func (s *site) goroot() string {
	return strings.TrimSpace(string(s.run(nil, nil, "go", "env", "GOROOT")))
}

func (s *site) write(dir, name string, data []byte) {
	if file := filepath.Join(dir, name); s.err == nil {
		s.fail(errors.Join(os.MkdirAll(filepath.Dir(file), 0o755), os.WriteFile(file, data, 0o644)))
	}
}
