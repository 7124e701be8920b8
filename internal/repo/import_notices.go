package repo

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"slareport/internal/model"
)

// NoticeID numbers a stored NoticeRow.
type NoticeID int64

// NoticeRow is what one version of a maintenance notice says of one circuit in one window.
type NoticeRow struct {
	Provider, MaintenanceID string
	UID                     string // empty if the notice has none, or an earlier release stored it
	Sequence                int
	Stamp                   model.Instant // zero if the notice has none
	// Announced is the stamp of an earlier version that had this window and is not stored, or zero.
	Announced model.Instant
	// Status is empty if the version has none. Assumed is the user's word for it, should no earlier version have one either.
	Status, Assumed string
	Summary         string
	Circuit, Impact string
	Window          model.Span // zero if the notice has none
}

// EachNotice visits every stored row.
func (w *Writer) EachNotice(ctx context.Context, visit func(NoticeID, NoticeRow)) error {
	var id NoticeID
	var n NoticeRow
	rows, _ := w.tx.Query(ctx, `
		select id, provider, maintenance_id, uid, sequence, status, assumed_status, summary, circuit, impact,
			coalesce(extract(epoch from stamped_at)::bigint, 0), coalesce(extract(epoch from announced_at)::bigint, 0),
			coalesce(extract(epoch from started_at)::bigint, 0), coalesce(extract(epoch from ended_at)::bigint, 0)
		from sla.notices order by id`) // ForEachRow reports the error
	into := []any{&id, &n.Provider, &n.MaintenanceID, &n.UID, &n.Sequence, &n.Status, &n.Assumed, &n.Summary, &n.Circuit, &n.Impact,
		&n.Stamp, &n.Announced, &n.Window.From, &n.Window.To}
	_, err := pgx.ForEachRow(rows, into, func() error {
		visit(id, n)
		return nil
	})
	return err
}

// ChangeNotices removes some rows and adds others.
func (w *Writer) ChangeNotices(ctx context.Context, remove []NoticeID, add []NoticeRow) error {
	if len(remove)+len(add) == 0 {
		return nil
	}
	revision, err := w.Revision(ctx)
	if err == nil {
		_, err = w.tx.Exec(ctx, "delete from sla.notices where id = any($1)", remove)
	}
	if err != nil {
		return err
	}
	orNull := func(at model.Instant) *time.Time {
		if at == 0 {
			return nil
		}
		return new(at.In(time.UTC))
	}
	columns := []string{"provider", "maintenance_id", "uid", "sequence", "status", "assumed_status", "summary", "circuit", "impact",
		"stamped_at", "announced_at", "started_at", "ended_at", "revision"}
	_, err = w.tx.CopyFrom(ctx, pgx.Identifier{"sla", "notices"}, columns, pgx.CopyFromSlice(len(add), func(i int) ([]any, error) {
		n := add[i]
		return []any{n.Provider, n.MaintenanceID, n.UID, n.Sequence, n.Status, n.Assumed, n.Summary, n.Circuit, n.Impact,
			orNull(n.Stamp), orNull(n.Announced), orNull(n.Window.From), orNull(n.Window.To), revision}, nil
	}))
	return err
}
