package data

import (
	"maps"
	"slices"

	"slareport/internal/i18n"
	"slareport/internal/inventory"
	"slareport/internal/model"
	"slareport/internal/reports"
)

// Diff is diff's JSON.
func Diff(d *reports.Diff, voice *i18n.Voice) ([]byte, error) {
	e := newEncoder(voice)
	o := e.changes(object{'{'}.count("from", int(d.From)).count("to", int(d.To)).texts("settings", d.Settings), d.Changes).list("edits")
	changed := slices.Sorted(maps.Keys(d.Causes))
	for _, affected := range changed {
		for _, edit := range d.Causes[affected].Edits {
			o = o.open("").text("affects", string(affected)).text("table", edit.Table).text("element", string(edit.Element)).flag("added", edit.Added).open("row")
			for _, name := range slices.Sorted(maps.Keys(edit.Row)) {
				o = o.text(name, edit.Row[name])
			}
			o = e.stamp(o.close(), edit.Stamp).close()
		}
	}
	o = o.endList().list("altered")
	for _, affected := range changed {
		for _, a := range d.Causes[affected].Altered {
			o = e.alteration(o.open("").text("affects", string(affected)), a).close()
		}
	}
	return indented(e.submissionChanges(e.adjustments(o.endList(), d.Adjustments), d.Submission))
}

func (e encoder) alteration(o object, a inventory.Alteration) object {
	o = o.text("element", string(a.Element)).text("field", a.Field).text("old", a.Old).text("new", a.New)
	if a.Span.From != model.Dawn {
		o = o.text("from", e.clock.at(a.Span.From))
	}
	if a.Span.To != model.Forever {
		o = o.text("to", e.clock.at(a.Span.To))
	}
	return o
}
