package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/notice"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/usertext"
)

// noticeSchema lets a carrier's circuit ids be translated.
var noticeSchema = &columns.Schema{Name: "maintenance notices", Specs: []columns.Spec{{Field: fElement, Name: "element"}}}

const plannedCause = "planned maintenance"

// version is one issue of a maintenance notice.
type version struct {
	rows []repo.NoticeRow // in order
	ids  []repo.NoticeID  // if it is stored
	file string           // if it is in this import
}

func noticeKey(provider, id string) string {
	return usertext.Fold(provider) + "\x00" + usertext.Key(id)
}

func suspends(n repo.NoticeRow) bool { return notice.Firm(n.Status) && n.Impact == notice.Outage }

func compareRows(a, b repo.NoticeRow) int {
	return cmp.Or(cmp.Compare(a.Window.From, b.Window.From), cmp.Compare(a.Window.To, b.Window.To), cmp.Compare(a.Circuit, b.Circuit),
		cmp.Compare(a.Impact, b.Impact), cmp.Compare(a.Status, b.Status), cmp.Compare(a.Summary, b.Summary))
}

// rank orders versions: by sequence, then by when they were sent, and then the one that excuses less is the later.
func (v *version) rank() []int64 {
	var sequence, stamp, excused int64
	for _, n := range v.rows {
		sequence, stamp = max(sequence, int64(n.Sequence)), max(stamp, int64(n.Stamp))
		if suspends(n) {
			excused += int64(n.Window.Len())
		}
	}
	return []int64{sequence, stamp, -excused}
}

func (v *version) before(other *version) bool { return slices.Compare(v.rank(), other.rank()) < 0 }

func (j *job) importNotices(ctx context.Context) error {
	given, err := j.readNotices()
	if err != nil {
		return err
	}
	all := map[string]*version{}
	err = j.w.EachNotice(ctx, func(id repo.NoticeID, n repo.NoticeRow) {
		key := noticeKey(n.Provider, n.MaintenanceID)
		v := cmp.Or(all[key], &version{})
		v.rows, v.ids, all[key] = append(v.rows, n), append(v.ids, id), v
	})
	if err != nil {
		return err
	}
	var remove []repo.NoticeID
	var add, concerned []repo.NoticeRow
	var unknown []error
	for _, key := range slices.Sorted(maps.Keys(given)) {
		v, stored := given[key], cmp.Or(all[key], &version{})
		slices.SortFunc(stored.rows, compareRows)
		switch {
		case slices.Equal(v.rows, stored.rows):
			j.Rows.Unchanged++
		case stored.rows != nil && v.before(stored):
			j.Outdated++
			continue
		default:
			j.Rows.replace(1, min(len(stored.rows), 1))
			remove, add, all[key] = append(remove, stored.ids...), append(add, v.rows...), v
		}
		concerned, unknown = append(append(concerned, stored.rows...), v.rows...), append(unknown, j.admitCircuits(v)...)
	}
	if err := errors.Join(j.refuseOrSkip(unknown), ctx.Err()); err != nil {
		return err
	}
	if err := j.createElements(ctx); err != nil {
		return err
	}
	if err := j.w.ChangeNotices(ctx, remove, add); err != nil {
		return err
	}
	return j.settleWindows(ctx, all, concerned)
}

// admitCircuits checks the circuits that are to get a window. The others need not be in the inventory.
func (j *job) admitCircuits(v *version) (unknown []error) {
	for _, n := range v.rows {
		if !suspends(n) || j.elements.find(n.Circuit) != noElement {
			continue
		}
		if err := j.elements.admit(n.Circuit); err != nil {
			unknown = append(unknown, fmt.Errorf("%s, notice %s: %w", v.file, n.MaintenanceID, err))
		} else {
			j.elements.obtain(n.Circuit)
		}
	}
	return unknown
}

func (j *job) refuseOrSkip(problems []error) error {
	shown := slices.Clone(problems[:min(len(problems), shownProblems)])
	if len(problems) > 0 && !j.SkipBadRows {
		return errors.Join(append(shown, fmt.Errorf("%s, so nothing was imported. Correct them, or use --skip-bad-rows", usertext.Count(len(problems), "problem")))...)
	}
	for _, p := range shown {
		j.warn("%v (skipped; import the notice again when that is put right)", p)
	}
	j.Rejected += len(problems)
	return nil
}

// settleWindows makes the planned records of every element that the import concerns again, from all the notices.
func (j *job) settleWindows(ctx context.Context, all map[string]*version, concerned []repo.NoticeRow) error {
	l := j.newLedger(model.FromNotice)
	defer l.reset()
	for _, n := range concerned {
		if e := j.elements.find(n.Circuit); e != noElement {
			l.touch(e)
		}
	}
	for _, v := range all {
		for _, n := range v.rows {
			if e := j.elements.find(n.Circuit); suspends(n) && e != noElement && int(e) < len(l.touched) && l.touched[e] {
				r := model.Record{Span: n.Window, Loss: model.Total, Cause: plannedCause, Ticket: n.MaintenanceID, Description: n.Summary}
				if err := l.add(e, &r); err != nil {
					return err
				}
			}
		}
	}
	return l.settle(ctx, &j.Derived)
}

// readNotices gives the latest version of each notice in the inputs.
func (j *job) readNotices() (map[string]*version, error) {
	latest := map[string]*version{}
	var problems []error
	for _, in := range j.Inputs {
		events, err := notice.Read(in, j.Options.Encoding, j.Zone)
		if err != nil {
			problems = append(problems, fmt.Errorf("%s: %w", in.Name, err))
		}
		for key, v := range j.versionsOf(in.Name, events) {
			switch other := latest[key]; {
			case other == nil:
				latest[key] = v
			case slices.Equal(v.rows, other.rows):
				j.Repeated++
			case other.before(v):
				latest[key] = v
				fallthrough
			default:
				j.Outdated++
			}
		}
	}
	return latest, j.refuseOrSkip(problems)
}

// versionsOf groups one file's events by notice. The events with a notice's highest sequence are its windows,
// but for one that was sent again later under the same UID.
func (j *job) versionsOf(file string, events []notice.Event) map[string]*version {
	sequences, stamps := map[string]int{}, map[[2]string]model.Instant{}
	for _, e := range events {
		key := noticeKey(e.Provider, e.ID)
		sequences[key] = max(sequences[key], e.Sequence)
	}
	events = slices.DeleteFunc(events, func(e notice.Event) bool { return e.Sequence < sequences[noticeKey(e.Provider, e.ID)] })
	for _, e := range events {
		key := [2]string{noticeKey(e.Provider, e.ID), e.UID}
		stamps[key] = max(stamps[key], e.Stamp)
	}
	translations := map[string]string{}
	for from, to := range j.Options.Values["element"] {
		translations[cell.Word(from)] = usertext.Clean(to)
	}
	versions := map[string]*version{}
	for _, e := range events {
		key := noticeKey(e.Provider, e.ID)
		if e.Stamp < stamps[[2]string{key, e.UID}] {
			continue
		}
		for _, warning := range e.Warnings {
			j.warn("%s: notice %s %s", file, e.ID, warning)
		}
		versions[key] = cmp.Or(versions[key], &version{file: file})
		if len(e.Circuits) == 0 {
			e.Circuits = []notice.Circuit{{}}
		}
		for _, c := range e.Circuits {
			n := repo.NoticeRow{Provider: e.Provider, MaintenanceID: e.ID, Sequence: e.Sequence, Stamp: e.Stamp, Status: e.Status, Summary: e.Summary,
				Circuit: cmp.Or(translations[cell.Word(c.ID)], c.ID), Impact: c.Impact, Window: e.Window}
			versions[key].rows = append(versions[key].rows, n)
			j.previewNotice(n)
		}
	}
	for _, v := range versions {
		slices.SortFunc(v.rows, compareRows)
		v.rows = slices.Compact(v.rows)
	}
	return versions
}

func (j *job) previewNotice(n repo.NoticeRow) {
	if !j.previewing() {
		return
	}
	var start, end string
	if n.Window != (model.Span{}) {
		start, end = j.show(n.Window.From), j.show(n.Window.To)
	}
	j.preview("notice", n.MaintenanceID, "sequence", strconv.Itoa(n.Sequence), "status", n.Status, "element", n.Circuit, "impact", n.Impact,
		"start", start, "end", end, "suspends", map[bool]string{true: "yes", false: "no"}[suspends(n)])
}
