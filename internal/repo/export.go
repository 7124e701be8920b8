package repo

import (
	"context"
	"encoding/binary"

	"slareport/internal/model"
)

// EachRecord visits the outages of some elements, or of all if ids is nil, by element and start. It takes those that touch
// a span, and with each of them the rest of its ticket, since importing a part of a ticket would replace the whole.
func (s *Snapshot) EachRecord(ctx context.Context, ids []model.ElementID, span model.Span, visit func(model.ElementID, *model.Record) error) error {
	const touches = "started_at < $3 and (started_at >= $2 or coalesce(ended_at, 'infinity') > $2)"
	where := touches
	if span != model.Always {
		where += " or ticket <> '' and (element, ticket) in (select element, ticket from " + s.table("outages") + " where ticket <> '' and " + touches + ")"
	}
	rows, _ := s.tx.Query(ctx, `
		select element, started_at, ended_at, (traffic_lost * 1000000)::int4, direction, ticket, cause, description, reported_at, notified_at, on_hold_s, origin
		from `+s.table("outages")+` where ($1::text[] is null or element = any($1)) and (`+where+`)
		order by element, started_at, ticket, ended_at, direction, cause, id`, wireBinary, ids, timestamp(span.From), timestamp(span.To)) // Err reports the error
	defer rows.Close()
	for rows.Next() {
		v := rows.RawValues()
		origin, err := model.ParseOrigin(string(v[11]))
		if err != nil {
			return err
		}
		err = visit(model.ElementID(v[0]), &model.Record{
			Span: model.Span{From: instantOf(v[1]), To: instantOf(v[2])}, Loss: model.Share(binary.BigEndian.Uint32(v[3])), Direction: directionOf(v[4]),
			Ticket: string(v[5]), Cause: string(v[6]), Description: string(v[7]),
			Reported: knownInstant(v[8]), Notified: knownInstant(v[9]), OnHold: model.Seconds(binary.BigEndian.Uint32(v[10])), Origin: origin,
		})
		if err != nil {
			return err
		}
	}
	return rows.Err()
}
