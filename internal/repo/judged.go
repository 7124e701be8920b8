package repo

import (
	"context"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"slareport/internal/model"
)

// ElementTime is some time in the life of an element.
type ElementTime struct {
	Element model.ElementID
	Span    model.Span
}

// JudgedBy gives, for each time, the latest stored run that has a result for the element in any of it, or 0.
func (w *Writer) JudgedBy(ctx context.Context, times []ElementTime) ([]model.RunID, error) {
	runs := make([]model.RunID, len(times))
	// A role that only imports may have no right to the runs.
	var readable bool
	err := w.tx.QueryRow(ctx, "select has_table_privilege('sla.results', 'select') and has_table_privilege('sla.runs', 'select')").Scan(&readable)
	if err != nil || !readable {
		return runs, err
	}
	ids, starts, ends := make([]model.ElementID, len(times)), make([]pgtype.Timestamptz, len(times)), make([]pgtype.Timestamptz, len(times))
	for i, t := range times {
		ids[i], starts[i], ends[i] = t.Element, timestamp(t.Span.From), timestamp(t.Span.To)
	}
	rows, _ := w.tx.Query(ctx, `
		select t.n, max(r.run)
		from unnest($1::text[], $2::timestamptz[], $3::timestamptz[]) with ordinality t (element, starts, ends, n)
		join (select id as element, id as name from sla.elements union all select element, old_id from sla.old_ids) known using (element)
		join sla.results r on r.element = known.name join sla.runs u on u.id = r.run
		where least(r.window_from, u.period_from) < t.ends and t.starts < least(u.period_to, u.as_of)
		group by t.n`, ids, starts, ends) // ForEachRow reports the error
	var n int
	var run model.RunID
	_, err = pgx.ForEachRow(rows, []any{&n, &run}, func() error {
		runs[n-1] = run
		return nil
	})
	return runs, err
}
