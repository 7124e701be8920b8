package repo

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"slareport/internal/inventory"
	"slareport/internal/model"
)

// importBatch is how many rows one statement writes, where they go as arrays.
const importBatch = 10_000

// ElementIDs lists every element, in the order of the outages' index.
func (w *Writer) ElementIDs(ctx context.Context) ([]model.ElementID, error) {
	rows, _ := w.tx.Query(ctx, "select id from sla.elements order by id") // CollectRows reports the error
	return pgx.CollectRows(rows, pgx.RowTo[model.ElementID])
}

// DeleteElements takes elements out of the inventory, with their dated rows. Nothing else may name them.
func (w *Writer) DeleteElements(ctx context.Context, ids []model.ElementID) error {
	_, err := w.tx.Exec(ctx, "delete from sla.elements where id = any($1)", ids)
	return err
}

// keepDates tells the triggers that this transaction writes the dated tables itself.
func (w *Writer) keepDates(ctx context.Context) error {
	_, err := w.tx.Exec(ctx, "set local sla.keeps_dates = 'on'")
	return err
}

// CreateElements stores elements of which only the ids are known.
func (w *Writer) CreateElements(ctx context.Context, ids []model.ElementID) error {
	if len(ids) == 0 {
		return nil
	}
	revision, err := w.Revision(ctx)
	if err != nil {
		return err
	}
	_, err = w.tx.Exec(ctx, "insert into sla.elements (id, first_row, revision) select unnest($1::text[]), 'infinity', $2", ids, revision)
	return err
}

// PutElements stores new and changed elements. Their rows in sla.elements show the values that are in force now.
func (w *Writer) PutElements(ctx context.Context, added, changed []*inventory.Entry, now model.Instant) error {
	if len(added)+len(changed) == 0 {
		return nil
	}
	revision, err := w.Revision(ctx)
	if err != nil {
		return err
	}
	if err := w.keepDates(ctx); err != nil {
		return err
	}
	insert := fmt.Sprintf("insert into sla.elements (%%[1]s, revision) select %%[2]s, %d from %%[3]s", revision)
	if err := w.putShown(ctx, insert, added, now); err != nil {
		return err
	}
	if err := w.putShown(ctx, "update sla.elements e set (%[1]s) = (%[2]s) from %[3]s where e.id = given.id", changed, now); err != nil {
		return err
	}
	return w.putDated(ctx, slices.Concat(added, changed), revision)
}

// putShown runs a statement that is given the columns' names, their values, and the rows that those come from.
func (w *Writer) putShown(ctx context.Context, statement string, entries []*inventory.Entry, now model.Instant) error {
	if len(entries) == 0 {
		return nil
	}
	ids, firstRows, holdsUntil := make([]model.ElementID, len(entries)), make([]pgtype.Timestamptz, len(entries)), make([]pgtype.Timestamptz, len(entries))
	var columns [inventory.NumFields][]string
	for i, e := range entries {
		ids[i], firstRows[i] = e.ID, timestamp(e.FirstRow)
		if e.Rows != nil {
			steps := e.Steps()
			holdsUntil[i] = timestamp(steps.Span(steps.Index(now)).To)
		}
		for f, value := range e.At(now) {
			columns[f] = append(columns[f], value)
		}
	}
	args, arrays := []any{ids, firstRows, holdsUntil}, []string{"$1::text[]", "$2::timestamptz[]", "$3::timestamptz[]"}
	for _, column := range columns {
		args = append(args, column)
		arrays = append(arrays, fmt.Sprintf("$%d::text[]", len(args)))
	}
	names := "id, first_row, holds_until, " + eachField(fieldName)
	values := "given.id, given.first_row, given.holds_until, " + eachField(fieldValue)
	_, err := w.tx.Exec(ctx, fmt.Sprintf(statement, names, values, "unnest("+strings.Join(arrays, ", ")+") given ("+names+")"), args...)
	return err
}

// putDated makes the entries' dated rows the stored ones.
func (w *Writer) putDated(ctx context.Context, entries []*inventory.Entry, revision model.Revision) error {
	var all, ids []model.ElementID
	var dates []pgtype.Timestamptz
	var fields []string
	for _, e := range entries {
		all = append(all, e.ID)
		for i := range e.Rows {
			encoded, err := encodeRow(&e.Rows[i])
			if err != nil {
				return err
			}
			ids = append(ids, e.ID)
			dates = append(dates, timestamp(e.Rows[i].From))
			fields = append(fields, encoded)
		}
	}
	_, err := w.tx.Exec(ctx, `
		delete from sla.dated_elements d where element = any($1) and not exists (
			select from unnest($2::text[], $3::timestamptz[]) given (element, valid_from) where (given.element, given.valid_from) = (d.element, d.valid_from))`,
		all, ids, dates)
	if err != nil || len(ids) == 0 {
		return err
	}
	_, err = w.tx.Exec(ctx, `
		insert into sla.dated_elements as d (element, valid_from, fields, revision)
		select element, valid_from, fields::jsonb, $4 from unnest($1::text[], $2::timestamptz[], $3::text[]) given (element, valid_from, fields)
		on conflict (element, valid_from) do update set fields = excluded.fields where d.fields <> excluded.fields`, ids, dates, fields, revision)
	return err
}

// CatchUp shows in sla.elements and sla.routes what has come into force since they were written. It makes a revision only if
// something has, and does nothing for a role that may not write them.
func (db *DB) CatchUp(ctx context.Context, user string, now model.Instant) error {
	return db.Write(ctx, Author{User: user, Action: "dated values come into force"}, func(w *Writer) error {
		_, err := w.tx.Exec(ctx, `select sla.catch_up(greatest($1, now()))
			where has_table_privilege('sla.dated_elements', 'update') and has_table_privilege('sla.dated_routes', 'delete')`, timestamp(now))
		return err
	})
}
