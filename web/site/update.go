package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
)

// update makes some parts of the site for development, and prints the path of each file that has changed.
// Each name is either a part or the file of a lesson. If no lesson is named, the parts are made for every lesson.
func update(dir string, names []string) error {
	s := newSite("")
	s.dev = true
	s.listAssets(dir)
	s.course = s.readCourse(lessonFolder, exampleDeck)
	if s.err == nil && s.course.find("start") == nil {
		return errors.New("no lesson has the id start")
	}
	s.toBuild = slices.DeleteFunc(slices.Clone(s.course), func(l *lesson) bool {
		return !slices.Contains(names, filepath.ToSlash(l.file))
	})
	if len(s.toBuild) == 0 {
		s.toBuild = s.course
	}
	for _, p := range parts {
		if s.err == nil && slices.Contains(names, p.name) {
			p.make(s)
		}
	}
	for name, data := range s.files() {
		s.writeIfChanged(dir, name, data)
	}
	return s.err
}

// listAssets records the assets that earlier updates have left, without reading them.
func (s *site) listAssets(dir string) {
	entries, _ := os.ReadDir(filepath.Join(dir, "assets")) // there are none at first
	for _, entry := range entries {
		s.assets[entry.Name()] = asset{URL: "assets/" + entry.Name(), Raw: true}
	}
}

// writeIfChanged writes a file if it differs from the one that is there.
// It writes under another name first and then renames, so that the server never sees half of the file.
func (s *site) writeIfChanged(dir, name string, data []byte) {
	file := filepath.Join(dir, name)
	old, err := os.ReadFile(file)
	if s.err != nil || err == nil && bytes.Equal(old, data) {
		return
	}
	unfinished := fmt.Sprint("unfinished-", os.Getpid())
	s.write(dir, unfinished, data)
	s.fail(os.MkdirAll(filepath.Dir(file), 0o755))
	s.fail(os.Rename(filepath.Join(dir, unfinished), file))
	fmt.Println(name)
}
