package cli

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"slices"
	"sync"
	"syscall"
	"time"
)

var errSignal = errors.New("stopped by a signal")

// heedSignals ends the context on Ctrl-C, SIGTERM or SIGHUP. A second Ctrl-C kills.
func heedSignals(stop context.CancelCauseFunc) {
	// A reader that has gone must not kill a command before it has stopped its server and written its metrics.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	go func() {
		<-signals
		stop(errSignal)
		signal.Reset(os.Interrupt)
	}()
}

// grace is how long work that was told to stop has to notice.
const grace = 1500 * time.Millisecond

// supervisor sees that a command ends soon after it is told to, even in a loop that never looks at its context.
// Leaving such work behind is as safe as a kill, which the database and the report's folder both survive.
type supervisor struct {
	mu    sync.Mutex
	lasts []func()
}

// ifAbandoned adds something to do before exiting, should the command not return. The latest goes first.
func (s *supervisor) ifAbandoned(last func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.lasts = append(s.lasts, last)
}

func (s *supervisor) supervise(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(grace):
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, last := range slices.Backward(s.lasts) {
		last()
	}
	return ctx.Err()
}
