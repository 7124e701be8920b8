package repo

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/jackc/pgx/v5"
)

// Copied counts what a copy took over.
type Copied struct {
	Tables []string
	Rows   int64
}

// sameText makes two servers write and read a value alike.
const sameText = `set local timezone = 'UTC'; set local datestyle = 'ISO, YMD'; set local intervalstyle = 'postgres';
	set local extra_float_digits = 3; set local bytea_output = 'hex'`

var errNotEmpty = errors.New("the database to copy to already holds data; name an empty one")

// CopyTo copies one snapshot of every table and sequence into an empty database, after migrating that.
// It compares each table with its original before it commits, so the target gets all or nothing.
func (db *DB) CopyTo(ctx context.Context, target *DB) (copied Copied, err error) {
	if err := target.prepareForCopy(ctx); err != nil {
		return copied, err
	}
	err = db.transact(ctx, reading, func(from pgx.Tx) error {
		return target.transact(ctx, pgx.TxOptions{IsoLevel: pgx.ReadCommitted}, func(to pgx.Tx) error {
			copied, err = copySchema(ctx, from, to)
			return err
		})
	})
	if err == nil {
		// Without it the first runs are slower, until autovacuum has been.
		_, _ = target.pool.Exec(ctx, "vacuum (analyze, skip_locked) "+strings.Join(copied.Tables, ", "), pgx.QueryExecModeSimpleProtocol)
	}
	return copied, err
}

// prepareForCopy leaves a database that is in use as it is, whatever its version.
func (db *DB) prepareForCopy(ctx context.Context) error {
	version, err := db.SchemaVersion(ctx)
	if err != nil {
		return err
	}
	if version > 0 {
		err := db.transact(ctx, pgx.TxOptions{AccessMode: pgx.ReadOnly}, func(tx pgx.Tx) error { return refuseUsed(ctx, tx) })
		if err != nil {
			return err
		}
	}
	_, err = db.MigrateUp(ctx, LatestVersion())
	return err
}

func refuseUsed(ctx context.Context, tx pgx.Tx) error {
	tables, err := listTables(ctx, tx)
	if err != nil {
		return err
	}
	for _, t := range tables {
		var used bool
		if err := tx.QueryRow(ctx, "select exists (select from "+t.Name+")").Scan(&used); err != nil {
			return err
		}
		if used {
			return errNotEmpty
		}
	}
	return nil
}

func copySchema(ctx context.Context, from, to pgx.Tx) (copied Copied, err error) {
	for _, tx := range []pgx.Tx{from, to} {
		if _, err := tx.Exec(ctx, sameText); err != nil {
			return copied, err
		}
	}
	tables, err := listTables(ctx, from)
	if err != nil {
		return copied, err
	}
	if _, err := to.Exec(ctx, "select sla.lock_data()"); err != nil {
		return copied, err
	}
	// The triggers would stamp the rows anew, and refuse those of the history.
	restoreTriggers, err := disableTriggers(ctx, to)
	if err != nil {
		return copied, err
	}
	if err := refuseUsed(ctx, to); err != nil {
		return copied, err
	}
	for _, t := range tables {
		rows, err := t.copy(ctx, from, to)
		if err != nil {
			return copied, fmt.Errorf("copying %s: %w", t.Name, err)
		}
		copied.Tables = append(copied.Tables, t.Name)
		copied.Rows += rows
	}
	if err := copySequences(ctx, from, to); err != nil {
		return copied, err
	}
	_, err = to.Exec(ctx, "set constraints all immediate;"+restoreTriggers)
	return copied, err
}

// storedTable is a table as the catalogue has it. Its names are quoted.
type storedTable struct {
	Name, Columns string
	Refers        []string
}

// listTables puts each table after those that it refers to.
func listTables(ctx context.Context, tx pgx.Tx) ([]storedTable, error) {
	rows, _ := tx.Query(ctx, `
		select format('sla.%I', relname),
		       (select string_agg(quote_ident(attname), ', ' order by attnum) from pg_attribute
		        where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''),
		       array(select format('sla.%I', p.relname) from pg_constraint k join pg_class p on p.oid = k.confrelid
		             where k.conrelid = c.oid and p.oid <> c.oid and not k.condeferred)
		from pg_class c
		where relnamespace = 'sla'::regnamespace and relkind = 'r' and relname <> 'schema_version' order by relname`)
	waiting, err := pgx.CollectRows(rows, pgx.RowToStructByPos[storedTable])
	if err != nil {
		return nil, err
	}
	var ordered []storedTable
	for len(waiting) > 0 {
		ready := slices.IndexFunc(waiting, func(t storedTable) bool {
			return !slices.ContainsFunc(waiting, func(other storedTable) bool { return slices.Contains(t.Refers, other.Name) })
		})
		if ready < 0 {
			return nil, fmt.Errorf("the foreign keys of %s form a cycle, so it can't be copied", waiting[0].Name)
		}
		ordered = append(ordered, waiting[ready])
		waiting = slices.Delete(waiting, ready, ready+1)
	}
	return ordered, nil
}

// disableTriggers gives the SQL that puts each trigger back as it was.
func disableTriggers(ctx context.Context, tx pgx.Tx) (restore string, err error) {
	var disable string
	err = tx.QueryRow(ctx, `
		select string_agg(format('alter table sla.%I disable trigger %I', relname, tgname), ';'),
		       string_agg(format('alter table sla.%I enable %s trigger %I', relname, case tgenabled when 'A' then 'always' when 'R' then 'replica' end, tgname), ';')
		from pg_trigger join pg_class c on c.oid = tgrelid
		where relnamespace = 'sla'::regnamespace and relkind = 'r' and not tgisinternal and tgenabled <> 'D'`).Scan(&disable, &restore)
	if err != nil {
		return "", err
	}
	_, err = tx.Exec(ctx, disable)
	return restore, err
}

// fingerprint tells apart two sets of rows, in whatever order.
type fingerprint struct {
	rows int64
	sum  string
}

func (t storedTable) fingerprint(ctx context.Context, tx pgx.Tx) (f fingerprint, err error) {
	err = tx.QueryRow(ctx, fmt.Sprintf(`
		select count(*), coalesce(sum(('x' || left(encode(sha256(convert_to(row(%s)::text, 'UTF8')), 'hex'), 16))::bit(64)::int8), 0)::text
		from %s`, t.Columns, t.Name)).Scan(&f.rows, &f.sum)
	return f, err
}

func (t storedTable) copy(ctx context.Context, from, to pgx.Tx) (rows int64, err error) {
	var original, copied fingerprint
	var readErr, writeErr error
	reader, writer := io.Pipe()
	var both sync.WaitGroup
	both.Go(func() {
		_, readErr = from.Conn().PgConn().CopyTo(ctx, writer, fmt.Sprintf("copy %s (%s) to stdout", t.Name, t.Columns))
		writer.CloseWithError(readErr)
		if readErr == nil {
			original, readErr = t.fingerprint(ctx, from)
		}
	})
	_, writeErr = to.Conn().PgConn().CopyFrom(ctx, reader, fmt.Sprintf("copy %s (%s) from stdin", t.Name, t.Columns))
	reader.CloseWithError(writeErr)
	if writeErr == nil {
		copied, writeErr = t.fingerprint(ctx, to)
	}
	both.Wait()
	// Each side's failure is passed to the other, and the target quotes the source's.
	if err := cmp.Or(writeErr, readErr); err != nil {
		return 0, err
	}
	if copied != original {
		return 0, fmt.Errorf("its copy, of %d rows, differs from the original, of %d, so nothing was kept", copied.rows, original.rows)
	}
	return copied.rows, nil
}

func copySequences(ctx context.Context, from, to pgx.Tx) error {
	rows, _ := from.Query(ctx, `select format('sla.%I', relname) from pg_class
		where relnamespace = 'sla'::regnamespace and relkind = 'S' and relname not like 'schema_version%'`)
	names, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		return err
	}
	for _, name := range names {
		var last int64
		var called bool
		if err := from.QueryRow(ctx, "select last_value, is_called from "+name).Scan(&last, &called); err != nil {
			return err
		}
		if _, err := to.Exec(ctx, "select setval($1::text::regclass, $2, $3)", name, last, called); err != nil {
			return err
		}
	}
	return nil
}
