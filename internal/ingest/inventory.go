package ingest

import (
	"context"
	"fmt"
	"slices"

	"slareport/internal/inventory"
	"slareport/internal/repo"
)

func (im *importer) importInventory(ctx context.Context) error {
	stored, err := im.w.Snapshot().Inventory(ctx, nil)
	if err != nil {
		return err
	}
	oldIDs, err := im.w.Snapshot().OldIDs(ctx)
	if err != nil {
		return err
	}
	f, err := im.readInventory(ctx, stored, oldIDs)
	if err != nil {
		return err
	}
	var named []element
	for e := range f.given {
		if f.given[e].rows != nil {
			named = append(named, element(e))
		}
	}
	var corrections []correction
	var first firstRows
	for batch := range slices.Chunk(named, repo.ElementBatch) {
		corrected, err := f.store(ctx, batch, &first)
		if err != nil {
			return err
		}
		corrections = append(corrections, corrected...)
	}
	if err := im.warnOfFirstRows(ctx, first, "row"); err != nil {
		return err
	}
	return im.reviewCorrections(ctx, corrections)
}

// store applies the rows of some elements, and gives what they corrected of the terms.
func (f *inventoryFeed) store(ctx context.Context, batch []element, first *firstRows) (corrections []correction, err error) {
	entries := make([]*inventory.Entry, len(batch))
	for i, e := range batch {
		entries[i] = inventory.NewEntry(f.elements.ids[e])
		if int(e) < len(f.stored) {
			entries[i], f.stored[e] = f.stored[e], nil // so that its dated rows are not kept past this batch
		}
	}
	if err := f.w.Snapshot().LoadDated(ctx, entries); err != nil {
		return nil, err
	}
	clock := f.clock()
	var added, changed []*inventory.Entry
	for i, before := range entries {
		after, corrected := before.Update(f.given[batch[i]].rows, clock)
		if err := f.checkLocated(after); err != nil {
			return nil, err
		}
		switch {
		case int(batch[i]) >= len(f.stored):
			added = append(added, after)
		case after.Equal(before):
			f.Rows.Unchanged++
		default:
			changed = append(changed, after)
			f.noteValues(before, after)
			first.addValues(before, after)
			corrections = append(corrections, ofTerms(before, corrected)...)
		}
	}
	f.Rows.Added += len(added)
	f.Rows.Changed += len(changed)
	return corrections, f.w.PutElements(ctx, added, changed, clock.Now)
}

// checkLocated looks at every time, since a dated row that is right today may still part a pair of coordinates at another.
func (im *importer) checkLocated(e *inventory.Entry) error {
	if e.Rows == nil {
		return nil
	}
	steps := e.Steps()
	for i := range steps {
		if steps[i].Value.HalfLocated() {
			return fmt.Errorf("%q would have a latitude or a longitude without the other %s, so nothing was imported; give both", e.ID, im.showSpan(steps.Span(i)))
		}
	}
	return nil
}

func (im *importer) noteValues(before, after *inventory.Entry) {
	if !im.DryRun {
		return
	}
	for _, c := range inventory.Changes(before, after) {
		im.noteChange(string(after.ID), im.during(c.Field.String(), c.Span), im.showValue(c.Field, c.Old), im.showValue(c.Field, c.New))
	}
}

func ofTerms(e *inventory.Entry, changes []inventory.Change) (corrections []correction) {
	for _, c := range changes {
		if c.Field.Spec().Terms {
			corrections = append(corrections, correction{ElementTime: repo.ElementTime{Element: e.ID, Span: c.Span}, what: c.Field.String(), old: c.Old, new: c.New})
		}
	}
	return corrections
}

func (im *importer) showValue(f inventory.Field, value string) string {
	if value != "" && f.Spec().Kind.Day() {
		return im.show(inventory.InstantOf(value))
	}
	return value
}
