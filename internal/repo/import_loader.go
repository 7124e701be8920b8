package repo

import (
	"bytes"
	"context"
	"encoding/binary"

	"slareport/internal/model"
)

// A batch is large enough for the statement triggers to cost little, and small enough for their tables to stay in memory.
const (
	outageBatchBytes = 8 << 20
	outageBatchIDs   = 20_000
)

// OutageLoader writes records in batches, each while the caller prepares the next. Until Finish, the Writer must not be used otherwise.
type OutageLoader struct {
	w       *Writer
	source  model.Source
	batch   outageBatch
	spare   outageBatch // its memory is free once the last batch has gone
	sending chan error  // nil when no batch is on its way
}

type outageBatch struct {
	// These are in COPY's binary form. Most records are plain, and the server takes those a tenth faster without the other columns.
	plain, others, replacements []byte
	deletes, claims             []OutageID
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
	usual := func(b []byte) []byte {
		b = appendTexts(appendInstant(appendInstant(b, r.From), r.To), string(element), r.Ticket, r.Cause, r.Description, string(l.source))
		return appendInt4(b, int32(revision))
	}
	if *r == (model.Record{Span: r.Span, Loss: model.Total, Ticket: r.Ticket, Cause: r.Cause, Description: r.Description}) {
		l.batch.plain = usual(appendRow(l.batch.plain, 8))
	} else {
		b := appendTexts(usual(appendRow(l.batch.others, 14)), r.Direction.String(), r.Origin.String())
		l.batch.others = appendInt4(appendKnown(appendKnown(appendShare(b, r.Loss), r.Reported), r.Notified), int32(r.OnHold))
	}
	return l.sendIfFull(ctx)
}

// Delete supersedes a record.
func (l *OutageLoader) Delete(ctx context.Context, id OutageID) error {
	l.batch.deletes = append(l.batch.deletes, id)
	return l.sendIfFull(ctx)
}

// Claim makes the load's source the one that last wrote a record.
func (l *OutageLoader) Claim(ctx context.Context, id OutageID) error {
	l.batch.claims = append(l.batch.claims, id)
	return l.sendIfFull(ctx)
}

// Doubt notes a part of a record that a doubtful replacement took out.
func (l *OutageLoader) Doubt(ctx context.Context, element model.ElementID, r *model.Record, taken model.Span) error {
	b := appendTexts(appendRow(l.batch.replacements, 7), string(element), r.Ticket, r.Cause)
	l.batch.replacements = appendInstant(appendInstant(appendInstant(appendInstant(b, r.From), r.To), taken.From), taken.To)
	return l.sendIfFull(ctx)
}

func (l *OutageLoader) sendIfFull(ctx context.Context) error {
	if _, err := l.w.Revision(ctx); err != nil {
		return err
	}
	if b := &l.batch; len(b.plain)+len(b.others)+len(b.replacements) < outageBatchBytes && len(b.deletes)+len(b.claims) < outageBatchIDs {
		return nil
	}
	return l.send(ctx)
}

func (l *OutageLoader) send(ctx context.Context) error {
	if err := l.Wait(); err != nil {
		return err
	}
	batch, done := l.batch, make(chan error, 1)
	l.batch, l.spare, l.sending = outageBatch{plain: l.spare.plain[:0], others: l.spare.others[:0]}, batch, done
	go func() { done <- l.write(ctx, &batch) }()
	return nil
}

func (l *OutageLoader) write(ctx context.Context, b *outageBatch) error {
	if len(b.deletes) > 0 {
		if _, err := l.w.tx.Exec(ctx, "delete from sla.outages where id = any($1)", b.deletes); err != nil {
			return err
		}
	}
	if len(b.claims) > 0 {
		if _, err := l.w.tx.Exec(ctx, "update sla.outages set source = $2 where id = any($1)", b.claims, string(l.source)); err != nil {
			return err
		}
	}
	if err := l.w.copyRows(ctx, "sla.replacements (element, ticket, cause, started_at, ended_at, taken_from, taken_to)", b.replacements); err != nil {
		return err
	}
	const usual = "started_at, ended_at, element, ticket, cause, description, source, revision"
	if err := l.w.copyRows(ctx, "sla.outages ("+usual+")", b.plain); err != nil {
		return err
	}
	return l.w.copyRows(ctx, "sla.outages ("+usual+", direction, origin, traffic_lost, reported_at, notified_at, on_hold_s)", b.others)
}

// copyRows loads rows that appendRow began.
func (w *Writer) copyRows(ctx context.Context, into string, rows []byte) error {
	if len(rows) == 0 {
		return nil
	}
	_, err := w.tx.Conn().PgConn().CopyFrom(ctx, bytes.NewReader(append(rows, 0xff, 0xff)), "copy "+into+" from stdin binary")
	return err
}

// appendRow begins a row of so many columns.
func appendRow(b []byte, columns uint16) []byte {
	if len(b) == 0 {
		b = append(b, copyHeader...)
	}
	return binary.BigEndian.AppendUint16(b, columns)
}

// Wait returns when no batch is on its way. A load that is given up must still call it.
func (l *OutageLoader) Wait() error {
	if l.sending == nil {
		return nil
	}
	defer func() { l.sending = nil }()
	return <-l.sending
}

// Finish writes what is left. A doubtful replacement is forgotten once the record that it dropped has been imported again.
func (l *OutageLoader) Finish(ctx context.Context) error {
	if err := l.send(ctx); err != nil {
		return err
	}
	if err := l.Wait(); err != nil || l.w.revision == 0 {
		return err
	}
	_, err := l.w.tx.Exec(ctx, `
		delete from sla.replacements r
		where r.revision < $1 and exists (
			select from sla.outages o
			where o.element = r.element and coalesce(o.ended_at, 'infinity') = coalesce(r.ended_at, 'infinity')
				and o.ticket = r.ticket and o.started_at = r.started_at and o.cause = r.cause)`, l.w.revision)
	return err
}
