package run

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"

	"slareport/internal/compliance"
	"slareport/internal/platform/heap"
	"slareport/internal/repo"
)

// pipeline has every core work on batches while the server sends more, and collects what they make in the batches' order.
// Only a few batches are under way at a time.
func pipeline[T any](ctx context.Context, r *reading, work func(context.Context, *compliance.Judge, *repo.Batch) (T, error), collect func(T) error) error {
	type task struct {
		batch *repo.Batch
		made  chan T
	}
	heap.Pace()
	workers := runtime.GOMAXPROCS(0)
	queued, inOrder := make(chan task, 2*workers), make(chan task, 4*workers)
	g, ctx := errgroup.WithContext(ctx)
	g.Go(func() error {
		defer close(queued)
		defer close(inOrder)
		stream := r.snapshot.Stream
		if r.anyOrder {
			stream = r.snapshot.StreamShared
		}
		return stream(ctx, &r.need, func(b *repo.Batch) error {
			t := task{b, make(chan T, 1)}
			if err := send(ctx, inOrder, t); err != nil {
				return err
			}
			return send(ctx, queued, t)
		})
	})
	for range workers {
		g.Go(func() error {
			j := r.NewJudge()
			for t := range queued {
				made, err := work(ctx, j, t.batch)
				if err != nil {
					return err
				}
				t.made <- made
			}
			return nil
		})
	}
	g.Go(func() error {
		for t := range inOrder {
			select {
			case <-ctx.Done():
				return ctx.Err()
			case made := <-t.made:
				if err := collect(made); err != nil {
					return err
				}
			}
		}
		return nil
	})
	return g.Wait()
}

func send[T any](ctx context.Context, to chan<- T, value T) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case to <- value:
		return nil
	}
}
