package repo

import (
	"bytes"
	"context"
	"encoding/binary"

	"slareport/internal/model"
)

// OutageID numbers a stored outage record.
type OutageID int64

// EachOutage visits those elements' records of one origin, in no order. n is the element's place in the list.
func (w *Writer) EachOutage(ctx context.Context, origin model.Origin, elements []string, visit func(n int, id OutageID, r *model.Record) error) error {
	rows, err := w.tx.Query(ctx, `
		select e.n, o.id, started_at, ended_at,
			case when traffic_lost = 1 then 1000000 else (traffic_lost * 1000000)::int end, direction, ticket, cause, description,
			reported_at, notified_at, on_hold_s
		from unnest($1::text[]) with ordinality e (id, n) join sla.outages o on o.element = e.id
		where origin = $2`, wireBinary, elements, origin.String())
	if err != nil {
		return err
	}
	defer rows.Close()
	var r model.Record
	for rows.Next() {
		v := rows.RawValues()
		r.From, r.To, r.Loss = instantOf(v[2]), instantOf(v[3]), model.Share(binary.BigEndian.Uint32(v[4]))
		r.Direction = directionOf(v[5])
		r.Ticket, r.Cause, r.Description = string(v[6]), string(v[7]), string(v[8])
		r.Origin, r.Reported, r.Notified = origin, knownInstant(v[9]), knownInstant(v[10])
		r.OnHold = model.Seconds(binary.BigEndian.Uint32(v[11]))
		if err := visit(int(binary.BigEndian.Uint64(v[0]))-1, OutageID(binary.BigEndian.Uint64(v[1])), &r); err != nil {
			return err
		}
	}
	return rows.Err()
}

// knownInstant reads null as zero, which is a time that nobody gave.
func knownInstant(value []byte) model.Instant {
	if value == nil {
		return 0
	}
	return instantOf(value)
}

// OpenOutages counts the records with no end.
func (w *Writer) OpenOutages(ctx context.Context) (n int, err error) {
	err = w.tx.QueryRow(ctx, "select count(*) from sla.outages where ended_at is null").Scan(&n)
	return n, err
}

// A batch is large enough for the statement triggers to cost little, and small enough for their tables to stay in memory.
const (
	outageBatchBytes   = 8 << 20
	outageBatchDeletes = 20_000
)

// OutageLoader writes records in batches, each while the caller prepares the next. Until Finish, the Writer must not be used otherwise.
type OutageLoader struct {
	w       *Writer
	source  model.Source
	rows    []byte // in COPY's binary form
	spare   []byte
	deletes []int64
	sending chan error // nil when no batch is on its way
}

// LoadOutages starts a load.
func (w *Writer) LoadOutages(source model.Source) *OutageLoader {
	return &OutageLoader{w: w, source: source}
}

// Insert adds a record.
func (l *OutageLoader) Insert(ctx context.Context, element model.ElementID, r *model.Record) error {
	revision, err := l.w.Revision(ctx) // known before any batch is sent, so this never meets one
	if err != nil {
		return err
	}
	b := l.rows
	if len(b) == 0 {
		b = append(b, copyHeader...)
	}
	b = binary.BigEndian.AppendUint16(b, 14)
	b = appendInstant(appendInstant(b, r.From), r.To)
	b = appendTexts(b, string(element), r.Ticket, r.Direction.String(), r.Cause, r.Description, r.Origin.String(), string(l.source))
	b = appendShare(b, r.Loss)
	b = appendInt4(appendKnown(appendKnown(b, r.Reported), r.Notified), int32(r.OnHold))
	l.rows = appendInt4(b, int32(revision))
	if len(l.rows) >= outageBatchBytes {
		return l.send(ctx)
	}
	return nil
}

// Delete supersedes a record.
func (l *OutageLoader) Delete(ctx context.Context, id OutageID) error {
	if _, err := l.w.Revision(ctx); err != nil {
		return err
	}
	l.deletes = append(l.deletes, int64(id))
	if len(l.deletes) >= outageBatchDeletes {
		return l.send(ctx)
	}
	return nil
}

func (l *OutageLoader) send(ctx context.Context) error {
	if err := l.Wait(); err != nil {
		return err
	}
	rows, deletes, done := l.rows, l.deletes, make(chan error, 1)
	l.rows, l.spare, l.deletes, l.sending = l.spare[:0], rows, nil, done
	go func() {
		var err error
		if len(deletes) > 0 {
			_, err = l.w.tx.Exec(ctx, "delete from sla.outages where id = any($1)", deletes)
		}
		if err == nil && len(rows) > 0 {
			_, err = l.w.tx.Conn().PgConn().CopyFrom(ctx, bytes.NewReader(append(rows, 0xff, 0xff)), `copy sla.outages
				(started_at, ended_at, element, ticket, direction, cause, description, origin, source, traffic_lost,
				reported_at, notified_at, on_hold_s, revision) from stdin binary`)
		}
		done <- err
	}()
	return nil
}

// Wait returns when no batch is on its way. A load that is given up must still call it.
func (l *OutageLoader) Wait() error {
	if l.sending == nil {
		return nil
	}
	defer func() { l.sending = nil }()
	return <-l.sending
}

// Finish writes what is left.
func (l *OutageLoader) Finish(ctx context.Context) error {
	if err := l.send(ctx); err != nil {
		return err
	}
	return l.Wait()
}
