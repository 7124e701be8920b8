package data

import (
	"maps"
	"slices"

	"slareport/internal/i18n"
	"slareport/internal/reports"
)

// Diff is diff's JSON.
func Diff(d *reports.Diff, voice *i18n.Voice) ([]byte, error) {
	e := newEncoder(voice)
	o := e.changes(object{'{'}.count("from", int(d.From)).count("to", int(d.To)).texts("settings", d.Settings), d.Changes).list("edits")
	for _, affected := range slices.Sorted(maps.Keys(d.Edits)) {
		for _, edit := range d.Edits[affected] {
			o = o.open("").text("affects", string(affected)).text("table", edit.Table).text("element", string(edit.Element)).flag("added", edit.Added).open("row")
			for _, name := range slices.Sorted(maps.Keys(edit.Row)) {
				o = o.text(name, edit.Row[name])
			}
			o = e.stamp(o.close(), edit.Stamp).close()
		}
	}
	return indented(o.endList())
}
