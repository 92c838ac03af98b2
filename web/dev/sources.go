package main

import (
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// A stamp tells one version of a file from the next.
type stamp struct {
	modified time.Time
	size     int64
}

// stamps are by the path of the file, with slashes.
type stamps map[string]stamp

var unwatched = []string{"node_modules", "testdata", "test-results", "dist"}

// scan stamps every file below a folder that the site is made from.
func scan(root string) stamps {
	found := stamps{}
	_ = filepath.WalkDir(root, func(file string, entry fs.DirEntry, err error) error {
		if err != nil || file == root {
			return nil //nolint:nilerr // an editor may remove a file at any moment
		}
		hidden := strings.HasPrefix(entry.Name(), ".")
		if entry.IsDir() && (hidden || slices.Contains(unwatched, entry.Name())) {
			return filepath.SkipDir
		}
		name, _ := filepath.Rel(root, file)
		name = filepath.ToSlash(name)
		if hidden || affectedBy(name).empty() {
			return nil
		}
		if info, err := entry.Info(); err == nil {
			found[name] = stamp{info.ModTime(), info.Size()}
		}
		return nil
	})
	return found
}

// changedSince lists the files that are new, changed or gone.
func (now stamps) changedSince(before stamps) (files []string) {
	for file, s := range now {
		if before[file] != s {
			files = append(files, file)
		}
	}
	for file := range before {
		if _, ok := now[file]; !ok {
			files = append(files, file)
		}
	}
	slices.Sort(files)
	return files
}

// A job is the arguments for one run of the site builder: names of its parts, and perhaps a lesson's file.
type job string

// compile is the one job that the site builder cannot do: it makes the site builder.
const compile job = "compile"

// jobs are what a change calls for. The page waits for the urgent ones, and the rest are done while it is in use.
type jobs struct{ urgent, rest []job }

func (j jobs) empty() bool { return len(j.urgent)+len(j.rest) == 0 }

var everything = jobs{
	urgent: []job{compile, "static scripts styles", "programs", "lessons pictures page"},
	rest:   []job{"plain"},
}

// affectedBy returns the jobs for a file that has changed.
func affectedBy(file string) jobs {
	under := func(folders ...string) bool {
		return slices.ContainsFunc(folders, func(folder string) bool { return strings.HasPrefix(file, folder+"/") })
	}
	extension := path.Ext(file)
	switch {
	case strings.HasSuffix(file, "_test.go"), under("web/dev", "web/tests", "web/bench", "web/types"):
		return jobs{}
	case extension == ".go" && under("wasm"):
		return jobs{urgent: []job{"programs"}}
	case extension == ".go" && under("engine", "web/markdown"), file == "go.mod":
		return jobs{urgent: []job{"programs"}, rest: []job{compile, "lessons pictures page", "plain"}}
	case extension == ".go" && under("web/site"), extension == ".mjs" && under("web"):
		return everything
	case extension == ".ts" && under("web/src"):
		return jobs{urgent: []job{"scripts"}}
	case extension == ".css" && under("web/style"):
		return jobs{urgent: []job{"styles"}}
	case extension == ".md" && under("assets"):
		return jobs{urgent: []job{job("lessons page " + file)}, rest: []job{job("plain " + file)}}
	case extension == ".html" && under("web"), file == "assets/icons.svg":
		return jobs{urgent: []job{"page"}, rest: []job{"plain"}}
	case file == "assets/gallery.json":
		return jobs{urgent: []job{"pictures"}}
	case file == "assets/icon.svg", file == "assets/preview.png", extension == ".txt" && under("web/licences"):
		return jobs{urgent: []job{"static", "page"}}
	}
	return jobs{}
}
