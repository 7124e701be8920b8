package cli

import (
	"context"
	"errors"
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

func TestWorkThatIgnoresASignalIsLeftBehind(t *testing.T) {
	for lasts, want := range map[time.Duration][]string{time.Second: nil, time.Hour: {"server", "metrics"}} {
		synctest.Test(t, func(t *testing.T) {
			ctx, stop := context.WithCancel(t.Context())
			var s supervisor
			var cleaned []string
			start := time.Now()
			err := s.supervise(ctx, func() error {
				s.ifAbandoned(func() { cleaned = append(cleaned, "metrics") })
				s.ifAbandoned(func() { cleaned = append(cleaned, "server") })
				stop()
				time.Sleep(lasts)
				return nil
			})
			if took := time.Since(start); took > 2*time.Second || !slices.Equal(cleaned, want) || errors.Is(err, context.Canceled) != (want != nil) {
				t.Errorf("work of %s ended after %s with %v, and cleaned up %v", lasts, took, err, cleaned)
			}
			time.Sleep(lasts)
		})
	}
}
