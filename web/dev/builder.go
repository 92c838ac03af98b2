package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"maps"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// A builder does jobs one at a time, and tells the open pages what came of them.
type builder struct {
	run  func(context.Context, job) (changed []string, err error)
	tell func(news)

	waiting jobs
	failed  map[job]error
	// stopRest ends the work in the background and waits for it. Until then, the fields above belong to that work.
	stopRest func()
}

func newBuilder(run func(context.Context, job) ([]string, error), tell func(news)) *builder {
	return &builder{run: run, tell: tell, failed: map[job]error{}}
}

// interrupt ends the work in the background. What it had not finished goes on waiting.
func (b *builder) interrupt() {
	if b.stopRest != nil {
		b.stopRest()
		b.stopRest = nil
	}
}

func (b *builder) add(more jobs) {
	b.interrupt()
	b.waiting.urgent = queue(b.waiting.urgent, more.urgent)
	b.waiting.rest = queue(b.waiting.rest, more.rest)
}

// queue puts jobs at the end of a list, and takes them out of their earlier places.
func queue(list, more []job) []job {
	list = slices.DeleteFunc(list, func(j job) bool { return slices.Contains(more, j) })
	return append(list, more...)
}

// buildUrgent does the urgent jobs. Any that failed before are tried again later, as another file may have mended them.
func (b *builder) buildUrgent(ctx context.Context) {
	b.interrupt()
	b.work(ctx, &b.waiting.urgent)
	for _, j := range slices.Sorted(maps.Keys(b.failed)) {
		if !slices.Contains(b.waiting.rest, j) {
			b.waiting.rest = append(b.waiting.rest, j)
		}
	}
}

// buildRest starts the other jobs in the background, unless it has done so already.
func (b *builder) buildRest(ctx context.Context) {
	if b.stopRest != nil {
		return
	}
	ctx, cancel := context.WithCancel(ctx)
	done := make(chan struct{})
	b.stopRest = func() {
		cancel()
		<-done
	}
	go func() {
		defer close(done)
		b.work(ctx, &b.waiting.rest)
	}()
}

// work takes jobs off a list until it is empty or the context ends.
func (b *builder) work(ctx context.Context, list *[]job) {
	for len(*list) > 0 {
		j, began := (*list)[0], time.Now()
		changed, err := b.run(ctx, j)
		if ctx.Err() != nil {
			return
		}
		*list = (*list)[1:]
		if err != nil {
			b.failed[j] = err
			fmt.Printf("%s: failed\n%v\n", j, err)
		} else {
			delete(b.failed, j)
			fmt.Printf("%s: %.1f s\n", j, time.Since(began).Seconds())
		}
		b.tell(news{Changed: changed, Errors: b.errors()})
	}
}

// errors returns what the failed jobs said, each message once.
func (b *builder) errors() []string {
	var messages []string
	for _, err := range b.failed {
		messages = append(messages, err.Error())
	}
	slices.Sort(messages)
	return slices.Compact(messages)
}

// siteTools does jobs with the site builder, which it keeps as program. The site goes into dir.
type siteTools struct{ program, dir string }

func (t siteTools) run(ctx context.Context, j job) (changed []string, err error) {
	cmd := exec.CommandContext(ctx, t.program, append([]string{"-dev", t.dir}, strings.Fields(string(j))...)...)
	if j == compile {
		cmd = exec.CommandContext(ctx, "go", "build", "-buildvcs=false", "-o", t.program, "./web/site")
	}
	var complaint bytes.Buffer
	cmd.Stderr = &complaint
	cmd.WaitDelay = pollInterval // an interrupted command's own children may hold its output open
	output, err := cmd.Output()
	if err != nil && complaint.Len() > 0 {
		err = errors.New(strings.TrimSpace(complaint.String()))
	}
	return strings.Fields(string(output)), err
}
