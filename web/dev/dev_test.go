package main

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func write(t *testing.T, root, name, text string) {
	t.Helper()
	file := filepath.Join(root, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o700), os.WriteFile(file, []byte(text), 0o600)); err != nil {
		t.Fatal(err)
	}
}

func TestOnlySourcesAreWatched(t *testing.T) {
	root := t.TempDir()
	write(t, root, "web/style/page.css", "a {}")
	write(t, root, "web/src/gone.ts", "")
	write(t, root, "web/src/same.ts", "")
	before := scan(root)
	write(t, root, "web/style/page.css", "a { color: red }")
	write(t, root, "assets/lessons/new.md", "")
	for _, other := range []string{
		"web/node_modules/x/y.mjs", "engine/a_test.go", "web/src/.same.ts.swp", "README.md",
	} {
		write(t, root, other, "")
	}
	if err := os.Remove(filepath.Join(root, "web/src/gone.ts")); err != nil {
		t.Fatal(err)
	}
	want := []string{"assets/lessons/new.md", "web/src/gone.ts", "web/style/page.css"}
	got := scan(root).changedSince(before)
	if !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestALessonAStyleOrAScriptWaitsForNoCompiler(t *testing.T) {
	for _, file := range []string{"assets/lessons/bound.md", "web/style/page.css", "web/src/main.ts"} {
		urgent := affectedBy(file).urgent
		if len(urgent) != 1 || urgent[0] == compile || strings.Contains(string(urgent[0]), "programs") {
			t.Errorf("%s waits for %v", file, urgent)
		}
	}
}

func TestAnErrorStandsUntilItsJobSucceeds(t *testing.T) {
	var last news
	broken := true
	b := newBuilder(func(_ context.Context, j job) ([]string, error) {
		if j == "scripts" && broken {
			return nil, errors.New("main.ts:3: a fault")
		}
		return []string{string(j)}, nil
	}, func(n news) { last = n })
	b.add(jobs{urgent: []job{"scripts", "styles"}})
	b.buildUrgent(t.Context())
	if !slices.Equal(last.Errors, []string{"main.ts:3: a fault"}) || !slices.Equal(last.Changed, []string{"styles"}) {
		t.Errorf("after a failure: %+v", last)
	}
	broken = false
	b.add(jobs{urgent: []job{"scripts"}})
	b.buildUrgent(t.Context())
	if len(last.Errors) > 0 {
		t.Errorf("after the cure: %+v", last)
	}
}

func TestASavedFileInterruptsTheBackgroundWork(t *testing.T) {
	var done []job
	started := make(chan struct{})
	b := newBuilder(func(ctx context.Context, j job) ([]string, error) {
		if j == "plain" {
			close(started)
			<-ctx.Done()
			return nil, ctx.Err()
		}
		done = append(done, j)
		return nil, nil
	}, func(news) {})
	b.add(jobs{rest: []job{"plain"}})
	b.buildRest(t.Context())
	<-started
	b.add(jobs{urgent: []job{"styles"}})
	b.buildUrgent(t.Context())
	if !slices.Equal(done, []job{"styles"}) || !slices.Equal(b.waiting.rest, []job{"plain"}) || len(b.failed) > 0 {
		t.Errorf("done %v, waiting %v, failed %v", done, b.waiting.rest, b.failed)
	}
}

func TestAPageHearsWhatHappenedWhileItLoaded(t *testing.T) {
	site, p := t.TempDir(), newPages()
	write(t, site, "index.html", "<head></head>")
	server := httptest.NewServer(handler(http.Dir(site), p))
	defer server.Close()
	get := func(path string) io.Reader {
		response, err := server.Client().Get(server.URL + path)
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { _ = response.Body.Close() })
		return response.Body
	}
	defer server.CloseClientConnections()

	p.tell(news{Changed: []string{"old.js"}})
	page, _ := io.ReadAll(get("/"))
	if !strings.Contains(string(page), `src="/dev/follow.js" data-heard="2"`) {
		t.Fatalf("the page is %s", page)
	}
	p.tell(news{Changed: []string{"new.js"}, Errors: []string{"a fault"}})
	event, _ := bufio.NewReader(get("/dev/news?heard=2")).ReadString('\n')
	if event != `data: {"changed":["new.js"],"errors":["a fault"]}`+"\n" {
		t.Errorf("it hears %s", event)
	}
}
