package ingest

import (
	"context"
	"time"

	"slareport/internal/config"
	"slareport/internal/model"
	"slareport/internal/repo"
)

// Remake makes an element's outages again from its stored Events or Counters, as the next import of them would.
// Two logs that have become one need that: a down in the first may have its up in the second.
func Remake(ctx context.Context, w *repo.Writer, kind Kind, id model.ElementID) error {
	im := newImporter(Request{Kind: kind, Config: &config.Config{Zone: time.UTC}}) // only the reading of files needs settings
	im.w = w
	if err := im.loadDirectory(ctx); err != nil {
		return err
	}
	e := im.elements.find(string(id))
	if kind == Counters {
		f := &counterFeed{importer: im, records: im.newRecorder(model.FromCounter)}
		defer f.reset()
		f.records.touch(e)
		return f.settle(ctx)
	}
	l := im.newLogbook(repo.EventLog)
	defer l.reset()
	l.records.touch(e)
	return l.settle(ctx, &pairing{recorder: l.records, owner: noElement})
}
