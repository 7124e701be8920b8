package repo

import (
	"context"

	"github.com/jackc/pgx/v5"

	"slareport/internal/model"
)

// CounterRun is a row of sla.counters: one interval, or several quiet ones of one length that follow each other.
type CounterRun struct {
	model.Span
	Direction   model.Direction
	Interval    model.Seconds
	Unavailable model.Seconds
	Valid       bool
}

// EachCounter visits those elements' runs, in no order. n is the element's place in the list.
func (w *Writer) EachCounter(ctx context.Context, elements []model.ElementID, visit func(n int, r CounterRun) error) error {
	var n int
	var r CounterRun
	var direction []byte
	rows, _ := w.tx.Query(ctx, `
		select e.n, extract(epoch from started_at)::bigint, extract(epoch from ended_at)::bigint, direction, interval_s, uas, valid
		from unnest($1::text[]) with ordinality e (id, n) join sla.counters on element = e.id`, elements) // ForEachRow reports the error
	into := []any{&n, (*int64)(&r.From), (*int64)(&r.To), &direction, (*int64)(&r.Interval), (*int64)(&r.Unavailable), &r.Valid}
	_, err := pgx.ForEachRow(rows, into, func() error {
		r.Direction = directionOf(direction)
		return visit(n-1, r)
	})
	return err
}

// CounterLoader changes the stored runs in batches.
type CounterLoader struct {
	w    *Writer
	rows []byte // to add, in COPY's binary form
	// The keys of the runs to remove.
	elements, directions []string
	starts               []int64
}

// LoadCounters starts a load.
func (w *Writer) LoadCounters() *CounterLoader { return &CounterLoader{w: w} }

// Change removes some of an element's runs and adds others.
func (l *CounterLoader) Change(ctx context.Context, element model.ElementID, remove, add []CounterRun) error {
	if len(remove)+len(add) == 0 {
		return nil
	}
	revision, err := l.w.Revision(ctx)
	if err != nil {
		return err
	}
	for _, r := range remove {
		l.elements = append(l.elements, string(element))
		l.directions = append(l.directions, r.Direction.String())
		l.starts = append(l.starts, int64(r.From))
	}
	for _, r := range add {
		b := appendInstant(appendInstant(appendTexts(appendRow(l.rows, 8), string(element), r.Direction.String()), r.From), r.To)
		l.rows = appendInt4(appendBool(appendInt4(appendInt4(b, int32(r.Interval)), int32(r.Unavailable)), r.Valid), int32(revision))
	}
	if len(l.rows) < outageBatchBytes && len(l.starts) < outageBatchIDs {
		return nil
	}
	return l.Finish(ctx)
}

// Finish writes what is left.
func (l *CounterLoader) Finish(ctx context.Context) error {
	defer func() { *l = CounterLoader{w: l.w} }()
	if len(l.starts) > 0 {
		_, err := l.w.tx.Exec(ctx, `
			delete from sla.counters c using unnest($1::text[], $2::text[], $3::bigint[]) gone (element, direction, at)
			where c.element = gone.element and c.direction = gone.direction and c.started_at = to_timestamp(gone.at)`, l.elements, l.directions, l.starts)
		if err != nil {
			return err
		}
	}
	return l.w.copyRows(ctx, "sla.counters (element, direction, started_at, ended_at, interval_s, uas, valid, revision)", l.rows)
}
