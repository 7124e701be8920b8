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
	// Customer is set where the element is to become that customer's.
	Customer string
}

// JudgedBy gives, for each time, the latest stored run that has a result for the element in any of it, or 0.
func (w *Writer) JudgedBy(ctx context.Context, times []ElementTime) ([]model.RunID, error) {
	// A role that only imports may have no right to the runs.
	var readable bool
	err := w.tx.QueryRow(ctx, "select has_table_privilege('sla.results', 'select') and has_table_privilege('sla.runs', 'select')").Scan(&readable)
	if err != nil || !readable {
		return make([]model.RunID, len(times)), err
	}
	return w.runsAt(ctx, times, `
		select t.n, max(r.run)
		from unnest($1::text[], $2::timestamptz[], $3::timestamptz[], $4::text[]) with ordinality t (element, starts, ends, customer, n)
		join (select id as element, id as name from sla.elements union all select element, old_id from sla.old_ids) known using (element)
		join sla.results r on r.element = known.name join sla.runs u on u.id = r.run
		where least(r.window_from, u.period_from) < t.ends and t.starts < least(u.period_to, u.as_of)
		group by t.n`)
}

// IssuedBy is JudgedBy for the runs that were issued. It needs no right to them.
func (w *Writer) IssuedBy(ctx context.Context, times []ElementTime) ([]model.RunID, error) {
	return w.runsAt(ctx, times, "select n, run from sla.issued_by($1, $2, $3, $4)")
}

// runsAt takes a query that gives a run for some of the times, which it numbers from 1.
func (w *Writer) runsAt(ctx context.Context, times []ElementTime, sql string) ([]model.RunID, error) {
	runs, customers := make([]model.RunID, len(times)), make([]string, len(times))
	ids, starts, ends := make([]model.ElementID, len(times)), make([]pgtype.Timestamptz, len(times)), make([]pgtype.Timestamptz, len(times))
	for i, t := range times {
		ids[i], starts[i], ends[i] = t.Element, timestamp(t.Span.From), timestamp(t.Span.To)
		customers[i] = t.Customer
	}
	rows, _ := w.tx.Query(ctx, sql, ids, starts, ends, customers) // ForEachRow reports the error
	var n int
	var run model.RunID
	_, err := pgx.ForEachRow(rows, []any{&n, &run}, func() error {
		runs[n-1] = run
		return nil
	})
	return runs, err
}
