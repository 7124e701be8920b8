package inventory

import (
	"cmp"
	"slices"
	"time"

	"slareport/internal/model"
)

// RouteField stands for a path's route, where alterations name a field.
const RouteField = "route"

// Alteration is a time in which a field of an element, or its route, is another than it was. Its values are as people write them.
type Alteration struct {
	Element  model.ElementID
	Field    string
	Span     model.Span
	Old, New string
}

// State is what the inventory says of an element at one revision. It has no Entry if the element is not there.
type State struct {
	Entry *Entry
	Route model.Dated[[]model.Hop]
}

// OverTime lists the element's dated changes, in order. Each has the span up to the next step.
func (s State) OverTime(zone *time.Location) (all []Alteration) {
	steps := s.Entry.Steps()
	for i := 1; i < len(steps); i++ {
		was, is := &steps[i-1].Value, &steps[i].Value
		for f := range was.Differing(is).Fields() {
			all = append(all, altered(s.Entry.ID, Change{f, steps.Span(i), was[f], is[f]}, zone))
		}
	}
	for i := 1; i < len(s.Route); i++ {
		all = append(all, Alteration{s.Entry.ID, RouteField, s.Route.Span(i), RouteText(s.Route[i-1].Value), RouteText(s.Route[i].Value)})
	}
	slices.SortStableFunc(all, func(a, b Alteration) int { return cmp.Compare(a.Span.From, b.Span.From) })
	return all
}

// Alterations lists what differs between two states of an element that is in both.
func Alterations(before, after State, zone *time.Location) (all []Alteration) {
	if before.Entry == nil || after.Entry == nil {
		return nil
	}
	for _, c := range Changes(before.Entry, after.Entry) {
		all = append(all, altered(after.Entry.ID, c, zone))
	}
	for _, r := range Reroutes(Route(before.Route), Route(after.Route)) {
		all = append(all, Alteration{after.Entry.ID, RouteField, r.Span, RouteText(r.Old), RouteText(r.New)})
	}
	return all
}

func altered(id model.ElementID, c Change, zone *time.Location) Alteration {
	written := func(value string) string {
		if value != "" && c.Field.Spec().Kind.Day() {
			return InstantOf(value).In(zone).Format(time.RFC3339)
		}
		return cmp.Or(value, c.Field.Spec().Default)
	}
	return Alteration{id, c.Field.String(), c.Span, written(c.Old), written(c.New)}
}
