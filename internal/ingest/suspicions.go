package ingest

import (
	"context"
	"errors"
	"fmt"

	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/suspect"
	"slareport/internal/model"
	"slareport/internal/usertext"
)

// watcher shows the checks each good row, with what its feed made of it.
type watcher struct {
	*suspect.Watch
	feed feed
	// A feed has these if it has something to add.
	outages interface{ outage() *model.Record }
	events  interface{ unwatched() bool }
	routes  bool
}

func (im *importer) newWatcher(ctx context.Context, f feed) (*watcher, error) {
	about := suspect.Import{Kind: string(im.Kind), Zone: im.Options.Zone, Now: im.Now, Causes: &im.Config.Causes, Accept: im.Accept}
	var err error
	if im.Kind == Inventory && im.w != nil {
		about.Parties, err = im.w.PartyUses(ctx)
	}
	w := &watcher{Watch: suspect.New(about), feed: f, routes: im.Kind == Routes}
	w.outages, _ = f.(interface{ outage() *model.Record })
	w.events, _ = f.(interface{ unwatched() bool })
	return w, err
}

func (w *watcher) see(r *columns.Row) {
	row := suspect.Row{Row: r, Unwatched: w.events != nil && w.events.unwatched()}
	if w.outages != nil {
		row.Record = w.outages.outage()
	}
	if w.routes {
		row.Path = w.feed.key().element
	}
	w.Row(row)
}

var errCounters = errors.New("the file seems to hold counters and not outages, so nothing was imported")

// weigh warns of the suspicions that are not accepted. The error is for those that refuse the import.
func (im *importer) weigh(w *watcher) error {
	found, refuses := w.End()
	im.suspicions, im.likelyZone = found, w.LikelyZone()
	open := 0
	for _, s := range found {
		if !s.Accepted {
			open++
			im.warn("%s; if the reading is right, use --accept %s", s.Message, s.Code)
		}
	}
	switch {
	case refuses:
		return errCounters
	case im.Strict && open > 0:
		return fmt.Errorf("the import is strict and has %s, so nothing was imported", usertext.Count(open, "suspicion"))
	}
	return nil
}
