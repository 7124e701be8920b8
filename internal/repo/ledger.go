package repo

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"slareport/internal/billing"
	"slareport/internal/civil"
	"slareport/internal/model"
)

// Issues lists the runs that were issued, in that order.
func (s *Snapshot) Issues(ctx context.Context) ([]*billing.Issue, error) {
	rows, _ := s.tx.Query(ctx, `
		select i.id, issued_at, issued_by, run, customer, split_by, period, as_of, revision, after_issue
		from sla.issues i join sla.billings using (run) join sla.runs u on u.id = run order by i.id`)
	return pgx.CollectRows(rows, func(row pgx.CollectableRow) (*billing.Issue, error) {
		var i billing.Issue
		var period string
		var asOf time.Time
		err := row.Scan(&i.Number, &i.At, &i.By, &i.Run, &i.Scope.Customer, &i.Scope.SplitBy, &period, &asOf, &i.Revision, &i.After)
		if err != nil {
			return nil, err
		}
		i.AsOf = model.At(asOf)
		i.Period, err = civil.ParsePeriod(period, 0)
		return &i, err
	})
}

// EntryFilter picks the entries of a scope that meet any of its other terms.
type EntryFilter struct {
	Scope billing.Scope
	// EndingIn picks the windows whose last second is in it.
	EndingIn model.Span
	Issues   []billing.IssueNumber
	// Elements picks by today's ids, whichever they were issued with.
	Elements []model.ElementID
}

// LedgerEntries lists entries in the order in which they were issued. It reads the ledger as it stood after the last of the issues.
func (s *Snapshot) LedgerEntries(ctx context.Context, issues []*billing.Issue, f EntryFilter) (all []billing.Entry, err error) {
	collect := func(e *billing.Entry) error {
		all = append(all, *e)
		return nil
	}
	err = s.eachEntry(ctx, issues, f.Scope, collect, `window_to > $3 and window_to <= $4 or issue = any($5) or lower(element collate "default") = any(array(
			select lower(id) from unnest($6::text[]) id
			union select lower(old_id collate "default") from `+s.table("old_ids")+` where element = any($6)
		))`, timestamp(f.EndingIn.From), timestamp(f.EndingIn.To), f.Issues, f.Elements)
	return all, err
}

// Names gives today's id for each earlier one, as ledger lines are matched.
func (s *Snapshot) Names(ctx context.Context) (billing.Names, error) {
	oldIDs, err := s.OldIDs(ctx)
	return billing.NewNames(oldIDs), err
}

// Issue appends a run's billing to the ledger. It notes the elements whose figures may yet move with the clock alone:
// those with a record that began before settledBy, and had not ended at the run's as-of time.
func (w *Writer) Issue(ctx context.Context, run *Run, by string, settledBy model.Instant) error {
	var batch pgx.Batch
	batch.Queue(`
		insert into sla.issues (id, run, issued_by, unsettled)
		select coalesce(max(id), 0) + 1, $1, $2, array(
			select element from sla.outages where started_at < $3 and coalesce(ended_at, 'infinity') >= $4
			union
			select element from sla.amendments where new_ended_at >= $4 and coalesce(new_started_at < $3, true) or new_started_at < $3 and new_ended_at is null
		) from sla.issues`, run.ID, by, timestamp(settledBy), run.AsOf)
	batch.Queue("insert into sla.ledger_lines (issue, "+itemColumns+") select i.id, "+itemColumns+
		" from sla.billing_lines join sla.issues i using (run) where run = $1 order by "+lineOrder, run.ID)
	return w.tx.SendBatch(ctx, &batch).Close()
}

// RunSettings gives a stored run with its Version and Config alone.
func (s *Snapshot) RunSettings(ctx context.Context, id model.RunID) (*Run, error) {
	r := &Run{ID: id}
	return r, s.tx.QueryRow(ctx, "select version, config from sla.runs where id = $1", id).Scan(&r.Version, &r.Config)
}

// Spelt gives the inventory's spelling of those of some ids that it has. It is never nil.
func (s *Snapshot) Spelt(ctx context.Context, ids []model.ElementID) ([]model.ElementID, error) {
	rows, _ := s.tx.Query(ctx, "select id from "+s.table("elements")+` where lower(id collate "default") in (select lower(unnest($1::text[])))`, ids)
	return pgx.AppendRows([]model.ElementID{}, rows, pgx.RowTo[model.ElementID])
}

// LedgerFilter picks the entries that meet all of its terms that are set.
type LedgerFilter struct {
	Run model.RunID
	// Period picks what was issued with the periods inside it.
	Period   *civil.Days
	Customer string
}

// EachEntry goes through the entries of some issues, which must be all of them, in the order in which they were issued.
func (s *Snapshot) EachEntry(ctx context.Context, issues []*billing.Issue, f LedgerFilter, each func(*billing.Entry) error) error {
	var numbers []billing.IssueNumber
	for _, i := range issues {
		if (f.Run == 0 || f.Run == i.Run) && (f.Period == nil || i.Within(*f.Period)) {
			numbers = append(numbers, i.Number)
		}
	}
	return s.eachEntry(ctx, issues, billing.Scope{Customer: f.Customer}, each, "issue = any($3)", numbers)
}

// eachEntry takes a condition whose parameters begin at $3. It reads the ledger as it stood after the last of the issues.
func (s *Snapshot) eachEntry(ctx context.Context, issues []*billing.Issue, scope billing.Scope, each func(*billing.Entry) error, where string, args ...any) error {
	rows, _ := s.tx.Query(ctx, "select "+itemColumns+", issue from sla.ledger_lines where issue <= $1 and $2 in ('', party) and ("+where+") order by issue, "+lineOrder,
		append([]any{len(issues), scope.Customer}, args...)...)
	defer rows.Close()
	for rows.Next() {
		var number billing.IssueNumber
		item, err := scanItem(rows, &number)
		if err == nil && scope.Has(&item.Line) {
			err = each(&billing.Entry{Item: item, Issue: issues[number-1]})
		}
		if err != nil {
			return err
		}
	}
	return rows.Err()
}

// Scope gives the lines that a run bills.
func (r *Run) Scope() billing.Scope {
	return billing.Scope{Customer: r.Customer, SplitBy: r.SplitBy}
}

// Billed keeps those of some ids under which the ledger has a line.
func (s *Snapshot) Billed(ctx context.Context, ids []model.ElementID) ([]model.ElementID, error) {
	rows, _ := s.tx.Query(ctx, `select id from unnest($1::text[]) id where lower(id) in (select lower(element collate "default") from sla.ledger_lines) order by id`, ids)
	return pgx.CollectRows(rows, pgx.RowTo[model.ElementID])
}
