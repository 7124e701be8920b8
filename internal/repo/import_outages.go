package repo

import (
	"bytes"
	"context"
	"encoding/binary"

	"github.com/jackc/pgx/v5"

	"slareport/internal/model"
)

// Origin is what an outage record was made from. An import replaces only records of its own origin.
type Origin string

// The origins.
const (
	FromTicket      Origin = "ticket"
	FromEvent       Origin = "event"
	FromNotice      Origin = "notice"
	FromMeasurement Origin = "measurement"
)

// OutageID numbers a stored outage record.
type OutageID int64

// PostgreSQL's binary timestamps count microseconds from the year 2000.
const (
	wireEpoch     = 946_684_800
	wirePerSecond = 1_000_000
)

func instantFromWire(value []byte) model.Instant {
	if value == nil {
		return model.Forever
	}
	micro := int64(binary.BigEndian.Uint64(value))
	if micro < 0 {
		micro -= wirePerSecond - 1
	}
	return model.Instant(micro/wirePerSecond + wireEpoch)
}

var wireBinary = pgx.QueryResultFormats{pgx.BinaryFormatCode}

// EachOutage visits those elements' records of one origin, in no order. n is the element's place in the list.
func (w *Writer) EachOutage(ctx context.Context, origin Origin, elements []string, visit func(n int, id OutageID, r *model.Record) error) error {
	rows, err := w.tx.Query(ctx, `
		select e.n, o.id, started_at, ended_at,
			case when traffic_lost = 1 then 1000000 else (traffic_lost * 1000000)::int end, direction, ticket, cause, description
		from unnest($1::text[]) with ordinality e (id, n) join sla.outages o on o.element = e.id
		where origin = $2`, wireBinary, elements, string(origin))
	if err != nil {
		return err
	}
	defer rows.Close()
	var r model.Record
	for rows.Next() {
		v := rows.RawValues()
		r.From, r.To, r.Loss = instantFromWire(v[2]), instantFromWire(v[3]), model.Share(binary.BigEndian.Uint32(v[4]))
		if r.Direction = model.Both; string(v[5]) != "both" {
			if r.Direction, err = model.ParseDirection(string(v[5])); err != nil {
				return err
			}
		}
		r.Ticket, r.Cause, r.Description = string(v[6]), string(v[7]), string(v[8])
		if err := visit(int(binary.BigEndian.Uint64(v[0]))-1, OutageID(binary.BigEndian.Uint64(v[1])), &r); err != nil {
			return err
		}
	}
	return rows.Err()
}

// OpenOutages counts the records with no end.
func (w *Writer) OpenOutages(ctx context.Context) (n int, err error) {
	err = w.tx.QueryRow(ctx, "select count(*) from sla.outages where ended_at is null").Scan(&n)
	return n, err
}

// A batch is large enough for the statement triggers to cost little, and small enough for their tables to stay in memory.
const (
	outageBatchBytes   = 2 << 20
	outageBatchDeletes = 20_000
	copyHeader         = "PGCOPY\n\xff\r\n\x00\x00\x00\x00\x00\x00\x00\x00\x00"
)

// OutageLoader writes records in batches, each while the caller prepares the next. Until Finish, the Writer must not be used otherwise.
type OutageLoader struct {
	w       *Writer
	origin  Origin
	rows    []byte // in COPY's binary form
	spare   []byte
	deletes []int64
	sending chan error // nil when no batch is on its way
}

// LoadOutages starts a load.
func (w *Writer) LoadOutages(origin Origin) *OutageLoader { return &OutageLoader{w: w, origin: origin} }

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
	b = binary.BigEndian.AppendUint16(b, 10)
	for _, at := range [...]model.Instant{r.From, r.To} {
		if at == model.Forever {
			b = append(b, 0xff, 0xff, 0xff, 0xff)
		} else {
			b = binary.BigEndian.AppendUint64(append(b, 0, 0, 0, 8), uint64((at-wireEpoch)*wirePerSecond))
		}
	}
	for _, s := range [...]string{string(element), r.Ticket, r.Direction.String(), r.Cause, r.Description, string(l.origin)} {
		b = append(binary.BigEndian.AppendUint32(b, uint32(len(s))), s...)
	}
	b = appendWireShare(b, r.Loss)
	if l.rows = binary.BigEndian.AppendUint32(append(b, 0, 0, 0, 4), uint32(revision)); len(l.rows) >= outageBatchBytes {
		return l.send(ctx)
	}
	return nil
}

// appendWireShare writes a numeric: its count of base-10,000 digits, the first one's weight, the sign, the decimals, and the digits.
func appendWireShare(b []byte, s model.Share) []byte {
	if s == model.Total {
		return append(b, 0, 0, 0, 10, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1)
	}
	decimals := byte(6)
	for rest := s; decimals > 0 && rest%10 == 0; rest /= 10 {
		decimals--
	}
	b = append(b, 0, 0, 0, 12, 0, 2, 0xff, 0xff, 0, 0, 0, decimals)
	return binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint16(b, uint16(s/100)), uint16(s%100*100))
}

// Delete supersedes a record.
func (l *OutageLoader) Delete(ctx context.Context, id OutageID) error {
	if _, err := l.w.Revision(ctx); err != nil {
		return err
	}
	if l.deletes = append(l.deletes, int64(id)); len(l.deletes) >= outageBatchDeletes {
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
				(started_at, ended_at, element, ticket, direction, cause, description, origin, traffic_lost, revision) from stdin binary`)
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
