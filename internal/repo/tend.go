package repo

import (
	"context"

	"github.com/jackc/pgx/v5"
)

// AfterBulkLoad updates the planner's figures and the visibility maps. Until then a run cannot read from the indexes alone.
func (db *DB) AfterBulkLoad(ctx context.Context) error {
	_, err := db.pool.Exec(ctx, "vacuum (analyze, skip_locked) sla.outages, sla.elements, sla.dated_elements, sla.routes, sla.dated_routes, sla.measurements",
		pgx.QueryExecModeSimpleProtocol)
	return err
}

// IndexRecent keeps a monthly run as quick with years of old records as without. It mostly finds nothing to do.
func (db *DB) IndexRecent(ctx context.Context) error {
	return db.transact(ctx, pgx.TxOptions{}, func(tx pgx.Tx) error {
		_, err := tx.Exec(ctx, "select sla.index_recent_outages()")
		return err
	})
}
