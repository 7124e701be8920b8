package repo

import (
	"context"
	"encoding/binary"

	"github.com/jackc/pgx/v5"

	"slareport/internal/model"
)

// OutageID numbers a stored outage record.
type OutageID int64

// OutageScope picks the stored records that an import is compared with.
type OutageScope struct {
	Elements []model.ElementID
	// Whole marks the elements of which every record of the Origins is wanted.
	Whole   []bool
	Origins []model.Origin
	// Of all the Elements, so are the records that start in Covered, and were written by Source or by none.
	Covered model.Span
	Source  model.Source
}

// StoredOutage is a record with its place in the store.
type StoredOutage struct {
	model.Record
	ID     OutageID
	Source model.Source
}

// EachOutage visits the records in scope, in no order. n is the element's place in the list.
func (w *Writer) EachOutage(ctx context.Context, scope OutageScope, visit func(n int, o *StoredOutage) error) error {
	origins := make([]string, len(scope.Origins))
	for i, origin := range scope.Origins {
		origins[i] = origin.String()
	}
	rows, err := w.tx.Query(ctx, `
		select e.n, o.id, started_at, ended_at,
			case when traffic_lost = 1 then 1000000 else (traffic_lost * 1000000)::int end, direction, ticket, cause, description,
			reported_at, notified_at, on_hold_s, origin, source
		from unnest($1::text[], $2::boolean[]) with ordinality e (id, whole, n) join sla.outages o on o.element = e.id
		where e.whole and origin = any($3)
			or started_at >= to_timestamp($4::bigint) and started_at < to_timestamp($5::bigint) and (source = $6 or source = '' and origin = 'ticket')`,
		wireBinary, scope.Elements, scope.Whole, origins, int64(scope.Covered.From), int64(scope.Covered.To), string(scope.Source))
	if err != nil {
		return err
	}
	defer rows.Close()
	var o StoredOutage
	for rows.Next() {
		v := rows.RawValues()
		if err := o.decode(v[1:]); err != nil {
			return err
		}
		if err := visit(int(binary.BigEndian.Uint64(v[0]))-1, &o); err != nil {
			return err
		}
	}
	return rows.Err()
}

// decode keeps the texts that are the same as in the row before, as most are.
func (o *StoredOutage) decode(v [][]byte) (err error) {
	o.ID, o.From, o.To = OutageID(binary.BigEndian.Uint64(v[0])), instantOf(v[1]), instantOf(v[2])
	o.Loss, o.Direction = model.Share(binary.BigEndian.Uint32(v[3])), directionOf(v[4])
	o.Ticket, o.Description = string(v[5]), string(v[7])
	o.Reported, o.Notified, o.OnHold = knownInstant(v[8]), knownInstant(v[9]), model.Seconds(binary.BigEndian.Uint32(v[10]))
	if string(v[6]) != o.Cause {
		o.Cause = string(v[6])
	}
	if string(v[12]) != string(o.Source) {
		o.Source = model.Source(v[12])
	}
	if string(v[11]) != o.Origin.String() {
		o.Origin, err = model.ParseOrigin(string(v[11]))
	}
	return err
}

// knownInstant reads null as zero, which is a time that nobody gave.
func knownInstant(value []byte) model.Instant {
	if value == nil {
		return 0
	}
	return instantOf(value)
}

// CountOutages counts the records, and those with no end.
func (w *Writer) CountOutages(ctx context.Context) (all, open int, err error) {
	err = w.tx.QueryRow(ctx, "select count(*), count(*) filter (where ended_at is null) from sla.outages").Scan(&all, &open)
	return all, open, err
}

// EachEarlierTicket visits the ticket and element of each record of that origin that this transaction did not write.
// It keeps to the listed tickets, unless the list is nil.
func (w *Writer) EachEarlierTicket(ctx context.Context, origin model.Origin, tickets []string, visit func(ticket string, element model.ElementID)) error {
	var ticket string
	var element model.ElementID
	rows, _ := w.tx.Query(ctx, `
		select ticket, element from sla.outages
		where origin = $1 and revision <> $2 and ticket <> '' and ($3::text[] is null or ticket = any($3))`,
		origin.String(), w.revision, tickets) // ForEachRow reports the error
	_, err := pgx.ForEachRow(rows, []any{&ticket, &element}, func() error {
		visit(ticket, element)
		return nil
	})
	return err
}
