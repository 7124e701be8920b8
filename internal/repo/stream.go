package repo

import (
	"context"
	"encoding/binary"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/jackc/pgx/v5/pgtype"

	"slareport/internal/model"
)

// Need says which elements to read, and which of their records.
type Need struct {
	Selection
	Reach model.Span // the records that touch it
	// WordsFrom adds ticket and description to the records that end at or after it, open ones included.
	WordsFrom  model.Instant
	Amendments map[model.ElementID][]model.Amendment // an amended element gets all its records, with their words
}

// streamSQL sends one row for each element, with its records packed into a few columns: the server spends far
// longer on a row than on its content. The lateral subquery is answered from the index alone. The others visit
// their tables, and run only for the elements that need them.
const streamSQL = `
select e.party, e.id, %[6]s, e.first_row,
       case when e.holds_until is not null then (
           select array_agg(row(valid_from, fields::text) order by valid_from) from %[4]s d where d.element = e.id having count(*) > 1
       ) end,
       r.starts, r.ends, r.shares, r.causes,
       case when r.last >= $5 or e.amended then (
           select array_agg(row(started_at, ended_at, (traffic_lost * 1000000)::int4, direction, cause, ticket, description))
           from %[2]s o
           where o.element = e.id
             and coalesce(ended_at, 'infinity') >= case when e.amended then '-infinity' else $5 end
             and (started_at < $4 or e.amended)
       ) end,
       case when e.observation = 'sampled' then (
           select array_agg(row(tested_at, failed <> '')) from %[3]s m where m.element = e.id and tested_at >= $3 and tested_at < $4
       ) end
from (select *, id = any($6) as amended from (%[1]s) picked order by %[5]s offset 0) e,
lateral (
    select string_agg(timestamptz_send(started_at), '') as starts, string_agg(timestamptz_send(coalesce(ended_at, 'infinity')), '') as ends,
           max(coalesce(ended_at, 'infinity')) as last,
           string_agg(case when traffic_lost = 1 and direction = 'both' then '' else (traffic_lost * 1000000)::int4 || direction end, ',') as shares,
           string_agg(replace(cause, E'\x1f', ' '), E'\x1f') as causes
    from %[2]s o
    where o.element = e.id and coalesce(ended_at, 'infinity') >= $3 and started_at < $4
) r
order by %[5]s`

// A batch is big enough that handing it to another goroutine costs nothing, and small enough to stay in the cache.
const (
	batchRows  = 256
	batchBytes = 1 << 20
)

// Batch is some elements as the server sent them. Decoding is left to whoever takes it, so that it can be done on any core.
type Batch struct {
	Len   int
	Party string // the group's customer or provider, where the selection is grouped
	need  *Need
	rows  []byte
}

// Stream hands over the elements in the selection's order while the server is still sending. Where the
// selection is grouped, a batch is one whole group.
func (s *Snapshot) Stream(ctx context.Context, need *Need, emit func(*Batch) error) error {
	// With stale statistics the planner would scan a whole table for each element.
	if _, err := s.tx.Exec(ctx, "set local enable_seqscan = off; set local enable_bitmapscan = off"); err != nil {
		return err
	}
	order := "id"
	if need.GroupBy != "" {
		order = "party, id"
	}
	sql := fmt.Sprintf(streamSQL, s.picked(need.Selection), s.table("outages"), s.table("measurements"), s.table("dated_elements"), order, eachField(fieldText))
	amended := slices.AppendSeq([]model.ElementID{}, maps.Keys(need.Amendments))
	rows, _ := s.tx.Query(ctx, sql, wireBinary,
		need.Customer, need.IDs, timestamp(need.Reach.From), timestamp(need.Reach.To), timestamp(need.WordsFrom), amended)
	defer rows.Close()
	batch := &Batch{need: need}
	for rows.Next() {
		party, values := rows.RawValues()[0], rows.RawValues()[1:]
		full := batch.Len >= batchRows || len(batch.rows) >= batchBytes
		if need.GroupBy != "" {
			full = batch.Party != string(party)
		}
		if full && batch.Len > 0 {
			size := len(batch.rows)
			if err := emit(batch); err != nil {
				return err
			}
			batch = &Batch{need: need, rows: make([]byte, 0, min(size+size/8, batchBytes))}
		}
		if batch.Len == 0 {
			batch.Party = string(party)
		}
		batch.add(values)
	}
	if err := rows.Err(); err != nil || batch.Len == 0 {
		return err
	}
	return emit(batch)
}

func (b *Batch) add(values [][]byte) {
	for _, v := range values {
		if v == nil {
			b.rows = appendNull(b.rows)
		} else {
			b.rows = append(binary.BigEndian.AppendUint32(b.rows, uint32(len(v))), v...)
		}
	}
	b.Len++
}

func timestamp(t model.Instant) pgtype.Timestamptz {
	switch t {
	case model.Forever:
		return pgtype.Timestamptz{InfinityModifier: pgtype.Infinity, Valid: true}
	case model.Dawn:
		return pgtype.Timestamptz{InfinityModifier: pgtype.NegativeInfinity, Valid: true}
	}
	return pgtype.Timestamptz{Time: t.In(time.UTC), Valid: true}
}
