package repo

import (
	"context"

	"github.com/jackc/pgx/v5"

	"slareport/internal/model"
)

// Author is what the history says of a change.
type Author struct {
	User   string
	Action string // such as "import outages"
}

// SourceFile is an input that a revision came from.
type SourceFile = model.SourceFile

// Writer changes the data in one transaction, while other writers wait.
type Writer struct {
	tx       pgx.Tx
	revision model.Revision
}

// Write takes the data lock and runs fn. Its changes are stored as one revision if it returns nil, and not at all otherwise.
func (db *DB) Write(ctx context.Context, by Author, fn func(*Writer) error) error {
	return db.transact(ctx, pgx.TxOptions{IsoLevel: pgx.ReadCommitted}, func(tx pgx.Tx) error {
		// work_mem lets the triggers see a bulk load's batch without spilling it to disk.
		_, err := tx.Exec(ctx, `select set_config('sla.author', $1, true), set_config('sla.action', $2, true),
			set_config('work_mem', '32MB', true), sla.lock_data()`, by.User, by.Action)
		if err != nil {
			return err
		}
		return fn(&Writer{tx: tx})
	})
}

// Revision numbers this transaction's changes. Asking makes the revision, so ask only once there is something to write.
func (w *Writer) Revision(ctx context.Context) (model.Revision, error) {
	if w.revision != 0 {
		return w.revision, nil
	}
	err := w.tx.QueryRow(ctx, "select sla.revision()").Scan(&w.revision)
	return w.revision, err
}

// RecordFiles notes where the changes came from. Call it last: it does nothing if nothing changed.
func (w *Writer) RecordFiles(ctx context.Context, source model.Source, files []SourceFile) error {
	for _, f := range files {
		_, err := w.tx.Exec(ctx, `
			insert into sla.revision_files (revision, name, sha256, source)
			select id, $1, $2, $3 from (select * from sla.revisions order by id desc limit 1) latest
			where xid = pg_current_xact_id() and made_at = now()`, f.Name, f.SHA256, string(source))
		if err != nil {
			return err
		}
	}
	return nil
}
