package repo

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"slareport/internal/model"
	"slareport/internal/usertext"
)

// Latest asks Read for the data as it stands.
const Latest model.Revision = -1

// Snapshot is the data as it stood at one revision, whatever is written meanwhile.
type Snapshot struct {
	Revision model.Revision
	tx       pgx.Tx
	past     bool
}

// Read runs fn on a snapshot. It waits for no writer.
func (db *DB) Read(ctx context.Context, at model.Revision, fn func(*Snapshot) error) error {
	return db.transact(ctx, pgx.TxOptions{IsoLevel: pgx.RepeatableRead, AccessMode: pgx.ReadOnly}, func(tx pgx.Tx) error {
		s := &Snapshot{tx: tx}
		if err := tx.QueryRow(ctx, "select coalesce(max(id), 0) from sla.revisions").Scan(&s.Revision); err != nil {
			return err
		}
		if at != Latest && at != s.Revision {
			s.Revision, s.past = at, true
		}
		return fn(s)
	})
}

// table names one of the tables that keep history, as it stood.
func (s *Snapshot) table(name string) string {
	if s.past {
		return fmt.Sprintf("sla.%s_at(%d)", name, s.Revision)
	}
	return "sla." + name
}

// Selection picks elements. The zero value picks them all.
type Selection struct {
	Customer string            // this customer's alone
	IDs      []model.ElementID // these alone, unless nil
	GroupBy  string            // "customer" or "provider": those that have one, in its order
}

// where gives a condition on sla.elements, with $1 and $2 for args, and the order.
func (sel Selection) where() (condition, order string) {
	// The planner folds the conditions that are not in use.
	condition, order = "($1 = '' or customer = $1) and ($2::text[] is null or id = any($2))", "id"
	if sel.GroupBy != "" {
		column := pgx.Identifier{sel.GroupBy}.Sanitize()
		condition, order = condition+" and "+column+" <> ''", column+", id"
	}
	return condition, order
}

// Count is the number of elements that a selection picks.
func (s *Snapshot) Count(ctx context.Context, sel Selection) (n int64, err error) {
	where, _ := sel.where()
	err = s.tx.QueryRow(ctx, "select count(*) from "+s.table("elements")+" where "+where, sel.Customer, sel.IDs).Scan(&n)
	return n, err
}

// FindElement gives the inventory's spelling of an id. The error suggests the nearest.
func (s *Snapshot) FindElement(ctx context.Context, id string) (model.ElementID, error) {
	found, err := s.find(ctx, "id", id, "no element %q in the inventory%s")
	return model.ElementID(found), err
}

// FindCustomer gives the inventory's spelling of a customer's name. The error suggests the nearest.
func (s *Snapshot) FindCustomer(ctx context.Context, name string) (string, error) {
	return s.find(ctx, "customer", name, "no element in the inventory has the customer %q%s")
}

// find reads the whole column only if the name is not spelt as it is stored.
func (s *Snapshot) find(ctx context.Context, column, name, missing string) (string, error) {
	from := fmt.Sprintf(" from %s where %s <> ''", s.table("elements"), column)
	var exact bool
	err := s.tx.QueryRow(ctx, "select exists (select"+from+" and "+column+" = $1)", strings.ToValidUTF8(name, "")).Scan(&exact)
	if err != nil || exact {
		return name, err
	}
	rows, _ := s.tx.Query(ctx, "select distinct "+column+from+" order by 1")
	known, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		return "", err
	}
	key := usertext.Key(name)
	switch same := slices.DeleteFunc(slices.Clone(known), func(k string) bool { return usertext.Key(k) != key }); len(same) {
	case 0:
		return "", fmt.Errorf(missing, name, usertext.Suggest(name, known))
	case 1:
		return same[0], nil
	default:
		return "", fmt.Errorf("%q could be any of %q; write it exactly", name, same)
	}
}

// Routes gives the routes of the selected elements, and of the paths nested in them.
func (s *Snapshot) Routes(ctx context.Context, sel Selection) (model.Routes, error) {
	sql, args := "select path, element, section, leg from "+s.table("routes"), []any(nil)
	if sel.Customer != "" || sel.IDs != nil {
		where, _ := sel.where()
		sql, args = fmt.Sprintf(`
			with recursive hops as (
				%[1]s where path in (select id from %[2]s where %[3]s)
				union
				select r.* from hops h, lateral (%[1]s where path = h.element offset 0) r
			) select * from hops`, sql, s.table("elements"), where), []any{sel.Customer, sel.IDs}
	}
	rows, _ := s.tx.Query(ctx, sql, args...)
	routes := model.Routes{}
	var path model.ElementID
	var hop model.Hop
	_, err := pgx.ForEachRow(rows, []any{&path, &hop.Element, &hop.Section, &hop.Leg}, func() error {
		routes[path] = append(routes[path], hop)
		return nil
	})
	return routes, err
}

// Feed spans the UTC days on which the first and the last outage began, up to an instant's. It is empty if there is none.
func (s *Snapshot) Feed(ctx context.Context, upTo model.Instant) (model.Span, error) {
	days := "select day from sla.outage_days where outages > 0"
	if s.past {
		days = "select (started_at at time zone 'UTC')::date as day from " + s.table("outages")
	}
	var first, last *time.Time
	err := s.tx.QueryRow(ctx, "select min(day), max(day) from ("+days+") d where day <= $1::date", upTo.In(time.UTC)).Scan(&first, &last)
	if err != nil || first == nil {
		return model.Span{}, err
	}
	return model.Span{From: model.At(*first), To: model.At(*last).Add(model.Day)}, nil
}
