// Dev serves the site while you work on it. It builds again whatever a saved file affects, and the open page follows.
// Run it from the top of the checkout, as ./build.sh dev.
package main

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
	"time"

	"spanfact/web/loopback"
)

// pollInterval is the time between two looks at the sources. Looking costs a few milliseconds.
const pollInterval = 100 * time.Millisecond

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	if err := run(ctx); err != nil {
		fmt.Fprintln(os.Stderr, "dev:", err)
		stop()
		os.Exit(1) //nolint:gocritic // stop has been called
	}
}

func run(ctx context.Context) error {
	work, err := os.MkdirTemp("", "spanfact-dev")
	if err != nil {
		return err
	}
	defer os.RemoveAll(work) //nolint:errcheck // it is a temporary folder
	tools := siteTools{program: filepath.Join(work, "site"), dir: filepath.Join(work, "dist")}
	pages := newPages()
	b := newBuilder(tools.run, pages.tell)
	sources := scan(".")

	fmt.Println("Building…")
	b.add(everything)
	b.buildUrgent(ctx)
	failed := make(chan error, 1)
	go func() { failed <- loopback.Serve(handler(http.Dir(tools.dir), pages)) }()

	for {
		select {
		case err := <-failed:
			return err
		case <-ctx.Done():
			b.interrupt()
			return nil
		case <-time.After(pollInterval):
		}
		now := scan(".")
		saved := now.changedSince(sources)
		sources = now
		for _, file := range saved {
			b.add(affectedBy(file))
		}
		if len(saved) > 0 {
			b.buildUrgent(ctx)
		}
		b.buildRest(ctx)
	}
}
