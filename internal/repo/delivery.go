package repo

import (
	"context"

	"github.com/jackc/pgx/v5"

	"slareport/internal/model"
)

// Delivery is one report to one address.
type Delivery struct {
	Job, Period, Party, Recipient string
	Figures                       Digest
	Run                           model.RunID
}

const deliveriesLock = 3

// Deliver calls send unless the last mail of this report to this address had the same figures, and reports whether it did.
// With record set, a delivery that succeeds is stored. Jobs take turns, so two at once send it once.
func (db *DB) Deliver(ctx context.Context, d Delivery, record bool, send func() error) (due bool, err error) {
	// Once a mail has gone, a signal must not stop it from being recorded.
	lasting := context.WithoutCancel(ctx)
	err = db.transact(lasting, pgx.TxOptions{IsoLevel: pgx.ReadCommitted}, func(tx pgx.Tx) error {
		if _, err := tx.Exec(ctx, "select pg_advisory_xact_lock($1, $2)", lockClass, deliveriesLock); err != nil {
			return err
		}
		err := tx.QueryRow(ctx, `
			select $5 is distinct from (select figures from sla.deliveries
				where job = $1 and period = $2 and party = $3 and recipient = $4 order by sent_at desc limit 1)`,
			d.Job, d.Period, d.Party, d.Recipient, d.Figures).Scan(&due)
		if err != nil || !due {
			return err
		}
		if err := send(); err != nil || !record {
			return err
		}
		_, err = tx.Exec(lasting, `insert into sla.deliveries (job, period, party, recipient, figures, run, sent_at)
			values ($1, $2, $3, $4, $5, $6, clock_timestamp())`, d.Job, d.Period, d.Party, d.Recipient, d.Figures, d.Run)
		return err
	})
	return due, err
}
