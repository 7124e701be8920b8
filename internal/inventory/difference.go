package inventory

import (
	"cmp"
	"slices"
	"time"

	"slareport/internal/model"
)

// Text gives a value as a file would have it. Times are in RFC 3339.
func (f Field) Text(value string, zone *time.Location) string {
	if value != "" && f.Spec().Kind.Day() {
		return InstantOf(value).In(zone).Format(time.RFC3339)
	}
	return value
}

// Differences says how an element changed, with one difference for each time that some fields changed for.
// Before is nil for one that was added, and after for one that was removed.
func Differences(before, after *Entry) (all []model.Difference) {
	if before == nil && after == nil {
		return nil
	}
	if before == nil || after == nil {
		return allValues(cmp.Or(before, after), after != nil)
	}
	for _, c := range Changes(before, after) {
		i := slices.IndexFunc(all, func(d model.Difference) bool { return d.Span == c.Span })
		if i < 0 {
			i = len(all)
			all = append(all, model.Difference{Table: "elements", Element: after.ID, Span: c.Span, Old: map[string]string{}, New: map[string]string{}})
		}
		all[i].Old[c.Field.String()], all[i].New[c.Field.String()] = c.Field.Text(c.Old, time.UTC), c.Field.Text(c.New, time.UTC)
	}
	slices.SortStableFunc(all, func(a, b model.Difference) int { return cmp.Compare(a.Span.From, b.Span.From) })
	return all
}

// allValues gives all the values of an element that came or went.
func allValues(e *Entry, added bool) (all []model.Difference) {
	steps := e.Steps()
	for i := range steps {
		row := map[string]string{}
		for f := range steps[i].Value.Filled().Fields() {
			row[f.String()] = f.Text(steps[i].Value[f], time.UTC)
		}
		d := model.Difference{Table: "elements", Element: e.ID, Span: steps.Span(i), Old: row}
		if added {
			d.Old, d.New = nil, row
		}
		all = append(all, d)
	}
	return all
}

// RouteDifferences says how a path's route changed.
func RouteDifferences(path model.ElementID, before, after Route) (all []model.Difference) {
	row := func(hops []model.Hop) map[string]string {
		if len(hops) == 0 {
			return nil
		}
		return map[string]string{"route": RouteText(hops)}
	}
	for _, r := range Reroutes(before, after) {
		all = append(all, model.Difference{Table: "routes", Element: path, Span: r.Span, Old: row(r.Old), New: row(r.New)})
	}
	return all
}
