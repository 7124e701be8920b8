package ingest

import (
	"context"
	"errors"
	"slices"

	"slareport/internal/ingest/reconcile"
	"slareport/internal/model"
	"slareport/internal/repo"
)

// recorder gathers the outage records that an import gives or makes, and writes only where they differ from the stored ones.
type recorder struct {
	*importer
	set     reconcile.Set
	origins []model.Origin // of the stored records that are compared
	touched []bool         // by element: its stored records are compared
	// ticketless has the elements with a given or stored row that has no ticket.
	ticketless []bool

	loader *repo.OutageLoader
	// hadRecords is false for the first import into a database.
	hadRecords bool
}

func (im *importer) newRecorder(origin model.Origin) *recorder {
	return &recorder{importer: im, origins: []model.Origin{origin}}
}

func (c *recorder) reset() {
	c.set.Close()
	c.touched, c.ticketless, c.origins = nil, nil, c.origins[:1]
}

func mark(marks *[]bool, e element) {
	if short := int(e) + 1 - len(*marks); short > 0 {
		*marks = append(*marks, make([]bool, short)...)
	}
	(*marks)[e] = true
}

func marked(marks []bool, e element) bool { return e >= 0 && int(e) < len(marks) && marks[e] }

func (c *recorder) touch(e element) { mark(&c.touched, e) }

// touchedElements lists those that can have stored rows.
func (c *recorder) touchedElements() (places []element, ids []model.ElementID) {
	for e := range element(c.elements.stored) {
		if marked(c.touched, e) {
			places = append(places, e)
			ids = append(ids, c.elements.ids[e])
		}
	}
	return places, ids
}

// give takes a row of the file with that number.
func (c *recorder) give(e element, r *model.Record, role reconcile.Role, file int) error {
	c.touch(e)
	if r.Ticket == "" {
		mark(&c.ticketless, e)
	}
	if !slices.Contains(c.origins, r.Origin) {
		c.origins = append(c.origins, r.Origin)
	}
	if role == reconcile.Kept {
		c.countCause(r.Cause)
	}
	return c.set.Give(reconcile.Element(e), r, role, file)
}

// derive takes a record that was made from a log, a notice or counters.
func (c *recorder) derive(e element, r model.Record) error {
	r.Origin = c.origins[0]
	return c.give(e, &r, reconcile.Kept, 0)
}

// remake replaces the derived records of every element that was touched. known, if set, tells the records
// that a file of outages carried in, and that the import has the last word on.
func (c *recorder) remake(ctx context.Context, known func(*model.Record) bool) error {
	var stranded examples
	err := c.settle(ctx, []int{0}, func(k *reconcile.Key) error {
		reconcile.Remake(k, known != nil && known(&k.Rows[0].Record))
		for i := range k.Rows {
			if r := &k.Rows[i]; r.Stays() && r.Given == 0 && r.Open() {
				stranded.add(func() string { return c.nameRecord(k.Element, &r.Record) })
			}
		}
		return c.write(ctx, k, &c.Derived, func(owner reconcile.Owner) bool { return owner == reconcile.Carried })
	})
	if stranded.count > 0 {
		c.warn("still open, and imported from an export, so no later event can end it: %s. Import the log from the event that began it", &stranded)
	}
	return err
}

// settle visits each key of the given and the stored records. turns is the order of the files.
func (c *recorder) settle(ctx context.Context, turns []int, visit func(*reconcile.Key) error) error {
	if err := c.recall(ctx); err != nil {
		return err
	}
	advance, done := c.Progress("storing", int64(c.set.Len()))
	defer done()
	c.loader = c.w.LoadOutages(c.source())
	seen := 0
	err := c.set.Each(turns, func(k *reconcile.Key) error {
		for i := range k.Rows {
			seen += k.Rows[i].Given + len(k.Rows[i].Copies)
		}
		if seen >= progressEvery {
			advance(int64(seen))
			seen = 0
			if ctx.Err() != nil {
				return ctx.Err()
			}
		}
		return visit(k)
	})
	if err != nil {
		return errors.Join(err, c.loader.Wait())
	}
	return c.loader.Finish(ctx)
}

// recall adds the stored records to the set.
func (c *recorder) recall(ctx context.Context) error {
	all, open, err := c.w.CountOutages(ctx)
	if err != nil || all == 0 {
		return err
	}
	c.hadRecords, c.AllOpen = true, open
	source := c.source()
	scope := repo.OutageScope{Origins: c.origins, Covered: c.Covers, Source: source}
	var places []element
	for e := range element(c.elements.stored) {
		if whole := marked(c.touched, e); whole || !c.Covers.Empty() {
			places = append(places, e)
			scope.Elements = append(scope.Elements, c.elements.ids[e])
			scope.Whole = append(scope.Whole, whole)
		}
	}
	advance, done := c.Progress("comparing", -1)
	defer done()
	return c.w.EachOutage(ctx, scope, func(n int, o *repo.StoredOutage) error {
		if c.set.Len()%progressEvery == 0 {
			advance(progressEvery)
		}
		if o.Ticket == "" {
			mark(&c.ticketless, places[n])
		}
		return c.set.Recall(reconcile.Element(places[n]), &o.Record, reconcile.Copy{ID: int64(o.ID), Owner: ownerOf(o, source)})
	})
}

func ownerOf(o *repo.StoredOutage, importing model.Source) reconcile.Owner {
	switch o.Source {
	case importing:
		return reconcile.ThisSource
	case "":
		return reconcile.NoSource
	}
	if kind, _ := o.Source.Parts(); Kind(kind) == Outages && o.Origin != model.FromTicket {
		return reconcile.Carried
	}
	return reconcile.OtherSource
}

// write counts and stores what becomes of a key's rows. claims says whose unchanged records become this source's.
func (c *recorder) write(ctx context.Context, k *reconcile.Key, counts *Counts, claims func(reconcile.Owner) bool) error {
	added, replaced := 0, 0
	for i := range k.Rows {
		r := &k.Rows[i]
		gone := r.Copies
		switch {
		case r.Added():
			added++
			c.countOpen(r, +1)
		case r.Stays() && r.Given > 0:
			counts.Unchanged++
			gone = r.Copies[1:]
		case r.Stays():
			continue
		}
		if r.Stays() && r.Open() {
			c.Open++
		}
		c.countOpen(r, -len(gone))
		if r.Fate == reconcile.Withdrawn || r.Fate == reconcile.Lacking {
			counts.Withdrawn += len(gone)
		} else {
			replaced += len(gone)
		}
		if err := c.store(ctx, c.elements.ids[k.Element], r, gone, claims); err != nil {
			return err
		}
	}
	counts.replace(added, replaced)
	if c.DryRun {
		c.showChanges(k)
	}
	return nil
}

func (c *recorder) countOpen(r *reconcile.Row, change int) {
	if r.Open() {
		c.AllOpen += change
	}
}

func (c *recorder) store(ctx context.Context, id model.ElementID, r *reconcile.Row, gone []reconcile.Copy, claims func(reconcile.Owner) bool) error {
	if c.DryRun {
		return nil
	}
	for _, stale := range gone {
		if err := c.loader.Delete(ctx, repo.OutageID(stale.ID)); err != nil {
			return err
		}
	}
	switch {
	case r.Added():
		return c.loader.Insert(ctx, id, &r.Record)
	case r.Stays() && claims(r.Copies[0].Owner):
		return c.loader.Claim(ctx, repo.OutageID(r.Copies[0].ID))
	}
	return nil
}
