package repo

import (
	"context"

	"github.com/jackc/pgx/v5"

	"slareport/internal/model"
)

// LogEntry is an up or down event, or a test.
type LogEntry struct {
	At       model.Instant
	Up       bool          // of an event
	Duration model.Seconds // of a test
	Text     string        // an event's cause, or the criteria that a test failed
}

// Log is a table of timed entries that outages are made from.
type Log struct {
	Origin    model.Origin
	read, put string
}

const givenEntries = "unnest($1::text[], $2::bigint[], $3::boolean[], $4::bigint[], $5::text[]) given (element, at, up, duration, text)"

// The logs.
var (
	EventLog = Log{model.FromEvent,
		`select e.n, floor(extract(epoch from happened_at))::bigint, state = 'up', 0, cause
		from unnest($1::text[]) with ordinality e (id, n) join sla.events on element = e.id`,
		`insert into sla.events (element, happened_at, state, cause, revision)
		select element, to_timestamp(at), case when up then 'up' else 'down' end, text, $6 from ` + givenEntries + `
		on conflict (element, happened_at, state) do update set cause = excluded.cause`}
	MeasurementLog = Log{model.FromMeasurement,
		`select e.n, floor(extract(epoch from tested_at))::bigint, false, duration_s, failed
		from unnest($1::text[]) with ordinality e (id, n) join sla.measurements on element = e.id`,
		`insert into sla.measurements (element, tested_at, duration_s, failed, revision)
		select element, to_timestamp(at), duration, text, $6 from ` + givenEntries + `
		on conflict (element, tested_at) do update set duration_s = excluded.duration_s, failed = excluded.failed`}
)

// EachEntry visits those elements' entries, in no order. n is the element's place in the list.
func (w *Writer) EachEntry(ctx context.Context, log Log, elements []string, visit func(n int, e LogEntry) error) error {
	var n int
	var e LogEntry
	rows, _ := w.tx.Query(ctx, log.read, elements) // ForEachRow reports the error
	_, err := pgx.ForEachRow(rows, []any{&n, (*int64)(&e.At), &e.Up, (*int64)(&e.Duration), &e.Text}, func() error { return visit(n-1, e) })
	return err
}

// LogLoader adds entries to a log in batches, replacing those with the same key.
type LogLoader struct {
	w               *Writer
	log             Log
	elements, texts []string
	times, lengths  []int64
	ups             []bool
}

// LoadLog starts a load.
func (w *Writer) LoadLog(log Log) *LogLoader { return &LogLoader{w: w, log: log} }

// Put adds an entry.
func (l *LogLoader) Put(ctx context.Context, element model.ElementID, e LogEntry) error {
	l.elements, l.texts, l.ups = append(l.elements, string(element)), append(l.texts, e.Text), append(l.ups, e.Up)
	l.times, l.lengths = append(l.times, int64(e.At)), append(l.lengths, int64(e.Duration))
	if len(l.elements) < importBatch {
		return nil
	}
	return l.Finish(ctx)
}

// Finish writes what is left.
func (l *LogLoader) Finish(ctx context.Context) error {
	if len(l.elements) == 0 {
		return nil
	}
	revision, err := l.w.Revision(ctx)
	if err == nil {
		_, err = l.w.tx.Exec(ctx, l.log.put, l.elements, l.times, l.ups, l.lengths, l.texts, revision)
	}
	*l = LogLoader{w: l.w, log: l.log}
	return err
}
