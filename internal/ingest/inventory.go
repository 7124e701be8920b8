package ingest

import (
	"context"
	"slices"

	"slareport/internal/ingest/columns"
	"slareport/internal/model"
	"slareport/internal/usertext"
)

// entry is an element as this import leaves it.
type entry struct {
	row   row
	given uint64 // a bit for each field that the import has
	frame *columns.Frame
	line  int
}

type inventoryFeed struct {
	*job
	stored     []*row // by element, as is entries
	entries    []*entry
	objectives map[string]string

	element reference
	current entry
}

func (j *job) readInventory(ctx context.Context, stored []*row) (*inventoryFeed, error) {
	ids := make([]model.ElementID, len(stored))
	for i, e := range stored {
		ids[i] = e.ID
	}
	j.elements = newDirectory(ids, true)
	f := &inventoryFeed{job: j, stored: stored, objectives: map[string]string{}}
	f.reset()
	return f, j.read(ctx, f)
}

func (j *job) importInventory(ctx context.Context) error {
	stored, err := j.w.Inventory(ctx)
	if err != nil {
		return err
	}
	f, err := j.readInventory(ctx, stored)
	if err != nil {
		return err
	}
	var added, changed []*row
	for e, entry := range f.entries {
		switch {
		case entry == nil:
		case e >= len(stored):
			added = append(added, &entry.row)
		case entry.row != *stored[e]:
			changed = append(changed, &entry.row)
		default:
			j.Rows.Unchanged++
		}
	}
	j.Rows.Added, j.Rows.Changed = len(added), len(changed)
	if err := j.w.UpdateElements(ctx, changed); err != nil {
		return err
	}
	return j.w.AddElements(ctx, added)
}

func (*inventoryFeed) begin(*columns.Frame) error { return nil }

func (f *inventoryFeed) reset() { f.entries = make([]*entry, len(f.stored)) }

func (f *inventoryFeed) key() rowKey { return rowKey{element: usertext.Key(f.element.name)} }

func (f *inventoryFeed) read(r *columns.Row) {
	f.element = f.elements.read(r, fID)
	f.current = entry{row: row{ID: model.ElementID(f.element.name), InService: model.Always}, frame: r.Frame, line: r.Number()}
	for _, a := range attributes {
		if r.Has(a.field) {
			a.read(f, r, &f.current.row)
			f.current.given |= 1 << a.field
		}
	}
	if len(r.Problems) > 0 {
		return
	}
	if e := f.element.found; e != noElement && f.entries[e] != nil {
		f.mergeOver(r, f.entries[e])
	} else if e != noElement {
		f.mergeOver(r, &entry{row: *f.stored[e]})
	}
	switch e := &f.current.row; {
	case e.InService.To < e.InService.From:
		r.Refuse("has the element leave service, on %s, before it enters it, on %s", f.show(e.InService.To), f.show(e.InService.From))
	case (e.ALat == "") != (e.ALon == ""), (e.ZLat == "") != (e.ZLon == ""):
		r.Refuse("gives an end a latitude or a longitude without the other")
	}
}

// mergeOver fills the current row's missing columns from the stored element, or from an earlier row, which must not contradict it.
func (f *inventoryFeed) mergeOver(r *columns.Row, earlier *entry) {
	was, now := earlier.row.Provider, f.current.row.Provider
	if was != "" && now != "" && usertext.Fold(was) != usertext.Fold(now) && (earlier.given&(1<<fProvider) != 0 || profile(r.Frame) == netBox && !r.Chosen(fID)) {
		r.Fail(fID, "%s is a circuit of both %s and %s; ids must be unique, so join the provider to them with --map id=PROVIDER+ID, or if the circuit has moved, name the id's column with --map",
			columns.Quote(f.element.name), columns.Quote(was), columns.Quote(now))
		return
	}
	merged := earlier.row
	for _, a := range attributes {
		if f.current.given&(1<<a.field) == 0 {
			continue
		}
		before := merged
		a.copy(&merged, &f.current.row)
		if merged != before && earlier.given&(1<<a.field) != 0 {
			r.Fail(fID, "%s is also in %s row %d, with another %s; keep one row for each element",
				columns.Quote(f.element.name), earlier.frame.Name, earlier.line, fieldName(inventorySchema, a.field))
		}
	}
	f.current.row, f.current.given = merged, f.current.given|earlier.given
}

func fieldName(s *columns.Schema, f columns.Field) string {
	return s.Specs[slices.IndexFunc(s.Specs, func(spec columns.Spec) bool { return spec.Field == f })].Name
}

func (f *inventoryFeed) keep() error {
	e := f.elements.resolve(f.element)
	if int(e) == len(f.entries) {
		f.entries = append(f.entries, nil)
	}
	if earlier := f.entries[e]; earlier != nil && earlier.given == f.current.given {
		f.Repeated++
		return nil
	}
	f.entries[e] = new(f.current)
	if f.previewing() {
		pairs := []string{"id", string(f.current.row.ID)}
		for _, a := range attributes {
			pairs = append(pairs, fieldName(inventorySchema, a.field), a.show(f.job, &f.current.row))
		}
		f.preview(pairs...)
	}
	return nil
}
