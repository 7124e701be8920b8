package ingest

import (
	"context"
	"strconv"

	"slareport/internal/model"
)

func (j *job) importOutages(ctx context.Context) error {
	f := j.newOutageFeed()
	defer f.reset()
	if err := j.read(ctx, f); err != nil {
		return err
	}
	if err := j.createElements(ctx); err != nil {
		return err
	}
	return f.ledger.settle(ctx, &j.Rows)
}

func (f *outageFeed) key() rowKey {
	if f.record.Ticket != "" {
		return f.elements.keyOf(f.element, within{ticket: f.record.Ticket})
	}
	return f.elements.keyOf(f.element, within{at: f.record.From})
}

func (f *outageFeed) keep() error { return f.ledger.add(f.elements.resolve(f.element), &f.record) }

func (f *outageFeed) reset() { f.ledger.reset() }

func (j *job) previewRecord(id model.ElementID, r *model.Record) {
	end := j.show(r.To)
	if r.Open() {
		end = "open"
	}
	j.preview("element", string(id), "ticket", r.Ticket, "start", j.show(r.From), "end", end,
		"traffic_lost", strconv.FormatFloat(float64(r.Loss)/1e4, 'f', -1, 64)+"%", "direction", r.Direction.String(), "cause", r.Cause)
}

type outageFeed struct {
	*job
	outageRow
	ledger *ledger
}

func (j *job) newOutageFeed() *outageFeed {
	return &outageFeed{job: j, ledger: j.newLedger(model.FromTicket), outageRow: newOutageRow()}
}
