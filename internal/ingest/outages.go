package ingest

import (
	"context"

	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/reconcile"
	"slareport/internal/model"
)

// outageFeed takes the rows of ticket exports.
type outageFeed struct {
	*importer
	outageRow
	records *recorder
	files   fileOrder
	// exported is set where a file has an origin column. An export's unchanged rows stay with the sources that wrote them.
	exported bool
	// whole is set where some file is not one of rejected rows.
	whole     bool
	setAside  setAside
	cancelled int
	// moved starts with the tickets that are cancelled on no known element.
	moved movedTickets
}

func (im *importer) newOutageFeed() *outageFeed {
	return &outageFeed{importer: im, records: im.newRecorder(model.FromTicket), outageRow: newOutageRow(), files: newFileOrder(im.Inputs)}
}

// placedRows notes each row's file as the feed reads it.
type placedRows struct{ *outageFeed }

func (f placedRows) begin(frame *columns.Frame) error {
	f.whole = f.whole || !frame.HoldsRejects()
	return f.outageFeed.begin(frame)
}

func (f placedRows) read(r *columns.Row) {
	f.files.enter(r.Input)
	f.exported = f.exported || r.Has(fOrigin)
	f.outageFeed.read(r)
}

func (im *importer) importOutages(ctx context.Context) error {
	f := im.newOutageFeed()
	defer f.reset()
	if err := im.read(ctx, placedRows{f}); err != nil {
		return err
	}
	if err := im.createElements(ctx); err != nil {
		return err
	}
	im.Cancelled = f.cancelled
	if !im.Covers.Empty() && !f.whole {
		im.Covers = model.Span{}
		im.remark("rejected rows are only a part of an export, so --covers withdraws nothing")
	}
	return f.settle(ctx)
}

func (f *outageFeed) key() rowKey {
	if f.record.Ticket != "" {
		return f.elements.keyOf(f.element, within{ticket: f.record.Ticket})
	}
	return f.elements.keyOf(f.element, within{at: f.record.From})
}

func (f *outageFeed) keep() error {
	e := f.elements.resolve(f.element)
	if f.previewing() {
		f.previewRecord(f.elements.ids[e], &f.record)
	}
	f.files.saw(f.record.From)
	return f.records.give(e, &f.record, reconcile.Kept, f.files.current)
}

// leftOut takes a row that is cancelled or filtered out. Only what tells its versions has to be readable.
func (f placedRows) leftOut(r *columns.Row, cancelled bool) error {
	f.read(r)
	started := f.record.From != 0
	// A cancelled ticket often has no times. One with a start that can't be read may withdraw a record, so it is a bad row.
	if cancelled && !started && r.Value(fStart) != "" && f.element.found != noElement {
		return nil
	}
	r.Problems = r.Problems[:0]
	role := reconcile.Filtered
	if cancelled {
		role = reconcile.Cancelled
		f.cancelled++
	}
	f.files.saw(f.record.From)
	if cancelled && f.element.found == noElement && f.record.Ticket != "" {
		f.moved.arrives(f.record.Ticket)
	}
	if f.element.found == noElement || !started && f.record.Ticket == "" {
		return nil
	}
	f.record.To = max(f.record.To, f.record.From)
	return f.records.give(f.element.found, &f.record, role, f.files.current)
}

// rejected is told of each row that is set aside.
func (f *outageFeed) rejected() {
	if !f.Covers.Empty() {
		f.setAside.add(f.element.found, &f.record)
	}
}

func (f *outageFeed) reset() {
	f.records.reset()
	f.files, f.setAside, f.cancelled, f.moved = newFileOrder(f.Inputs), setAside{}, 0, movedTickets{}
}

func (f *outageFeed) settle(ctx context.Context) error {
	settler := &reconcile.Settler{Rules: reconcile.Rules{
		Causes: &f.Config.Causes, Merge: f.Merge, Covers: f.Covers, Rejected: f.setAside.mayBe,
		Ticketless: func(e reconcile.Element) bool { return marked(f.records.ticketless, element(e)) },
	}}
	claims := func(owner reconcile.Owner) bool { return owner != reconcile.ThisSource && !f.exported }
	review := &review{recorder: f.records, settler: settler, turns: f.files.turns(), moved: f.moved, found: map[reconcile.Finding]*examples{}}
	err := f.records.settle(ctx, review.turns, func(k *reconcile.Key) error {
		settler.Settle(k)
		if err := review.take(ctx, k); err != nil {
			return err
		}
		return f.records.write(ctx, k, &f.Rows, claims)
	})
	if err != nil {
		return err
	}
	if f.setAside.unknown {
		f.warn("a rejected row has no ticket, start or known element, so --covers withdrew nothing")
	}
	return review.finish(ctx)
}
