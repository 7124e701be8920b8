package ingest

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"slareport/internal/ingest/reconcile"
	"slareport/internal/model"
)

// recordFields names what recordValues gives.
var recordFields = []string{"start", "end", "traffic_lost", "direction", "cause", "reported", "notified", "on_hold", "ticket", "description"}

func (im *importer) recordValues(r *model.Record) []string {
	known := func(at model.Instant) string {
		if at == 0 {
			return ""
		}
		return im.show(at)
	}
	onHold := ""
	if r.OnHold > 0 {
		onHold = fmt.Sprintf("%d s", r.OnHold)
	}
	return []string{im.show(r.From), cmp.Or(im.show(r.To), "open"), strconv.FormatFloat(float64(r.Loss)/1e4, 'f', -1, 64) + "%",
		r.Direction.String(), r.Cause, known(r.Reported), known(r.Notified), onHold, r.Ticket, r.Description}
}

func (im *importer) previewRecord(id model.ElementID, r *model.Record) {
	pairs := []string{"element", string(id), "ticket", r.Ticket}
	for i, value := range im.recordValues(r)[:slices.Index(recordFields, "ticket")] {
		pairs = append(pairs, recordFields[i], value)
	}
	im.preview(pairs...)
}

// nameRecord names a record by its key.
func (im *importer) nameRecord(e reconcile.Element, r *model.Record) string {
	if r.Ticket == "" {
		return fmt.Sprintf("the record of %s at %s", im.elements.ids[e], im.show(r.From))
	}
	return fmt.Sprintf("%s on %s", r.Ticket, im.elements.ids[e])
}

// showChanges gives a dry run the old and new values of a key's stored rows.
func (im *importer) showChanges(k *reconcile.Key) {
	next := 0 // the added rows before this one have been paired
	for i := range k.Rows {
		old := &k.Rows[i]
		if old.Stays() || !old.Stored() {
			continue
		}
		successor := old.Successor
		for ; old.Fate == reconcile.Replaced && successor == nil && next < len(k.Rows); next++ {
			if k.Rows[next].Added() {
				successor = &k.Rows[next]
			}
		}
		im.showChange(im.nameRecord(k.Element, &old.Record), old, successor)
	}
}

func (im *importer) showChange(name string, old, successor *reconcile.Row) {
	if successor == nil || successor.Stored() && successor.Ticket == old.Ticket {
		fate := "withdrawn"
		if old.Fate == reconcile.Replaced {
			fate = "removed"
		}
		im.noteChange(name, "record", im.showSpan(old.Span), fate)
		return
	}
	before, after := im.recordValues(&old.Record), im.recordValues(&successor.Record)
	for i, field := range recordFields {
		im.noteChange(name, field, before[i], after[i])
	}
}
