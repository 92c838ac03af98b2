package main

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
)

// news is what an open page hears after a job.
type news struct {
	Changed []string `json:"changed,omitempty"` // files of the site
	Errors  []string `json:"errors,omitempty"`  // all that stand at present
}

// pages keeps the news so far, so that a page that is just loading misses none.
type pages struct {
	mutex sync.Mutex
	all   []news
	more  chan struct{} // is closed when there is more
}

func newPages() *pages { return &pages{all: []news{{}}, more: make(chan struct{})} }

func (p *pages) tell(n news) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.all = append(p.all, n)
	close(p.more)
	p.more = make(chan struct{})
}

// since sums up the news that a page has not heard, and returns how much it will then have heard.
func (p *pages) since(heard int) (sum news, now int, more <-chan struct{}) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, n := range p.all[min(max(heard, 0), len(p.all)):] {
		sum.Changed = append(sum.Changed, n.Changed...)
	}
	sum.Errors = p.all[len(p.all)-1].Errors
	return sum, len(p.all), p.more
}

// stream sends the news as server-sent events, for as long as the page is open.
func (p *pages) stream(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	heard, _ := strconv.Atoi(r.URL.Query().Get("heard"))
	for {
		sum, now, more := p.since(heard)
		heard = now
		data, _ := json.Marshal(sum) // strings always can be
		_, _ = fmt.Fprintf(w, "data: %s\n\n", data)
		if http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-more:
		case <-r.Context().Done():
			return
		}
	}
}

//go:embed follow.js
var followScript []byte

// handler serves the site, and gives each page the script that makes it follow the news.
func handler(site http.FileSystem, p *pages) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("/dev/news", p.stream)
	mux.HandleFunc("/dev/follow.js", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript")
		_, _ = w.Write(followScript)
	})
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		name := r.URL.Path
		if strings.HasSuffix(name, "/") {
			name += "index.html"
		}
		if path.Ext(name) != ".html" {
			http.FileServer(site).ServeHTTP(w, r)
			return
		}
		_, heard, _ := p.since(0)
		script := fmt.Sprintf(`<script defer src="/dev/follow.js" data-heard="%d"></script></head>`, heard)
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = w.Write(bytes.Replace(readPage(site, name), []byte("</head>"), []byte(script), 1))
	})
	return mux
}

// readPage returns a page of the site, or one that waits for it.
func readPage(site http.FileSystem, name string) []byte {
	if file, err := site.Open(name); err == nil {
		defer file.Close() //nolint:errcheck // it is only read
		if page, err := io.ReadAll(file); err == nil {
			return page
		}
	}
	return []byte("<!doctype html><head><title>spanfact</title></head><p>This page has not been built yet.")
}
