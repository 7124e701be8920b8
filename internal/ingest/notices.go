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

// noticeSchema lets a carrier's circuit ids be translated, and a missing status be set.
var noticeSchema = &columns.Schema{Name: "maintenance notices", Specs: []columns.Spec{{Field: fElement, Name: "element"}, {Field: fState, Name: "status"}}}

const plannedCause = "planned maintenance"

// assumedStatus reads --set, which gives a status to a first version that has none.
func assumedStatus(set map[string]string) (string, error) {
	status := notice.Keyword(set["status"])
	if status != "" && !notice.Firm(status) && status != notice.Tentative {
		return "", fmt.Errorf("%q is not a status to give a notice; use confirmed or tentative", set["status"])
	}
	return status, nil
}

// maintenances are keyed by noticeKey.
type maintenances map[string]maintenance

// file puts a row with the others of its version.
func (all maintenances) file(n repo.NoticeRow) *version {
	key, v := noticeKey(n.Provider, n.MaintenanceID), &version{rows: []repo.NoticeRow{n}}
	for _, other := range all[key] {
		if other.head().UID == n.UID && other.compare(v) == 0 {
			other.rows = append(other.rows, n)
			return other
		}
	}
	all[key] = append(all[key], v)
	return v
}

func (all maintenances) sort() {
	for _, m := range all {
		slices.SortStableFunc(m, (*version).compare)
		for _, v := range m {
			slices.SortFunc(v.rows, compareRows)
			v.rows = slices.Compact(v.rows)
		}
	}
}

func (im *importer) importNotices(ctx context.Context) error {
	given, err := im.readNotices()
	if err != nil {
		return err
	}
	all := maintenances{}
	err = im.w.EachNotice(ctx, func(id repo.NoticeID, n repo.NoticeRow) {
		v := all.file(n)
		v.ids = append(v.ids, id)
	})
	if err != nil {
		return err
	}
	all.sort()
	var remove []repo.NoticeID
	var add, concerned []repo.NoticeRow
	var unknown []error
	var strangers []stranger
	for _, key := range slices.Sorted(maps.Keys(given)) {
		before := all[key]
		after := im.mergeVersions(before, given[key])
		for _, v := range slices.Concat(before, after) {
			concerned = append(concerned, v.rows...)
			if v.ids == nil {
				add = append(add, v.rows...)
			} else if !slices.Contains(after, v) {
				remove = append(remove, v.ids...)
			}
		}
		faults, ids := im.admitCircuits(after)
		all[key] = after
		unknown = append(unknown, faults...)
		strangers = addFew(strangers, ids)
	}
	if err := im.refuseOrSkip(unknown); err != nil {
		return im.refuseStrangers(err, strangers)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := im.createElements(ctx); err != nil {
		return err
	}
	if err := im.w.ChangeNotices(ctx, remove, add); err != nil {
		return err
	}
	return im.settleWindows(ctx, all, concerned)
}

// mergeVersions adds the given versions of a maintenance to the stored ones, and counts them.
func (im *importer) mergeVersions(stored, given maintenance) maintenance {
	m := slices.Clone(stored)
	var fresh []*version
	for _, v := range given {
		if m.add(v) != v {
			fresh = append(fresh, v)
			continue
		}
		switch twin := slices.IndexFunc(m, func(other *version) bool { return slices.Equal(other.rows, v.rows) }); {
		case twin >= 0 && m[twin].file != "":
			im.Repeated++
		case twin >= 0:
			m[twin].file, fresh = v.file, append(fresh, m[twin])
		default:
			im.Outdated++
		}
	}
	var identified []*version
	for _, v := range fresh {
		if m.identify(v) != nil {
			identified = append(identified, v)
		}
	}
	for _, v := range fresh {
		switch at := slices.Index(m, v); {
		case at < 0 || !m.current(at):
			im.Outdated++
			continue
		case m.statusOf(at) == "":
			im.warn("%s: notice %s has no status, and no earlier version has one, so it excuses nothing; if the work went ahead, use --set status=confirmed",
				v.file, v.head().MaintenanceID)
		}
		switch {
		case v.ids != nil || slices.Contains(identified, v):
			im.Rows.Unchanged++
		case slices.ContainsFunc(stored, v.akin):
			im.Rows.Changed++
		default:
			im.Rows.Added++
		}
	}
	return m
}

// admitCircuits checks the circuits to which this import's notices give a window. The others need not be in the inventory.
func (im *importer) admitCircuits(m maintenance) (unknown []error, strangers []stranger) {
	for _, w := range m.windows() {
		if w.of.file == "" || im.elements.find(w.Circuit) != noElement {
			continue
		}
		if err := im.elements.admit(w.Circuit); err != nil {
			unknown = append(unknown, fmt.Errorf("%s, notice %s: %w", w.of.file, w.MaintenanceID, err))
			strangers = append(strangers, stranger{"element", w.Circuit})
		} else {
			im.elements.obtain(w.Circuit)
		}
	}
	return unknown, strangers
}

func (im *importer) refuseOrSkip(problems []error) error {
	shown := slices.Clone(problems[:min(len(problems), shownProblems)])
	if len(problems) > 0 && !im.SkipBadRows {
		return errors.Join(append(shown, fmt.Errorf("%s, so nothing was imported. Correct them, or use --skip-bad-rows", usertext.Count(len(problems), "problem")))...)
	}
	for _, p := range shown {
		im.warn("%v (skipped; import the notice again when that is put right)", p)
	}
	im.Rejected += len(problems)
	return nil
}

// settleWindows makes the planned records of every element that the import concerns again, from all the notices.
func (im *importer) settleWindows(ctx context.Context, all maintenances, concerned []repo.NoticeRow) error {
	records := im.newRecorder(model.FromNotice)
	defer records.reset()
	ids := map[string]bool{}
	for _, n := range concerned {
		ids[n.MaintenanceID] = true
		if e := im.elements.find(n.Circuit); e != noElement {
			records.touch(e)
		}
	}
	for _, m := range all {
		for _, w := range m.windows() {
			e := im.elements.find(w.Circuit)
			if !marked(records.touched, e) {
				continue
			}
			r := model.Record{Span: w.Window, Loss: model.Total, Cause: plannedCause, Ticket: w.MaintenanceID, Description: w.Summary, Notified: w.notified}
			if err := records.derive(e, r); err != nil {
				return err
			}
		}
	}
	return records.remake(ctx, func(r *model.Record) bool { return ids[r.Ticket] })
}

// readNotices gives the versions in the inputs, those of each maintenance in the order of the files.
func (im *importer) readNotices() (maintenances, error) {
	assumed, err := assumedStatus(im.Options.Set)
	if err != nil {
		return nil, err
	}
	given := maintenances{}
	var problems []error
	for _, in := range im.Inputs {
		events, err := notice.Read(in, im.Options.Encoding, im.Zone)
		if err != nil {
			problems = append(problems, fmt.Errorf("%s: %w", in.Name, err))
		}
		for key, m := range im.versionsOf(in.Name, events, assumed) {
			given[key] = append(given[key], m...)
		}
	}
	return given, im.refuseOrSkip(problems)
}

// versionsOf groups one file's events. Those with one UID, sequence and stamp are the windows of one version.
func (im *importer) versionsOf(file string, events []notice.Event, assumed string) maintenances {
	translations := map[string]string{}
	for from, to := range im.Options.Values["element"] {
		translations[cell.Word(from)] = usertext.Clean(to)
	}
	found := maintenances{}
	for _, e := range events {
		for _, warning := range e.Warnings {
			im.warn("%s: notice %s %s", file, e.ID, warning)
		}
		if len(e.Circuits) == 0 {
			e.Circuits = []notice.Circuit{{}}
		}
		for _, c := range e.Circuits {
			n := repo.NoticeRow{Provider: e.Provider, MaintenanceID: e.ID, UID: e.UID, Sequence: e.Sequence, Stamp: e.Stamp, Status: e.Status,
				Summary: e.Summary, Circuit: cmp.Or(translations[cell.Word(c.ID)], c.ID), Impact: c.Impact, Window: e.Window}
			if n.Status == "" {
				n.Assumed = assumed
			}
			found.file(n).file = file
			im.previewNotice(n)
		}
	}
	found.sort()
	return found
}

func (im *importer) previewNotice(n repo.NoticeRow) {
	if !im.previewing() {
		return
	}
	var start, end string
	if n.Window != (model.Span{}) {
		start, end = im.show(n.Window.From), im.show(n.Window.To)
	}
	verdict := yesNo(suspends(n))
	if n.Status == "" && n.Impact == notice.Outage {
		verdict = "by the earlier version, or --set status"
	}
	im.preview("notice", n.MaintenanceID, "sequence", strconv.Itoa(n.Sequence), "status", n.Status, "element", n.Circuit, "impact", n.Impact,
		"start", start, "end", end, "suspends", verdict)
}
