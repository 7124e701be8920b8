package repo

import (
	"context"
	"encoding/csv"
	"errors"
	"io"

	"github.com/jackc/pgx/v5"
)

// Export runs one query of the user's in a read-only transaction, and writes its result as CSV with a header.
func (db *DB) Export(ctx context.Context, query string, to io.Writer) error {
	return db.transact(ctx, pgx.TxOptions{AccessMode: pgx.ReadOnly}, func(tx pgx.Tx) error {
		// The select takes a snapshot, after which the query cannot make the transaction writable.
		if _, err := tx.Exec(ctx, "set local statement_timeout to default; set local datestyle = 'ISO'; set local intervalstyle = 'postgres'; select 1"); err != nil {
			return err
		}
		// The extended protocol takes one statement only, so the query cannot end the transaction and go on.
		result := tx.Conn().PgConn().ExecParams(ctx, query, nil, nil, nil, nil)
		out := csv.NewWriter(to)
		var cells []string
		for _, field := range result.FieldDescriptions() {
			cells = append(cells, field.Name)
		}
		err := out.Write(cells)
		for err == nil && result.NextRow() {
			for i, value := range result.Values() {
				cells[i] = string(value)
			}
			err = out.Write(cells)
		}
		out.Flush()
		_, closeErr := result.Close()
		if err = errors.Join(closeErr, out.Error()); err == nil && len(cells) == 0 {
			return errors.New("the query gives no columns; it should be a select")
		}
		return err
	})
}

// Where names the database without its user or password.
func (db *DB) Where() string {
	config := db.pool.Config().ConnConfig
	return config.Host + "/" + config.Database
}
